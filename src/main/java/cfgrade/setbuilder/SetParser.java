package cfgrade.setbuilder;

import static java.util.stream.Collectors.joining;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses one set in set-builder notation, with or without its braces. */
final class SetParser {
    static final Pattern SEPARATOR = Pattern.compile(
            ":|\\|(?!\\w\\|)|\\b(?:where|such that|with|for)\\b|\\bs\\.t\\.|[,;](?= ?(?:[^{}]*[=<>∈≡]|[^{}]* (?:in|is) ))");

    private static final String LETTERS = "(?:Σ|\\{[^{}]*}) ?\\^?(?:[*+]|\\{[*+]})";
    private static final Pattern WORD_DECLARATION = Pattern.compile(
            "(?<![A-Za-z^])((?:[A-Za-z]\\s*,\\s*)*[A-Za-z])(?:\\s+in|\\s*∈)\\s*(?:Σ|\\{(?:[^{}]*}\\s*[*+^]|[^{}]*[^\\d,\\s{}][^{}]*}))");
    private static final Pattern WITHIN = Pattern.compile("(.*\\S)(?: in| ?∈) ?(" + LETTERS + ")");
    private static final Pattern PREFIX = Pattern.compile("for every prefix ([A-Za-z]) of");

    /** Every letter that has turned up. */
    final Set<Symbol> letters;

    private final Set<Symbol> declared;
    private final List<Symbol> alphabet;
    private boolean hasAComplement;

    /** The alphabet is filled from {@link #letters} before any word is tried. */
    SetParser(Set<Symbol> declared, List<Symbol> alphabet) {
        this.declared = declared;
        this.alphabet = alphabet;
        this.letters = new TreeSet<>(declared);
    }

    /** What a complement is taken in. With no alphabet, that is the words over all the letters of the text. */
    Description everyWord() {
        hasAComplement = true;
        if (!declared.isEmpty()) {
            return parse("Σ*");
        }
        return letters.isEmpty() ? parse("∅") : new SetParser(new TreeSet<>(letters), alphabet).parse("Σ*");
    }

    /** Whether a complement was read before all the letters were known. Throws if they are too few to be the alphabet. */
    boolean needsASecondReading() {
        if (hasAComplement && declared.isEmpty() && letters.size() < 2) {
            throw new BadInput("This complement needs an `alphabet`, since the set has fewer than two letters.");
        }
        return hasAComplement && declared.isEmpty();
    }

    Description parse(String written) {
        String set = withoutBraces(written);
        Optional<MatchResult> separator = new Brackets(set).find(SEPARATOR);
        String head = separator
                .map(found -> set.substring(0, found.start()))
                .orElse(set)
                .strip();
        String conditions = separator
                .map(found -> Phrases.asFormulas(set.substring(found.end())
                        .replaceFirst("^ ?(?:where|with|for|such that) ", "")
                        .strip()))
                .orElse("");
        if (head.isEmpty()) {
            throw new BadInput("The words are missing before the colon.");
        }
        Matcher within = WITHIN.matcher(head);
        if (WORD_DECLARATION.matcher(head).lookingAt()) {
            return parse(head.substring(0, 1), head + (conditions.isBlank() ? "" : ", " + conditions), "");
        }
        if (!within.matches()) {
            return parse(head, conditions, declared.isEmpty() ? "" : "Σ*");
        }
        Description all = parse(within.group(2), "", "");
        Description described = parse(within.group(1), conditions, within.group(2));
        if (within.group(2).contains("+") || !all.letters().containsAll(described.letters())) {
            throw new BadInput("The words before " + Prose.code("∈ " + within.group(2))
                    + " need not all be in it. Say so in a condition.");
        }
        return described;
    }

