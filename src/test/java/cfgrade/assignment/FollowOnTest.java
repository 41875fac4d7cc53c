package cfgrade.assignment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.base.Prose;
import cfgrade.course.GradingJob;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Submission;
import cfgrade.report.Sheets;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import cfgrade.text.Line;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FollowOnTest {
    private static final String CHAIN = """
            defaults: {points: 10}
            exercises:
              - {id: a, type: remove-unit, grammar: "S -> xSy | T | xy\\nT -> zT | z"}
              - {id: b, type: cnf, from: a}
              - {id: c, type: cyk, from: b, word: xy}
            """;
    private static final String PLAIN = "S -> xSy | xy | zT | z\nT -> zT | z";
    private static final String NORMAL = "S -> XP | XY | ZT | z\nP -> SY\nT -> ZT | z\nX -> x\nY -> y\nZ -> z";

    @TempDir
    Path folder;

    @Test
    void aSlipCostsOnce() {
        assertThat(statuses(PLAIN, NORMAL, "{X} {Y}\n{S}")).isEqualTo("correct correct correct");
        assertThat(statuses(PLAIN.replace("| xy ", ""), NORMAL.replace("| XY ", ""), "{X} {Y}\n{}"))
                .isEqualTo("incorrect correct correct");
        assertThat(statuses(PLAIN.replace("| xy ", ""), NORMAL, "{X} {Y}\n{S}")).isEqualTo("incorrect correct correct");
        assertThat(statuses(PLAIN, NORMAL.replace("| XY ", ""), "{X} {Y}\n{S}"))
                .isEqualTo("correct incorrect incorrect");
    }

    @Test
    void theQuestionNamesItsKeysWhereNoGrammarIsKnown() {
        Assignment assignment = AssignmentReader.read("a.yaml", """
                exercises:
                  - {id: a, type: design, language: "w in {x,y}* : w != w^R"}
                  - {id: b, type: derive, from: a, word: xxy, order: leftmost}
                  - {id: c, type: make-ll1, from: a, solution: "Hidden -> x"}
                """);
        assertThat(assignment.tasks().get(1).exercise().solve()).isEmpty();
        assertThat(Sheets.blankAnswers(assignment))
                .contains("`derive`, with `word: xxy` and `order: leftmost`.")
                .doesNotContain("Hidden");
    }

    @Test
    void aTokenEarnsNothingLater() {
        assertThat(mark("S -> z", "S -> z", "{} {}\n{}"))
                .allMatch(result ->
                        result.status() == Status.INCORRECT && result.score().signum() == 0);
    }

    @Test
    void anEarlierAnswerThatCannotBeFollowedIsNamed() {
        assertThat(mark("", NORMAL, "").get(1))
                .satisfies(
                        result -> assertThat(result.status()).isEqualTo(Status.CORRECT),
                        result -> assertThat(result.feedback()).contains("I have no grammar from your answer to `a`"));
        assertThat(mark(PLAIN, PLAIN, "{X} {Y}\n{S}").get(2))
                .satisfies(
                        result -> assertThat(result.status()).isEqualTo(Status.REVIEW),
                        result -> assertThat(result.feedback()).contains("must be in Chomsky normal form"));
    }

    @Test
    void aRetypedAnswerIsFollowedToo() throws IOException {
        Fixtures.write(folder.resolve("class/s.txt"), "## b\n![photo](b.png)\n## c\n{X} {Y}\n{S}");
        new GradingJob(
                        Fixtures.write(folder.resolve("hw.yaml"), CHAIN),
                        folder.resolve("class"),
                        folder.resolve("out"),
                        false,
                        Optional.of(Fixtures.write(
                                folder.resolve("typed.csv"),
                                "student,exercise,score,comment,answer\ns,b,,,\"" + NORMAL + "\"\n")),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        false)
                .run(1, (done, total) -> {});
        assertThat(folder.resolve("out/grades.csv")).content().contains("s,0,10,10,20,30,no");
    }

    @ParameterizedTest
    @CsvSource({
        "from: a,from: c,4: `from` must name an earlier",
        "from: a,from: b,4: `from` cannot name the exercise itself",
        "word: xy},'word: xy}\n  - {id: d, type: gnf, from: c}',6: The answer to `c` is no grammar"
    })
    void aBadFromIsAnErrorWithItsLine(String old, String other, String message) {
        assertThatThrownBy(() -> AssignmentReader.read("hw.yaml", CHAIN.replace(old, other)))
                .hasMessageContaining("hw.yaml:" + message);
    }

    @ParameterizedTest
    @CsvSource({
        "automata,student-01.txt,cccccccccccccc",
        "automata,student-02.txt,imiiimicciiimi",
        "parsing,student-01.md,ccccccc",
        "parsing,student-02.md,icicimi"
    })
    void theSampleSheetsGetTheirStatuses(String sheet, String student, String initials) throws IOException {
        Marker marker = new Marker(AssignmentReader.read(Path.of("assignments", sheet + ".yaml")));
        List<Result> results = marker.mark(
                        Student.at(Path.of("assignments", sheet + "-submissions", student), path -> false))
                .results();
        assertThat(results.stream()
                        .map(result -> Prose.label(result.status()).substring(0, 1))
                        .collect(joining()))
                .isEqualTo(initials);
    }

    private static String statuses(String... answers) {
        return mark(answers).stream()
                .map(result -> Prose.label(result.status()))
                .collect(joining(" "));
    }

    private static List<Result> mark(String... answers) {
        Assignment assignment = AssignmentReader.read("hw.yaml", CHAIN);
        Marker marker = new Marker(assignment);
        Submission submission =
                marker.read("s.txt", Line.split("s.txt", "## a\n%s\n## b\n%s\n## c\n%s".formatted((Object[]) answers)));
        return assignment.tasks().stream()
                .map(task -> marker.mark(task, submission))
                .toList();
    }
}
