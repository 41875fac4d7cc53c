package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The areas of paint on a page, which hide what is under them and what has their colour. */
final class Coats {
    private static final int MOST = 50_000;

    /** One whose colour is unknown may let what is under it show through. */
    private record Coat(Clip area, int colour, int order) {}

    private final Budget steps;
    private final List<Coat> coats = new ArrayList<>();

    /** Of the glyphs that are not black, by their order. */
    private final Map<Integer, Integer> colours = new HashMap<>();

    Coats(Budget steps) {
        this.steps = steps;
    }

    void add(Clip area, int colour, int order) {
        if (coats.size() < MOST) {
            coats.add(new Coat(area, area.isExact() ? colour : Paint.UNKNOWN, order));
        }
    }

    void noteColour(Glyph glyph, int colour) {
        if (colour != 0) {
            colours.put(glyph.order(), colour);
        }
    }

    void removeHiddenFrom(Ink ink) {
        if (coats.isEmpty() && colours.isEmpty()) {
            return;
        }
        Bands<Coat> filed = new Bands<>(ink.page(), coats, coat -> coat.area().box(), steps);
        ink.glyphs().removeIf(glyph -> isHidden(glyph, filed.at(Box.at(glyph.centre()))));
        ink.shapes()
                .removeIf(shape -> filed.at(Box.at(shape.box.centre())).stream().anyMatch(coat -> hides(coat, shape)));
    }

    private boolean isHidden(Glyph glyph, List<Coat> there) {
        int ground = Paint.WHITE;
        for (Coat coat : there) {
            if (coat.order() > glyph.order()) {
                if (coat.colour() != Paint.UNKNOWN && covers(coat, glyph)) {
                    return true;
                }
            } else if (coat.area().contains(glyph.centre(), steps)) {
                ground = covers(coat, glyph) ? coat.colour() : Paint.UNKNOWN;
            }
        }
        return Paint.lookAlike(colours.getOrDefault(glyph.order(), 0), ground);
    }

    private boolean covers(Coat coat, Glyph glyph) {
        return coat.area().contains(new Point(glyph.middle(), glyph.y() - 0.1f * glyph.size()), steps)
                && coat.area().contains(new Point(glyph.middle(), glyph.y() - 0.5f * glyph.size()), steps);
    }

    private static boolean hides(Coat coat, Shape shape) {
        return coat.order() > shape.order
                && coat.colour() != Paint.UNKNOWN
                && coat.area().regions().isEmpty()
                && coat.area().box().contains(shape.extent().grown(0.5f));
    }
}
