package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.automata.PdaMoves.Draft;
import cfgrade.pushdown.Pda.Move;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The letters that make one move stand for several, as in {@code X ∈ {A, Z}}. Beside moves such a condition holds for them.
 * On a line without moves it holds for all others that have the letter.
 */
final class Schemas {
    private static final int MOST_MOVES = 300;
    private static final int LONGEST_LINE = 2_000;

    /** A longer line that names an alphabet is likelier to define the automaton's parts. */
    private static final int SHORT_LINE = 20;

    private static final String LETTER = "\\p{L}[\\d']?";
    private static final String SET = "(?:\\{[^{}]{1,200}}|[ΓΣ])";
    private static final Pattern SETS = Pattern.compile(SET);

    /** In "q, A, X ∈ Γ" the A belongs to the move, so a list of letters begins only after a space or a quantifier. */
    private static final Pattern CONDITION =
            Pattern.compile("(?<![\\p{L}\\p{N}])((?:(?<![,/→>] ?)(?:" + LETTER + ", ?){1,2})?" + LETTER
                    + ")\\s*(?:∈|\\s(?:is )?in\\s)\\s*(" + SET + "(?:\\s*[∪\\\\-]\\s*" + SET + ")?)(?![*^])");

    /** What leads from a move to its condition: stops, a quantifier and a few words. */
    private static final Pattern LEAD =
            Pattern.compile("(?:[\\s,;:∀]|\\s\\(|\\\\forall|(?<=\\s)\\p{L}\\p{Ll}{2,}(?=\\s)){1,20}$");

    private static final Pattern STOPS = Pattern.compile("^[\\s,;:.)]+");

    private final Set<Symbol> alphabet;
    private final Footprint footprint;
    private final List<Condition> conditions = new ArrayList<>();

    private record Condition(String letter, String range, Line text, boolean isLocal) {}

    Schemas(Set<Symbol> alphabet, Footprint footprint) {
        this.alphabet = alphabet;
        this.footprint = footprint;
    }

    /** What stands before the line's conditions, or if that is no move, after them. */
    static Line without(Line line) {
        List<MatchResult> found = in(line);
        if (found.isEmpty()) {
            return line;
        }
        Line front = line.part(0, found.get(0).start()).remove(LEAD);
        return front.text().contains(",")
                ? front
                : line.from(found.get(found.size() - 1).end()).remove(STOPS);
    }

    private static List<MatchResult> in(Line line) {
        boolean mayHaveOne = line.text().contains("∈") || line.text().contains(" in ");
        return mayHaveOne && line.length() < LONGEST_LINE
                ? CONDITION.matcher(line.text()).results().toList()
                : List.of();
    }

    /** Takes the line's conditions. One on a letter of the input only says what the alphabet is. */
    void read(Line line, boolean hasMoves) {
        for (MatchResult found : in(line)) {
            Line text = line.part(found.start(), found.end());
            boolean counts = hasMoves || found.group(2).startsWith("{") || line.length() - text.length() < SHORT_LINE;
            for (String letter : Tuple.names(found.group(1))) {
                if (counts
                        && conditions.size() < MOST_MOVES
                        && (hasMoves || !alphabet.contains(Symbol.terminal(letter)))) {
                    conditions.add(new Condition(letter, found.group(2), text, hasMoves));
                }
            }
        }
    }

    /** The bound letters, and what they are said to stand for. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Condition condition : conditions) {
            names.add(condition.letter());
            names.addAll(values(condition, name -> List.of()));
        }
        return names;
    }

    boolean binds(Symbol symbol) {
        return conditions.stream().anyMatch(condition -> condition.letter().equals(symbol.name()));
    }

    /** The moves that one stands for whose state is a bound letter. */
    List<Draft> inEachState(Draft draft) {
        for (Condition condition : forLine(draft.line())) {
            if (condition.letter().equals(draft.from()) && condition.range().startsWith("{")) {
                enter(condition);
                return values(condition, name -> List.of()).stream()
                        .map(state -> new Draft(
                                state,
                                draft.reads(),
                                draft.pops(),
                                draft.to().equals(draft.from()) ? state : draft.to(),
                                draft.pushes(),
                                draft.line()))
                        .toList();
            }
        }
        return List.of(draft);
    }

    /** The moves that one stands for. The alphabets give the members of Γ and Σ. */
    List<Move> instances(Move move, Line line, Function<String, Collection<String>> alphabets) {
        List<Move> moves = List.of(move);
        for (Condition condition : forLine(line)) {
            Symbol letter = Symbol.terminal(condition.letter());
            if (move.reads().then(move.pops()).then(move.pushes()).contains(letter) && moves.size() <= MOST_MOVES) {
                List<String> values = values(condition, alphabets);
                moves = moves.stream()
                        .flatMap(each -> values.stream().map(value -> with(each, letter, value)))
                        .toList();
                enter(condition);
            }
        }
        return moves;
    }

    /** It is a guess what Γ holds, and how far a condition reaches where its letter has another. */
    private void enter(Condition condition) {
        long alike = conditions.stream()
                .filter(other -> other.letter().equals(condition.letter()))
                .count();
        boolean isSure = !condition.range().contains("Γ")
                && !Tuple.names(condition.range()).contains(condition.letter())
                && (condition.isLocal() || alike == 1);
        if (isSure) {
            footprint.read(condition.text());
        } else {
            footprint.guess(condition.text());
        }
    }

    /** For each letter the line's own condition, or else the nearest that holds for all. */
    private Collection<Condition> forLine(Line line) {
        Map<String, Condition> nearest = new LinkedHashMap<>();
        ToIntFunction<Condition> distance =
                condition -> Math.abs(condition.text().number() - line.number());
        for (Condition condition : conditions) {
            if (!condition.isLocal() || distance.applyAsInt(condition) == 0) {
                nearest.merge(
                        condition.letter(),
                        condition,
                        (one, other) -> distance.applyAsInt(other) < distance.applyAsInt(one) ? other : one);
            }
        }
        return nearest.values();
    }

    private static List<String> values(Condition condition, Function<String, Collection<String>> alphabets) {
        List<String> values = new ArrayList<>();
        for (MatchResult set : SETS.matcher(condition.range()).results().toList()) {
            String text = set.group();
            Collection<String> members = text.startsWith("{")
                    ? List.of(text.substring(1, text.length() - 1).strip().split("[\\s,]+", -1))
                    : alphabets.apply(text);
            if (set.start() == 0 || condition.range().contains("∪")) {
                values.addAll(members);
            } else {
                values.removeAll(members);
            }
        }
        values.removeIf(String::isEmpty);
        return values;
    }

    /** The move with a symbol, or ε, in place of the letter. */
    static Move with(Move move, Symbol letter, String value) {
        List<Symbol> replacement = value.matches("[ελΛ]") ? List.of() : List.of(Symbol.terminal(value));
        UnaryOperator<Word> put = word -> new Word(word.symbols().stream()
                .flatMap(symbol -> symbol.equals(letter) ? replacement.stream() : Stream.of(symbol))
                .toList());
        return new Move(
                move.from(), put.apply(move.reads()), put.apply(move.pops()), move.to(), put.apply(move.pushes()));
    }
}
