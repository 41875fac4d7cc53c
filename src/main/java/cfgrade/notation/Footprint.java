package cfgrade.notation;

import cfgrade.grammar.Symbol;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The text that a reading rests on. A reader can only add to it: whatever it leaves out is unread, and the audit finds
 * that by subtraction.
 */
public final class Footprint {
    private final List<Line> read = new ArrayList<>();
    private final List<Line> guesses = new ArrayList<>();
    private final List<Line> contradictions = new ArrayList<>();
    private final List<Line> sentences = new ArrayList<>();
    private final List<Foreign> foreign = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** A symbol that is not the exercise's and that the answer does not define. */
    public record Foreign(Symbol symbol, Line text) {}

    /** This text became part of the answer. */
    public void read(Line text) {
        read.add(text);
    }

    /** This text became these symbols, which should all be known. */
    public void read(Line text, Collection<Symbol> symbols, Predicate<Symbol> isKnown) {
        read(text);
        for (Symbol symbol : symbols) {
            if (!isKnown.test(symbol)) {
                foreign.add(new Foreign(symbol, text));
                return;
            }
        }
    }

    /** This text was read by a guess, such as the column that a cell is nearest to. */
    public void guess(Line text) {
        read(text);
        guesses.add(text);
    }

    /** This text says something else than the text before it. */
    public void contradiction(Line text) {
        read(text);
        contradictions.add(text);
    }

    /** Here the words themselves are the answer, so any of them that is not read may turn it round. */
    public void sentence(Line clause) {
        sentences.add(clause);
    }

    /** The answer has a variable or a state of this name. */
    public void define(String name) {
        names.add(name);
    }

    /** Where a reader puts a sentence for each choice that it makes. */
    public Collection<String> notes() {
        return notes;
    }

    public <T> Reading<T> reading(T value) {
        return new Reading<>(value, List.copyOf(notes), List.of(), this);
    }

    /** Adds all that another reader's footprint has. */
    public void add(Footprint other) {
        read.addAll(other.read);
        guesses.addAll(other.guesses);
        contradictions.addAll(other.contradictions);
        sentences.addAll(other.sentences);
        foreign.addAll(other.foreign);
        names.addAll(other.names);
        notes.addAll(other.notes);
    }

    public List<Line> text() {
        return Collections.unmodifiableList(read);
    }

    /** The text that was read and has no foreign symbol. */
    public List<Line> sureText() {
        Coverage unsure = Coverage.of(foreign.stream().map(Foreign::text).toList());
        return read.stream().filter(text -> !unsure.touches(text)).toList();
    }

    public List<Line> guesses() {
        return Collections.unmodifiableList(guesses);
    }

    public List<Line> contradictions() {
        return Collections.unmodifiableList(contradictions);
    }

    public List<Line> sentences() {
        return Collections.unmodifiableList(sentences);
    }

    public List<Foreign> foreign() {
        return Collections.unmodifiableList(foreign);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }
}
