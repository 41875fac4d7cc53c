package cfgrade.notation.symbols;

import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Known symbols by name, where {@code C_1}, {@code C1} and {@code C_{1}} are one name. */
final class Lexicon {
    static final int LONGEST_NAME = 64;

    /** What may stand before a name's bracket, as "\overline" does. */
    private static final int LONGEST_STEM = 10;

    private static final int MOST_COMPOUNDS = 64;

    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, Symbol> undefined = new HashMap<>();
    private final Set<Symbol> heads = new LinkedHashSet<>();
    private final Set<Symbol> terminals;
    private final List<Symbol> variables;
    private final boolean subscripts;
    private final boolean isOpen;

    /** The variables that are named with brackets other than one pair of angle brackets. */
    private final List<Symbol> compounds = new ArrayList<>();

    private int longestKey = 1;

    Lexicon(Vocabulary vocabulary, Collection<String> headNames) {
        subscripts = vocabulary.isOpen() || !vocabulary.uses('_');
        isOpen = vocabulary.isOpen();
        terminals = vocabulary.terminals();
        terminals.forEach(this::add);
        variables = vocabulary.variables();
        variables.forEach(this::add);
        for (String name : headNames) {
            Symbol head = variable(name);
            add(head);
            heads.add(head);
        }
        for (Symbol head : vocabulary.isOpen() ? Set.<Symbol>of() : heads) {
            if (head.name().lastIndexOf('<') == 0) {
                put(key(head.name().substring(1, head.name().length() - 1)), head);
            }
        }
    }

    boolean hasSubscripts() {
        return subscripts;
    }

    int longestKey() {
        return longestKey;
    }

    @Nullable
    Symbol get(String name) {
        Symbol symbol = symbols.get(name);
        return symbol != null ? symbol : symbols.get(key(name));
    }

    @Nullable
    Symbol withKey(String key) {
        return symbols.get(key);
    }

    /** Whether this is a variable of the question for which the answer has no rules. */
    boolean isLeftOver(Symbol symbol) {
        return symbol.isVariable() && !heads.isEmpty() && !heads.contains(symbol);
    }

    Symbol variable(String name) {
        Symbol known = get(name);
        return known != null && known.isVariable() ? known : undefined(name);
    }

    /** A variable that nothing defines, under the first spelling seen. */
    Symbol undefined(String name) {
        return undefined.computeIfAbsent(
                key(name),
                key -> Symbol.variable(name.contains("_{") ? name.replaceAll("_\\{(\\p{Alnum})}", "_$1") : name));
    }

    /** What {@code MAIN} means beside the head {@code Main}, or {@code ID} beside the terminal {@code id}. */
    Optional<Symbol> inAnotherCase(String name) {
        return Stream.of(heads, terminals, heads.isEmpty() ? variables : List.<Symbol>of())
                .flatMap(Collection::stream)
                .filter(known -> known.name().equalsIgnoreCase(name) && name.length() > (known.isTerminal() ? 1 : 2))
                .findFirst();
    }

    /** The index after the group that opens here, if it is the whole or the end of a variable's name, or else -1. */
    int endOfCompound(String text, int open) {
        if (compounds.isEmpty()) {
            return -1;
        }
        String near = text.substring(open, Math.min(text.length(), open + LONGEST_NAME));
        int length = CompoundNames.endOfGroup(near, 0);
        if (length < 0) {
            return -1;
        }
        for (int from = open; from >= Math.max(0, open - LONGEST_STEM); from--) {
            Symbol known = get(text.substring(from, open + length));
            if (known != null && known.isVariable()) {
                return open + length;
            }
        }
        return list(near.substring(0, length)).isPresent() ? open + length : -1;
    }

    /** The variable that a set or a tuple names where others do. A set's members may come in any order. */
    Optional<Symbol> list(String name) {
        if (isOpen || terminals.contains(Symbol.terminal(name.substring(0, 1))) || !CompoundNames.isAList(name)) {
            return Optional.empty();
        }
        List<String> members = CompoundNames.members(name);
        boolean isASet = name.startsWith("{");
        List<Symbol> alike = compounds.stream()
                .filter(known -> known.name().charAt(0) == name.charAt(0) && CompoundNames.isAList(known.name()))
                .filter(known -> isASet || CompoundNames.members(known.name()).size() == members.size())
                .toList();
        if (alike.isEmpty() || members.stream().allMatch(member -> terminals.contains(Symbol.terminal(member)))) {
            return Optional.empty();
        }
        return alike.stream()
                .filter(known ->
                        isASet && new HashSet<>(CompoundNames.members(known.name())).equals(new HashSet<>(members)))
                .findFirst()
                .or(() -> Optional.of(undefined(name)));
    }

    private static boolean isCompound(String name) {
        String opening = CompoundNames.opening(name);
        return !opening.isEmpty()
                && !opening.endsWith("_{")
                && (!opening.equals("<") || name.contains(",") || name.lastIndexOf('<') > 0);
    }

    private void add(Symbol symbol) {
        if (symbol.isVariable() && compounds.size() < MOST_COMPOUNDS && isCompound(symbol.name())) {
            compounds.add(symbol);
        }
        String key = symbol.isTerminal() ? symbol.name() : key(symbol.name());
        put(key, symbol);
        int prime = key.indexOf('\'');
        if (symbol.isVariable() && prime > 0) {
            // A'_2 and A_2' are the same.
            String plain = key.replace("'", "");
            String primes = "'".repeat(key.length() - plain.length());
            put(plain + primes, symbol);
            put(plain.charAt(0) + primes + plain.substring(1), symbol);
        }
    }

    private void put(String key, Symbol symbol) {
        symbols.putIfAbsent(key, symbol);
        longestKey = Math.max(longestKey, key.length());
    }

    private String key(String name) {
        return name.indexOf('_') < 0 && name.indexOf(' ') < 0 ? name : new Unscripted(name, subscripts).text();
    }
}
