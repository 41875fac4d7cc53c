package cfgrade.assignment;

import cfgrade.audit.Audit;
import cfgrade.base.Memo;
import cfgrade.base.Prose;
import cfgrade.diagnosis.Alignment;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.language.EmptyString;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Limits;
import cfgrade.language.Target;
import cfgrade.notation.symbols.Printer;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An exercise about the student's own answer to an earlier one. It is right if it is right for that answer, or for the
 * original question, so that a slip costs once.
 */
final class FollowOn implements Step {

    private final Chain chain;
    private final Optional<Judgement> earlier;

    /**
     * What is the same for every student.
     *
     * @param from the earlier exercise's id
     * @param outline the question while no grammar is known
     * @param model a right answer to it, which must not be shown
     * @param original the grammar that the chain began with, if the students were given one
     * @param yardsticks this exercise about right earlier answers; the first is about the original, if the answer is a grammar
     * @param about this exercise about any grammar, or why it cannot be
     */
    private record Chain(
            String from,
            String prompt,
            Question outline,
            Optional<Grammar> model,
            Optional<Grammar> original,
            Optional<Exercise> ofModel,
            List<Exercise> yardsticks,
            Memo<Grammar, Attempt> about) {}

    private FollowOn(Chain chain, Optional<Judgement> earlier) {
        this.chain = chain;
        this.earlier = earlier;
    }

    static FollowOn of(Task before, Types.Type type, Keys keys) {
        Optional<Grammar> model = before.exercise().solve().flatMap(Solution::grammar);
        Optional<Exercise> ofModel = model.map(grammar -> type.constructor().apply(keys.about(grammar)));
        Optional<Grammar> original = before.exercise() instanceof FollowOn step
                ? step.chain.original()
                : before.exercise() instanceof AboutAGrammar first ? Optional.of(first.grammar) : Optional.empty();
        Set<Symbol> alphabet = new TreeSet<>();
        Stream.concat(model.stream(), original.stream()).forEach(grammar -> alphabet.addAll(grammar.terminals()));
        Memo<Grammar, Attempt> about = new Memo<>(
                400,
                grammar -> 10 + grammar.rules().size(),
                grammar -> Attempt.of(type, keys.about(grammar, alphabet)));
        List<Exercise> yardsticks = new ArrayList<>();
        if (type.answer() == Types.Answer.GRAMMAR) {
            original.flatMap(grammar -> about.get(grammar).exercise()).ifPresent(yardsticks::add);
            model.filter(grammar -> before.exercise().accepts(withoutEmptyWord(grammar)))
                    .flatMap(grammar -> about.get(withoutEmptyWord(grammar)).exercise())
                    .ifPresent(yardsticks::add);
        }
        ofModel.ifPresent(yardsticks::add);
        return new FollowOn(
                new Chain(
                        before.id(),
                        keys.optionalText("prompt").orElse(""),
                        outline(type, keys),
                        model,
                        original.filter(any -> type.answer() == Types.Answer.GRAMMAR),
                        ofModel,
                        yardsticks,
                        about),
                Optional.empty());
    }

    /** A type words its question only for a grammar, so this names the keys that say what is asked. */
    private static Question outline(Types.Type type, Keys keys) {
        List<String> settings = type.keys().stream()
                .filter(key -> keys.has(key) && !key.equals("solution"))
                .map(key -> key + ": " + String.join(", ", keys.texts(key)))
                .toList();
        return new Question(
                "The exercise is of the type " + Prose.code(type.name())
                        + (settings.isEmpty() ? "" : ", with " + Prose.list(settings, "and")) + ".",
                List.of(),
                "");
    }

    private static Grammar withoutEmptyWord(Grammar grammar) {
        return grammar.keep(rule -> !rule.isEpsilon() || !rule.head().equals(grammar.start()));
    }

    @Override
    public String from() {
        return chain.from();
    }

    @Override
    public FollowOn after(Judgement judgement) {
        return new FollowOn(chain, Optional.of(judgement));
    }

    @Override
    public Question question() {
        Optional<Question> own = ownGrammar()
                .flatMap(grammar -> chain.about().get(grammar).exercise())
                .map(Exercise::question);
        Question asked = own.or(() -> chain.ofModel().map(Exercise::question)).orElse(chain.outline());
        return new Question(
                "The grammar is your answer to " + Prose.code(chain.from()) + ". " + asked.task(),
                own.map(Question::given).orElse(List.of()),
                asked.notation());
    }

    @Override
    public Stream<List<String>> otherGivens() {
        List<Grammar> others =
                earlier.map(own -> own.readAs().otherGrammars().get()).orElse(List.of());
        boolean mayHaveBeenUnreadable =
                earlier.filter(own -> !own.grounds().unread().isEmpty()).isPresent();
        return Stream.concat(
                others.stream()
                        .flatMap(grammar -> Stream.of(grammar, sorted(grammar)))
                        .map(Printer::lines),
                mayHaveBeenUnreadable ? Stream.of(List.of()) : Stream.empty());
    }

