package cfgrade.assignment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.base.BadInput;
import cfgrade.report.Sheets;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentReaderTest {
    private static final String HEAD = "exercises:\n  - id: 1\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '§',
            value = {
                "type: cnf; gramar: S -> a ~ 4: Unknown key `gramar`. Did you mean `grammar`?",
                "type: cfn; grammar: S -> a ~ 3: `type` cannot be `cfn`. Did you mean `cnf`?",
                "type: cnf ~ 2: This exercise needs the key `grammar`",
                "type: cnf; grammar: S -> a; word: a ~ 5: A `cnf` exercise has no key `word`",
                "type: cnf; grammar: S -> a; type: gnf ~ 5: The key `type` is repeated",
                "type: cnf; grammar: S -> a; points: -1 ~ 5: `points` must be a number",
                "type: cnf; grammar: S -> a; start: T ~ 5: `start` cannot be `T`",
                "type: cnf; grammar: S -> a; max-length: many ~ 5: `max-length` must be a whole number",
                "type: cnf; grammar: |;   S -> aT;   T is b ~ 6: This line",
                "type: cnf; grammar: S -> aS / b ~ 4: `/` could be a terminal or separate alternatives. If it is a terminal, add `alphabet: ['/', a, b]`. If it separates, add `alphabet: [a, b]`",
                "type: cnf; grammar: E -> E + E | id ~ 4: `id` could be one terminal or several. For one, add `alphabet: ['+', id]`. For several, add `alphabet: ['+', d, i]`",
                "type: cnf; grammar: S -> aSb | c; alphabet: [a, b] ~ 4: `c` is neither a variable nor in the alphabet",
                "type: cnf; grammar: |;   S0 -> S;   S -> 0S0 | 1 ~ 6: `0S0` could be `0 S0` or `0 S 0`",
                "type: cnf; grammar: S -> a; alphabet: [a, *] ~ 5: This is not valid YAML",
                "type: derive; grammar: S -> aS | b; word: ba ~ 5: The grammar cannot derive \"ba\"",
                "type: derive; grammar: S -> aS | b; word: b; order: leftmots ~ 6: `order` cannot be `leftmots`. Did you mean `leftmost`?",
                "type: cyk; grammar: S -> ab; word: ab ~ 4: The grammar must be in Chomsky normal form",
                "type: ambiguity; grammar: S -> aS | b ~ 4: I find no word with two parse trees",
                "type: membership; grammar: S -> a; in: 2 ~ 5: I find only 1 word for `in`",
                "type: to-automaton; grammar: S -> aSb | c ~ 4: The grammar must be right-linear or left-linear",
                "type: combine; operation: union; grammars: [S -> a] ~ 5: `union` takes two grammars",
                "type: disambiguate; grammar: E -> E+E | a; precedence: [left *] ~ 5: `precedence` cannot be `*`",
                "type: design; language: a^n b^n; solution: S -> aSb | ab ~ 5: `solution` and `language` disagree on \"ε\"",
                "type: design; language: a^( ~ 4: Expected a closing bracket",
                "type: design; regex: a*; require: [cfn] ~ 5: `require` cannot be `cfn`. Did you mean `cnf`?",
                "type: pumping; language: a^n b^n; solution: a^p b^p ~ 5: This solution is not a right answer"
            })
    void aMistakeHasItsLine(String keys, String message) {
        assertThatThrownBy(() -> read(keys)).isInstanceOf(BadInput.class).hasMessageStartingWith("hw.yaml:" + message);
    }

    @Test
    void idsThatHeadingsCouldNotTellApartAreRefused() {
        assertThatThrownBy(() -> AssignmentReader.read("hw.yaml", Fixtures.HOMEWORK.replace("1b", "1.A")))
                .hasMessageStartingWith("hw.yaml:5: The id `1.A` is repeated");
    }

    @Test
    void aGrammarInAnUnknownCodePageIsNotGuessedAt(@TempDir Path folder) throws IOException {
        String yaml = "title: Übung\n" + HEAD + "    type: cnf\n    grammar: S -> aS | %s\n";
        Path greek = Fixtures.write(
                folder.resolve("greek.yaml"), yaml.replace("%s", "ε").getBytes(Charset.forName("windows-1253")));
        Path western = Fixtures.write(
                folder.resolve("western.yaml"), yaml.replace("%s", "eps").getBytes(Charset.forName("windows-1252")));
        assertThatThrownBy(() -> AssignmentReader.read(greek))
                .hasMessageContaining("greek.yaml:5:")
                .hasMessageContaining("Save it as UTF-8");
        assertThat(AssignmentReader.read(western).title()).isEqualTo("Übung");
    }

    @Test
    void scalarsStayAsTyped() {
        Assignment assignment = AssignmentReader.read("hw.yaml", """
                exercises:
                  - {id: 1.10, type: derive, grammar: S -> 0S1 | 01, word: 0011}
                  - {id: 1.1, type: derive, grammar: S -> no, word: no}
                """);
        assertThat(assignment.ids()).containsExactly("1.10", "1.1");
        assertThat(Sheets.asRead(assignment)).contains("\"0011\"", "\"no\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grammar: >;   S -> aT;   T -> b",
                "grammar:;   S -> aT;   T -> b",
                "grammar: [S -> aT, T -> b]",
                "grammar: 'S -> aT, T -> b'",
                "grammar: |-;   # note;   S → aT  # why not;;   T ::= b; points: 2"
            })
    void aGrammarMayBeWrittenInAnyYamlStyle(String grammar) {
        assertThat(read("type: cnf; " + grammar)
                        .tasks()
                        .get(0)
                        .exercise()
                        .question()
                        .given())
                .containsExactly("S -> a T", "T -> b");
    }

    @Test
    void anchorsShareAGrammar() {
        Assignment assignment = AssignmentReader.read("hw.yaml", """
                exercises:
                  - id: 1
                    type: cnf
                    grammar: &shared |
                      S -> aT
                      T -> b
                  - id: 2
                    type: gnf
                    grammar: *shared
                  - &whole {id: 3, type: reduce, grammar: &short S -> c}
                  - {<<: *whole, id: 4}
                """);
        assertThat(assignment.tasks().get(1).exercise().question().given()).containsExactly("S -> a T", "T -> b");
        assertThat(assignment.tasks().get(3).exercise().question().given()).containsExactly("S -> c");
    }

    private static Assignment read(String keys) {
        return AssignmentReader.read(
                "hw.yaml",
                HEAD
                        + Stream.of(keys.split("; ?", -1))
                                .map(line -> "    " + line + "\n")
                                .collect(joining()));
    }

    @Test
    void allMistakesComeInOneRun() {
        String yaml = """
                exercises:
                  - {id: 1, type: cnf, grammar: S -> a, pionts: 2}
                  - {id: 2, type: design, language: "a^n : n >"}
                  - {id: 2, type: cnf}
                """;
        assertThatThrownBy(() -> AssignmentReader.read("hw.yaml", yaml))
                .message()
                .matches(
                        "hw.yaml:2: Unknown key.*\nhw.yaml:3: Expected.*\nhw.yaml:4: The id.*\nhw.yaml:4: .* needs the key `grammar`.");
    }

    @Test
    void anAssignmentMayBeLargerThanTheYamlLibraryAllowsByDefault() {
        String padding = "      a line of a long prompt\n".repeat(150_000);
        assertThat(AssignmentReader.read(
                                "hw.yaml",
                                "exercises:\n  - id: 1\n    type: cnf\n    grammar: S -> a\n    prompt: |\n" + padding)
                        .ids())
                .containsExactly("1");
    }
}
