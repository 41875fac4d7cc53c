package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.Block.Kind;
import cfgrade.document.Table;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Array;
import cfgrade.document.source.TypstValue.Cell;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints a {@code table} or a {@code grid}, whose cells come as one list and fill the rows in turn. */
final class TypstTable {
    private static final int MOST_SPANNED = 100;

    private final TypstPage page;
    private final Table table;
    private final int columns;
    private final List<Table.Cell> row = new ArrayList<>();

    /** For each row, a line of the source that it is on. */
    private final List<Line> places = new ArrayList<>();

    /** For each row, how many of its places are taken, also by cells from above. */
    private final Map<Integer, Integer> taken = new HashMap<>();

    private TypstTable(int columns, TypstPage page, Budget steps) {
        this.page = page;
        this.table = new Table(steps);
        this.columns = columns;
    }

    static void print(Arguments arguments, TypstPage page, Budget steps) {
        TypstValue columns = arguments.get("columns").orElseGet(() -> page.setting("table.columns"));
        TypstTable own = new TypstTable(
                Math.max(1, columns instanceof Array widths ? widths.items().size() : columns.asInt(1)), page, steps);
        page.breakLine();
        for (TypstValue cell : arguments.positional()) {
            if (cell instanceof Arguments header) {
                header.positional().forEach(own::add);
                own.endRow();
            } else {
                own.add(cell);
            }
        }
        own.endRow();
        own.table.addTo((row, kind, text) -> {
            Line place = own.places.get(row);
            page.add(new PrintedLine(kind, 0, "", new Line(place.span().file(), place.number(), text)));
        });
    }

    private void add(TypstValue value) {
        if (value instanceof TypstValue.Ruling) {
            return;
        }
        Cell cell = value instanceof Cell own ? own : new Cell(value, 1, 1);
        List<PrintedLine> lines = page.capture(cell.body());
        Runnable asText = () -> lines.forEach(page::add);
        int width = Math.min(MOST_SPANNED, cell.columns());
        int height = Math.min(MOST_SPANNED, cell.rows());
        String text =
                String.join("\n", lines.stream().map(each -> each.line().text()).toList());
        row.add(
                lines.stream().allMatch(each -> each.kind() == Kind.PARAGRAPH)
                        ? Table.Cell.of(text, width, height, asText)
                        : Table.Cell.withStructure(width, height, asText));
        for (int i = 0; i < height; i++) {
            taken.merge(places.size() + i, width, Integer::sum);
        }
        if (taken.getOrDefault(places.size(), 0) >= columns) {
            endRow();
        }
    }

    private void endRow() {
        if (!row.isEmpty()) {
            table.row(List.copyOf(row));
            places.add(page.place());
            row.clear();
        }
    }
}
