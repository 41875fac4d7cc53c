package cfgrade.report;

import cfgrade.base.Prose;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Status;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import cfgrade.text.LineNumbers;
import cfgrade.text.Span;

/** One student's feedback for a terminal: a verdict for each exercise, with the faults underlined in the source. */
public final class TextReport {
    private static final int WIDEST_SOURCE = 100;

    private final StringBuilder text = new StringBuilder();
    private final boolean colour;

    private TextReport(boolean colour) {
        this.colour = colour;
    }

    public static String of(StudentResult student, boolean colour) {
        TextReport report = new TextReport(colour);
        student.results().forEach(report::exercise);
        student.unplaced().forEach(sentence -> report.line("33", "Not graded: " + sentence));
        report.line(
                "1",
                "Total: " + Csv.outOf(student.total(), student.maxTotal())
                        + (student.results().stream().anyMatch(result -> result.status() == Status.REVIEW)
                                ? ", provisional until a person has looked"
                                : ""));
        return report.text.toString();
    }

    private void exercise(Result result) {
        String style = switch (result.status()) {
            case CORRECT -> "1;32";
            case REVIEW -> "1;33";
            default -> "1;31";
        };
        line(style, new Facts(result).headline());
        result.answer()
                .span()
                .ifPresent(first -> line("2", "  Read from " + result.answer().place() + "."));
        for (Finding finding : result.judgement().findings()) {
            boolean note = finding.kind() == Finding.Kind.NOTE;
            line(note ? "2" : "", "  " + (note ? "Note: " : "") + finding.sentence());
            finding.span().ifPresent(this::source);
        }
        text.append('\n');
    }

    private void source(Span span) {
        int from = span.to() <= WIDEST_SOURCE ? 0 : Math.max(0, span.from() - 20);
        int to = Math.min(span.source().length(), from + WIDEST_SOURCE);
        String place = "    " + span.file().substring(span.file().lastIndexOf('/') + 1) + ":"
                + LineNumbers.brief(span.line()) + ":" + span.column();
        String lead = from > 0 ? "…" : "";
        line(
                "",
                place + " | " + lead + span.source().substring(from, to)
                        + (to < span.source().length() ? "…" : ""));
        String indent = " ".repeat(width(place)) + " | "
                + " ".repeat(width(lead + span.source().substring(from, span.from())));
        line(
                "31",
                indent + "^".repeat(Math.max(1, width(span.source().substring(span.from(), Math.min(to, span.to()))))));
    }

    /** Columns on a terminal: accents take none, and Chinese, Japanese and Korean characters two. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT
                        ? 0
                        : (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF00 && c <= 0xFF60) || (c >= 0x1F300 && c <= 0x1FAFF)
                                ? 2
                                : 1)
                .sum();
    }

    private void line(String style, String content) {
        String safe = Prose.printable(content).replace('\n', ' ');
        text.append(colour && !style.isEmpty() ? "\u001B[" + style + "m" + safe + "\u001B[0m" : safe)
                .append('\n');
    }
}
