package cfgrade.marking;

import java.math.BigDecimal;
import java.util.List;

/**
 * One student's results, in the order of the assignment.
 *
 * @param unplaced a sentence for each file and heading that fitted no exercise
 */
public record StudentResult(String name, List<Result> results, List<String> unplaced) {
    public BigDecimal total() {
        return results.stream().map(Result::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal maxTotal() {
        return results.stream().map(result -> result.task().points()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public boolean needsReview() {
        return results.stream().anyMatch(Result::needsReview);
    }
}
