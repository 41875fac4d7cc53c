package cfgrade.marking;

import static java.util.Objects.requireNonNull;

import cfgrade.assignment.Task;
import cfgrade.audit.Audit;
import cfgrade.audit.Examiner;
import cfgrade.base.Lazy;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.notation.markup.Cleaner;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The formal text and the pictures of one hand-in that no exercise has read. An answer that was not found may be among them. */
final class SpareText {
    private static final int MOST_TRIED = 8;

    private final Submission submission;
    private final Map<String, Lazy<Optional<Passage>>> unreadByTask = new HashMap<>();
    private final List<Task> tasks;
    private final Lazy<List<Passage>> unheaded;

    /** An exercise is marked for this only if its answer has a seam. A step's mark depends on others, so it never is. */
    SpareText(List<Task> tasks, Submission submission, Attempts attempts, Function<Task, Result> marks) {
        this.tasks = tasks;
        this.submission = submission;
        Predicate<Passage> isAnAttempt = text -> tasks.stream().allMatch(task -> attempts.isIn(task.id(), text));
        unheaded = new Lazy<>(() -> submission.leftovers().stream()
                .filter(isAnAttempt)
                .limit(MOST_TRIED)
                .toList());
        for (Task task : tasks) {
            unreadByTask.put(
                    task.id(),
                    new Lazy<>(() ->
                            task.from().isEmpty() && hasASeam(task) ? unread(marks.apply(task)) : Optional.empty()));
        }
    }

    /** The mark, unless this text could be the answer that is missing or wrong. */
    Judgement audit(Result result) {
        Task task = result.task();
        Judgement judgement = result.judgement();
        if (judgement.status() == Status.MISSING) {
            return Audit.ofNoAnswer(judgement, strays(task));
        }
        if (judgement.status() == Status.INCORRECT) {
            for (Passage text : unheaded(task)) {
                judgement = Audit.beside(text, judgeWith(text, result), true, task.subject(), judgement);
            }
            for (Passage text : inOthersThan(task)) {
                judgement = Audit.beside(text, judgeWith(text, result), false, task.subject(), judgement);
            }
        }
        return judgement;
    }

    /** Other text may be the whole answer, or the rest of it. */
    private static Judgement judgeWith(Passage other, Result result) {
        Judgement alone = Marker.judge(result.task(), other);
        return alone.mayBeRight()
                ? alone
                : Marker.judge(
                        result.task(),
                        new Passage(Stream.concat(result.answer().lines().stream(), other.lines().stream())
                                .toList()));
    }

    /** Under a heading that is left empty, another exercise's working is no answer unless it is a right one. */
    private List<String> strays(Task task) {
        List<Submission.Answer> own = submission.answers().getOrDefault(task.id(), List.of());
        Stream<Passage> commented = own.stream()
                .map(answer -> task.subject().withoutTemplate(answer.passage()))
                .filter(text -> Examiner.hasFormalComments(task.subject(), text));
        Stream<Passage> inOthers = inOthersThan(task).stream()
                .filter(text -> own.isEmpty() || Marker.judge(task, text).mayBeRight());
        return Stream.concat(
                        submission.unplaced().stream()
                                .filter(Submission.Unplaced::mayBeAnAnswer)
                                .map(Submission.Unplaced::sentence),
                        Stream.of(commented, unheaded(task).stream(), inOthers)
                                .flatMap(texts -> texts)
                                .map(text -> "No exercise reads " + text.place() + "."))
                .limit(5)
                .toList();
    }

    /** What stands under no exercise's heading or under a doubtful one, and is not a question. */
    private List<Passage> unheaded(Task own) {
        return Stream.concat(unheaded.get().stream(), underARepeatedLabel(own).stream())
                .toList();
    }

    /** The second of several stretches in one file that have another exercise's label, which then may be no label at all. */
    private Optional<Passage> underARepeatedLabel(Task own) {
        return tasks.stream()
                .filter(task -> !task.id().equals(own.id()))
                .filter(task ->
                        submission.answers().getOrDefault(task.id(), List.of()).size() > 1)
                .map(task -> requireNonNull(submission.answers().get(task.id())).stream()
                        .map(Submission.Answer::passage)
                        .filter(text -> text.span().isPresent()
                                && !task.exercise().vocabulary().hasProse(text.text()))
                        .toList())
                .filter(texts -> texts.size() > 1
                        && texts.get(0)
                                .span()
                                .map(Span::file)
                                .equals(texts.get(1).span().map(Span::file)))
                .map(texts -> texts.get(1))
                .findFirst();
    }

    /** What the answers to the other exercises leave unread. */
    private List<Passage> inOthersThan(Task own) {
        return tasks.stream()
                .filter(task -> !task.id().equals(own.id()))
                .flatMap(task -> requireNonNull(unreadByTask.get(task.id())).get().stream())
                .limit(MOST_TRIED)
                .toList();
    }

    private boolean hasASeam(Task task) {
        return submission.answers().getOrDefault(task.id(), List.of()).stream()
                .anyMatch(answer -> Examiner.hasASeam(task.subject(), answer.passage()));
    }

    /** The lines that are formal and of which nothing was read, with blank ones for the others. */
    private static Optional<Passage> unread(Result result) {
        Coverage read = Coverage.of(result.judgement().grounds().footprint().text());
        Coverage unread = Coverage.of(result.judgement().grounds().unread());
        Predicate<Line> isSpare =
                line -> Cleaner.isPicture(line) || (unread.sharesALineWith(line) && !read.sharesALineWith(line));
        List<Line> lines = result.answer().lines();
        return Optional.of(new Passage(lines.stream()
                        .map(line -> isSpare.test(line) ? line : line.part(0, 0))
                        .toList()))
                .filter(text ->
                        text.lines().stream().anyMatch(line -> Attempts.isFormal(line) || Cleaner.isPicture(line)));
    }
}
