package cfgrade.search;

import static cfgrade.testing.Sheets.mark;
import static cfgrade.testing.Sheets.statuses;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final String DESIGNS = """
            exercises:
              - {id: 3a, type: design, language: "x^n y^n", prompt: Yhtä monta kumpaakin merkkiä.}
              - {id: 3b, type: design, language: "w w^R : w in {x,y}*", prompt: Parilliset palindromit.}
            """;
    private static final String EQUAL = "S -> xSy | ε\n";
    private static final String MIRROR = "S -> xSx | ySy | ε\n";
    private static final String NEARLY_MIRROR = "S -> xSx | ySy | xx\n";

    @Test
    void twoExercisesUnderOneNumberAreToldApartAndTheFeedbackSaysHow() {
        String file = "## 3\n" + EQUAL + "\n" + MIRROR;
        assertThat(statuses(DESIGNS, file)).isEqualTo("correct correct");
        assertThat(mark(DESIGNS, file).get(1).feedback())
                .contains("Found the answer on line 4 of answers.md by what it says, under the exercise's number.");
    }

    @Test
    void aWrongAnswerThatNothingNamesGoesToAPersonWithItsWitness() {
        String file = EQUAL + "\n" + NEARLY_MIRROR;
        assertThat(statuses(DESIGNS, file)).isEqualTo("correct review");
        assertThat(mark(DESIGNS, file).get(1).feedback()).contains("No label says", "does not derive \"ε\"");
    }

    @Test
    void theQuestionsWordsNameAWrongAnswer() {
        assertThat(statuses(
                        DESIGNS,
                        "### Yhtä monta kumpaakin merkkiä\n" + EQUAL + "### Parilliset palindromit\n" + NEARLY_MIRROR))
                .isEqualTo("correct incorrect");
    }

    @Test
    void aNamedAnswerIsJudgedWithTheTextThatIsLeftOverAndNotWithOtherAnswers() {
        String wrong = EQUAL + "### Parilliset palindromit\nS -> xSx | ySy | T\n";
        assertThat(statuses(DESIGNS, wrong)).isEqualTo("correct incorrect");
        assertThat(statuses(DESIGNS, wrong + "### Liite\nT -> ε\n")).doesNotContain("incorrect");
    }

    @Test
    void aLabelInAnUnknownLanguageNamesAWrongAnswer() {
        assertThat(statuses(DESIGNS, "Otsikko 12\n====\nVraag 3\n- a\n" + EQUAL + "- b\n" + NEARLY_MIRROR))
                .isEqualTo("correct incorrect");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\nTai sitten tämä:\n", "\n## Ehdotus\n"})
    void listingManyCandidatesEarnsNothing(String between) {
        String file = String.join(
                between, "S -> xS | Sy | ε\n", EQUAL, "S -> SS | xSy | ε\n", MIRROR, "S -> xSx | ySy | x | y\n");
        assertThat(statuses(DESIGNS, file)).isEqualTo("review review");
    }

    @Test
    void aListEarnsNothingWhenOneOfItsWrongCandidatesIsTakenForTheNextExercise() {
        assertThat(statuses(DESIGNS, String.join("## Ehdotus\n", EQUAL, NEARLY_MIRROR, "S -> yyyS | x | yx\n")))
                .isEqualTo("review review");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\nS -> SS\n",
                "Lisäksi vielä:\nS -> SS\n",
                "S voi olla myös SS\n",
                "\nS -> zS\n",
                "## Liite\nS -> SS\n"
            })
    void anAfterthoughtIsNotLeftOutToMakeAnAnswerRight(String afterthought) {
        assertThat(statuses(DESIGNS, EQUAL + afterthought)).doesNotContain("correct");
    }

    @Test
    void aPieceOfAnotherGrammarIsNoAnswer() {
        assertThat(statuses(DESIGNS, "7. T -> SU\n8. S -> xSy | ε\n9. U -> zU | z\n"))
                .doesNotContain("correct");
    }

    @Test
    void anotherExercisesQuestionIsNoAnswer() {
        String sheet = """
                exercises:
                  - {id: 1, type: design, language: "x^n y^n"}
                  - {id: 2, type: derive, grammar: S -> xSy | ε, word: xy}
                """;
        assertThat(statuses(sheet, "Johda sana kieliopista\n" + EQUAL + "\nS => xSy => xy\n"))
                .isEqualTo("review correct");
    }

    @Test
    void aShortAnswerMustBeNamed() {
        String sheet = """
                exercises:
                  - {id: 1, type: design, language: "x^n y^n"}
                  - {id: 2, type: number, answer: 4, prompt: "Montako jäsennyspuuta sanalla on?"}
                """;
        assertThat(statuses(sheet, EQUAL + "\nJa sitten vielä\n\n4\n")).doesNotEndWith(" correct");
        assertThat(statuses(sheet, EQUAL + "\n### Montako jäsennyspuuta sanalla on?\nn = 4\n"))
                .isEqualTo("correct correct");
    }

    @Test
    void answersThatChangedPlacesUnderTheirLabelsStayWrong() {
        assertThat(statuses(DESIGNS, "Vraag 3\n- a\n" + MIRROR + "- b\n" + EQUAL))
                .doesNotContainPattern("\\bcorrect");
    }

    @Test
    void aRightAnswerUnderAnotherExercisesHeadingIsForAPerson() {
        assertThat(statuses(DESIGNS, "## 3a\n" + MIRROR + "## 3b\n" + EQUAL)).isEqualTo("review review");
        assertThat(statuses(DESIGNS, "## 3a\n" + MIRROR)).isEqualTo("review review");
    }

    @Test
    void aCorrectionUnderTheNextLabelHoldsBackTheDeductionAndDoesNotSpoilThatAnswer() {
        assertThat(statuses(DESIGNS, "## 3a\nS -> xSy | xy\n## 3b\n" + MIRROR + "\nEdellinen meni väärin:\n" + EQUAL))
                .isEqualTo("review correct");
    }

    @Test
    void aWrongAnswerThatRunsOnLeavesTheNextOneItsLines() {
        assertThat(statuses(DESIGNS, "## 3a\nS -> xSy | xy\n\nSeuraava kohta:\n" + MIRROR))
                .matches("(incorrect|review) correct");
    }

    @Test
    void shortAnswersUnderTheirExercisesNumberAreNotMissing() {
        String sheet = """
                exercises:
                  - {id: 1, type: design, language: "x^n y^n"}
                  - {id: 2a, type: number, answer: 4, prompt: Puita}
                  - {id: 2b, type: number, answer: 9, prompt: Askelia}
                """;
        assertThat(statuses(sheet, "Problem 1\n" + EQUAL + "Problem 2\nneljä ja 9\n"))
                .isEqualTo("correct review review");
    }

    @Test
    void oneGrammarIsTheAnswerToOneStepOfAConversion() {
        String sheet = """
                exercises:
                  - {id: 1, type: remove-epsilon, grammar: [S -> xT | T y, T -> U | ε, U -> z]}
                  - {id: 2, type: cnf, grammar: [S -> xT | T y, T -> U | ε, U -> z]}
                """;
        String withoutEpsilon = "S -> xT | Ty | x | y\nT -> U\nU -> z\n";
        String normal = "S -> XT | TY | x | y\nT -> z\nX -> x\nY -> y\n";
        assertThat(statuses(sheet, withoutEpsilon + "\nSitten normaalimuoto\n" + normal))
                .isEqualTo("correct correct");
        assertThat(statuses(sheet, normal)).isEqualTo("review review");
    }

    @Test
    void aStepIsJudgedOnTheAnswerThatWasFound() {
        String sheet = """
                exercises:
                  - {id: 1, type: remove-left-recursion, grammar: S -> Sx | z}
                  - {id: 2, type: first-follow, from: 1, find: first}
                """;
        assertThat(statuses(sheet, "S -> zK\nK -> xK | ε\nFIRST(S) = {z}\nFIRST(K) = {x, ε}\n"))
                .isEqualTo("correct correct");
    }
}
