package cfgrade.document.pdf;

import cfgrade.base.Budget;
import cfgrade.document.Block.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads the table in a grid. The lines need not part every row or every column, and heads may stand outside them. */
final class RuledTable {
    /** How far outside the lines a head may stand, in points. */
    private static final float MARGIN = 20;

    private final Grid grid;
    private final Budget steps;
    private final List<Label> labels = new ArrayList<>();
    private final List<Float> columns;
    private final List<Float> rows;

    private RuledTable(Grid grid, Budget steps) {
        this.grid = grid;
        this.steps = steps;
        columns = new ArrayList<>(grid.columns());
        rows = new ArrayList<>(grid.rows());
    }

    /** @param tableBefore the place of the one that ended the page before */
    static List<Inset> allIn(Ink ink, Optional<Box> tableBefore, Budget steps) {
        List<Grid> grids = Grid.in(ink, steps);
        if (grids.isEmpty()) {
            return List.of();
        }
        Bands<Label> labels = new Bands<>(ink.page(), Label.of(ink.glyphs(), Cells.GUTTER), Label::box, steps);
        Bands<Shape> strokes = new Bands<>(
                ink.page(),
                ink.shapes().stream()
                        .filter(shape -> shape.isStroke() && !Ornaments.isOne(shape))
                        .toList(),
                shape -> Box.at(shape.box.centre()),
                steps);
        List<Inset> tables = new ArrayList<>();
        for (Grid grid : grids) {
            steps.spend(grids.size() + ink.images().size());
            List<Shape> drawn = strokes.at(grid.box());
            if (drawn.stream().allMatch(shape -> isCornerDiagonal(shape, grid)) && holdsOnlyText(grid, grids, ink)) {
                boolean goesOn = tableBefore.isPresent() && continues(grid.box(), tableBefore.get(), ink.page());
                new RuledTable(grid, steps).read(labels, drawn, goesOn).ifPresent(tables::add);
            }
        }
        return tables;
    }

    private static boolean holdsOnlyText(Grid grid, List<Grid> all, Ink ink) {
        Box inside = grid.box().grown(-1);
        return ink.images().stream().noneMatch(image -> image.thickness() > 2 && image.isWithin(0, inside))
                && all.stream().noneMatch(other -> inside.contains(other.box()));
    }

    private static boolean continues(Box table, Box before, Box page) {
        return table.top() < page.height() / 4
                && Math.abs(table.left() - before.left()) < 3
                && Math.abs(table.right() - before.right()) < 3;
    }

    private static boolean isCornerDiagonal(Shape shape, Grid grid) {
        return shape.points.size() == 2
                && shape.box.left() < grid.box().left() + 3
                && shape.box.top() < grid.box().top() + 3
                && shape.box.right() < grid.columns().get(0) + 3;
    }

    private Optional<Inset> read(Bands<Label> page, List<Shape> diagonals, boolean goesOn) {
        Box box = grid.box();
        page.at(box).forEach(this::addInside);
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        addHeadsAtTheLeft(page.at(new Box(box.left() - MARGIN, box.top(), box.left(), box.bottom())));
        int ruled = columns.size();
        if (!addUnruledColumns()) {
            return Optional.empty();
        }
        if (columns.size() > ruled) {
            partHeads();
        }
        addHeads(page.at(new Box(box.left(), box.top() - MARGIN / 2, box.right(), box.top())), box.top());
        addHeads(page.at(new Box(box.left(), box.bottom(), box.right(), box.bottom() + MARGIN / 2)), box.bottom());
        Cells cells = new Cells(columns, steps);
        Map<Integer, List<Label>> bands = byRow();
        bands.values().forEach(band -> addBand(band, bands.size(), cells));
        if (byColumn().size() < 2 || (Cells.lines(labels).size() < 2 && columns.size() < 2)) {
            return Optional.empty();
        }
        List<Shape> shapes = new ArrayList<>(grid.shapes());
        shapes.addAll(diagonals);
        Box whole = labels.stream().map(Label::box).reduce(box, Box::with);
        return cells.write(goesOn).map(lines -> new Inset(Kind.TABLE, lines, whole, labels, shapes));
    }

    /** The entries of two narrow cells may be so near as to be one label. */
    private void addInside(Label label) {
        List<Glyph> run = new ArrayList<>();
        steps.spend(grid.posts().size());
        for (Glyph glyph : label.row().glyphs) {
            if (grid.box().contains(glyph.centre())) {
                if (!run.isEmpty() && grid.parts(run.get(run.size() - 1), glyph)) {
                    labels.add(Label.of(run));
                    run = new ArrayList<>();
                }
                run.add(glyph);
            }
        }
        if (!run.isEmpty()) {
            labels.add(Label.of(run));
        }
    }

