package cfgrade.report;

import cfgrade.feedback.Status;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import java.util.List;
import java.util.Map;

/** Gradescope's {@code results.json}. All output is marked as text, or {@code <expr>} would be taken for HTML. */
public final class GradescopeReport {
    private GradescopeReport() {}

    public static String of(StudentResult student) {
        return Json.of(Json.object(
                "output", String.join("\n", student.unplaced()),
                "output_format", "text",
                "test_output_format", "text",
                "test_name_format", "text",
                "tests", student.results().stream().map(GradescopeReport::test).toList()));
    }

    /** Gradescope knows only passed and failed, so a review says so in its name and tag and claims neither. */
    private static Object test(Result result) {
        Facts facts = new Facts(result);
        boolean review = result.status() == Status.REVIEW;
        Map<String, Object> test = Json.object(
                "name", facts.title() + (review ? ": needs review, the score is provisional" : ""),
                "score", result.score(),
                "max_score", result.task().points(),
                "output", facts.lines(),
                "output_format", "text",
                "tags", List.of(facts.status()));
        if (!review) {
            test.put("status", result.judgement().isCorrect() ? "passed" : "failed");
        }
        return test;
    }
}
