package cfgrade.marking;

import static java.util.stream.Collectors.joining;

import cfgrade.assignment.Task;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.text.Passage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * The result of one exercise for one student.
 *
 * @param answer the lines that were judged; there are none if nothing could be
 */
public record Result(Task task, Judgement judgement, Passage answer) {
    private static final Finding UNCONFIRMED = Finding.doubt("A person has yet to confirm this deduction.");

    public Result with(Judgement other) {
        return new Result(task, other, answer);
    }

    /** Judged again, now that the earlier answer that it builds on has another verdict. */
    public Result after(Judgement earlier) {
        Task bound = task.after(earlier);
        Result again = new Result(bound, answer.lines().isEmpty() ? judgement : Marker.judge(bound, answer), answer);
        return judgement.findings().contains(UNCONFIRMED) ? again.unconfirmed() : again;
    }

    /** A deduction keeps its status, and waits for a person all the same. */
    Result unconfirmed() {
        return status() == Status.INCORRECT ? with(judgement.plus(List.of(UNCONFIRMED))) : this;
    }

    public Status status() {
        return judgement.status();
    }

    /** All the points, or the credit's share of them, rounded down to hundredths. */
    public BigDecimal score() {
        if (judgement.credit() >= 1) {
            return task.points();
        }
        // The small addition keeps 0.8 × 10 from becoming 7.99.
        BigDecimal share =
                task.points().multiply(BigDecimal.valueOf(judgement.credit())).add(new BigDecimal("1e-9"));
        return new BigDecimal(
                share.setScale(2, RoundingMode.DOWN).stripTrailingZeros().toPlainString());
    }

    public String feedback() {
        return judgement.findings().stream().map(Finding::located).collect(joining(" "));
    }

    /** An answer that could not be read may still be right, so it is worth a look too. */
    public boolean needsReview() {
        return status() == Status.UNREADABLE
                || judgement.findings().stream().anyMatch(finding -> finding.kind() == Finding.Kind.DOUBT);
    }
}