    private Optional<Grammar> ownGrammar() {
        return earlier.flatMap(judgement -> judgement.readAs().grammar());
    }

    @Override
    public Judgement judge(Passage answer) {
        Judgement verdict = onTheEarlierAnswer(answer);
        return earlier.map(own -> Audit.after(own, chain.from(), verdict)).orElse(verdict);
    }

    private Judgement onTheEarlierAnswer(Passage answer) {
        String name = Prose.code(chain.from());
        if (earlier.isEmpty() || ownGrammar().isEmpty()) {
            return withoutOwn(answer, "I have no grammar from your answer to " + name + ".", true);
        }
        Grammar grammar = ownGrammar().get();
        Attempt attempt = chain.about().get(sorted(grammar));
        if (attempt.exercise()
                .filter(step -> isWorthFollowing(earlier.get(), grammar, step))
                .isPresent()) {
            Judgement own = Step.mark(attempt.exercise().get(), chain.prompt(), answer);
            Judgement noted = Step.noted(own, earlier.get(), chain.from());
            return own.isCorrect() ? noted : rightForTheOriginal(answer).orElse(noted);
        }
        Judgement instead = attempt.exercise().isEmpty()
                ? withoutOwn(
                        answer,
                        "This exercise cannot be done for your answer to " + name + ". " + attempt.obstacle(),
                        true)
                : withoutOwn(
                        answer,
                        "Your answer to " + name
                                + " is too far from right, or leaves this step nothing to do, so it is not followed.",
                        false);
        return instead.status() == Status.INCORRECT && isNearlyRight(earlier.get(), grammar)
                ? instead.inDoubt("Your answer to " + name
                        + " is nearly right, so a person will say what this step from it is worth.")
                : instead;
    }

    /** One rule can take a whole language with it. */
    private boolean isNearlyRight(Judgement judgement, Grammar own) {
        return judgement.share() >= SERIOUS
                || chain.model()
                        .filter(right -> right.rules().size() > 2 && Alignment.edits(own, right) <= 1)
                        .isPresent();
    }

    /** The memo must not give one student the order of another's rules. */
    private static Grammar sorted(Grammar grammar) {
        return grammar.withRules(grammar.rules().stream()
                .sorted(Comparator.comparing(Rule::head).thenComparing(Rule::body))
                .toList());
    }

    private Optional<Judgement> rightForTheOriginal(Passage answer) {
        for (Exercise yardstick : chain.yardsticks()) {
            Judgement judgement = Step.mark(yardstick, chain.prompt(), answer);
            if (judgement.isCorrect()) {
                return Optional.of(judgement.withNotes(List.of("This is right for the original question.")));
            }
        }
        return Optional.empty();
    }

    /** Feedback from the model would give the earlier answer away, so only the original's is used. */
    private Judgement withoutOwn(Passage answer, String reason, boolean mayBeRight) {
        return rightForTheOriginal(answer)
                .map(right -> right.withNotes(List.of(reason)))
                .orElseGet(() -> {
                    if (chain.original().isPresent() && !chain.yardsticks().isEmpty()) {
                        return Step.mark(chain.yardsticks().get(0), chain.prompt(), answer)
                                .withNotes(List.of(reason + " This is judged on the original question."));
                    }
                    return mayBeRight
                            ? Judgement.review(reason)
                            : Judgement.incorrect(0, Finding.fault("The earlier answer is not followed", reason));
                });
    }

    private boolean isWorthFollowing(Judgement judgement, Grammar own, Exercise step) {
        Optional<Grammar> right = chain.model().or(chain::original);
        if (right.isEmpty()) {
            return judgement.isCorrect() || judgement.share() >= SERIOUS;
        }
        Target target = new Target(new GrammarLanguage(right.get()), EmptyString.EITHER, Limits.DEFAULT);
        if (judgement.isCorrect() && target.overlap(own) >= 1) {
            return true;
        }
        boolean isFree = step.accepts(own)
                && chain.ofModel().filter(usual -> usual.accepts(right.get())).isEmpty();
        boolean isToken = 3 * Analysis.reduced(own).rules().size()
                <= Math.min(
                        Analysis.reduced(right.get()).rules().size(),
                        chain.original().orElse(right.get()).rules().size());
        return !isFree
                && !isToken
                && (judgement.isCorrect() || target.overlap(own) >= SERIOUS || judgement.share() >= SERIOUS);
    }

    @Override
    public boolean accepts(Grammar grammar) {
        return chain.yardsticks().stream().anyMatch(yardstick -> yardstick.accepts(grammar));
    }

    @Override
    public Optional<Solution> solve() {
        return chain.ofModel().flatMap(Exercise::solve);
    }
}
