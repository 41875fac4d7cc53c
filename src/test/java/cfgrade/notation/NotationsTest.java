package cfgrade.notation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.feedback.Status;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.grammars.GrammarReader;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Earley;
import cfgrade.testing.Fixtures;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The notations of whole courses mean what their own tools take them to mean. */
class NotationsTest {
    private static final Vocabulary LETTERS = Vocabulary.of(List.of(Symbol.terminal("a"), Symbol.terminal("b")));
    private static final List<String> WORDS = wordsUpTo(5);

    /** One expression as Java's regular expressions spell it, with suffixes and quotes, and with ISO's brackets. */
    private record Expression(String regex, String quoted, String iso) {}

    @Test
    void ebnfHasTheLanguageOfItsRegularExpression() {
        Random random = new Random(21);
        for (int round = 0; round < 200; round++) {
            Expression expression = expression(random, 3);
            Pattern reference = Pattern.compile(expression.regex());
            for (String answer : List.of(
                    "S -> " + expression.regex(),
                    "<start> ::= " + expression.quoted(),
                    "grammar G;\nstart : " + expression.quoted().replace('"', '\'') + " EOF ;",
                    "start = " + expression.iso() + " ;")) {
                Earley parser = new Earley(read(answer));
                assertThat(WORDS.stream().filter(word -> parser.accepts(Fixtures.word(word))))
                        .as(answer)
                        .containsExactlyElementsOf(WORDS.stream()
                                .filter(word -> reference.matcher(word).matches())
                                .toList());
            }
        }
    }

    @Test
    void aYaccFileHasItsRulesWhateverItsLayoutAndActions() {
        Random random = new Random(22);
        List<String> gaps = List.of(" ", "\n    ", " /* a | b ; */ ", " { $$ = f($1, '}'); } ", " // S : a ;\n  ");
        for (int round = 0; round < 200; round++) {
            StringBuilder plain = new StringBuilder();
            StringBuilder yacc = new StringBuilder("%%\n");
            for (String head : List.of("S", "T")) {
                List<List<String>> bodies = Stream.generate(() -> body(random))
                        .limit(1 + random.nextInt(3))
                        .toList();
                bodies.forEach(body -> plain.append(head + " -> " + String.join(" ", body) + " ε\n"));
                yacc.append(bodies.stream()
                        .map(body -> body.stream()
                                .map(name -> name.replaceAll("[ab]", "'$0'") + gaps.get(random.nextInt(gaps.size())))
                                .collect(joining()))
                        .collect(joining("| ", head + (random.nextBoolean() ? "\n  : " : ": "), ";\n")));
            }
            assertThat(read(yacc.toString()).rules())
                    .as(yacc.toString())
                    .containsExactlyInAnyOrderElementsOf(read(plain.toString()).rules());
        }
    }

    @Test
    void aRepetitionAddsNoAmbiguity() {
        Grammar grammar = read("S -> (ab | b)* a+ b?");
        Word word = Fixtures.word("abbaab");
        assertThat(new Earley(grammar).twoTrees(word)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "(", "s : a ", "/* ", "'", "*", "(a|b)* ", "{p,q} ", "%{ "})
    @Timeout(60)
    void manySignsNeitherStallNorBreakTheReader(String sign) {
        String line = "S -> " + sign.repeat(600) + " ;\n";
        String feedback = Fixtures.mark(Fixtures.assignment("{type: design, regex: 'a*b'}"), line.repeat(20))
                .feedback();
        assertThat(feedback).doesNotContain("cfgrade failed");
    }

    @Test
    void aDistanceIsTheLargerOfTwoDifferences() {
        String answer = "S -> aSb | A | B\nA -> aA | aa\nB -> Bb | bb";
        for (String condition : List.of("|p - q| >= 2", "abs(q - p) > 1", "2|p - q| >= 4", "||p - q| - 0| >= 2")) {
            String keys = "{type: design, language: 'a^p b^q : " + condition + "'}";
            assertThat(Fixtures.mark(Fixtures.assignment(keys), answer).status())
                    .as(condition)
                    .isEqualTo(Status.CORRECT);
        }
    }

    private static Grammar read(String answer) {
        return new GrammarReader(Passage.of("test", answer), LETTERS, false, true)
                .likeliest()
                .reading()
                .get()
                .value()
                .grammar();
    }

    private static List<String> body(Random random) {
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> String.valueOf("abST".charAt(random.nextInt(4))))
                .toList();
    }

    private static Expression expression(Random random, int depth) {
        if (depth == 0) {
            String letter = random.nextBoolean() ? "a" : "b";
            return new Expression(letter, '"' + letter + '"', '"' + letter + '"');
        }
        Expression one = expression(random, depth - 1);
        Expression other = expression(random, random.nextInt(depth));
        return switch (random.nextInt(5)) {
            case 0 ->
                new Expression(one.regex + other.regex, one.quoted + " " + other.quoted, one.iso + ", " + other.iso);
            case 1 ->
                new Expression(
                        "(" + one.regex + "|" + other.regex + ")",
                        "( " + one.quoted + " | " + other.quoted + " )",
                        "(" + one.iso + " | " + other.iso + ")");
            case 2 -> repeated(one, "*", "{ " + one.iso + " }");
            case 3 -> repeated(one, "+", one.iso + ", {" + one.iso + "}");
            default -> repeated(one, "?", "[" + one.iso + "]");
        };
    }

    private static Expression repeated(Expression base, String sign, String iso) {
        return base.regex.length() == 1
                ? new Expression(base.regex + sign, base.quoted + sign, iso)
                : new Expression("(" + base.regex + ")" + sign, "(" + base.quoted + ")" + sign, iso);
    }

    private static List<String> wordsUpTo(int length) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).length() < length; i++) {
            words.add(words.get(i) + "a");
            words.add(words.get(i) + "b");
        }
        return words;
    }
}
