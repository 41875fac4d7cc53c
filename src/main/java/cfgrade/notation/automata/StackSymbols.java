package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts the strings of a pushdown automaton into symbols, of which only the terminals are known beforehand. */
final class StackSymbols {
    private static final Pattern EMPTY = Pattern.compile("(?i)[ελΛ∈€^_-]?|eps(?:ilon)?|lambda|empty|null|none");
    private static final Pattern NAME = Pattern.compile("\\p{L}(?:\\d+'*|'+)|<[^<>]+>");

    private final Set<String> names = new HashSet<>();

    StackSymbols(Collection<Symbol> known) {
        known.forEach(symbol -> names.add(symbol.name()));
    }

    /** A name that is declared, or written with a subscript or between spaces. */
    void declare(String name) {
        names.add(name);
    }

    /** For a notation in which no letter or sign but ε's own stands for the empty string. */
    void declareEachCharacter(String text) {
        text.chars().filter(c -> " ελΛ".indexOf(c) < 0).forEach(c -> names.add(String.valueOf((char) c)));
    }

    /** Whether some people write it for the empty string. */
    static boolean maySpellNothing(String text) {
        return text.equals("e") || EMPTY.matcher(text).matches();
    }

    /** What a move pops is one symbol if it looks like a name, unless its characters are popped alone as well. */
    void learnFrom(Collection<String> popped) {
        for (String text : popped) {
            boolean isSeveral = text.chars()
                    .mapToObj(c -> String.valueOf((char) c))
                    .allMatch(one -> popped.contains(one) || names.contains(one));
            if (!isEmpty(text)
                    && (text.length() == 1
                            || (!isSeveral
                                    && !text.contains(" ")
                                    && (NAME.matcher(text).matches() || text.matches("\\p{L}\\p{Ll}+"))))) {
                names.add(text);
            }
        }
    }

    Word split(String written) {
        List<Symbol> symbols = new ArrayList<>();
        for (String piece : isEmpty(written.strip())
                ? List.<String>of()
                : List.of(written.strip().split(" +", -1))) {
            for (String rest = piece; !rest.isEmpty(); ) {
                String name = first(rest);
                if (!name.matches("[ελΛ]") || names.contains(name)) {
                    symbols.add(Symbol.terminal(name));
                }
                rest = rest.substring(name.length());
            }
        }
        return new Word(symbols);
    }

    /** Lewis and Papadimitriou write e. */
    private boolean isEmpty(String text) {
        return !names.contains(text) && maySpellNothing(text);
    }

    private String first(String text) {
        Matcher name = NAME.matcher(text);
        String unknown = name.lookingAt() && !names.contains(text.substring(1, 2))
                ? name.group()
                : text.substring(0, text.offsetByCodePoints(0, 1));
        return Stream.concat(names.stream().filter(text::startsWith), Stream.of(unknown))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
    }

    /** Such a terminal is easily taken for a part of the notation. */
    static void guessIfSignsAreLetters(Collection<Symbol> alphabet, Line line, Footprint footprint) {
        if (alphabet.stream().anyMatch(symbol -> symbol.isOneCharacter() && "{}_,".contains(symbol.name()))) {
            footprint.guess(line);
        }
    }
}
