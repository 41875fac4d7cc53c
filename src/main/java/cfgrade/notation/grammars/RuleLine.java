package cfgrade.notation.grammars;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.text.Line;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A variable and the bodies that one statement gives it. A reading takes all of a line or none.
 *
 * @param drafts its own, and then those of the groups that it has in EBNF
 * @param notes the choices made in reading it, to be told if it counts
 * @param order its place among the answer's others
 */
record RuleLine(
        Symbol head, List<Draft> drafts, List<Line> text, Standing standing, Collection<String> notes, int order) {
    static Set<Rule> rules(Collection<RuleLine> lines) {
        Set<Rule> rules = new LinkedHashSet<>();
        lines.forEach(own -> own.drafts.forEach(draft -> rules.add(draft.rule())));
        return rules;
    }

    static Set<Symbol> heads(Collection<RuleLine> lines) {
        Set<Symbol> heads = new LinkedHashSet<>();
        for (RuleLine own : lines) {
            heads.add(own.head);
            own.drafts.forEach(draft -> heads.add(draft.rule().head()));
        }
        return heads;
    }

    List<Rule> rules() {
        return drafts.stream().map(Draft::rule).toList();
    }

    int line() {
        return text.get(0).number();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleLine own && order == own.order;
    }

    @Override
    public int hashCode() {
        return order;
    }
}
