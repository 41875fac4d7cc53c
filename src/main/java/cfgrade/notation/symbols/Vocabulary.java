package cfgrade.notation.symbols;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The symbols that a reader knows beforehand: the exercise's terminals and the given grammar's variables. */
public final class Vocabulary {

    /** For an assignment's grammar without an alphabet: whatever is not a variable is a terminal. */
    public static final Vocabulary OPEN = new Vocabulary(List.of(), Optional.empty(), true);

    /** For text that belongs to no exercise. */
    public static final Vocabulary NONE = of(List.of());

    private final SortedSet<Symbol> terminals;
    private final Optional<Grammar> given;
    private final List<Symbol> variables;
    private final boolean open;
    private final Set<String> terminalNames = new HashSet<>();
    private final BitSet terminalCharacters = new BitSet();
    private final BitSet characters = new BitSet();
    private final ProseWords prose = new ProseWords(this, Set.of());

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

    public List<Symbol> variables() {
        return variables;
    }

    public Optional<Symbol> start() {
        return given.map(Grammar::start);
    }

    /** The question's rules for a variable. */
    public List<Rule> givenRules(Symbol head) {
        return given.map(grammar -> grammar.rulesOf(head)).orElse(List.of());
    }

    public Optional<Grammar> given() {
        return given;
    }

    public boolean isGiven(Rule rule) {
        return given.isPresent() && given.get().rules().contains(rule);
    }

    /** Whether these are the question's own rules. */
    public boolean isGiven(Set<Rule> rules) {
        return given.isPresent() && given.get().rules().equals(rules);
    }

    public boolean isOpen() {
        return open;
    }

    public boolean isTerminal(String name) {
        return terminalNames.contains(name);
    }

    /** Whether the symbol was read as a terminal but is not one of the exercise's. */
    public boolean isStray(Symbol symbol) {
        return symbol.isTerminal() && !isTerminal(symbol.name());
    }

    /** Whether the symbol is a terminal of the exercise, or a variable of its grammar. */
    public boolean has(Symbol symbol) {
        return symbol.isTerminal() ? isTerminal(symbol.name()) : variables.contains(symbol);
    }

    /** Whether the character may be part of a terminal, and so is not markup or punctuation. */
    public boolean uses(int character) {
        return open || terminalCharacters.get(character);
    }

    /** Whether the character is in the name of any known symbol. */
    public boolean knows(int character) {
        return characters.get(character);
    }

    public List<ProseWords.Found> proseWords(String text) {
        return prose.in(text);
    }

    public boolean hasProse(String text) {
        return !proseWords(text).isEmpty();
    }
}
