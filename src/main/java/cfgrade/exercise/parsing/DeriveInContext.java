package cfgrade.exercise.parsing;

import static java.util.Objects.requireNonNull;

import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Given;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Evidence;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.form.ChomskyClass.Production;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.derivations.DerivationReader;
import cfgrade.notation.derivations.WrittenDerivation;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import cfgrade.text.Passage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Derive a word in a grammar whose left sides may be any strings. */
final class DeriveInContext implements Exercise {
    private static final int MOST_FORMS = 200_000;
    private static final int MOST_LONGER = 6;

    private final List<Production> productions;

    /** The context-free rules, and one rule that mentions every symbol, by which a derivation is read. */
    private final Given outline;

    private final Word word;
    private final Derivation model;

    DeriveInContext(Keys keys, List<Production> productions) {
        this.productions = productions;
        if (productions.get(0).left().length() > 1 || keys.choice("order", Order.ANY) != Order.ANY) {
            throw keys.error(
                    keys.has("order") ? "order" : "grammar",
                    "With longer left sides, the first rule must be the start variable's, and `order` must be `any`.");
        }
        List<Rule> rules = new ArrayList<>();
        productions.forEach(each -> each.left().symbols().stream()
                .filter(Symbol::isVariable)
                .forEach(head -> rules.add(new Rule(
                        head,
                        each.left().length() == 1 ? each.right() : each.left().then(each.right())))));
        Grammar grammar = new Grammar(productions.get(0).left().at(0), rules);
        outline = new Given(grammar, Vocabulary.of(grammar, keys.alphabet()));
        word = keys.word(outline);
        model = search().orElseThrow(() -> keys.error(
                "word", "I find no derivation of " + Wording.quoted(word) + " among the first 200,000 forms."));
    }

    /** Breadth first, through forms that are not much longer than the word. */
    private Optional<Derivation> search() {
        int longest = word.length()
                + (productions.stream()
                                .allMatch(each ->
                                        each.left().length() <= each.right().length())
                        ? 0
                        : MOST_LONGER);
        Word start = productions.get(0).left();
        Map<Word, Word> before = new HashMap<>(Map.of(start, start));
        Deque<Word> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty() && !before.containsKey(word) && before.size() < MOST_FORMS) {
            Word form = waiting.remove();
            successors(form).stream()
                    .filter(next -> next.length() <= longest && before.putIfAbsent(next, form) == null)
                    .forEach(waiting::add);
        }
        List<Word> forms = new ArrayList<>(List.of(word));
        while (before.containsKey(word) && !forms.get(0).equals(start)) {
            forms.add(0, requireNonNull(before.get(forms.get(0))));
        }
        return Optional.of(new Derivation(forms)).filter(any -> before.containsKey(word));
    }

    private Set<Word> successors(Word form) {
        Set<Word> next = new LinkedHashSet<>();
        for (int at = 0; at < form.length(); at++) {
            for (Production production : productions) {
                if (form.at(at).equals(production.left().at(0)) && form.from(at).startsWith(production.left())) {
                    next.add(form.spliced(at, at + production.left().length(), production.right()));
                }
            }
        }
        return next;
    }

    @Override
    public Vocabulary vocabulary() {
        return outline.vocabulary();
    }

    @Override
    public Question question() {
        return new Question(
                "Give a derivation of " + Wording.quoted(word) + ", one rewrite a step.",
                productions.stream()
                        .map(each -> Printer.spaced(each.left()) + " -> " + Printer.spaced(each.right()))
                        .toList(),
                "S => xPQ => xQP => xyP => xyz");
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<List<WrittenDerivation>> all = Derive.candidates(
                DerivationReader.read(answer, outline.grammar(), outline.vocabulary()), word, Order.ANY);
        return Verdicts.ofAChain(
                Evidence.lastOf(all, "derivations"),
                written -> judge(written).readAs(() -> written.derivation().toString()));
    }

    private Judgement judge(WrittenDerivation written) {
        List<Word> forms = written.derivation().forms();
        List<Integer> bad = IntStream.range(0, forms.size())
                .filter(i -> i == 0
                        ? !forms.get(0).equals(model.forms().get(0))
                        : !successors(forms.get(i - 1)).contains(forms.get(i)))
                .boxed()
                .toList();
        if (bad.isEmpty() && written.derivation().last().equals(word)) {
            return Judgement.correct(Finding.passed(
                    "Each step follows from the one before, and they end in " + Wording.quoted(word) + "."));
        }
        int job = model.forms().size() - 1;
        int right =
                Math.max(0, Math.min(job - 1, Math.min(job, Set.copyOf(forms).size() - 1) - bad.size()))
                        / (written.derivation().last().equals(word) ? 1 : 2);
        int index = bad.isEmpty() ? forms.size() - 1 : bad.get(0);
        return Judgement.incorrect(
                        (double) right / job,
                        fault(forms, index, bad.isEmpty()).at(written.spans().get(index)))
                .withEffort(Effort.left(job - right, job, "step"));
    }

    private Finding fault(List<Word> forms, int index, boolean stepsAreRight) {
        if (stepsAreRight) {
            return Finding.fault(
                    "Derives another word",
                    "The derivation ends in " + Prose.code(forms.get(index)) + ", not in " + Wording.quoted(word)
                            + ".");
        }
        if (index == 0) {
            return Wording.badStep(outline.grammar(), new Derivation(forms), 0, Order.ANY);
        }
        List<Word> options = successors(forms.get(index - 1)).stream().limit(8).toList();
        return Finding.slip(
                "A step follows no rule",
                "Step " + index + ", " + Prose.code(forms.get(index - 1) + " ⇒ " + forms.get(index))
                        + ", does not replace one whole left side by its right side. "
                        + (options.isEmpty()
                                ? "No rule fits there."
                                : "It could have gone to " + Prose.list(options, "or") + "."));
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(List.of("A shortest derivation."), Evidence.lines(model)));
    }
}
