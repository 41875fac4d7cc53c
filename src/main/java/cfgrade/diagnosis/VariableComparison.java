package cfgrade.diagnosis;

import cfgrade.base.Budget;
import cfgrade.base.Memo;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;

/** Compares the variables that an answer shares with the question, one by one, apart from ε. */
public final class VariableComparison {
    private static final long STEPS = 500_000;
    private static final int MOST_VARIABLES = 30;

    private final Grammar question;
    private final Memo<Symbol, Target> targets;

    /** A variable whose words differ from the question's, and a word that shows it. */
    public record Difference(Symbol variable, Word word, boolean missing) {}

    public VariableComparison(Grammar question) {
        this.question = question;
        this.targets = new Memo<>(
                MOST_VARIABLES, variable -> 1, variable -> Target.of(withEmptyWord(question.withStart(variable))));
    }

    /** The differing variable that rests on the fewest other differing ones, and of those the one that fails first. */
    public Optional<Difference> deepest(Grammar answer) {
        Set<Symbol> used = Analysis.reachable(answer);
        List<Symbol> shared = Analysis.reduced(question).heads().stream()
                .filter(used::contains)
                .toList();
        if (shared.size() < 2 || shared.size() > MOST_VARIABLES) {
            return Optional.empty();
        }
        Budget budget = new Budget(STEPS);
        return Budget.attempt(() -> {
            List<Difference> differences = new ArrayList<>();
            for (Symbol variable : shared) {
                Target target = targets.get(variable);
                target.shortDifference(withEmptyWord(answer.withStart(variable)), budget)
                        .ifPresent(word -> differences.add(new Difference(variable, word, target.wants(word))));
            }
            ToLongFunction<Difference> restsOn = difference -> {
                Set<Symbol> below = Analysis.reachable(answer, difference.variable());
                return differences.stream()
                        .filter(other -> below.contains(other.variable()))
                        .count();
            };
            return differences.stream().min(Comparator.comparingLong(restsOn).thenComparing(Difference::word));
        });
    }

    /** The language with ε added, so that two languages compare as if ε did not matter. */
    static Grammar withEmptyWord(Grammar grammar) {
        Symbol top = Symbol.variable("");
        return new Grammar(top, grammar.rules())
                .plus(List.of(new Rule(top, Word.of(grammar.start())), new Rule(top, Word.EMPTY)));
    }
}
