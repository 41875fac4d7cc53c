package cfgrade.exercise.brief;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Budget;
import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.StatedLanguage;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Word;
import cfgrade.language.Limits;
import cfgrade.language.Words;
import cfgrade.notation.lists.MembershipReader;
import cfgrade.notation.lists.MembershipReader.Claim;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** List the shortest words of a language, or all up to a length, or all that take so many steps or fewer. */
public final class ListWords implements Exercise {
    private static final int MOST_WORDS = 100;
    private static final int MOST_FORMS = 100_000;

    private final StatedLanguage source;
    private final Vocabulary vocabulary;
    private final Range range;
    private final int limit;
    /** One right list. Of the shortest words, those of the last length may be swapped for others. */
    private final List<Word> model;

    private enum Range {
        SHORTEST,
        UP_TO,
        STEPS
    }

    public ListWords(Keys keys) {
        source = new StatedLanguage(keys, "grammar", "language", "regex", "automaton");
        vocabulary = keys.has("grammar") ? keys.grammar("grammar").vocabulary() : Vocabulary.of(source.alphabet);
        List<Range> ranges = Stream.of(Range.values())
                .filter(each -> keys.has(Prose.label(each)))
                .toList();
        if (ranges.size() != 1 || (keys.has("steps") && !keys.has("grammar"))) {
            throw keys.error(
                    "type", "A `list-words` exercise needs one of `shortest`, `up-to` and, for a `grammar`, `steps`.");
        }
        range = ranges.get(0);
        String key = Prose.label(range);
        limit = keys.count(key, 0);
        model = keys.read(key, () -> switch (range) {
            case SHORTEST -> Words.inside(source.language, Math.min(limit, MOST_WORDS + 1));
            case UP_TO -> Words.upTo(source.language, limit, MOST_WORDS + 1);
            case STEPS -> derived(keys.grammar("grammar").grammar(), limit);
        });
        if (model.isEmpty() || model.size() > MOST_WORDS || (range == Range.SHORTEST && model.size() < limit)) {
            throw keys.error(
                    key,
                    "The list must have from 1 to 100 words, and the language must have them. I find "
                            + (model.size() > MOST_WORDS ? "more" : model.size()) + ".");
        }
    }

    private static List<Word> derived(Grammar grammar, int steps) {
        Set<Word> seen = new HashSet<>(Set.of(Word.of(grammar.start())));
        List<Word> forms = List.copyOf(seen);
        Budget budget = new Budget(MOST_FORMS);
        for (int step = 0; step < steps && !forms.isEmpty(); step++) {
            List<Word> next = new ArrayList<>();
            forms.forEach(form -> Derivation.successors(grammar, form, Order.LEFTMOST).stream()
                    .filter(seen::add)
                    .forEach(later -> {
                        budget.spend(1 + later.length() / 10);
                        next.add(later);
                    }));
            forms = next;
        }
        return seen.stream().filter(Word::isAllTerminals).sorted().toList();
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public Question question() {
        String which = switch (range) {
            case SHORTEST -> "the " + limit + " shortest words of the language. Among words of one length, any will do";
            case UP_TO -> "all words of the language that have at most " + Prose.count(limit, "letter");
            case STEPS -> "all words that can be derived in at most " + Prose.count(limit, "step");
        };
        return new Question("List " + which + ".", source.shown, "ε, xy, xxyy");
    }

    @Override
    public Judgement judge(Passage answer) {
        answer.limitTo(20);
        return Verdicts.judge(
                MembershipReader.read(answer, vocabulary, model.size(), 0)
                        .map(claims -> claims.stream().filter(Claim::in).toList()),
                claims -> judge(claims)
                        .readAs(() -> spelled(claims.stream().map(Claim::word).toList())));
    }

    private Judgement judge(List<Claim> claims) {
        Set<Word> listed = new HashSet<>();
        Set<Word> right = new HashSet<>();
        List<Finding> faults = new ArrayList<>();
        for (Claim claim : claims) {
            if (listed.add(claim.word())) {
                whyNot(claim.word())
                        .ifPresentOrElse(
                                reason -> faults.add(Finding.slip(
                                                "Lists " + Wording.quoted(claim.word()),
                                                Wording.quoted(claim.word()) + reason)
                                        .at(claim.span())),
                                () -> right.add(claim.word()));
            }
        }
        int extra = faults.size();
        List<Word> missing = new ArrayList<>(model);
        missing.removeAll(right);
        long swapped = right.stream().filter(word -> !model.contains(word)).count();
        for (int i = 0;
                i < swapped
                        && !missing.isEmpty()
                        && missing.get(missing.size() - 1).length() == longest();
                i++) {
            missing.remove(missing.size() - 1);
        }
        missing.stream()
                .limit(5)
                .forEach(word -> faults.add(Finding.fault(
                        "Leaves out " + Wording.quoted(word),
                        "The list leaves out " + Wording.quoted(word) + ", which is in the language"
                                + source.evidence(word) + ".")));
        int left = Math.max(extra, missing.size());
        return faults.isEmpty()
                ? Judgement.correct(Finding.passed("The list is right."))
                : Judgement.incorrect(1 - (double) left / model.size(), faults)
                        .withEffort(Effort.left(left, model.size(), "word"));
    }

    private Optional<String> whyNot(Word word) {
        if (model.contains(word)) {
            return Optional.empty();
        }
        if (!source.alphabet.containsAll(word.symbols())
                || !source.language.contains(word, new Budget(Limits.DEFAULT.steps()))) {
            return Optional.of(" is not in the language.");
        }
        return switch (range) {
            case SHORTEST ->
                Optional.of(" is in the language, but not among the shortest.")
                        .filter(any -> word.length() > longest());
            case UP_TO -> Optional.of(" has more than " + Prose.count(limit, "letter") + ".");
            case STEPS -> Optional.of(" takes more than " + Prose.count(limit, "step") + ".");
        };
    }

    private int longest() {
        return model.get(model.size() - 1).length();
    }

    private static String spelled(List<Word> words) {
        return words.stream().map(Word::toString).collect(joining("\n"));
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(List.of(), spelled(model).lines().toList()));
    }
}
