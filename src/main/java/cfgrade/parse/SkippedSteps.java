package cfgrade.parse;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A derivation with the steps written out that it makes several at a time.
 *
 * @param origins for each form, the index of the written form that it is or leads to
 * @param isCertain whether there was only one way to fill each gap
 */
public record SkippedSteps(Derivation derivation, List<Integer> origins, boolean isCertain) {
    private static final int LONGEST_FORM = 60;
    private static final int MOST_GAPS = 40;
    private static final Symbol TOP = Symbol.variable("");

    /** A gap that no steps can fill is left as it is. */
    public static SkippedSteps fill(Derivation written, Grammar grammar) {
        List<Word> forms = new ArrayList<>(written.forms().subList(0, 1));
        List<Integer> origins = new ArrayList<>(List.of(0));
        boolean isCertain = true;
        int gaps = 0;
        for (int i = 1; i < written.forms().size(); i++) {
            Word before = written.forms().get(i - 1);
            Word after = written.forms().get(i);
            boolean isGap = Derivation.steps(grammar, before, after, Order.ANY).isEmpty()
                    && Math.max(before.length(), after.length()) <= LONGEST_FORM
                    && ++gaps <= MOST_GAPS;
            List<Tree> ways = isGap ? ways(grammar, before, after) : List.of();
            isCertain &= ways.size() < 2;
            forms.addAll(ways.isEmpty() ? List.of(after) : steps(ways.get(0)));
            origins.addAll(Collections.nCopies(forms.size() - origins.size(), i));
        }
        return new SkippedSteps(new Derivation(forms), origins, isCertain);
    }

    /** Parses the later form from the earlier, with a terminal standing in for each variable that is left. */
    private static List<Tree> ways(Grammar grammar, Word before, Word after) {
        List<Rule> more = new ArrayList<>(List.of(new Rule(TOP, before)));
        grammar.variables().forEach(variable -> more.add(new Rule(variable, Word.of(standIn(variable)))));
        return new Earley(grammar.plus(more).withStart(TOP))
                .twoTrees(after.map(symbol -> symbol.isVariable() ? standIn(symbol) : symbol));
    }

    private static List<Word> steps(Tree top) {
        List<Tree> frontier = new ArrayList<>(top.children());
        List<Word> forms = new ArrayList<>();
        for (int at = 0; at < frontier.size(); ) {
            Tree node = frontier.get(at);
            if (node.symbol().isTerminal() || node.rule().body().contains(standIn(node.symbol()))) {
                at++;
            } else {
                frontier.addAll(at, frontier.remove(at).children());
                forms.add(new Word(frontier.stream().map(Tree::symbol).toList()));
            }
        }
        return forms;
    }

    private static Symbol standIn(Symbol variable) {
        return Symbol.terminal("\0" + variable.name());
    }
}
