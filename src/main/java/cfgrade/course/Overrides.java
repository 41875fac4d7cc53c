package cfgrade.course;

import cfgrade.assignment.Assignment;
import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.base.Spelling;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import cfgrade.report.Csv;
import cfgrade.roster.Student;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The instructor's own scores and comments, which have the last word. */
public final class Overrides {
    public static final Overrides NONE = new Overrides();

    private final Map<List<String>, Ruling> rulings = new HashMap<>();

    /** A comment without a score leaves the mark as it is. */
    private record Ruling(Optional<BigDecimal> score, String comment) {}

    private Overrides() {}

    /** Rows with neither a score nor a comment are skipped, so a partly filled review queue will do. */
    static Overrides read(Path file, Assignment assignment, List<Student> roster) throws IOException {
        List<String> students = roster.stream().map(Student::name).toList();
        Spreadsheet sheet = new Spreadsheet(file);
        int header = headerRow(sheet);
        Overrides overrides = new Overrides();
        for (int row = header + 1; row < sheet.rows.size(); row++) {
            int at = row;
            UnaryOperator<String> cell = name -> sheet.cell(at, sheet.column(header, name));
            if (cell.apply("score").isEmpty() && cell.apply("comments?").isEmpty()) {
                continue;
            }
            if (sheet.rows.get(row).stream().skip(sheet.rows.get(header).size()).anyMatch(extra -> !extra.isBlank())) {
                throw sheet.error(
                        row,
                        "It has more cells than the header. Put quotes around a cell that has `" + sheet.separator
                                + "` in it.");
            }
            List<String> meant = find(cell.apply("student"), students)
                    .map(List::of)
                    .orElseGet(() -> roster.stream()
                            .filter(each -> each.fileName().equals(cell.apply("student")))
                            .map(Student::name)
                            .toList());
            if (meant.isEmpty()) {
                throw unknown(sheet, row, "student", cell.apply("student"), students);
            }
            String id = find(cell.apply("exercise"), assignment.ids())
                    .orElseThrow(() -> unknown(sheet, at, "exercise", cell.apply("exercise"), assignment.ids()));
            BigDecimal most =
                    assignment.tasks().get(assignment.ids().indexOf(id)).points();
            Optional<BigDecimal> score = Spreadsheet.number(cell.apply("score"))
                    .filter(value -> value.signum() >= 0 && value.compareTo(most) <= 0);
            if (!cell.apply("score").isEmpty()
                    && (score.isEmpty()
                            || (score.get().stripTrailingZeros().scale() > 2
                                    && score.get().compareTo(most) != 0))) {
                throw sheet.error(
                        row,
                        "The score must be a number from 0 to " + Csv.number(most) + " with at most two decimals, not "
                                + Prose.code(cell.apply("score")) + ".");
            }
            for (String student : meant) {
                if (overrides.rulings.put(List.of(student, id), new Ruling(score, cell.apply("comments?"))) != null) {
                    throw sheet.error(
                            row, "There is already a row for " + Prose.code(student) + " and " + Prose.code(id) + ".");
                }
            }
        }
        return overrides;
    }

    /** Whether someone has typed into this review queue, or made it into something else. */
    static boolean isFilledIn(Path queue) throws IOException {
        try {
            Spreadsheet sheet = new Spreadsheet(queue);
            return headerRow(sheet) > 0
                    || sheet.rows.stream()
                            .skip(1)
                            .flatMap(row -> row.stream().skip(2))
                            .anyMatch(cell -> !cell.isBlank());
        } catch (BadInput notAQueue) {
            return true;
        }
    }

    StudentResult applyTo(StudentResult student) {
        return rulings.isEmpty()
                ? student
                : new StudentResult(
                        student.name(),
                        student.results().stream()
                                .map(result -> {
                                    Ruling ruling = rulings.get(List.of(
                                            student.name(), result.task().id()));
                                    return ruling == null
                                            ? result
                                            : new Result(result.task(), ruled(result, ruling), result.answer());
                                })
                                .toList(),
                        student.unplaced());
    }

    private static Judgement ruled(Result result, Ruling ruling) {
        Judgement judgement = result.judgement();
        if (ruling.score().isEmpty()) {
            return judgement.withNotes(List.of("The instructor says: " + ruling.comment()));
        }
        BigDecimal score = ruling.score().get();
        boolean full = score.compareTo(result.task().points()) == 0;
        List<Finding> findings = new ArrayList<>(judgement.findings());
        findings.removeIf(
                finding -> finding.kind() == Finding.Kind.DOUBT || (full && finding.kind() != Finding.Kind.PASSED));
        findings.add(
                0,
                Finding.note(
                        ("The instructor set the score to " + Csv.number(score) + ". " + ruling.comment()).strip()));
        double credit = full ? 1 : score.doubleValue() / result.task().points().doubleValue();
        return new Judgement(
                full ? Status.CORRECT : Status.INCORRECT,
                credit,
                judgement.formOk(),
                judgement.language(),
                findings,
                judgement.readAs());
    }

    private static int headerRow(Spreadsheet sheet) {
        return IntStream.range(0, sheet.rows.size())
                .filter(row -> Stream.of("student", "exercise", "score").allMatch(name -> sheet.column(row, name) >= 0))
                .findFirst()
                .orElseThrow(
                        () -> sheet.error(0, "The header must name the columns student, exercise, score and comment."));
    }

    /** The name itself, or the only one that a spreadsheet could have turned into this: 007 into 7, 1.10 into 1.1. A Blackboard name may also be known by its last part. */
    private static Optional<String> find(String cell, List<String> names) {
        if (names.contains(cell)) {
            return Optional.of(cell);
        }
        Optional<BigDecimal> number = Spreadsheet.number(cell);
        List<String> close = names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(cell)
                        || Csv.safe(name).equals(cell)
                        || (name.endsWith("_" + cell) && number.isEmpty())
                        || (number.isPresent()
                                && Spreadsheet.number(name)
                                        .filter(value -> value.compareTo(number.get()) == 0)
                                        .isPresent()))
                .toList();
        return close.size() == 1 ? Optional.of(close.get(0)) : Optional.empty();
    }

    private static BadInput unknown(Spreadsheet sheet, int row, String what, String cell, List<String> names) {
        return sheet.error(
                row, "There is no " + what + " " + Prose.code(cell) + "." + Spelling.suggestion(cell, names));
    }
}
