package cfgrade.notation;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The symbols that a reader knows beforehand: the exercise's terminals and the given grammar's variables. */
public final class Vocabulary {
    private static final Pattern LETTERS = Pattern.compile("\\p{L}{2,}+");

    /** For an assignment's grammar without an alphabet: whatever is not a variable is a terminal. */
    public static final Vocabulary OPEN = new Vocabulary(List.of(), Optional.empty(), true);

    /** For text that belongs to no exercise. */
    static final Vocabulary NONE = of(List.of());

    private final SortedSet<Symbol> terminals;
    private final Optional<Grammar> given;
    private final List<Symbol> variables;
    private final boolean open;
    private final Set<String> terminalNames = new HashSet<>();
    private final BitSet terminalCharacters = new BitSet();
    private final BitSet characters = new BitSet();

    private Vocabulary(Collection<Symbol> terminals, Optional<Grammar> given, boolean open) {
        this.terminals = Collections.unmodifiableSortedSet(new TreeSet<>(terminals));
        this.given = given;
        this.variables = List.copyOf(given.map(Grammar::variables).orElse(Set.of()));
        this.open = open;
        for (Symbol terminal : terminals) {
            terminalNames.add(terminal.name());
            terminal.name().codePoints().forEach(terminalCharacters::set);
        }
        characters.or(terminalCharacters);
        variables.forEach(variable -> variable.name().codePoints().forEach(characters::set));
    }

    public static Vocabulary of(Collection<Symbol> terminals) {
        return new Vocabulary(terminals, Optional.empty(), false);
    }

    public static Vocabulary of(Grammar given, Collection<Symbol> alphabet) {
        Set<Symbol> terminals = given.terminals();
        terminals.addAll(alphabet);
        return new Vocabulary(terminals, Optional.of(given), false);
    }

    public SortedSet<Symbol> terminals() {
        return terminals;
    }

    List<Symbol> variables() {
        return variables;
    }

    Optional<Symbol> start() {
        return given.map(Grammar::start);
    }

    /** Whether these are the question's own rules. */
    boolean isGiven(Set<Rule> rules) {
        return given.isPresent() && given.get().rules().equals(rules);
    }

    boolean isOpen() {
        return open;
    }

    boolean isTerminal(String name) {
        return terminalNames.contains(name);
    }

    /** Whether the character may be part of a terminal, and so is not markup or punctuation. */
    boolean uses(int character) {
        return open || terminalCharacters.get(character);
    }

    /** Whether the character is in the name of any known symbol. */
    boolean knows(int character) {
        return characters.get(character);
    }

    /** The words in a text that are ordinary language: they have two small letters that no symbol accounts for. */
    List<MatchResult> proseWords(String text, Set<String> heads) {
        List<MatchResult> words = new ArrayList<>();
        for (Matcher word = LETTERS.matcher(text); word.find(); ) {
            if (isProse(word.group(), heads) && !isInAngleBrackets(text, word.start())) {
                words.add(word.toMatchResult());
            }
        }
        return words;
    }

    boolean hasProse(String text) {
        return !proseWords(text, Set.of()).isEmpty();
    }

    private boolean isProse(String word, Set<String> heads) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (open
                || foreignLetters(word) < 2
                || Spellings.EPSILON_NAMES.contains(lower)
                || Spellings.EPSILON_STAND_INS.contains(lower)) {
            return false;
        }
        String rest = word;
        for (String name : Stream.concat(heads.stream(), variables.stream().map(Symbol::name))
                .map(name -> name.replaceAll("\\P{L}", ""))
                .sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .toList()) {
            rest = name.equalsIgnoreCase(word) ? "" : rest.replace(name, "");
        }
        return foreignLetters(rest) >= 2;
    }

    private int foreignLetters(String word) {
        String rest = word;
        int count = 0;
        for (Symbol terminal : terminals) {
            rest = terminal.isOneCharacter() ? rest : rest.replace(terminal.name(), "");
        }
        for (int i = 0; i < rest.length(); i++) {
            char c = rest.charAt(i);
            boolean accounted = Character.isUpperCase(c)
                    || isTerminal(String.valueOf(c))
                    || Spellings.EPSILON_SIGNS.indexOf(c) >= 0;
            count += accounted ? 0 : 1;
        }
        return count;
    }

    private static boolean isInAngleBrackets(String text, int index) {
        return text.lastIndexOf('<', index) > text.lastIndexOf('>', index) && text.indexOf('>', index) >= 0;
    }
}