    /** A word variable that is not declared ranges over the domain, if one is known. */
    private Description parse(String head, String stated, String domain) {
        Set<Character> wordVariables = new TreeSet<>();
        WORD_DECLARATION
                .matcher(stated.replaceAll("[=<>+-]\\s*[A-Za-z]\\s*,", "=0,"))
                .results()
                .forEach(names -> names.group(1)
                        .chars()
                        .filter(Character::isLetter)
                        .forEach(name -> wordVariables.add((char) name)));
        String conditions = stated;
        for (char name :
                head.replaceAll("\\^(?:\\{[^{}]*}|\\([^()]*\\)|\\d*\\w)", "").toCharArray()) {
            boolean isLetter = domain.indexOf(name) >= 0
                    || declared.stream().anyMatch(letter -> letter.name().indexOf(name) >= 0);
            if ("uvwxyzVWXY".indexOf(name) >= 0 && !domain.isEmpty() && !isLetter && wordVariables.add(name)) {
                conditions = name + " in " + domain + (conditions.isBlank() ? "" : ", " + conditions);
            }
        }
        Set<Character> allWords = new HashSet<>(wordVariables);
        PREFIX.matcher(conditions)
                .results()
                .forEach(prefix -> allWords.add(prefix.group(1).charAt(0)));
        // After a word, r reverses it, unless r is a number.
        boolean reverses = !wordVariables.isEmpty()
                && !(head + " " + conditions)
                        .replaceAll("[" + names(wordVariables) + "]\\^r|[A-Za-z]{2,}", "")
                        .contains("r");
        UnaryOperator<String> reversed = text -> reverses ? text.replace("^r", "^R") : text;
        TermParser terms = new TermParser(allWords, alphabet);
        PatternParser patterns = new PatternParser(declared, wordVariables, terms);
        Item pattern = patterns.whole(new Cursor(reversed.apply(head)));
        ConditionParser parser = new ConditionParser(terms, patterns);
        Term condition = parser.whole(new Cursor(reversed.apply(conditions)));
        check(patterns, parser, terms, condition, wordVariables);
        letters.addAll(patterns.letters);
        return new Description(
                pattern,
                condition,
                patterns.letters,
                parser.domains,
                terms.counted,
                parser.comparesWords,
                terms.slack,
                parser.largestBound);
    }

    private static String names(Set<Character> variables) {
        return variables.stream().map(String::valueOf).collect(joining());
    }

    private static String withoutBraces(String set) {
        if (!set.startsWith("{") || !new Brackets(set).isOneGroup()) {
            return set;
        }
        String inside = set.substring(1, set.length() - 1);
        boolean isChoice = inside.contains(",")
                && new Brackets(inside).find(SEPARATOR).isEmpty()
                && !WORD_DECLARATION.matcher(set).find();
        return inside.isBlank() ? "∅" : isChoice ? set : inside;
    }

    private static void check(
            PatternParser patterns,
            ConditionParser conditions,
            TermParser terms,
            Term condition,
            Set<Character> wordVariables) {
        for (char name : wordVariables) {
            if (!patterns.wordsUsed.contains(name) || !conditions.domains.containsKey(name)) {
                throw new BadInput(
                        "The word variable `" + name + "` must stand before the colon and be declared after it.");
            }
        }
        for (Symbol letter : Stream.concat(
                        terms.counted.stream().map(Description.Count::letter), conditions.sought.stream())
                .toList()) {
            if (!patterns.letters.contains(letter)) {
                throw new BadInput(Prose.code(letter) + " is counted but is not a letter of any word.");
            }
        }
        for (char name : condition.numbers()) {
            if (patterns.letters.contains(Symbol.terminal(String.valueOf(name))) && !patterns.numbers.contains(name)) {
                throw new BadInput("`" + name + "` is used both as a letter and as a number.");
            }
            if (conditions.denied.contains(name) && !patterns.numbers.contains(name)) {
                throw new BadInput(
                        "`" + name + "` is no exponent, so it could mean \"for some " + name + "\" or \"for every "
                                + name + "\". Write the condition with `mod`, or as a difference of sets.");
            }
        }
    }
}
