package cfgrade.locate;

import cfgrade.text.Line;
import java.util.List;

/**
 * A place where an answer may begin or end.
 *
 * @param index of its line in the document
 * @param labels what its label can be read as; none for a heading without one
 * @param style everything about it but its number, which its siblings share
 * @param level that of its heading, or 0
 * @param rest what follows the label on its line
 * @param outOfTurn whether its number cannot be a rule's, as no rule above is numbered
 */
record Mark(
        int index,
        Line line,
        List<Label> labels,
        Kind kind,
        String style,
        int level,
        int indent,
        Line rest,
        boolean outOfTurn) {
    Mark(int index, Line line, List<Label> labels, Kind kind, String style, int level, int indent, Line rest) {
        this(index, line, labels, kind, style, level, indent, rest, false);
    }

    /** How surely something is labelled, from the least sure. */
    enum Kind {
        /** A label that is only typed, such as {@code 1.} It may number a rule or a step. */
        TYPED,
        /** A label in a comment, or a section's number that nobody typed. */
        ASIDE,
        /** An item of a list that the format numbers. */
        ITEM,
        /** A heading, or a label in bold. */
        HEADED,
        /** After a word for an answer: {@code Solution 2}. */
        ANSWER,
        /** After a word for an exercise: {@code Problem 2}. */
        EXERCISE
    }

    boolean isStrong() {
        return kind.compareTo(Kind.HEADED) >= 0;
    }

    /** Whether a rule or a derivation is all that it labels. */
    boolean labelsARule() {
        return !isStrong() && !outOfTurn && TypedLabels.beginsWithARule(rest.text());
    }

    /** Whether it says which exercise it is without the labels above it. */
    boolean standsAlone(Label label) {
        return !label.isPlain() || (kind.compareTo(Kind.ANSWER) >= 0 && label.numbering() == Label.Numbering.DIGITS);
    }

    Mark as(Kind otherKind, String otherStyle, int otherLevel, int otherIndent) {
        return new Mark(index, line, labels, otherKind, otherStyle, otherLevel, otherIndent, rest);
    }

    Mark asOutOfTurn() {
        return new Mark(index, line, labels, kind, style, level, indent, rest, true);
    }

    /** A label that follows another on its line may have its siblings under either. */
    boolean isInLineWith(Mark later) {
        return later.indent >= indent - 2
                && later.indent <= Math.max(indent, line.span().from()) + 2;
    }
}
