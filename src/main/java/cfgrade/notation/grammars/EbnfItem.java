package cfgrade.notation.grammars;

import cfgrade.notation.symbols.Splitter.Run;
import cfgrade.text.Line;
import java.util.List;

/** A part of a right side in EBNF. */
sealed interface EbnfItem {
    /** How often a group stands. */
    enum Times {
        ONCE(""),
        AT_MOST_ONCE("?"),
        ANY("*"),
        AT_LEAST_ONCE("+");

        final String sign;

        Times(String sign) {
            this.sign = sign;
        }
    }

    /** Symbols with no operator among them. */
    record Symbols(Run run) implements EbnfItem {}

    /** One of some alternatives, so many times. */
    record Group(List<Sequence> alternatives, Times times) implements EbnfItem {}

    /** One alternative, and its text. */
    record Sequence(List<EbnfItem> items, Line text) {}
}
