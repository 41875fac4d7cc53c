package cfgrade.parse;

import cfgrade.base.Budget;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Decides which strings of variables and terminals a variable derives. */
public final class Forms {
    private static final long STEPS = 2_000_000;

    /** The grammar in which each variable may also stay as it is. */
    private final Grammar stopping;

    private final Map<Symbol, Earley> parsers = new HashMap<>();

    public Forms(Grammar grammar) {
        stopping = grammar.plus(grammar.variables().stream()
                .map(variable -> new Rule(variable, Word.of(frozen(variable))))
                .toList());
    }

    /** False as well where it takes too long to tell. */
    public boolean derives(Symbol variable, Word form) {
        Earley parser = parsers.computeIfAbsent(variable, start -> new Earley(stopping.withStart(start)));
        return Budget.attempt(() -> Optional.of(parser.accepts(form.map(Forms::frozen), new Budget(STEPS))))
                .orElse(false);
    }

    private static Symbol frozen(Symbol symbol) {
        return symbol.isVariable() ? Symbol.terminal(" " + symbol.name()) : symbol;
    }
}
