package cfgrade.notation.grammars;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.symbols.Splitter.Run;
import cfgrade.text.Line;
import java.util.Collection;
import java.util.List;

/**
 * One alternative as written, before it is settled whether it counts and how its runs split.
 *
 * @param rule the likeliest reading
 * @param notes the choices made in reading it, to be told if it counts
 */
record Draft(Rule rule, Line body, List<Run> runs, Standing standing, Collection<String> notes) {
    Symbol head() {
        return rule.head();
    }

    Draft withBody(Word other) {
        return new Draft(new Rule(head(), other), body, List.of(new Run(body.text(), List.of(other))), standing, notes);
    }
}
