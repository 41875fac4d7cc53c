package cfgrade.desk;

import static java.util.Objects.requireNonNull;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.assignment.Task;
import cfgrade.base.Lazy;
import cfgrade.base.Workers;
import cfgrade.course.DecisionSheet;
import cfgrade.course.GradingJob;
import cfgrade.course.Overrides;
import cfgrade.course.Overrides.Seat;
import cfgrade.marking.Marker;
import cfgrade.roster.Roster;
import cfgrade.roster.Student;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * What a marker has to do on a graded class. The results folder says which answers wait, and only those are marked again,
 * an exercise at a time, so that the desk opens at once.
 */
public final class Desk implements Closeable {
    final Assignment assignment;
    final DecisionFile decisions;

    private final GradingJob job;
    private final Marker marker;
    private final Roster roster;
    private final Set<Seat> queued = new HashSet<>();
    private final Map<String, Lazy<List<Pile.Sheet>>> sheets = new HashMap<>();
    private final Set<String> loaded = Collections.synchronizedSet(new HashSet<>());
    private final ExecutorService threads = Workers.pool(Workers.count());
    private Overrides inResults = Overrides.NONE;

    /** Grades the class first, unless the results are newer than the assignment and every submission. */
    public Desk(GradingJob job, GradingJob.Progress progress) throws IOException {
        Path file = job.overridesFile().orElse(job.out().resolve("review.csv"));
        this.job = job.atTheDesk(Optional.of(file));
        this.assignment = AssignmentReader.read(job.assignmentFile());
        this.marker = new Marker(assignment, this.job.confirmsDeductions());
        if (isStale(job)) {
            (Files.exists(file) ? this.job : job.atTheDesk(Optional.empty())).run(Workers.count(), progress);
        }
        this.roster = job.openRoster(marker);
        this.decisions = new DecisionFile(file, assignment, roster.students());
        queued.addAll(decisions.read().all().keySet());
        for (Path queue : job.queues()) {
            queued.addAll(new DecisionSheet(queue, assignment, roster.students()).seats());
        }
        assignment.tasks().forEach(task -> sheets.put(task.id(), new Lazy<>(() -> load(task))));
    }

    List<Student> students() {
        return roster.students();
    }

    List<Pile> piles(Task task) throws IOException {
        List<Pile.Sheet> all = requireNonNull(sheets.get(task.id())).get();
        Overrides now = decisions.read();
        return Pile.of(
                all.stream()
                        .filter(sheet -> sheet.result().needsReview()
                                || !now.at(sheet.seat()).isEmpty())
                        .toList(),
                now);
    }

    /** Any answer by itself, whether it waits or not. */
    Pile lookUp(Student student, Task task) throws IOException {
        return Pile.of(List.of(Pile.Sheet.of(marker, student, task)), decisions.read())
                .get(0);
    }

    /** Until an exercise has been opened, its count is the queue's. */
    int left(Task task) throws IOException {
        Overrides now = decisions.read();
        return loaded.contains(task.id())
                ? piles(task).stream()
                        .filter(Pile::isOpen)
                        .mapToInt(pile -> pile.sheets().size())
                        .sum()
                : (int) queued.stream()
                        .filter(seat -> seat.exercise().equals(task.id())
                                && now.at(seat).isEmpty())
                        .count();
    }

    /** Brings the results up to date. Returns the summary, or nothing if no decision has changed. */
    public Optional<String> regrade() throws IOException {
        // Grading replaces a queue that is not filled in, so no decision may come between.
        synchronized (decisions) {
            Overrides now = decisions.read();
            if (now.all().equals(inResults.all())) {
                return Optional.empty();
            }
            String summary = job.run(Workers.count(), (done, total) -> {});
            inResults = now;
            return Optional.of(summary);
        }
    }

    @Override
    public void close() throws IOException {
        threads.shutdownNow();
        roster.close();
    }

    private List<Pile.Sheet> load(Task task) {
        List<Future<Pile.Sheet>> marked = students().stream()
                .filter(student -> queued.contains(new Seat(student.name(), task.id())))
                .map(student -> threads.submit(() -> Pile.Sheet.of(marker, student, task)))
                .toList();
        List<Pile.Sheet> all = marked.stream().map(Workers::await).toList();
        loaded.add(task.id());
        return all;
    }

    private static boolean isStale(GradingJob job) throws IOException {
        Path grades = job.out().resolve("grades.csv");
        if (!Files.exists(grades) || (job.confirmsDeductions() && !job.wasConfirming())) {
            return true;
        }
        FileTime graded = Files.getLastModifiedTime(grades);
        Path out = job.out().toRealPath();
        try (Stream<Path> newer = Files.find(
                job.submissions().toRealPath(),
                Integer.MAX_VALUE,
                (path, file) -> !path.startsWith(out) && file.lastModifiedTime().compareTo(graded) > 0)) {
            return newer.findAny().isPresent()
                    || Files.getLastModifiedTime(job.assignmentFile()).compareTo(graded) > 0;
        }
    }
}
