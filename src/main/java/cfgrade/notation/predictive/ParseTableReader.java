package cfgrade.notation.predictive;

import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Spellings;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an LL(1) table, as a grid or as lines such as {@code M[S, a] = S -> aSb}. Of several grids the last counts. */
public final class ParseTableReader {
    private static final int MOST_LINES = 2_000;
    private static final Pattern ENTRY = Pattern.compile(
            "\\w*\\s*(?:\\[([^\\[\\],]+)(?:,|]\\s*\\[)\\s*(\\S+?)\\s*]|\\(([^(),]+),\\s*(\\S+?)\\s*\\))\\s*(?::=|[=:∋])\\s*");
    private static final Pattern NUMBERED = Pattern.compile("[\\s(\\[]*(\\d{1,3})[.):\\]]");
    private static final Pattern WRAP = Pattern.compile(", ");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–/∅×.]*|err(?:or)?|synch?|n/?a");

    /** A variable's row and a terminal's column. */
    public record Cell(Symbol variable, Symbol next) {
        @Override
        public String toString() {
            return "M[" + variable + ", " + next + "]";
        }
    }

    /** The rules in a cell, and where they were written. */
    public record Entry(Set<Rule> rules, Span span) {}

    private final Grammar grammar;
    private final Vocabulary vocabulary;
    private final Members members;
    private final Splitter splitter;
    private final Signs signs;
    private final Grid grid;
    private final Footprint footprint = new Footprint();
    private final Map<Cell, Entry> table = new LinkedHashMap<>();
    private final Map<String, Rule> numbered = new HashMap<>();
    private List<Symbol> columns = List.of();

    /** The places in a row of the columns that are no part of the table. */
    private List<Integer> gaps = List.of();

    private Optional<Symbol> row = Optional.empty();

    private ParseTableReader(Grammar grammar, Vocabulary vocabulary) {
        this.grammar = grammar;
        this.vocabulary = vocabulary;
        members = new Members(vocabulary);
        splitter = new Splitter(vocabulary);
        signs = new Signs(vocabulary.terminals());
        grid = new Grid(signs);
    }

    public static Reading<Map<Cell, Entry>> read(Passage passage, Grammar grammar, Vocabulary vocabulary) {
        ParseTableReader reader = new ParseTableReader(grammar, vocabulary);
        List<Row> rows =
                Tables.rows(passage, reader.signs).stream().limit(MOST_LINES).toList();
        rows.forEach(reader::readNumberedRule);
        rows.forEach(reader::readLine);
        if (reader.table.isEmpty()) {
            throw new Unreadable(
                    passage.span(),
                    "I find no table here. Write a row for each variable under a row of terminals, or lines such as `M[S, a] = S -> aSb`.");
        }
        return reader.footprint.reading(reader.table);
    }

    /** An answer that has numbers in its cells may say which rule has which. */
    private void readNumberedRule(Row row) {
        if (!NUMBERED.matcher(row.line().text()).lookingAt()) {
            return;
        }
        for (Line line : signs.clean(row.line())) {
            Matcher number = NUMBERED.matcher(line.text());
            List<Line> sides = number.lookingAt() ? Arrows.split(line.from(number.end()), vocabulary) : List.of();
            Optional<Symbol> head =
                    sides.size() == 2 ? members.variable(sides.get(0).text()) : Optional.empty();
            if (head.isPresent() && splitter.knows(sides.get(1).text().replace("ε", ""))) {
                numbered.put(number.group(1), new Rule(head.get(), splitter.word(sides.get(1), footprint.notes())));
                footprint.read(line);
            }
        }
    }

    private void readLine(Row next) {
        Line written = next.line();
        List<Line> all = grid.header(next);
        List<Line> header = new ArrayList<>(all);
        header.subList(Math.min(1, header.size()), header.size()).removeIf(ParseTableReader::isAGap);
        List<Symbol> named = header.stream()
                .flatMap(cell -> members.column(cell.text()).stream())
                .toList();
        List<Symbol> heads = header.stream()
                .filter(cell -> !Arrows.occurIn(cell.text()))
                .flatMap(cell -> members.variable(cell.text()).stream())
                .toList();
        boolean isARow =
                !columns.isEmpty() && grammar.heads().contains(columns.get(0)) && named.size() == header.size();
        boolean isPlain = named.size() > 1
                && !isARow
                && header.stream()
                        .skip(1)
                        .allMatch(cell -> members.column(cell.text()).isPresent())
                && named.stream().anyMatch(Symbol::isTerminal)
                && named.size() >= header.size() - 1
                && heads.isEmpty()
                && Set.copyOf(named).size() == named.size();
        boolean isTurned =
                heads.size() > 1 && heads.size() >= header.size() - 1 && named.isEmpty() && columns.isEmpty();
        if ((isPlain
                        && (columns.isEmpty()
                                || named.size() >= columns.size()
                                || !header.get(0).isBlank()))
                || isTurned) {
            columns = isPlain ? named : heads;
            table.keySet().removeIf(cell -> columns.contains(cell.next()));
            row = Optional.empty();
            gaps = IntStream.range(1, all.size())
                    .filter(i -> isAGap(all.get(i)))
                    .boxed()
                    .toList();
            grid.begin(next, columns.size());
            footprint.read(written);
        } else if (columns.isEmpty() || !readRow(withoutGaps(grid.cells(next)), written)) {
            signs.clean(written).forEach(this::readEntries);
        }
    }

    /** A double bar makes a column with no head, and the sets may stand in columns of their own. */
    private static boolean isAGap(Line head) {
        return head.isBlank() || FirstFollowReader.kind(head.text()).isPresent();
    }

    private List<Line> withoutGaps(List<Line> cells) {
        gaps.stream()
                .filter(i -> i < cells.size() && !cells.get(i).isBlank())
                .forEach(i -> footprint.guess(cells.get(i)));
        return IntStream.range(0, cells.size())
                .filter(i -> !gaps.contains(i))
                .mapToObj(cells::get)
                .toList();
    }

    /** A row with a blank first cell goes on with the one above. */
    private boolean readRow(List<Line> cells, Line line) {
        if (cells.size() < 2 || cells.size() > columns.size() + 2) {
            return false;
        }
        boolean isTurned = grammar.heads().contains(columns.get(0));
        String first = cells.get(0).text();
        row = first.isBlank()
                ? row
                : isTurned ? members.column(first) : Arrows.occurIn(first) ? Optional.empty() : members.variable(first);
        for (int i = 1; row.isPresent() && i < cells.size() && i <= columns.size(); i++) {
            add(
                    isTurned ? new Cell(columns.get(i - 1), row.get()) : new Cell(row.get(), columns.get(i - 1)),
                    cells.get(i));
        }
        boolean mayBeShifted = grid.isByPlace()
                ? cells.size() <= columns.size() || cells.stream().anyMatch(Line::isBlank)
                : cells.stream().skip(columns.size() + 1L).anyMatch(cell -> !cell.isBlank());
        if (row.isPresent() && mayBeShifted) {
            footprint.guess(line);
        }
        row.ifPresent(any -> footprint.read(line));
        return row.isPresent();
    }

    private void readEntries(Line line) {
        List<MatchResult> entries = line.length() > 2_000
                ? List.of()
                : ENTRY.matcher(line.text()).results().toList();
        List<Cell> chain = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            MatchResult entry = entries.get(i);
            int group = entry.group(1) != null ? 1 : 3;
            members.variable(entry.group(group))
                    .ifPresent(variable -> members.column(entry.group(group + 1))
                            .ifPresent(next -> chain.add(new Cell(variable, next))));
            Line rules = line.part(
                            entry.end(),
                            i + 1 < entries.size() ? entries.get(i + 1).start() : line.length())
                    .strip();
            if (!rules.isBlank()) {
                chain.forEach(cell -> add(cell, rules));
                chain.forEach(cell -> footprint.read(line.part(0, line.indexOfEnd(rules))));
                chain.clear();
            }
        }
    }

    private void add(Cell cell, Line written) {
        Line text =
                vocabulary.uses('{') || (vocabulary.uses('}') && !written.text().startsWith("{"))
                        ? written
                        : written.remove(Pattern.compile("^\\{|(?<!_\\{\\w)}$")).strip();
        if (NOTHING.matcher(text.text()).matches()
                && (!vocabulary.isTerminal(text.text())
                        || !grammar.bodiesOf(cell.variable()).contains(Word.of(Symbol.terminal(text.text()))))) {
            return;
        }
        String head = "(?=" + Pattern.quote(cell.variable().name()) + "\\s*" + Spellings.SINGLE_ARROW + ")";
        String signs = Stream.of(",", ";", "/", "|")
                .filter(sign -> !vocabulary.isTerminal(sign))
                .collect(joining());
        Pattern between = Pattern.compile("\\s" + this.signs.lineBreak() + "\\s|(?<=\\S)\\s+" + head
                + (signs.isEmpty() ? "" : "|[" + signs + "]"));
        for (Line piece : pieces(cell.variable(), text, between)) {
            if (!piece.isBlank()) {
                table.computeIfAbsent(cell, unseen -> new Entry(new LinkedHashSet<>(), written.span()))
                        .rules()
                        .add(rule(cell.variable(), piece.strip()));
            }
        }
    }

    /** The lines of a cell arrive with commas between them, so a comma may also be where one long rule was wrapped. */
    private List<Line> pieces(Symbol variable, Line text, Pattern between) {
        List<Line> pieces = text.split(between);
        if (!text.text().contains(", ")
                || pieces.stream().allMatch(piece -> piece.isBlank() || isGiven(variable, piece))) {
            return pieces;
        }
        List<Line> unwrapped = text.replace(WRAP, comma -> " ").split(between);
        if (unwrapped.stream().allMatch(piece -> isGiven(variable, piece))) {
            return unwrapped;
        }
        if (pieces.stream().anyMatch(piece -> !Arrows.occurIn(piece.text()))) {
            footprint.guess(text);
        }
        return pieces;
    }

    private boolean isGiven(Symbol variable, Line text) {
        List<Line> sides = Arrows.split(text, vocabulary);
        Line body = sides.get(sides.size() - 1).strip();
        return !body.isBlank()
                && splitter.words(body, new ArrayList<>()).stream().anyMatch(grammar.bodiesOf(variable)::contains);
    }

    /** A rule, a body, or the number of a rule: the answer's own, or else in the question's order. */
    private Rule rule(Symbol variable, Line text) {
        List<Line> sides = Arrows.split(text, vocabulary);
        Symbol head = sides.size() > 1
                ? members.variable(sides.get(0).text().replaceFirst("^\\(?\\d+[.):]\\s*", ""))
                        .orElse(variable)
                : variable;
        Line body = sides.get(sides.size() - 1)
                .replace(Pattern.compile("\\.\\s*$"), stop -> vocabulary.uses('.') ? stop.group() : "")
                .strip();
        List<Rule> splits = splitter.words(body, footprint.notes()).stream()
                .map(word -> new Rule(head, word))
                .toList();
        // A sign that is a terminal may still have been put between two rules.
        Optional<Rule> given = Stream.concat(
                        splits.stream(),
                        splits.stream()
                                .filter(rule -> text.text().matches(".*[^\\s][,;/]")
                                        && rule.body().length() > 1)
                                .map(rule -> new Rule(
                                        head, rule.body().part(0, rule.body().length() - 1))))
                .filter(grammar.rules()::contains)
                .findFirst();
        String digits = text.text().replaceAll("[()rR]", "");
        if (given.isEmpty() && numbered.containsKey(digits)) {
            return numbered.get(digits);
        }
        if (given.isEmpty()
                && digits.matches("[1-9]\\d{0,2}")
                && Integer.parseInt(digits) <= grammar.rules().size()) {
            footprint.notes().add("Took the numbers to count the question's rules from 1.");
            footprint.guess(text);
            return List.copyOf(grammar.rules()).get(Integer.parseInt(digits) - 1);
        }
        footprint.read(text, given.orElse(splits.get(0)).body().symbols(), vocabulary::has);
        if (given.isPresent() && !head.equals(variable)) {
            footprint.guess(text);
        }
        return given.orElse(splits.get(0));
    }
}
