package cfgrade.feedback;

import cfgrade.base.Lazy;
import cfgrade.grammar.Grammar;
import cfgrade.language.Comparison;
import cfgrade.notation.symbols.Printer;
import cfgrade.pushdown.Pda;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The verdict on one answer.
 *
 * @param credit the share of the points, from 0 to 1; {@code PartialCredit} has the last word on it
 * @param formOk whether the form is right, for answers that have one
 * @param language how the languages compare, for answers that have one
 * @param readAs the answer as it was understood
 * @param effort what is left to mend, which is worked out only if the credit is to go by it
 * @param rivals the verdicts on other readings, among which a person may pick
 * @param grounds what the audit looks at
 */
public record Judgement(
        Status status,
        double credit,
        Optional<Boolean> formOk,
        Optional<Comparison> language,
        Certainty certainty,
        List<Finding> findings,
        Understood readAs,
        Supplier<Optional<Effort>> effort,
        List<Judgement> rivals,
        Grounds grounds) {
    private static final double MOST_FOR_A_WRONG_ANSWER = 0.8;

    public static Judgement correct(Finding... findings) {
        return of(Status.CORRECT, 1, List.of(findings));
    }

    /** A wrong answer of which this share, from 0 to 1, is right. */
    public static Judgement incorrect(double share, List<Finding> findings) {
        return of(Status.INCORRECT, MOST_FOR_A_WRONG_ANSWER * Math.max(0, Math.min(1, share)), findings);
    }

    public static Judgement incorrect(double share, Finding finding) {
        return incorrect(share, List.of(finding));
    }

    /** For a person to settle; no credit until then. */
    public static Judgement review(String doubt) {
        return of(Status.REVIEW, 0, List.of(Finding.doubt(doubt)));
    }

    public static Judgement missing(String sentence) {
        return of(Status.MISSING, 0, List.of(Finding.fault("", sentence)));
    }

    public static Judgement unreadable(String sentence, Optional<Span> span) {
        return of(
                Status.UNREADABLE,
                0,
                List.of(Finding.fault("The answer cannot be read", sentence).at(span)));
    }

    private static Judgement of(Status status, double credit, List<Finding> findings) {
        return new Judgement(
                status,
                credit,
                Optional.empty(),
                Optional.empty(),
                Certainty.NONE,
                findings,
                Understood.NOTHING,
                Optional::empty,
                List.of(),
                Grounds.NONE);
    }

    public boolean isCorrect() {
        return status == Status.CORRECT;
    }

    /** Whether it is right or wrong, with nothing left for a person. */
    public boolean isDecided() {
        return status == Status.CORRECT || status == Status.INCORRECT;
    }

    /** Whether it is right as it was read, or by another reading. */
    public boolean mayBeRight() {
        return credit >= 1 || rivals.stream().anyMatch(Judgement::mayBeRight);
    }

    /** This for a person to settle, with its credit as the provisional one. */
    public Judgement inDoubt(String doubt) {
        return inDoubt(Finding.doubt(doubt));
    }

    public Judgement inDoubt(Finding doubt) {
        List<Finding> all = Stream.concat(Stream.of(doubt), findings.stream()).toList();
        return new Judgement(Status.REVIEW, credit, formOk, language, certainty, all, readAs, effort, rivals, grounds);
    }

    public Judgement plus(List<Finding> more) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(more);
        return withFindings(all);
    }

    public Judgement withNotes(List<String> notes) {
        return notes.isEmpty() ? this : plus(notes.stream().map(Finding::note).toList());
    }

    public Judgement withMark(Status other, double otherCredit) {
        return new Judgement(
                other, otherCredit, formOk, language, certainty, findings, readAs, effort, rivals, grounds);
    }

    public Judgement withForm(boolean ok) {
        return new Judgement(
                status, credit, Optional.of(ok), language, certainty, findings, readAs, effort, rivals, grounds);
    }

    /** The certainty is that of whatever else is demanded of the words. */
    public Judgement withLanguage(Comparison comparison, Certainty rest) {
        return new Judgement(
                status,
                credit,
                formOk,
                Optional.of(comparison),
                Certainty.of(comparison).and(rest),
                findings,
                readAs,
                effort,
                rivals,
                grounds);
    }

    public Judgement readAs(Supplier<String> text) {
        return readAs(new Understood(new Lazy<>(text), Optional.empty(), Optional.empty()));
    }

    public Judgement readAs(Grammar grammar) {
        return readAs(new Understood(
                new Lazy<>(() -> String.join("\n", Printer.lines(grammar))), Optional.of(grammar), Optional.empty()));
    }

    public Judgement readAs(Pda pda) {
        return readAs(
                new Understood(new Lazy<>(() -> String.join("\n", pda.lines())), Optional.empty(), Optional.of(pda)));
    }

    public Judgement orReadAs(Supplier<List<Grammar>> others) {
        return readAs(new Understood(readAs.text(), readAs.grammar(), readAs.automaton(), others));
    }

    private Judgement readAs(Understood understood) {
        return new Judgement(
                status, credit, formOk, language, certainty, findings, understood, effort, rivals, grounds);
    }

    public Judgement withEffort(Supplier<Effort> left) {
        Lazy<Effort> once = new Lazy<>(left);
        return new Judgement(
                status,
                credit,
                formOk,
                language,
                certainty,
                findings,
                readAs,
                () -> Optional.of(once.get()),
                rivals,
                grounds);
    }

    public Judgement withRival(Judgement other) {
        return new Judgement(
                status,
                credit,
                formOk,
                language,
                certainty,
                findings,
                readAs,
                effort,
                Stream.concat(rivals.stream(), Stream.of(other)).toList(),
                grounds);
    }

    public Judgement on(Grounds other) {
        return new Judgement(status, credit, formOk, language, certainty, findings, readAs, effort, rivals, other);
    }

    public Judgement withLeftovers(Leftovers leftovers) {
        return on(grounds.with(leftovers));
    }

    /** The share of the job that is done, whatever the key {@code partial-credit} says. */
    public double share() {
        return effort.get().map(left -> left.tenths() / 10.0).orElse(credit);
    }

    public Judgement withFindings(List<Finding> others) {
        return new Judgement(status, credit, formOk, language, certainty, others, readAs, effort, rivals, grounds);
    }

    public Judgement withEffort(Effort left) {
        return withEffort(() -> left);
    }
}
