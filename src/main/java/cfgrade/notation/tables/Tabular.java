package cfgrade.notation.tables;

import cfgrade.notation.markup.Signs;
import cfgrade.notation.markup.TexCursor;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts LaTeX's tables into rows. In a table's environment a row ends at {@code \\}, wherever the lines end. Elsewhere a
 * line with ampersands is a row.
 */
final class Tabular {
    private static final int LONGEST_ROW = 4_000;
    private static final int WIDEST_SPAN = 60;
    private static final Pattern TABLE = Pattern.compile("tabular[xy*]?|array|longtable|tblr|NiceTabular|\\w*matrix");
    private static final Pattern BEGIN = Pattern.compile("\\\\begin\\{(?:" + TABLE.pattern() + ")}");
    private static final Pattern AMPERSAND = Pattern.compile("(?<!\\\\)&(?!#?\\w+;)");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w+;");

    private final Signs signs;
    private final List<Row> rows;
    private final boolean hasRowEnds;
    private final List<Line> cells = new ArrayList<>();

    /** For each column, the cell that reaches down into the rows to come. */
    private final Map<Integer, Tall> tall = new HashMap<>();

    private boolean isInATable;

    /** How many groups and environments are open inside the cell. */
    private int depth;

    private int columnsSpanned = 1;
    private int rowsSpanned = 1;

    /** What earlier lines had of the row and of its last cell. */
    private @Nullable Line row;

    private @Nullable Line cell;

    private record Tall(Line cell, int rowsLeft) {}

    /** It adds to the rows. */
    Tabular(Signs signs, List<Row> rows, List<Line> lines) {
        this.signs = signs;
        this.rows = rows;
        hasRowEnds = lines.stream().anyMatch(line -> line.text().contains("\\\\"));
    }

    /** Whether the line is LaTeX's, and has been taken. */
    boolean takes(Line line) {
        String text = line.text();
        boolean isOwn = isInATable
                || (text.contains("\\begin") && BEGIN.matcher(text).find())
                || (text.indexOf('&') >= 0 && AMPERSAND.matcher(text).find() && !Tables.beginsWithABar(line));
        if (isOwn && text.stripLeading().startsWith("%")) {
            rows.add(Row.plain(line));
        } else if (isOwn) {
            cut(line);
        }
        return isOwn;
    }

    /** Ends the row that is open. */
    void finish() {
        if (row != null && !row.isBlank()) {
            boolean hasCells = !cells.isEmpty() || (isInATable && columnsSpanned > 1);
            endCell(row);
            rows.add(new Row(row, hasCells ? List.copyOf(cells) : List.of()));
        }
        cells.clear();
        row = null;
        cell = null;
        depth = 0;
    }

    private void cut(Line line) {
        TexCursor in = new TexCursor(line.text(), 0);
        int rowStart = 0;
        int cellStart = 0;
        while (!in.atEnd()) {
            int at = in.index();
            if (in.peek() == '&'
                    && depth == 0
                    && !ENTITY.matcher(line.text()).region(at, line.length()).lookingAt()) {
                in.take("&");
                cell = joined(cell, line.part(cellStart, at));
                endCell(line);
                cellStart = in.index();
            } else if (endsARow(in)) {
                boolean wasInATable = isInATable;
                row = joined(row, line.part(rowStart, at));
                cell = joined(cell, line.part(cellStart, at));
                finish();
                isInATable = line.text().startsWith("\\begin", at)
                        || (wasInATable && !line.text().startsWith("\\end", at));
                rowStart = in.index();
                cellStart = in.index();
            }
        }
        row = joined(row, line.from(rowStart));
        cell = joined(cell, line.from(cellStart));
        if (!isInATable || !hasRowEnds || row.length() > LONGEST_ROW) {
            finish();
        }
    }

    /** Moves over one sign or command. A table's beginning and its end are ends of rows too. */
    private boolean endsARow(TexCursor in) {
        char next = in.peek();
        if (next != '\\') {
            depth += next == '{' && isInATable ? 1 : 0;
            depth -= next == '}' && depth > 0 ? 1 : 0;
            in.moveTo(in.index() + 1);
            return false;
        }
        switch (in.command()) {
            case "\\" -> {
                skipSpacing(in);
                return depth == 0;
            }
            case "cr", "tabularnewline" -> {
                return depth == 0;
            }
            case "begin" -> {
                boolean isATable = TABLE.matcher(in.environment()).matches();
                depth += isInATable ? 1 : 0;
                return isATable && !isInATable;
            }
            case "end" -> {
                in.group();
                boolean isOutermost = depth == 0;
                depth -= isOutermost ? 0 : 1;
                return isOutermost && isInATable;
            }
            case "multicolumn" -> columnsSpanned = span(in);
            case "multirow" -> rowsSpanned = span(in);
            default -> {}
        }
        return false;
    }

    /** As in {@code \\[2pt]}. Any other bracket begins the next row. */
    private static void skipSpacing(TexCursor in) {
        int start = in.index();
        boolean isALength = in.take("[") && (Character.isDigit(in.peek()) || in.peek() == '.' || in.peek() == '-');
        in.moveTo(start);
        if (isALength) {
            in.enclosed('[', ']');
        }
    }

    private static int span(TexCursor in) {
        in.skipOptions();
        String count = in.argument().strip();
        return count.matches("[1-9]\\d?") ? Math.min(WIDEST_SPAN, Integer.parseInt(count)) : 1;
    }

    private void endCell(Line line) {
        Line written = cell == null ? line.part(0, 0) : cell;
        Line own = signs.cells(List.of(written), isInATable || Signs.hasMathematics(line))
                .get(0);
        Tall above = tall.remove(cells.size());
        Tall shown = above != null && own.isBlank() ? above : new Tall(own, rowsSpanned);
        if (shown.rowsLeft() > 1) {
            tall.put(cells.size(), new Tall(shown.cell(), shown.rowsLeft() - 1));
        }
        for (int i = 0; i < columnsSpanned; i++) {
            cells.add(shown.cell());
        }
        cell = null;
        columnsSpanned = 1;
        rowsSpanned = 1;
    }

    /** The rule above a row is no part of it, so a row keeps the place of its first cell. */
    private static Line joined(@Nullable Line front, Line rest) {
        if (front == null || front.isBlank() || front.text().strip().equals("\\hline")) {
            return rest;
        }
        return rest.isBlank() ? front : front.joinedTo(rest.strip());
    }
}
