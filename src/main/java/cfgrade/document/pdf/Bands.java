package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Things on a page, filed by height so that those at one place are found without a look at all the others. */
final class Bands<T> {
    private static final int COUNT = 64;

    private record Filed<T>(T thing, Box box, int firstBand) {}

    private final List<List<Filed<T>>> bands = new ArrayList<>();
    private final float height;
    private final Budget steps;

    Bands(Box page, Collection<T> things, Function<T, Box> place, Budget steps) {
        this.height = Math.max(1, page.height()) / COUNT;
        this.steps = steps;
        for (int i = 0; i < COUNT; i++) {
            bands.add(new ArrayList<>());
        }
        for (T thing : things) {
            Box box = place.apply(thing);
            Filed<T> filed = new Filed<>(thing, box, band(box.top()));
            for (int i = filed.firstBand(); i <= band(box.bottom()); i++) {
                steps.spend(1);
                bands.get(i).add(filed);
            }
        }
    }

    /** Those whose boxes touch this one. If it has no height, they are in the order in which they were given. */
    List<T> at(Box box) {
        List<T> found = new ArrayList<>();
        int first = band(box.top());
        for (int i = first; i <= band(box.bottom()); i++) {
            steps.spend(1 + bands.get(i).size() / 4);
            for (Filed<T> filed : bands.get(i)) {
                if (i == Math.max(first, filed.firstBand()) && filed.box().isWithin(0, box)) {
                    found.add(filed.thing());
                }
            }
        }
        steps.spend(found.size());
        return found;
    }

    private int band(float y) {
        return Math.max(0, Math.min(COUNT - 1, (int) (y / height)));
    }
}
