package cfgrade.notation.grammars;

import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a line of a grammar answer, or a part of one, looks like. */
sealed interface Statement {
    /** How a rule stands among the words around it. */
    enum Standing {
        /** On its own, or after a label. */
        ALONE,
        /** With a remark that is set off from it. */
        REMARKED,
        /** At the front of a line that runs on as a sentence. */
        LEADING,
        /** In a sentence, a comment, a bracket or a table, or with an unusual arrow. */
        ASIDE;

        boolean isOwn() {
            return this == ALONE || this == REMARKED;
        }
    }

    /**
     * A head and its right side, which has a piece for each continuation line.
     *
     * @param text all of that as written, with its arrow
     */
    record Rules(Line head, List<Line> rightSide, List<Line> text, Standing standing) implements Statement {
        Rules(Line whole, Line head, Line rightSide, Standing standing) {
            this(head, new ArrayList<>(List.of(rightSide)), new ArrayList<>(List.of(whole)), standing);
        }

        Rules as(Standing other) {
            return new Rules(head, rightSide, text, other);
        }
    }

    /** A blank line, or text that is no rule. */
    record Break(Line line, boolean isComment) implements Statement {
        Break(Line line) {
            this(line, false);
        }
    }

    /** A part of the grammar's tuple, such as {@code V = {S, A}}, and the start variable if it names that. */
    record Declaration(Line line, Optional<Line> start) implements Statement {}

    /** Text that bears on the rules in a way that is not sure. */
    record Guess(Line line) implements Statement {}

    /** Says that the language is empty. */
    record NoRules(Line line) implements Statement {}

    /** Looks like a rule but cannot be read. */
    record Broken(Line where, String reason) implements Statement {}
}
