package cfgrade.exercise.automata;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Evidence;
import cfgrade.exercise.judging.LastWord;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.automata.RunReader;
import cfgrade.notation.automata.RunReader.Step;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.pushdown.Configuration;
import cfgrade.pushdown.Pda;
import cfgrade.pushdown.PdaGrammar;
import cfgrade.pushdown.Runs;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Give a run of a pushdown automaton: one that accepts, or one that fails on a word that is rejected. */
public final class PdaRun implements Exercise {
    private final Pda pda;
    private final Word word;
    private final List<Configuration> model;

    private final Outcome outcome;

    private enum Outcome {
        ACCEPT,
        REJECT
    }

    public PdaRun(Keys keys) {
        pda = keys.automaton("automaton");
        word = keys.word(Vocabulary.of(pda.alphabet()));
        outcome = keys.choice("outcome", Outcome.ACCEPT);
        Optional<List<Configuration>> accepting =
                keys.read("automaton", () -> new PdaGrammar(pda)).run(word);
        if (accepting.isPresent() != (outcome == Outcome.ACCEPT)) {
            throw keys.error(
                    "word",
                    "The automaton " + (accepting.isPresent() ? "accepts " : "does not accept ") + Wording.quoted(word)
                            + " by " + pda.acceptance().phrase() + ".");
        }
        model = accepting
                .or(() -> keys.read("word", () -> Runs.failing(pda, word)))
                .orElseThrow(() ->
                        keys.error("word", "I find no run on " + Wording.quoted(word) + " that comes to an end."));
    }

    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.of(pda.alphabet());
    }

    @Override
    public Question question() {
        return ask(Wording.quoted(word), outcome, " by " + pda.acceptance().phrase(), pda.lines());
    }

    /** The question while the automaton is not known. */
    public static Question outline(Keys keys) {
        return ask('"' + keys.text("word") + '"', keys.choice("outcome", Outcome.ACCEPT), "", List.of());
    }

    private static Question ask(String word, Outcome outcome, String how, List<String> automaton) {
        String run = outcome == Outcome.ACCEPT
                ? "Give a run that accepts " + word + how
                : "It rejects " + word + ". Give a run that goes on until the word is read or no move is left";
        return new Question(
                run + ", one move a step. The top of the stack is on the left.",
                automaton,
                "(p, xy, Z) ⊢ (p, y, AZ) ⊢ (q, ε, Z)");
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<List<Step>> reading =
                Evidence.lastOf(RunReader.read(answer, pda, word).map(this::candidates), "runs");
        List<Step> mirrored = reading.value().stream()
                .map(step -> new Step(
                        new Configuration(
                                step.configuration().state(),
                                step.configuration().input(),
                                step.configuration().stack().reversed()),
                        step.span()))
                .toList();
        Judgement judgement = Verdicts.ofAChain(
                reading.withRivals(List.of(Reading.Rival.of(
                        mirrored,
                        Reading.Weight.UNLIKELY,
                        "The run is right if the top of the stack is on the right."))),
                run -> judge(run)
                        .readAs(() -> run.stream()
                                .map(step -> step.configuration().toString())
                                .collect(joining(" ⊢ "))));
        Span end = reading.value().get(reading.value().size() - 1).span();
        Coverage run = Coverage.of(reading.footprint().text());
        List<Line> last = answer.lines().stream()
                .filter(line -> line.number() == end.line())
                .flatMap(line -> run.outside(line).stream())
                .filter(rest -> rest.span().from() >= end.to())
                .toList();
        return LastWord.check(judgement, outcome == Outcome.ACCEPT, word, last, LastWord.below(end.line(), answer));
    }

    /** Runs that die may be shown beside the one that accepts. */
    private List<List<Step>> candidates(List<List<Step>> runs) {
        List<List<Step>> accepting = runs.stream()
                .filter(run -> run.get(run.size() - 1).configuration().accepts(pda))
                .toList();
        return accepting.isEmpty() ? runs : accepting;
    }

    private Judgement judge(List<Step> run) {
        Optional<Finding> fault = fault(run);
        if (fault.isEmpty()) {
            return Judgement.correct(Finding.passed("Each step is a move, and the "
                    + (outcome == Outcome.ACCEPT ? "last configuration accepts." : "run ends without accepting.")));
        }
        int right = (int)
                IntStream.range(1, run.size()).filter(i -> follows(run, i)).count();
        int job = Math.max(right + 1, Math.max(run.size(), model.size()) - 1);
        int counted = Math.max(0, Math.min(right, model.size() - 2));
        return Judgement.incorrect((double) counted / job, fault.get())
                .withEffort(Effort.left(job - counted, job, "step"));
    }

    private Optional<Finding> fault(List<Step> run) {
        if (!run.get(0).configuration().equals(model.get(0))) {
            return Optional.of(Finding.fault(
                            "The run begins wrongly",
                            "The run begins at " + Prose.code(model.get(0)) + ", not at "
                                    + Prose.code(run.get(0).configuration()) + ".")
                    .at(run.get(0).span()));
        }
        for (int i = 1; i < run.size(); i++) {
            if (!follows(run, i)) {
                Configuration before = run.get(i - 1).configuration();
                List<Configuration> next = before.successors(pda);
                return Optional.of(Finding.slip(
                                "A step is no move",
                                "Step " + i + ", "
                                        + Prose.code(before + " ⊢ " + run.get(i).configuration())
                                        + ", is not one move. "
                                        + (next.isEmpty()
                                                ? "No move can be taken there."
                                                : "It could have gone to "
                                                        + Prose.list(
                                                                next.stream()
                                                                        .limit(8)
                                                                        .toList(),
                                                                "or") + "."))
                        .at(run.get(i).span()));
            }
        }
        return outcome == Outcome.ACCEPT
                ? unlessAccepting(run.get(run.size() - 1))
                : unlessAnEnd(run.get(run.size() - 1));
    }

    private Optional<Finding> unlessAnEnd(Step last) {
        Configuration at = last.configuration();
        return at.isAnEnd(pda)
                ? Optional.empty()
                : Optional.of(Finding.fault(
                                "The run stops early",
                                "The run stops at " + Prose.code(at) + ", but it can go on to "
                                        + Prose.code(at.successors(pda).get(0)) + ".")
                        .at(last.span()));
    }

    private Optional<Finding> unlessAccepting(Step last) {
        String why = last.configuration().input().isEmpty()
                ? "does not accept by " + pda.acceptance().phrase()
                : "has letters left to read";
        return last.configuration().accepts(pda)
                ? Optional.empty()
                : Optional.of(Finding.fault(
                                "The run does not accept",
                                "The run stops at " + Prose.code(last.configuration()) + ", which " + why + ".")
                        .at(last.span()));
    }

    private boolean follows(List<Step> run, int index) {
        return run.get(index - 1)
                .configuration()
                .successors(pda)
                .contains(run.get(index).configuration());
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(
                List.of(),
                IntStream.range(0, model.size())
                        .mapToObj(i -> (i == 0 ? "" : "⊢ ") + model.get(i))
                        .toList()));
    }
}
