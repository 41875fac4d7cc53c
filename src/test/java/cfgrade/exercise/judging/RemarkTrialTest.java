package cfgrade.exercise.judging;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.testing.Sheets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A remark beside a wrong grammar raises a doubt only if some reading of its words could undo the fault. */
class RemarkTrialTest {
    private static final String SHEET = "exercises: [{id: 1, type: design, language: 'x^n y^n z^m'}]";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "T -> xTy | ε/U -> zU | z; U voi olla myös tyhjä; review",
                "T -> xTy | ε/U -> zU | z; T tuottaa alkuosan; incorrect",
                "T -> xTy | ε/U -> zU | z; FIRST(U) = {z}; incorrect",
                "T -> xTy | ε/U -> zU | x | ε; U ei sittenkään tuota x; review",
                "T -> xTy | ε/U -> zV | x | ε/V -> U; V toistaa loppuosaa; incorrect"
            })
    void aRemarkIsTried(String rules, String remark, String status) {
        assertThat(Sheets.statuses(SHEET, "## 1\nS -> TU\n" + rules.replace('/', '\n') + "\n" + remark + "\n"))
                .isEqualTo(status);
    }
}
