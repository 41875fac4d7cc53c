package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One exact comparison of two languages, length by length, in a table of its own. */
final class Scan {
    /** After a difference, so many more lengths are searched for a witness of the other kind. */
    private static final int LENGTHS_AFTER_A_DIFFERENCE = 4;

    private final Nodes nodes;
    private final Slices wanted;
    private final Slices given;
    private final EmptyString emptyString;
    private final Overlap overlap = new Overlap();
    private int next;
    private int agreesUpTo = -1;
    private Optional<Word> missing = Optional.empty();
    private Optional<Word> extra = Optional.empty();

    Scan(Language wanted, Language given, EmptyString emptyString, Budget budget, int mostNodes) {
        Set<Symbol> letters = new LinkedHashSet<>(wanted.alphabet());
        letters.addAll(given.alphabet());
        this.nodes = new Nodes(List.copyOf(letters), budget, mostNodes);
        this.wanted = wanted.slices(nodes);
        this.given = given.slices(nodes);
        this.emptyString = emptyString;
    }

    /** Compares up to the length, or as far as the budget goes. */
    Scan upTo(int length) {
        try {
            while (next <= length && (next <= Limits.SHORT || needsMoreWitnesses())) {
                step();
            }
        } catch (Budget.Exhausted e) {
            // The lengths finished so far stand.
        }
        return this;
    }

    /** The first word that is in just one of the languages. Running out of budget is the caller's concern. */
    Optional<Word> firstDifference(int length) {
        while (next <= length && !differs()) {
            step();
        }
        return missing.or(() -> extra);
    }

    boolean differs() {
        return missing.isPresent() || extra.isPresent();
    }

    int agreesUpTo() {
        return agreesUpTo;
    }

    double overlap() {
        return overlap.value();
    }

    Comparison difference(double shortOverlap) {
        return new Comparison(Comparison.Verdict.DIFFERENT, agreesUpTo, missing, extra, shortOverlap);
    }

    private boolean needsMoreWitnesses() {
        return (missing.isEmpty() || extra.isEmpty()) && next <= agreesUpTo + 1 + LENGTHS_AFTER_A_DIFFERENCE;
    }

    private void step() {
        int want = wanted.at(next);
        int give = given.at(next);
        if (next == 0 && want == Nodes.EMPTY_WORD && emptyString != EmptyString.KEEP) {
            want = Nodes.EMPTY_SET;
            give = emptyString == EmptyString.EITHER ? Nodes.EMPTY_SET : give;
        }
        int lacking = nodes.difference(want, give);
        int surplus = nodes.difference(give, want);
        missing = missing.or(() -> first(lacking));
        extra = extra.or(() -> first(surplus));
        if (!differs()) {
            agreesUpTo = next;
        }
        if (next <= Limits.SHORT) {
            overlap.add(next, nodes.count(want), nodes.count(lacking), nodes.count(surplus));
        }
        next++;
    }

    private Optional<Word> first(int set) {
        return set == Nodes.EMPTY_SET
                ? Optional.empty()
                : Optional.of(nodes.words(set, 1).get(0));
    }
}
