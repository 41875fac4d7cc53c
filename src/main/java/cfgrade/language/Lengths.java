package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Which lengths the words of each part of a plan can have, worked out as far as it is asked. */
final class Lengths {
    private final Plan plan;
    private final Budget budget;
    private final boolean[][] possible;
    private int known;

    Lengths(Plan plan, Budget budget) {
        this.plan = plan;
        this.budget = budget;
        possible = new boolean[plan.parts.length][16];
    }

    /** Whether the language has a word of this length, which must be positive. */
    boolean hasWord(int length) {
        while (known < length) {
            extend(known + 1);
            known++;
        }
        return has(plan.start, length);
    }

    /** For a length that {@link #hasWord} has been asked about, or a shorter one. */
    boolean has(int part, int length) {
        return possible[part][length];
    }

    /** The first length after {@code after} that the left side of the pair can take, or the whole length if none. */
    int nextSplit(Plan.Part part, int pair, int length, int after) {
        boolean[] left = possible[part.lefts[pair]];
        boolean[] right = possible[part.rights[pair]];
        int last = plan.parts[part.lefts[pair]].letter != null ? Math.min(1, length - 1) : length - 1;
        int split = plan.parts[part.rights[pair]].letter != null ? Math.max(after + 1, length - 1) : after + 1;
        int from = split;
        while (split <= last && !(left[split] && right[length - split])) {
            split++;
        }
        budget.spend((split - from) / 16);
        return split <= last ? split : length;
    }

    Word randomWord(int length, Random random) {
        List<Symbol> letters = new ArrayList<>();
        generate(plan.start, length, random, letters);
        return new Word(letters);
    }

    private void extend(int length) {
        budget.spend(1 + possible.length / 8);
        for (int p = 0; p < possible.length; p++) {
            if (length == possible[p].length) {
                possible[p] = Arrays.copyOf(possible[p], 2 * length);
            }
            Plan.Part part = plan.parts[p];
            boolean found = part.letter != null && length == 1;
            for (int i = 0; !found && i < part.units.length; i++) {
                found = possible[part.units[i]][length];
            }
            for (int pair = 0; !found && pair < part.lefts.length; pair++) {
                found = nextSplit(part, pair, length, 0) < length;
            }
            possible[p][length] = found;
        }
    }

    private void generate(int p, int length, Random random, List<Symbol> letters) {
        Plan.Part part = plan.parts[p];
        if (part.letter != null) {
            letters.add(part.letter);
            return;
        }
        int options = part.units.length + part.lefts.length;
        for (int option = random.nextInt(options); ; option = (option + 1) % options) {
            int pair = option - part.units.length;
            if (pair < 0 && has(part.units[option], length)) {
                generate(part.units[option], length, random, letters);
                return;
            }
            if (pair >= 0 && nextSplit(part, pair, length, 0) < length) {
                int split = nextSplit(part, pair, length, random.nextInt(length - 1));
                split = split < length ? split : nextSplit(part, pair, length, 0);
                generate(part.lefts[pair], split, random, letters);
                generate(part.rights[pair], length - split, random, letters);
                return;
            }
        }
    }
}
