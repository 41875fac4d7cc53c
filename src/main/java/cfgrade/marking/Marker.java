package cfgrade.marking;

import static java.util.stream.Collectors.joining;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.Task;
import cfgrade.audit.Audit;
import cfgrade.base.Lazy;
import cfgrade.base.Prose;
import cfgrade.base.Workers;
import cfgrade.feedback.Grounds;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.locate.ExerciseIds;
import cfgrade.locate.Locator;
import cfgrade.marking.Submission.Answer;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.roster.Student;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Marks submissions to one assignment. It is safe to share between threads. */
public final class Marker {
    private static final Passage NOTHING = new Passage(List.of());
    private static final int MOST_ANSWERS_TO_ONE_EXERCISE = 8;

    private final Assignment assignment;
    private final ExerciseIds ids;
    private final Attempts attempts;
    private final Locator locator;
    private final boolean confirmsDeductions;

    public Marker(Assignment assignment) {
        this(assignment, false);
    }

    /** Where deductions are to be confirmed, each {@code incorrect} answer waits for a person too. */
    public Marker(Assignment assignment, boolean confirmsDeductions) {
        this.confirmsDeductions = confirmsDeductions;
        this.assignment = assignment;
        this.ids = new ExerciseIds(assignment.ids());
        this.attempts = new Attempts(assignment);
        this.locator = new Locator(ids, attempts);
    }

    /** Whether a file of this name, less its extension, is for one exercise. */
    public boolean namesAnExercise(String stem) {
        return ids.inFileName(stem).isPresent();
    }

    /** The submission that is this one file of text. */
    public Submission read(String file, List<Line> lines) {
        return new SubmissionReader(ids, locator).read(file, lines);
    }

    public StudentResult mark(Student student) {
        return mark(student, false);
    }

    /** For a student who is alone on the machine: a second thread works from the last exercise backwards. */
    public StudentResult markInHaste(Student student) {
        return mark(student, Workers.count() > 1);
    }

    private StudentResult mark(Student student, boolean hasHelp) {
        Submission submission = new SubmissionReader(ids, locator).read(student.files());
        List<Lazy<Result>> marks = marks(submission);
        if (hasHelp) {
            Workers.run(() -> IntStream.rangeClosed(1, marks.size())
                    .forEach(back -> marks.get(marks.size() - back).get()));
        }
        List<Result> results = new ArrayList<>();
        marks.forEach(mark -> results.add(mark.get()));
        List<String> unplaced = new ArrayList<>(submission.failures());
        submission.unplaced().forEach(item -> unplaced.add(item.sentence()));
        submission.answers().values().stream()
                .flatMap(List::stream)
                .flatMap(answer -> answer.failure().stream())
                .sorted()
                .forEach(unplaced::add);
        if (student.isLate()) {
            results.set(
                    0,
                    results.get(0)
                            .with(
                                    results.get(0)
                                            .judgement()
                                            .withNotes(
                                                    List.of(
                                                            "The platform marks this hand-in as late. cfgrade takes nothing off for that."))));
        }
        return new StudentResult(student.name(), results, unplaced);
    }

    public Result mark(Student student, Task task) {
        return mark(task, new SubmissionReader(ids, locator).read(student.files()));
    }

    public Result mark(Task task, Submission submission) {
        return marks(submission).get(assignment.ids().indexOf(task.id())).get();
    }

    /** Each is worked out when it is asked for, or when a later one builds on it. */
    private List<Lazy<Result>> marks(Submission submission) {
        List<Lazy<Result>> alone = new ArrayList<>();
        List<Lazy<Result>> marks = new ArrayList<>();
        SpareText spare = new SpareText(
                assignment.tasks(),
                submission,
                attempts,
                task -> alone.get(assignment.ids().indexOf(task.id())).get());
        for (Task task : assignment.tasks()) {
            Optional<Lazy<Result>> earlier =
                    task.from().map(id -> marks.get(assignment.ids().indexOf(id)));
            Lazy<Result> own = new Lazy<>(() -> markAlone(
                    earlier.map(result -> task.after(result.get().judgement())).orElse(task), submission));
            alone.add(own);
            marks.add(new Lazy<>(() -> {
                Result result = own.get().with(spare.audit(own.get()));
                return confirmsDeductions ? result.unconfirmed() : result;
            }));
        }
        return marks;
    }

