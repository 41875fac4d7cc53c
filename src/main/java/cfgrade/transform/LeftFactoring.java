package cfgrade.transform;

import cfgrade.form.Form;
import cfgrade.form.Violation;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.List;

/** Pulls common beginnings out of a variable's bodies. */
public final class LeftFactoring {
    private LeftFactoring() {}

    public static void apply(Working working) {
        List<Violation> left = Form.LEFT_FACTORED.violations(working.grammar());
        while (!left.isEmpty()) {
            factor(working, left.get(0).rule().head(), left.get(0).culprit());
            left = Form.LEFT_FACTORED.violations(working.grammar());
        }
    }

    private static void factor(Working working, Symbol head, Symbol first) {
        Grammar grammar = working.grammar();
        List<Word> group = grammar.bodiesOf(head).stream()
                .filter(body -> body.startsWith(first))
                .toList();
        Word prefix = group.stream().reduce(LeftFactoring::commonPrefix).orElseThrow();
        Symbol helper = working.primed(head);
        List<Rule> rules = new ArrayList<>(grammar.rules());
        rules.replaceAll(rule ->
                rule.head().equals(head) && group.contains(rule.body()) ? new Rule(head, prefix.then(helper)) : rule);
        group.forEach(body -> rules.add(new Rule(helper, body.from(prefix.length()))));
        working.record("Factor " + prefix + " out of the bodies of " + head, List.of(), grammar.withRules(rules));
    }

    private static Word commonPrefix(Word one, Word other) {
        int length = 0;
        while (length < Math.min(one.length(), other.length()) && one.at(length).equals(other.at(length))) {
            length++;
        }
        return one.part(0, length);
    }
}
