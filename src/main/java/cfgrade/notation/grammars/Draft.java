package cfgrade.notation.grammars;

import cfgrade.grammar.Rule;
import cfgrade.notation.symbols.Splitter.Run;
import cfgrade.text.Line;
import java.util.List;

/**
 * One alternative as written, before it is settled how its runs split.
 *
 * @param rule the likeliest reading
 */
record Draft(Rule rule, Line body, List<Run> runs) {}
