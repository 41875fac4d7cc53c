package cfgrade.regular;

import static java.util.Objects.requireNonNull;

import cfgrade.form.Form;
import cfgrade.grammar.Closure;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A finite automaton whose moves may read any word, ε included. */
public record Nfa(Set<String> starts, Set<String> accepting, List<Move> moves) {
    /** From one state to another, reading a word. */
    public record Move(String from, Word reads, String to) {}

    /** The automaton of a grammar that is right-linear or left-linear, or nothing for any other. */
    public static Optional<Nfa> of(Grammar grammar) {
        boolean right = Form.RIGHT_LINEAR.holds(grammar);
        if (!right && !Form.LEFT_LINEAR.holds(grammar)) {
            return Optional.empty();
        }
        String end = "";
        List<Move> moves = new ArrayList<>();
        for (Rule rule : grammar.rules()) {
            Word body = rule.body();
            String other = body.symbols().stream()
                    .filter(Symbol::isVariable)
                    .map(Symbol::name)
                    .findAny()
                    .orElse(end);
            Word reads =
                    new Word(body.symbols().stream().filter(Symbol::isTerminal).toList());
            moves.add(
                    right
                            ? new Move(rule.head().name(), reads, other)
                            : new Move(other, reads, rule.head().name()));
        }
        Set<String> start = Set.of(grammar.start().name());
        return Optional.of(right ? new Nfa(start, Set.of(end), moves) : new Nfa(Set.of(end), start, moves));
    }

    public SortedSet<Symbol> alphabet() {
        SortedSet<Symbol> letters = new TreeSet<>();
        moves.forEach(move -> letters.addAll(move.reads().symbols()));
        return letters;
    }

    /** The moves of a shortest accepting run on a word that the automaton accepts. */
    public List<Move> run(Word word) {
        record Place(String state, int read) {}
        Map<Place, List<Move>> runs = new HashMap<>();
        List<Place> first =
                new TreeSet<>(starts).stream().map(state -> new Place(state, 0)).toList();
        first.forEach(place -> runs.put(place, List.of()));
        Set<Place> reached = Closure.reach(first, place -> {
            List<Place> next = new ArrayList<>();
            for (Move move : moves) {
                Place to = new Place(move.to(), place.read() + move.reads().length());
                if (move.from().equals(place.state())
                        && to.read() <= word.length()
                        && word.part(place.read(), to.read()).equals(move.reads())) {
                    runs.putIfAbsent(
                            to,
                            Stream.concat(requireNonNull(runs.get(place)).stream(), Stream.of(move))
                                    .toList());
                    next.add(to);
                }
            }
            return next;
        });
        return reached.stream()
                .filter(place -> place.read() == word.length() && accepting.contains(place.state()))
                .map(place -> requireNonNull(runs.get(place)))
                .findFirst()
                .orElseThrow();
    }

    /** A right-linear grammar for the language. It is unambiguous if the automaton is deterministic. */
    public Grammar rightLinear() {
        return grammar(
                starts,
                accepting,
                (move, variable) ->
                        new Rule(variable.apply(move.from()), move.reads().then(variable.apply(move.to()))));
    }

    public Grammar leftLinear() {
        return grammar(
                accepting,
                starts,
                (move, variable) -> new Rule(
                        variable.apply(move.to()),
                        Word.of(variable.apply(move.from())).then(move.reads())));
    }

    private Grammar grammar(
            Set<String> first, Set<String> last, BiFunction<Move, Function<String, Symbol>, Rule> rule) {
        Symbol start = Symbol.variable("S");
        Map<String, Symbol> variables = new HashMap<>();
        Function<String, Symbol> variable =
                state -> variables.computeIfAbsent(state, unseen -> Symbol.variable("Q_" + variables.size()));
        List<Rule> rules = new ArrayList<>();
        new TreeSet<>(first).forEach(state -> rules.add(new Rule(start, Word.of(variable.apply(state)))));
        moves.forEach(move -> rules.add(rule.apply(move, variable)));
        new TreeSet<>(last).forEach(state -> rules.add(new Rule(variable.apply(state), Word.EMPTY)));
        return new Grammar(start, rules);
    }
}
