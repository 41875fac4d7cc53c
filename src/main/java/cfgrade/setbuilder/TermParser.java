package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Parses the exponents and conditions of one set, and remembers what they look at. */
final class TermParser {
    static final String IN = "in\\b|∈";
    private static final String KEYWORD = "(?:and|or|not|mod|is|in|max|min)\\b";
    private static final String COMPARISON = "<=|>=|!=|<>|==?|<|>";

    final Map<Character, List<Symbol>> domains = new HashMap<>();
    final Set<Description.Count> counted = new LinkedHashSet<>();
    boolean comparesWords;
    int slack = 2;

    private final Set<Character> wordVariables;
    private final List<Symbol> alphabet;

    /** The alphabet is filled in as the letters turn up, and is complete before any term is evaluated. */
    TermParser(Set<Character> wordVariables, List<Symbol> alphabet) {
        this.wordVariables = wordVariables;
        this.alphabet = alphabet;
    }

    Term conditions(Cursor in, Function<Cursor, List<Symbol>> letters) {
        Term all = Term.TRUE;
        do {
            all = all.with("and", disjunction(in, letters));
        } while (in.skip("[,;](?:\\s*and\\b)?"));
        return all;
    }

    private Term disjunction(Cursor in, Function<Cursor, List<Symbol>> letters) {
        Term any = conjunction(in, letters);
        while (in.skip("or\\b|∨")) {
            any = any.with("or", conjunction(in, letters));
        }
        return any;
    }

    private Term conjunction(Cursor in, Function<Cursor, List<Symbol>> letters) {
        Term all = condition(in, letters);
        while (in.skip("and\\b|∧|&&?")) {
            all = all.with("and", condition(in, letters));
        }
        return all;
    }

    private Term condition(Cursor in, Function<Cursor, List<Symbol>> letters) {
        if (in.skip("not\\b|¬")) {
            return condition(in, letters).with("=", Term.constant(0));
        }
        Optional<String> names = in.take("[A-Za-z](?:\\s*,\\s*[A-Za-z])*(?:\\s+in\\b|\\s*∈)");
        if (names.isPresent()) {
            return declaration(names.get().replaceFirst("(?:" + IN + ")$", "").replaceAll("[\\s,]", ""), in, letters);
        }
        if (!in.atEnd() && wordVariables.contains(in.rest().strip().charAt(0)) && !in.sees("n_?\\w\\(|" + KEYWORD)) {
            return wordComparison(in);
        }
        int mark = in.mark();
        try {
            return comparison(in);
        } catch (BadInput notAComparison) {
            in.reset(mark);
            if (!in.skip("\\(")) {
                throw notAComparison;
            }
            Term inside = conditions(in, letters);
            in.need("\\)", "`)`");
            return inside;
        }
    }

    /** Such as {@code w, x in {a,b}*}, {@code n in N} or {@code n in {1, 2}}. */
    private Term declaration(String names, Cursor in, Function<Cursor, List<Symbol>> letters) {
        Function<Character, Term> condition;
        if (wordVariables.contains(names.charAt(0))) {
            List<Symbol> domain = letters.apply(in);
            names.chars().forEach(name -> domains.put((char) name, domain));
            boolean star = in.skip("\\^?\\*|\\^\\{\\*}");
            boolean plus = !star && in.skip("\\^?\\+|\\^\\{\\+}");
            Term length = star || plus ? Term.constant(star ? 0 : 1) : in.skip("\\^") ? factor(in) : Term.constant(1);
            condition = name -> length(name).with(star || plus ? ">=" : "=", length);
        } else if (in.skip("N_?0?\\b")) {
            condition = name -> Term.TRUE;
        } else {
            in.need("\\{", "`N`, or numbers in braces");
            List<Term> values = list(in);
            in.need("}", "`}`");
            condition = name -> values.stream()
                    .map(value -> Term.number(name).with("=", value))
                    .reduce((a, b) -> a.with("or", b))
                    .orElseThrow();
        }
        return names.chars()
                .mapToObj(name -> condition.apply((char) name))
                .reduce(Term.TRUE, (a, b) -> a.with("and", b));
    }

    private Term wordComparison(Cursor in) {
        comparesWords = true;
        Function<Bindings, int[]> left = word(in);
        boolean equal = in.need("==?|!=|<>", "`=` or `!=`").startsWith("=");
        Function<Bindings, int[]> right = word(in);
        return Term.of(bindings -> Arrays.equals(left.apply(bindings), right.apply(bindings)) == equal ? 1 : 0);
    }

    private Function<Bindings, int[]> word(Cursor in) {
        if (in.skip("ε|λ")) {
            return bindings -> new int[0];
        }
        char name = wordVariable(in);
        boolean reversed = in.skip(PatternParser.REVERSAL);
        return bindings -> {
            int[] word = bindings.word(name);
            return reversed
                    ? IntStream.range(0, word.length)
                            .map(i -> word[word.length - 1 - i])
                            .toArray()
                    : word;
        };
    }

