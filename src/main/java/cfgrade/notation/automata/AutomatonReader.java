package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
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
    private static final Pattern TUPLE = Pattern.compile("\\(((?:[^(),]+,){4}[^(),]+)\\)");
    private static final Pattern BETWEEN_MOVES = Pattern.compile("[,;]?\\s+(?=(?:δ|delta)\\s*\\()|;\\s+");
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
    private final List<Line> lines;
    private final Footprint footprint = new Footprint();
    private final Set<String> starts = new LinkedHashSet<>();
    private final Set<String> accepting = new LinkedHashSet<>();
    private final Map<Nfa.Move, Span> moves = new LinkedHashMap<>();
    private final Map<String, Line> declared = new LinkedHashMap<>();
    private final List<Line> sentences = new ArrayList<>();
    private final boolean statesAreSets;
    private boolean statesAccepting;

    /** The letters at the head of the table that is being read. */
    private List<Line> columns = List.of();

    /** An automaton, and where each move was written. */
    public record WrittenAutomaton(Nfa nfa, Map<Nfa.Move, Span> spans) {}

    private AutomatonReader(Passage passage, Vocabulary vocabulary, boolean commasAreChoices) {
        this.vocabulary = vocabulary;
        this.splitter = new Splitter(vocabulary);
        this.commasAreChoices = commasAreChoices;
        // In a table a star marks a state, and is no bullet or emphasis.
        this.lines = Cleaner.lines(
                new Passage(passage.lines().stream()
                        .map(line -> line.text().contains("&")
                                        && !vocabulary.uses('&')
                                        && passage.text().contains("tabular")
                                        && !line.text().contains("=")
                                ? line.replace(Pattern.compile("&"), sign -> "|")
                                        .after("|")
                                : line)
                        .toList()),
                vocabulary);

        this.statesAreSets = lines.stream().anyMatch(line -> line.text().matches("[\\s|*→>-]*(?:\\w*\\(|δ\\()?\\{.*"));
    }

    public static Reading<WrittenAutomaton> read(Passage passage, Set<Symbol> alphabet) {
        Vocabulary vocabulary = Vocabulary.of(alphabet);
        Reading<WrittenAutomaton> reading = new AutomatonReader(
                        TikzAutomata.simplified(passage, false), vocabulary, !passage.fromJflap())
                .read(passage);
        return !passage.fromJflap()
                ? reading
                : reading.withRivals(
                        List.of(
                                new Rival<>(
                                        new AutomatonReader(passage, vocabulary, true).read(passage),
                                        Weight.UNLIKELY,
                                        "JFLAP reads a label such as `0,1` as three characters, but the answer is right only if it means a choice.")));
    }

    private Reading<WrittenAutomaton> read(Passage passage) {
        lines.stream().map(Line::strip).filter(line -> !line.isBlank()).forEach(this::readLine);
        TikzAutomata.pictures(passage).forEach(footprint::read);
        Set<String> states = new HashSet<>();
        moves.keySet().forEach(move -> Collections.addAll(states, move.from(), move.to()));
        states.forEach(footprint::define);
        declared.forEach((name, line) -> footprint.read(
                line,
                List.of(Symbol.variable(name)),
                own -> states.contains(name) || name.length() <= LONGEST_LONE_STATE));
        for (Line sentence : sentences) {
            Matcher tuple = TUPLE.matcher(sentence.text());
            if (tuple.find()) {
                List<String> named = Stream.of(tuple.group(1).split("[\\s,]+", -1))
                        .map(AutomatonReader::state)
                        .filter(states::contains)
                        .toList();
                starts.addAll(named.size() == 1 && starts.isEmpty() ? named : List.of());
                footprint.read(sentence.part(tuple.start(), tuple.end()));
            }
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
        List<Line> cells = cells(line);
        if (declaration.matches()) {
            footprint.read(line);
            declare(declaration.group(1).toLowerCase(Locale.ROOT), declaration.group(2));
            Stream.concat(starts.stream(), accepting.stream()).forEach(name -> declared.putIfAbsent(name, line));
        } else if (!columns.isEmpty() && cells.size() == columns.size() + 1) {
            readRow(cells, line);
        } else if (isHeader(cells, line)) {
            footprint.read(line);
            columns = cells.subList(isLetter(cells.get(0)) ? 0 : 1, cells.size());
        } else {
            line.split(BETWEEN_MOVES).forEach(this::readMove);
        }
    }

    private List<Line> cells(Line line) {
        boolean barred = line.text().contains("|") && !vocabulary.uses('|');
        return line
                .remove(Pattern.compile("^\\||\\|$"))
                .split(Pattern.compile(barred ? "\\|" : "(?<![,>→*]) +"))
                .stream()
                .map(Line::strip)
                .toList();
    }

    /** Without bars, "q a b" is a move from the state q to the state b. */
    private boolean isHeader(List<Line> cells, Line line) {
        boolean namesTheStates = line.text().contains("|")
                || cells.get(0).text().matches("(?i)states?|δ|delta")
                || (moves.isEmpty() && cells.size() == vocabulary.terminals().size() && isLetter(cells.get(0)));
        return cells.size() > 1 && namesTheStates && cells.stream().skip(1).allMatch(this::isLetter);
    }

    private boolean isLetter(Line cell) {
        return vocabulary.isTerminal(cell.text()) || cell.text().matches("[ελ]");
    }

    private void readRow(List<Line> cells, Line line) {
        Matcher marked = MARKED_STATE.matcher(cells.get(0).text());
        if (!marked.matches()) {
            throw new Unreadable(line, "This row names no state.");
        }
        String from = state(marked.group(1));
        String marks = cells.get(0).text().replace(marked.group(1), "");
        if (marks.contains(">") || marks.contains("→")) {
            starts.add(from);
        }
        if (marks.contains("*")) {
            declare("accept", marked.group(1));
        }
        for (int i = 0; i < columns.size(); i++) {
            add(from, columns.get(i), cells.get(i + 1).text(), line);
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
        boolean isSentence =
                vocabulary.hasProse(match.map(move -> move.group("reads")).orElse(line.text()))
                        || TUPLE.matcher(line.text()).find();
        if (isSentence) {

            sentences.add(line);
            return;
        }
        Matcher move =
                match.orElseThrow(() -> new Unreadable(line, "I cannot read this line. Write a move as `q0 a q1`."));
        add(state(move.group("from")), line.part(move.start("reads"), move.end("reads")), move.group("to"), line);
    }

    private void add(String from, Line label, String targets, Line line) {
        footprint.read(line);
        for (Word word : labels(label)) {
            states(targets).forEach(to -> moves.putIfAbsent(new Nfa.Move(from, word, to), line.span()));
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
