package cfgrade.report;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.Task;
import cfgrade.base.Prose;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.feedback.Judgement;
import cfgrade.marking.Marker;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The plain-text sheets made from an assignment alone. The first two are answer files that {@code check} reads. */
public final class Sheets {
    private static final int MOST_BY_HAND = 50;

    private Sheets() {}

    /** Worked solutions, with the working in comments. */
    public static String solutions(Assignment assignment) {
        List<String> lines = new ArrayList<>(comment("Solutions: " + assignment.title()));
        for (Task task : assignment.tasks()) {
            lines.addAll(heading(task));
            Optional<Solution> solution = task.exercise().solve();
            solution.map(Solution::working)
                    .orElse(List.of("There is no mechanical answer, and the assignment gives no `solution`."))
                    .forEach(line -> lines.addAll(comment(line)));
            solution.ifPresent(found -> lines.addAll(found.answer()));
        }
        return text(lines);
    }

    /** A file to fill in. As it stands, every exercise is missing. */
    public static String blankAnswers(Assignment assignment) {
        List<String> lines = new ArrayList<>(comment("Answers: " + assignment.title()));
        lines.addAll(comment("Write each answer under its heading. Lines that begin with # are comments."));
        lines.addAll(comment("To check: cfgrade check assignment.yaml answers.txt"));
        for (Task task : assignment.tasks()) {
            lines.addAll(heading(task));
            example(task.exercise().question()).lines().forEach(line -> lines.addAll(comment(line)));
            lines.add("");
        }
        return text(lines);
    }

    /** How each exercise was understood, for the instructor to confirm. */
    public static String asRead(Assignment assignment) {
        List<String> lines = new ArrayList<>();
        Map<String, Judgement> verdicts = new HashMap<>();
        for (Task task : assignment.tasks()) {
            Question question = task.exercise().question();
            lines.add(task.id() + " (" + task.type() + ", " + points(task) + "): " + question.task());
            question.given().forEach(line -> lines.add("    " + line));
            task.exercise().remarks().forEach(remark -> lines.add("  " + remark));
            Optional<Solution> solved = task.exercise().solve();
            Task step = task.from().map(verdicts::get).map(task::after).orElse(task);
            solved.ifPresent(solution ->
                    verdicts.put(task.id(), Marker.judge(step, Passage.of("", String.join("\n", solution.answer())))));
            Optional.ofNullable(verdicts.get(task.id()))
                    .filter(judgement -> !judgement.isCorrect())
                    .ifPresent(judgement -> lines.add(
                            "  Warning: even the worked solution is marked `" + Prose.label(judgement.status()) + "`. "
                                    + judgement.findings().get(0).sentence()));
            solved.map(solution -> solution.grammar()
                            .map(grammar -> grammar.rules().size())
                            .orElse(solution.answer().size()))
                    .filter(size -> size > MOST_BY_HAND)
                    .ifPresent(size -> lines.add("  Warning: the smallest answer that I know has " + size
                            + " rules or lines, which is too long to write by hand."));
            lines.add("");
        }
        lines.add(assignment.title() + ": " + Prose.count(assignment.tasks().size(), "exercise") + ", "
                + Csv.number(assignment.points()) + " points, no mistakes found.");
        return text(lines);
    }

    /** How to write the answer; empty if the question does not say. */
    static String example(Question question) {
        return question.notation().isEmpty()
                ? ""
                : Question.EXAMPLE + "\n" + question.notation().indent(4);
    }

    private static List<String> heading(Task task) {
        Question question = task.exercise().question();
        List<String> lines = new ArrayList<>(List.of("", "## " + task.id()));
        task.prompt().ifPresent(prompt -> lines.addAll(comment(prompt)));
        lines.addAll(comment(question.task() + " (" + points(task) + ")"));
        question.given().forEach(line -> lines.addAll(comment("    " + line)));
        return lines;
    }

    private static String points(Task task) {
        return Csv.number(task.points()) + (task.points().compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
    }

    private static List<String> comment(String text) {
        return Line.split("", text).stream()
                .map(line -> ("# " + line.text()).stripTrailing())
                .toList();
    }

    private static String text(List<String> lines) {
        return Prose.printable(String.join("\n", lines)) + "\n";
    }
}
