package cfgrade.grading;

import java.math.BigDecimal;
import java.util.List;

/** One student's marks. */
public final class StudentMarks {
    private final String student;
    private final BigDecimal total;
    private final boolean needsReview;
    private final List<Mark> marks;

    StudentMarks(String student, BigDecimal total, boolean needsReview, List<Mark> marks) {
        this.student = student;
        this.total = total;
        this.needsReview = needsReview;
        this.marks = marks;
    }

    /** {@return the name of the student's file or folder} */
    public String student() {
        return student;
    }

    /** {@return the sum of the scores} */
    public BigDecimal total() {
        return total;
    }

    /** {@return whether a person should look before the total counts} */
    public boolean needsReview() {
        return needsReview;
    }

    /** {@return a mark for each exercise, in the assignment's order} */
    public List<Mark> marks() {
        return marks;
    }
}
