package cfgrade.exercise.judging;

import cfgrade.base.Prose;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.derivations.WrittenDerivation;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.trees.WrittenTree;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import cfgrade.text.LineNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Checks derivations and parse trees, which several exercise types take as evidence that a word is derived. */
public final class Evidence {
    private static final int MOST_STEPS_COUNTED = 200;

    private Evidence() {}

    /** Correct if the derivation is complete and right, and if a word is given, ends in it. */
    public static Judgement derivation(WrittenDerivation written, Grammar grammar, Order order, Optional<Tree> goal) {
        return stepByStep(written, grammar, order, goal)
                .withEffort(() -> effort(written.derivation(), grammar, order, goal));
    }

    /** A step counts if it is right and on the way to the word, whatever went before it. */
    private static Effort effort(Derivation derivation, Grammar grammar, Order order, Optional<Tree> goal) {
        List<Word> forms = derivation.forms();
        int steps = forms.size() - 1;
        int right = (int) IntStream.range(0, Math.min(steps, MOST_STEPS_COUNTED))
                .filter(i -> !Derivation.steps(grammar, forms.get(i), forms.get(i + 1), order)
                        .isEmpty())
                .mapToObj(i -> forms.get(i + 1))
                .distinct()
                .filter(form ->
                        goal.isEmpty() || Derivation.leadsTo(form, goal.get().word(), grammar))
                .count();
        int job = Math.max(
                right + 1, Math.max(steps, goal.map(tree -> tree.rules().size()).orElse(0)));
        return Effort.left(job - right, job, "step");
    }

    private static Judgement stepByStep(WrittenDerivation written, Grammar grammar, Order order, Optional<Tree> goal) {
        Derivation derivation = written.derivation();
        List<Word> forms = derivation.forms();
        double steps =
                Math.max(forms.size() - 1, goal.map(tree -> tree.rules().size()).orElse(1));
        OptionalInt bad = derivation.firstBadForm(grammar, order);
        if (bad.isPresent()) {
            int index = bad.getAsInt();
            return Judgement.incorrect(
                    (index - 1) / steps,
                    Wording.badStep(grammar, derivation, index, order)
                            .at(written.spans().get(index)));
        }
        Optional<Word> word = goal.map(Tree::word);
        if (word.isPresent() && !Derivation.leadsTo(derivation.last(), word.get(), grammar)) {
            int index = IntStream.range(0, forms.size())
                    .filter(i -> !Derivation.leadsTo(forms.get(i), word.get(), grammar))
                    .findFirst()
                    .orElseThrow();
            String sentence = "The derivation ends in " + Prose.code(derivation.last()) + ", not in "
                    + Wording.quoted(word.get()) + ". It goes astray at step " + index + ": "
                    + Prose.code(forms.get(index)) + " can no longer become that word.";
            return Judgement.incorrect(
                    (index - 1) / steps,
                    Finding.slip("Derives another word", sentence)
                            .at(written.spans().get(index)));
        }
        if (!derivation.last().isAllTerminals()) {
            return Judgement.incorrect(
                    (forms.size() - 1) / Math.max(steps, forms.size()),
                    Finding.fault(
                                    "The derivation stops early",
                                    "The derivation stops at " + Prose.code(derivation.last())
                                            + ", which still has a variable.")
                            .at(written.spans().get(forms.size() - 1)));
        }
        return Judgement.correct(Finding.passed(
                "Each step follows from the one before, and they end in " + Wording.quoted(derivation.last()) + "."));
    }

