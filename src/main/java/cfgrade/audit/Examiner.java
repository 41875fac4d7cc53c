package cfgrade.audit;

import cfgrade.audit.Seams.Proposal;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Grounds;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
import cfgrade.feedback.Status;
import cfgrade.notation.Footprint;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Unread;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Marks one answer: tries its readings with the exercise's own judge, and hands the best to the {@link Audit}. */
public final class Examiner {
    /** Each reading is judged in full, so their number is bounded. */
    public static final int MOST_READINGS = 48;

    private final Subject subject;
    private final Passage answer;
    private final Source source;
    private final Seams seams;

    /** The text that any reading so far took in, with no foreign symbol. */
    private final List<Line> readable = new ArrayList<>();

    private record Trial(Proposal proposal, Judgement judgement) {
        /** Where words may be the answer or say what it is, a reading without them only raises a doubt. */
        boolean mayCount() {
            Grounds grounds = judgement.grounds();
            return switch (proposal.kind()) {
                case UNDRESSED, RECUT -> grounds.footprint().sentences().isEmpty();
                case UNLABELLED ->
                    grounds.footprint().sentences().isEmpty()
                            && grounds.leftovers().equals(Leftovers.OF_A_CHAIN);
                case REORDERED -> false;
            };
        }
    }

    private Examiner(Subject subject, Passage written) {
        this.subject = subject;
        answer = subject.withoutTemplate(written);
        source = new Source(answer, subject.vocabulary());
        seams = new Seams(answer, subject.vocabulary());
    }

    public static Judgement mark(Subject subject, Passage answer) {
        return new Examiner(subject, answer).mark();
    }

    /** Whether words or a blank line break the formal text. Clean text is read whole. */
    public static boolean hasASeam(Subject subject, Passage answer) {
        String text = subject.withoutTemplate(answer).text().strip();
        return text.contains("\n\n") || subject.vocabulary().hasProse(text);
    }

    /** Whether an answer that is all comments has formal text in them that is not the question. */
    public static boolean hasFormalComments(Subject subject, Passage answer) {
        return Cleaner.isEmpty(answer)
                && !Cleaner.isTooLarge(answer)
                && new Source(answer, subject.vocabulary())
                        .less(new Footprint(), List.of()).stream()
                                .anyMatch(text -> text.isFormal() && !subject.isQuotedIn(text));
    }

    /** For an answer with more readings than are tried. */
    public static String pastTheBound(int limit) {
        return "The answer is in so many pieces that I could not try every way to read it; the limit is " + limit + ".";
    }

    private Judgement mark() {
        Judgement plain = judge(answer);
        if (plain.isCorrect()) {
            return withWhatWasNotSeen(plain);
        }
        if (Cleaner.isTooLarge(answer)) {
            return plain;
        }
        if (plain.credit() >= 1) {
            // The exercise has a doubt of its own, which leaving text out would only hide.
            return audit(plain, List.of()).verdict();
        }
        readable.addAll(plain.grounds().footprint().sureText());
        List<Proposal> proposals = proposals(plain);
        List<Trial> trials = proposals.stream()
                .limit(MOST_READINGS)
                .map(proposal -> new Trial(proposal, judge(proposal.passage())))
                .toList();
        trials.forEach(
                trial -> readable.addAll(trial.judgement().grounds().footprint().sureText()));
        List<Trial> right =
                trials.stream().filter(trial -> trial.judgement().isCorrect()).toList();
        if (!right.isEmpty()) {
            return right.stream()
                    .filter(Trial::mayCount)
                    .map(trial -> audit(trial.judgement(), readable).verdict())
                    .filter(Judgement::isCorrect)
                    .findFirst()
                    .orElseGet(() -> inDoubt(plain, right.get(0)));
        }
        Judgement wrong = likeliest(plain, trials);
        return wrong.status() == Status.INCORRECT && proposals.size() > MOST_READINGS
                ? wrong.inDoubt(pastTheBound(MOST_READINGS))
                : wrong;
    }

