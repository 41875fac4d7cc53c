package cfgrade.marking;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.Task;
import cfgrade.base.Lazy;
import cfgrade.base.Workers;
import cfgrade.document.Edition;
import cfgrade.feedback.Judgement;
import cfgrade.locate.ExerciseIds;
import cfgrade.locate.Locator;
import cfgrade.marking.Submission.Answer;
import cfgrade.roster.Student;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Marks submissions to one assignment. It is safe to share between threads. */
public final class Marker {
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
        return new SubmissionReader(ids, locator, Edition.PRINTED).read(file, lines);
    }

    public StudentResult mark(Student student) {
        return mark(student, false);
    }

    /** For a student who is alone on the machine: a second thread works from the last exercise backwards. */
    public StudentResult markInHaste(Student student) {
        return mark(student, Workers.count() > 1);
    }

    private StudentResult mark(Student student, boolean hasHelp) {
        Submission submission = new SubmissionReader(ids, locator, Edition.PRINTED).read(student.files());
        List<Lazy<Result>> marks = marks(submission);
        if (hasHelp) {
            Workers.run(() -> IntStream.rangeClosed(1, marks.size())
                    .forEach(back -> marks.get(marks.size() - back).get()));
        }
        List<Result> results = new ArrayList<>();
        marks.forEach(mark -> results.add(mark.get()));
        List<String> unplaced = new ArrayList<>(submission.failures());
        unplaced.addAll(submission.unplacedAfter(results));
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
        return mark(task, new SubmissionReader(ids, locator, Edition.PRINTED).read(student.files()));
    }

    public Result mark(Task task, Submission submission) {
        return marks(submission).get(assignment.ids().indexOf(task.id())).get();
    }

    /** An exercise as the readers and the labels of format version 2 have it, with all that is under its labels. */
    record InVersion2(Result result, List<Passage> passages) {}

    InVersion2 inVersion2(Student student, String id) {
        Submission submission = new SubmissionReader(ids, locator, Edition.VERSION_2).read(student.files());
        return new InVersion2(
                marks(submission).get(assignment.ids().indexOf(id)).get(),
                submission.answers().getOrDefault(id, List.of()).stream()
                        .map(Answer::passage)
                        .toList());
    }

    private List<Lazy<Result>> marks(Submission submission) {
        return new Marking(assignment.tasks(), submission, ids, attempts, confirmsDeductions).marks();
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