    /** Correct if the tree is complete and right, and if a word is given, yields it. */
    public static Judgement tree(WrittenTree root, Grammar grammar, Optional<Tree> goal) {
        Optional<Word> word = goal.map(Tree::word);
        List<WrittenTree> inner = root.nodes().stream()
                .filter(node -> node.symbol().isVariable() || node.expanded())
                .toList();
        List<Finding> faults = new ArrayList<>();
        inner.forEach(node -> faultOf(node, grammar).ifPresent(fault -> faults.add(fault.at(node.span()))));
        double share = 1 - (double) faults.size() / inner.size();
        if (!root.symbol().equals(grammar.start())) {
            share /= 2;
            faults.add(
                    0,
                    Finding.fault(
                                    "The root is not the start variable",
                                    "The root must be the start variable " + Prose.code(grammar.start()) + ".")
                            .at(root.span()));
        }
        Word leaves = root.tree().word();
        if (word.isPresent() && !word.get().equals(leaves)) {
            share *= 0.5
                    * Math.min(leaves.length(), word.get().length())
                    / Math.max(leaves.length(), word.get().length());
            faults.add(Finding.fault(
                            "The tree is of another word",
                            "The leaves spell " + Wording.quoted(leaves) + ", not " + Wording.quoted(word.get()) + ".")
                    .at(root.span()));
        }
        if (!faults.isEmpty()) {
            return Judgement.incorrect(share, faults).withEffort(() -> effort(inner, grammar, goal));
        }
        Judgement right = Judgement.correct(
                Finding.passed("Each node follows a rule, and the leaves spell " + Wording.quoted(leaves) + ".")
                        .showing(List.of(root.tree())));
        return inner.stream()
                .filter(node -> !node.expanded())
                .findFirst()
                .map(node -> right.inDoubt("Nothing is written under " + Prose.code(node.symbol()) + " on "
                        + LineNumbers.name(node.span().line()) + ". The tree is right if that means ε."))
                .orElse(right);
    }

    /** A node counts if it follows a rule, as often as the word needs that rule. */
    private static Effort effort(List<WrittenTree> inner, Grammar grammar, Optional<Tree> goal) {
        List<Rule> used = inner.stream().map(WrittenTree::rule).toList();
        List<Rule> needed = new ArrayList<>(goal.map(Tree::rules).orElse(used));
        int job = Math.max(used.size(), needed.size());
        int right = (int) used.stream()
                .filter(rule -> grammar.rules().contains(rule) && needed.remove(rule))
                .count();
        return Effort.left(Math.max(1, job - right), job, "node");
    }

    private static Optional<Finding> faultOf(WrittenTree node, Grammar grammar) {
        String symbol = Prose.code(node.symbol());
        if (grammar.rules().contains(node.rule())) {
            return Optional.empty();
        }
        if (!node.expanded()) {
            return Optional.of(Finding.fault(
                    "A variable is left as a leaf", "The variable " + symbol + " is a leaf; it needs children."));
        }
        List<Word> bodies = grammar.bodiesOf(node.symbol());
        return Optional.of(Finding.slip(
                "A node follows no rule",
                "This node uses " + Prose.code(node.rule()) + ", which is not a rule. "
                        + (bodies.isEmpty()
                                ? symbol + " has no rules."
                                : "The children of " + symbol + " can be " + Prose.list(bodies, "or") + ".")));
    }

    /** The last of several attempts counts, unless an earlier one is judged differently. */
    public static <T> Reading<T> lastOf(Reading<List<T>> reading, String what) {
        List<T> all = reading.value();
        List<Reading.Rival<T>> rivals =
                new ArrayList<>(reading.map(each -> each.get(each.size() - 1)).rivals());
        for (T earlier : all.subList(0, Math.min(16, all.size() - 1))) {
            rivals.add(new Reading.Rival<>(
                    new Reading<>(earlier, List.of()),
                    Reading.Weight.UNDECIDABLE,
                    "There are several " + what + ", and not all are right."));
        }
        return new Reading<>(all.get(all.size() - 1), reading.notes(), rivals, reading.footprint());
    }

    public static List<String> lines(Derivation derivation) {
        List<String> lines = new ArrayList<>();
        derivation.forms().forEach(form -> lines.add((lines.isEmpty() ? "" : "=> ") + Printer.spaced(form)));
        return lines;
    }
}
