package cfgrade.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** A sentence such as {@code Did you mean `points`?} after a space, or nothing if no name is close. */
    public static String suggestion(String typed, Collection<String> names) {
        String lower = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = name -> distance(lower, name.toLowerCase(Locale.ROOT));
        return names.stream()
                .filter(name -> distance.applyAsInt(name) <= Math.max(1, (name.length() + 1) / 3))
                .min(Comparator.comparingInt(distance).thenComparing(Comparator.naturalOrder()))
                .map(name -> " Did you mean `" + name + "`?")
                .orElse("");
    }

    /** Edits between two strings, where swapping two neighbours is one edit. */
    private static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
