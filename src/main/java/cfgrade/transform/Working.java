package cfgrade.transform;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A grammar on its way through a construction, with the steps that led to it. */
public final class Working {
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Grammar original;
    private Grammar grammar;

    /** What was done, the sets and choices that it rests on, and the result. */
    public record Step(String title, List<String> notes, Grammar result) {}

    public Working(Grammar grammar) {
        this.original = grammar;
        this.grammar = grammar;
        grammar.variables().forEach(this::reserve);
        grammar.terminals().forEach(this::reserve);
    }

    public Grammar original() {
        return original;
    }

    public Grammar grammar() {
        return grammar;
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    void record(String title, List<String> notes, Grammar result) {
        steps.add(new Step(title, notes, result));
        grammar = result;
    }

    /** A new variable: this name if it is free, and otherwise a numbered X. */
    Symbol fresh(String wish) {
        Symbol symbol = Symbol.variable(wish);
        return reserve(symbol) ? symbol : numbered("X");
    }

    Symbol numbered(String letter) {
        for (int number = 1; ; number++) {
            Symbol symbol = Symbol.variable(letter + "_" + number);
            if (reserve(symbol)) {
                return symbol;
            }
        }
    }

    /** A new variable named after another, as A' is after A. */
    Symbol primed(Symbol variable) {
        Symbol symbol = Symbol.variable(variable.name() + "'");
        return !variable.name().matches(".*[>\\]]") && reserve(symbol) ? symbol : numbered("Z");
    }

    /** X_1 and X1 are read as one name, so they are reserved as one. */
    private boolean reserve(Symbol symbol) {
        return taken.add(symbol.name().replaceAll("[_{}<>]", ""));
    }
}
