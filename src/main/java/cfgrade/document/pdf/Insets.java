package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes the ruled tables and the clear drawings off a page, and with them the shapes that only dress it. */
final class Insets {
    private Insets() {}

    /** A row for each. */
    static List<Row> takeFrom(Ink ink, Optional<Box> tableBefore, Budget steps) {
        if (ink.shapes().isEmpty()) {
            return List.of();
        }
        List<Inset> insets = new ArrayList<>(take(RuledTable.allIn(ink, tableBefore, steps), ink));
        insets.addAll(take(Drawings.in(ink, steps), ink));
        ink.shapes().removeIf(shape -> shape.isStroke() && Ornaments.isOne(shape));
        DrawnSigns.typeOn(ink, steps);
        steps.spend((long) insets.size() * insets.size());
        insets.sort(Comparator.comparingDouble(inset -> inset.box().left()));
        return insets.stream().map(inset -> Row.of(levelled(inset, insets))).toList();
    }

    private static List<Inset> take(List<Inset> insets, Ink ink) {
        if (!insets.isEmpty()) {
            Set<Integer> glyphs = new HashSet<>();
            Set<Shape> shapes = new HashSet<>();
            for (Inset inset : insets) {
                inset.glyphs().forEach(glyph -> glyphs.add(glyph.order()));
                shapes.addAll(inset.allShapes());
            }
            ink.glyphs().removeIf(glyph -> glyphs.contains(glyph.order()));
            ink.shapes().removeIf(shapes::contains);
        }
        return insets;
    }

    /** Those that stand side by side are read from the left, so they get the foot of the lowest. */
    private static Inset levelled(Inset inset, List<Inset> all) {
        Box box = inset.box();
        float foot = all.stream()
                .map(Inset::box)
                .filter(other -> other.cutTo(box).height() > Math.min(other.height(), box.height()) / 2)
                .map(Box::bottom)
                .reduce(box.bottom(), Math::max);
        return new Inset(
                inset.kind(),
                inset.lines(),
                new Box(box.left(), box.top(), box.right(), foot),
                inset.labels(),
                inset.shapes());
    }
}
