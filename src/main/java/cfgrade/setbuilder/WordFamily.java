package cfgrade.setbuilder;

import static java.util.stream.Collectors.joining;

import cfgrade.base.BadInput;
import cfgrade.base.Budget;
import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A word in terms of the pumping length, such as {@code a^p b^(p+1)}. */
public final class WordFamily {
    private final Item pattern;
    private final Set<Character> numbers;

    /** Throws {@link BadInput} unless the text gives one word for each value of at most one variable. */
    public WordFamily(String text, Set<Symbol> alphabet) {
        PatternParser parser = new PatternParser(alphabet, Set.of(), new TermParser(Set.of(), List.of()));
        pattern = parser.whole(new Cursor(text));
        numbers = parser.numbers;
        if (numbers.size() > 1) {
            throw new BadInput("The word may depend on p alone, but it has " + Prose.list(numbers, "and") + ".");
        }
        at(1, 1_000);
    }

    /** The letter that the word is written in terms of; empty if there is none. */
    public String variable() {
        return numbers.stream().map(String::valueOf).collect(joining());
    }

    public boolean sharesItsVariable(WordFamily other) {
        return numbers.equals(other.numbers);
    }

    public boolean dependsOnP() {
        return !numbers.isEmpty();
    }

    /** The word for this p, or nothing if it is longer than that or an exponent is negative. */
    public Optional<Word> at(int p, int longest) {
        Bindings bindings = new Bindings(0);
        numbers.forEach(name -> bindings.numbers[name] = p);
        List<Symbol> letters = new ArrayList<>();
        return Budget.attempt(() -> {
            write(pattern, bindings, letters, new Budget(20L * longest));
            return letters.size() <= longest ? Optional.of(new Word(letters)) : Optional.empty();
        });
    }

    private static void write(Item item, Bindings bindings, List<Symbol> letters, Budget budget) {
        budget.spend(1);
        if (item instanceof Item.Letter letter && letter.choices().size() == 1) {
            letters.add(letter.choices().get(0));
        } else if (item instanceof Item.Sequence sequence) {
            sequence.items().forEach(each -> write(each, bindings, letters, budget));
        } else if (item instanceof Item.Star star && star.counter().isPresent()) {
            write(new Item.Power(star.base(), Term.number(star.counter().get())), bindings, letters, budget);
        } else if (item instanceof Item.Power power) {
            for (long left = power.exponent().in(bindings); left != 0; left--) {
                write(power.base(), bindings, letters, budget);
            }
        } else {
            throw new BadInput("This stands for many words. Choose one word for each p.");
        }
    }
}
