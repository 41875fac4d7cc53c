package cfgrade.report;

import cfgrade.base.Prose;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Status;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import cfgrade.text.LineNumbers;
import cfgrade.text.Span;
import java.util.List;
import java.util.Optional;

/** Annotations and a job summary for GitHub Actions. A student's text only ever stands, escaped, inside our commands. */
public final class GithubReport {
    private static final int LONGEST_MESSAGE = 4_000;

    private GithubReport() {}

    /** GitHub shows ten annotations of a kind, so each exercise gets one before any gets a second. */
    public static String commands(StudentResult student) {
        StringBuilder first = new StringBuilder();
        StringBuilder further = new StringBuilder();
        for (Result result : student.results()) {
            if (!result.judgement().isCorrect()) {
                Facts facts = new Facts(result);
                String level = result.status() == Status.REVIEW ? "warning" : "error";
                String title = facts.headline();
                List<Finding> placed = result.judgement().findings().stream()
                        .filter(finding -> finding.span().isPresent())
                        .toList();
                first.append(command(
                        level,
                        title,
                        placed.stream().findFirst().flatMap(Finding::span).or(result.answer()::span),
                        facts.lines()));
                placed.stream()
                        .skip(1)
                        .limit(10)
                        .forEach(finding -> further.append(command(level, title, finding.span(), finding.sentence())));
            }
        }
        student.unplaced()
                .forEach(sentence -> further.append(command("notice", "Not graded", Optional.empty(), sentence)));
        return first.toString() + further + "Total: " + Csv.outOf(student.total(), student.maxTotal()) + "\n";
    }

    public static String summary(String title, StudentResult student) {
        StringBuilder text =
                new StringBuilder("## " + markdown(title) + ": " + Csv.outOf(student.total(), student.maxTotal())
                        + "\n\n| Exercise | Status | Score | Feedback |\n|---|---|---|---|\n");
        for (Result result : student.results()) {
            Facts facts = new Facts(result);
            text.append("| "
                    + String.join(
                            " | ", markdown(facts.title()), facts.status(), facts.outOf(), markdown(facts.lines()))
                    + " |\n");
        }
        student.unplaced().stream()
                .limit(50)
                .forEach(sentence -> text.append("\nNot graded: " + markdown(sentence) + "\n"));
        return text.toString();
    }

    private static String command(String level, String title, Optional<Span> span, String message) {
        String place = span.map(at -> "file=" + property(at.file()) + ","
                        + (LineNumbers.page(at.line()) > 0
                                ? ""
                                : "line=" + at.line() + ",col=" + at.column() + ",endColumn="
                                        + at.source().codePointCount(0, at.to()) + ","))
                .orElse("");
        String page = span.filter(at -> LineNumbers.page(at.line()) > 0)
                .map(at -> at.name() + ": ")
                .orElse("");
        return "::" + level + " " + place + "title=" + property(title) + "::" + data(page + message) + "\n";
    }

    /** The runner also obeys the old form {@code ##[command]} anywhere in a line. */
    private static String data(String text) {
        return Prose.printable(shortened(text))
                .replace("%", "%25")
                .replace("\n", "%0A")
                .replace("##[", "## [");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }

    private static String markdown(String text) {
        return Prose.printable(shortened(text))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\\\`*_\\[\\]|~#$@:!]", "\\\\$0")
                .replace("\n", "<br>");
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text;
    }
}
