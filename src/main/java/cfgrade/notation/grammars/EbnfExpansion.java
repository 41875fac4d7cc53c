package cfgrade.notation.grammars;

import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.grammars.EbnfItem.Group;
import cfgrade.notation.grammars.EbnfItem.Sequence;
import cfgrade.notation.grammars.EbnfItem.Symbols;
import cfgrade.notation.grammars.EbnfItem.Times;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Splitter.Run;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns EBNF into plain rules, with a variable for each group. It is named after the group, as {@code <a*>} is, so that a
 * derivation in the feedback can be followed. The rules add no ambiguity of their own.
 */
final class EbnfExpansion {
    private static final int LONGEST_NAME = 24;

    private final Map<String, Symbol> variables = new HashMap<>();

    /** The head's rules, and then those of its groups. */
    List<Draft> of(Symbol head, List<Sequence> alternatives) {
        List<Draft> drafts = new ArrayList<>();
        Map<Symbol, List<Draft>> groups = new LinkedHashMap<>();
        alternatives.forEach(own -> drafts.add(draft(head, own.text(), runs(own, own.text(), groups))));
        groups.values().forEach(drafts::addAll);
        return drafts;
    }

    private List<Run> runs(Sequence sequence, Line place, Map<Symbol, List<Draft>> groups) {
        List<Run> runs = new ArrayList<>();
        for (EbnfItem item : sequence.items()) {
            runs.add(item instanceof Group group ? expand(group, place, groups) : ((Symbols) item).run());
        }
        return runs;
    }

    private Run expand(Group group, Line place, Map<Symbol, List<Draft>> groups) {
        List<List<Run>> bodies = group.alternatives().stream()
                .map(own -> runs(own, place, groups))
                .toList();
        Symbol variable = variable(bodies, group.times());
        Run itself = new Run(variable.name(), List.of(Word.of(variable)));
        List<Draft> drafts = new ArrayList<>();
        for (List<Run> body : bodies) {
            if (group.times() != Times.ANY) {
                drafts.add(draft(variable, place, body));
            }
            if (group.times() == Times.ANY || group.times() == Times.AT_LEAST_ONCE) {
                List<Run> again = new ArrayList<>(body);
                again.add(itself);
                drafts.add(draft(variable, place, again));
            }
        }
        if (group.times() == Times.ANY || group.times() == Times.AT_MOST_ONCE) {
            drafts.add(draft(variable, place, List.of()));
        }
        groups.putIfAbsent(variable, drafts);
        return itself;
    }

    /** Groups with the same symbols share a variable. */
    private Symbol variable(List<List<Run>> bodies, Times times) {
        String key = bodies.stream()
                .map(body -> body.stream().map(Run::text).collect(joining(" ")))
                .collect(joining("\n", times.sign + "\n", ""));
        return variables.computeIfAbsent(key, unseen -> named(bodies, times));
    }

    private Symbol named(List<List<Run>> bodies, Times times) {
        List<Word> words = bodies.stream().map(Splitter::first).toList();
        String inside = words.stream()
                .map(word -> word.toString(false).replaceAll("[<>|]", ""))
                .collect(joining("/"));
        boolean isOneSymbol = words.size() == 1 && words.get(0).length() == 1 && times != Times.ONCE;
        Symbol spelled = Symbol.variable("<" + (isOneSymbol ? inside : "(" + inside + ")") + times.sign + ">");
        return inside.length() > LONGEST_NAME || variables.containsValue(spelled)
                ? Symbol.variable("<(" + (variables.size() + 1) + "…)" + times.sign + ">")
                : spelled;
    }

    private static Draft draft(Symbol head, Line place, List<Run> runs) {
        return new Draft(new Rule(head, Splitter.first(runs)), place, runs);
    }
}
