package cfgrade.desk;

import cfgrade.assignment.Task;
import cfgrade.course.Decision;
import cfgrade.course.Overrides;
import cfgrade.course.Overrides.Seat;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.Seen;
import cfgrade.notation.symbols.Spellings;
import cfgrade.roster.Student;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Answers to one exercise that read the same and have the same decision, so that they are marked once.
 *
 * @param decided the first one's result with the decision applied
 */
record Pile(List<Sheet> sheets, Decision decision, Result decided) {
    /**
     * One student's answer, as cfgrade marked it.
     *
     * @param text the same for answers that read the same
     */
    record Sheet(Student student, Result result, String seen, String text, Predicate<String> wasSeen) {
        static Sheet of(Marker marker, Student student, Task task) {
            Result result = marker.mark(student, task);
            String seen = Seen.of(student, result);
            // What is not all text may hide anything, so it stands alone.
            String text = !Seen.isAllText(result)
                    ? student.name()
                    : Spellings.ARROW
                                    .matcher(result.answer().text())
                                    .replaceAll("→")
                                    .replaceAll("\\h*([→|])\\h*", "$1")
                                    .replaceAll("\\h+", " ")
                                    .replaceAll("\\s*\n\\s*", "\n")
                                    .strip()
                            + "\n" + result.status() + result.score()
                            + result.judgement().readAs().text().get()
                            + (result.task().from().isPresent()
                                    ? result.task().exercise().question().given()
                                    : "");
            return new Sheet(student, result, seen, text, stored -> Seen.matches(stored, marker, student, result));
        }

        boolean matches(String stored) {
            return stored.equalsIgnoreCase(seen) || wasSeen.test(stored);
        }

        Seat seat() {
            return new Seat(student.name(), result.task().id());
        }
    }

    /** In the order of their first students. */
    static List<Pile> of(List<Sheet> sheets, Overrides decisions) {
        Map<List<Object>, List<Sheet>> alike = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            Decision own = decisions.at(sheet.seat());
            boolean isFresh = own.seen().isEmpty() || sheet.matches(own.seen());
            alike.computeIfAbsent(
                            List.of(sheet.text(), own.score(), own.comment(), own.answer(), isFresh),
                            unseen -> new ArrayList<>())
                    .add(sheet);
        }
        return alike.values().stream()
                .map(pile -> {
                    Sheet first = pile.get(0);
                    Decision decision = decisions.at(first.seat());
                    return new Pile(pile, decision, decision.applyTo(first.result(), first::matches));
                })
                .toList();
    }

    Sheet first() {
        return sheets.get(0);
    }

    boolean isOpen() {
        return decided.needsReview();
    }

    boolean has(String student) {
        return sheets.stream().anyMatch(sheet -> sheet.student().name().equals(student));
    }

    /** Changes when the pile does, so that a page which shows an older state cannot decide on it. */
    String version() {
        return Integer.toHexString(Objects.hash(
                decision,
                sheets.stream()
                        .map(sheet -> sheet.student().name() + sheet.seen())
                        .toList()));
    }
}
