package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.regular.Nfa;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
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

/** Reads a finite automaton: {@code start: q0}, {@code accept: q1, q2} and a move a line. */
public final class AutomatonReader {
    private static final int MOST_MOVES = 2_000;
    private static final String STATE = "(\\{[^{}]*}|[^\\s,()=:>→-]+)";
    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)(start|initial|q_?0(?=\\s*=)|accept(?:ing|s)?|finals?|F|states|Q|alphabet|Σ|sigma|transitions|moves|δ|delta)(?:\\s+states?)?\\s*[:=](.*)");

    /** Each gives the state left, the label and the state reached. */
    private static final List<Pattern> MOVES = Stream.of(
                    "(?:δ|\\\\?delta|d)?\\s*\\(\\s*" + STATE + "\\s*,\\s*(.+?)\\s*\\)\\s*(?:=|-+>|→)\\s*(.+?)",
                    STATE + "\\s*-+\\s*([^>→]+?)\\s*(?:-+>|-*→)\\s*(.+?)",
                    STATE + "(?:\\s*,\\s*|\\s+)(.+?)\\s*(?:-+>|→)\\s*(.+?)",
                    STATE + "\\s+(.+?)\\s+" + STATE,
                    "\\(?" + STATE + "\\s*,\\s*(.+?)\\s*,\\s*" + STATE + "\\)?")
            .map(move -> Pattern.compile(move + "[,;.]?"))
            .toList();

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> starts = new LinkedHashSet<>();
    private final Set<String> accepting = new LinkedHashSet<>();
    private final Map<Nfa.Move, Span> moves = new LinkedHashMap<>();
    private boolean statesAccepting;
    private boolean statesAreSets;

    /** An automaton, and where each move was written. */
    public record WrittenAutomaton(Nfa nfa, Map<Nfa.Move, Span> spans) {}

    private AutomatonReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.splitter = new Splitter(vocabulary);
    }

    public static Reading<WrittenAutomaton> read(Passage passage, Set<Symbol> alphabet) {
        Reading<WrittenAutomaton> reading =
                new AutomatonReader(Vocabulary.of(alphabet)).read(passage, !passage.fromJflap());
        if (!passage.fromJflap()) {
            return reading;
        }
        Rival<WrittenAutomaton> asChoices = new Rival<>(
                new AutomatonReader(Vocabulary.of(alphabet)).read(passage, true),
                Reading.Weight.UNLIKELY,
                "JFLAP reads a label such as `0,1` as three characters, but the answer is right only if it means a choice.");
        return new Reading<>(reading.value(), reading.notes(), List.of(asChoices));
    }

    private Reading<WrittenAutomaton> read(Passage passage, boolean commasAreChoices) {
        statesAreSets = passage.lines().stream().anyMatch(line -> line.text().matches("\\s*(?:\\w*\\(|δ\\()?\\{.*"));
        for (Line written : Cleaner.lines(passage, vocabulary)) {
            Line line = written.strip();
            Matcher declaration = DECLARATION.matcher(line.text());
            if (declaration.matches()) {
                declare(declaration.group(1).toLowerCase(Locale.ROOT), declaration.group(2));
            } else if (!line.isBlank()) {
                readMove(line, commasAreChoices);
            }
        }
        if (starts.isEmpty() || !statesAccepting) {
            throw new Unreadable(
                    passage.span(),
                    starts.isEmpty()
                            ? "The automaton has no start state. Add a line such as `start: q0`."
                            : "The automaton does not say which states accept. Add a line such as `accept: q1`.");
        }
        return new Reading<>(
                new WrittenAutomaton(new Nfa(starts, accepting, List.copyOf(moves.keySet())), moves), notes);
    }

    private void declare(String what, String value) {
        if (what.matches("start|initial|q_?0")) {
            starts.addAll(states(value));
        } else if (what.matches("accept.*|f.*")) {
            accepting.addAll(states(value));
            statesAccepting = true;
        }
    }

    private void readMove(Line line, boolean commasAreChoices) {
        Optional<Matcher> match = line.length() > 300
                ? Optional.empty()
                : MOVES.stream()
                        .map(pattern -> pattern.matcher(line.text()))
                        .filter(Matcher::matches)
                        .findFirst();
        if (vocabulary.hasProse(match.map(move -> move.group(2)).orElse(line.text())) && !Arrows.occurIn(line.text())) {
            notes.add("Line " + line.number() + " is not part of the automaton.");
            return;
        }
        Matcher move =
                match.orElseThrow(() -> new Unreadable(line, "I cannot read this line. Write a move as `q0 a q1`."));
        for (Word word : labels(line.part(move.start(2), move.end(2)), commasAreChoices)) {
            for (String to : states(move.group(3))) {
                moves.putIfAbsent(new Nfa.Move(state(move.group(1)), word, to), line.span());
            }
        }
        if (moves.size() > MOST_MOVES) {
            throw new Unreadable(line, "The automaton is larger than the limit of 2,000 moves.");
        }
    }

    private List<Word> labels(Line label, boolean commasAreChoices) {
        String text = label.text();
        if (text.matches("\\[.-.]") && !vocabulary.uses('[')) {
            return IntStream.rangeClosed(text.charAt(1), Math.min(text.charAt(3), text.charAt(1) + 127))
                    .mapToObj(c -> Word.of(Symbol.terminal(Character.toString(c))))
                    .toList();
        }
        List<Line> choices =
                commasAreChoices ? new Alternatives(vocabulary, splitter).of(label, notes) : List.of(label);
        return choices.stream()
                .map(choice -> splitter.word(choice, notes).map(symbol -> Symbol.terminal(symbol.name())))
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
                .filter(name -> !name.matches("|∅|none|and|-"))
                .map(AutomatonReader::state)
                .toList();
    }

    private static String state(String name) {
        return name.replaceAll("_\\{(\\w+)}", "$1").replaceAll("[_ ]", "");
    }
}
