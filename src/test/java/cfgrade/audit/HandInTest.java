package cfgrade.audit;

import static cfgrade.testing.Sheets.mark;
import static cfgrade.testing.Sheets.statuses;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.AssignmentReader;
import cfgrade.course.GradingJob;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Seen;
import cfgrade.report.StudentPage;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The audit of a whole hand-in: text that no exercise reads, steps, and deductions that wait for a person. */
class HandInTest {
    private static final String SHEET = """
            defaults: {points: 10}
            exercises:
              - {id: 1, type: design, language: "x^i y^j : i <= j"}
              - {id: 2, type: derive, grammar: S -> xS | y, word: xy}
            """;
    private static final String CHAIN = """
            defaults: {points: 10}
            exercises:
              - {id: 1, type: remove-left-recursion, grammar: S -> Sx | Sy | z}
              - {id: 2, type: first-follow, from: 1, find: first}
            """;
    private static final String DERIVATION = "## 2\nS => xS => xy\n";

    @TempDir
    Path folder;

    @Test
    void anAnswerIsMissingOnlyIfNothingCouldBeIt() {
        assertThat(statuses(SHEET, "student-01\n## 1\n" + DERIVATION)).isEqualTo("missing correct");
        assertThat(statuses(SHEET, "S -> xSy | ε\n" + DERIVATION)).isEqualTo("review correct");
        assertThat(statuses(SHEET, "![ensimmäinen](photo.png)\n" + DERIVATION)).isEqualTo("review correct");
    }

    @Test
    void theFeedbackPointsAtAnAnswerUnderItsNeighboursHeading() {
        Result first = mark(SHEET, DERIVATION + "\nJa ensimmäinen tehtävä:\nS -> xSy | T\nT -> yT | y\n")
                .get(0);
        assertThat(first.status()).isEqualTo(Status.REVIEW);
        assertThat(first.feedback()).contains("lines 4–6 of answers.md");
    }

    @Test
    void aMisspelledWordLeavesItsPartOfTheLineUnread() {
        String sets = "exercises: [{id: 1, type: first-follow, grammar: [P -> Qk, Q -> m | ε]}]";
        String follow = "\nFOLLOW(P) = {$}\nFOLLOW(Q) = {k}\n";
        assertThat(statuses(sets, "FRIST(P) = {m, k}   FIRST(Q) = {m, ε}" + follow))
                .isEqualTo("review");
        assertThat(statuses(sets, "Frist P: m k\tFirst Q: m ε" + follow)).isEqualTo("review");
        assertThat(statuses(
                        "exercises: [{id: 1, type: remove-left-recursion, grammar: List -> List x | y}]",
                        "List -> y Tial\nTail -> x Tail | ε\n"))
                .isEqualTo("review");
    }

    @Test
    void aWrongGrammarThatIsOfferedInPlaceOfARightOneIsForAPerson() {
        assertThat(statuses(SHEET, "## 1\nS -> xSy | Sy | ε\n\ntai\n\nS -> xy\n" + DERIVATION))
                .isEqualTo("review correct");
        assertThat(statuses(SHEET, "## 1\nS -> xSy | Sy\n\ntai\n\nS -> ε\n" + DERIVATION))
                .doesNotContain("incorrect");
    }

    @Test
    void theQuestionsExpressionIsNoGrammarForIt() {
        assertThat(statuses("exercises: [{id: 1, type: design, language: (xy)^n}]", "S -> (xy)*\n"))
                .isEqualTo("correct");
        assertThat(statuses("exercises: [{id: 1, type: design, regex: (xy)*}]", "S -> (xy)*\n"))
                .isNotEqualTo("correct");
    }

    @Test
    void aTreeWithoutTheGrammarsEndMarkerIsForAPerson() {
        String sheet = "exercises: [{id: 1, type: parse-tree, grammar: [P -> E$, E -> xE | y], word: xy$}]";
        assertThat(statuses(sheet, "[P [E x [E y]]]")).isEqualTo("review");
        assertThat(statuses(sheet, "[P [E x y] $]")).isEqualTo("incorrect");
    }

    @Test
    void aShortAnswerWithAColonIsNoEmptyTemplate() {
        assertThat(statuses("exercises: [{id: 1, type: classify, grammar: S -> xS | y}]", "## 1\nRegular:\n"))
                .isEqualTo("correct");
    }

    @Test
    void anAppendixMayFinishOrCorrectAnAnswer() {
        assertThat(statuses(SHEET, "## 1\nS -> xSy | T\n" + DERIVATION)).isEqualTo("incorrect correct");
        assertThat(statuses(SHEET, "## 1\nS -> xSy | T\n" + DERIVATION + "## Liite\nT -> yT | ε\n"))
                .startsWith("review");
        assertThat(statuses(SHEET, "## 1\nS -> xSy | ε\n" + DERIVATION + "## Korjaus\nS -> xSy | Sy | ε\n"))
                .startsWith("review");
    }

