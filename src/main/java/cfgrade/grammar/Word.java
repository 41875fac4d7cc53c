package cfgrade.grammar;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A string of symbols: a word, a body or a sentential form. Shorter ones come first, then by code point. */
public record Word(List<Symbol> symbols) implements Comparable<Word> {
    public static final Word EMPTY = new Word(List.of());

    public Word {
        symbols = List.copyOf(symbols);
    }

    public static Word of(Symbol... symbols) {
        return new Word(List.of(symbols));
    }

    public int length() {
        return symbols.size();
    }

    public boolean isEmpty() {
        return symbols.isEmpty();
    }

    public Symbol at(int index) {
        return symbols.get(index);
    }

    public boolean contains(Symbol symbol) {
        return symbols.contains(symbol);
    }

    public boolean startsWith(Symbol symbol) {
        return !isEmpty() && at(0).equals(symbol);
    }

    public boolean isAllTerminals() {
        return symbols.stream().allMatch(Symbol::isTerminal);
    }

    public Word part(int from, int to) {
        return new Word(symbols.subList(from, to));
    }

    public Word from(int index) {
        return part(index, length());
    }

    public Word then(Word rest) {
        List<Symbol> joined = new ArrayList<>(symbols);
        joined.addAll(rest.symbols);
        return new Word(joined);
    }

    public Word then(Symbol last) {
        return then(of(last));
    }

    /** This with the symbol at the index replaced by a string. */
    public Word rewrite(int index, Word replacement) {
        return part(0, index).then(replacement).then(from(index + 1));
    }

    public Word map(UnaryOperator<Symbol> change) {
        List<Symbol> changed = new ArrayList<>(symbols);
        changed.replaceAll(change);
        return new Word(changed);
    }

    @Override
    public int compareTo(Word other) {
        int order = Integer.compare(length(), other.length());
        for (int i = 0; order == 0 && i < length(); i++) {
            order = at(i).compareTo(other.at(i));
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word word && symbols.equals(word.symbols);
    }

    @Override
    public int hashCode() {
        return symbols.hashCode();
    }

    /** The symbols joined, or spaced if one is longer than a character. */
    @Override
    public String toString() {
        return toString(needsSpaces());
    }

    public boolean needsSpaces() {
        return !symbols.stream().allMatch(Symbol::isOneCharacter);
    }

    public String toString(boolean spaced) {
        return isEmpty() ? "ε" : symbols.stream().map(Symbol::name).collect(joining(spaced ? " " : ""));
    }
}
