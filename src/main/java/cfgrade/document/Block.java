package cfgrade.document;

import cfgrade.text.Line;
import java.util.List;

/**
 * A part of a document, and the parts inside it.
 *
 * @param level of a section, from 1; of an item, how many lists it is in
 * @param number what a program prints before a section's title, or an entry's key
 * @param lines with subscripts as {@code _{1}}, superscripts as {@code ^{n}} and struck text between {@code ~~}
 */
public record Block(Kind kind, int level, String number, List<Line> lines, List<Block> children) {
    /** What a block is. */
    public enum Kind {
        /** Its line is the title. */
        SECTION,
        /** Of a numbered list. Its line begins with the label that a reader would see. */
        ITEM,
        /** A key of a map, with the value as its child. */
        ENTRY,
        PARAGRAPH,
        /** Code or displayed maths, where a {@code #} makes no heading. */
        VERBATIM,
        TABLE
    }
}
