package cfgrade.marking;

import cfgrade.assignment.Task;
import cfgrade.audit.Audit;
import cfgrade.base.Lazy;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.locate.ExerciseIds;
import cfgrade.locate.Layout;
import cfgrade.notation.Reading;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.search.Search;
import cfgrade.text.Coverage;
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
    private final Lazy<Search.Outcome> search;

    /** By exercise id. Each is worked out when it is asked for, or when another builds on it. */
    private final Map<String, Lazy<Result>> unaudited = new HashMap<>();

    private final Map<String, Lazy<Result>> audited = new HashMap<>();
    private final Map<String, Lazy<Result>> marks = new HashMap<>();

    Marking(List<Task> tasks, Submission submission, ExerciseIds ids, Attempts attempts, boolean confirmsDeductions) {
        this.tasks = tasks;
        this.submission = submission;
        labelled = new LabelledAnswers(submission, attempts);
        spare = new SpareText(tasks, submission, attempts, task -> get(unaudited, task.id()));
        search = new Lazy<>(() -> search(ids));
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
        Judgement verdict = byLabel.judgement();
        if (verdict.isCorrect() || submission.documents().isEmpty()) {
            return byLabel;
        }
        if (verdict.status() == Status.INCORRECT) {
            return unlessMislabelled(reconsidered(byLabel));
        }
        Task task = byLabel.task();
        return found(task)
                .filter(result -> saysMore(result.judgement(), verdict))
                .map(this::unlessMislabelled)
                .orElseGet(() -> byLabel.answer().lines().isEmpty() ? byLabel.with(notFound(byLabel)) : byLabel);
    }

    private Optional<Result> found(Task task) {
        return Optional.ofNullable(search.get().found().get(task.id())).map(own -> {
            Result result = new Result(task, own.counting(Marker.judge(task, own.passage())), own.passage());
            return result.with(spare.audit(result, own::spare));
        });
    }

    /**
     * A wrong answer may have run on into the next one, or be corrected under another label. Either leaves another exercise
     * undecided, so a hand-in with none of those needs no search.
     */
    private Result reconsidered(Result wrong) {
        boolean isAnyOpen = tasks.stream()
                .anyMatch(task -> task.from().isEmpty()
                        ? !get(audited, task.id()).judgement().isDecided()
                        : !submission.answers().containsKey(task.id()));
        return (isAnyOpen ? found(wrong.task()) : Optional.<Result>empty())
                .map(other -> hasAnothersAnswer(wrong)
                        ? other
                        : wrong.with(Audit.beside(
                                other.answer(),
                                other.judgement(),
                                false,
                                wrong.task().subject(),
                                wrong.judgement())))
                .orElse(wrong);
    }

    private Result unlessMislabelled(Result result) {
        return spare.exercisesThatItAnswers(result)
                .filter(other ->
                        found(other).filter(own -> own.judgement().isCorrect()).isEmpty())
                .findFirst()
                .map(other -> result.with(Audit.underAnothersLabel(other.id(), result.judgement())))
                .orElse(result);
    }

    private boolean hasAnothersAnswer(Result result) {
        Coverage own = Coverage.of(result.judgement().grounds().footprint().text());
        return search.get().found().entrySet().stream()
                .filter(other -> !other.getKey().equals(result.task().id()))
                .anyMatch(other -> own.touchesAny(other.getValue().passage().lines()));
    }

    /** The search knows better than the labels which text is left over. */
    private Judgement notFound(Result byLabel) {
        Task task = byLabel.task();
        boolean isMissing = byLabel.status() == Status.MISSING;
        boolean hasALabel = submission.answers().containsKey(task.id());
        List<String> strays = search.get().unread().getOrDefault(task.id(), List.of()).stream()
                .filter(text -> !isMissing || (!hasALabel && isUnderNoLabel(text)))
                .map(text -> "No exercise reads " + text.place() + ".")
                .toList();
        if (byLabel.status() == Status.UNREADABLE) {
            return byLabel.judgement();
        }
        boolean isAllRead = strays.isEmpty()
                && !isMissing
                && submission.leftovers().stream().anyMatch(this::hasAFoundAnswer);
        return isAllRead
                ? Judgement.review("I find no label for this exercise, and nothing that looks like its answer. "
                        + "Other answers here have no label either, so a person will check.")
                : Audit.ofNoAnswer(byLabel.judgement(), strays);
    }

    private boolean hasAFoundAnswer(Passage text) {
        Coverage own = Coverage.of(text.lines());
        return search.get().found().values().stream()
                .anyMatch(found -> own.touchesAny(found.passage().lines()));
    }

    private boolean isUnderNoLabel(Passage text) {
        Coverage own = Coverage.of(text.lines());
        return submission.answers().values().stream()
                .flatMap(List::stream)
                .noneMatch(answer -> own.touchesAny(answer.passage().lines()));
    }

    /** What is found counts if it decides the mark, or gives a person more to go on. */
    private static boolean saysMore(Judgement found, Judgement byLabel) {
        return found.isCorrect()
                || (!byLabel.mayBeRight()
                        && (found.isDecided() || found.mayBeRight() || (isRead(found) && !isRead(byLabel))));
    }

    private static boolean isRead(Judgement verdict) {
        return !verdict.grounds().footprint().text().isEmpty()
                && verdict.grounds().footprint().foreign().isEmpty();
    }

    /** A search that fails leaves the marks as the labels give them. */
    private Search.Outcome search(ExerciseIds ids) {
        try {
            Vocabulary terminals = Vocabulary.of(tasks.stream()
                    .flatMap(task -> task.exercise().vocabulary().terminals().stream())
                    .toList());
            return Search.in(new Layout(submission.documents(), ids, terminals), tasks, this::byLabel);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return Search.Outcome.NOTHING;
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
