package cfgrade.document.pdf;

import cfgrade.base.Budget;
import cfgrade.document.Block.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds tables without vertical lines: rows whose entries stand in columns, under a head for each. */
final class AlignedTables {
    /** An entry that goes on from the one before or into the next, as in a grammar, or a stroke of a typed drawing. */
    private static final Pattern RUNS_ON =
            Pattern.compile("(?:[-=]+>|[→⇒⟶⟹\uF0AE\uF0E0=|∣│/\\\\:]).*|.*(?:[-=]>|[→⇒⟶⟹\uF0AE\uF0E0=])");

    private static final Pattern NO_HEAD = Pattern.compile("\\(?\\w{1,3}[.)](?: .*)?|[•◦▪–].*|.*[=:].*");

    private final Page page;
    private final Budget steps;

    private AlignedTables(Page page, Budget steps) {
        this.page = page;
        this.steps = steps;
    }

    /** Puts one row in place of each table's. */
    static void gatherOn(Page page, Budget steps) {
        AlignedTables tables = new AlignedTables(page, steps);
        List<Row> rows = page.rows();
        for (int first = 0; first < rows.size(); first++) {
            int end = tables.endOfRun(first);
            Optional<Inset> table =
                    end - first > 1 && !tables.isCutByAPicture(first) ? tables.read(first, end) : Optional.empty();
            if (table.isPresent()) {
                Row whole = Row.of(table.get());
                whole.column = rows.get(first).column;
                rows.subList(first, end).clear();
                rows.add(first, whole);
            } else {
                first = tables.nextHead(first + 1, end) - 1;
            }
        }
    }

    /** A line with gaps may come just before a table. Only a head that stands out is then believed. */
    private int nextHead(int next, int end) {
        List<Row> rows = page.rows();
        boolean standsOut =
                next + 1 < end && !rows.get(next - 1).isBold() && rows.get(next).isBold();
        return standsOut ? next : Math.max(next, end);
    }

    /** Of the rows with gaps in them that follow each other. One without may stand between two. */
    private int endOfRun(int first) {
        int end = first;
        while (hasGaps(end) && (end == first || follows(end))) {
            end += !hasGaps(end + 1) && hasGaps(end + 2) && isShort(end + 1) && follows(end + 2) ? 2 : 1;
        }
        return end;
    }

    /** Formulas that are only outlines make pictures between a table's rows, and the next row is then no head. */
    private boolean isCutByAPicture(int first) {
        List<Row> rows = page.rows();
        return first > 1
                && rows.get(first - 1).isPicture()
                && hasGaps(first - 2)
                && rows.get(first).y - rows.get(first - 2).y < 3 * rows.get(first).size;
    }

    private boolean hasGaps(int index) {
        if (!isText(index)) {
            return false;
        }
        Row row = page.rows().get(index);
        for (int i = 1; i < row.glyphs.size(); i++) {
            if (Math.abs(row.glyphs.get(i).left() - row.glyphs.get(i - 1).right()) >= Cells.GUTTER * row.size) {
                return entriesOf(row).size() > 1;
            }
        }
        return false;
    }

    private boolean isText(int index) {
        return index >= 0
                && index < page.rows().size()
                && page.rows().get(index).isText();
    }

    private boolean isShort(int index) {
        return follows(index) && mayBeAnEntry(page.rows().get(index));
    }

    private static boolean mayBeAnEntry(Row row) {
        return row.glyphs.size() <= 12
                && !row.isBold()
                && !Figures.isText(row)
                && !NO_HEAD.matcher(row.text()).matches();
    }

    private boolean follows(int index) {
        if (!isText(index) || !isText(index - 1)) {
            return false;
        }
        Row row = page.rows().get(index);
        Row above = page.rows().get(index - 1);
        return row.y > above.y && row.y - above.y < 3 * row.size && Objects.equals(row.column, above.column);
    }

