package cfgrade.setbuilder;

import static java.util.stream.Collectors.joining;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Parses what stands to the left of the colon, such as {@code a^n (bc)^(2n) w^R}. */
final class PatternParser {
    static final String REVERSAL = "\\^(?:R|\\{R}|\\(R\\))";

    final Set<Symbol> letters = new TreeSet<>();
    final Set<Character> numbers = new TreeSet<>();
    final Set<Character> wordsUsed = new TreeSet<>();

    private final Set<Symbol> declared;
    private final Set<Character> wordVariables;
    private final TermParser terms;
    private int exponentsSeen;

    /** Beyond the usual i to p, the letters that this pattern has as exponents. */
    private String exponentLetters = "";

    PatternParser(Set<Symbol> declared, Set<Character> wordVariables, TermParser terms) {
        this.declared = declared;
        this.wordVariables = wordVariables;
        this.terms = terms;
    }

    Item whole(Cursor in) {
        exponentLetters = Pattern.compile("\\^[({]?([q-t])")
                .matcher(in.rest())
                .results()
                .map(found -> found.group(1))
                .collect(joining());
        Item item = alternatives(in, "$");
        if (!in.atEnd()) {
            throw in.error("Expected a letter");
        }
        return item;
    }

    /** {@code {a, b}} or Σ, as the letters of a word variable. */
    List<Symbol> letterSet(Cursor in) {
        if (atom(in) instanceof Item.Letter letter) {
            return letter.choices();
        }
        throw in.error("A word variable needs a set of single letters, such as `{a,b}*`,");
    }

    /** Letters that are written together, as after "contains". */
    List<Symbol> fixedWord(Cursor in) {
        boolean quoted = in.sees("\"\\w+\"");
        Cursor word =
                new Cursor(in.need(quoted ? "\"\\w+\"" : "[^\\s,()]+", "a word").replaceAll("^\"(\\w+)\"$", "$1"));
        Set<Symbol> before = new TreeSet<>(letters);
        List<Symbol> fixed = new ArrayList<>();
        while (!word.atEnd()) {
            fixed.add(letter(word));
        }
        letters.retainAll(before);
        return fixed;
    }

    private Item alternatives(Cursor in, String end) {
        String or = isDeclared("|") ? "∪" : "[∪|]";
        List<Item> choices = new ArrayList<>();
        do {
            choices.add(sequence(in, end + "|" + or));
        } while (in.skip(or));
        return choices.size() == 1 ? choices.get(0) : oneOf(choices);
    }

    private Item sequence(Cursor in, String end) {
        List<Item> items = new ArrayList<>();
        while (!in.atEnd() && !in.sees(end)) {
            int before = exponentsSeen;
            Item base = atom(in);
            items.add(repetition(base, exponentsSeen > before, in));
        }
        return items.size() == 1 ? items.get(0) : new Item.Sequence(items);
    }

    private Item repetition(Item base, boolean hasExponents, Cursor in) {
        if (in.skip("\\^(?:\\*|\\{\\*})") || (!isDeclared("*") && in.skip("\\*"))) {
            return new Item.Star(base, Optional.empty());
        }
        boolean bracketed =
                !(base instanceof Item.Letter letter && letter.choices().size() == 1);
        if (in.skip("\\^(?:\\+|\\{\\+})")
                || (!isDeclared("+") && in.rest().matches(bracketed ? "\\+.*" : "\\+(?:\\s.*)?") && in.skip("\\+"))) {
            return new Item.Sequence(List.of(base, new Item.Star(base, Optional.empty())));
        }
        if (in.sees(REVERSAL)) {
            throw in.error("Only a word variable, declared as in `w in {a,b}*`, can be reversed");
        }
        if (!in.skip("\\^")) {
            return base;
        }
        String text = exponentText(in);
        Term exponent = exponent(text);
        numbers.addAll(exponent.numbers());
        exponentsSeen++;
        return text.matches("[A-Za-z]") && !hasExponents
                ? new Item.Star(base, Optional.of(text.charAt(0)))
                : new Item.Power(base, exponent);
    }

    /** In {@code a^2nb} the exponent is 2n, and in {@code a^2b} it is 2. */
    private String exponentText(Cursor in) {
        int mark = in.mark();
        String before = in.rest();
        if (in.sees("[({]")) {
            int depth = 0;
            do {
                String next = in.need(".", "a closing bracket");
                depth += "({".contains(next) ? 1 : ")}".contains(next) ? -1 : 0;
            } while (depth > 0);
            return before.substring(0, in.mark() - mark).strip();
        }
        String variable = "(?!"
                + declared.stream()
                        .map(letter -> Pattern.quote(letter.name()) + "|")
                        .collect(joining()) + "$)[i-np" + exponentLetters + "]";
        String simple = "(?:\\d+(?:" + variable + ")?|[A-Za-z])!?(?:\\^(?:\\d+|[A-Za-z]))?";
        in.need(simple, "an exponent");
        while (in.rest().matches("[+-](?:\\d|" + variable + ").*")
                && !isDeclared(in.rest().substring(0, 1))) {
            if (declared.isEmpty()) {
                throw in.error("Put the exponent in brackets, or add an `alphabet` if the sign is a terminal,");
            }
            in.need("[+-]" + simple, "an exponent");
        }
        return before.substring(0, in.mark() - mark).strip();
    }

