package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Puts a page's rows in the order in which they are read. That is the order in which they are drawn, which keeps columns
 * apart, except that browsers and word processors come back to fill in formulas, labels and heads.
 */
final class ReadingOrder {
    private final List<Row> rows = new ArrayList<>();
    private final Budget steps;

    ReadingOrder(List<Glyph> glyphs, Budget steps) {
        this.steps = steps;
        List<Row> run = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            Row last = run.isEmpty() ? null : run.get(run.size() - 1);
            if (last != null && last.takes(glyph)) {
                last.add(glyph);
                continue;
            }
            if (last != null && glyph.y() < last.y) {
                place(run);
                run = new ArrayList<>();
            }
            run.add(new Row(glyph));
        }
        place(run);
    }

    List<Row> rows() {
        return rows;
    }

    /** Puts it before the first row of its column that is below it. */
    void insert(Row row) {
        steps.spend(rows.size());
        Box box = row.box();
        row.column = rows.stream()
                .map(other -> other.column)
                .filter(column -> column != null
                        && column.left() <= box.middle()
                        && column.top() - 20 < row.y
                        && row.y < column.bottom() + 20)
                .reduce((left, right) -> right)
                .orElse(null);
        int at = rows.size();
        for (int i = 0; i < rows.size(); i++) {
            Row other = rows.get(i);
            if (Objects.equals(other.column, row.column)) {
                if (row.isText() && other.isText() && sharesALine(other, row)) {
                    row.glyphs.forEach(other::add);
                    return;
                }
                at = other.y > row.y ? i : i + 1;
                if (other.y > row.y) {
                    break;
                }
            }
        }
        rows.add(at, row);
    }

    /** A run of rows that goes down the page. */
    private void place(List<Row> run) {
        steps.spend((long) rows.size() * run.size());
        float lowest = (float) rows.stream().mapToDouble(row -> row.y).max().orElse(0);
        List<Row> beside =
                run.stream().takeWhile(row -> row.y < lowest + row.size / 2).toList();
        if (!beside.isEmpty()) {
            // A column may be longer than the one to its left.
            double edge = levelWith(around(beside)).stream()
                    .mapToDouble(row -> row.right)
                    .max()
                    .orElse(Float.MAX_VALUE);
            List<Row> column = run.stream().takeWhile(row -> row.left > edge).toList();
            if (column.size() >= beside.size() && isAColumn(column)) {
                Box box = around(column);
                column.forEach(row -> row.column = box);
                rows.addAll(run);
                return;
            }
        }
        beside.forEach(this::insert);
        rows.addAll(run.subList(beside.size(), run.size()));
    }

    private List<Row> levelWith(Box box) {
        return rows.stream()
                .filter(row -> row.y > box.top() - row.size && row.box().top() < box.bottom())
                .toList();
    }

    /** A column stands clear of the rows to its left, and level with them. What is filled in touches them or lies between. */
    private boolean isAColumn(List<Row> run) {
        if (run.size() < 2) {
            return false;
        }
        Box box = around(run);
        List<Row> level = levelWith(box);
        long sideBySide = run.stream()
                .filter(row -> level.stream().anyMatch(left -> Math.abs(left.y - row.y) < 1.15 * row.size))
                .count();
        long touching = run.stream()
                .filter(row -> level.stream()
                        .anyMatch(left -> sharesALine(left, row) && row.left - left.right < 0.8 * row.size))
                .count();
        return 3 * sideBySide >= Math.min(run.size(), level.size())
                && 2 * touching < run.size()
                && level.stream().allMatch(left -> left.right < box.left())
                && level.stream().anyMatch(left -> left.right - left.left > 3 * left.size);
    }

    private static boolean sharesALine(Row one, Row other) {
        boolean isScript = Math.min(one.size, other.size) < Row.SMALLER * Math.max(one.size, other.size)
                && one.box().isWithin(1, other.box());
        return Math.abs(one.y - other.y) < (isScript ? 0.6 : 0.35) * Math.max(one.size, other.size);
    }

    private static Box around(List<Row> run) {
        return run.stream().map(Row::box).reduce(Box::with).orElseThrow();
    }
}
