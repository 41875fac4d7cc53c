package cfgrade.notation.cyk;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.lists.Lists;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the rows of a CYK table: cells in braces, between bars or between spaces. Of several stages, the last counts. */
public final class TableReader {
    private static final Pattern BRACED_CELL = Pattern.compile("\\{(?:[^{}]|\\{[^{}]*})*+}|[∅øφϕΦ-]");
    private static final Pattern BARE_CELL = Pattern.compile("(?:[^\\s,]|,\\s*)++");
    private static final Pattern LABEL =
            Pattern.compile("^(?:[^{}|:]*:|(?i:row|length|len|level)\\s*=?\\s*\\d+|\\d+[.)]?(?=\\s+\\{))");
    /** A command of the writer's own that ends a row. */
    private static final Pattern ROW_END = Pattern.compile("(?<=\\S )\\\\[A-Za-z]+\\d*\\s*$");

    private static final Pattern DASH = Pattern.compile("(?<![-\\w:])-(?![-\\w>:])");
    private static final Pattern NUMBERING = Pattern.compile("^\\d{1,3}\\.\\s+");

    /** As in {@code T[1,2] = {A}}. */
    private static final Pattern CELL_NAME = Pattern.compile("^\\p{L}?_?[\\[({]?\\d+,? ?\\d[\\])}]?\\s*[=:]");

    /** The variables in one cell. A blank one, between bars, may be empty or lie outside the triangle. */
    public record Cell(Set<Symbol> variables, Span span, boolean blank) {}

    private final Lists lists;
    private final Vocabulary vocabulary;

    /** The runs of rows that have nothing between them. */
    private final List<List<List<Line>>> runs = new ArrayList<>(List.of(new ArrayList<>()));

    private TableReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.lists = new Lists(new Passage(List.of()), vocabulary);
    }

    /** The rows from the one-letter row on. There may be too few, but each has the right number of cells. */
    public static Reading<List<List<Cell>>> read(Passage passage, Vocabulary vocabulary, Word word) {
        TableReader reader = new TableReader(vocabulary);
        passage.limitTo(100);
        Tables.rows(passage, new Signs(vocabulary.terminals())).forEach(reader::readRow);
        List<List<Line>> rows = reader.runs.stream().flatMap(List::stream).toList();
        List<List<Line>> lastRun = reader.runs.stream()
                .filter(run -> !run.isEmpty())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new Unreadable(
                        passage.span(), "I find no table here. Write a row a line, as `{A} {A, B} {}`."));
        if (rows.size() > word.length() && (lastRun.size() == word.length() || rows.size() % word.length() == 0)) {
            rows = rows.subList(rows.size() - word.length(), rows.size());
            reader.lists.note("Took the last table as your answer.");
        }

        int labels = rows.stream().allMatch(row -> row.size() > 1 && reader.isLabel(row.get(0), row))
                        && rows.get(0).size() + rows.get(rows.size() - 1).size() > word.length() + 1
                ? 1
                : 0;
        List<List<Cell>> cells = rows.stream()
                .map(row -> row.stream().skip(labels).map(reader::cell).toList())
                .toList();
        return Triangle.layOut(cells, word.length(), reader.lists.footprint());
    }

    private void readRow(Row row) {
        if (row.isBordered()) {
            add(bordered(row.cells()), row.line());
            return;
        }
        for (Line written : Cleaner.lines(new Passage(List.of(withoutDashes(row.line()))), vocabulary)) {
            Line line = written.strip()
                    .remove(NUMBERING)
                    .remove(LABEL)
                    .remove(ROW_END)
                    .strip();
            if (!written.isBlank()) {
                add(isText(line) ? List.of() : cells(line), written);
            }
        }
    }

    /** A dash at the front of a row is an empty cell, not a bullet, unless the other cells have braces. */
    private static Line withoutDashes(Line line) {
        return line.text().matches("(?:.*[^_\\w])?\\\\?\\{.*") ? line : line.replace(DASH, dash -> "∅");
    }

    /** A pyramid is staggered by cells that span two columns. Words in the first cell name the row. */
    private List<Line> bordered(List<Line> written) {
        List<Line> cells = new ArrayList<>(written.stream().distinct().toList());
        Line first = cells.get(0).remove(LABEL).strip();
        if (!cells.get(0).isBlank() && (first.isBlank() || isText(first))) {
            cells.remove(0);
        } else {
            cells.set(0, first);
        }
        cells.replaceAll(cell -> cell.remove(ROW_END).remove(CELL_NAME).strip());
        return cells.stream().anyMatch(this::isText) ? List.of() : cells;
    }

    private boolean isText(Line line) {
        return lists.hasProse(line) || Arrows.occurIn(line.text());
    }

    /** A row of labels, or a line of text, ends a run. */
    private void add(List<Line> row, Line written) {
        if (!row.isEmpty()) {
            lists.footprint().read(written);
        }
        boolean isOfLabels = row.stream()
                        .allMatch(cell -> cell.isBlank() || isLabel(cell, row) || vocabulary.isTerminal(cell.text()))
                && !row.stream().allMatch(cell -> cell.isBlank() || isEmpty(cell));
        if (row.isEmpty() || isOfLabels) {
            runs.add(new ArrayList<>());
        } else {
            runs.get(runs.size() - 1).add(row);
        }
    }

    /** An index, or letters of the word. A 0 among variables is an empty cell. */
    private boolean isLabel(Line cell, List<Line> row) {
        boolean zeros = row.stream().allMatch(each -> each.text().equals("0")) && !vocabulary.uses('0');
        return !cell.isBlank()
                && !zeros
                && !isEmpty(cell)
                && lists.items(cell.remove(Pattern.compile("\\\\\\w*"))).stream()
                        .flatMap(item -> lists.peek(item).symbols().stream())
                        .noneMatch(Symbol::isVariable);
    }

    private static List<Line> cells(Line line) {
        Pattern cell = line.text().matches("(?:.*[^_])?\\{.*") ? BRACED_CELL : BARE_CELL;
        if (!line.remove(cell).text().matches("[\\s,;.]*")) {
            throw new Unreadable(line, "Part of this row is outside the braces. Put each cell in braces of its own.");
        }
        return cell.matcher(line.text())
                .results()
                .map(match -> line.part(match.start(), match.end()))
                .toList();
    }

    private boolean isEmpty(Line cell) {
        return Lists.isEmptySet(cell)
                || cell.text().matches("-+")
                || (cell.text().matches("[/x×]") && !vocabulary.isTerminal(cell.text()));
    }

    private Cell cell(Line text) {
        return new Cell(
                isEmpty(text) || text.text().equals("0")
                        ? Set.of()
                        : lists.symbols(text).keySet(),
                text.span(),
                text.isBlank());
    }
}
