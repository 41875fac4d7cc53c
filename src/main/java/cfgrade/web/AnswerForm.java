package cfgrade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.Task;
import cfgrade.text.Line;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the page posts: {@code answer0}, {@code answer1}, … for its boxes, and {@code exercise} for the one to check. */
final class AnswerForm {
    private final Map<String, String> fields = new HashMap<>();
    private final Assignment assignment;

    /** Throws {@link IllegalArgumentException} if the body is not a form. */
    AnswerForm(String body, Assignment assignment) {
        this.assignment = assignment;
        for (String field : body.split("&", -1)) {
            int equals = field.indexOf('=');
            fields.put(field.substring(0, Math.max(0, equals)), URLDecoder.decode(field.substring(equals + 1), UTF_8));
        }
    }

    Task task() {
        int index = Integer.parseInt(fields.getOrDefault("exercise", ""));
        if (index < 0 || index >= assignment.tasks().size()) {
            throw new IllegalArgumentException("no such exercise");
        }
        return assignment.tasks().get(index);
    }

    /** The answer file. Each answer's lines are numbered as in its box. */
    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < assignment.tasks().size(); i++) {
            lines.add(
                    new Line("answers.txt", 0, "## " + assignment.tasks().get(i).id()));
            lines.addAll(Line.split(
                    "answers.txt", fields.getOrDefault("answer" + i, "").stripTrailing() + "\n\n"));
        }
        return lines;
    }
}
