package cfgrade.notation.automata;

import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.pushdown.Pda;
import cfgrade.pushdown.Pda.Acceptance;
import cfgrade.pushdown.Pda.Move;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where books differ on pushdown automata: a note for the convention that is taken, and a rival for each other. */
final class Conventions {
    private static final int MOST_MOVES = 300;
    private static final List<String> USUAL_BOTTOMS = List.of("Z0", "Z", "z0", "$", "#", "⊥", "z", "S");

    private final Collection<String> notes;
    private final List<Rival<Pda>> rivals = new ArrayList<>();

    Conventions(Collection<String> notes) {
        this.notes = notes;
    }

    List<Rival<Pda>> rivals() {
        return rivals;
    }

    /** The symbol that is popped though no move could have put it there. */
    Word firstStack(Pda pda) {
        Set<Symbol> popped = new LinkedHashSet<>();
        pda.moves().forEach(move -> popped.addAll(move.pops().symbols()));
        boolean isStuck = pda.moves().stream()
                .noneMatch(
                        move -> move.from().equals(pda.start()) && move.pops().isEmpty());
        Predicate<Symbol> isNeverPut = symbol -> isNeverPut(symbol, pda);
        List<Symbol> candidates = new ArrayList<>(popped);
        candidates.removeIf(symbol ->
                !isNeverPut.test(symbol) && (!isStuck || popped.stream().anyMatch(isNeverPut)));
        candidates.sort(Comparator.comparingInt(symbol ->
                USUAL_BOTTOMS.contains(symbol.name()) ? USUAL_BOTTOMS.indexOf(symbol.name()) : USUAL_BOTTOMS.size()));
        if (candidates.isEmpty()) {
            notes.add("Took the stack to be empty at first.");
            return Word.EMPTY;
        }
        notes.add("Took " + Prose.code(candidates.get(0))
                + " to be on the stack at first, since no move can have put it there.");
        Stream.concat(candidates.stream().skip(1).limit(3).map(Word::of), Stream.of(Word.EMPTY))
                .forEach(other -> doubt(pda.withStack(other), "the stack is " + Prose.code(other) + " at first"));
        return Word.of(candidates.get(0));
    }

    void doubtAll(Pda pda) {
        List<Move> mirrored = pda.moves().stream()
                .map(move -> new Move(
                        move.from(),
                        move.reads(),
                        move.pops().reversed(),
                        move.to(),
                        move.pushes().reversed()))
                .toList();
        if (!mirrored.equals(pda.moves())) {
            notes.add("Took the leftmost symbol pushed as the new top.");
            doubt(pda.withMoves(mirrored), "the rightmost symbol pushed is the new top");
        }
        doubtWildcards(pda);
        for (Acceptance other : Acceptance.values()) {
            if (other != pda.acceptance()) {
                doubt(
                        pda.accepting(pda.accepting(), other),
                        "it accepts by " + other.phrase() + ", and not by "
                                + pda.acceptance().phrase() + " as asked");
            }
        }
    }

    void doubtThoseOfJflap(Pda pda, Set<Symbol> alphabet) {
        doubt(pda.withStack(Word.EMPTY), "the stack is empty at first, and not `Z` as in JFLAP");
        pda.stackSymbols().stream()
                .filter(symbol -> StackSymbols.maySpellNothing(symbol.name()) && !alphabet.contains(symbol))
                .forEach(symbol -> doubt(
                        pda.withMoves(pda.moves().stream()
                                .map(move -> Schemas.with(move, symbol, "ε"))
                                .toList()),
                        Prose.code(symbol) + " means ε, though JFLAP takes it for a symbol"));
    }

    /** A symbol that can never be on the stack may stand for any, as words that were not read may say. */
    private void doubtWildcards(Pda pda) {
        List<Symbol> idle = pda.stackSymbols().stream()
                .filter(symbol -> !pda.stack().contains(symbol) && isNeverPut(symbol, pda))
                .toList();
        for (Symbol wildcard : idle.stream().limit(2).toList()) {
            List<Move> moves = pda.moves().stream()
                    .flatMap(move -> pda.stackSymbols().stream()
                            .filter(symbol -> !idle.contains(symbol))
                            .map(symbol -> Schemas.with(move, wildcard, symbol.name())))
                    .distinct()
                    .limit(MOST_MOVES)
                    .toList();
            doubt(pda.withMoves(moves), Prose.code(wildcard) + " stands for any symbol of the stack");
        }
    }

    private static boolean isNeverPut(Symbol symbol, Pda pda) {
        return pda.moves().stream()
                .noneMatch(
                        move -> move.pushes().contains(symbol) && !move.pops().contains(symbol));
    }

    void doubt(Pda other, String convention) {
        rivals.add(Rival.of(other, Weight.UNLIKELY, "The automaton is right if " + convention + "."));
    }
}
