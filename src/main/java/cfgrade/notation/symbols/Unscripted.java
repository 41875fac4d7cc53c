package cfgrade.notation.symbols;

import java.util.BitSet;

/** A run with its subscript marks and spaces taken out, remembering which characters cannot begin a symbol. */
final class Unscripted {
    private final String original;
    private final String text;
    private final BitSet lowered = new BitSet();
    private final int[] starts;

    Unscripted(String original, boolean subscripts) {
        this.original = original;
        starts = new int[original.length() + 1];
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < original.length(); i++) {
            boolean mark = subscripts && original.charAt(i) == '_' && i > 0 && i + 1 < original.length();
            int close = mark && original.charAt(i + 1) == '{' ? original.indexOf('}', i) : -1;
            String piece = close > 0
                    ? original.substring(i + 2, close)
                    : original.substring(mark ? i + 1 : i, mark ? i + 2 : i + 1);
            for (char c : piece.replace(" ", "").toCharArray()) {
                lowered.set(kept.length(), mark);
                starts[kept.length()] = i;
                kept.append(c);
            }
            i = close > 0 ? close : mark ? i + 1 : i;
        }
        starts[kept.length()] = original.length();
        text = kept.toString();
    }

    String text() {
        return text;
    }

    /** Whether the character is in a subscript, and so belongs to the symbol before it. */
    boolean isLowered(int index) {
        return lowered.get(index);
    }

    /** A stretch as it was written. */
    String written(int from, int to) {
        return original.substring(starts[from], starts[to]);
    }
}
