package cfgrade.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.feedback.Finding;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.marking.Result;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.testing.Fixtures;
import cfgrade.testing.RandomGrammars;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The measurement behind the figure in docs/instructors.md. */
class SlipsTest {
    private static final int SLIPS = 700;
    private static final List<String> TYPES =
            List.of("reduce", "remove-epsilon", "remove-unit", "simplify", "cnf", "gnf", "remove-left-recursion");

    @Test
    void feedbackNamesTheChangedRulesVariable() {
        Random random = new Random(8);
        int named = 0;
        for (int done = 0; done < SLIPS; ) {
            Grammar question = RandomGrammars.next(random);
            Assignment assignment = Fixtures.assignment(Fixtures.keys(TYPES.get(done % TYPES.size()), question, ""));
            String solution = String.join(
                    "\n",
                    assignment.tasks().get(0).exercise().solve().orElseThrow().answer());
            Grammar right = Fixtures.read(
                            Passage.of("", solution),
                            Vocabulary.of(question, Fixtures.word("ab").symbols()))
                    .grammar();
            // With one variable there is nothing to find, and no student writes more than a few dozen rules.
            if (Analysis.reduced(right).heads().size() < 2 || right.rules().size() > 40) {
                continue;
            }
            Repair slip = RandomGrammars.slip(right, random);
            Grammar wrong = slip.applyTo(right);
            List<String> lines = Printer.lines(wrong, question.start());
            Result result = Fixtures.mark(assignment, String.join("\n", lines));
            if (!wrong.rulesOf(wrong.start()).isEmpty()
                    && !result.judgement().language().orElseThrow().isSame()) {
                done++;
                named += names(
                                result,
                                slip.removed().or(slip::added).orElseThrow().head())
                        ? 1
                        : 0;
            }
        }
        System.out.println("Feedback named the changed rule's variable for " + named + " of " + SLIPS + " slips.");
        assertThat(named).isGreaterThanOrEqualTo(SLIPS * 9 / 10);
    }

    /** Only a hint counts, and only the last, so neither a derivation nor a scatter of guesses does. */
    private static boolean names(Result result, Symbol variable) {
        return result.judgement().findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.HINT)
                .reduce((earlier, later) -> later)
                .filter(hint -> hint.sentence().matches("(?:Look at )?`" + Pattern.quote(variable.name()) + "[` ].*"))
                .isPresent();
    }
}
