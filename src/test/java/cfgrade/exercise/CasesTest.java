package cfgrade.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.Task;
import cfgrade.base.Prose;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import cfgrade.report.Sheets;
import cfgrade.report.StudentPage;
import cfgrade.report.TextReport;
import cfgrade.testing.Fixtures;
import cfgrade.text.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Marks the answers in src/test/resources/cases. There, "=== {keys}" begins an exercise, and "--- status: name ~ phrase"
 * an answer that must get that status and, if one is given, that phrase in its feedback.
 */
public class CasesTest {
    static Stream<Arguments> answers() throws IOException {
        List<Arguments> answers = new ArrayList<>();
        for (String exercise : exercises()) {
            String[] parts = exercise.split("(?m)^--- ", -1);
            Assignment assignment = Fixtures.assignment(parts[0].strip());
            Stream.of(parts)
                    .skip(1)
                    .map(answer -> answer.split("\n", 2))
                    .forEach(answer -> answers.add(arguments(answer[0], answer[1], assignment)));
        }
        return answers.stream();
    }

    public static List<String> exercises() throws IOException {
        List<String> exercises = new ArrayList<>();
        for (String file : List.of(
                "notation.txt",
                "grammars.txt",
                "readers.txt",
                "types.txt",
                "sheets.txt",
                "tables.txt",
                "drawings.txt",
                "whole-files.txt",
                "audit.txt")) {
            Stream.of(Files.readString(Path.of("src/test/resources/cases", file))
                            .split("(?m)^=== ", -1))
                    .skip(1)
                    .forEach(exercises::add);
        }
        return exercises;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("answers")
    void getsItsStatusAndFeedback(String expectation, String answer, Assignment assignment) {
        Result result = Fixtures.mark(assignment, answer);
        assertThat(Prose.label(result.status()))
                .as("%s: %s", expectation, result.feedback())
                .isEqualTo(expectation.substring(0, expectation.indexOf(':')));
        assertThat(result.feedback())
                .as(expectation)
                .contains(expectation.replaceFirst("^.*?(?: ~ |$)", ""))
                .doesNotContain("cfgrade failed", "hint failed");
        assertThat(StudentPage.fragment(result)).contains(Prose.label(result.status()));
    }

    @Test
    void everySolutionIsCorrectAndEveryBlankHandoutMissing() throws IOException {
        for (String exercise : exercises()) {
            Assignment assignment =
                    Fixtures.assignment(exercise.lines().findFirst().orElseThrow());
            Task task = assignment.tasks().get(0);
            Marker marker = new Marker(assignment);
            Function<String, Result> mark = text -> marker.mark(task, marker.read("", Line.split("", text)));
            boolean mayHaveNone =
                    List.of("design", "disambiguate", "pumping", "manual", "pda", "describe", "context-free")
                                    .contains(task.type())
                            && task.exercise().solve().isEmpty();
            String solved = Sheets.solutions(assignment);
            assertThat(mark.apply(solved).status()).as(solved).isEqualTo(mayHaveNone ? Status.MISSING : Status.CORRECT);
            assertThat(mark.apply(Sheets.blankAnswers(assignment)).status()).isEqualTo(Status.MISSING);
        }
    }

    @Test
    void noDamageToAnAnswerBreaksItsReader() throws IOException {
        Random random = new Random(7);

        for (Arguments each : answers().toList()) {
            Assignment assignment = (Assignment) each.get()[2];
            for (int round = 0;
                    round < (assignment.tasks().get(0).keys().containsKey("max-length") ? 0 : 12);
                    round++) {
                String answer = damaged((String) each.get()[1], random);
                Result result = Fixtures.mark(assignment, answer);
                assertThat(result.feedback())
                        .as("%s", answer)
                        .isNotBlank()
                        .doesNotContain("cfgrade failed", "hint failed");
                assertThat(TextReport.of(new StudentResult("", List.of(result), List.of()), false))
                        .contains("Total");
            }
        }
    }

    /** With up to three slips of the pen. */
    public static String damaged(String text, Random random) {
        String signs = "|->→=()[]{},;:.'\"_^*#$\\ \nSPxε0<\t\u00A0é";
        StringBuilder answer = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(answer.length() + 1);
            answer.replace(
                    at,
                    at + random.nextInt(3),
                    String.valueOf(signs.charAt(random.nextInt(signs.length()))).repeat(random.nextInt(3)));
        }
        return answer.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";", ",", "/", ":", "{", "}", "(", ")", "[", "]", "-", "+", "*", "&", ".", "<", ">", "%", "^", "_", "e",
                "!"
            })
    void aSolutionIsCorrectWhateverSignIsATerminal(String sign) {
        String keys = "alphabet: [x, y, '?'], grammar: ['S -> x T', 'T -> ? S ? | y T | ε'], type: ".replace("?", sign);
        for (String type : List.of(
                "first-follow", "ll1-table", "accepts, words: [x, 'x?x?', '?x']", "pumping-split, word: 'x?x?x??'")) {
            Assignment assignment = Fixtures.assignment("{" + keys + type.replace("?", sign) + "}");
            String solved = String.join(
                    "\n",
                    assignment.tasks().get(0).exercise().solve().orElseThrow().answer());
            Result result = Fixtures.mark(assignment, solved);
            assertThat(result.status()).as("%s%n%s", solved, result.feedback()).isEqualTo(Status.CORRECT);
        }
    }
}
