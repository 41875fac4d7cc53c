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
import cfgrade.grammar.Word;
import cfgrade.language.Ambiguity;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.derivations.DerivationReader;
import cfgrade.notation.derivations.WrittenDerivation;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.trees.Bracketings;
import cfgrade.notation.trees.TreeReader;
import cfgrade.notation.trees.WrittenTree;
import cfgrade.parse.Derivation;
import cfgrade.parse.Earley;
import cfgrade.parse.Forms;
import cfgrade.parse.Order;
import cfgrade.parse.SkippedSteps;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Show that a grammar is ambiguous, by two derivations or trees of one word that are different trees. */
public final class ShowAmbiguity extends AboutAGrammar {
    private static final Effort ONE_TREE = Effort.because(2, "one tree is shown, and it takes two different ones");

    private static final Pattern CLAIM = Pattern.compile("(?i)\\b(?:is|es|est|è) (not |no |non |un|in)?ambig");

    private final Optional<Tree> goal;
    private final List<Tree> example;

    /** A derivation or a tree as judged alone, and the trees it can stand for, the likeliest first. */
    private record Exhibit(Judgement alone, List<Tree> trees, Span span, Object written) {}

    public ShowAmbiguity(Keys keys) {
        super(keys);
        goal = keys.has("word") ? Optional.of(keys.tree(given)) : Optional.empty();
        Word word = goal.map(Tree::word)
                .or(() -> Ambiguity.of(grammar, keys.limits()).word())
                .orElseThrow(() -> keys.error(
                        "grammar", "I find no word with two parse trees. If there is a long one, give it as `word`."));
        example = new Earley(grammar).twoTrees(word);
        if (example.size() < 2) {
            throw keys.error("word", Wording.quoted(word) + " has only one parse tree.");
        }
    }

    @Override
    public Question question() {
        String word = goal.map(tree -> Wording.quoted(tree.word())).orElse("one word");
        return given.ask(
                "Show that the grammar is ambiguous: give two derivations or parse trees of " + word
                        + " that are different trees.",
                "S => aS => aa\nS => Sa => aa");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.ofAChain(
                read(answer),
                exhibits -> unlessDenied(judge(exhibits), answer)
                        .readAs(() -> exhibits.stream()
                                .map(exhibit -> exhibit.written().toString())
                                .collect(joining("\n"))));
    }

    /** Two trees and the conclusion that there is no ambiguity are for a person. */
    private static Judgement unlessDenied(Judgement judgement, Passage answer) {
        boolean isDenied = CLAIM.matcher(answer.text())
                .results()
                .reduce((earlier, later) -> later)
                .filter(claim -> claim.group(1) != null)
                .isPresent();
        return isDenied && judgement.isCorrect()
                ? judgement.inDoubt("The trees show ambiguity, but the answer's last word is that there is none.")
                : judgement;
    }

    private Reading<List<Exhibit>> read(Passage answer) {
        List<Exhibit> exhibits = new ArrayList<>();
        Footprint footprint = new Footprint();
        List<Unreadable> complaints = new ArrayList<>();
        Optional<Reading<List<WrittenTree>>> bracketed = Bracketings.read(answer, grammar, given.vocabulary());
        if (bracketed.isPresent()) {
            return bracketed
                    .get()
                    .map(trees -> trees.stream().map(this::exhibit).toList());
        }
        Passage text = TreeReader.withoutDrawings(answer);
        boolean hasArrows =
                Cleaner.lines(text, given.vocabulary()).stream().anyMatch(line -> Arrows.occurIn(line.text()));
        try {
            Reading<List<WrittenTree>> trees = TreeReader.read(answer, given.vocabulary());
            trees.value().stream().filter(WrittenTree::expanded).forEach(tree -> exhibits.add(exhibit(tree)));
            if (!exhibits.isEmpty()) {
                footprint.add(trees.footprint());
            }
        } catch (Unreadable e) {
            complaints.add(e);
        }
        boolean looksLikeTrees = !text.equals(answer)
                || TreeReader.isDrawn(answer)
                || answer.text().matches("(?s).*(?:\\[\\S|\\p{Lu}\\(|\\\\node).*");
        try {
            if (hasArrows || (exhibits.isEmpty() && !looksLikeTrees)) {
                Reading<List<WrittenDerivation>> derivations = DerivationReader.read(text, grammar, given.vocabulary());
                // Beside two trees, a single step is a rule that is quoted.
                int fewestForms = exhibits.size() > 1 ? 3 : 0;
                derivations.value().stream()
                        .filter(derivation -> derivation.spans().size() >= fewestForms)
                        .forEach(derivation -> exhibits.add(exhibit(derivation.fromTheStart(grammar))));
                footprint.add(derivations.footprint());
            }
        } catch (Unreadable e) {
            complaints.add(looksLikeTrees ? complaints.size() : 0, e);
        }
        if (exhibits.isEmpty()) {
            throw complaints.isEmpty()
                    ? new Unreadable(answer.span(), "I find no derivation and no tree here.")
                    : complaints.get(0);
        }
        return footprint.reading(exhibits);
    }

