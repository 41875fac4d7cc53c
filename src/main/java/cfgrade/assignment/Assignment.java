package cfgrade.assignment;

import java.math.BigDecimal;
import java.util.List;

/** A title and exercises, in the instructor's order. */
public record Assignment(String title, List<Task> tasks) {
    public List<String> ids() {
        return tasks.stream().map(Task::id).toList();
    }

    public BigDecimal points() {
        return tasks.stream().map(Task::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
