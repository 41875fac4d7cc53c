package cfgrade.notation.grammars;

import cfgrade.text.Line;
import java.util.List;

/**
 * A token of a parser generator's input.
 *
 * @param text all of it, or its first line
 * @param later the further lines of an action
 * @param row the index of its first line
 * @param column its index in that line
 */
record ListingToken(Kind kind, Line text, List<Line> later, int row, int column) {
    /** What a token looks like. */
    enum Kind {
        NAME,
        QUOTATION,
        /** Such as {@code %token}, {@code %%} or {@code @header}. */
        DIRECTIVE,
        /** Code in the generator's target language. */
        ACTION,
        /** What stands between a head and its bodies. */
        DEFINER,
        /** Letters in square brackets, with no spaces. */
        LETTERS,
        SIGN,
        END
    }

    boolean is(String spelling) {
        return text.text().equals(spelling);
    }

    String spelling() {
        return text.text();
    }

    int lastRow() {
        return row + later.size();
    }
}