    /** A node may stand for several rewrites, as a step may, and then a person says whether the tree is clear. */
    private Exhibit exhibit(WrittenTree tree) {
        Judgement strict = Evidence.tree(tree, grammar, goal);
        Forms forms = new Forms(grammar);
        boolean skips = strict.status() == Status.INCORRECT
                && tree.symbol().equals(grammar.start())
                && goal.stream()
                        .allMatch(wanted -> wanted.word().equals(tree.tree().word()))
                && tree.nodes().stream()
                        .filter(node -> node.symbol().isVariable())
                        .allMatch(node -> node.expanded()
                                && forms.derives(node.symbol(), node.rule().body()));
        return new Exhibit(
                skips ? strict.inDoubt("A node leaves out the rewrites between it and its children.") : strict,
                List.of(tree.tree()),
                tree.span(),
                tree.tree());
    }

    /** What matters here is the tree, so a step may make several rewrites as long as it is clear which. */
    private Exhibit exhibit(WrittenDerivation typed) {
        SkippedSteps filled = SkippedSteps.fill(typed.derivation(), grammar);
        Derivation derivation = filled.derivation();
        WrittenDerivation written = new WrittenDerivation(
                derivation, filled.origins().stream().map(typed.spans()::get).toList(), typed.label());
        Judgement whole = Evidence.derivation(written, grammar, Order.ANY, goal);
        Judgement alone = !whole.isCorrect()
                ? (filled.origins().size() == typed.spans().size()
                        ? whole
                        : whole.withNotes(List.of("The steps are counted with the skipped ones written out.")))
                : filled.isCertain()
                        ? whole
                        : whole.inDoubt("A step makes several rewrites at once, and does not show which.");
        List<Tree> trees = Stream.of(Order.LEFTMOST, Order.RIGHTMOST, Order.ANY)
                .filter(order -> whole.isCorrect())
                .flatMap(order -> derivation.trees(grammar, order).stream())
                .distinct()
                .toList();
        return new Exhibit(alone, trees, written.spans().get(0), derivation);
    }

    private Judgement judge(List<Exhibit> exhibits) {
        List<Exhibit> right = exhibits.stream()
                .filter(exhibit -> exhibit.alone().status() != Status.INCORRECT)
                .limit(16)
                .toList();
        List<Finding> faults = exhibits.stream()
                .filter(exhibit -> exhibit.alone().status() == Status.INCORRECT)
                .flatMap(exhibit -> exhibit.alone().findings().stream())
                .map(Finding::asALack)
                .toList();
        Judgement best = Judgement.incorrect(
                right.isEmpty() ? 0 : 0.25,
                faults.isEmpty()
                        ? List.of(Finding.fault(
                                        "Only one tree is given",
                                        "This shows one tree. Ambiguity needs two different trees of one word.")
                                .at(exhibits.get(0).span()))
                        : faults);
        for (int i = 0; i < right.size(); i++) {
            for (int j = 0; j < i; j++) {
                Judgement pair = judge(right.get(j), right.get(i));
                best = pair.credit() >= best.credit() ? pair : best;
            }
        }
        if (exhibits.size() == 2
                && !faults.isEmpty()
                && !exhibits.get(0).written().equals(exhibits.get(1).written())) {
            // Neither shows anything without the other, so the worse one counts.
            return best.withEffort(() -> exhibits.stream()
                    .filter(exhibit -> exhibit.alone().status() == Status.INCORRECT)
                    .flatMap(exhibit -> exhibit.alone().effort().get().stream())
                    .min(Comparator.comparingInt(Effort::tenths))
                    .filter(effort -> effort.tenths() > 2 || right.isEmpty())
                    .orElseGet(() -> ONE_TREE));
        }
        if (best.status() == Status.INCORRECT) {
            return right.isEmpty() ? best : best.withEffort(ONE_TREE);
        }
        return best.isCorrect() && !faults.isEmpty()
                ? best.inDoubt("Two of the derivations or trees show ambiguity, but another is wrong.")
                        .plus(faults)
                : best;
    }

    private static Judgement judge(Exhibit one, Exhibit other) {
        Tree first = one.trees().get(0);
        Tree second = other.trees().get(0);
        if (!first.word().equals(second.word())) {
            return Judgement.incorrect(
                    0.25,
                    Finding.fault(
                                    "The two are of different words",
                                    "The first is of " + Wording.quoted(first.word()) + " and the second of "
                                            + Wording.quoted(second.word()) + "; they must be of one word.")
                            .at(other.span()));
        }
        if (!first.equals(second)) {
            Judgement shown = Judgement.correct(
                    Finding.passed("These are two different trees of " + Wording.quoted(first.word()) + ".")
                            .showing(List.of(first, second)));
            return one.alone().isCorrect() && other.alone().isCorrect()
                    ? shown
                    : shown.inDoubt((one.alone().isCorrect() ? other : one)
                            .alone()
                            .findings()
                            .get(0));
        }
        Judgement same = Judgement.incorrect(
                0.25,
                Finding.fault(
                                "Two derivations of one tree",
                                "Both are the same tree, " + Prose.code(first)
                                        + ". Rewriting its variables in another order is not ambiguity; the trees must differ.")
                        .at(other.span())
                        .showing(List.of(first)));
        boolean unclear = !one.written().equals(other.written())
                && one.trees().size() + other.trees().size() > 2;
        return unclear
                ? same.inDoubt("A step does not show which variable it rewrites, so the trees may differ.")
                : same;
    }

    @Override
    public Optional<Solution> solve() {
        return Solution.of(
                List.of(Wording.quoted(example.get(0).word()) + " has two trees."),
                example.get(0).toString(),
                example.get(1).toString());
    }
}
