package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.grammar.Canonical;
import java.util.Arrays;
import java.util.Optional;

/**
 * For each length, the sum over all trees of the weight of the tree's word, where a word weighs the product of seeded
 * random weights of its letters at their positions, modulo 2⁶¹ − 1.
 *
 * <p>Equal sums mean equal slices, but for a chance of n / 2⁶¹ (Schwartz–Zippel). Different sums mean nothing: the
 * grammars may differ only in ambiguity.
 */
final class Fingerprints {
    private static final long PRIME = (1L << 61) - 1;

    /** So many products take about as long as one step of the automata. */
    private static final int PRODUCTS_A_STEP = 8;

    private final Plan plan;
    private final Lengths lengths;
    private final int longest;

    /** By part, length and position of the first letter. */
    private final long[][][] sums;

    private Fingerprints(Plan plan, Lengths lengths, int longest) {
        this.plan = plan;
        this.lengths = lengths;
        this.longest = longest;
        sums = new long[plan.parts.length][longest + 1][];
    }

    /** The sums for lengths 1, 2, … at those indexes, up to the length wanted or as far as the limits allow. */
    static long[] of(Plan plan, int wanted, Limits limits) {
        return Budget.attempt(() -> {
                    Lengths lengths = new Lengths(plan, new Budget(limits.steps()));
                    return Optional.of(
                            new Fingerprints(plan, lengths, affordable(plan, lengths, wanted, limits)).totals());
                })
                .orElse(new long[1]);
    }

    /** The length up to which the sums are the same. */
    static int agreeUpTo(long[] one, long[] other) {
        int mismatch = Arrays.mismatch(one, other);
        return (mismatch < 0 ? one.length : mismatch) - 1;
    }

    /** One more letter adds a position to every row so far, so the costs are sums of running sums. */
    private static int affordable(Plan plan, Lengths lengths, int wanted, Limits limits) {
        long rows = 0;
        long splits = 0;
        long cells = 0;
        long products = 0;
        for (int length = 1; length <= wanted; length++) {
            lengths.hasWord(length);
            for (int p = 0; p < plan.parts.length; p++) {
                Plan.Part part = plan.parts[p];
                rows += lengths.has(p, length) ? 1 : 0;
                splits += part.units.length;
                for (int pair = 0; pair < part.lefts.length; pair++) {
                    for (int i = 0; (i = lengths.nextSplit(part, pair, length, i)) < length; ) {
                        splits++;
                    }
                }
            }
            cells += rows + plan.parts.length;
            products += splits;
            if (products / PRODUCTS_A_STEP > limits.steps() || cells > 3L * limits.nodes()) {
                return length - 1;
            }
        }
        return wanted;
    }

    private long[] totals() {
        long[] totals = new long[longest + 1];
        for (int length = 1; length <= longest; length++) {
            totals[length] = lengths.has(plan.start, length) ? row(plan.start, length)[0] : 0;
        }
        return totals;
    }

    private long[] row(int p, int length) {
        if (sums[p][length] != null) {
            return sums[p][length];
        }
        Plan.Part part = plan.parts[p];
        long[] row = new long[longest - length + 1];
        sums[p][length] = row;
        if (part.letter != null) {
            long seed = Canonical.hash(part.letter);
            Arrays.setAll(row, position -> Math.floorMod(Canonical.mix(seed, position), PRIME));
        }
        for (int unit : part.units) {
            if (lengths.has(unit, length)) {
                long[] more = row(unit, length);
                Arrays.setAll(row, position -> reduce(row[position] + more[position]));
            }
        }
        for (int pair = 0; pair < part.lefts.length; pair++) {
            for (int i = 0; (i = lengths.nextSplit(part, pair, length, i)) < length; ) {
                addProducts(row, row(part.lefts[pair], i), row(part.rights[pair], length - i), i);
            }
        }
        return row;
    }

    private static void addProducts(long[] row, long[] left, long[] right, int shift) {
        for (int position = 0; position < row.length; position++) {
            long low = left[position] * right[position + shift];
            long high = Math.multiplyHigh(left[position], right[position + shift]);
            row[position] = reduce(row[position] + (low & PRIME) + (high << 3 | low >>> 61));
        }
    }

    private static long reduce(long value) {
        long folded = (value & PRIME) + (value >>> 61) - PRIME;
        return folded + (folded >> 63 & PRIME);
    }
}
