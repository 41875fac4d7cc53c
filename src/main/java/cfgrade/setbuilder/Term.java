package cfgrade.setbuilder;

import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;

/**
 * An arithmetic expression. A condition is one whose value is 1 or 0.
 *
 * @param numbers the number variables that it mentions
 * @param grows whether it never falls when one of them rises
 */
record Term(ToLongFunction<Bindings> value, Set<Character> numbers, boolean grows) {
    /** Larger values are cut to this, far beyond any length. */
    private static final long HUGE = 1L << 60;

    static final Term TRUE = constant(1);

    static Term constant(long value) {
        return of(bindings -> value);
    }

    static Term of(ToLongFunction<Bindings> value) {
        return new Term(value, Set.of(), true);
    }

    static Term number(char name) {
        return new Term(bindings -> Math.max(0, bindings.numbers[name]), Set.of(name), true);
    }

    long in(Bindings bindings) {
        return value.applyAsLong(bindings);
    }

    Term with(String operator, Term other) {
        LongBinaryOperator operation = operation(operator);
        Set<Character> all = new TreeSet<>(numbers);
        all.addAll(other.numbers);
        boolean keepsGrowing = other.grows
                && (Set.of("+", "*", "^", "!", "max", "min").contains(operator)
                        || (operator.equals("-") && other.numbers.isEmpty()));
        return new Term(
                bindings -> operation.applyAsLong(in(bindings), other.in(bindings)), all, grows && keepsGrowing);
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