    private Result markAlone(Task task, Submission submission) {
        List<Answer> all = new ArrayList<>(submission.answers().getOrDefault(task.id(), List.of()));
        all.removeIf(answer -> answer.failure().isEmpty()
                && (Cleaner.isEmpty(answer.passage()) || attempts.isOnlyTheQuestion(task, answer.passage())));
        if (all.isEmpty()) {
            return new Result(task, absent(task, submission), NOTHING);
        }
        String latest = submission.latestAttempt();
        if (latest.isEmpty()) {
            return markOneOf(task, all);
        }
        String attempt = Collections.max(all.stream().map(Answer::attempt).toList());
        Result result = markOneOf(
                task,
                all.stream().filter(answer -> answer.attempt().equals(attempt)).toList());
        return new Result(
                task,
                attempt.equals(latest)
                        ? result.judgement()
                                .withNotes(List.of("Of your attempts the latest counts, from " + latest + "."))
                        : result.judgement()
                                .inDoubt("The latest attempt, from " + latest
                                        + ", has no readable answer to this exercise; this is the one from " + attempt
                                        + "."),
                result.answer());
    }

    private static Judgement absent(Task task, Submission submission) {
        if (!submission.failures().isEmpty()) {
            return Judgement.unreadable(
                    String.join(
                            " ",
                            submission
                                    .failures()
                                    .subList(
                                            0, Math.min(5, submission.failures().size()))),
                    Optional.empty());
        }
        if (!submission.pictures().isEmpty()) {
            return Judgement.unreadable(
                    "I find no typed answer. It may be in a picture, which cannot be read: "
                            + String.join("; ", submission.pictures()) + ".",
                    Optional.empty());
        }
        return Judgement.missing(
                submission.answers().containsKey(task.id())
                        ? "There is nothing under the heading for " + Prose.code(task.id())
                                + ". Lines that begin with `#` are comments."
                        : "There is no answer. Put it under a heading such as " + Prose.code("## " + task.id()) + ".");
    }

    /** With no known order among several answers, the mark is safe only if all are right. */
    private Result markOneOf(Task task, List<Answer> all) {
        // The question may stand under the same label as its answer.
        List<Answer> attempted = all.size() == 1
                ? all
                : all.stream()
                        .filter(answer -> attempts.isIn(task.id(), answer.passage())
                                || isAloneInItsFile(answer, all)
                                || isRead(task, answer))
                        .toList();
        List<Answer> answers = attempted.isEmpty() ? all : attempted;
        Map<String, Answer> distinct = new LinkedHashMap<>();
        answers.stream()
                .filter(answer -> answer.failure().isEmpty())
                .forEach(answer -> distinct.putIfAbsent(
                        answers.size() == 1 ? "" : answer.passage().text().strip(), answer));
        if (distinct.isEmpty()) {
            return new Result(
                    task, Judgement.unreadable(answers.get(0).failure().orElseThrow(), Optional.empty()), NOTHING);
        }
        List<Result> results = distinct.values().stream()
                .limit(MOST_ANSWERS_TO_ONE_EXERCISE)
                .map(answer -> new Result(task, judge(task, answer.located()), answer.passage()))
                .toList();
        Result last = results.get(results.size() - 1);
        if (results.size() == 1) {
            return last;
        }
        String places = distinct.values().stream()
                .map(answer -> answer.passage().place())
                .collect(joining(", "));
        boolean allRight = results.size() == distinct.size()
                && results.stream().allMatch(result -> result.judgement().isCorrect());
        return new Result(
                task,
                allRight
                        ? last.judgement()
                                .withNotes(List.of("There are several answers (" + places + "), and all are right."))
                        : last.judgement()
                                .inDoubt("There are several answers (" + places
                                        + "), and it is not known which is the latest."),
                last.answer());
    }

    private static boolean isAloneInItsFile(Answer answer, List<Answer> all) {
        Optional<String> file = answer.passage().span().map(Span::file);
        return all.stream()
                        .filter(other -> other.passage().span().map(Span::file).equals(file))
                        .count()
                == 1;
    }

    /** A short answer such as "regular" has no arrows to show that it is one. */
    private static boolean isRead(Task task, Answer answer) {
        return answer.passage().lines().stream().noneMatch(Attempts::isFormal)
                && answer.failure().isEmpty()
                && judge(task, answer.passage()).status() != Status.UNREADABLE;
    }

    /** The other lines that may have been meant are rivals. */
    private static Judgement judge(Task task, Reading<Passage> located) {
        Judgement judgement = judge(task, located.value());
        List<Grounds.Rival> rivals = located.rivals().stream()
                .map(rival -> new Grounds.Rival(
                        rival.weight(),
                        rival.doubt(),
                        new Lazy<>(() -> judge(task, rival.reading().value()))::get))
                .toList();
        return Audit.againstRivals(judgement.on(judgement.grounds().against(rivals)))
                .withNotes(located.notes());
    }

    /** Whatever goes wrong in here becomes this one answer's status. */
    public static Judgement judge(Task task, Passage answer) {
        try {
            return task.partialCredit().applyTo(task.mark(answer));
        } catch (Unreadable e) {
            return Judgement.unreadable(e.sentence(), e.span());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return Judgement.review("cfgrade failed on this answer, through no fault of yours ("
                    + Objects.requireNonNullElse(e.getMessage(), "no reason is known") + ").");
        }
    }
}
