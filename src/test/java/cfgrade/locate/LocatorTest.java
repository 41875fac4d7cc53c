package cfgrade.locate;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.document.formats.Documents;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.testing.Fixtures;
import cfgrade.text.Line;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which lines are taken for which exercise. In the texts, a slash is a line break. */
class LocatorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "1 2     ~ 1. First/1. S -> x/2. S -> y/3. S -> z//2. Second/S -> w          ~ 1=1–4 2=6–7",
                "1 2     ~ 1./1. S -> x/2. S -> y                                             ~ 1=2–3",
                "2a      ~ ## 2. Grammars/a) S -> x/b) S -> y                                 ~ 2a=2",
                "3 6a    ~ ## II. Second half/### 3./S -> x/### 4./1. one/3. three/### 6./a. S -> y ~ 3=3 6a=8",
                "1 2     ~ ## 1/S -> x/## 3/1. S -> y/2. S -> z                               ~ 1=2",
                "4.1.1 4.1.2 ~ ### 4.1/1. Ask/2. Ask/#### Answer/1. S -> x/2. S -> y          ~ 4.1.1=5 4.1.2=6",
                "1 2     ~ 1. Ask/Answer/S -> x/2. Ask/Answer/1. S -> y/2. S -> z             ~ 1=1–3 2=4–7",
                "2b 3    ~ 2b)/S -> x/c)/S -> y/3)/S -> z                                     ~ 2b=2 3=6",
                "1 2     ~ Answer 1/S -> x/Answer for Q2/S -> y                               ~ 1=2 2=4",
                "1 2     ~ ## 1/Solution 1/S -> x/Solution 2/S -> y/## 2/S -> z/## 3          ~ 1=2–5 2=7",
                "1 2     ~ 第一题/S -> x/第二题/S -> y                                          ~ 1=2 2=4",
                "1a 1b   ~ # שאלה 1/## א./S -> x/## ב./S -> y                                 ~ 1a=3 1b=5",
                "1a 1b   ~ Задача 1/а) S -> x/б) S -> y                                       ~ 1a=2 1b=3",
                "1 2     ~ ## Ülesanne 1/S -> x/## Ülesanne 2/S -> y                          ~ 1=2 2=4",
                "1 2     ~ ## 1/S -> x/## Step 2/S -> y                                       ~ 1=2–4",
                "1 2     ~ ## 1/S -> x/## Extra credit/S -> y                                 ~ 1=2",
                "1ai 1aii ~ 1./(a)/(i) S -> x/(ii) S -> y/(b) S -> z                          ~ 1ai=3 1aii=4",
                "q1 q2   ~ Question 1/q1 a q2/q2: b -> q1/Question 2/S -> x                   ~ q1=2–3 q2=5",
                "1a 1b   ~ ## 1a/# Exercise 2.4 of the book/S -> x/## 1b/S -> y               ~ 1a=2–3 1b=5"
            })
    void takesTheLinesThatAMarkerWould(String ids, String text, String expected) {
        assertThat(locate(ids, text).answers())
                .extracting(answer ->
                        answer.id() + "=" + answer.passage().value().place().replaceAll("lines? | of.*", ""))
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void whereTwoFitsAreAsLikelyTheOtherIsARival() {
        assertThat(locate("1 2", "1. Ask/2. Ask/1. S -> x/2. S -> y").answers())
                .anyMatch(answer -> !answer.passage().rivals().isEmpty());
    }

    @Test
    void aRightAnswerMayGoOnUnderAnotherHeading() {
        Marker marker = new Marker(AssignmentReader.read("hw.yaml", Fixtures.HOMEWORK));
        String text = "### 1b\nS -> zR\n### Helpers\nR -> xR | ε\n";
        Result result = marker.mark(
                AssignmentReader.read("hw.yaml", Fixtures.HOMEWORK).tasks().get(1),
                marker.read("a.txt", Line.split("a.txt", text)));
        assertThat(result.status()).isEqualTo(Status.CORRECT);
        assertThat(result.feedback()).contains("Found the answer on lines 2–4");
    }

    @Test
    void aReferenceAtTheFrontOfAWrappedLineIsNoLabel() {
        Located located = locate("1 2", "## Problem 1/S -> x/## Problem 2/Use the language from/Problem 1./S -> y");
        assertThat(located.answers()).extracting(Located.Answer::id).containsExactly("1", "2");
        assertThat(located.answers().get(1).passage().value().text()).contains("S -> y");
    }

    @Test
    void aColonMayStandApartFromItsLabel() {
        assertThat(locate("1a 1b", "## Exercice 1 : mots/### Partie a : un/S -> x/### Partie b : deux/S -> y")
                        .answers())
                .extracting(Located.Answer::id)
                .containsExactly("1a", "1b");
    }

    @Test
    void theQuestionAloneIsNoAnswer() {
        Assignment assignment =
                Fixtures.assignment("{type: design, regex: x*, prompt: Give a grammar for any number of x.}");
        assertThat(Fixtures.mark(assignment, "Give a grammar for\nany number of `x`.")
                        .status())
                .isEqualTo(Status.MISSING);
        assertThat(Fixtures.mark(assignment, "Give a grammar for any number of x.\nThere is none.")
                        .status())
                .isEqualTo(Status.UNREADABLE);
    }

    @Test
    void aTemplateThatStillHasItsPlaceholderIsNoAnswer() {
        Assignment assignment = Fixtures.assignment("{type: cnf, grammar: S -> xSy | z}");
        assertThat(Fixtures.mark(assignment, "$S \\to xSy \\mid z$ \\\\\n\\begin{box}\nanswer here ...\n\\end{box}")
                        .status())
                .isEqualTo(Status.MISSING);
        assertThat(Fixtures.mark(assignment, "S -> xSy\nanswer here ...").status())
                .isEqualTo(Status.INCORRECT);
    }

    @Test
    void aNumberBeforeARuleIsALabelIfNoRuleAboveIsNumbered() {
        assertThat(locate("1 2", "1. First/S -> x/2. S -> y").answers())
                .extracting(Located.Answer::id)
                .containsExactly("1", "2");
        assertThat(locate("1 2", "1. First/R = {1. S -> x/2. S -> y}/2. Second/S -> z")
                        .answers()
                        .get(0)
                        .passage()
                        .value()
                        .text())
                .contains("S -> y");
    }

    private static Located locate(String ids, String text) {
        Locator locator = new Locator(
                new ExerciseIds(List.of(ids.split(" ", -1))),
                (id, passage) -> passage.text().contains("->"));
        return locator.locate(
                Documents.ofText("a.txt", Line.split("a.txt", text.replace('/', '\n'))), Optional.empty());
    }
}
