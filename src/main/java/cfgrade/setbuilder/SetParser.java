package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses set-builder notation: one set, with or without braces, or a union of sets. */
final class SetParser {
    private static final Pattern WORD_DECLARATION = Pattern.compile(
            "(?<![A-Za-z^])((?:[A-Za-z]\\s*,\\s*)*[A-Za-z])(?:\\s+in|\\s*∈)\\s*(?:Σ|\\{(?:[^{}]*}\\s*[*+^]|[^{}]*[^\\d,\\s{}][^{}]*}))");
    private static final Pattern SEPARATOR = Pattern.compile(":|\\|(?!\\w\\|)|\\b(?:where|such that|with|for)\\b");
    private static final Map<String, String> SIGNS =
            Map.of("≤", "<=", "≥", ">=", "≠", "!=", "−", "-", "∣", "|", "ϵ", "ε", "∗", "*");

    private SetParser() {}

    /** Fills the alphabet, in order, with the declared letters and those that turn up. */
    static List<Description> parse(String written, Set<Symbol> declared, List<Symbol> alphabet) {
        String text = plain(written);
        Set<Symbol> letters = new TreeSet<>(declared);
        List<Description> sets = new ArrayList<>();
        for (String set : text.split("(?<=})\\s*(?:∪|U|union)\\s*(?=\\{)", -1)) {
            sets.add(parseSet(withoutBraces(set.strip()), declared, alphabet, letters));
        }
        alphabet.addAll(letters);
        return sets;
    }

    private static String plain(String written) {
        String text =
                Pattern.compile("[⁰-ⁿ¹²³ᵖᵐᵏʲᴿ]+").matcher(written).replaceAll(raised -> "^{" + raised.group() + "}");
        text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip()
                .replaceFirst("^L\\d? ?= ?(?=\\{)", "");
        for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
            text = text.replace(sign.getKey(), sign.getValue());
        }
        return text;
    }

    private static String withoutBraces(String set) {
        int depth = 0;
        for (int i = 0; i < set.length() - 1; i++) {
            depth += set.charAt(i) == '{' ? 1 : set.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return set;
            }
        }
        boolean isChoice = set.contains(",")
                && !SEPARATOR.matcher(set).find()
                && !WORD_DECLARATION.matcher(set).find();
        return set.startsWith("{") && set.endsWith("}") && !isChoice ? set.substring(1, set.length() - 1) : set;
    }

    private static Description parseSet(String set, Set<Symbol> declared, List<Symbol> alphabet, Set<Symbol> letters) {
        Matcher separator = SEPARATOR.matcher(set);
        String head = separator.find() ? set.substring(0, separator.start()).strip() : set.strip();
        String conditions = head.length() < set.strip().length() ? set.substring(separator.end()) : "";
        if (WORD_DECLARATION.matcher(head).lookingAt()) {
            conditions = head + (conditions.isBlank() ? "" : ", " + conditions);
            head = head.substring(0, 1);
        }
        Set<Character> wordVariables = new HashSet<>();
        WORD_DECLARATION
                .matcher(conditions.replaceAll("[=<>+-]\\s*[A-Za-z]\\s*,", "=0,"))
                .results()
                .forEach(names -> names.group(1)
                        .chars()
                        .filter(Character::isLetter)
                        .forEach(name -> wordVariables.add((char) name)));

        TermParser terms = new TermParser(wordVariables, alphabet);
        PatternParser patterns = new PatternParser(declared, wordVariables, terms);
        if (head.isEmpty()) {
            throw new BadInput("The words are missing before the colon.");
        }
        Item pattern = patterns.whole(new Cursor(head));
        Cursor in = new Cursor(conditions);
        Term condition = in.atEnd() ? Term.TRUE : terms.conditions(in, patterns::letterSet);
        if (!in.atEnd()) {
            throw in.error("Expected `,`, `and` or `or`");
        }
        check(patterns, terms, condition, wordVariables);
        letters.addAll(patterns.letters);
        return new Description(pattern, condition, terms.domains, terms.counted, terms.comparesWords, terms.slack);
    }

    private static void check(PatternParser patterns, TermParser terms, Term condition, Set<Character> wordVariables) {
        for (char name : wordVariables) {
            if (!patterns.wordsUsed.contains(name) || !terms.domains.containsKey(name)) {
                throw new BadInput(
                        "The word variable `" + name + "` must stand before the colon and be declared after it.");
            }
        }
        for (Description.Count count : terms.counted) {
            if (!patterns.letters.contains(count.letter())) {
                throw new BadInput(Prose.code(count.letter()) + " is counted but is not a letter of any word.");
            }
        }
        for (char name : condition.numbers()) {
            if (patterns.letters.contains(Symbol.terminal(String.valueOf(name))) && !patterns.numbers.contains(name)) {
                throw new BadInput("`" + name + "` is used both as a letter and as a number.");
            }
        }
    }
}
