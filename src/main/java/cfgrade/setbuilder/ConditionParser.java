package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Parses what stands to the right of the colon, and remembers what it looks at. */
final class ConditionParser {
    private static final String COMPARISON = "<=|>=|!=|<>|==?|<|>|≡";
    private static final String OR = "(?:,\\s*)?or\\b|∨";

    final Map<Character, List<Symbol>> domains = new HashMap<>();

    /** The letters of the fixed words that it looks for. */
    final Set<Symbol> sought = new TreeSet<>();

    /** The numbers under a "not" or beside a "≠". */
    final Set<Character> denied = new TreeSet<>();

    boolean comparesWords;

    /** The largest constant that a number is compared with. */
    int largestBound;

    private final TermParser terms;
    private final PatternParser patterns;

    /** A word in a condition, and its spelling. */
    private record Operand(Function<Bindings, int[]> letters, String text) {}

    ConditionParser(TermParser terms, PatternParser patterns) {
        this.terms = terms;
        this.patterns = patterns;
    }

    Term whole(Cursor in) {
        if (in.rest().matches(".*[=<>][^,]*,[^,]*[=<>][^,]*, ?or\\b.*")) {
            throw new BadInput(
                    "In a list that ends in `, or` a comma could mean \"and\" or \"or\". Write the word each time.");
        }
        Term condition = in.atEnd() ? Term.TRUE : all(in);
        if (!in.atEnd()) {
            throw in.error("Expected `,`, `and` or `or`");
        }
        return condition;
    }

    private Term all(Cursor in) {
        Term all = Term.TRUE;
        do {
            all = all.with("and", disjunction(in));
        } while (in.skip("[,;](?:\\s*and\\b)?"));
        return all;
    }

    private Term disjunction(Cursor in) {
        Term any = conjunction(in);
        while (in.skip(OR)) {
            any = any.with("or", conjunction(in));
        }
        return any;
    }

    private Term conjunction(Cursor in) {
        Term all = quantified(in);
        while (in.skip("and\\b|∧|&&?")) {
            all = all.with("and", quantified(in));
        }
        return all;
    }

    private Term quantified(Cursor in) {
        Term condition = condition(in);
        if (!in.skip("for every prefix")) {
            return condition;
        }
        char prefix = terms.wordVariable(in);
        in.need("of\\b", "`of`");
        char whole = terms.wordVariable(in);
        comparesWords = true;
        denied.addAll(condition.numbers());
        return new Term(
                bindings -> {
                    int[] positions = bindings.positions.getOrDefault(whole, new int[0]);
                    boolean holds = IntStream.rangeClosed(0, positions.length).allMatch(length -> {
                        bindings.positions.put(prefix, Arrays.copyOf(positions, length));
                        return condition.in(bindings) != 0;
                    });
                    bindings.positions.remove(prefix);
                    return holds ? 1 : 0;
                },
                condition.numbers(),
                false,
                "(" + condition.text() + ") for every prefix " + prefix + " of " + whole,
                Term.COMPARED);
    }

    private Term condition(Cursor in) {
        if (in.skip("not\\b|¬")) {
            Term inside = condition(in);
            denied.addAll(inside.numbers());
            return inside.denied();
        }
        Optional<String> names = in.take("[A-Za-z](?:\\s*,\\s*[A-Za-z])*(?:\\s+in\\b|\\s*∈)");
        if (names.isPresent()) {
            return declaration(names.get().replaceFirst("(?:in|∈)$", "").replaceAll("[\\s,]", ""), in);
        }
        if (terms.seesAWordVariable(in) && !in.sees("n_?\\w\\(|[A-Za-z]{3}|" + TermParser.KEYWORD)) {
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
            Term inside = all(in);
            in.need("\\)", "`)`");
            return inside;
        }
    }

