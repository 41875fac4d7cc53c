package cfgrade.marking;

import static java.util.stream.Collectors.joining;

import cfgrade.assignment.Task;
import cfgrade.audit.Audit;
import cfgrade.base.Lazy;
import cfgrade.base.Prose;
import cfgrade.feedback.Grounds;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.marking.Submission.Answer;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Marks what stands under each exercise's label in one hand-in. */
final class LabelledAnswers {
    private static final Passage NOTHING = new Passage(List.of());
    private static final int MOST_ANSWERS_TO_ONE_EXERCISE = 8;

    private final Submission submission;
    private final Attempts attempts;

    LabelledAnswers(Submission submission, Attempts attempts) {
        this.submission = submission;
        this.attempts = attempts;
    }

    Result mark(Task task) {
        List<Answer> all = new ArrayList<>(submission.answers().getOrDefault(task.id(), List.of()));
        all.removeIf(answer -> answer.failure().isEmpty()
                && (Cleaner.isEmpty(answer.passage()) || attempts.isOnlyTheQuestion(task, answer.passage())));
        if (all.isEmpty()) {
            return new Result(task, absent(task), NOTHING);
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

    private Judgement absent(Task task) {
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
                && Marker.judge(task, answer.passage()).status() != Status.UNREADABLE;
    }

    /** The other lines that may have been meant are rivals. */
    private static Judgement judge(Task task, Reading<Passage> located) {
        Judgement judgement = Marker.judge(task, located.value());
        List<Grounds.Rival> rivals = located.rivals().stream()
                .map(rival -> new Grounds.Rival(
                        rival.weight(),
                        rival.doubt(),
                        new Lazy<>(() -> Marker.judge(task, rival.reading().value()))::get))
                .toList();
        return Audit.againstRivals(judgement.on(judgement.grounds().against(rivals)))
                .withNotes(located.notes());
    }
}
