package cfgrade.setbuilder;

import cfgrade.grammar.Symbol;
import java.util.List;
import java.util.Optional;

/** A piece of the pattern to the left of the colon. */
sealed interface Item {
    /** One letter out of these. */
    record Letter(List<Symbol> choices) implements Item {}

    record Variable(char name, boolean reversed) implements Item {}

    record Sequence(List<Item> items) implements Item {}

    record Choice(List<Item> items) implements Item {}

    record Power(Item base, Term exponent) implements Item {}

    /** The base any number of times, or as often as a lone variable says. */
    record Star(Item base, Optional<Character> counter) implements Item {}
}
