package cfgrade.notation.tables;

import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.markup.Signs;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Finds the rows of a passage: in LaTeX, in HTML, or between bars, which is how the tables of other formats arrive. */
public final class Tables {
    private static final int LONGEST_ROW = 4_000;
    private static final int MOST_ROWS_TURNED = 40;
    private static final String BARS = "|│┃║";
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)[" + BARS + "]");
    private static final Pattern OUTER_BARS = Pattern.compile("^\\s*[" + BARS + "]|(?<!\\\\)[" + BARS + "]\\s*$");
    private static final Pattern HTML_BORDER = Pattern.compile("</t[dh]>\\s*<t[dh]\\b[^<>]*>");
    private static final Pattern HTML_ENDS = Pattern.compile("^.*?<t[dh]\\b[^<>]*>|</t[dh]>\\s*(?:</tr>)?\\s*$");

    private Tables() {}

    /** All lines, but for blank ones and a table's rules. */
    public static List<Row> rows(Passage passage, Signs signs) {
        List<Row> rows = new ArrayList<>();
        List<Line> lines = withHtmlRowsJoined(passage.lines());
        Tabular latex = new Tabular(signs, rows, lines);
        for (Line line : lines) {
            if (!Cleaner.isATableRule(line) && !latex.takes(line)) {
                rows.add(row(line, signs));
            }
        }
        latex.finish();
        return rows;
    }

    /** What the reader makes of the rows, or if it finds nothing there, of the same tables on their sides. */
    public static <T> T eitherWay(List<Row> rows, Function<List<Row>, T> reader) {
        try {
            return reader.apply(rows);
        } catch (Unreadable upright) {
            if (rows.stream().noneMatch(Row::isBordered)) {
                throw upright;
            }
            try {
                return reader.apply(transposed(rows));
            } catch (Unreadable turned) {
                throw upright;
            }
        }
    }

    /** A table is a run of rows of one width. */
    private static List<Row> transposed(List<Row> rows) {
        List<Row> turned = new ArrayList<>();
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            int width = rows.get(from).cells().size();
            while (to < rows.size() && rows.get(to).cells().size() == width) {
                to++;
            }
            List<Row> table = rows.subList(from, to);
            turned.addAll(width == 0 || table.size() > MOST_ROWS_TURNED ? table : columns(table, width));
        }
        return turned;
    }

    private static List<Row> columns(List<Row> table, int width) {
        List<Row> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int column = i;
            List<Line> cells =
                    table.stream().map(row -> row.cells().get(column)).toList();
            columns.add(new Row(cells.stream().reduce(Line::joinedTo).orElseThrow(), cells));
        }
        return columns;
    }

    private static Row row(Line line, Signs signs) {
        String text = line.text();
        if (text.contains("</t") && HTML_BORDER.matcher(text).find()) {
            return new Row(line, signs.cells(line.remove(HTML_ENDS).split(HTML_BORDER), Signs.hasMathematics(line)));
        }
        if (!BAR.matcher(text).find() || text.matches("\\s*(?:#+ [^|]{3}|\\\\begin).*")) {
            return Row.plain(line);
        }
        return new Row(line, signs.cells(line.remove(OUTER_BARS).split(BAR), Signs.hasMathematics(line)));
    }

    static boolean beginsWithABar(Line line) {
        return BAR.matcher(line.text().stripLeading()).lookingAt();
    }

    private static List<Line> withHtmlRowsJoined(List<Line> lines) {
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            String last = rows.isEmpty() ? "" : rows.get(rows.size() - 1).text();
            if (last.contains("<tr") && !last.contains("</tr>") && last.length() < LONGEST_ROW) {
                rows.set(rows.size() - 1, rows.get(rows.size() - 1).joinedTo(line.strip()));
            } else if (!line.isBlank()) {
                rows.add(line);
            }
        }
        return rows;
    }
}
