package cfgrade.regular;

import cfgrade.base.Budget;
import cfgrade.grammar.Closure;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Exact operations on automata over one alphabet. Each terminal becomes a character, in the same order. */
public final class Automata {
    private static final int FIRST_CHARACTER = 0x4E00;
    private static final int MOST_STATES = 5_000;

    private final List<Symbol> alphabet;

    public Automata(Collection<Symbol> terminals) {
        alphabet = List.copyOf(new TreeSet<>(terminals));
    }

    /** The first word that one automaton accepts and the other does not. May throw {@code Budget.Exhausted}. */
    public Optional<Word> firstOnlyIn(Nfa one, Nfa other) {
        return Optional.ofNullable(
                        deterministic(one).minus(deterministic(other)).getShortestExample(true))
                .map(text -> new Word(text.chars().mapToObj(this::letter).toList()));
    }

    /** The smallest deterministic automaton, with states q0, q1, … and no dead state. */
    public Nfa minimal(Nfa nfa) {
        return minimal(deterministic(nfa));
    }

    Nfa minimal(Automaton automaton) {
        automaton.minimize();
        automaton.expandSingleton();
        List<State> states = List.copyOf(Closure.reach(
                List.of(automaton.getInitialState()),
                state -> state.getSortedTransitions(false).stream()
                        .map(Transition::getDest)
                        .toList()));
        Set<String> accepting = new LinkedHashSet<>();
        List<Nfa.Move> moves = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            if (states.get(i).isAccept()) {
                accepting.add("q" + i);
            }
            for (Symbol letter : alphabet) {
                State next = states.get(i).step(character(letter));
                if (next != null) {
                    moves.add(new Nfa.Move("q" + i, Word.of(letter), "q" + states.indexOf(next)));
                }
            }
        }
        return new Nfa(Set.of("q0"), accepting, moves);
    }

    char character(Symbol letter) {
        return (char) (FIRST_CHARACTER + alphabet.indexOf(letter));
    }

    private Symbol letter(int character) {
        return alphabet.get(character - FIRST_CHARACTER);
    }

    /** The library's own subset construction has no limit, and a student's automaton may need 2ⁿ states. */
    private Automaton deterministic(Nfa nfa) {
        Map<List<Object>, List<String>> moves = singleLetterMoves(nfa);
        Function<Collection<String>, Set<String>> close =
                seeds -> Closure.reach(seeds, state -> moves.getOrDefault(List.of(state, Word.EMPTY), List.of()));
        Budget budget = new Budget(MOST_STATES);
        Map<Set<String>, State> states = new HashMap<>();
        Function<Set<String>, State> stateFor = subset -> states.computeIfAbsent(subset, unseen -> new State());
        Set<String> first = close.apply(nfa.starts());
        Closure.reach(List.of(first), subset -> {
            budget.spend(1 + subset.size() / 32);
            State state = stateFor.apply(subset);
            state.setAccept(!Collections.disjoint(subset, nfa.accepting()));
            List<Set<String>> successors = new ArrayList<>();
            for (Symbol letter : alphabet) {
                Set<String> next = close.apply(subset.stream()
                        .flatMap(from -> moves.getOrDefault(List.of(from, Word.of(letter)), List.of()).stream())
                        .toList());
                state.addTransition(new Transition(character(letter), stateFor.apply(next)));
                successors.add(next);
            }
            return successors;
        });
        Automaton automaton = new Automaton();
        automaton.setInitialState(stateFor.apply(first));
        automaton.restoreInvariant();
        return automaton;
    }

    /** Keyed by state and letter. A move that reads several letters passes through states of its own. */
    private static Map<List<Object>, List<String>> singleLetterMoves(Nfa nfa) {
        Map<List<Object>, List<String>> moves = new HashMap<>();
        int added = 0;
        for (Nfa.Move move : nfa.moves()) {
            String from = move.from();
            int length = move.reads().length();
            for (int i = 0; i < Math.max(1, length); i++) {
                String to = i + 1 >= length ? move.to() : "\n" + added++;
                Word letter = move.reads().part(i, Math.min(i + 1, length));
                moves.computeIfAbsent(List.of(from, letter), key -> new ArrayList<>())
                        .add(to);
                from = to;
            }
        }
        return moves;
    }
}
