package cfgrade.notation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a text was read as.
 *
 * @param notes a sentence for each choice that was made
 * @param rivals other ways in which the text could be meant
 * @param footprint the text that it rests on
 */
public record Reading<T>(T value, List<String> notes, List<Rival<T>> rivals, Footprint footprint) {
    /** What it means for the mark if the text was meant in another way. */
    public enum Weight {
        /** The notation allows both, so the better one counts. Never for two answers that a student offers. */
        EQUAL,
        /** The notation allows it, but it counts only if it is right. */
        IF_RIGHT,
        /** A person should look if it could make a wrong answer right. */
        UNLIKELY,
        /** A person should look if it could make a wrong answer right, or a right one wrong. */
        UNDECIDABLE
    }

    /** Another reading, and the question to which the text gives no sure answer. */
    public record Rival<T>(Reading<T> reading, Weight weight, String doubt) {
        public static <T> Rival<T> of(T value, Weight weight, String doubt) {
            return new Rival<>(new Reading<>(value, List.of()), weight, doubt);
        }
    }

    public Reading(T value, Collection<String> notes) {
        this(value, List.copyOf(notes), List.of());
    }

    public Reading(T value, List<String> notes, List<Rival<T>> rivals) {
        this(value, notes, rivals, new Footprint());
    }

    public Reading<T> withRivals(List<Rival<T>> more) {
        return new Reading<>(
                value, notes, Stream.concat(rivals.stream(), more.stream()).toList(), footprint);
    }

    public Reading<T> withNote(String note) {
        return new Reading<>(
                value, Stream.concat(Stream.of(note), notes.stream()).toList(), rivals, footprint);
    }

    public <U> Reading<U> map(Function<T, U> change) {
        List<Rival<U>> others = new ArrayList<>();
        rivals.forEach(rival -> others.add(new Rival<>(rival.reading().map(change), rival.weight(), rival.doubt())));
        return new Reading<>(change.apply(value), notes, others, footprint);
    }
}
