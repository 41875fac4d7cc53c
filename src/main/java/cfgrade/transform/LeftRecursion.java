package cfgrade.transform;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Budget;
import cfgrade.form.Form;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.LeftCorners;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Removes left recursion by ordering the variables and substituting, or by left corners where that explodes. */
public final class LeftRecursion {
    private static final int MOST_RULES = 300;

    private final Working working;
    private final boolean endWithEpsilon;
    private final List<Working.Step> steps = new ArrayList<>();
    private final Map<Symbol, List<Word>> bodies = new LinkedHashMap<>();

    private LeftRecursion(Working working, boolean endWithEpsilon) {
        this.working = working;
        this.endWithEpsilon = endWithEpsilon;
        working.grammar()
                .heads()
                .forEach(head -> bodies.put(head, working.grammar().bodiesOf(head)));
    }

    public static void remove(Working working) {
        if (Form.NO_LEFT_RECURSION.holds(working.grammar()) || new LeftRecursion(working, true).attempt(false)) {
            return;
        }
        // Nullable symbols or cycles hide the recursion from the substitutions.
        Simplification.simplify(working, true);
        removeFromSimplified(working, false);
    }

    /** For a grammar without useless symbols and unit rules, and with ε only at a start on no right side. */
    static void removeFromSimplified(Working working, boolean terminalsFirst) {
        if (!new LeftRecursion(working, false).attempt(terminalsFirst)) {
            new LeftCornerTransform(working).apply();
        }
    }

    /** Records the steps only if they succeed. */
    private boolean attempt(boolean terminalsFirst) {
        try {
            orderAndSubstitute();
            if (!Form.NO_LEFT_RECURSION.holds(grammar())) {
                return false;
            }
            if (terminalsFirst) {
                List.copyOf(bodies.keySet()).forEach(this::bringTerminalsFirst);
                step("Substitute for each leading variable, until every body begins with a terminal");
            }
        } catch (Budget.Exhausted e) {
            return false;
        }
        steps.forEach(step -> working.record(step.title(), step.notes(), step.result()));
        return true;
    }

    private void orderAndSubstitute() {
        List<Symbol> order = List.copyOf(bodies.keySet());
        LeftCorners corners = new LeftCorners(working.grammar());
        step("Order the variables: " + order.stream().map(Symbol::name).collect(joining(" < ")));
        for (Symbol head : order) {
            for (Symbol earlier : order.subList(0, order.indexOf(head))) {
                if (corners.of(earlier).contains(head) && substitute(head, earlier)) {
                    step("Substitute for " + earlier + " at the front of the bodies of " + head);
                }
            }
            removeDirect(head);
        }
    }

    private void removeDirect(Symbol head) {
        List<Word> all = bodiesOf(head);
        List<Word> tails = all.stream()
                .filter(body -> body.startsWith(head))
                .map(body -> body.from(1))
                .toList();
        if (tails.isEmpty()) {
            return;
        }
        Symbol helper = working.primed(head);
        List<Word> repeated =
                continued(tails.stream().filter(tail -> !tail.isEmpty()).toList(), helper);
        if (endWithEpsilon) {
            repeated.add(Word.EMPTY);
        }
        set(head, continued(all.stream().filter(body -> !body.startsWith(head)).toList(), helper));
        set(helper, repeated);
        step("Remove the direct left recursion of " + head + " with " + helper);
    }

    private List<Word> continued(List<Word> beginnings, Symbol helper) {
        List<Word> result = new ArrayList<>(endWithEpsilon ? List.of() : beginnings);
        beginnings.forEach(beginning -> result.add(beginning.then(helper)));
        return result;
    }

    private void bringTerminalsFirst(Symbol head) {
        for (Word body : bodiesOf(head)) {
            if (!body.isEmpty() && body.at(0).isVariable()) {
                bringTerminalsFirst(body.at(0));
                substitute(head, body.at(0));
            }
        }
    }

    private boolean substitute(Symbol head, Symbol first) {
        List<Word> before = bodiesOf(head);
        set(
                head,
                before.stream()
                        .flatMap(body -> body.startsWith(first)
                                ? bodiesOf(first).stream().map(front -> body.rewrite(0, front))
                                : Stream.of(body))
                        .toList());
        return !before.equals(bodiesOf(head));
    }

    private List<Word> bodiesOf(Symbol head) {
        return bodies.getOrDefault(head, List.of());
    }

    private void set(Symbol head, List<Word> updated) {
        bodies.put(head, List.copyOf(new LinkedHashSet<>(updated)));
        if (bodies.values().stream().mapToInt(List::size).sum()
                > MOST_RULES + working.grammar().rules().size()) {
            throw new Budget.Exhausted();
        }
    }

    private Grammar grammar() {
        List<Rule> rules = new ArrayList<>();
        bodies.forEach((head, list) -> list.forEach(body -> rules.add(new Rule(head, body))));
        return working.grammar().withRules(rules);
    }

    private void step(String title) {
        steps.add(new Working.Step(title, List.of(), grammar()));
    }
}
