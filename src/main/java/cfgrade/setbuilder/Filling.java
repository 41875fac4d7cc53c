package cfgrade.setbuilder;

import cfgrade.grammar.Symbol;
import cfgrade.language.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The words of one layout, as a node. Where the condition looks only at counts, prefixes with the same counts share
 * their node, which makes a small automaton; where positions are copied or words compared, the words are listed.
 */
final class Filling {
    private final Layouts layout;
    private final Nodes nodes;
    private final boolean looksAtLetters;
    private final boolean shares;
    private final Map<String, Integer> shared = new HashMap<>();

    /** For each count that the condition looks at: its letter, the positions that it covers, and its value so far. */
    private final int[] countedLetters;

    private final List<BitSet> countedPositions = new ArrayList<>();
    private final char[] counts;

    Filling(Layouts layout, Nodes nodes, List<Symbol> alphabet) {
        this.layout = layout;
        this.nodes = nodes;
        Description set = layout.set;
        looksAtLetters = set.comparesWords() || !set.counted().isEmpty();
        shares = !set.comparesWords() && Arrays.stream(layout.copyOf).allMatch(original -> original == Layouts.NO_COPY);
        countedLetters = set.counted().stream()
                .mapToInt(count -> alphabet.indexOf(count.letter()))
                .toArray();
        for (Description.Count count : set.counted()) {
            BitSet positions = new BitSet();
            Arrays.stream(layout.bindings.positions.getOrDefault(count.variable(), new int[0]))
                    .forEach(positions::set);
            countedPositions.add(positions);
        }
        counts = new char[countedLetters.length];
    }

    int words() {
        return looksAtLetters || layout.holds() ? from(0) : Nodes.EMPTY_SET;
    }

    private int from(int at) {
        nodes.budget().spend(1);
        if (at == layout.length) {
            return !looksAtLetters || layout.holds() ? Nodes.EMPTY_WORD : Nodes.EMPTY_SET;
        }
        int original = layout.copyOf[at];
        int[] choices =
                original == Layouts.NO_COPY ? layout.choices[at] : new int[] {layout.bindings.letters[original]};
        String state = shares && choices.length > 1 ? (char) at + new String(counts) : null;
        Integer known = state == null ? null : shared.get(state);
        if (known != null) {
            return known;
        }
        int words = Nodes.EMPTY_SET;
        for (int i = choices.length - 1; i >= 0; i--) {
            layout.bindings.letters[at] = choices[i];
            tally(at, choices[i], 1);
            words = nodes.node(choices[i], from(at + 1), words);
            tally(at, choices[i], -1);
        }
        if (state != null) {
            nodes.budget().spend(8);
            shared.put(state, words);
        }
        return words;
    }

    private void tally(int at, int letter, int change) {
        for (int i = 0; i < counts.length; i++) {
            if (countedLetters[i] == letter && countedPositions.get(i).get(at)) {
                counts[i] = (char) (counts[i] + change);
            }
        }
    }
}