    @Test
    void aWrongCorrectionOfARightAnswerIsNotPassedOver() {
        for (String heading : List.of("# Korjaus", "## Korjaus", "### Korjaus")) {
            assertThat(statuses(SHEET, "## 1\nS -> xSy | Sy | ε\n" + heading + "\nS -> xSy | xS | ε\n" + DERIVATION))
                    .as(heading)
                    .isEqualTo("review correct");
        }
        assertThat(statuses(
                        SHEET,
                        "## 1\nS -> xSy | Sy | ε\n" + DERIVATION + "\nKorjaus tehtävään 1:\nS -> xSy | Sy | y\n"))
                .isEqualTo("review correct");
    }

    @Test
    void aStepIsNotMarkedDownForTheAnswerBeforeIt() {
        String step = "## 2\nFIRST(S) = {z}\nFIRST(R) = {x, y, ε}\n";
        assertThat(statuses(CHAIN, "## 1\nS -> zR\nR -> xR | yR | ε\n" + step)).isEqualTo("correct correct");
        assertThat(statuses(CHAIN, "## 1\nS -> zR\nR -> xR | yR | ε\n" + step.replace("{z}", "{x}")))
                .isEqualTo("correct incorrect");
        assertThat(statuses(CHAIN, "## 1\nS -> zR\nR -> xR | yR | ?\n" + step)).isEqualTo("review review");
        assertThat(statuses(CHAIN, "## 1\n![kuva](photo.png)\n" + step.replace("(R)", "(K)")))
                .isEqualTo("unreadable review");
        assertThat(statuses(CHAIN, "## 1\nS -> zR\nR -> xR | yR\n" + step.replace(", ε", "")))
                .matches("incorrect (correct|review)");
    }

    @Test
    void aStepsDigestMatchesWhicheverWayTheAnswerBeforeItWasRead() throws IOException {
        String step = "## 2\nFIRST(S) = {z}\n";
        String draft = "## 1\nS -> zT\nT -> xT | ε\n";
        Student student = Student.at(Fixtures.write(folder.resolve("s.md"), ""), path -> false);
        Marker marker = new Marker(AssignmentReader.read("hw.yaml", CHAIN));
        String stored = Seen.of(student, mark(CHAIN, draft + step).get(1));
        assertThat(Seen.matches(
                        stored,
                        marker,
                        student,
                        mark(CHAIN, draft + "Parempi on tämä:\nS -> zR\nR -> xR | yR | ε\n" + step)
                                .get(1)))
                .isTrue();
        assertThat(Seen.matches(
                        stored,
                        marker,
                        student,
                        mark(CHAIN, "## 1\nS -> zR\nR -> xR | yR | ε\n" + step).get(1)))
                .isFalse();
    }

    @Test
    void aDeductionThatIsToBeConfirmedKeepsItsStatusAndWaits() throws IOException {
        Fixtures.write(folder.resolve("class/student-01.txt"), Fixtures.RIGHT);
        Fixtures.write(folder.resolve("class/student-02.txt"), Fixtures.HALF);
        Path out = folder.resolve("out");
        job(true).run(1, (done, total) -> {});
        assertThat(Files.readAllLines(out.resolve("review.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("student-02,1b,");
        assertThat(out.resolve("grades.csv"))
                .content()
                .contains("student-01,10,10,20,20,no", "student-02,10,0,10,20,yes");
        assertThat(out.resolve("feedback/student-02.csv")).content().contains("incorrect", "yet to confirm");
        assertThat(job(false).atTheDesk(Optional.empty()).confirmsDeductions()).isTrue();

        job(false).run(1, (done, total) -> {});
        assertThat(Files.readAllLines(out.resolve("review.csv"))).hasSize(1);
        assertThat(job(false).atTheDesk(Optional.empty()).confirmsDeductions()).isFalse();
    }

    @Test
    void thePageMarksWhatWasReadAndWhatWasNot() {
        assertThat(StudentPage.fragment(mark(SHEET, "## 1\nS -> xSy | Sy | ε  (<kaikki> sanat)\n")
                        .get(0)))
                .contains(
                        "<span class=\"read\">S -&gt; xSy | Sy | ε</span>",
                        "<span class=\"unread\">(&lt;kaikki&gt; sanat)</span>");
    }

    private GradingJob job(boolean confirmsDeductions) {
        return new GradingJob(
                Fixtures.write(folder.resolve("hw.yaml"), Fixtures.HOMEWORK),
                folder.resolve("class"),
                folder.resolve("out"),
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                confirmsDeductions);
    }
}
