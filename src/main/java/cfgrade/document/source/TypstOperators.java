package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Array;
import cfgrade.document.source.TypstValue.Bool;
import cfgrade.document.source.TypstValue.Dict;
import cfgrade.document.source.TypstValue.Int;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.document.source.TypstValue.Str;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Typst's operators, on the values that can decide what is printed. */
final class TypstOperators {
    private static final int STEPS_OF_AN_ITEM = 10;

    private TypstOperators() {}

    static Expression of(String operator, Expression left, Expression right) {
        return scope -> {
            TypstValue first = scope.valueOf(left);
            if (operator.equals("and") || operator.equals("or")) {
                if (!(first instanceof Bool test)) {
                    return Name.UNKNOWN;
                }
                return test.holds() == operator.equals("or") ? test : scope.valueOf(right);
            }
            return apply(operator, first, scope.valueOf(right), scope.run.steps);
        };
    }

    static TypstValue apply(String operator, TypstValue left, TypstValue right, Budget steps) {
        if (left instanceof Int one && right instanceof Int other) {
            return onNumbers(operator, one.value(), other.value());
        }
        return switch (operator) {
            case "+" ->
                isUnknown(left) || isUnknown(right) ? sumWithUnknown(left, right) : join(List.of(left, right), steps);
            case "*" ->
                left instanceof Int count
                        ? repeated(right, count.value(), steps)
                        : repeated(left, right.asInt(-1), steps);
            case "==", "!=" -> answer(equal(left, right, steps), operator.equals("=="));
            case "in", "not in" -> answer(contains(right, left, steps), operator.equals("in"));
            default -> Name.UNKNOWN;
        };
    }

    private static TypstValue onNumbers(String operator, int left, int right) {
        return switch (operator) {
            case "+" -> new Int(left + right);
            case "-" -> new Int(left - right);
            case "*" -> new Int(left * right);
            case "/" -> right != 0 && left % right == 0 ? new Int(left / right) : Name.UNKNOWN;
            case "==" -> new Bool(left == right);
            case "!=" -> new Bool(left != right);
            case "<" -> new Bool(left < right);
            case "<=" -> new Bool(left <= right);
            case ">" -> new Bool(left > right);
            case ">=" -> new Bool(left >= right);
            default -> Name.UNKNOWN;
        };
    }

    /** Such as a length and a colour, which make a stroke. */
    private static TypstValue sumWithUnknown(TypstValue left, TypstValue right) {
        return left instanceof Name && right instanceof Name ? Name.UNKNOWN : TypstValue.sequence(List.of(left, right));
    }

    private static boolean isUnknown(TypstValue value) {
        return value instanceof Name name
                && !value.isNone()
                && TypstSymbols.of(name.path()).isEmpty();
    }

    private static TypstValue answer(Optional<Boolean> holds, boolean isWanted) {
        return holds.<TypstValue>map(own -> new Bool(own == isWanted)).orElse(Name.UNKNOWN);
    }

    private static Optional<Boolean> equal(TypstValue left, TypstValue right, Budget steps) {
        steps.spend(STEPS_OF_AN_ITEM + (long) left.asText().length());
        if (left.equals(Name.UNKNOWN) || right.equals(Name.UNKNOWN)) {
            return Optional.empty();
        }
        if (left.getClass() != right.getClass()) {
            return Optional.of(false);
        }
        if (left instanceof Array one && right instanceof Array other) {
            boolean isEvident =
                    one.items().isEmpty() || one.items().size() != other.items().size();
            return isEvident ? Optional.of(one.items().size() == other.items().size()) : Optional.empty();
        }
        boolean isSimple = left instanceof Str || left instanceof Int || left instanceof Bool || left instanceof Name;
        return isSimple ? Optional.of(left.equals(right)) : Optional.empty();
    }

    private static Optional<Boolean> contains(TypstValue whole, TypstValue part, Budget steps) {
        if (whole instanceof Dict dictionary) {
            return Optional.of(dictionary.entries().containsKey(part.asText()));
        }
        if (whole instanceof Array array) {
            return Optional.of(array.items().stream()
                    .anyMatch(item -> equal(item, part, steps).orElse(false)));
        }
        steps.spend((long) whole.asText().length() * part.asText().length());
        return whole instanceof Str text ? Optional.of(text.text().contains(part.asText())) : Optional.empty();
    }

    private static TypstValue repeated(TypstValue value, int times, Budget steps) {
        return times < 0 || times > TypstValue.LONGEST || value instanceof Name
                ? Name.UNKNOWN
                : join(Collections.nCopies(times, value), steps);
    }

    /** Strings make a string and arrays an array. Anything else is content. */
    static TypstValue join(List<TypstValue> all, Budget steps) {
        steps.spend((long) STEPS_OF_AN_ITEM * all.size());
        List<TypstValue> values = all.stream().filter(value -> !value.isNone()).toList();
        if (values.isEmpty()) {
            return Name.NONE;
        }
        if (values.size() == 1 && !(values.get(0) instanceof TypstValue.Content)) {
            return values.get(0);
        }
        if (values.stream().allMatch(Str.class::isInstance)) {
            StringBuilder text = new StringBuilder();
            values.forEach(value -> text.append(
                    value.asText(), 0, room(text.length(), value.asText().length(), steps)));
            return new Str(text.toString());
        }
        if (values.stream().allMatch(Array.class::isInstance)) {
            List<TypstValue> items = new ArrayList<>();
            for (TypstValue value : values) {
                room(items.size(), ((Array) value).items().size(), steps);
                items.addAll(((Array) value).items());
            }
            return new Array(items);
        }
        return TypstValue.sequence(values);
    }

    /** Returns how much is added, if there is room for it. */
    private static int room(int size, int added, Budget steps) {
        steps.spend((long) STEPS_OF_AN_ITEM * added);
        if (size + added > TypstValue.LONGEST) {
            throw TypstValue.tooLarge();
        }
        return added;
    }
}
