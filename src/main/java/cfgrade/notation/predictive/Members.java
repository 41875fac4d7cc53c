package cfgrade.notation.predictive;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.FirstFollow;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the members of a FIRST or FOLLOW set, and the names at the edges of a table. */
public final class Members {
    /** Stands for ε in a set. */
    public static final Symbol EPSILON = Symbol.variable("ε");

    private static final Pattern EMPTY = Pattern.compile("(?i)[ελΛ∈€]|(?:eps(?:ilon)?|lambda|empty|null|e)\\b");
    private static final Pattern END = Pattern.compile("[$#⊣⊥]|(?i:eof|end)\\b");
    private static final Pattern QUOTED = Pattern.compile("(['\"])(.+?)\\1");
    private static final Pattern TIGHT_COMMA = Pattern.compile("\\S,|,\\S");
    private static final Pattern BARE_GAP = Pattern.compile("[^\\s,] +[^\\s,]");

    private final Vocabulary vocabulary;

    Members(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Nothing if the text is not a plain list. */
    Optional<Set<Symbol>> of(String written) {
        String text = written.strip();
        text = text.matches("\\{.*}") && (text.length() > 2 || !vocabulary.uses('{'))
                ? text.substring(1, text.length() - 1)
                : text;
        text = text.matches("\\[.*]") && !vocabulary.uses('[') ? text.substring(1, text.length() - 1) : text;
        Set<Symbol> members = new LinkedHashSet<>();
        boolean isDue = true;
        boolean hasNoCommas = isSpaced(text.strip());
        for (text = text.strip(); !text.isEmpty() && !text.equals("∅"); text = text.strip()) {
            boolean separates = (text.startsWith(",") && !((isDue || hasNoCommas) && vocabulary.isTerminal(",")))
                    || (text.matches("[;/].*") && !vocabulary.uses(text.charAt(0)));
            String name = separates ? text.substring(0, 1) : front(text);
            if (name.isEmpty()) {
                return Optional.empty();
            }
            if (!separates) {
                members.add(member(name));
            }
            isDue = separates;
            text = text.substring(name.length());
        }
        return Optional.of(members);
    }

    /** Whether spaces alone part the members, as in {@code + - , )}: each comma stands free, and some gap has none. */
    private static boolean isSpaced(String list) {
        return list.contains(" , ")
                && !TIGHT_COMMA.matcher(list).find()
                && BARE_GAP.matcher(list).find();
    }

    Optional<Symbol> variable(String written) {
        String name = plain(written.replaceFirst("\\s*(?:->|→|::=).*", ""));
        return vocabulary.variables().stream()
                .filter(variable -> plain(variable.name()).equals(name))
                .findFirst();
    }

    /** Whether the text is ε or the end of a body of the grammar, and more than a variable. */
    boolean isInABody(Line text) {
        Splitter splitter = new Splitter(vocabulary);
        if (variable(text.text()).isPresent()
                || !(splitter.knows(text.text()) || text.text().equals("ε"))) {
            return false;
        }
        Word backwards = splitter.word(text, new ArrayList<>()).reversed();
        return backwards.length() == 1
                || vocabulary.variables().stream()
                        .flatMap(variable -> vocabulary.givenRules(variable).stream())
                        .anyMatch(rule -> rule.body().reversed().startsWith(backwards));
    }

    /** A terminal, the end of the input, or a needless ε. */
    Optional<Symbol> column(String text) {
        return of(text).filter(set -> set.size() == 1)
                .map(set -> set.iterator().next())
                .filter(symbol -> symbol.isVariable() || vocabulary.terminals().contains(symbol));
    }

    private static String plain(String name) {
        return name.replaceAll("[\\s_{}<>^]", "");
    }

    /** A stray small letter is a slip. A capital or a word shows that this is working and no list. */
    private String front(String text) {
        String known = vocabulary.terminals().stream()
                .map(Symbol::name)
                .filter(text::startsWith)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        String special = Stream.of(QUOTED, EMPTY, END)
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::lookingAt)
                .map(Matcher::group)
                .findFirst()
                .orElse("");
        if (known.isEmpty() && special.isEmpty()) {
            return text.matches("(?:[a-z\\d](?!\\p{L})|[()+*])(?s).*") ? text.substring(0, 1) : "";
        }
        return known.length() >= special.length() ? known : special;
    }

    private Symbol member(String written) {
        Matcher quoted = QUOTED.matcher(written);
        String name = !vocabulary.isTerminal(written) && quoted.matches() ? quoted.group(2) : written;
        if (vocabulary.isTerminal(name)) {
            return Symbol.terminal(name);
        }
        if (END.matcher(name).matches()) {
            return vocabulary.isTerminal("$") ? Symbol.terminal("$") : FirstFollow.END;
        }
        return EMPTY.matcher(name).matches() ? EPSILON : Symbol.terminal(name);
    }

    /** Enters the text of a set. Without braces, a comma or a full stop that is a terminal may or may not be a member. */
    void read(Line text, Set<Symbol> set, Footprint footprint) {
        footprint.read(
                text,
                set,
                member -> member.equals(EPSILON) || member.equals(FirstFollow.END) || vocabulary.has(member));
        if (!text.text().endsWith("}")
                && Stream.of(",", ".")
                        .anyMatch(sign -> vocabulary.isTerminal(sign)
                                && text.text().contains(sign)
                                && (!set.contains(Symbol.terminal(sign))
                                        || text.text().contains(" , ")))) {
            footprint.guess(text);
        }
    }
}
