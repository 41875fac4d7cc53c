package cfgrade.notation.tables;

import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.lists.Lists;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a CYK table: cells in braces, between bars or between spaces, with the widest row first or last. */
public final class TableReader {
    private static final Pattern BRACED_CELL = Pattern.compile("\\{(?:[^{}]|\\{[^{}]*})*+}|[∅øφϕΦ-]");
    private static final Pattern BARE_CELL = Pattern.compile("(?:[^\\s,]|,\\s*)++");
    private static final Pattern LABEL =
            Pattern.compile("^(?:[^{}|:]*:|(?i:row|length|len|level)\\s*=?\\s*\\d+|\\d+[.)]?(?=\\s+\\{))");

    /** The variables in one cell. A blank one, between bars, may be empty or lie outside the triangle. */
    public record Cell(Set<Symbol> variables, Span span, boolean blank) {}

    private TableReader() {}

    /** The rows from the one-letter row on. There may be too few, but each has the right number of cells. */
    public static Reading<List<List<Cell>>> read(Passage passage, Vocabulary vocabulary, Word word) {
        Lists lists = new Lists(vocabulary);
        List<List<Cell>> rows = new ArrayList<>();
        for (Line written :
                passage.lines().stream().flatMap(line -> lines(line, lists)).toList()) {
            Line line = written.remove(LABEL).strip();
            List<Cell> row = lists.hasProse(line)
                    ? List.of()
                    : cells(line).stream().map(cell -> cell(cell, lists)).toList();
            List<Cell> filled = row.stream().filter(cell -> !cell.blank()).toList();
            boolean header = row.isEmpty()
                    || (!filled.isEmpty()
                            && filled.stream()
                                    .allMatch(cell -> !cell.variables().isEmpty()
                                            && cell.variables().stream().allMatch(Symbol::isTerminal)));
            if (header) {
                lists.note("Line " + written.number() + " is not a row of the table.");
            } else {
                rows.add(new ArrayList<>(row));
            }
        }
        if (rows.isEmpty()) {
            throw new Unreadable(passage.span(), "I find no table here. Write a row a line, as `{A} {A, B} {}`.");
        }
        if (filled(rows.get(0)) < filled(rows.get(rows.size() - 1))) {
            Collections.reverse(rows);
            lists.note("Read the table from the bottom up.");
        }
        for (int i = 0; i < rows.size(); i++) {
            trim(rows.get(i), Math.max(1, word.length() - i));
            if (rows.get(i).size() != word.length() - i) {
                throw new Unreadable(
                        Optional.of(rows.get(i).get(0).span()),
                        "Row " + (i + 1) + " should have " + Prose.count(word.length() - i, "cell") + " and has "
                                + rows.get(i).size() + ". Write `{}` for an empty cell.");
            }
        }
        return lists.reading(rows);
    }

    private static long filled(List<Cell> row) {
        return row.stream().filter(cell -> !cell.blank()).count();
    }

    private static void trim(List<Cell> row, int cells) {
        while (row.size() > cells && row.get(row.size() - 1).blank()) {
            row.remove(row.size() - 1);
        }
        while (row.size() > cells && row.get(0).blank()) {
            row.remove(0);
        }
    }

    /** A dash at the front of a row is an empty cell, not a bullet, unless the other cells have braces. */
    private static Stream<Line> lines(Line written, Lists lists) {
        Line line = written.text().contains("{")
                ? written
                : written.replace(Pattern.compile("(?<![-\\w])-(?![-\\w>])"), dash -> "∅");
        return lists.lines(new Passage(List.of(line))).stream();
    }

    private static List<Line> cells(Line line) {
        if (line.text().contains("|")) {
            List<Line> cells = line.remove(Pattern.compile("^\\||\\|$")).split(Pattern.compile("\\|")).stream()
                    .map(Line::strip)
                    .toList();
            return cells.get(0).text().matches("\\d+") ? cells.subList(1, cells.size()) : cells;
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

    private static Cell cell(Line text, Lists lists) {
        return new Cell(text.text().equals("-") ? Set.of() : lists.symbols(text).keySet(), text.span(), text.isBlank());
    }
}
