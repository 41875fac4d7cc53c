package cfgrade.course;

import cfgrade.base.Prose;
import cfgrade.report.ClassSummary;
import cfgrade.report.ClassSummary.Row;
import cfgrade.report.Csv;
import cfgrade.roster.Platform;
import cfgrade.roster.Student;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The instructor's Canvas export or Moodle worksheet, to be filled in with totals and otherwise left as it is. */
final class Gradebook {
    private static final String CANVAS_ASSIGNMENT = ".* \\(\\d+\\)";
    private static final String MOODLE_PARTICIPANT = "\\D+(\\d+)";
    private static final String MOODLE_NAME = "(?iu).*(?:name|nom|naam|имя|姓名).*";
    private static final String MOODLE_SCALE = "scale|skala|barème|escala|scala|schaal";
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
        refuseWhatCannotBeImported();
    }

    boolean isMoodle() {
        return moodle;
    }

    /** A person in the gradebook, and the submission whose mark they get. */
    record Recipient(String name, String id, Row marks) {}

    /** Writes the totals into the copy. Returns who got one, and adds a sentence for each thing that the instructor should know. */
    List<Recipient> fill(ClassSummary summary, Set<String> remarks) {
        List<Integer> people = IntStream.range(header + 1, sheet.rows.size())
                .filter(row -> idAt(row).isPresent())
                .boxed()
                .toList();
        Set<String> groups = new HashSet<>();
        people.forEach(row -> groups.addAll(groupsAt(row)));
        Map<String, List<Row>> byKey =
                summary.rows().stream().collect(Collectors.groupingBy(row -> key(row.student(), groups)));
        Set<Row> unmatched = new LinkedHashSet<>(summary.rows());
        List<Recipient> recipients = new ArrayList<>();
        boolean comma = usesDecimalComma();
        for (int row : people) {
            String id = idAt(row).orElseThrow();
            List<Row> found = new ArrayList<>(byKey.getOrDefault(id, List.of()));
            found.removeIf(own -> isAnothers(own.student(), row));
            groupsAt(row).forEach(group -> found.addAll(byKey.getOrDefault("group " + group, List.of())));
            schoolIdsAt(row).forEach(own -> found.addAll(byKey.getOrDefault("school " + own, List.of())));
            found.forEach(unmatched::remove);
            if (found.size() != 1) {
                remarks.add((found.isEmpty() ? "No submission for " : "Left out, as several submissions have this id: ")
                        + nameAt(row) + " (" + id + ")");
            } else if (found.get(0).needsReview()
                    || sheet.cell(row, gradeColumn).equals("EX")) {
                remarks.add((found.get(0).needsReview() ? "Left out until reviewed: " : "Left as excused: ")
                        + found.get(0).student().name());
            } else {
                String grade = Csv.number(
                        scaled(found.get(0).total(), summary.assignment().points(), row, remarks));
                List<String> cells = sheet.rows.get(row);
                cells.addAll(Collections.nCopies(Math.max(0, gradeColumn + 1 - cells.size()), ""));
                cells.set(gradeColumn, comma ? grade.replace('.', ',') : grade);
                recipients.add(new Recipient(nameAt(row), id, found.get(0)));
            }
        }
        unmatched.forEach(
                row -> remarks.add("Not in the gradebook: " + row.student().name()));
        return recipients;
    }

    byte[] bytes() {
        return sheet.bytes();
    }

    /** Moodle names a group's submission as it does a person's, and the group's number may be some person's too. */
    private static String key(Student student, Set<String> groups) {
        return student.origin()
                .map(origin -> origin.platform() == Platform.GRADESCOPE
                        ? "school " + origin.id().toLowerCase(Locale.ROOT)
                        : groups.contains(letters(origin.name())) ? "group " + letters(origin.name()) : origin.id())
                .orElse(student.name());
    }

    /** Gradescope knows a student by the school's id or by their address, and not by this platform's own number. */
    private List<String> schoolIdsAt(int row) {
        return Stream.of("SIS User ID", "SIS Login ID", "ID number", "Email address")
                .map(name -> sheet.cell(row, sheet.column(header, name)).toLowerCase(Locale.ROOT))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    /** The column of the group has no fixed name, but it stands just before the grade, or before the marker's. */
    private List<String> groupsAt(int row) {
        return IntStream.range(Math.max(2, gradeColumn - 2), moodle ? gradeColumn : 0)
                .mapToObj(column -> letters(sheet.cell(row, column)))
                .filter(group -> !group.isEmpty() && !group.equals(letters(nameAt(row))))
                .distinct()
                .toList();
    }

    /** Whether a Moodle submission with this row's number bears a name that is not the row's, as a group's does. */
    private boolean isAnothers(Student student, int row) {
        String submitted =
                student.origin().map(origin -> letters(origin.name())).orElse("");
        boolean isBlind = letters(sheet.cell(row, 0)).startsWith(submitted)
                || !sheet.cell(header, 1).matches(MOODLE_NAME);
        return moodle
                && !isBlind
                && !Stream.of(nameAt(row).split("[\\s,]+", -1)).allMatch(part -> submitted.contains(letters(part)));
    }

    /** What is left of a name in a file's name, whichever way Moodle has cleaned it. */
    private static String letters(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Refuses a file whose import would fail, or would drop the totals without a word. */
    private void refuseWhatCannotBeImported() {
        if (moodle && header + 1 < sheet.rows.size()) {
            String most = sheet.cell(header + 1, gradeColumn + 1);
            if (sheet.column(header, MOODLE_SCALE) >= 0 || most.lines().count() > 1) {
                throw sheet.error(
                        header,
                        "This assignment is graded on a scale, and Moodle drops a grade that is not one of its items. Set its grade type to points, and download the worksheet again.");
            }
        }
        int section = sheet.column(header, "Section");
        if (!moodle
                && section >= 0
                && sheet.column(header, CANVAS_ASSIGNMENT) >= 0
                && section > sheet.column(header, CANVAS_ASSIGNMENT)) {
            throw sheet.error(
                    header,
                    "Canvas rejects a file whose `Section` column stands behind the marks. Move it before them, or export again.");
        }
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
