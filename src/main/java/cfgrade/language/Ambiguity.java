package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Word;
import java.util.List;
import java.util.Optional;

/**
 * The search for a word with two parse trees. A grammar has none of a length if it has as many trees as words there.
 *
 * @param checkedUpTo no word up to this length has two trees
 * @param ambiguous whether some word of the next length has
 * @param word the first such word by code point, unless finding it took too long
 */
public record Ambiguity(int checkedUpTo, boolean ambiguous, Optional<Word> word) {
    public static Ambiguity of(Grammar grammar, Limits limits) {
        Plan plan = new Plan(Analysis.reduced(grammar));
        Nodes nodes = new Nodes(List.copyOf(grammar.terminals()), new Budget(limits.steps()), limits.nodes());
        Slices slices = new GrammarSlices(plan, nodes);
        TreeCounts trees = new TreeCounts(plan, Word.EMPTY, nodes.budget());
        int length = 0;
        boolean ambiguous = false;
        try {
            for (; length <= limits.bound(); length++) {
                int words = slices.at(length);
                ambiguous = !trees.at(length).equals(nodes.count(words));
                if (ambiguous) {
                    return new Ambiguity(length - 1, true, Optional.of(find(plan, nodes, words, length)));
                }
            }
        } catch (Budget.Exhausted e) {
            // The lengths finished so far stand.
        }
        return new Ambiguity(length - 1, ambiguous, Optional.empty());
    }

    /** Extends a prefix, always by the first letter under which there are still more trees than words. */
    private static Word find(Plan plan, Nodes nodes, int words, int length) {
        Word prefix = Word.EMPTY;
        for (int node = words; prefix.length() < length; ) {
            Word longer = prefix.then(nodes.letters().get(nodes.letter(node)));
            if (new TreeCounts(plan, longer, nodes.budget()).at(length).equals(nodes.count(nodes.rest(node)))) {
                node = nodes.sibling(node);
            } else {
                prefix = longer;
                node = nodes.rest(node);
            }
        }
        return prefix;
    }
}
