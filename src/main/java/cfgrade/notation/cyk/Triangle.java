package cfgrade.notation.cyk;

import cfgrade.base.Prose;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.cyk.TableReader.Cell;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The ways in which books lay the CYK triangle out. Several have the same shape, and then any of them will do. */
final class Triangle {
    private Triangle() {}

    /** Returns the cells by the length of their letters, and then by where those begin. */
    static Reading<List<List<Cell>>> layOut(List<List<Cell>> written, int letters, Footprint footprint) {
        List<List<Cell>> upsideDown = new ArrayList<>(written);
        Collections.reverse(upsideDown);
        boolean growsDown = filled(written.get(0)) < filled(written.get(written.size() - 1));
        List<Reading<List<List<Cell>>>> layouts = new ArrayList<>();
        for (boolean reversed : List.of(growsDown, !growsDown)) {
            for (boolean leftAligned : List.of(true, false)) {
                List<List<Cell>> rows = trimmed(reversed ? upsideDown : written, letters, leftAligned);
                if (firstMisfit(rows, letters) < 0) {
                    layouts.add(reading(rows, reversed ? "Read the table from the bottom up." : "", footprint));
                    if (rows.size() == letters) {
                        layouts.add(reading(
                                byLength(
                                        letters,
                                        (from, length) -> rows.get(from).get(length - 1)),
                                "Read each row as the letters from one place on.",
                                footprint));
                        layouts.add(reading(
                                byLength(
                                        letters,
                                        (from, length) -> rows.get(letters - from - length)
                                                .get(from)),
                                "Read each row as the letters up to one place.",
                                footprint));
                    }
                }
            }
        }
        if (layouts.isEmpty()) {
            List<List<Cell>> rows = trimmed(growsDown ? upsideDown : written, letters, true);
            int row = firstMisfit(rows, letters);
            throw new Unreadable(
                    Optional.of(rows.get(row).get(0).span()),
                    "Row " + (row + 1) + " should have " + Prose.count(Math.max(0, letters - row), "cell") + " and has "
                            + rows.get(row).size() + ". Write `{}` for an empty cell.");
        }
        return layouts.get(0)
                .withRivals(layouts.stream()
                        .skip(1)
                        .map(layout -> new Rival<>(layout, Reading.Weight.EQUAL, ""))
                        .toList());
    }

    private static Reading<List<List<Cell>>> reading(List<List<Cell>> rows, String note, Footprint footprint) {
        return note.isEmpty()
                ? footprint.reading(rows)
                : footprint.reading(rows).withNote(note);
    }

    private static List<List<Cell>> byLength(int letters, BiFunction<Integer, Integer, Cell> cell) {
        return IntStream.rangeClosed(1, letters)
                .mapToObj(length -> IntStream.rangeClosed(0, letters - length)
                        .mapToObj(from -> cell.apply(from, length))
                        .toList())
                .toList();
    }

    /** Without the empty cells outside the triangle. A pyramid has blank ones on both sides. */
    private static List<List<Cell>> trimmed(List<List<Cell>> rows, int letters, boolean leftAligned) {
        List<List<Cell>> trimmed = new ArrayList<>();
        for (List<Cell> written : rows) {
            List<Cell> row = new ArrayList<>(written);
            int wanted = Math.max(1, letters - trimmed.size());
            while (row.size() > wanted
                    && row.get(leftAligned ? row.size() - 1 : 0).variables().isEmpty()) {
                row.remove(leftAligned ? row.size() - 1 : 0);
            }
            while (row.size() > wanted
                    && row.get(leftAligned ? 0 : row.size() - 1).blank()) {
                row.remove(leftAligned ? 0 : row.size() - 1);
            }
            trimmed.add(row);
        }
        return trimmed;
    }

    private static int firstMisfit(List<List<Cell>> rows, int letters) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).size() != letters - row)
                .findFirst()
                .orElse(-1);
    }

    private static long filled(List<Cell> row) {
        return row.stream().filter(cell -> !cell.blank()).count();
    }
}
