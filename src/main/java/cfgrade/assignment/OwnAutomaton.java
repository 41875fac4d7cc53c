package cfgrade.assignment;

import cfgrade.audit.Audit;
import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.automata.PdaRun;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.language.Comparison;
import cfgrade.pushdown.Pda;
import cfgrade.text.Passage;
import java.util.Optional;
import java.util.function.Function;

/** An exercise about the pushdown automaton that the student gave earlier. */
final class OwnAutomaton implements Step {
    private final String from;
    private final Question outline;
    private final Function<Pda, Attempt> about;
    /** This about the automaton that {@code solve} prints, which must not be shown. */
    private final Optional<Exercise> ofModel;

    private final Optional<Judgement> earlier;

    private OwnAutomaton(
            String from,
            Question outline,
            Function<Pda, Attempt> about,
            Optional<Exercise> ofModel,
            Optional<Judgement> earlier) {
        this.from = from;
        this.outline = outline;
        this.about = about;
        this.ofModel = ofModel;
        this.earlier = earlier;
    }

    static OwnAutomaton of(Task before, Types.Type type, Keys keys) {
        Optional<Pda> model = before.exercise()
                .solve()
                .map(solution -> Passage.of(before.id(), String.join("\n", solution.answer())))
                .flatMap(answer -> before.exercise().judge(answer).readAs().automaton());
        return new OwnAutomaton(
                before.id(),
                PdaRun.outline(keys),
                pda -> Attempt.of(type, keys.about(pda)),
                model.map(pda -> type.constructor().apply(keys.about(pda))),
                Optional.empty());
    }

    @Override
    public String from() {
        return from;
    }

    @Override
    public OwnAutomaton after(Judgement judgement) {
        return new OwnAutomaton(from, outline, about, ofModel, Optional.of(judgement));
    }

    @Override
    public Question question() {
        Question asked =
                own().flatMap(Attempt::exercise).map(Exercise::question).orElse(outline);
        return new Question(
                "The automaton is your answer to " + Prose.code(from) + ". " + asked.task(),
                asked.given(),
                asked.notation());
    }

    private Optional<Attempt> own() {
        return earlier.flatMap(judgement -> judgement.readAs().automaton()).map(about);
    }

    @Override
    public Judgement judge(Passage answer) {
        String name = Prose.code(from);
        Optional<Attempt> own = own();
        if (earlier.isEmpty() || own.isEmpty()) {
            return Judgement.review("I have no automaton from your answer to " + name + ".");
        }
        if (earlier.get().status() == Status.INCORRECT
                && earlier.get().language().filter(Comparison::isSame).isEmpty()
                && earlier.get().share() < SERIOUS) {
            return Judgement.review(
                    "Your answer to " + name + " is far from right, so a person will say what a run of it is worth.");
        }
        return own.get()
                .exercise()
                .map(exercise -> Audit.after(
                        earlier.get(), from, Step.noted(Step.mark(exercise, "", answer), earlier.get(), from)))
                .orElseGet(() -> Judgement.review("This exercise cannot be done for your answer to " + name + ". "
                        + own.get().obstacle()));
    }

    @Override
    public Optional<Solution> solve() {
        return ofModel.flatMap(Exercise::solve);
    }
}
