package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.pushdown.Pda.Move;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The letters that make one move stand for several, as in {@code X ∈ {A, Z}}. Beside moves that holds for them. Alone on a
 * line it holds for all others that have the letter.
 */
final class Schemas {
    private static final int MOST_LETTERS = 12;
    private static final int MOST_MOVES = 300;
    private static final String LETTER = "\\p{L}[\\d']?";
    private static final String SET = "(?:\\{[^{}]{1,200}}|[ΓΣ])";
    private static final Pattern BINDING = Pattern.compile("(?<![\\p{L}\\p{N}])(" + LETTER + "(?:, ?" + LETTER
            + "){0,2})\\s*(?:∈|\\sin\\s)\\s*(" + SET + "(?:\\s*(?:∪|\\\\|-|\\\\setminus)\\s*" + SET + ")?)");
    private static final Pattern SETS = Pattern.compile(SET);

    /** What leads from a move to its condition: stops, a quantifier and a few words. */
    private static final Pattern LEAD =
            Pattern.compile("(?:[\\s,;:]|\\s\\(|∀|\\\\forall|(?<=\\s)\\p{L}?\\p{Ll}{3,}(?=\\s)){1,40}$");

    private final List<Binding> bindings = new ArrayList<>();

    /** The lines whose moves have conditions of their own. */
    private final List<Integer> linesWithMoves = new ArrayList<>();

    private record Binding(String letter, String range, Line text) {}

    /** Takes the conditions, and returns the line without them. */
    Line without(Line line) {
        if (line.length() > 2_000 || (!line.text().contains("∈") && !line.text().contains(" in "))) {
            return line;
        }
        List<MatchResult> found = BINDING.matcher(line.text()).results().toList();
        if (found.isEmpty() || bindings.size() > MOST_MOVES) {
            return line;
        }
        Line front = line.part(0, found.get(0).start());
        Line back = line.from(found.get(found.size() - 1).end());
        for (MatchResult binding : found) {
            List<String> letters = Tuple.names(binding.group(1));
            // In "q, A, X ∈ Γ" only the last letter is bound.
            boolean followsAMove = binding == found.get(0) && front.text().matches(".*(?:[,/→>]\\s*)");
            letters.subList(followsAMove ? letters.size() - 1 : 0, letters.size())
                    .forEach(letter -> bindings.add(
                            new Binding(letter, binding.group(2), line.part(binding.start(), binding.end()))));
            front = followsAMove
                    ? line.part(
                            0, binding.end(1) - letters.get(letters.size() - 1).length())
                    : front;
        }
        return front.text().contains(",") ? front.remove(LEAD) : back.remove(Pattern.compile("^[\\s,;:.)]+"));
    }

    /** The line's conditions are for its own moves. */
    void keepTo(Line line) {
        linesWithMoves.add(line.number());
    }

    /** The bound letters, and what they are said to stand for. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Binding binding : bindings) {
            names.add(binding.letter());
            names.addAll(binding.range().startsWith("{") ? Tuple.names(binding.range()) : List.of());
        }
        return names;
    }

    boolean binds(Symbol symbol) {
        return bindings.stream().anyMatch(binding -> binding.letter().equals(symbol.name()));
    }

    /** The moves that one stands for. The alphabets give the members of Γ and Σ. */
    List<Move> instances(Move move, Line line, Function<String, Collection<String>> alphabets, Footprint footprint) {
        List<Move> moves = List.of(move);
        for (Binding binding : forLine(line.number())) {
            Symbol letter = Symbol.terminal(binding.letter());
            if (!move.reads().then(move.pops()).then(move.pushes()).contains(letter) || moves.size() > MOST_MOVES) {
                continue;
            }
            List<String> values = values(binding.range(), alphabets);
            moves = moves.stream()
                    .flatMap(each -> values.stream().map(value -> with(each, letter, value)))
                    .toList();
            boolean isSure = !binding.range().contains("Γ")
                    && !values.contains(binding.letter())
                    && (binding.text().number() == line.number() || isBoundOnce(binding.letter()));
            if (isSure) {
                footprint.read(binding.text());
            } else {
                footprint.guess(binding.text());
            }
        }
        return moves;
    }

    /** For each letter the line's own condition, or else the nearest that has a line to itself. */
    private Collection<Binding> forLine(int number) {
        Map<String, Binding> nearest = new LinkedHashMap<>();
        Function<Binding, Integer> distance = binding -> Math.abs(binding.text().number() - number);
        bindings.stream()
                .filter(binding -> distance.apply(binding) == 0
                        || !linesWithMoves.contains(binding.text().number()))
                .forEach(binding -> nearest.merge(
                        binding.letter(),
                        binding,
                        (one, other) -> distance.apply(other) < distance.apply(one) ? other : one));
        return nearest.values().stream().limit(MOST_LETTERS).toList();
    }

    private boolean isBoundOnce(String letter) {
        return bindings.stream()
                        .filter(binding -> binding.letter().equals(letter))
                        .count()
                == 1;
    }

    private static List<String> values(String range, Function<String, Collection<String>> alphabets) {
        List<String> values = new ArrayList<>();
        SETS.matcher(range).results().forEach(set -> {
            Collection<String> members = set.group().startsWith("{")
                    ? Stream.of(set.group()
                                    .substring(1, set.group().length() - 1)
                                    .split("[\\s,]+", -1))
                            .filter(member -> !member.isEmpty())
                            .toList()
                    : alphabets.apply(set.group());
            if (set.start() == 0 || range.contains("∪")) {
                values.addAll(members);
            } else {
                values.removeAll(members);
            }
        });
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
