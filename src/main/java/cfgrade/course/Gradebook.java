package cfgrade.course;

import cfgrade.base.Prose;
import cfgrade.report.ClassSummary;
import cfgrade.report.ClassSummary.Row;
import cfgrade.report.Csv;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The instructor's Canvas export or Moodle worksheet, to be filled in with totals and otherwise left as it is. */
final class Gradebook {
    private static final String CANVAS_ASSIGNMENT = ".* \\(\\d+\\)";
    private static final String MOODLE_PARTICIPANT = "\\D+(\\d+)";
    private static final String MOODLE_GRADE = "grade|bewertung|note|calificación|nota|valutazione|cijfer|ocena";

    private final Spreadsheet sheet;
    private final int header;
    private final boolean moodle;
    private final int idColumn;
    private final int gradeColumn;

    /** Checks the file, so that a bad one stops the run before any grading. */
    Gradebook(Path file, Optional<String> column, String title) throws IOException {
        sheet = new Spreadsheet(file);
        header = IntStream.range(0, sheet.rows.size())
                .filter(row -> isCanvasHeader(row) || isMoodleHeader(row))
                .findFirst()
                .orElseThrow(
                        () -> sheet.error(
                                0,
                                "This is neither a Canvas export, with the columns Student and ID, nor a Moodle grading worksheet."));
        moodle = !isCanvasHeader(header);
        idColumn = moodle ? 0 : sheet.column(header, "ID");
        gradeColumn = column.map(this::named)
                .orElseGet(() -> moodle ? sheet.column(header, MOODLE_GRADE) : canvasColumn(title));
        if (gradeColumn < 0) {
            List<String> choices = sheet.rows.get(header).stream()
                    .filter(name -> moodle || name.strip().matches(CANVAS_ASSIGNMENT))
                    .toList();
            throw sheet.error(
                    header,
                    choices.isEmpty()
                            ? "There is no assignment's column. Create the assignment in Canvas and export again."
                            : "I cannot tell which column the totals go in. Give --gradebook-column with one of "
                                    + Prose.list(choices, "or") + ".");
        }
    }

    boolean isMoodle() {
        return moodle;
    }

    /** Returns the filled copy, and adds a sentence for each thing that the instructor should know. */
    byte[] fill(ClassSummary summary, Set<String> remarks) {
        Map<String, List<Row>> unmatched = summary.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.student().platformId().orElse(row.student().name()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        boolean comma = usesDecimalComma();
        for (int row = header + 1; row < sheet.rows.size(); row++) {
            Optional<String> id = idAt(row);
            List<Row> found = id.map(unmatched::remove).orElse(List.of());
            if (id.isPresent() && found.size() != 1) {
                remarks.add((found.isEmpty() ? "No submission for " : "Left out, as several submissions have this id: ")
                        + nameAt(row) + " (" + id.get() + ")");
            } else if (id.isPresent()
                    && (found.get(0).needsReview()
                            || sheet.cell(row, gradeColumn).equals("EX"))) {
                remarks.add((found.get(0).needsReview() ? "Left out until reviewed: " : "Left as excused: ")
                        + found.get(0).student().name());
            } else if (id.isPresent()) {
                String grade = Csv.number(
                        scaled(found.get(0).total(), summary.assignment().points(), row, remarks));
                List<String> cells = sheet.rows.get(row);
                cells.addAll(Collections.nCopies(Math.max(0, gradeColumn + 1 - cells.size()), ""));
                cells.set(gradeColumn, comma ? grade.replace('.', ',') : grade);
            }
        }
        unmatched
                .values()
                .forEach(rows -> rows.forEach(row ->
                        remarks.add("Not in the gradebook: " + row.student().name())));
        return sheet.bytes();
    }

    private BigDecimal scaled(BigDecimal total, BigDecimal points, int row, Set<String> remarks) {
        Optional<BigDecimal> most = Spreadsheet.number(moodle ? sheet.cell(row, gradeColumn + 1) : pointsPossible());
        if (most.isEmpty()
                || most.get().signum() == 0
                || points.signum() == 0
                || most.get().compareTo(points) == 0) {
            return total;
        }
        remarks.add("Totals out of " + Csv.number(points) + " were scaled to the gradebook's maximum of "
                + Csv.number(most.get()));
        return total.multiply(most.get()).divide(points, 2, RoundingMode.HALF_UP);
    }

    private String pointsPossible() {
        return IntStream.range(header + 1, Math.min(header + 4, sheet.rows.size()))
                .filter(row -> idAt(row).isEmpty()
                        && Spreadsheet.number(sheet.cell(row, gradeColumn)).isPresent())
                .mapToObj(row -> sheet.cell(row, gradeColumn))
                .findFirst()
                .orElse("");
    }

    /** The file's own numbers decide; where it has none, semicolons go with decimal commas. */
    private boolean usesDecimalComma() {
        return sheet.rows.stream()
                .flatMap(row -> row.stream().skip(gradeColumn))
                .filter(cell -> cell.strip().matches("\\d+[.,]\\d{1,2}"))
                .findFirst()
                .map(cell -> cell.contains(","))
                .orElse(sheet.separator == ';');
    }

    private Optional<String> idAt(int row) {
        String cell = sheet.cell(row, idColumn).replaceFirst("[.,]0+$", "");
        return cell.matches(moodle ? MOODLE_PARTICIPANT : "\\d+")
                ? Optional.of(cell.replaceAll("\\D", ""))
                : Optional.empty();
    }

    private String nameAt(int row) {
        return sheet.cell(row, moodle ? 1 : 0);
    }

    private boolean isCanvasHeader(int row) {
        return sheet.column(row, "ID") > 0 && sheet.column(row, "Student|LastName") == 0;
    }

    private boolean isMoodleHeader(int row) {
        return sheet.column(row, "Identifier") == 0
                || (row + 1 < sheet.rows.size()
                        && !sheet.cell(row, 3).isEmpty()
                        && sheet.cell(row + 1, 0).matches(MOODLE_PARTICIPANT)
                        && !isCanvasHeader(row));
    }

    private int named(String name) {
        return sheet.column(
                header, Pattern.quote(name.strip()) + "(?: \\(\\d+\\))?|.* \\(" + Pattern.quote(name.strip()) + "\\)");
    }

    /** The column with the assignment's title, or else the only assignment there is. */
    private int canvasColumn(String title) {
        long titled = sheet.rows.get(header).stream()
                .filter(name -> name.strip().matches("(?iu)" + Pattern.quote(title) + " \\(\\d+\\)"))
                .count();
        long all = sheet.rows.get(header).stream()
                .filter(name -> name.strip().matches(CANVAS_ASSIGNMENT))
                .count();
        return titled == 1 ? named(title) : all == 1 ? sheet.column(header, CANVAS_ASSIGNMENT) : -1;
    }
}
