package cfgrade.base;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Helps to word sentences. */
public final class Prose {
    private static final int LONGEST_QUOTE = 200;

    private Prose() {}

    /** The thing between backticks, cut short if it is very long. */
    public static String code(Object thing) {
        String text = thing.toString();
        if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        }
        return "`" + text + "`";
    }

    /** Such as "`a`, `b` or `c`". */
    public static String list(Collection<?> things, String conjunction) {
        List<String> quoted = things.stream().map(Prose::code).toList();
        int last = quoted.size() - 1;
        return last < 1
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " " + conjunction + " " + quoted.get(last);
    }

    /** Such as "{A, B}". */
    public static String set(Collection<?> things) {
        return things.stream().map(Object::toString).collect(joining(", ", "{", "}"));
    }

    /** Such as "1 rule" or "2 rules". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The name by which users know a constant: {@code RIGHT_LINEAR} is {@code right-linear}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Replaces what could steer a terminal or break a file format. Line breaks stay, and a tab is a space. */
    public static String printable(String text) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder safe = new StringBuilder(text.length()).append(text, 0, plain);
        for (int i = plain; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            boolean invalid = (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
            boolean unsafe = reorders || invalid || (Character.isISOControl(c) && c != '\n');
            safe.appendCodePoint(c == '\t' ? ' ' : unsafe ? 0xFFFD : c);
        }
        return safe.toString();
    }
}
