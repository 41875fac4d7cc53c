package cfgrade.exercise.parsing;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Evidence;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Tree;
import cfgrade.notation.Reading;
import cfgrade.notation.derivations.DerivationReader;
import cfgrade.notation.trees.TreeReader;
import cfgrade.parse.Derivation;
import cfgrade.parse.Derivations;
import cfgrade.parse.Order;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Give so many different derivations, or parse trees, of one word. */
final class Several extends AboutAGrammar {
    private static final int MOST = 12;

    private final boolean areTrees;
    private final Tree goal;
    private final Order order;
    private final List<Derivation> models;

    /** One derivation or tree of an answer, as it is printed, and the verdict on it. */
    private record Judged(String text, Judgement verdict) {}

    private Several(Keys keys, boolean areTrees) {
        super(keys);
        this.areTrees = areTrees;
        goal = keys.tree(given);
        // A word has as many trees as leftmost derivations.
        order = areTrees ? Order.LEFTMOST : keys.choice("order", Order.ANY);
        int count = keys.count("count", 1);
        if (count < 1 || count > MOST) {
            throw keys.error("count", "`count` must be from 1 to 12.");
        }
        models = Derivations.of(grammar, goal, order, count);
        if (models.size() < count) {
            throw keys.error(
                    "count",
                    "I find only " + Prose.count(models.size(), unit()) + " of " + Wording.quoted(goal.word()) + ".");
        }
    }

    static Several derivations(Keys keys) {
        return new Several(keys, false);
    }

    static Several trees(Keys keys) {
        return new Several(keys, true);
    }

    private String unit() {
        return areTrees ? "parse tree" : order == Order.ANY ? "derivation" : Prose.label(order) + " derivation";
    }

    @Override
    public Question question() {
        String task =
                "Give " + Prose.count(models.size(), "different " + unit()) + " of " + Wording.quoted(goal.word());
        return areTrees
                ? given.ask(task + ".", "[S [S a] b]\n[S a [S b]]")
                : given.ask(task + ", one rewrite a step.", "S => AB => aB => ab\nS => AB => Ab => ab");
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<List<Judged>> reading = areTrees
                ? TreeReader.read(answer, given.vocabulary())
                        .map(all -> all.stream()
                                .map(each -> new Judged(
                                        each.tree().toString(), Evidence.tree(each, grammar, Optional.of(goal))))
                                .toList())
                : DerivationReader.read(answer, grammar, given.vocabulary())
                        .map(all -> all.stream()
                                .map(each -> new Judged(
                                        each.derivation().toString(),
                                        Evidence.derivation(each, grammar, order, Optional.of(goal))))
                                .toList());
        return Verdicts.ofAChain(
                reading,
                all -> judge(all).readAs(() -> all.stream().map(Judged::text).collect(joining("\n"))));
    }

    private Judgement judge(List<Judged> all) {
        int right = (int) all.stream()
                .filter(each -> each.verdict().isCorrect())
                .map(Judged::text)
                .distinct()
                .count();
        List<Finding> faults = new ArrayList<>();
        all.stream()
                .map(Judged::verdict)
                .filter(verdict -> !verdict.isCorrect())
                .forEach(verdict -> faults.addAll(verdict.findings()));
        if (right >= models.size()) {
            Judgement enough = Judgement.correct(
                    Finding.passed("I find " + Prose.count(right, "different " + unit()) + " of the word."));
            return faults.isEmpty()
                    ? enough
                    : enough.inDoubt("Enough are right, but another is not.").plus(faults);
        }
        faults.add(Finding.fault(
                "Too few",
                "The exercise asks for " + models.size() + " that differ, and I find " + right + " that "
                        + (right == 1 ? "is" : "are") + " right."));
        Judgement few = Judgement.incorrect((double) right / models.size(), faults)
                .withEffort(Effort.left(models.size() - right, models.size(), unit()));
        return all.stream().anyMatch(each -> each.verdict().status() == Status.REVIEW)
                ? few.inDoubt("One of them may be right.")
                : few;
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(
                List.of(),
                models.stream()
                        .map(each -> areTrees
                                ? each.trees(grammar, order).iterator().next().toString()
                                : String.join(" ", Evidence.lines(each)))
                        .toList()));
    }
}
