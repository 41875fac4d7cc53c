package cfgrade.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which variables can come first in what a variable derives, also from behind nullable symbols. */
public final class LeftCorners {
    private final Grammar grammar;
    private final Set<Symbol> nullable;
    private final Map<Symbol, Set<Symbol>> closures = new HashMap<>();

    public LeftCorners(Grammar grammar) {
        this.grammar = grammar;
        this.nullable = Analysis.nullable(grammar);
    }

    /** The variables B with A ⇒* Bα, starting with A itself. */
    public Set<Symbol> of(Symbol variable) {
        return closures.computeIfAbsent(variable, from -> Closure.reach(List.of(from), this::next));
    }

    /** The first variable of the body through which the head comes first again. */
    public Optional<Symbol> leadingBack(Rule rule) {
        for (Symbol corner : leading(rule)) {
            if (of(corner).contains(rule.head())) {
                return Optional.of(corner);
            }
        }
        return Optional.empty();
    }

    private List<Symbol> next(Symbol head) {
        List<Symbol> next = new ArrayList<>();
        grammar.rulesOf(head).forEach(rule -> next.addAll(leading(rule)));
        return next;
    }

    private List<Symbol> leading(Rule rule) {
        List<Symbol> leading = new ArrayList<>();
        for (Symbol symbol : rule.body().symbols()) {
            if (symbol.isVariable()) {
                leading.add(symbol);
            }
            if (!nullable.contains(symbol)) {
                break;
            }
        }
        return leading;
    }
}
