package cfgrade.document;

import java.util.List;
import java.util.Locale;

/** A list's count as it is printed. */
public enum Numerals {
    ARABIC,
    LETTERS,
    CAPITALS,
    ROMAN,
    CAPITAL_ROMAN;

    private static final List<String> UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

    /** By the first numeral, as HTML and LaTeX name a style. */
    public static Numerals beginningWith(String first) {
        return values()[first.length() == 1 ? Math.max(0, "1aAiI".indexOf(first)) : 0];
    }

    public String of(int count) {
        return switch (count < 1 || count > 39 ? ARABIC : this) {
            case ARABIC -> String.valueOf(count);
            case LETTERS -> Character.toString('a' + (count - 1) % 26).repeat(1 + (count - 1) / 26);
            case CAPITALS -> LETTERS.of(count).toUpperCase(Locale.ROOT);
            case ROMAN -> "x".repeat(count / 10) + UNITS.get(count % 10);
            case CAPITAL_ROMAN -> ROMAN.of(count).toUpperCase(Locale.ROOT);
        };
    }

    /** A count in a file, which may be anything. */
    public static int parse(String text, int otherwise) {
        return text.strip().matches("-?\\d{1,6}") ? Integer.parseInt(text.strip()) : otherwise;
    }
}
