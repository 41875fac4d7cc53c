package cfgrade.notation.markup;

import java.util.stream.Stream;

/** Tells the lines that are drawn between the rows of a table, or around them, from rows of dashes and from outlines. */
final class TableRules {
    private static final String RIGHT_ENDS = "┐┘┤╗╝╣╮╯┓┛┫╡╕╛╢";

    private TableRules() {}

    static boolean isOne(String stripped) {
        return stripped.length() > 2 && (isTyped(stripped) || isOfABox(stripped));
    }

    /** Such as {@code |:-:|:-:|}, {@code -|-} or {@code +---+---+}. */
    private static boolean isTyped(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("-=:|+ ".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        if (text.contains("|")) {
            return Stream.of("---", "===", ":-", "-:", "|--|", "|--+").anyMatch(text::contains)
                    || (text.startsWith("-|-") && !text.contains(" "));
        }
        return (text.startsWith("+--") || text.startsWith("+=="))
                && text.endsWith("+")
                && text.indexOf('+', 1) < text.length() - 1;
    }

    private static boolean isOfABox(String text) {
        return RIGHT_ENDS.indexOf(text.charAt(text.length() - 1)) >= 0
                && text.chars().allMatch(c -> c == ' ' || (c >= '─' && c <= '╿'));
    }
}
