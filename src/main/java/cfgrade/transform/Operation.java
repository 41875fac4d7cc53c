package cfgrade.transform;

import static java.util.Objects.requireNonNull;

import cfgrade.base.Prose;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The operations under which context-free languages are closed. */
public enum Operation {
    UNION,
    CONCAT,
    STAR;

    /** For {@code STAR} there must be one grammar. */
    public Working apply(List<Grammar> grammars) {
        List<Rule> all =
                grammars.stream().flatMap(grammar -> grammar.rules().stream()).toList();
        Working working = new Working(grammars.get(0).withRules(all));
        List<Symbol> starts = new ArrayList<>();
        List<Rule> apart = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Grammar grammar : grammars) {
            Map<Symbol, Symbol> names = new HashMap<>();
            String suffix = "_" + (starts.size() + 1);
            for (Symbol variable : grammar.variables()) {
                names.put(
                        variable, variable.isOneCharacter() ? working.fresh(variable + suffix) : working.numbered("X"));
            }
            grammar.rules().forEach(rule -> apart.add(rule.map(symbol -> names.getOrDefault(symbol, symbol))));
            starts.add(requireNonNull(names.get(grammar.start())));
            notes.add("Grammar " + starts.size() + " starts at " + starts.get(starts.size() - 1));
        }
        working.record(
                "Rename the variables so that no two grammars share one", notes, new Grammar(starts.get(0), apart));
        Symbol start = Symbol.variable("S");
        Symbol top = working.grammar().terminals().contains(Symbol.terminal("S")) ? working.numbered("X") : start;
        List<Word> bodies = switch (this) {
            case UNION -> starts.stream().map(Word::of).toList();
            case CONCAT -> List.of(new Word(starts));
            case STAR -> List.of(Word.of(starts.get(0), top), Word.EMPTY);
        };
        working.record(
                "Add a start variable for the " + Prose.label(this),
                List.of(),
                new Grammar(
                                top,
                                bodies.stream().map(body -> new Rule(top, body)).toList())
                        .plus(apart));
        return working;
    }
}
