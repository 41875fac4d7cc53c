package cfgrade.report;

import cfgrade.assignment.Task;
import cfgrade.base.Prose;
import cfgrade.exercise.Question;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Understood;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A student's feedback as a page. The self-check page shows each result in the same way. */
public final class StudentPage {

    private StudentPage() {}

    public static String of(String title, StudentResult student) {
        return Templates.render(
                "student.html",
                Map.of(
                        "title", title,
                        "student", student.name(),
                        "total", Csv.outOf(student.total(), student.maxTotal()),
                        "provisional", student.needsReview(),
                        "unplaced", student.unplaced(),
                        "exercises",
                                student.results().stream()
                                        .map(result -> Map.of(
                                                "question", question(result.task()), "result", result(result, true)))
                                        .toList()));
    }

    public static String fragment(Finding finding) {
        return Templates.render("findings.html", Map.of("findings", List.of(finding(finding))));
    }

    /** The part of the self-check page that shows one result. */
    public static String fragment(Result result) {
        MarkedSource source = new MarkedSource(result);
        return Templates.render("result.html", result(result, source, source.hasUnreadText(), false));
    }

    public static Map<String, Object> question(Task task) {
        Question question = task.exercise().question();
        return Map.of(
                "id", task.id(),
                "type", task.type(),
                "points", Csv.number(task.points()),
                "prompt", task.prompt().orElse(""),
                "task", pieces(question.task()),
                "given", String.join("\n", question.given()),
                "notation", question.notation());
    }

    public static Map<String, Object> result(Result result, boolean isWhole) {
        return result(result, new MarkedSource(result), isWhole, isWhole);
    }

    private static Map<String, Object> result(Result result, MarkedSource source, boolean everyLine, boolean isWhole) {
        Facts facts = new Facts(result);
        Understood understood = result.judgement().readAs();
        List<Map<String, Object>> lines = source.lines(everyLine);
        Map<String, Object> values = new HashMap<>();
        values.put("status", facts.status());
        values.put("score", facts.outOf());
        values.put("place", isWhole ? result.answer().place() : "");
        values.put("hasLines", !lines.isEmpty());
        values.put("lines", lines);
        values.put("hasUnread", everyLine && source.hasUnreadText());
        values.put(
                "findings",
                result.judgement().findings().stream().map(StudentPage::finding).toList());
        values.put("readAs", understood.text().get());
        values.put(
                "automata",
                understood
                        .automaton()
                        .filter(pda -> pda.states().size() <= AutomatonDrawing.MOST_STATES)
                        .map(AutomatonDrawing::of)
                        .stream()
                        .toList());
        values.put("open", !isWhole);
        return values;
    }

    private static Map<String, Object> finding(Finding finding) {
        return Map.of(
                "kind", Prose.label(finding.kind()),
                "sentence",
                        pieces(finding.span().map(span -> span.name() + ": ").orElse("") + finding.sentence()),
                "trees",
                        finding.trees().stream()
                                .filter(tree -> tree.nodes().size() <= TreeDrawing.MOST_NODES)
                                .map(TreeDrawing::of)
                                .toList());
    }

    /** What stands between backticks is shown as code. */
    static List<Map<String, Object>> pieces(String sentence) {
        String[] parts = sentence.split("`", -1);
        return IntStream.range(0, parts.length)
                .mapToObj(i -> Map.<String, Object>of("text", parts[i], "code", i % 2 == 1))
                .toList();
    }
}
