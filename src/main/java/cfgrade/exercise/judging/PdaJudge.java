package cfgrade.exercise.judging;

import cfgrade.base.Budget;
import cfgrade.base.Memo;
import cfgrade.base.Prose;
import cfgrade.diagnosis.RepairSearch;
import cfgrade.exercise.HintLevel;
import cfgrade.exercise.Keys;
import cfgrade.feedback.Certainty;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Closure;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Comparison;
import cfgrade.language.Comparison.Verdict;
import cfgrade.language.EmptyString;
import cfgrade.language.Language;
import cfgrade.language.Target;
import cfgrade.notation.Reading;
import cfgrade.notation.automata.PdaReader;
import cfgrade.notation.automata.PdaReader.WrittenPda;
import cfgrade.pushdown.Configuration;
import cfgrade.pushdown.MoveSearch;
import cfgrade.pushdown.Pda;
import cfgrade.pushdown.Pda.Acceptance;
import cfgrade.pushdown.Pda.Move;
import cfgrade.pushdown.PdaGrammar;
import cfgrade.pushdown.Runs;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Judges an answer that is a pushdown automaton. It is compared through its grammar. */
public final class PdaJudge {
    private static final int LONGEST_WORD_WITH_A_RUN = 60;

    private static final int LENGTH_TO_REACH = 20;

    private final Target target;
    private final Target roomier;
    private final Set<Symbol> alphabet;
    private final Acceptance acceptance;
    private final boolean isDeterministic;
    private final HintLevel hints;
    private final GrammarCredit credit;
    private final Memo<Pda, List<MoveSearch.Edit>> mendings;

    public PdaJudge(
            Keys keys, Language language, Set<Symbol> alphabet, Acceptance acceptance, boolean isDeterministic) {
        this.target = new Target(language, EmptyString.KEEP, keys.limits());
        this.roomier = target.within(target.limits().roomier());
        this.alphabet = alphabet;
        this.acceptance = acceptance;
        this.isDeterministic = isDeterministic;
        this.hints = keys.choice("hints", HintLevel.LOCATE);
        this.credit = GrammarCredit.ofWords(target);
        Target verifier = target.within(RepairSearch.VERIFICATION);
        this.mendings = new Memo<>(
                2_000,
                pda -> pda.moves().size(),
                pda -> MoveSearch.mend(
                        pda,
                        verifier,
                        mended -> !isDeterministic || mended.choices().isEmpty()));
    }

    public Judgement judge(Passage answer) {
        Reading<WrittenPda> reading = PdaReader.read(answer, alphabet, acceptance);
        return Verdicts.judge(reading, this::judge, this::hints)
                .withLeftovers(Leftovers.ofAnAutomaton(
                        acceptance == Acceptance.EMPTY_STACK
                                ? reading.value().pda().states()
                                : reading.value().pda().accepting()));
    }

    public Judgement judge(WrittenPda written) {
        return Budget.attempt(() -> Optional.of(judge(written, new PdaGrammar(written.pda()))))
                .orElseGet(() -> Judgement.review("The automaton's grammar is too large to compare."))
                .readAs(written.pda());
    }

    private Judgement judge(WrittenPda written, PdaGrammar runs) {
        List<List<Move>> choices = isDeterministic ? written.pda().choices() : List.of();
        List<Finding> findings = new ArrayList<>();
        choices.forEach(pair -> findings.add(Finding.slip(
                        "The automaton is not deterministic",
                        "The automaton is not deterministic: where " + Prose.code(pair.get(0)) + " can be taken, "
                                + Prose.code(pair.get(1)) + " may be too.")
                .at(Optional.ofNullable(written.spans().get(pair.get(1))))));
        Comparison language = compare(runs.grammar());
        if (language.isSame()) {
            findings.add(Wording.agreement(language));
        }
        language.missing().ifPresent(word -> findings.add(missing(word, written.pda())));
        language.extra()
                .ifPresent(word -> findings.add(Finding.slip(
                        "Accepts " + Wording.quoted(word),
                        "Your automaton accepts " + Wording.quoted(word) + ", which it should not" + runs.evidence(word)
                                + ".")));
        Judgement judgement = choices.isEmpty() && language.verdict() != Verdict.DIFFERENT
                ? Judgement.correct().plus(findings)
                : Judgement.incorrect((choices.isEmpty() ? 1 : 0.5) * target.overlap(runs.grammar()), findings);
        return (language.verdict() == Verdict.UNDECIDED
                        ? judgement.inDoubt(Wording.undecided(
                                "the language",
                                language.checkedUpTo(),
                                target.limits().required()))
                        : judgement)
                .withForm(choices.isEmpty())
                .withLanguage(language, Certainty.PROVED)
                .withEffort(() -> effort(written.pda(), runs.grammar(), language, choices.size()));
    }

    private Comparison compare(Grammar grammar) {
        Comparison first = target.compare(grammar);
        boolean isCutShort = first.verdict() != Verdict.DIFFERENT
                && first.checkedUpTo()
                        < Math.min(LENGTH_TO_REACH, target.limits().bound());
        return isCutShort ? roomier.compare(grammar) : first;
    }

    private static Finding missing(Word word, Pda pda) {
        Optional<List<Configuration>> furthest = word.length() > LONGEST_WORD_WITH_A_RUN
                ? Optional.empty()
                : Budget.attempt(() -> Runs.furthest(pda, word));
        String where = furthest.map(run -> {
                    Word unread = run.get(run.size() - 1).input();
                    return (unread.isEmpty()
                                    ? " It can be read to its end, but no run then accepts by "
                                            + pda.acceptance().phrase() + ". One is "
                                    : " Every run dies with " + Wording.quoted(unread)
                                            + " or more unread. One that gets that far is ")
                            + Runs.shown(run) + ".";
                })
                .orElse("");
        return Finding.fault(
                "Rejects " + Wording.quoted(word),
                "Your automaton rejects " + Wording.quoted(word) + ", which is in the language." + where);
    }

    /** Moves that no run can use add nothing to the job. */
    private Effort effort(Pda pda, Grammar grammar, Comparison language, int choices) {
        Set<String> reached = Closure.reach(
                List.of(pda.start()),
                state -> pda.moves().stream()
                        .filter(move -> move.from().equals(state))
                        .map(Move::to)
                        .toList());
        int job = (int) pda.moves().stream()
                .filter(move -> reached.contains(move.from()))
                .count();
        int edits = mendings.get(pda).size();
        if (language.isSame()) {
            return Effort.left(edits > 0 ? edits : 2 * choices, job, "move");
        }
        return credit.orByWords(
                edits > 0 ? Optional.of(Effort.left(edits, job, "move")) : Optional.empty(), grammar, language);
    }

    private List<Finding> hints(WrittenPda written) {
        List<MoveSearch.Edit> edits = hints == HintLevel.WITNESS ? List.of() : mendings.get(written.pda());
        if (edits.size() != 1) {
            return List.of();
        }
        MoveSearch.Edit edit = edits.get(0);
        String place = edit.blamed()
                .map(move -> Prose.code(move) + ": changing or removing this one move")
                .orElse("state " + Prose.code(edit.state()) + ": one change there");
        return List.of(Finding.hint(
                        "",
                        (hints == HintLevel.REPAIR ? edit.fix() : "Look at " + place) + " makes the automaton right.")
                .at(edit.blamed().map(written.spans()::get)));
    }
}
