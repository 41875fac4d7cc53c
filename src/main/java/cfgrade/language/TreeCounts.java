package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.grammar.Word;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the parse trees of the words of a length that begin with a prefix. A word with one tree counts once and a
 * word with several, even endlessly many, at least twice.
 */
final class TreeCounts {
    private final Plan plan;
    private final Word prefix;
    private final Budget budget;
    private final Lengths lengths;
    private final Map<Long, BigInteger> counted = new HashMap<>();

    TreeCounts(Plan plan, Word prefix, Budget budget) {
        this.plan = plan;
        this.prefix = prefix;
        this.budget = budget;
        this.lengths = new Lengths(plan, budget);
    }

    BigInteger at(int length) {
        if (length == 0) {
            return BigInteger.valueOf(plan.parts[plan.start].emptyTrees);
        }
        return lengths.hasWord(length) ? count(plan.start, 0, length) : BigInteger.ZERO;
    }

    private BigInteger count(int p, int position, int length) {
        budget.spend(1);
        // All positions after the prefix are alike.
        int from = Math.min(position, prefix.length());
        long key = (long) p << 40 | (long) from << 20 | length;
        BigInteger trees = counted.get(key);
        if (trees == null) {
            trees = lengths.has(p, length) ? sum(plan.parts[p], from, length) : BigInteger.ZERO;
            counted.put(key, trees);
        }
        return trees;
    }

    private BigInteger sum(Plan.Part part, int from, int length) {
        if (part.letter != null) {
            return from == prefix.length() || prefix.at(from).equals(part.letter) ? BigInteger.ONE : BigInteger.ZERO;
        }
        BigInteger trees = BigInteger.ZERO;
        for (int u = 0; u < part.units.length; u++) {
            trees = trees.add(count(part.units[u], from, length).multiply(BigInteger.valueOf(part.unitWays[u])));
        }
        for (int pair = 0; pair < part.lefts.length; pair++) {
            for (int i = 0; (i = lengths.nextSplit(part, pair, length, i)) < length; ) {
                trees = trees.add(
                        count(part.lefts[pair], from, i).multiply(count(part.rights[pair], from + i, length - i)));
            }
        }
        budget.spend(trees.bitLength() / 8);
        return part.cyclic ? trees.shiftLeft(1) : trees;
    }
}
