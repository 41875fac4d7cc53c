package cfgrade.testing;

import static java.util.stream.Collectors.joining;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.base.Prose;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Submission;
import cfgrade.text.Line;
import java.util.List;

/** Marks a file of answers. */
public final class Sheets {
    private Sheets() {}

    public static List<Result> mark(String sheet, String answers) {
        Assignment assignment = AssignmentReader.read("hw.yaml", sheet);
        Marker marker = new Marker(assignment);
        Submission submission = marker.read("answers.md", Line.split("answers.md", answers));
        return assignment.tasks().stream()
                .map(task -> marker.mark(task, submission))
                .toList();
    }

    public static String statuses(String sheet, String answers) {
        return mark(sheet, answers).stream()
                .map(result -> Prose.label(result.status()))
                .collect(joining(" "));
    }
}