    /** A chain such as {@code 0 <= i < j}, where {@code i, j >= 1} says it of each. */
    private Term comparison(Cursor in) {
        List<Term> lefts = list(in);
        Optional<String> property = in.take("(?:is\\s+)?(?:not\\s+)?(?:even|odd|prime)\\b");
        if (property.isPresent()) {
            String words = property.get();
            Term wanted = Term.constant(words.contains("not") == words.endsWith("even") ? 1 : 0);
            return lefts.stream()
                    .map(left -> left.with(words.endsWith("prime") ? "prime" : "mod", Term.constant(2))
                            .with("=", wanted))
                    .reduce(Term.TRUE, (a, b) -> a.with("and", b));
        }
        Term all = Term.TRUE;
        do {
            String operator =
                    in.need(COMPARISON, "a comparison").replace("==", "=").replace("<>", "!=");
            Term right = sum(in);
            for (Term left : lefts) {
                all = all.with("and", left.with(operator, right));
            }
            lefts = List.of(right);
        } while (in.sees(COMPARISON));
        return all;
    }

    private List<Term> list(Cursor in) {
        List<Term> terms = new ArrayList<>();
        do {
            terms.add(sum(in));
        } while (in.skip(","));
        return terms;
    }

    Term sum(Cursor in) {
        Term sum = product(in);
        while (in.sees("[+-]")) {
            sum = sum.with(in.need("[+-]", "a sign"), product(in));
        }
        return sum;
    }

    private Term product(Cursor in) {
        Term product = factor(in);
        while (true) {
            if (in.skip("mod\\b|%")) {
                product = product.with("mod", factor(in));
            } else if (in.skip("[*·×]")
                    || in.sees("(?!" + KEYWORD + "|even|odd|prime)[A-Za-z#]|\\((?!\\s*mod)")
                    || in.rest().matches("\\|\\w\\|.*")) {
                product = product.with("*", factor(in));
            } else if (in.sees("/")) {
                throw in.error("There is no division; multiply the other side instead of dividing");
            } else {
                return product;
            }
        }
    }

    Term factor(Cursor in) {
        Term base = atom(in);
        while (in.skip("!(?!=)")) {
            base = base.with("!", Term.TRUE);
        }
        return in.skip("\\^") ? base.with("^", factor(in)) : base;
    }

    private Term atom(Cursor in) {
        if (in.sees("\\d")) {
            int value = Integer.parseInt(in.need("\\d{1,6}", "a number"));
            slack = Math.min(1_000, slack + value);
            return Term.constant(value);
        }
        if (in.skip("[({]")) {
            Term inside = sum(in);
            in.need("[)}]", "a closing bracket");
            return inside;
        }
        Optional<String> extreme = in.take("(?:max|min)\\s*[({]");
        if (extreme.isPresent()) {
            Term result = list(in).stream()
                    .reduce((a, b) -> a.with(extreme.get().substring(0, 3), b))
                    .orElseThrow();
            in.need("[)}]", "`)`");
            return result;
        }
        return in.sees("\\||#|[nN]_") ? measure(in) : number(in);
    }

    private Term number(Cursor in) {
        if (in.sees("[A-Za-z]") && wordVariables.contains(in.rest().strip().charAt(0))) {
            throw in.error("Expected a number, not a word; the length of w is `|w|`,");
        }
        return Term.number(in.need("[A-Za-z]", "a number or a variable").charAt(0));
    }

    /** {@code |w|}, or a count of letters: {@code #a(w)}, {@code n_a(w)} or {@code |w|_a}. */
    private Term measure(Cursor in) {
        if (in.skip("\\|")) {
            char name = wordVariable(in);
            in.need("\\|", "`|`");
            return in.skip("_") ? count(name, in.need("\\{[^{}]+}|\\S", "a letter")) : length(name);
        }
        in.skip("#_?|[nN]_");
        String letter = in.need("(?:\\{[^{}]+}|\\S[^\\s(]*)(?=\\s*\\()", "a letter, as in `#a(w)`,");
        in.skip("\\(");
        char name = wordVariable(in);
        in.need("\\)", "`)`");
        return count(name, letter);
    }

    private Term count(char name, String written) {
        Symbol letter = Symbol.terminal(written.replaceFirst("^\\{(.+)}$", "$1"));
        counted.add(new Description.Count(name, letter));
        return Term.of(bindings -> {
            int index = alphabet.indexOf(letter);
            return Arrays.stream(bindings.word(name))
                    .filter(each -> each == index)
                    .count();
        });
    }

    private static Term length(char name) {
        return Term.of(bindings -> bindings.positions.getOrDefault(name, new int[0]).length);
    }

    private char wordVariable(Cursor in) {
        if (in.atEnd() || !wordVariables.contains(in.rest().strip().charAt(0))) {
            throw in.error("Expected a word variable that is declared as in `w in {a,b}*`");
        }
        return in.need(".", "a variable").charAt(0);
    }
}
