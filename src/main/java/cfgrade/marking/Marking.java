package cfgrade.marking;

import cfgrade.assignment.Task;
import cfgrade.base.Lazy;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.locate.ExerciseIds;
import cfgrade.locate.Layout;
import cfgrade.notation.Reading;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.search.Found;
import cfgrade.search.Search;
import cfgrade.text.Passage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The marks of one hand-in: by its labels where they settle an exercise, and else by the search for its mathematics. */
final class Marking {
    private final List<Task> tasks;
    private final Submission submission;
    private final LabelledAnswers labelled;
    private final SpareText spare;
    private final Lazy<Map<String, Found>> found;

    /** By exercise id. Each is worked out when it is asked for, or when another builds on it. */
    private final Map<String, Lazy<Result>> unaudited = new HashMap<>();

    private final Map<String, Lazy<Result>> audited = new HashMap<>();
    private final Map<String, Lazy<Result>> marks = new HashMap<>();

    Marking(List<Task> tasks, Submission submission, ExerciseIds ids, Attempts attempts, boolean confirmsDeductions) {
        this.tasks = tasks;
        this.submission = submission;
        labelled = new LabelledAnswers(submission, attempts);
        spare = new SpareText(tasks, submission, attempts, task -> get(unaudited, task.id()));
        found = new Lazy<>(() -> search(ids));
        for (Task task : tasks) {
            unaudited.put(task.id(), new Lazy<>(() -> labelled.mark(bound(task))));
            audited.put(task.id(), new Lazy<>(() -> audit(get(unaudited, task.id()))));
            marks.put(task.id(), new Lazy<>(() -> {
                Result result = orFound(get(audited, task.id()));
                return confirmsDeductions ? result.unconfirmed() : result;
            }));
        }
    }

    List<Lazy<Result>> marks() {
        return tasks.stream()
                .map(task -> Objects.requireNonNull(marks.get(task.id())))
                .toList();
    }

    private static Result get(Map<String, Lazy<Result>> results, String id) {
        return Objects.requireNonNull(results.get(id)).get();
    }

    private Task bound(Task task) {
        return task.from().map(id -> task.after(get(marks, id).judgement())).orElse(task);
    }

    private Result audit(Result result) {
        return result.with(spare.audit(result));
    }

    private Result orFound(Result byLabel) {
        if (isDecided(byLabel.judgement()) || submission.documents().isEmpty()) {
            return byLabel;
        }
        Task task = byLabel.task();
        return Optional.ofNullable(found.get().get(task.id()))
                .map(own -> audit(new Result(task, own.counting(Marker.judge(task, own.passage())), own.passage())))
                .filter(result -> saysMore(result.judgement(), byLabel.judgement()))
                .orElse(byLabel);
    }

    /** What is found counts if it decides the mark, or gives a person more to go on. */
    private static boolean saysMore(Judgement found, Judgement byLabel) {
        return found.isCorrect()
                || (!byLabel.mayBeRight()
                        && (isDecided(found) || found.mayBeRight() || (isRead(found) && !isRead(byLabel))));
    }

    private static boolean isDecided(Judgement verdict) {
        return verdict.isCorrect() || verdict.status() == Status.INCORRECT;
    }

    private static boolean isRead(Judgement verdict) {
        return !verdict.grounds().footprint().text().isEmpty()
                && verdict.grounds().footprint().foreign().isEmpty();
    }

    /** A search that fails leaves the marks as the labels give them. */
    private Map<String, Found> search(ExerciseIds ids) {
        Vocabulary terminals = Vocabulary.of(tasks.stream()
                .flatMap(task -> task.exercise().vocabulary().terminals().stream())
                .toList());
        try {
            return Search.in(new Layout(submission.documents(), ids, terminals), tasks, this::byLabel);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return Map.of();
        }
    }

    /** A step's own mark waits for the search, so the search has it marked apart. */
    private Search.ByLabel byLabel(Task task) {
        Result result = task.from().isEmpty() ? get(audited, task.id()) : audit(labelled.mark(task));
        String latest = submission.latestAttempt();
        List<Passage> passages = submission.answers().getOrDefault(task.id(), List.of()).stream()
                .filter(answer -> latest.isEmpty() || answer.attempt().equals(latest))
                .flatMap(answer -> Stream.concat(
                        Stream.of(answer.located()),
                        answer.located().rivals().stream().map(Reading.Rival::reading)))
                .map(Reading::value)
                .toList();
        return new Search.ByLabel(result.judgement(), passages);
    }
}
