package cfgrade.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.marking.Result;
import cfgrade.testing.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CreditTest {
    private static final String CNF = "{type: cnf, points: 10, grammar: S -> xSy | ySx | z";
    private static final String ONE_SLIP = "S -> PR | QU | z; R -> Sy; U -> SP; P -> x; Q -> y";

    @ParameterizedTest
    @ValueSource(strings = {"S -> xSy | ySx | z", "K -> z | yKx | xKy", "S -> xSy | ySx | z; P -> x; Q -> y; R -> PQ"})
    void theQuestionHandedBackEarnsNothing(String answer) {
        assertThat(score("}", answer)).isZero();
    }

    @Test
    void aTokenGrammarEarnsATenthAtMost() {
        assertThat(score("}", "S -> z")).isBetween(0.01, 1.0);
    }

    @Test
    void oneSlipKeepsAFairShare() {
        assertThat(score("}", ONE_SLIP)).isBetween(5.0, 8.0);
    }

    @Test
    void theScoreDoesNotDependOnTheBudget() {
        String answer = "S -> PR | z; R -> SQ; P -> x; Q -> y";
        assertThat(score(", max-length: 15}", answer))
                .isEqualTo(score("}", answer))
                .isPositive();
    }

    @Test
    void partialCreditCanBeTurnedOff() {
        assertThat(score(", partial-credit: false}", ONE_SLIP)).isZero();
    }

    @Test
    void hintsChangeWhatIsToldAndNotTheMark() {
        String answer = "S -> PR | QU | z; R -> SQ; U -> SQ; P -> x; Q -> y";
        List<Result> results = Stream.of("witness", "locate", "repair")
                .map(level -> Fixtures.mark(Fixtures.assignment(CNF + ", hints: " + level + "}"), answer))
                .toList();
        assertThat(results)
                .extracting(Result::score)
                .containsOnly(results.get(0).score());
        assertThat(results.get(0).feedback()).doesNotContain("Look at", "Changing");
        assertThat(results.get(1).feedback()).contains("Look at `U → SQ`").doesNotContain("SP");
        assertThat(results.get(2).feedback()).contains("Changing `U → SQ` to `U → SP`");
    }

    private static double score(String keys, String answer) {
        return Fixtures.mark(Fixtures.assignment(CNF + keys), answer).score().doubleValue();
    }
}
