package cfgrade.setbuilder;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;

/**
 * An arithmetic expression. A condition is one whose value is 1 or 0.
 *
 * @param numbers the number variables that it mentions
 * @param grows whether it never falls when one of them rises
 * @param text its standard spelling
 * @param rank how tightly that spelling binds
 * @param operator what makes it of its operands; empty if it has none
 */
record Term(
        ToLongFunction<Bindings> value,
        Set<Character> numbers,
        boolean grows,
        String text,
        int rank,
        String operator,
        List<Term> operands) {
    /** Larger values are cut to this, far beyond any length. */
    private static final long HUGE = 1L << 60;

    private static final Map<String, String> SIGNS = Map.of("<=", "≤", ">=", "≥", "!=", "≠");

    static final int COMPARED = 2;
    static final int ATOM = 6;
    static final Term TRUE = of(bindings -> 1, "", ATOM);

    Term(ToLongFunction<Bindings> value, Set<Character> numbers, boolean grows, String text, int rank) {
        this(value, numbers, grows, text, rank, "", List.of());
    }

    static Term constant(long value) {
        return of(bindings -> value, String.valueOf(value), value < 0 ? COMPARED + 1 : ATOM);
    }

    static Term of(ToLongFunction<Bindings> value, String text, int rank) {
        return new Term(value, Set.of(), true, text, rank);
    }

    static Term number(char name) {
        return new Term(
                bindings -> Math.max(0, bindings.numbers[name]), Set.of(name), true, String.valueOf(name), ATOM);
    }

    /** The remainder, worked out if both are constants. */
    Term reduced(Term modulus) {
        Term remainder = with("mod", modulus);
        return (text + modulus.text).matches("\\d+") ? constant(remainder.in(new Bindings(0))) : remainder;
    }

    Term absolute() {
        Term larger = with("max", constant(0).with("-", this));
        return new Term(larger.value, numbers, false, "|" + text + "|", ATOM, larger.operator, larger.operands);
    }

    Term denied() {
        return new Term(
                bindings -> in(bindings) == 0 ? 1 : 0,
                numbers,
                false,
                "not (" + text + ")",
                COMPARED,
                "not",
                List.of(this));
    }

    long in(Bindings bindings) {
        return value.applyAsLong(bindings);
    }

    Term with(String operator, Term other) {
        if (text.isEmpty() || other.text.isEmpty()) {
            return operator.equals("and") == text.isEmpty() ? other : this;
        }
        LongBinaryOperator operation = operation(operator);
        Set<Character> all = new TreeSet<>(numbers);
        all.addAll(other.numbers);
        boolean keepsGrowing = other.grows
                && (Set.of("+", "*", "^", "!", "max", "min").contains(operator)
                        || (operator.equals("-") && other.numbers.isEmpty()));
        return new Term(
                bindings -> operation.applyAsLong(in(bindings), other.in(bindings)),
                all,
                grows && keepsGrowing,
                spelling(operator, other),
                rankOf(operator),
                operator,
                List.of(this, other));
    }

    private String spelling(String operator, Term other) {
        int own = rankOf(operator);
        return switch (operator) {
            case "max", "min" -> operator + "(" + text + ", " + other.text + ")";
            case "!" -> within(ATOM) + "!";
            case "^" -> within(ATOM) + "^" + other.within(ATOM);
            case "prime" -> text + " is prime";
            case "or" -> within(own + (rank == own ? 0 : 2)) + " or " + other.within(own + 2);
            case "and" -> within(own) + " and " + other.within(own);
            case "=", "!=" ->
                within(own) + " " + SIGNS.getOrDefault(operator, operator) + " "
                        + other.within(other.text.contains(" mod ") ? ATOM : own + 1);
            default -> within(own) + " " + SIGNS.getOrDefault(operator, operator) + " " + other.within(own + 1);
        };
    }

    private String within(int least) {
        return rank >= least ? text : "(" + text + ")";
    }

    private static int rankOf(String operator) {
        return switch (operator) {
            case "or" -> 0;
            case "and" -> 1;
            case "+", "-" -> 3;
            case "*", "mod" -> 4;
            case "^", "!" -> 5;
            case "max", "min" -> ATOM;
            default -> COMPARED;
        };
    }

    private static LongBinaryOperator operation(String operator) {
        return switch (operator) {
            case "+" -> (a, b) -> Math.min(HUGE, a + b);
            case "-" -> (a, b) -> Math.max(-HUGE, a - b);
            case "*", "and" -> Term::times;
            case "or", "max" -> Math::max;
            case "min" -> Math::min;
            case "mod" -> (a, b) -> b == 0 ? a : Math.floorMod(a, b);
            case "^" -> (a, b) -> product(a, 0, b);
            case "!" -> (a, b) -> product(1, 1, a);
            case "=" -> (a, b) -> a == b ? 1 : 0;
            case "!=" -> (a, b) -> a != b ? 1 : 0;
            case "<" -> (a, b) -> a < b ? 1 : 0;
            case "<=" -> (a, b) -> a <= b ? 1 : 0;
            case ">" -> (a, b) -> a > b ? 1 : 0;
            case ">=" -> (a, b) -> a >= b ? 1 : 0;
            case "prime" -> (a, b) -> a > 1 && BigInteger.valueOf(a).isProbablePrime(64) ? 1 : 0;
            default -> throw new IllegalArgumentException(operator);
        };
    }

    private static long times(long a, long b) {
        return Math.abs((double) a * b) >= (double) HUGE ? HUGE * Long.signum(a) * Long.signum(b) : a * b;
    }

    /** The product of so many factors, each a step larger than the one before. */
    private static long product(long first, long step, long factors) {
        long product = 1;
        for (long i = 0; i < Math.min(factors, 64 + (factors & 1)); i++) {
            product = times(product, first + i * step);
        }
        return product;
    }
}
