package cfgrade.search;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.feedback.Status;
import cfgrade.marking.Result;
import cfgrade.testing.Sheets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The verdicts on right answers do not depend on how a file is labelled, or on whether it is. */
class AnyLabelsTest {
    private record Item(String keys, String prompt, String right, String wrong) {}

    private static final List<Item> ITEMS = List.of(
            new Item(
                    "type: design, language: 'x^i y^j : i <= j'",
                    "Anna kielioppi, jossa loppuosa on pidempi.",
                    "S -> xSy | T\nT -> yT | ε",
                    "S -> xSy | T\nT -> yT | y"),
            new Item(
                    "type: design, language: 'w w^R : w in {x,y}*'",
                    "Anna kielioppi parillisille palindromeille.",
                    "S -> xSx | ySy | ε",
                    "S -> xSx | ySy | x | ε"),
            new Item(
                    "type: design, regex: '(01)*1'", "Muunna lauseke kieliopiksi.", "S -> 01S | 1", "S -> 01S | 1 | ε"),
            new Item(
                    "type: remove-left-recursion, grammar: 'E -> E p n | n'",
                    "Poista vasen rekursio.",
                    "E -> n R\nR -> p n R | ε",
                    "E -> n R\nR -> p n R | p n"),
            new Item(
                    "type: cnf, grammar: 'S -> cSd | cd'",
                    "Muunna Chomskyn normaalimuotoon.",
                    "S -> CT | CD\nT -> SD\nC -> c\nD -> d",
                    "S -> CT | CD\nT -> DS\nC -> c\nD -> d"),
            new Item(
                    "type: derive, grammar: ['S -> UV', 'U -> uU | u', 'V -> v'], word: uuv, order: leftmost",
                    "Johda sana vasemmalta alkaen.",
                    "S => UV => uUV => uuV => uuv",
                    "S => UV => Uv => uUv => uuv"),
            new Item(
                    "type: first-follow, grammar: ['P -> Qk', 'Q -> m | ε']",
                    "Laske molemmat joukot jokaiselle muuttujalle.",
                    "FIRST(P) = {m, k}\nFIRST(Q) = {m, ε}\nFOLLOW(P) = {$}\nFOLLOW(Q) = {k}",
                    "FIRST(P) = {m}\nFIRST(Q) = {m, ε}\nFOLLOW(P) = {$}\nFOLLOW(Q) = {k}"));

    /** In each, N stands for the number and P for the prompt. The first two say nothing of the exercise. */
    private static final List<String> LABELS =
            List.of("", "## Ratkaisu", "## N", "N.", "N)", "**N.**", "Vraag N", "### Kieliopit (N)", "### P", "N. P");

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rightAnswersPassAndWrongOnesDoNot(int seed) {
        Random random = new Random(seed);
        List<Item> items = new ArrayList<>(ITEMS);
        Collections.shuffle(items, random);
        items = items.subList(0, 2 + random.nextInt(4));
        int style = seed % (LABELS.size() + 1);
        int wrong = random.nextInt(2 * items.size());
        StringBuilder sheet = new StringBuilder("exercises:\n");
        StringBuilder questions = new StringBuilder();
        List<String> answers = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            String label = LABELS.get(style < LABELS.size() ? style : random.nextInt(LABELS.size()));
            sheet.append("  - {id: %d, prompt: '%s', %s}\n".formatted(i + 1, item.prompt(), item.keys()));
            questions.append(i + 1).append(". ").append(item.prompt()).append('\n');
            answers.add(label.replace("N", String.valueOf(i + 1)).replace("P", item.prompt()) + "\n"
                    + (i == wrong ? item.wrong() : item.right()) + "\n");
        }
        if (wrong >= items.size() && random.nextBoolean()) {
            Collections.shuffle(answers, random);
        }
        String file = (random.nextInt(3) == 0 ? questions + "\nOmat vastaukseni ovat alla.\n\n" : "")
                + String.join("\n", answers);

        List<Result> results = Sheets.mark(sheet.toString(), file);

        for (int i = 0; i < items.size(); i++) {
            Result result = results.get(i);
            assertThat(result.status())
                    .as("%s%s%d: %s", sheet, file, i + 1, result.feedback())
                    .isIn(
                            i != wrong
                                    ? List.of(Status.CORRECT)
                                    : style < 2 ? List.of(Status.REVIEW) : List.of(Status.INCORRECT, Status.REVIEW));
        }
    }
}
