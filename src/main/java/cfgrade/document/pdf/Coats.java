package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The areas of paint on a page, which hide what is under them and what has their colour. */
final class Coats {
    private static final int MOST = 50_000;

    /** One whose colour is unknown may let what is under it show through. */
    private record Coat(Clip area, int colour, int order) {
        boolean isOpaqueOver(int drawn) {
            return order > drawn && colour != Paint.UNKNOWN;
        }
    }

    private final Budget steps;
    private final List<Coat> coats = new ArrayList<>();

    /** Of the glyphs, by their order. */
    private int[] colours = new int[1_024];

    private boolean hasWhiteText;

    Coats(Budget steps) {
        this.steps = steps;
    }

    void add(Clip area, int colour, int order) {
        if (coats.size() < MOST) {
            coats.add(new Coat(area, area.isExact() ? colour : Paint.UNKNOWN, order));
        }
    }

    void noteColour(Glyph glyph, int colour) {
        if (glyph.order() >= colours.length) {
            colours = Arrays.copyOf(colours, 2 * glyph.order());
        }
        colours[glyph.order()] = colour;
        hasWhiteText |= colour != 0 && Paint.lookAlike(colour, Paint.WHITE);
    }

    void removeHiddenFrom(Ink ink) {
        if (coats.isEmpty() && !hasWhiteText) {
            return;
        }
        Bands<Coat> filed = new Bands<>(ink.page(), coats, coat -> coat.area().box(), steps);
        List<Glyph> glyphs = ink.glyphs();
        BitSet hidden = new BitSet();
        for (int first = 0, end; first < glyphs.size(); first = end) {
            end = endOfRun(glyphs, first);
            if (mayBeHidden(glyphs.get(first), glyphs.get(end - 1), filed)) {
                glyphs.subList(first, end).stream()
                        .filter(glyph -> isHidden(glyph, filed.at(Box.at(glyph.centre()))))
                        .forEach(glyph -> hidden.set(glyph.order()));
            }
        }
        if (!hidden.isEmpty()) {
            glyphs.removeIf(glyph -> hidden.get(glyph.order()));
        }
        ink.shapes().removeIf(shape -> isHidden(shape, filed.at(Box.at(shape.box.centre()))));
    }

    /** Glyphs of one colour and size that go along a line. Most such runs are cleared at one look. */
    private int endOfRun(List<Glyph> glyphs, int first) {
        Glyph start = glyphs.get(first);
        int end = first + 1;
        while (end < glyphs.size()
                && glyphs.get(end).y() == start.y()
                && glyphs.get(end).size() == start.size()
                && glyphs.get(end).middle() >= glyphs.get(end - 1).middle()
                && colours[glyphs.get(end).order()] == colours[start.order()]) {
            end++;
        }
        return end;
    }

    private boolean mayBeHidden(Glyph first, Glyph last, Bands<Coat> filed) {
        int colour = colours[first.order()];
        for (Coat coat : filed.at(Box.at(first.centre()).with(Box.at(last.centre())))) {
            if (coat.isOpaqueOver(first.order()) || Paint.lookAlike(colour, coat.colour())) {
                return true;
            }
        }
        return Paint.lookAlike(colour, Paint.WHITE);
    }

    private boolean isHidden(Glyph glyph, List<Coat> there) {
        int ground = Paint.WHITE;
        for (Coat coat : there) {
            if (coat.isOpaqueOver(glyph.order()) && covers(coat, glyph)) {
                return true;
            }
            if (coat.order() < glyph.order() && coat.area().contains(glyph.centre(), steps)) {
                ground = covers(coat, glyph) ? coat.colour() : Paint.UNKNOWN;
            }
        }
        return Paint.lookAlike(colours[glyph.order()], ground);
    }

    private boolean covers(Coat coat, Glyph glyph) {
        return coat.area().contains(new Point(glyph.middle(), glyph.y() - 0.1f * glyph.size()), steps)
                && coat.area().contains(new Point(glyph.middle(), glyph.y() - 0.5f * glyph.size()), steps);
    }

    private static boolean isHidden(Shape shape, List<Coat> there) {
        for (Coat coat : there) {
            if (coat.isOpaqueOver(shape.order)
                    && coat.area().regions().isEmpty()
                    && coat.area().box().contains(shape.box.grown(0.5f))) {
                return true;
            }
        }
        return false;
    }
}
