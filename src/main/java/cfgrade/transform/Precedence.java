package cfgrade.transform;

import cfgrade.base.Prose;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Operators in levels, the loosest first. */
public record Precedence(List<Level> levels) {
    /** Operators that bind equally, and whether a chain of them groups from the left. */
    public record Level(boolean left, List<Symbol> operators) {}

    public boolean isOperator(Symbol symbol) {
        return levels.stream().anyMatch(level -> level.operators().contains(symbol));
    }

    /** Replaces the rules E → E op E, E → op E and E → E op by one variable a level. Ambiguity that has another cause stays. */
    public Working layer(Grammar original) {
        Working working = new Working(original);
        Grammar grammar = withOperatorsInPlace(original);
        List<Rule> rules = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Symbol head : grammar.heads()) {
            Set<Word> others = new LinkedHashSet<>(grammar.bodiesOf(head));
            Symbol current = head;
            for (Level level : levels) {
                List<Symbol> here = new ArrayList<>(level.operators());
                here.removeIf(operator -> !others.remove(Word.of(head, operator, head)));
                // An operator that is binary too, as minus is, is unary in the next level that lists it.
                List<Word> unary = level.operators().stream()
                        .filter(operator -> !here.contains(operator))
                        .flatMap(operator -> Stream.of(Word.of(operator, head), Word.of(head, operator)))
                        .filter(others::contains)
                        .toList();
                unary.forEach(others::remove);
                if (!here.isEmpty() || !unary.isEmpty()) {
                    Symbol tighter = working.numbered(head.name().matches("[A-Z]") ? head.name() : "E");
                    for (Symbol operator : here) {
                        rules.add(new Rule(
                                current,
                                level.left()
                                        ? Word.of(current, operator, tighter)
                                        : Word.of(tighter, operator, current)));
                    }
                    for (Word body : unary) {
                        rules.add(new Rule(current, body.rewrite(body.startsWith(head) ? 0 : 1, Word.of(current))));
                    }
                    rules.add(new Rule(current, Word.of(tighter)));
                    notes.add(
                            here.isEmpty()
                                    ? current + " applies " + Prose.set(level.operators())
                                    : current + " joins by " + Prose.set(here) + " from the "
                                            + (level.left() ? "left" : "right"));
                    current = tighter;
                }
            }
            for (Word body : others) {
                rules.add(new Rule(current, body));
            }
        }
        working.record(
                "Give each level of precedence its own variable", notes, Analysis.reduced(grammar.withRules(rules)));
        return working;
    }

    /** Turns E → E O E with O → + | * into E → E + E | E * E. */
    private Grammar withOperatorsInPlace(Grammar grammar) {
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : grammar.rules()) {
            List<Word> middles =
                    rule.body().length() == 3 ? grammar.bodiesOf(rule.body().at(1)) : List.of();
            if (middles.stream().anyMatch(middle -> middle.length() == 1 && isOperator(middle.at(0)))) {
                middles.forEach(
                        middle -> rules.add(new Rule(rule.head(), rule.body().rewrite(1, middle))));
            } else {
                rules.add(rule);
            }
        }
        return grammar.withRules(rules);
    }
}