    /** A right answer is judged once more with its comments and brackets, which may hold more of it. */
    private Judgement withWhatWasNotSeen(Judgement right) {
        Audit audit = audit(right, List.of());
        List<Line> pieces = audit.untried().stream()
                .filter(Examiner::mayBeAStatement)
                .map(Unread::text)
                .toList();
        if (pieces.isEmpty() || right.readAs().grammar().isPresent()) {
            return audit.verdict();
        }
        Judgement with = Audit.againstRivals(judge(seams.with(pieces)));
        return with.isCorrect()
                ? audit.verdict()
                : audit(right, with.grounds().footprint().sureText()).verdict();
    }

    private static boolean mayBeAStatement(Unread text) {
        return text.place() != Unread.Place.BEFORE
                && (text.has(Unread.Kind.ARROW) || (text.has(Unread.Kind.BRACE) && text.hasAName()));
    }

    /** A grammar's reader has tried its blocks already, rule by rule. */
    private List<Proposal> proposals(Judgement plain) {
        Coverage sure = Coverage.of(readable);
        Set<Integer> faulty = new HashSet<>();
        plain.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.FAULT)
                .forEach(fault -> fault.span().ifPresent(span -> faulty.add(span.line())));
        List<Proposal> all =
                new ArrayList<>(seams.joined(line -> faulty.contains(line.number()) || !sure.touches(line)));
        if (plain.readAs().grammar().isEmpty()) {
            all.addAll(
                    0,
                    isGarbled(plain) || !audit(plain, List.of()).untried().isEmpty() ? seams.undressed() : List.of());
            all.addAll(seams.blocks());
            all.addAll(seams.reordered(line -> faulty.contains(line.number())));
        }
        Set<String> seen = new HashSet<>(Set.of(answer.text().strip()));
        all.removeIf(proposal -> proposal.passage().text().isBlank()
                || !seen.add(proposal.passage().text().strip()));
        return all;
    }

    private Judgement inDoubt(Judgement plain, Trial right) {
        return plain.status() == Status.UNREADABLE && right.mayCount()
                ? audit(right.judgement(), readable).verdict()
                : audit(plain.inDoubt(right.proposal().doubt()).withRival(right.judgement()), List.of())
                        .verdict();
    }

    /** The first reading of the whole answer whose deduction stands, or else the plain one. */
    private Judgement likeliest(Judgement plain, List<Trial> trials) {
        Judgement first = audit(plain, List.of()).verdict();
        if (!isGarbled(plain)) {
            return first;
        }
        return trials.stream()
                .filter(trial -> trial.mayCount() && trial.proposal().kind() != Seams.Kind.RECUT)
                .map(trial -> audit(trial.judgement(), List.of()).verdict())
                .filter(verdict -> verdict.status() == Status.INCORRECT)
                .findFirst()
                .orElse(first);
    }

    /** Whether the reader may have taken words for symbols. */
    private static boolean isGarbled(Judgement judgement) {
        return judgement.status() == Status.UNREADABLE
                || !judgement.grounds().footprint().foreign().isEmpty();
    }

    private Audit audit(Judgement judgement, List<Line> readByOthers) {
        return new Audit(source, subject, judgement, readByOthers);
    }

    private Judgement judge(Passage text) {
        try {
            Judgement verdict = subject.exercise().judge(text);
            Cleaner.enterGuesses(text, verdict.grounds().footprint());
            return verdict;
        } catch (Unreadable e) {
            return text.lines().stream()
                    .filter(Cleaner::isPicture)
                    .findFirst()
                    .map(picture -> Judgement.unreadable(
                            Cleaner.whyUnseen(picture) + " " + e.sentence(),
                            Optional.of(picture.strip().span())))
                    .orElseGet(() -> Judgement.unreadable(e.sentence(), e.span()));
        }
    }
}
