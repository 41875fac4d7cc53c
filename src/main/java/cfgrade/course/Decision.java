package cfgrade.course;

import cfgrade.assignment.Task;
import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.report.Csv;
import cfgrade.text.Passage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A marker's word on one answer: a row of an overrides file.
 *
 * @param score has the last word; a comment without one leaves the mark as it is
 * @param answer is graded in place of the student's text, unless it is empty
 * @param seen the digest of the answer that this is about; without one it is about any
 */
public record Decision(Optional<BigDecimal> score, String comment, String answer, String seen) {
    public static final Decision NONE = new Decision(Optional.empty(), "", "", "");

    /** Throws {@link BadInput} unless it is blank or a score that the exercise can have. */
    public static Optional<BigDecimal> score(String typed, Task task) {
        BigDecimal most = task.points();
        Optional<BigDecimal> score = Spreadsheet.number(typed)
                .filter(value -> value.signum() >= 0 && value.compareTo(most) <= 0)
                .filter(value -> value.stripTrailingZeros().scale() <= 2 || value.compareTo(most) == 0);
        if (!typed.isEmpty() && score.isEmpty()) {
            throw new BadInput("The score must be a number from 0 to " + Csv.number(most)
                    + " with at most two decimals, not " + Prose.code(typed) + ".");
        }
        return score.map(BigDecimal::stripTrailingZeros);
    }

    public boolean isEmpty() {
        return score.isEmpty() && comment.isEmpty() && answer.isEmpty();
    }

    /** Whether its digest is still that of the answer is asked only if it matters. */
    public Result applyTo(Result result, Predicate<String> isFresh) {
        if (isEmpty()) {
            return result;
        }
        if (!seen.isEmpty() && !isFresh.test(seen)) {
            String was = score.map(value -> ", which was a score of " + Csv.number(value))
                    .orElse("");
            return result.with(result.judgement()
                    .inDoubt("The answer has changed since the instructor's decision on it" + was + "."));
        }
        Result judged = answer.isEmpty() ? result : retyped(result.task(), answer);
        return judged.with(score.isPresent() ? scored(judged, score.get()) : commented(judged.judgement()));
    }

    public static Result retyped(Task task, String answer) {
        Passage typed = Passage.of("the instructor's copy", answer);
        return new Result(
                task,
                Marker.judge(task, typed).withNotes(List.of("The instructor typed this from what you handed in.")),
                typed);
    }

    private Judgement commented(Judgement judgement) {
        return comment.isEmpty() ? judgement : judgement.withNotes(List.of("The instructor says: " + comment));
    }

    private Judgement scored(Result result, BigDecimal given) {
        BigDecimal most = result.task().points();
        boolean full = given.compareTo(most) == 0;
        List<Finding> findings = new ArrayList<>(result.judgement().findings());
        findings.removeIf(finding -> finding.kind() == Finding.Kind.DOUBT
                || Effort.explains(finding)
                || (full && finding.kind() != Finding.Kind.PASSED));
        findings.add(
                0, Finding.note(("The instructor set the score to " + Csv.number(given) + ". " + comment).strip()));
        return result.judgement()
                .withFindings(findings)
                .withMark(
                        full ? Status.CORRECT : Status.INCORRECT, full ? 1 : given.doubleValue() / most.doubleValue());
    }
}
