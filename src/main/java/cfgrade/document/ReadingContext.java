package cfgrade.document;

import cfgrade.base.Budget;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a format's reader has beside the file.
 *
 * @param neighbours gives the text of another file of the same hand-in, by its path from this file's folder
 * @param steps the work that is left for the whole hand-in; a character, an element or a glyph costs from one step to
 *     a few hundred, by the work that it makes
 */
public record ReadingContext(Edition edition, Function<String, Optional<Neighbour>> neighbours, Budget steps) {
    public static final long STEPS_OF_A_HAND_IN = 200_000_000;

    /** Another file of the hand-in, under the name by which the feedback calls it. */
    public record Neighbour(String file, String text) {}

    /** For a file by itself. */
    public static ReadingContext alone(Edition edition) {
        return new ReadingContext(edition, path -> Optional.empty(), new Budget(STEPS_OF_A_HAND_IN));
    }

    public boolean isPrinted() {
        return edition == Edition.PRINTED;
    }
}
