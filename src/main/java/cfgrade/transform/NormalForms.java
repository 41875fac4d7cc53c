package cfgrade.transform;

import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Chomsky and Greibach normal form. */
public final class NormalForms {
    private NormalForms() {}

    public static void chomsky(Working working, boolean keepEmptyWord) {
        Simplification.simplify(working, keepEmptyWord);
        replaceTerminals(working, 0, "Give each terminal in a longer body a variable of its own");
        LongBodies.cut(working, body -> body.length() > 2, "Cut the long bodies into pairs");
    }

    public static void greibach(Working working, boolean keepEmptyWord) {
        boolean hasEmptyWord =
                Analysis.nullable(working.grammar()).contains(working.grammar().start());
        Simplification.simplify(working, false);
        LeftRecursion.removeFromSimplified(working, true);
        Grammar reduced = Analysis.reduced(working.grammar());
        if (!reduced.equals(working.grammar())) {
            working.record("Remove the variables that are no longer used", List.of(), reduced);
        }
        replaceTerminals(working, 1, "Give each terminal after the first symbol a variable of its own");
        if (keepEmptyWord && hasEmptyWord) {
            Simplification.freshStart(working);
            Simplification.keepEmptyWord(working);
        }
    }

    private static void replaceTerminals(Working working, int from, String title) {
        Map<Symbol, Symbol> helpers = new LinkedHashMap<>();
        UnaryOperator<Symbol> replace = symbol -> symbol.isVariable()
                ? symbol
                : helpers.computeIfAbsent(
                        symbol,
                        terminal -> terminal.name().matches("[a-z0-9]")
                                ? working.fresh("T_" + terminal)
                                : working.numbered("T"));
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : working.grammar().rules()) {
            Word body = rule.body();
            rules.add(
                    body.length() < 2
                            ? rule
                            : new Rule(
                                    rule.head(),
                                    body.part(0, from).then(body.from(from).map(replace))));
        }
        helpers.forEach((terminal, helper) -> rules.add(new Rule(helper, Word.of(terminal))));
        working.record(title, List.of(), working.grammar().withRules(rules));
    }
}