    private Term exponent(String text) {
        Cursor in = new Cursor(text);
        Term exponent = terms.sum(in);
        if (!in.atEnd() || text.matches(".*(?:#|\\|\\s*\\w\\s*\\|).*")) {
            throw new BadInput(
                    "I cannot read the exponent " + Prose.code(text) + ". Put lengths and counts in a condition.");
        }
        return exponent;
    }

    private Item atom(Cursor in) {
        if (in.atEnd()) {
            throw in.error("Expected a letter");
        }
        char first = in.rest().strip().charAt(0);
        if (wordVariables.contains(first)
                && declaredAt(in).filter(name -> name.length() > 1).isEmpty()) {
            in.skip(".");
            wordsUsed.add(first);
            return new Item.Variable(first, in.skip(REVERSAL));
        }
        if (declaredAt(in).isEmpty()) {
            if (in.skip("\\(")) {
                Item group = alternatives(in, "\\)");
                in.need("\\)", "`)`");
                return group;
            }
            if (in.skip("\\{")) {
                return choice(in);
            }
            if (in.skip("∅")) {
                return new Item.Choice(List.of());
            }
            if (in.skip("ε|λ")) {
                return new Item.Sequence(List.of());
            }
            if (!declared.isEmpty() && in.skip("Σ")) {
                letters.addAll(declared);
                return new Item.Letter(List.copyOf(declared));
            }
        }
        return new Item.Letter(List.of(letter(in)));
    }

    private Item choice(Cursor in) {
        List<Item> choices = new ArrayList<>();
        do {
            choices.add(declared.isEmpty() && in.sees("[^\\w\\s\\p{L}{}∅]\\s*[,}]") ? sign(in) : sequence(in, "[,}]"));
        } while (in.skip(","));
        in.need("}", "`}`");
        return oneOf(choices);
    }

    /** Alone between the commas of a set, any sign is a letter. */
    private Item sign(Cursor in) {
        Symbol letter = Symbol.terminal(in.need(".", "a letter"));
        letters.add(letter);
        return new Item.Letter(List.of(letter));
    }

    private static Item oneOf(List<Item> choices) {
        return choices.stream().allMatch(Item.Letter.class::isInstance)
                ? new Item.Letter(choices.stream()
                        .flatMap(item -> ((Item.Letter) item).choices().stream())
                        .distinct()
                        .toList())
                : new Item.Choice(choices);
    }

    private Symbol letter(Cursor in) {
        if (!declared.isEmpty() && declaredAt(in).isEmpty() && !in.sees("[\"']")) {
            throw in.error("Expected a letter of the alphabet " + Prose.set(declared));
        }
        if (declared.isEmpty()) {
            refuseWhatIsNoLetter(in);
        }
        String written = in.need(
                declaredAt(in).map(Pattern::quote).orElse("\"[^\"]+\"|'[^']+'|[^)}^Σ|_,]"),
                "a letter (Σ needs an `alphabet`)");
        Symbol letter =
                Symbol.terminal(written.matches("([\"']).+\\1") ? written.substring(1, written.length() - 1) : written);
        letters.add(letter);
        return letter;
    }

    /** Without an alphabet, a word of English or a sign of mathematics must not pass for letters. */
    private void refuseWhatIsNoLetter(Cursor in) {
        String variables = wordVariables.stream().map(String::valueOf).collect(joining());
        String advice = " If it is meant as letters, add an `alphabet` that has them.";
        Optional<String> word = in.take("(?=[a-z]{0,99}[f-v&&[^" + variables
                + " ]])[A-Za-z]{3,}(?!\\^)|\\p{Lu}\\p{Ll}{2,}|(?:or|and|of|to|in|is)(?= )");
        if (word.isPresent()) {
            throw new BadInput("I do not know the word " + Prose.code(word.get())
                    + " in a language. Write it in set-builder notation, as `{a^n b^n | n >= 1}`." + advice);
        }
        if (in.sees("[uvw](?!\\^[^Rr])")) {
            throw new BadInput(Prose.code(in.need(".", ""))
                    + " looks like a word variable. Declare it, as in `w in {a,b}*`." + advice);
        }
        if (in.sees("[^A-Za-z\\d#$@\\[\\]\"'\\s)}^Σ|_,]|[LNRU](?![\\w^])")) {
            throw new BadInput("I do not know what " + Prose.code(in.need(".", "")) + " means here." + advice);
        }
    }

    private Optional<String> declaredAt(Cursor in) {
        return declared.stream()
                .map(Symbol::name)
                .filter(in.rest().strip()::startsWith)
                .max(Comparator.comparingInt(String::length));
    }

    private boolean isDeclared(String name) {
        return declared.contains(Symbol.terminal(name));
    }
}
