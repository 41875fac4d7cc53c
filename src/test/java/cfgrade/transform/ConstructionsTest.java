package cfgrade.transform;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.feedback.Status;
import cfgrade.form.Form;
import cfgrade.grammar.Grammar;
import cfgrade.language.Target;
import cfgrade.marking.Result;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.testing.BruteForce;
import cfgrade.testing.Fixtures;
import cfgrade.testing.RandomGrammars;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "reduce",
                "remove-epsilon",
                "remove-unit",
                "simplify",
                "cnf",
                "gnf",
                "remove-left-recursion",
                "left-factor"
            })
    void eachSolutionHasItsFormAndKeepsTheLanguage(String type) {
        Random random = new Random(type.length());
        for (int round = 0; round < 120; round++) {
            Grammar grammar = RandomGrammars.next(random);
            boolean drop = round % 2 == 0
                    && List.of("remove-epsilon", "simplify", "cnf", "gnf").contains(type);
            String more = ", max-length: 12" + (drop ? ", empty-string: drop" : "")
                    + (round % 3 == 0 ? ", fresh-start: true" : "");
            Assignment assignment = Fixtures.assignment(Fixtures.keys(type, grammar, more));
            String answer = String.join(
                    "\n",
                    assignment.tasks().get(0).exercise().solve().orElseThrow().answer());
            Result result = Fixtures.mark(assignment, answer);
            assertThat(result.status())
                    .as("%s for %s: %s", answer, grammar, result.feedback())
                    .isEqualTo(Status.CORRECT);

            Set<String> words = BruteForce.words(grammar, 5);
            words.removeIf(word -> drop && word.isEmpty());
            Grammar read = Fixtures.read(
                            Passage.of("", answer),
                            Vocabulary.of(grammar, Fixtures.word("ab").symbols()))
                    .grammar();
            assertThat(BruteForce.words(read, 5))
                    .as("%s for %s", answer, grammar)
                    .isEqualTo(words);
        }
    }

    @Test
    void manyNullableSymbolsDoNotExplode() {
        Working working = new Working(Fixtures.grammar("S -> " + "AB".repeat(20) + "\nA -> a | ε\nB -> b | ε"));
        Simplification.removeEpsilon(working, true);
        assertThat(working.grammar().rules()).hasSizeLessThan(100);
        assertThat(Target.of(working.original()).compare(working.grammar()).isSame())
                .isTrue();
    }

    @Test
    void greibachStaysSmallWhereSubstitutionDoubles() {
        String chain = IntStream.range(1, 14)
                .mapToObj(i -> "A_%d -> A_%d a | A_%d b".formatted(i, i + 1, i + 1))
                .collect(joining("\n"));
        Working working = new Working(Fixtures.grammar(chain + "\nA_14 -> A_1 a | b"));
        NormalForms.greibach(working, true);
        assertThat(working.grammar().rules()).hasSizeLessThan(200);
        assertThat(Form.GREIBACH.holds(working.grammar())).isTrue();
        assertThat(Target.of(working.original()).compare(working.grammar()).isSame())
                .isTrue();
    }

    @Test
    void theLeftCornerTransformKeepsTheLanguage() {
        Random random = new Random(6);
        for (int round = 0; round < 200; round++) {
            Working working = new Working(RandomGrammars.next(random));
            Simplification.simplify(working, true);
            new LeftCornerTransform(working).apply();
            assertThat(working.grammar().rules())
                    .allMatch(rule -> rule.isEpsilon() || rule.body().at(0).isTerminal());
            assertThat(BruteForce.words(working.grammar(), 5)).isEqualTo(BruteForce.words(working.original(), 5));
        }
    }

    @Test
    void anotherRouteGivesASmallerGrammarWithTheSameWords() {
        Grammar grammar = Fixtures.grammar("S -> ABCABC | a\nA -> aS | ε\nB -> bS | ε\nC -> SAB | ε");
        Working textbook = new Working(grammar);
        NormalForms.greibach(textbook, true);
        Grammar smallest = Routes.smallest(
                        grammar, working -> NormalForms.greibach(working, true), List.of(Form.GREIBACH), true)
                .grammar();
        assertThat(smallest.rules().size())
                .isLessThan(textbook.grammar().rules().size());
        assertThat(Form.GREIBACH.holds(smallest)).isTrue();
        assertThat(BruteForce.words(smallest, 7)).isEqualTo(BruteForce.words(grammar, 7));
    }
}
