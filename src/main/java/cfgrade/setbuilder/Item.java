package cfgrade.setbuilder;

import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Symbol;
import java.util.List;
import java.util.Optional;

/** A piece of the pattern to the left of the colon. */
sealed interface Item {
    /** One letter out of these. */
    record Letter(List<Symbol> choices) implements Item {
        String inBraces() {
            return choices.stream()
                    .map(letter -> letter.name().matches("[a-tx-z\\d#]") ? letter.name() : "\"" + letter + "\"")
                    .collect(joining(", ", "{", "}"));
        }
    }

    record Variable(char name, boolean reversed) implements Item {}

    record Sequence(List<Item> items) implements Item {}

    record Choice(List<Item> items) implements Item {}

    record Power(Item base, Term exponent) implements Item {}

    /** The base any number of times, or as often as a lone variable says. */
    record Star(Item base, Optional<Character> counter) implements Item {}

    static String spelling(Item item) {
        if (item instanceof Letter letter) {
            String set = letter.inBraces();
            return letter.choices().size() == 1 ? set.substring(1, set.length() - 1) : set;
        }
        if (item instanceof Variable variable) {
            return variable.name() + (variable.reversed() ? "^R" : "");
        }
        if (item instanceof Sequence sequence) {
            return sequence.items().isEmpty()
                    ? "ε"
                    : sequence.items().stream().map(Item::spelling).collect(joining(" "));
        }
        if (item instanceof Choice choice) {
            return choice.items().isEmpty()
                    ? "∅"
                    : choice.items().stream().map(Item::spelling).collect(joining(" ∪ ", "(", ")"));
        }
        if (item instanceof Star star) {
            return base(star.base()) + star.counter().map(name -> "^" + name).orElse("*");
        }
        Power power = (Power) item;
        return base(power.base()) + "^"
                + (power.exponent().text().length() == 1
                        ? power.exponent().text()
                        : "(" + power.exponent().text() + ")");
    }

    private static String base(Item item) {
        return item instanceof Letter || item instanceof Choice ? spelling(item) : "(" + spelling(item) + ")";
    }
}
