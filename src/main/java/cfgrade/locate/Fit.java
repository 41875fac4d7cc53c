package cfgrade.locate;

import cfgrade.grammar.Canonical;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a document's labels, up to some point.
 *
 * @param open the innermost part at that point
 * @param last the latest stretch, which links to those before
 */
record Fit(int score, @Nullable Place open, Stretch last) {
    static final Fit EMPTY = new Fit(0, null, new Stretch(null, null, false, null, 0));

    /**
     * The lines from a mark up to the next stretch.
     *
     * @param mark none for the beginning of the document
     * @param owner the part whose answer they are; none if they are left over
     * @param opensAnswers whether the mark heads exercises, as "Problem 2" does 2a and 2b
     * @param digest tells apart fits that cut the document differently
     */
    record Stretch(
            @Nullable Mark mark,
            @Nullable Place owner,
            boolean opensAnswers,
            @Nullable Stretch before,
            long digest) {
        int from() {
            return mark == null ? 0 : mark.index();
        }

        @Nullable
        String id() {
            return owner == null ? null : owner.id();
        }
    }

    Fit plus(int points) {
        return new Fit(score + points, open, last);
    }

    /** The fit in which this part is open from the mark on. */
    @SuppressWarnings("ReferenceEquality") // Two parts may look alike, and comparing them would walk their parents.
    Fit opening(@Nullable Place place, Mark mark, int points, boolean opensAnswers) {
        Place owner = place == null ? null : place.owner();
        if (owner == last.owner()) {
            return new Fit(score + points, place, last);
        }
        long digest = Canonical.mix(
                Canonical.mix(last.digest(), mark.index()), owner == null ? 0 : Objects.hashCode(owner.id()));
        return new Fit(score + points, place, new Stretch(mark, owner, opensAnswers, last, digest));
    }

    /** Fits with the same key have the same future, so only the better is kept. */
    long key() {
        long key = last.digest();
        for (Place place = open; place != null; place = place.parent()) {
            key = Canonical.mix(
                    key,
                    31L * (31 * place.mark().index() + place.label().count())
                            + place.path().size());
        }
        return key;
    }

    List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        for (Stretch stretch = last; stretch != null; stretch = stretch.before()) {
            stretches.add(stretch);
        }
        Collections.reverse(stretches);
        return stretches;
    }
}
