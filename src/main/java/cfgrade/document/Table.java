package cfgrade.document;

import cfgrade.base.Budget;
import cfgrade.document.Block.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * A table of any format, on its way into a document. A row of data becomes a line {@code | cell | cell |} with every
 * column present. A row that only lays out the page is read as the text that it holds.
 */
public final class Table {
    private static final int MOST_COLUMNS = 200;
    private static final int LONGEST_ENTRY = 60;
    private static final int MOST_ENTRIES = 12;
    private static final int STEPS_OF_A_CELL = 50;
    private static final Cell COVERED = new Cell(List.of(), 1, 1, true, () -> {});
    private static final Pattern LABEL =
            Pattern.compile("\\d+\\.?\\p{Ll}\\)?|\\(?\\p{Ll}\\)|\\d+[.)]|\\p{Lu}\\p{Ll}{3,} ?\\d+[\\w.():]{0,5}");
    private static final Pattern BARE_ARROW = Pattern.compile("-+>|=+>|::?=|[→⇒⟶⟹\uF0AE\uF0E0]");
    private static final Pattern BAR = Pattern.compile("\\|");
    private static final Pattern START_STATE = Pattern.compile("(?:→|->) ?\\*?\\w*");

    private final List<List<Cell>> rows = new ArrayList<>();
    private final Budget steps;

    /** For each column, the index of the first row that no cell from above reaches. */
    private final int[] freeFrom = new int[MOST_COLUMNS];

    private int width;

    /**
     * One cell.
     *
     * @param isPlain whether it has only paragraphs: no heading, list or table
     * @param asText adds its content to the document as if there were no table
     */
    public record Cell(List<String> paragraphs, int columns, int rows, boolean isPlain, Runnable asText) {
        public static Cell of(String text, int columns, int rows, Runnable asText) {
            List<String> paragraphs = text.lines()
                    .map(line -> line.replace('\u00A0', ' ').strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
            return new Cell(paragraphs, columns, rows, true, asText);
        }

        public static Cell withStructure(int columns, int rows, Runnable asText) {
            return new Cell(List.of(), columns, rows, false, asText);
        }

        public static Cell empty(int columns) {
            return of("", columns, 1, () -> {});
        }

        /** Its paragraphs as a list. One that ends in a hyphen or a comma runs on. */
        String text() {
            StringBuilder text = new StringBuilder();
            String separator = "";
            for (String paragraph : paragraphs) {
                text.append(separator).append(paragraph);
                boolean isHyphenated = paragraph.length() > 2 && paragraph.matches(".*\\p{L}\\p{Ll}-");
                separator = isHyphenated ? "" : paragraph.endsWith(",") ? " " : ", ";
            }
            return text.toString();
        }

        boolean hasArrow() {
            return paragraphs.stream().anyMatch(DocumentBuilder::hasArrow);
        }
    }

    /** Takes the line that a row has become. */
    public interface Lines {
        void add(int row, Kind kind, String text);
    }

    public Table(Budget steps) {
        this.steps = steps;
    }

    /** The cells that begin in the next row. They go around those that reach down from above. */
    public void row(List<Cell> cells) {
        List<Cell> row = new ArrayList<>();
        for (Cell cell : cells) {
            while (row.size() < MOST_COLUMNS && freeFrom[row.size()] > rows.size()) {
                row.add(COVERED);
            }
            int first = row.size();
            row.add(cell);
            while (row.size() < MOST_COLUMNS && row.size() - first < cell.columns()) {
                row.add(COVERED);
            }
            for (int column = first; column < Math.min(MOST_COLUMNS, row.size()); column++) {
                freeFrom[column] = rows.size() + cell.rows();
            }
        }
        steps.spend((long) STEPS_OF_A_CELL * row.size());
        width = Math.max(width, row.size());
        rows.add(row);
    }

    public void addTo(DocumentBuilder document) {
        addTo((row, kind, text) -> document.add(kind, document.nextLine(text)));
    }

