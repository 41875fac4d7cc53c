package cfgrade.notation.tables;

import cfgrade.notation.markup.Signs;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives cells to the rows that have no borders too, by their places under the heads of the columns. */
public final class Grid {
    private static final Pattern CHUNK = Pattern.compile("\\S+(?: \\S+)*");

    private static final Pattern TAB = Pattern.compile("\t");

    private final Signs signs;

    /** How many tabs the last header has, if one stands before each column, as in text from a spreadsheet. */
    private int tabs;

    /** The middles of the last header's cells, if that was laid out by spaces. */
    private List<Integer> middles = List.of();

    public Grid(Signs signs) {
        this.signs = signs;
    }

    /** The line as a header: its first cell may be missing, which the caller sees from the others. */
    public List<Line> header(Row row) {
        Line line = withoutBold(row.line());
        return row.isBordered()
                ? row.cells()
                : chunks(line).stream().map(chunk -> cell(line, chunk)).toList();
    }

    /** The line is the header of the rows that follow, and has so many cells after the corner. */
    public void begin(Row header, int columns) {
        List<MatchResult> heads = header.isBordered() ? List.of() : chunks(withoutBold(header.line()));
        tabs = !heads.isEmpty() && header.line().split(TAB).size() == columns + 1 ? columns : 0;
        middles = heads.stream()
                .skip(Math.max(0, heads.size() - columns))
                .map(head -> head.start() + head.end())
                .toList();
    }

    public List<Line> cells(Row row) {
        Line line = row.line();
        List<MatchResult> chunks = middles.isEmpty() ? List.of() : chunks(line);
        if (chunks.isEmpty()) {
            return row.cells();
        }
        if (tabs > 0 && line.split(TAB).size() <= tabs + 1 && line.text().contains("\t")) {
            return line.split(TAB).stream().map(signs::cell).toList();
        }
        List<Line> cells = new ArrayList<>(Collections.nCopies(middles.size() + 1, line.part(0, 0)));
        cells.set(0, cell(line, chunks.get(0)));
        int column = 0;
        for (MatchResult chunk : chunks.subList(1, chunks.size())) {
            int middle = chunk.start() + chunk.end();
            column = chunks.size() == cells.size()
                    ? column + 1
                    : 1
                            + IntStream.range(Math.min(column, middles.size() - 1), middles.size())
                                    .boxed()
                                    .min(Comparator.comparingInt(i -> Math.abs(middles.get(i) - middle)))
                                    .orElseThrow();
            cells.set(column, cell(line, chunk));
        }
        return cells;
    }

    /** Whether the columns of the rows are known only by their places, which a document may have shifted. */
    public boolean isByPlace() {
        return !middles.isEmpty();
    }

    /** A line that is bold from end to end has one pair of marks for all its cells. */
    private static Line withoutBold(Line line) {
        String text = line.text().strip();
        int from = line.text().indexOf("**");
        int to = line.text().lastIndexOf("**");
        if (!text.startsWith("**")
                || !text.endsWith("**")
                || line.text().indexOf("**", from + 2) < to - 1
                || to < from + 2) {
            return line;
        }
        return line.part(from + 2, to).after(line.text().substring(0, from));
    }

    private static List<MatchResult> chunks(Line line) {
        return line.length() > 1_000
                ? List.of()
                : CHUNK.matcher(line.text()).results().toList();
    }

    private Line cell(Line line, MatchResult chunk) {
        return signs.cell(line.part(chunk.start(), chunk.end()));
    }
}