    /** One for each row. A single one is the exercise's label. */
    private void addHeadsAtTheLeft(List<Label> near) {
        Box box = grid.box();
        List<Label> heads = new ArrayList<>();
        for (Label label : near) {
            List<Glyph> outside = label.row().glyphs.stream()
                    .filter(glyph -> glyph.middle() < box.left())
                    .toList();
            if (!outside.isEmpty()
                    && box.contains(box.left(), label.box().centre().y())) {
                heads.add(Label.of(outside));
            }
        }
        if (heads.size() > Math.max(1, rows.size() - 1)
                && heads.size() <= rows.size() + 1
                && heads.stream().allMatch(head -> head.box().width() < 2 * MARGIN)) {
            labels.addAll(heads);
            columns.add(0, box.left());
        }
    }

    /** One for each column, in a line above or below the grid. */
    private void addHeads(List<Label> near, float edge) {
        List<Label> heads = near.stream()
                .filter(label -> !grid.box().contains(label.box().centre()))
                .toList();
        long headed = heads.stream()
                .filter(head -> Cells.indexAmong(columns, head.box().left())
                        == Cells.indexAmong(columns, head.box().right()))
                .map(head -> Cells.indexAmong(columns, head.box().middle()))
                .distinct()
                .count();
        if (headed == heads.size()
                && headed >= Math.max(2, columns.size())
                && Cells.lines(heads).size() == 1
                && heads.stream()
                        .allMatch(head ->
                                head.row().glyphs.size() <= 6 && !head.row().isBold())) {
            labels.addAll(heads);
            rows.add(Cells.indexAmong(rows, edge), edge);
        }
    }

    /**
     * Between two lines there may be several columns, each with its head, and perhaps one head over them all.
     *
     * @return false if there are such heads, but the entries are too close to tell which is whose
     */
    private boolean addUnruledColumns() {
        for (List<Label> column : byColumn().values()) {
            List<List<Label>> lines = Cells.lines(column);
            List<List<Label>> headed = lines.subList(lines.get(0).size() == 1 ? 1 : 0, lines.size());
            List<Float> gutters =
                    Cells.gutters(headed.stream().flatMap(List::stream).toList());
            if (headed.size() < 2
                    || headed.get(0).stream().anyMatch(head -> head.row().hasArrow())) {
                continue;
            }
            int betweenHeads = Cells.gutters(headed.get(0)).size();
            if (betweenHeads == gutters.size()) {
                columns.addAll(gutters);
            } else if (betweenHeads > 0
                    && headed.get(0).get(0).box().top() < grid.box().top() + 2 * MARGIN) {
                return false;
            }
        }
        columns.sort(null);
        return true;
    }

    /** The head over several columns gets a row above theirs. */
    private void partHeads() {
        List<List<Label>> lines = Cells.lines(byRow().values().iterator().next());
        List<Label> last = lines.get(lines.size() - 1);
        if (lines.size() > 1 && !rows.isEmpty() && lines.get(0).size() < last.size()) {
            rows.add(
                    Cells.indexAmong(rows, last.get(0).box().top()),
                    last.get(0).box().top() + 2);
        }
    }

    /** What lies between two horizontal lines is one row, unless the table rules only its head or its groups of rows. */
    private static void addBand(List<Label> band, int bands, Cells cells) {
        List<List<Label>> lines = Cells.lines(band);
        long full = lines.stream()
                .filter(line -> line.stream().map(cells::columnOf).distinct().count() > 1)
                .count();
        long headed = lines.stream()
                .filter(line -> line.stream().anyMatch(label -> cells.columnOf(label) == 0))
                .count();
        boolean isBody = bands <= 2 && (headed > 1 || full > 2);
        boolean isPair = bands <= 3 && headed == lines.size() && full == lines.size();
        boolean isGroup = Math.min(headed, full) > 2;
        if (full > 1 && (isBody || isPair || isGroup)) {
            lines.forEach(cells::addLine);
        } else {
            cells.addRow(band);
        }
    }

    private Map<Integer, List<Label>> byRow() {
        return between(rows, label -> label.box().centre().y());
    }

    private Map<Integer, List<Label>> byColumn() {
        return between(columns, label -> label.row().glyphs.get(0).middle());
    }

    private Map<Integer, List<Label>> between(List<Float> edges, Function<Label, Float> place) {
        Map<Integer, List<Label>> sorted = new TreeMap<>();
        for (Label label : labels) {
            int index = Cells.indexAmong(edges, place.apply(label));
            sorted.computeIfAbsent(index, empty -> new ArrayList<>()).add(label);
        }
        return sorted;
    }
}
