package cfgrade.setbuilder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The values of the variables, each named by an ASCII letter, while a word is being laid out. */
final class Bindings {
    static final int UNBOUND = -1;

    final long[] numbers = new long[128];

    /** For each word variable, the positions of its letters in the word; empty while it is unbound. */
    final Map<Character, int[]> positions = new HashMap<>();

    /** The word, as indexes into the alphabet. */
    final int[] letters;

    Bindings(int length) {
        Arrays.fill(numbers, UNBOUND);
        letters = new int[length];
    }

    int[] word(char name) {
        int[] word = positions.getOrDefault(name, new int[0]).clone();
        for (int i = 0; i < word.length; i++) {
            word[i] = letters[word[i]];
        }
        return word;
    }
}
