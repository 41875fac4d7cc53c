package cfgrade.diagnosis;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import java.util.Optional;

/** One rule removed, added or changed, after which the languages agree. */
public record Repair(Optional<Rule> removed, Optional<Rule> added) {
    public Grammar applyTo(Grammar grammar) {
        return removed.map(grammar::without).orElse(grammar).plus(added.stream().toList());
    }
}
