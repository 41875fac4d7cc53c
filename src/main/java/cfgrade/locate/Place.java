package cfgrade.locate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A labelled part of the document, as one way of reading the labels has it.
 *
 * @param path its label after those of the parts that it is in, as far as they count towards an id
 * @param id the exercise that it is the answer to
 */
record Place(
        Mark mark,
        Label label,
        List<String> path,
        @Nullable String id,
        @Nullable Place parent) {
    /** This or the nearest part around it that is an exercise's. */
    @Nullable
    Place owner() {
        return id != null ? this : parent == null ? null : parent.owner();
    }

    /** Itself and the parts around it, from the inside out. */
    static List<Place> chain(@Nullable Place innermost) {
        List<Place> chain = new ArrayList<>();
        for (Place place = innermost; place != null; place = place.parent()) {
            chain.add(place);
        }
        return chain;
    }
}
