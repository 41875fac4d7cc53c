package cfgrade.setbuilder;

import static java.util.Objects.requireNonNull;

import cfgrade.base.Budget;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * Lays a pattern out over the positions of a word in every way. A layout fixes the numbers and the lengths of the
 * word variables; each position then has a choice of letters or copies an earlier position.
 */
final class Layouts {
    static final int NO_COPY = -1;

    final Description set;
    final Bindings bindings;
    final int length;

    /** For each position, its letters as ascending indexes into the alphabet. */
    final int[][] choices;

    final int[] copyOf;

    private final List<Symbol> alphabet;
    private final IdentityHashMap<List<Symbol>, int[]> indexes = new IdentityHashMap<>();
    private final Budget budget;
    private final int largestNumber;
    private final List<Character> conditionNumbers;
    private boolean matching;

    Layouts(Description set, List<Symbol> alphabet, int length, Budget budget) {
        this.set = set;
        this.alphabet = alphabet;
        this.length = length;
        this.budget = budget;
        bindings = new Bindings(length);
        choices = new int[length][];
        copyOf = new int[length];
        largestNumber = 2 * length + set.slack();
        conditionNumbers = List.copyOf(set.condition().numbers());
    }

    /** Calls the visitor on each layout until it returns true, and says whether it did. */
    boolean any(BooleanSupplier visitor) {
        return lay(set.pattern(), 0, end -> end == length && visitor.getAsBoolean());
    }

    boolean matches(Word word) {
        matching = true;
        Arrays.setAll(bindings.letters, position -> alphabet.indexOf(word.at(position)));
        return any(this::holds);
    }

    /** Whether the condition holds, for some value of each number that the pattern left open. */
    boolean holds() {
        return bind(conditionNumbers, 0, () -> set.condition().in(bindings) != 0, () -> false);
    }

    private boolean lay(Item item, int at, IntPredicate then) {
        budget.spend(1);
        if (item instanceof Item.Letter letter) {
            return put(at, letter.choices(), NO_COPY) && then.test(at + 1);
        }
        if (item instanceof Item.Sequence sequence) {
            return sequence(sequence.items(), 0, at, then);
        }
        if (item instanceof Item.Choice choice) {
            return choice.items().stream().anyMatch(each -> lay(each, at, then));
        }
        if (item instanceof Item.Variable variable) {
            return variable(variable, at, then);
        }
        if (item instanceof Item.Star star) {
            long count =
                    star.counter().isPresent() ? bindings.numbers[star.counter().get()] : Bindings.UNBOUND;
            return count == Bindings.UNBOUND ? star(star, 0, at, then) : repeat(star.base(), count, at, then);
        }
        Item.Power power = (Item.Power) item;
        Term exponent = power.exponent();
        BooleanSupplier tooLarge =
                () -> exponent.grows() && power.base() instanceof Item.Letter && exponent.in(bindings) > length - at;
        return bind(
                List.copyOf(exponent.numbers()),
                0,
                () -> repeat(power.base(), exponent.in(bindings), at, then),
                tooLarge);
    }

    private boolean sequence(List<Item> items, int index, int at, IntPredicate then) {
        return index == items.size()
                ? then.test(at)
                : lay(items.get(index), at, next -> sequence(items, index + 1, next, then));
    }

    private boolean repeat(Item base, long times, int at, IntPredicate then) {
        if (times <= 0) {
            return times == 0 && then.test(at);
        }
        if (times > length - at && base instanceof Item.Letter) {
            return false;
        }
        return lay(base, at, next -> repeat(base, Math.min(times - 1, length + 1L), next, then));
    }

    private boolean star(Item.Star star, int count, int at, IntPredicate then) {
        star.counter().ifPresent(name -> bindings.numbers[name] = count);
        boolean found = then.test(at);
        star.counter().ifPresent(name -> bindings.numbers[name] = Bindings.UNBOUND);
        boolean countsEmptyRounds = star.counter().isPresent() && count < largestNumber;
        return found
                || lay(star.base(), at, next -> (next > at || countsEmptyRounds) && star(star, count + 1, next, then));
    }

    private boolean variable(Item.Variable variable, int at, IntPredicate then) {
        List<Symbol> domain = requireNonNull(set.domains().get(variable.name()));
        int[] first = bindings.positions.get(variable.name());
        if (first != null) {
            for (int i = 0; i < first.length; i++) {
                if (!put(at + i, domain, first[variable.reversed() ? first.length - 1 - i : i])) {
                    return false;
                }
            }
            return then.test(at + first.length);
        }
        boolean found = false;
        for (int end = at; !found && (end == at || put(end - 1, domain, NO_COPY)); end++) {
            int last = end - 1;
            int[] positions = new int[end - at];
            Arrays.setAll(positions, i -> variable.reversed() ? last - i : at + i);
            bindings.positions.put(variable.name(), positions);
            found = then.test(end);
        }
        bindings.positions.remove(variable.name());
        return found;
    }

    /** Tries each value for the unbound ones among these numbers, stopping short once they are too large. */
    private boolean bind(List<Character> names, int index, BooleanSupplier then, BooleanSupplier tooLarge) {
        if (index == names.size()) {
            budget.spend(1);
            return then.getAsBoolean();
        }
        char name = names.get(index);
        if (bindings.numbers[name] != Bindings.UNBOUND) {
            return bind(names, index + 1, then, tooLarge);
        }
        boolean found = false;
        for (bindings.numbers[name] = 0;
                !found && bindings.numbers[name] <= largestNumber && !tooLarge.getAsBoolean();
                bindings.numbers[name]++) {
            found = bind(names, index + 1, then, tooLarge);
        }
        bindings.numbers[name] = Bindings.UNBOUND;
        return found;
    }

    private boolean put(int at, List<Symbol> letters, int original) {
        if (at >= length) {
            return false;
        }
        choices[at] = indexes.computeIfAbsent(
                letters,
                unseen -> letters.stream().mapToInt(alphabet::indexOf).sorted().toArray());
        copyOf[at] = original;
        int letter = bindings.letters[at];
        return !matching
                || (original == NO_COPY
                        ? Arrays.binarySearch(choices[at], letter) >= 0
                        : bindings.letters[original] == letter);
    }
}
