package cfgrade.notation.predictive;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.predictive.FirstFollowReader.Stated;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a set for each of some strings or rules, as in {@code FIRST(aB) = {a}} or a row {@code S -> aB | a}. */
public final class FormSetsReader {
    private static final int LONGEST_LINE = 1_000;
    private static final Pattern NAMED = Pattern.compile(
            "(?i)\\W*?(?:\\d+[.)]\\s*)?(first\\+?|select|predict|director|lookahead)\\s*[(\\[](.+?)[)\\]}]\\s*:?=(?:.*=(?=\\s*\\{))?\\s*(.*)");
    private static final Pattern BESIDE = Pattern.compile("(?:\\d+[.)]\\s*)?()(.+?)\\s*(?:[:=]|\\s)\\s*(\\{.*})[.,;]?");
    private static final Pattern NEXT = Pattern.compile("(?i)(?<=})[,;]?\\s+(?=(?:first|select|predict)\\s*\\()");

    private final Vocabulary vocabulary;
    private final Members members;
    private final Signs signs;
    private final Footprint footprint = new Footprint();
    private final Map<Subject, Stated> sets = new LinkedHashMap<>();

    /** A string, or with its head a rule, and whether its set is called FIRST. */
    public record Subject(Optional<Symbol> head, Word body, boolean isFirst) {}

    private FormSetsReader(Vocabulary vocabulary, Signs signs) {
        this.vocabulary = vocabulary;
        members = new Members(vocabulary);
        this.signs = signs;
    }

    /** The last word on each counts. */
    public static Reading<Map<Subject, Stated>> read(Passage passage, Vocabulary vocabulary) {
        passage.limitTo(30);
        Signs signs = new Signs(vocabulary.terminals());
        return Tables.eitherWay(
                Tables.rows(passage, signs), rows -> new FormSetsReader(vocabulary, signs).read(rows, passage));
    }

    private Reading<Map<Subject, Stated>> read(List<Row> rows, Passage passage) {
        rows.forEach(this::readRow);
        if (sets.isEmpty()) {
            throw new Unreadable(
                    passage.span(), "I find no set here. Write each as `FIRST(aB) = {a}` or `PREDICT(S -> aB) = {a}`.");
        }
        return footprint.reading(sets);
    }

    private void readRow(Row row) {
        Line written = row.line();
        List<Line> cells = new ArrayList<>(row.cells());
        if (cells.size() > 2 && cells.get(0).text().matches("\\d+\\.?")) {
            cells.remove(0);
        }
        if (cells.size() < 2 || !state(cells.get(0), cells.get(cells.size() - 1).text(), false, written)) {
            signs.clean(written).forEach(line -> line.split(NEXT).forEach(this::readEquation));
        }
    }

    private void readEquation(Line line) {
        Stream.of(NAMED, BESIDE)
                .filter(any -> line.length() < LONGEST_LINE)
                .map(pattern -> pattern.matcher(line.text()))
                .filter(Matcher::matches)
                .limit(1)
                .forEach(match -> state(
                        line.part(match.start(2), match.end(2)),
                        match.group(3).replaceFirst("(?<=})[.,;]$", ""),
                        match.group(1).equalsIgnoreCase("first"),
                        line));
    }

    private boolean state(Line subject, String set, boolean isFirst, Line place) {
        List<Line> sides = Arrows.split(subject, vocabulary);
        Optional<Symbol> head =
                sides.size() == 2 ? members.variable(sides.get(0).text()) : Optional.empty();
        Word body = new Splitter(vocabulary).word(sides.get(sides.size() - 1).strip(), new ArrayList<>());
        Optional<Set<Symbol>> stated = members.of(set)
                .filter(any -> (sides.size() == 1 || head.isPresent())
                        && !subject.isBlank()
                        && body.symbols().stream()
                                .allMatch(symbol -> vocabulary.terminals().contains(symbol)
                                        || vocabulary.variables().contains(symbol)));
        stated.ifPresent(found -> {
            Subject key = new Subject(head, body, isFirst);
            sets.remove(key);
            sets.put(key, new Stated(found, place.strip().span()));
            members.read(place, found, footprint);
        });
        return stated.isPresent();
    }
}