    public void addTo(BiConsumer<Kind, String> lines) {
        addTo((row, kind, text) -> lines.accept(kind, text));
    }

    /** For a format that has lines of its own to point at. */
    public void addTo(Lines lines) {
        boolean hasHeads = hasHeads();
        boolean isInARule = false;
        for (int i = 0; i < rows.size(); i++) {
            List<Cell> row = rows.get(i);
            List<Cell> own = row.stream().filter(cell -> !cell.equals(COVERED)).toList();
            isInARule = hasACell(own, BARE_ARROW) || (isInARule && hasACell(own, BAR));
            if (isLayout(own, hasHeads, i == 0)) {
                own.forEach(cell -> cell.asText().run());
            } else if (isInARule || isASentence(own, hasHeads)) {
                lines.add(
                        i,
                        Kind.PARAGRAPH,
                        String.join("   ", own.stream().map(Cell::text).toList()));
            } else {
                lines.add(i, Kind.TABLE, line(row));
            }
        }
    }

    /** Whether the first row names three columns or more, which a table for layout seldom does. */
    private boolean hasHeads() {
        return width >= 3
                && rows.size() >= 2
                && rows.get(0).stream().allMatch(cell -> cell.isPlain() && !cell.hasArrow());
    }

    private boolean isLayout(List<Cell> row, boolean hasHeads, boolean isFirst) {
        if (width < 2 || row.stream().anyMatch(cell -> !cell.isPlain())) {
            return true;
        }
        boolean hasParagraphs = row.stream().anyMatch(cell -> cell.paragraphs().size() > 1);
        if (isLabelled(row) && (row.size() == 2 || hasParagraphs)) {
            return true;
        }
        if (row.size() == 1 && (hasParagraphs || !hasHeads || !isFirst)) {
            return true;
        }
        boolean mayListEntries = hasHeads || (isFirst && rows.size() > 1);
        return hasParagraphs && !(mayListEntries && row.stream().allMatch(cell -> listsEntries(cell, row.get(0))));
    }

    /** Rules under each other are a conflict if the row is named after their variable, and otherwise a grammar. */
    private static boolean listsEntries(Cell cell, Cell first) {
        if (cell.paragraphs().size() < 2) {
            return true;
        }
        if (cell.paragraphs().size() > MOST_ENTRIES
                || cell.paragraphs().stream().anyMatch(entry -> entry.length() > LONGEST_ENTRY)) {
            return false;
        }
        String name = first.text();
        long rules = cell.paragraphs().stream()
                .filter(entry -> DocumentBuilder.hasArrow(entry) || entry.startsWith("|"))
                .count();
        return rules < 2 || (!name.isEmpty() && cell.paragraphs().stream().allMatch(entry -> entry.contains(name)));
    }

    /** Whether it is a rule or a step that is only laid out in cells. */
    private static boolean isASentence(List<Cell> row, boolean hasHeads) {
        return row.stream().anyMatch(Cell::hasArrow)
                && (!hasHeads || isLabelled(row))
                && row.stream()
                        .noneMatch(cell -> START_STATE.matcher(cell.text()).matches());
    }

    /** The first cell does not count, as an arrow there marks a start state. */
    private static boolean hasACell(List<Cell> row, Pattern sign) {
        return row.stream().skip(1).anyMatch(cell -> sign.matcher(cell.text()).matches());
    }

    private static boolean isLabelled(List<Cell> row) {
        return !row.isEmpty() && LABEL.matcher(row.get(0).text()).matches();
    }

    private String line(List<Cell> row) {
        steps.spend((long) STEPS_OF_A_CELL * width);
        StringBuilder line = new StringBuilder("|");
        for (int column = 0; column < width; column++) {
            String text = column < row.size() ? row.get(column).text() : "";
            line.append(' ').append(text.replace("|", "\\|")).append(" |");
        }
        return line.toString();
    }
}
