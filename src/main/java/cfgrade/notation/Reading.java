package cfgrade.notation;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * What a text was read as.
 *
 * @param notes a sentence for each choice that was made
 * @param rivals other ways in which the text could be meant
 */
public record Reading<T>(T value, List<String> notes, List<Rival<T>> rivals) {
    /** What it means for the mark if a rival reading is judged differently. */
    public enum Weight {
        /** The notation allows both, so the better one counts. */
        EQUAL,
        /** Unlikely, but a person should look if it would be right. */
        UNLIKELY,
        /** There is no telling, so a person should look if either is right and the other is not. */
        UNDECIDABLE
    }

    /** Another reading, and the question to which the text gives no sure answer. */
    public record Rival<T>(Reading<T> reading, Weight weight, String doubt) {}

    public Reading(T value, Collection<String> notes) {
        this(value, List.copyOf(notes), List.of());
    }

    public <U> Reading<U> map(Function<T, U> change) {
        List<Rival<U>> others = rivals.stream()
                .map(rival -> new Rival<>(rival.reading().map(change), rival.weight(), rival.doubt()))
                .toList();
        return new Reading<>(change.apply(value), notes, others);
    }
}
