package cfgrade.assignment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.base.Prose;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Submission;
import cfgrade.report.Sheets;
import cfgrade.text.Line;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnAutomatonTest {
    private static final String SHEET = """
            exercises:
              - {id: a, type: pda, language: "x^n y^n : n >= 1", accept: both}
              - {id: b, type: pda-run, automaton-from: a, word: xy}
              - {id: c, type: pda-run, automaton-from: a, word: xyy, outcome: reject}
            """;
    private static final String RIGHT = "accept: f\ns, x, ε -> s, A\ns, y, A -> f, ε\nf, y, A -> f, ε";
    private static final String ACCEPTING = "(s, xy, ε) ⊢ (s, y, A) ⊢ (f, ε, ε)";
    private static final String FAILING = "(s, xyy, ε) ⊢ (s, yy, A) ⊢ (f, y, ε)";

    @Test
    void aRunIsJudgedOnTheStudentsOwnAutomaton() {
        assertThat(statuses(RIGHT, ACCEPTING, FAILING)).isEqualTo("correct correct correct");
        assertThat(statuses(RIGHT.replace('A', 'B'), ACCEPTING, FAILING)).isEqualTo("correct review review");
        assertThat(statuses(RIGHT, FAILING, ACCEPTING)).isEqualTo("correct incorrect incorrect");
    }

    @Test
    void aSlipInTheAutomatonCostsOnce() {
        assertThat(statuses(RIGHT + "\nf, x, ε -> s, A", ACCEPTING, FAILING)).isEqualTo("incorrect correct correct");
    }

    @Test
    void aRunNamesTheStatesOfAPictureByTheirLabels() {
        String picture = """
                \\begin{tikzpicture}
                \\node[state, initial] (q1) {$s$};
                \\node[state, accepting] (q2) [right=of q1] {$f$};
                \\path
                (q1) edge [loop] node {$x, e \\to A$} ()
                (q1) edge node {$y, A \\to e$} (q2)
                (q2) edge [loop] node {$y, A \\to e$} ();
                \\end{tikzpicture}""";
        assertThat(statuses(picture, ACCEPTING, FAILING)).isEqualTo("correct correct correct");
    }

    @Test
    void aTokenOrAMissingAutomatonEarnsNothing() {
        assertThat(mark("accept: f\ns, xy, ε -> f, ε", "(s, xy, ε) ⊢ (f, ε, ε)", "(s, xyy, ε) ⊢ (f, y, ε)")
                        .subList(1, 3))
                .allMatch(result ->
                        result.status() == Status.REVIEW && result.score().signum() == 0);
        assertThat(mark("", ACCEPTING, FAILING).get(1).feedback())
                .contains("I have no automaton from your answer to `a`");
    }

    @Test
    void theWorkedRunsAreOfTheWorkedAutomaton() {
        List<String> answers = AssignmentReader.read("a.yaml", SHEET).tasks().stream()
                .map(task ->
                        String.join("\n", task.exercise().solve().orElseThrow().answer()))
                .toList();
        assertThat(statuses(answers.get(0), answers.get(1), answers.get(2))).isEqualTo("correct correct correct");
        assertThat(Sheets.asRead(AssignmentReader.read("a.yaml", SHEET))).doesNotContain("Warning");
    }

    @Test
    void theQuestionDoesNotShowTheWorkedAutomaton() {
        assertThat(AssignmentReader.read("a.yaml", SHEET)
                        .tasks()
                        .get(1)
                        .exercise()
                        .question()
                        .given())
                .isEmpty();
    }

    @Test
    void theQuestionNamesItsWordWhereNoAutomatonIsKnown() {
        Assignment assignment = AssignmentReader.read("a.yaml", """
                exercises:
                  - {id: a, type: pda, language: "w z w^R : w in {x,y}*", require: [deterministic]}
                  - {id: b, type: pda-run, automaton-from: a, word: xzx}
                  - {id: c, type: pda-run, automaton-from: a, word: xzy, outcome: reject}
                """);
        assertThat(assignment.tasks().get(1).exercise().solve()).isEmpty();
        assertThat(Sheets.blankAnswers(assignment))
                .contains("Give a run that accepts \"xzx\"", "It rejects \"xzy\"", "⊢");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            automaton-from: b, word: xy; must name a `pda` exercise
            automaton-from: z, word: xy; must name an earlier exercise
            automaton-from: a, word: yx; does not accept "yx"
            automaton-from: a, word: xy, outcome: reject; accepts "xy"
            automaton-from: a, automaton: x, word: xy; not both
            """)
    void aMistakeIsNamedWithItsLine(String keys, String message) {
        assertThatThrownBy(() -> AssignmentReader.read("a.yaml", SHEET + "  - {id: d, type: pda-run, " + keys + "}"))
                .hasMessageStartingWith("a.yaml:5: ")
                .hasMessageContaining(message);
    }

    private static String statuses(String a, String b, String c) {
        return mark(a, b, c).stream()
                .map(result -> Prose.label(result.status()))
                .collect(joining(" "));
    }

    private static List<Result> mark(String a, String b, String c) {
        Assignment assignment = AssignmentReader.read("a.yaml", SHEET);
        Marker marker = new Marker(assignment);
        Submission submission =
                marker.read("s.txt", Line.split("s.txt", "## a\n" + a + "\n## b\n" + b + "\n## c\n" + c));
        return assignment.tasks().stream()
                .map(task -> marker.mark(task, submission))
                .toList();
    }
}
