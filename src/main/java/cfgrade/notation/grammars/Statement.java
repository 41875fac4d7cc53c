package cfgrade.notation.grammars;

import cfgrade.text.Line;
import java.util.List;

/** What a line of a grammar answer, or a part of one, turned out to be. */
sealed interface Statement {
    /** How sure it is that a rule is meant as part of a grammar. */
    enum Standing {
        RULE,
        /** It stands inside a sentence, or has an unusual arrow. */
        MENTION,
        /** It stands in a cell of a table, which may be a parser's. */
        QUOTED,
        /** The sentence is about removing it. */
        REMOVED
    }

    /** What stands between rules, from the weakest sign of a new grammar to the strongest. */
    enum Gap {
        NONE,
        BLANK,
        PROSE,
        STEP,
        OTHER_ANSWER,
        FINAL
    }

    /** A head and its right side, which has a piece for each continuation line. */
    record Rules(Line head, List<Line> rightSide, Standing standing) implements Statement {}

    /** A comment has no line, and its words are all that is kept of it. */
    record Break(Gap gap, Line line, String words) implements Statement {
        Break(Gap gap, Line line) {
            this(gap, line, line.text());
        }
    }

    /** Words that were cut from the end of a rule. */
    record Tail(Line words) implements Statement {}

    /** Says that something in brackets was left out of this line. */
    record Remarked(Line line) implements Statement {}

    record Start(Line name) implements Statement {}

    /** Says that the language is empty. */
    record NoRules(Line line) implements Statement {}

    /** Looks like a rule but cannot be read. */
    record Broken(Line where, String reason) implements Statement {}
}
