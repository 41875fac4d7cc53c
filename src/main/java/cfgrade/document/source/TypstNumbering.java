package cfgrade.document.source;

import cfgrade.document.Numerals;
import java.util.ArrayList;
import java.util.List;

/** A pattern of Typst such as {@code "1.a)"}: numerals with some text before each, and after the last. */
record TypstNumbering(List<String> prefixes, List<Numerals> numerals, String suffix) {
    private static final int LONGEST = 60;

    static TypstNumbering of(String pattern) {
        List<String> prefixes = new ArrayList<>();
        List<Numerals> numerals = new ArrayList<>();
        String text = pattern.substring(0, Math.min(LONGEST, pattern.length()));
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            if ("1aAiI".indexOf(text.charAt(i)) >= 0) {
                prefixes.add(text.substring(from, i));
                numerals.add(Numerals.beginningWith(text.substring(i, i + 1)));
                from = i + 1;
            }
        }
        return numerals.isEmpty() ? of("1.") : new TypstNumbering(prefixes, numerals, text.substring(from));
    }

    /** The last numeral serves all deeper levels. */
    String of(List<Integer> counts) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < counts.size(); i++) {
            int piece = Math.min(i, numerals.size() - 1);
            text.append(i > piece && prefixes.get(piece).isEmpty() ? suffix : prefixes.get(piece));
            text.append(numerals.get(piece).of(counts.get(i)));
        }
        return text + suffix;
    }

    /** An item's label, which has its own number alone. The depth counts from 0. */
    String atDepth(int depth, int count) {
        return prefixes.get(0)
                + numerals.get(Math.min(depth, numerals.size() - 1)).of(count)
                + suffix;
    }
}
