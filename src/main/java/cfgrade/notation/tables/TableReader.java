package cfgrade.notation.tables;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.lists.Lists;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Vocabulary;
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
    private static final Pattern COLUMN_BREAK = Pattern.compile("(?<!\\\\)&(?!\\w+;)");

    /** The variables in one cell. A blank one, between bars, may be empty or lie outside the triangle. */
    public record Cell(Set<Symbol> variables, Span span, boolean blank) {}

    private final Lists lists;
    private final Vocabulary vocabulary;

    /** The runs of rows that have nothing between them. */
    private final List<List<List<Line>>> runs = new ArrayList<>(List.of(new ArrayList<>()));

    private TableReader(Passage passage, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.lists = new Lists(
                new Passage(passage.lines().stream()
                        .map(line -> plain(line, vocabulary))
                        .toList()),
                vocabulary);
    }

    /** The rows from the one-letter row on. There may be too few, but each has the right number of cells. */
    public static Reading<List<List<Cell>>> read(Passage passage, Vocabulary vocabulary, Word word) {
        TableReader reader = new TableReader(passage, vocabulary);
        reader.lists.lines().forEach(reader::readLine);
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

    /** A dash at the front of a row is an empty cell, not a bullet, unless the other cells have braces. */
    private static Line plain(Line written, Vocabulary vocabulary) {
        Line line = written.text().matches("(?:.*[^_\\w])?\\\\?\\{.*") ? written : written.replace(DASH, dash -> "∅");
        return vocabulary.uses('&') || !COLUMN_BREAK.matcher(line.text()).find()
                ? line
                : line.replace(COLUMN_BREAK, sign -> "|").after("|");
    }

    private void readLine(Line written) {
        Line line = written.remove(LABEL).remove(ROW_END).strip();
        List<Line> row = lists.hasProse(line) || Arrows.occurIn(line.text()) ? List.of() : cells(line);
        if (!row.isEmpty()) {
            lists.footprint().read(written);
        }
        if (row.stream().allMatch(cell -> cell.isBlank() || isLabel(cell, row))
                && (row.isEmpty() || !row.stream().allMatch(Line::isBlank))) {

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
        if (line.text().contains("|")) {
            return line.remove(Pattern.compile("^\\||\\|$")).split(Pattern.compile("\\|")).stream()
                    .map(Line::strip)
                    .toList();
        }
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
        return Lists.isEmptySet(cell) || (cell.text().matches("[-/x×]") && !vocabulary.isTerminal(cell.text()));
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
