package cfgrade.document;

import java.util.Arrays;

/** The counts of an outline or a list, one for each level from 1. Setting one starts the deeper ones afresh. */
public final class Counts {
    public static final int LEVELS = 10;

    private final int[] counts = new int[LEVELS + 1];

    /** It is 0 until the level has an item. */
    public int at(int level) {
        return counts[level];
    }

    public void set(int level, int count) {
        counts[level] = count;
        Arrays.fill(counts, level + 1, counts.length, 0);
    }

    public void step(int level) {
        set(level, at(level) + 1);
    }
}
