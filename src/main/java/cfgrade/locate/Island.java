package cfgrade.locate;

import cfgrade.notation.symbols.Arrows;

/**
 * Formal text with no seam in it.
 *
 * @param range its lines, and the sentences after them up to the next island or label
 * @param gap what sets it off from the island before
 * @param text its formal lines, without LaTeX's commands
 */
public record Island(Range range, Gap gap, Shape shape, String text) {
    /** From the narrowest. */
    public enum Gap {
        /** A label between two formal lines, which may as well number a rule or a step. */
        NUMBER,
        /** A blank line, or a change of shape. */
        SPACE,
        SENTENCE,
        LABEL,
        HEADING;

        public boolean isAtLeast(Gap other) {
            return compareTo(other) >= 0;
        }

        public boolean hasALabel() {
            return this == NUMBER || isAtLeast(LABEL);
        }
    }

    /** What formal text looks like from afar. */
    public enum Shape {
        RULES,
        STEPS,
        SETS,
        TABLE,
        DRAWING,
        /** Symbols with none of the others' signs, as in a tree with a node on each line. */
        BARE
    }

    /** Whether it has more columns than rules take that are only set in a table. */
    public boolean isAWideTable() {
        return shape == Shape.TABLE
                && text.lines()
                        .filter(row -> !row.isBlank())
                        .limit(1)
                        .anyMatch(head -> !Arrows.occurIn(head)
                                && head.chars()
                                                .filter(c -> c == '|' || c == '&')
                                                .count()
                                        > 3);
    }

    /** Its first name, such as the head of its first rule. */
    public String opening() {
        int from = 0;
        while (from < text.length() && !Character.isLetter(text.charAt(from))) {
            from++;
        }
        int to = from;
        while (to < text.length() && (Character.isLetterOrDigit(text.charAt(to)) || text.charAt(to) == '\'')) {
            to++;
        }
        return text.substring(from, to);
    }
}
