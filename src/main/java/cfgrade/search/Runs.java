package cfgrade.search;

import cfgrade.locate.Island;
import cfgrade.locate.Island.Gap;
import cfgrade.locate.Island.Shape;
import cfgrade.locate.Range;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs of islands that may be one answer. Each way of cutting gives at most one an island, so they are few. */
final class Runs {
    private static final int MOST_LINES = 200;

    /** Whether an answer that begins with one island ends between two others. */
    private interface Cut {
        boolean isBetween(Island first, Island above, Island below);
    }

    private static final List<Cut> CUTS = List.of(
            (first, above, below) -> true,
            (first, above, below) ->
                    below.gap() != Gap.SPACE || changesShape(above, below) || startsAgain(first, above, below),
            (first, above, below) -> below.gap().isAtLeast(Gap.SENTENCE),
            (first, above, below) -> below.gap().hasALabel() || changesShape(above, below),
            (first, above, below) -> below.gap().hasALabel(),
            (first, above, below) -> below.gap().isAtLeast(Gap.LABEL),
            (first, above, below) -> below.gap() == Gap.HEADING);

    private Runs() {}

    /** Each begins and ends with an island that is wanted. */
    static Set<List<Island>> of(List<Island> islands, Predicate<Island> isWanted) {
        List<Boolean> wanted = islands.stream().map(isWanted::test).toList();
        Set<List<Island>> runs = new LinkedHashSet<>();
        for (Cut cut : CUTS) {
            int first = wanted.indexOf(true);
            int last = first;
            for (int i = first + 1; first >= 0 && i <= islands.size(); i++) {
                if (last >= 0
                        && (i == islands.size()
                                || cut.isBetween(islands.get(first), islands.get(i - 1), islands.get(i)))) {
                    runs.add(new ArrayList<>(islands.subList(first, last + 1)));
                    last = -1;
                }
                if (i < islands.size() && wanted.get(i)) {
                    first = last < 0 ? i : first;
                    last = i;
                }
            }
        }
        runs.removeIf(run -> rangeOf(run).size() > MOST_LINES);
        return runs;
    }

    /** Two derivations or two trees may be one answer, among others that look the same. */
    static Stream<List<Island>> pairs(List<Island> islands) {
        return IntStream.range(1, islands.size())
                .filter(i -> islands.get(i).gap() != Gap.HEADING
                        && islands.get(i).shape() == islands.get(i - 1).shape())
                .mapToObj(i -> islands.subList(i - 1, i + 1));
    }

    static Range rangeOf(List<Island> run) {
        return new Range(
                run.get(0).range().from(), run.get(run.size() - 1).range().to());
    }

    private static boolean changesShape(Island above, Island below) {
        return above.shape() != below.shape() && above.shape() != Shape.BARE && below.shape() != Shape.BARE;
    }

    /** As a second grammar does, with the start variable of the first. */
    private static boolean startsAgain(Island first, Island above, Island below) {
        return below.opening().equals(first.opening())
                && (!above.opening().equals(first.opening())
                        || above.text().contains("|")
                        || above.text().strip().contains("\n"));
    }
}
