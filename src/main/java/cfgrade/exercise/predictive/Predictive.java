package cfgrade.exercise.predictive;

import cfgrade.base.Prose;
import cfgrade.feedback.Finding;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.predictive.ParseTableReader;
import cfgrade.parse.FirstFollow;
import cfgrade.parse.Lookahead;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the exercises on LL(1) parsing share. */
final class Predictive {
    private static final int MOST_FAULTS_SHOWN = 8;

    private Predictive() {}

    static String whyFollows(Lookahead reasons, Symbol variable, Symbol next) {
        boolean isEnd = next.equals(FirstFollow.END);
        return reasons.follow(variable, next)
                .map(forms -> !forms.contains("⇒")
                        ? Prose.code(variable) + " is the start variable"
                        : forms + (isEnd ? ", which ends in " + Prose.code(variable) : ""))
                .orElse("a rule that the start does not reach puts it there");
    }

    /** Why a parser takes the rule on this next symbol. */
    static String whyTaken(Grammar grammar, Rule rule, Symbol next) {
        Lookahead reasons = new Lookahead(grammar);
        if (new FirstFollow(grammar).first(rule.body()).contains(next)) {
            return rule.body().startsWith(next)
                    ? "its body begins with " + Prose.code(next)
                    : reasons.first(rule.body(), next);
        }
        return (rule.isEpsilon() ? "" : "its body can vanish, and ") + Prose.code(next) + " is in FOLLOW(" + rule.head()
                + "), as " + whyFollows(reasons, rule.head(), next);
    }

    static List<Finding> firstOf(List<Finding> faults) {
        return faults.size() <= MOST_FAULTS_SHOWN
                ? faults
                : Stream.concat(
                                faults.stream().limit(MOST_FAULTS_SHOWN),
                                Stream.of(Finding.note("Those are the first of " + faults.size() + " faults.")))
                        .toList();
    }

    /** The rules in each cell that has any. */
    static Map<ParseTableReader.Cell, List<Rule>> table(Grammar grammar) {
        FirstFollow sets = new FirstFollow(grammar);
        Map<ParseTableReader.Cell, List<Rule>> table = new LinkedHashMap<>();
        for (Rule rule : grammar.rules()) {
            sets.predict(rule)
                    .forEach(next -> table.computeIfAbsent(
                                    new ParseTableReader.Cell(rule.head(), next), unseen -> new ArrayList<>())
                            .add(rule));
        }
        return table;
    }

    /** As the readers read it back. */
    static String spelled(Set<Symbol> members) {
        return Prose.set(members.stream()
                .map(member -> member.name().matches("[,{}]") ? "'" + member + "'" : member)
                .toList());
    }
}