    private Optional<Inset> read(int first, int end) {
        List<Row> rows = page.rows().subList(first, end);
        List<List<Label>> lines = rows.stream().map(AlignedTables::entriesOf).toList();
        List<Label> all = lines.stream().flatMap(List::stream).toList();
        steps.spend((long) all.size() * lines.get(0).size());
        List<Float> edges = edgesOf(lines, all);
        Cells cells = new Cells(edges, steps);
        boolean isRuled = isRuledBetween(rows.get(0), rows.get(1));
        boolean isEvident =
                isRuled || (edges.size() > 1 && (rows.size() > 2 || rows.get(0).isBold()));
        if (edges.isEmpty()
                || !isEvident
                || !headsEachColumn(lines.get(0), cells, edges.size())
                || all.stream().anyMatch(entry -> RUNS_ON.matcher(entry.text()).matches())
                || lines.stream()
                        .anyMatch(line ->
                                line.stream().map(cells::columnOf).distinct().count() < line.size())) {
            return Optional.empty();
        }
        // A short row at either end may be the tip of a triangle, or a remark.
        if (!isRuled && (isClose(first - 1, first, first + 1) || isClose(end, end - 1, end - 2))) {
            return Optional.empty();
        }
        lines.forEach(cells::addLine);
        if (isRuled
                && isClose(end, end - 1, end - 2)
                && !isRuledBetween(rows.get(rows.size() - 1), page.rows().get(end))) {
            return Optional.empty();
        }
        Box box = rows.stream().map(Row::box).reduce(Box::with).orElseThrow();
        return cells.write(false).map(written -> new Inset(Kind.TABLE, written, box, all, List.of()));
    }

    /** Whether the row outside is short, and as near to the outermost as that is to the next. */
    private boolean isClose(int outside, int outermost, int next) {
        List<Row> rows = page.rows();
        return isText(outside)
                && mayBeAnEntry(rows.get(outside))
                && Math.abs(rows.get(outside).y - rows.get(outermost).y)
                        < 1.1 * Math.abs(rows.get(outermost).y - rows.get(next).y);
    }

    private static List<Label> entriesOf(Row row) {
        List<Label> entries = new ArrayList<>();
        List<Glyph> entry = new ArrayList<>();
        float right = row.left;
        for (Glyph glyph : row.glyphs.stream()
                .sorted(Comparator.comparingDouble(Glyph::left))
                .toList()) {
            if (!entry.isEmpty() && glyph.left() - right >= Cells.GUTTER * row.size) {
                entries.add(asDrawn(entry));
                entry.clear();
            }
            entry.add(glyph);
            right = Math.max(right, glyph.right());
        }
        entries.add(asDrawn(entry));
        return entries;
    }

    private static Label asDrawn(List<Glyph> glyphs) {
        return Label.of(
                glyphs.stream().sorted(Comparator.comparingInt(Glyph::order)).toList());
    }

    /** A head may be centred where its entries are not. If no cell is empty, counting tells which are whose. */
    private static List<Float> edgesOf(List<List<Label>> lines, List<Label> all) {
        int count = lines.get(0).size();
        List<Float> gutters = Cells.gutters(all);
        if (lines.stream().anyMatch(line -> line.size() != count)) {
            return gutters;
        }
        return gutters.stream()
                .filter(gutter -> lines.stream()
                                .map(line -> entriesBefore(gutter, line))
                                .distinct()
                                .count()
                        == 1)
                .toList();
    }

    private static long entriesBefore(float place, List<Label> line) {
        return line.stream().filter(entry -> entry.box().left() < place).count();
    }

    /** The first may go without. */
    private static boolean headsEachColumn(List<Label> heads, Cells cells, int afterTheFirst) {
        return heads.stream().filter(head -> cells.columnOf(head) > 0).count() == afterTheFirst
                && heads.stream()
                        .noneMatch(head -> head.row().hasArrow()
                                || NO_HEAD.matcher(head.text()).matches());
    }

    /** By a line that is about as long as the rows, where that under a running head or around a box is longer. */
    private boolean isRuledBetween(Row above, Row below) {
        steps.spend(page.bars().size());
        double ruled = page.bars().stream()
                .filter(bar -> above.y < bar.top() && bar.top() < below.y - below.size / 2)
                .mapToDouble(bar -> Math.max(0, Math.min(bar.right(), above.right) - Math.max(bar.left(), above.left)))
                .sum();
        return ruled > 0.95 * (above.right - above.left);
    }
}
