package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.graphs.Drawings;
import cfgrade.notation.graphs.Drawings.Drawing;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.regular.Nfa;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a finite automaton: {@code start: q0}, {@code accept: q1, q2}, and its moves one by one or as a table. */
public final class AutomatonReader {
    private static final int MOST_MOVES = 2_000;
    private static final int LONGEST_MOVE = 300;

    /** A longer name that no move has is a word of a remark. */
    private static final int LONGEST_LONE_STATE = 3;

    private static final String STATE = "\\{[^{}]*}|[^\\s,()=:>→-]+";
    private static final String ARROW = "(?:-+>|→)";
    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)(start|initial|q_?\\{?0}?(?=\\s*=)|accept(?:ing|s)?|finals?|F|states|Q|alphabet|Σ|sigma|transitions|moves|δ|delta|\\p{Lu}(?=\\s*=\\s*\\{))(?:\\s+states?)?\\s*[:=](.*)");
    private static final Pattern TRIPLE =
            Pattern.compile("\\(\\s*\\(?([^(),]+),([^(),]+)\\)?\\s*[,=]\\s*([^(),]+|\\{[^{}]*})\\s*\\)");
    private static final Pattern GAP = Pattern.compile("(?<![,>→*]) +");
    private static final Pattern BETWEEN_MOVES = Pattern.compile("[,;]?\\s+(?=(?:δ|delta)\\s*\\()|;\\s+");
    private static final Pattern SET_AS_A_STATE = Pattern.compile("[\\s|*→>-]*(?:\\w*\\(|δ\\()?\\{(?!\\s*\\()");
    private static final Pattern MARKED_STATE = Pattern.compile("(?:" + ARROW + "|[*>]|\\s)*+(\\S.*?)\\*?");
    private static final List<Pattern> MOVES = Stream.of(
                    "(?:δ|\\\\?delta|d)?\\s*\\(\\s*FROM\\s*,\\s*READS\\s*\\)\\s*(?:=|ARROW)\\s*TO",
                    "FROM\\s*ARROW\\s*(?<to>" + STATE + ")\\s*(?::|\\s(?:on|with|by)\\s)\\s*READS",
                    "FROM\\s*-+\\s*(?<reads>[^>→]+?)\\s*(?:-+>|-*→)\\s*TO",
                    "FROM(?:\\s*[,:]\\s*|\\s+on\\s+|\\s+)READS\\s*(?:ARROW|\\sgoes to\\s)\\s*TO",
                    "FROM\\s+READS\\s+(?<to>" + STATE + ")",
                    "\\(?FROM\\s*,\\s*READS\\s*,\\s*(?<to>" + STATE + ")\\)?")
            .map(move -> move.replace("FROM", "(?<from>" + STATE + ")")
                    .replace("READS", "(?<reads>.+?)")
                    .replace("TO", "(?<to>.+?)")
                    .replace("ARROW", ARROW))
            .map(move -> Pattern.compile(move + "[,;.]?"))
            .toList();

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final boolean commasAreChoices;
    private final Footprint footprint = new Footprint();
    private final Set<String> starts = new LinkedHashSet<>();
    private final Set<String> accepting = new LinkedHashSet<>();
    private final Map<Nfa.Move, Span> moves = new LinkedHashMap<>();
    private final Map<String, Line> declared = new LinkedHashMap<>();
    private final List<Tuple> tuples = new ArrayList<>();
    private boolean statesAreSets;
    private boolean statesAccepting;

    /** The letters at the head of the table that is being read. */
    private List<Line> columns = List.of();

    /** How many cells of a row come before them. */
    private int stub = 1;

    /** An automaton, and where each move was written. */
    public record WrittenAutomaton(Nfa nfa, Map<Nfa.Move, Span> spans) {}

    private AutomatonReader(Vocabulary vocabulary, boolean commasAreChoices) {
        this.vocabulary = vocabulary;
        this.splitter = new Splitter(vocabulary);
        this.commasAreChoices = commasAreChoices;
    }

    public static Reading<WrittenAutomaton> read(Passage passage, Set<Symbol> alphabet) {
        Vocabulary vocabulary = Vocabulary.of(alphabet);
        Drawings.Found parts = Drawings.in(passage, DrawnAutomaton::mayBe);
        List<Row> rows = Tables.rows(parts.text(), new Signs(alphabet));
        Reading<WrittenAutomaton> reading = Tables.eitherWay(
                rows,
                turned ->
                        new AutomatonReader(vocabulary, !passage.fromJflap()).read(turned, parts.drawings(), passage));
        if (!passage.fromJflap()) {
            return reading;
        }
        return reading.withRivals(
                List.of(
                        new Rival<>(
                                new AutomatonReader(vocabulary, true).read(rows, List.of(), passage),
                                Weight.UNLIKELY,
                                "JFLAP reads a label such as `0,1` as three characters, but the answer is right only if it means a choice.")));
    }

    private void readDrawing(Drawing drawing) {
        drawing.enterIn(footprint);
        DrawnAutomaton drawn = DrawnAutomaton.of(drawing.graph(), new Signs(vocabulary.terminals()));
        starts.addAll(drawn.starts());
        accepting.addAll(drawn.accepting());
        statesAccepting = true;
        drawn.arrows().forEach(arrow -> add(arrow.from(), arrow.label(), List.of(arrow.to()), arrow.label()));
    }

    /** Beside a drawing, the text may only declare what that does not mark. */
    private Reading<WrittenAutomaton> read(List<Row> rows, List<Drawing> drawings, Passage passage) {
        drawings.forEach(this::readDrawing);
        List<List<Line>> cleaned = rows.stream()
                .map(row -> Cleaner.lines(new Passage(List.of(row.line())), vocabulary))
                .toList();
        statesAreSets = cleaned.stream()
                .flatMap(List::stream)
                .anyMatch(line -> SET_AS_A_STATE.matcher(line.text()).lookingAt());
        for (int i = 0; i < rows.size(); i++) {
            if (!drawings.isEmpty()
                    || !readCells(rows.get(i).cells(), rows.get(i).line(), true)) {
                cleaned.get(i).stream()
                        .map(Line::strip)
                        .filter(line -> drawings.isEmpty()
                                ? !line.isBlank()
                                : DECLARATION.matcher(line.text()).matches())
                        .forEach(this::readLine);
            }
        }
        Set<String> states = new HashSet<>();
        moves.keySet().forEach(move -> Collections.addAll(states, move.from(), move.to()));
        states.forEach(footprint::define);
        declared.forEach((name, line) -> footprint.read(
                line,
                List.of(Symbol.variable(name)),
                own -> states.contains(name) || name.length() <= LONGEST_LONE_STATE));
        for (Tuple tuple : tuples) {
            footprint.read(tuple.text());
            tuple.start(states).filter(any -> starts.isEmpty()).ifPresent(starts::add);
            Optional<Set<String>> named = tuple.accepting(states).filter(any -> !statesAccepting);
            named.ifPresent(accepting::addAll);
            statesAccepting |= named.isPresent();
        }
        if (starts.isEmpty() || !statesAccepting) {
            throw new Unreadable(
                    passage.span(),
                    starts.isEmpty()
                            ? "The automaton has no start state. Add a line such as `start: q0`."
                            : "The automaton does not say which states accept. Add a line such as `accept: q1`.");
        }
        return footprint.reading(new WrittenAutomaton(new Nfa(starts, accepting, List.copyOf(moves.keySet())), moves));
    }

    private void readLine(Line line) {
        Matcher declaration = DECLARATION.matcher(line.text());
        Optional<Tuple> tuple = Tuple.in(Signs.unscripted(line));
        tuple.ifPresent(tuples::add);
        if (readTriples(line) || tuple.isPresent()) {
            return;
        }
        if (declaration.matches()) {
            footprint.read(line);
            declare(declaration.group(1).toLowerCase(Locale.ROOT), declaration.group(2));
            Stream.concat(starts.stream(), accepting.stream()).forEach(name -> declared.putIfAbsent(name, line));
        } else if (line.text().contains("|") || !readCells(line.split(GAP), line, false)) {
            line.split(BETWEEN_MOVES).forEach(this::readMove);
        }
    }

    /** The moves as a set, as in {@code δ = {(p, a, q), ((q, b), p)}}, which may run over several lines. */
    private boolean readTriples(Line line) {
        List<MatchResult> triples = line.length() > 10 * LONGEST_MOVE
                ? List.of()
                : TRIPLE.matcher(line.text())
                        .results()
                        .filter(triple -> isLetter(
                                line.part(triple.start(2), triple.end(2)).strip()))
                        .toList();
        for (MatchResult triple : triples) {
            add(
                    state(triple.group(1)),
                    line.part(triple.start(2), triple.end(2)).strip(),
                    states(triple.group(3)),
                    line.part(triple.start(), triple.end()));
        }
        return !triples.isEmpty();
    }

    /** A header, a row under one, or in a table without a header a move. */
    private boolean readCells(List<Line> cells, Line line, boolean isBordered) {
        int letters = (int) cells.stream().dropWhile(cell -> !isLetter(cell)).count();
        if (!columns.isEmpty() && cells.size() == columns.size() + stub) {
            readRow(cells, line);
        } else if (cells.size() > 1 && isHeader(cells, letters, isBordered)) {
            footprint.read(line);
            columns = cells.subList(cells.size() - letters, cells.size());
            stub = Math.max(1, cells.size() - letters);
        } else if (isBordered
                && cells.size() == 3
                && isLetter(cells.get(1))
                && cells.get(0).text().matches(STATE)) {
            add(state(cells.get(0).text()), cells.get(1), states(cells.get(2).text()), line);
        } else {
            return isBordered
                    && cells.size() > 1
                    && cells.stream().allMatch(cell -> cell.isBlank() || vocabulary.hasProse(cell.text()));
        }
        return true;
    }

    /** Without bars, "q a b" is a move from the state q to the state b. A second cell in front is for a state's marks. */
    private boolean isHeader(List<Line> cells, int letters, boolean isBordered) {
        boolean namesTheStates = isBordered
                || cells.get(0).text().matches("(?i)states?|δ|delta")
                || (moves.isEmpty() && cells.size() == vocabulary.terminals().size() && isLetter(cells.get(0)));
        return namesTheStates
                && !Arrows.occurIn(cells.get(0).text())
                && letters
                        >= Math.max(
                                1, cells.size() - (isBordered && cells.get(0).isBlank() ? 2 : 1))
                && cells.stream().skip(cells.size() - letters).allMatch(this::isLetter);
    }

    private boolean isLetter(Line cell) {
        return vocabulary.isTerminal(cell.text()) || cell.text().matches("[ελ]");
    }

    private void readRow(List<Line> cells, Line line) {
        String name = String.join(
                        " ", cells.subList(0, stub).stream().map(Line::text).toList())
                .strip();
        Matcher marked = MARKED_STATE.matcher(name);
        if (!marked.matches()) {
            throw new Unreadable(line, "This row names no state.");
        }
        String from = state(marked.group(1));
        String marks = name.replace(marked.group(1), "");
        if (marks.contains(">") || marks.contains("→")) {
            starts.add(from);
        }
        if (marks.contains("*")) {
            declare("accept", marked.group(1));
        }
        for (int i = 0; i < columns.size(); i++) {
            add(from, columns.get(i), states(cells.get(i + stub).text()), line);
        }
    }

    private void declare(String what, String value) {
        if (what.matches("start|initial|q_?\\{?0}?")) {
            starts.addAll(states(value));
        } else if (what.matches("accept.*|f.*")) {
            accepting.addAll(states(value));
            statesAccepting = true;
        }
    }

    private void readMove(Line line) {
        Optional<Matcher> match = line.length() > LONGEST_MOVE
                ? Optional.empty()
                : MOVES.stream()
                        .map(pattern -> pattern.matcher(line.text()))
                        .filter(Matcher::matches)
                        .findFirst();
        if (vocabulary.hasProse(match.map(move -> move.group("reads")).orElse(line.text()))
                || line.text().matches("[{}]")) {
            return;
        }
        Matcher move =
                match.orElseThrow(() -> new Unreadable(line, "I cannot read this line. Write a move as `q0 a q1`."));
        add(
                state(move.group("from")),
                line.part(move.start("reads"), move.end("reads")),
                states(move.group("to")),
                line);
    }

    private void add(String from, Line label, List<String> targets, Line line) {
        footprint.read(line);
        for (Word word : labels(label)) {
            targets.forEach(to -> moves.putIfAbsent(new Nfa.Move(from, word, to), line.span()));
            footprint.read(label, word.symbols(), symbol -> !commasAreChoices || vocabulary.has(symbol));
        }
        if (moves.size() > MOST_MOVES) {
            throw new Unreadable(line, "The automaton is larger than the limit of 2,000 moves.");
        }
    }

    private List<Word> labels(Line label) {
        String text = label.text();
        if (text.matches("\\[.-.]") && !vocabulary.uses('[')) {
            return IntStream.rangeClosed(text.charAt(1), Math.min(text.charAt(3), text.charAt(1) + 127))
                    .mapToObj(c -> Word.of(Symbol.terminal(Character.toString(c))))
                    .toList();
        }
        List<Line> choices =
                commasAreChoices ? new Alternatives(vocabulary, splitter).of(label, footprint.notes()) : List.of(label);
        return choices.stream()
                .map(choice -> splitter.word(choice, footprint.notes()).map(symbol -> Symbol.terminal(symbol.name())))
                .toList();
    }

    /** A set in braces is one state if the automaton has such states, as after the subset construction. */
    private List<String> states(String list) {
        String text = list.strip().replaceAll("_\\{(\\w+)}", "$1").replaceFirst("[.;]$", "");
        if (statesAreSets && text.contains("{")) {
            return Pattern.compile("\\{[^{}]*}")
                    .matcher(text)
                    .results()
                    .map(set -> state(set.group()))
                    .toList();
        }
        return Stream.of(text.split("[\\s,{}]+", -1))
                .filter(name -> !name.matches("|∅|none|and|-+"))
                .map(AutomatonReader::state)
                .toList();
    }

    private static String state(String name) {
        return name.replaceAll("_\\{(\\w+)}", "$1").replaceAll("[_ ]", "");
    }
}
