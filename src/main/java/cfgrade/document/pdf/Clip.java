package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where paint can land.
 *
 * @param regions those that cut more away than their boxes do
 * @param isExact false if some were too intricate, and cut by their boxes alone
 */
record Clip(Box box, List<Region> regions, boolean isExact) {
    static final Clip NONE = new Clip(new Box(0, 0, 0, 0).grown(1e9f), List.of(), true);
    static final Clip ALL = new Clip(new Box(0, 0, 0, 0).grown(-1e9f), List.of(), true);

    private static final int MOST_REGIONS = 8;

    Clip cutTo(Region region) {
        boolean isKept = !region.isBox()
                && regions.size() < MOST_REGIONS
                && region.outlines().stream().noneMatch(outline -> outline.points.isEmpty());
        return new Clip(
                box.cutTo(region.box()),
                isKept ? Stream.concat(regions.stream(), Stream.of(region)).toList() : regions,
                isExact && (isKept || region.isBox()));
    }

    boolean contains(Point point, Budget steps) {
        return box.contains(point)
                && (regions.isEmpty() || regions.stream().allMatch(region -> region.contains(point, steps)));
    }
}
