package cfgrade.exercise.judging;

import cfgrade.audit.Examiner;
import cfgrade.base.Lazy;
import cfgrade.feedback.Grounds;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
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
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tests the grammars that one answer can be read as. A right one counts if it explains the rest; else the likeliest does. */
final class GrammarReadings implements OtherRules.Engine {
    /** Most fail the cheap tests, so more are tried than of other answers. */
    private static final int MOST_GRAMMARS = 4 * Examiner.MOST_READINGS;

    private final GrammarJudge judge;
    private final GrammarReader reader;
    private final Proposal likeliest;
    private final Lazy<List<Proposal>> others;

    GrammarReadings(GrammarJudge judge, Passage answer) {
        this.judge = judge;
        reader = new GrammarReader(answer, judge.vocabulary(), judge.expectsWorking(), judge.takesEbnf());
        likeliest = reader.likeliest();
        others = new Lazy<>(reader::others);
    }

    Judgement verdict() {
        Judgement first = judge(likeliest);
        if (counts(likeliest, first)) {
            return unlessAnotherIsOffered(likeliest, first);
        }
        List<Judgement> right = new ArrayList<>();
        List<Grounds.Rival> rivals = new ArrayList<>(first.grounds().rivals());
        for (Proposal proposal :
                tried().filter(own -> grammars(own).anyMatch(this::isRight)).toList()) {
            Judgement verdict = judge(proposal);
            if (counts(proposal, verdict)) {
                return unlessAnotherIsOffered(proposal, verdict);
            }
            right.add(verdict);
            rivals.add(new Grounds.Rival(Weight.UNLIKELY, proposal.doubt(), () -> verdict));
            rivals.addAll(verdict.grounds().rivals());
        }
        if (first.credit() >= 1) {
            return first;
        }
        mendedByItsForm(first).ifPresent(rivals::add);
        for (Set<Rule> rules : likeliest.leftOver().get().asEdited()) {
            rivals.add(rival(
                    "The answer is right if the rules that it names are changes to be made.",
                    () -> judge.judge(new Grammar(startOf(first), rules))));
        }
        Judgement rivalled = first.on(first.grounds().against(rivals));
        return right.isEmpty() ? withNoRightReading(rivalled) : rivalled;
    }

    private Stream<Proposal> tried() {
        return others.get().stream().limit(MOST_GRAMMARS);
    }

    private boolean counts(Proposal proposal, Judgement verdict) {
        Leftovers leftovers = verdict.grounds().leftovers();
        return proposal.mayCount()
                && verdict.credit() >= 1
                && verdict.grounds().footprint().foreign().isEmpty()
                && leftovers.explained().size() == leftovers.tried().size();
    }

    /** What breaks the form may be working that the rest replaces. */
    private Optional<Grounds.Rival> mendedByItsForm(Judgement verdict) {
        List<List<Rule>> parts = likeliest.leftOver().get().replaceableParts();

        return Optional.of(parts)
                .filter(any -> parts.size() > 1)
                .map(any -> rival(
                        "The answer is right if it is all the rules that have the form asked, and the others are working.",
                        () -> judge.judgeWhatHasTheForm(startOf(verdict), parts)));
    }

    private Symbol startOf(Judgement verdict) {
        Symbol own = verdict.readAs().grammar().orElseThrow().start();
        return judge.vocabulary().variables().contains(own)
                ? judge.vocabulary().start().orElse(own)
                : own;
    }

    private static Grounds.Rival rival(String doubt, Supplier<Judgement> verdict) {
        return new Grounds.Rival(Weight.UNLIKELY, doubt, new Lazy<>(verdict)::get);
    }

    private Judgement withNoRightReading(Judgement verdict) {
        reader.refuseBrokenLines();
        OptionalInt second = likeliest.leftOver().get().secondAnswer();
        if (second.isPresent()) {
            return beside(second.getAsInt(), verdict);
        }
        OptionalInt start = likeliest.leftOver().get().startInARemark();
        if (start.isPresent()) {
            return verdict.inDoubt("I could not read the start variable's rule on " + LineNumbers.name(start.getAsInt())
                    + ". Is a name in it misspelled?");
        }
        return others.get().size() > MOST_GRAMMARS ? verdict.inDoubt(Examiner.pastTheBound(MOST_GRAMMARS)) : verdict;
    }

    private Judgement unlessAnotherIsOffered(Proposal proposal, Judgement right) {
        OptionalInt offered = proposal.leftOver().get().offeredInstead(this);
        return offered.isPresent() ? beside(offered.getAsInt(), right) : right;
    }

    private static Judgement beside(int secondGrammar, Judgement verdict) {
        return verdict.inDoubt("Another grammar begins on " + LineNumbers.name(secondGrammar)
                + ", and it is not clear how the two are meant.");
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
                        proposal.leftOver().get(),
                        verdict.credit() >= 1 ? Optional.of(this) : Optional.empty(),
                        judge.expectsWorking(),
                        remark -> judge.trialOfRemarks(verdict).mayMend(remark)));
    }

    private List<Grammar> allGrammars() {
        return Stream.concat(Stream.of(likeliest), tried())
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
