package cfgrade.notation.predictive;

import cfgrade.base.Prose;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.tables.Grid;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the steps of a predictive parser: a table with a column for the stack and one for the input, in any order. */
public final class TraceReader {
    private static final int LONGEST_CELL = 1_000;

    private final Vocabulary vocabulary;
    private final Word start;
    private final Word word;
    private final Grid grid;
    private final Splitter splitter;
    private final String end;
    private final Pattern marks;
    private final Footprint footprint = new Footprint();
    private final List<Stage> rows = new ArrayList<>();
    private Optional<Layout> layout = Optional.empty();

    /** The stack with its top in front, what is left to read, the rules that the other cells quote, and the cells at its end. */
    public record Stage(Word stack, Word input, List<Rule> quoted, List<Line> remarks, Span span) {}

    /** Where both have the end's mark, that tells them from the other cells, of which some may be left out. */
    private record Layout(int stack, int input, boolean isMarked, boolean topIsLast) {}

    private TraceReader(Grammar grammar, Vocabulary vocabulary, Word word, Signs signs) {
        this.vocabulary = vocabulary;
        this.start = Word.of(grammar.start());
        this.word = word;
        grid = new Grid(signs);
        splitter = new Splitter(vocabulary);
        end = vocabulary.isTerminal("#") ? "[$⊣⊥]" : "[$#⊣⊥]";
        // A grammar's own dollar may stand beside the parser's, and the lines of a cell arrive with commas between
        // them.
        String ends = vocabulary.isTerminal("$") ? "(?: ?" + end + " ?){1,2}" : end;
        marks = Pattern.compile("^" + ends + "|" + ends + "$" + (vocabulary.uses(',') ? "" : "|,(?= )"));
    }

    /** The top of the stack may be at either end. */
    public static Reading<List<Stage>> read(Passage passage, Grammar grammar, Vocabulary vocabulary, Word word) {
        passage.limitTo(50);
        Signs signs = new Signs(vocabulary.terminals());
        return Tables.eitherWay(
                Tables.rows(passage, signs),
                table -> new TraceReader(grammar, vocabulary, word, signs).read(table, passage));
    }

    private Reading<List<Stage>> read(List<Row> table, Passage passage) {
        table.forEach(this::readRow);
        if (rows.isEmpty()) {
            throw new Unreadable(
                    passage.span(),
                    "I find no first row. Write a table of the stack and the input, beginning with "
                            + Prose.code("| " + start + " $ | " + word + " $ |") + ".");
        }
        List<Stage> mirrored = rows.stream()
                .map(row -> new Stage(row.stack().reversed(), row.input(), row.quoted(), row.remarks(), row.span()))
                .toList();
        return footprint.reading(rows).withRivals(List.of(Reading.Rival.of(mirrored, Weight.EQUAL, "")));
    }

    private void readRow(Row row) {
        Line written = row.line();
        List<Line> cells =
                grid.header(row).stream().map(TraceReader::withoutBrackets).toList();
        layout = layout.or(() -> layout(cells));
        List<Line> pair = layout.map(known -> stackAndInput(cells, known)).orElse(List.of());
        if (pair.isEmpty()) {
            if (!rows.isEmpty() && written.text().contains("...")) {
                footprint.guess(written);
            }
            return;
        }
        if (cells.stream().filter(this::isMarked).count() > 2) {
            footprint.guess(written);
        }
        Word stack = symbols(pair.get(0));
        List<Rule> quoted = new ArrayList<>();
        cells.stream()
                .filter(cell -> !pair.contains(cell))
                .forEach(cell -> rule(cell).ifPresent(quoted::add));
        rows.add(new Stage(
                layout.get().topIsLast() ? stack.reversed() : stack,
                symbols(pair.get(1)),
                quoted,
                cells.subList(
                        Math.max(cells.lastIndexOf(pair.get(0)), cells.lastIndexOf(pair.get(1))) + 1, cells.size()),
                written.strip().span()));
        footprint.read(written, stack.then(symbols(pair.get(1))).symbols(), vocabulary::has);
    }

    /** A stack may be printed as a list, as in {@code [$, E]}. */
    private static Line withoutBrackets(Line cell) {
        String text = cell.text();
        return text.startsWith("[$") && text.endsWith("]") ? cell.part(1, text.length() - 1) : cell;
    }

    /** The first row has the start variable in one cell and the word in another. */
    private Optional<Layout> layout(List<Line> cells) {
        List<Word> forms = cells.stream().limit(8).map(this::symbols).toList();
        int stack = forms.indexOf(start);
        int input = forms.lastIndexOf(word);
        return stack < 0 || input < 0
                ? Optional.empty()
                : Optional.of(new Layout(
                        stack,
                        input,
                        isMarked(cells.get(stack)) && isMarked(cells.get(input)),
                        cells.get(stack).text().matches(end + ".+")));
    }

    private List<Line> stackAndInput(List<Line> cells, Layout known) {
        List<Line> marked = cells.stream().filter(this::isMarked).toList();
        if (known.isMarked()) {
            int stack = known.stack() < known.input() ? 0 : 1;
            return marked.size() < 2 ? List.of() : List.of(marked.get(stack), marked.get(1 - stack));
        }
        return Math.max(known.stack(), known.input()) < cells.size()
                ? List.of(cells.get(known.stack()), cells.get(known.input()))
                : List.of();
    }

    private boolean isMarked(Line cell) {
        return cell.text().matches(end + ".*|.*" + end);
    }

    private Word symbols(Line cell) {
        Line bare = cell.remove(marks).strip();
        return bare.isBlank() || bare.length() > LONGEST_CELL ? Word.EMPTY : splitter.word(bare, new ArrayList<>());
    }

    private Optional<Rule> rule(Line cell) {
        List<Line> sides = Arrows.split(cell, vocabulary);
        return sides.size() != 2
                ? Optional.empty()
                : new Members(vocabulary)
                        .variable(sides.get(0).text().strip().replaceFirst("^.*[\\s,:]", ""))
                        .map(head -> new Rule(
                                head,
                                symbols(sides.get(1)
                                        .replace(
                                                Pattern.compile("\\.\\s*$"),
                                                stop -> vocabulary.uses('.') ? "." : ""))));
    }
}
