package cfgrade.exercise.judging;

import cfgrade.audit.Examiner;
import cfgrade.base.Lazy;
import cfgrade.feedback.Grounds;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.grammars.GrammarReader;
import cfgrade.notation.grammars.GrammarReader.Proposal;
import cfgrade.notation.grammars.OtherRules;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Tests the grammars that one answer can be read as. A right one counts if it explains the rest; else the likeliest does. */
final class GrammarReadings implements OtherRules.Engine {
    private final GrammarJudge judge;
    private final GrammarReader reader;
    private final List<Proposal> proposals;

    GrammarReadings(GrammarJudge judge, Passage answer) {
        this.judge = judge;
        reader = new GrammarReader(answer, judge.vocabulary(), judge.expectsWorking());
        proposals = reader.proposals();
    }

    Judgement verdict() {
        List<Proposal> right = new ArrayList<>();
        for (Proposal proposal : proposals.subList(0, Math.min(proposals.size(), Examiner.MOST_READINGS))) {
            if (proposals.size() == 1 || grammars(proposal).anyMatch(this::isRight)) {
                Judgement verdict = judge(proposal);
                if (proposals.size() == 1
                        || (proposal.mayCount()
                                && verdict.credit() >= 1
                                && verdict.grounds().footprint().foreign().isEmpty()
                                && ((GrammarLeftovers) verdict.grounds().leftovers()).areAllExplained())) {
                    return verdict.credit() >= 1 ? verdict : wrong(verdict, right);
                }
                right.add(proposal);
            }
        }
        Judgement likeliest = judge(proposals.get(0));
        return likeliest.credit() >= 1 ? likeliest : wrong(likeliest, right);
    }

    /** A deduction has the other readings that may be right as its rivals. */
    private Judgement wrong(Judgement verdict, List<Proposal> right) {
        if (right.isEmpty()) {
            reader.refuseBrokenLines();
        }
        List<Grounds.Rival> rivals = new ArrayList<>(verdict.grounds().rivals());
        for (Proposal proposal : right) {
            Judgement other = judge(proposal);
            rivals.add(new Grounds.Rival(Weight.UNLIKELY, proposal.doubt(), () -> other));
            rivals.addAll(other.grounds().rivals());
        }
        OtherRules others = proposals.get(0).others().get();
        List<List<Rule>> parts = others.replaceableParts();
        if (parts.size() > 1) {
            Symbol start = judge.vocabulary()
                    .start()
                    .orElse(verdict.readAs().grammar().orElseThrow().start());
            rivals.add(new Grounds.Rival(
                    Weight.UNLIKELY,
                    "The answer is right if it is all the rules that have the form asked, and the others are working.",
                    new Lazy<>(() -> judge.judgeWhatHasTheForm(start, parts))::get));
        }
        Judgement rivalled = verdict.on(verdict.grounds().against(rivals));
        OptionalInt second = others.secondAnswer();
        if (second.isPresent() && right.isEmpty()) {
            return rivalled.inDoubt("Another grammar begins on " + LineNumbers.name(second.getAsInt())
                    + ", and it is not clear how the two are meant.");
        }
        return proposals.size() > Examiner.MOST_READINGS && right.isEmpty()
                ? rivalled.inDoubt(Examiner.pastTheBound())
                : rivalled;
    }

    private Judgement judge(Proposal proposal) {
        Judgement verdict = judge.judge(proposal.reading().get());
        WrittenGrammar written = new WrittenGrammar(
                verdict.readAs().grammar().orElseThrow(),
                proposal.reading().get().value().spans());
        return verdict.orReadAs(this::allGrammars)
                .withLeftovers(new GrammarLeftovers(
                        written,
                        judge.vocabulary(),
                        proposal.others().get(),
                        verdict.credit() >= 1 ? Optional.of(this) : Optional.empty(),
                        judge.expectsWorking()));
    }

    private List<Grammar> allGrammars() {
        return proposals.stream()
                .limit(Examiner.MOST_READINGS)
                .flatMap(GrammarReadings::grammars)
                .distinct()
                .toList();
    }

    private static Stream<Grammar> grammars(Proposal proposal) {
        Reading<WrittenGrammar> reading = proposal.reading().get();
        return Stream.concat(Stream.of(reading), reading.rivals().stream().map(Reading.Rival::reading))
                .map(own -> own.value().grammar());
    }

    @Override
    public boolean isRight(Grammar grammar) {
        return judge.mayAccept(grammar);
    }

    @Override
    public boolean isAWrongResult(Grammar grammar) {
        return judge.isAWrongResult(grammar);
    }
}
