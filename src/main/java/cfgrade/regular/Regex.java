package cfgrade.regular;

import cfgrade.base.BadInput;
import cfgrade.grammar.Symbol;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads an assignment's regular expression. */
public final class Regex {
    private static final Pattern OPERATOR = Pattern.compile("[|*+?()]|\\{\\d{1,3}(,\\d{0,3})?}");
    private static final Pattern CLASS = Pattern.compile("\\[([^\\]^]+)]");
    private static final Map<String, String> SPELLINGS = Map.of("ε", "()", "ϵ", "()", "λ", "()", "∅", "#", "∪", "|");

    /** Terminals, and operators in the library's syntax. */
    private final List<Object> tokens = new ArrayList<>();

    private final Set<Symbol> declared;

    private Regex(Set<Symbol> declared) {
        this.declared = declared;
    }

    /** The smallest automaton for the expression. With no alphabet, each other character is a terminal. */
    public static Nfa read(String text, Set<Symbol> alphabet) {
        Regex regex = new Regex(alphabet);
        for (String rest = text.strip(); !rest.isEmpty(); ) {
            rest = rest.substring(regex.token(rest)).strip();
        }
        regex.refuseDoubtfulPlus();
        Automata automata = new Automata(regex.tokens.stream()
                .filter(Symbol.class::isInstance)
                .map(Symbol.class::cast)
                .toList());
        StringBuilder translated = new StringBuilder();
        regex.tokens.forEach(
                token -> translated.append(token instanceof Symbol letter ? automata.character(letter) : token));
        try {
            if (translated.toString().matches("(?s)(.*[(|])?[*+?{|].*")) {
                throw new IllegalArgumentException("an operator has nothing before it");
            }
            return automata.minimal(new RegExp(translated.toString(), RegExp.EMPTY).toAutomaton());
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    "This is not a regular expression. Check its brackets, and that each operator has its operands.");
        }
    }

    /** Reads the token at the front and returns its length. */
    private int token(String rest) {
        String first = rest.substring(0, rest.offsetByCodePoints(0, 1));
        Matcher operator = OPERATOR.matcher(rest);
        Matcher letters = CLASS.matcher(rest);
        if (operator.lookingAt()) {
            tokens.add(operator.group());
            return operator.end();
        }
        if (letters.lookingAt()) {
            addClass(letters.group(1));
            return letters.end();
        }
        if (SPELLINGS.containsKey(first)) {
            tokens.add(SPELLINGS.get(first));
            return first.length();
        }
        if (first.equals("\\") && rest.length() > 1) {
            addLetter(rest.substring(1, 2));
            return 2;
        }
        String name = declared.stream()
                .map(Symbol::name)
                .filter(rest::startsWith)
                .max(Comparator.comparingInt(String::length))
                .orElse(first);
        if (declared.isEmpty() && ".[]{}^Σ".contains(name)) {
            throw new BadInput("`" + name + "` is not an operator here. For the terminal, write `\\" + name + "`.");
        }
        addLetter(name);
        return name.length();
    }

    private void addClass(String members) {
        String opener = "(";
        for (int i = 0; i < members.length(); i++) {
            boolean range = i + 2 < members.length() && members.charAt(i + 1) == '-';
            for (int c = members.charAt(i); c <= members.charAt(range ? i + 2 : i); c++) {
                tokens.add(opener);
                addLetter(Character.toString(c));
                opener = "|";
            }
            i += range ? 2 : 0;
        }
        tokens.add(")");
    }

    private void addLetter(String name) {
        if (!declared.isEmpty() && !declared.contains(Symbol.terminal(name))) {
            throw new BadInput("`" + name + "` is not in the alphabet.");
        }
        tokens.add(Symbol.terminal(name));
    }

    /** Half the textbooks write union as +. */
    private void refuseDoubtfulPlus() {
        List<Integer> pluses = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).equals("+"))
                .boxed()
                .toList();
        Predicate<Integer> beforeOperand = i -> i + 1 < tokens.size()
                && (tokens.get(i + 1) instanceof Symbol
                        || tokens.get(i + 1).toString().startsWith("("));
        if (!pluses.isEmpty()
                && !tokens.contains("|")
                && !tokens.contains("?")
                && pluses.stream().allMatch(beforeOperand)) {
            throw new BadInput(
                    "`+` could mean union or \"one or more\" here. Write `|` for union, or `{1,}` for one or more.");
        }
    }
}
