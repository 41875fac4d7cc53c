package cfgrade.course;

import cfgrade.assignment.Assignment;
import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Seen;
import cfgrade.marking.StudentResult;
import cfgrade.roster.Student;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** An overrides file: the instructor's own decisions, which have the last word. */
public final class Overrides {
    public static final Overrides NONE = new Overrides(Map.of());

    private final Map<Seat, Decision> decisions;

    /** One student's answer to one exercise. */
    public record Seat(String student, String exercise) {}

    private Overrides(Map<Seat, Decision> decisions) {
        this.decisions = decisions;
    }

    /** Rows without a decision are skipped, so a partly filled review queue will do. */
    public static Overrides read(Path file, Assignment assignment, List<Student> roster) throws IOException {
        DecisionSheet sheet = new DecisionSheet(file, assignment, roster);
        Map<Seat, Decision> decisions = new LinkedHashMap<>();
        for (int row : sheet.filledRows()) {
            for (Seat seat : sheet.seatsOrError(row)) {
                if (decisions.put(seat, sheet.decision(row, seat)) != null) {
                    throw sheet.error(
                            row,
                            "There is already a row for " + Prose.code(seat.student()) + " and "
                                    + Prose.code(seat.exercise()) + ".");
                }
            }
        }
        return new Overrides(decisions);
    }

    /** Whether someone has typed into this review queue, or made it into something else. */
    static boolean isFilledIn(Path queue) throws IOException {
        try {
            Spreadsheet sheet = new Spreadsheet(queue);
            if (DecisionSheet.headerRow(sheet) > 0) {
                return true;
            }
            int seen = sheet.column(0, "seen");
            return sheet.rows.stream()
                    .skip(1)
                    .anyMatch(row -> IntStream.range(2, row.size())
                            .anyMatch(
                                    column -> column != seen && !row.get(column).isBlank()));
        } catch (BadInput notAQueue) {
            return true;
        }
    }

    public Map<Seat, Decision> all() {
        return Collections.unmodifiableMap(decisions);
    }

    public Decision at(Seat seat) {
        return decisions.getOrDefault(seat, Decision.NONE);
    }

    /** A step follows an earlier answer as the marker has retyped it. */
    StudentResult applyTo(Marker marker, Student student, StudentResult marked) {
        Map<String, Result> decided = new LinkedHashMap<>();
        Set<String> changed = new HashSet<>();
        for (Result own : marked.results()) {
            Decision decision = at(new Seat(student.name(), own.task().id()));
            Optional<Result> again = own.task()
                    .from()
                    .filter(changed::contains)
                    .map(decided::get)
                    .map(earlier -> own.after(earlier.judgement()));
            decided.put(
                    own.task().id(),
                    decision.applyTo(again.orElse(own), seen -> Seen.matches(seen, marker, student, own)));
            if (again.isPresent() || !decision.isEmpty()) {
                changed.add(own.task().id());
            }
        }
        return new StudentResult(marked.name(), List.copyOf(decided.values()), marked.unplaced());
    }
}