    /** Such as {@code w, x in {a,b}*}, {@code n in N} or {@code n in {1, 2}}. */
    private Term declaration(String names, Cursor in) {
        Function<Character, Term> condition;
        if (terms.seesAWordVariable(new Cursor(names))) {
            List<Symbol> domain = patterns.letterSet(in);
            names.chars().forEach(name -> domains.put((char) name, domain));
            boolean star = in.skip("\\^?\\*|\\^\\{\\*}");
            boolean plus = !star && in.skip("\\^?\\+|\\^\\{\\+}");
            Term length = star || plus || !in.skip("\\^") ? Term.constant(1) : terms.factor(in);
            condition = name -> star ? Term.TRUE : TermParser.length(name).with(plus ? ">=" : "=", length);
        } else if (in.skip("[NZ]\\^?(?:\\+|\\{\\+})|N_\\{>0}")) {
            condition = name -> Term.number(name).with(">=", Term.constant(1));
        } else if (in.skip("N(?:_?0|_\\{0})?(?![\\w^])")) {
            condition = name -> Term.TRUE;
        } else {
            in.need("\\{", "`N`, or numbers in braces");
            List<Term> values = terms.list(in);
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
        Operand left = word(in);
        String relation = in.need(
                        "==?|!=|<>|(?:contains|starts with|ends with)\\b",
                        "`=`, `!=` or a phrase such as `contains` or `is a palindrome`")
                .replace("==", "=")
                .replace("<>", "!=");
        Operand right = word(in);
        return Term.of(
                bindings -> relates(
                                left.letters().apply(bindings),
                                relation,
                                right.letters().apply(bindings))
                        ? 1
                        : 0,
                left.text() + " " + relation.replace("!=", "≠") + " " + right.text(),
                Term.COMPARED);
    }

    private static boolean relates(int[] word, String relation, int[] other) {
        int room = word.length - other.length;
        IntPredicate standsAt = at -> room >= 0 && Arrays.equals(word, at, at + other.length, other, 0, other.length);
        return switch (relation) {
            case "contains" -> IntStream.rangeClosed(0, room).anyMatch(standsAt);
            case "starts with" -> standsAt.test(0);
            case "ends with" -> standsAt.test(room);
            default -> Arrays.equals(word, other) == relation.equals("=");
        };
    }

    /** A word variable, which may be reversed, or a fixed word. */
    private Operand word(Cursor in) {
        if (in.skip("ε|λ")) {
            return new Operand(bindings -> new int[0], "ε");
        }
        if (!terms.seesAWordVariable(in) || in.sees("[A-Za-z]{2}")) {
            List<Symbol> fixed = patterns.fixedWord(in);
            sought.addAll(fixed);
            return new Operand(
                    bindings -> fixed.stream().mapToInt(terms.alphabet::indexOf).toArray(), new Word(fixed).toString());
        }
        char name = terms.wordVariable(in);
        boolean reversed = in.skip(PatternParser.REVERSAL);
        return new Operand(
                bindings -> {
                    int[] word = bindings.word(name);
                    return reversed
                            ? IntStream.range(0, word.length)
                                    .map(i -> word[word.length - 1 - i])
                                    .toArray()
                            : word;
                },
                name + (reversed ? "^R" : ""));
    }

    /** A chain such as {@code 0 <= i < j}, where {@code i, j >= 1} says it of each. */
    private Term comparison(Cursor in) {
        List<Term> lefts = terms.list(in);
        Optional<String> property = in.take("(?:is\\s+)?(?:not\\s+)?(?:even|odd|prime|a multiple of)\\b");
        if (property.isPresent()) {
            return property(lefts, property.get(), in);
        }
        Term all = Term.TRUE;
        do {
            String operator =
                    in.need(COMPARISON, "a comparison").replace("==", "=").replace("<>", "!=");
            // "n = 1 mod 3" is a congruence, as nobody would write it for n = 1.
            boolean isCongruence = operator.equals("≡")
                    || (operator.matches("!?=") && in.sees("\\d+\\s*mod\\b|[^,=<>]*?\\(\\s*mod\\b"));
            Term right = isCongruence
                    ? terms.sum(new Cursor(in.need("[^,=<>]*?(?=\\(?\\s*mod\\b)", "`mod`")))
                    : terms.sum(in);
            Optional<Term> modulus = isCongruence ? Optional.of(modulus(in)) : Optional.empty();
            largestBound = Math.max(
                    largestBound,
                    !isCongruence && right.numbers().isEmpty() && right.text().matches("\\d+")
                            ? Integer.parseInt(right.text())
                            : 0);
            for (Term left : lefts) {
                String sign = operator.replace("≡", "=");
                Term compared = modulus.map(by -> left.with("mod", by).with(sign, right.reduced(by)))
                        .orElseGet(() -> left.with(sign, right));
                denied.addAll(sign.equals("!=") ? compared.numbers() : Set.of());
                largestBound = Math.max(largestBound, left.text().matches("\\d+") ? Integer.parseInt(left.text()) : 0);
                all = all.with("and", compared);
            }
            lefts = List.of(right);
        } while (in.sees(COMPARISON));
        return all;
    }

    private Term modulus(Cursor in) {
        boolean bracketed = in.skip("\\(");
        in.need("mod", "`mod`");
        Term modulus = terms.factor(in);
        if (bracketed) {
            in.need("\\)", "`)`");
        }
        return modulus;
    }

    private Term property(List<Term> subjects, String words, Cursor in) {
        Term divisor = words.endsWith("of") ? terms.sum(in) : Term.constant(2);
        boolean negated = words.contains("not");
        return subjects.stream()
                .map(subject -> words.endsWith("prime")
                        ? subject.with("prime", divisor)
                        : subject.with("mod", divisor).with("=", Term.constant(words.endsWith("odd") ? 1 : 0)))
                .map(holds -> negated ? holds.denied() : holds)
                .reduce(Term.TRUE, (a, b) -> a.with("and", b));
    }
}
