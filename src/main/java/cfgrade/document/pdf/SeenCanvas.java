package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.List;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.jspecify.annotations.Nullable;

/** Keeps only what a viewer shows: nothing that is clipped away, transparent, painted over or the colour of its ground. */
final class SeenCanvas extends Canvas {
    /** A line or a fill must be this thick to hide a glyph. */
    private static final float THICK = 4;

    private final Budget steps;
    private final Coats coats;

    /** The glyph before, if it was seen. */
    private @Nullable Glyph last;

    /** The glyph before, if it was clipped away. */
    private @Nullable Glyph lastCut;

    SeenCanvas(Box page, Budget steps) {
        super(page);
        this.steps = steps;
        coats = new Coats(steps);
    }

    @Override
    void write(Glyph glyph, Brush brush, RenderingMode mode) {
        if (!brush.shows(mode) || brush.clip.box().thickness() < 0) {
            return;
        }
        boolean isCut = !brush.clip.contains(glyph.centre(), steps);
        // The student may not know that a line is cut off, so its rest is neither read nor forgotten.
        if (continues(isCut ? last : lastCut, glyph)) {
            keep(glyph.withText(Glyph.UNKNOWN), brush, mode);
        } else if (!isCut && (glyph.left() < ink.page().right() || continues(last, glyph))) {
            keep(glyph, brush, mode);
        } else if (!isCut) {
            return;
        }
        last = isCut ? null : glyph;
        lastCut = isCut ? glyph : null;
    }

    @Override
    void writeTurned(Shape lettering, Brush brush, RenderingMode mode) {
        if (brush.shows(mode) && isInView(lettering.box, brush)) {
            add(lettering);
        }
    }

    @Override
    void paint(List<Shape> parts, Painting painting, float pen, Brush brush) {
        boolean fills = painting.fills() && brush.shows(brush.fill);
        boolean strokes = painting.strokes() && brush.shows(brush.stroke);
        if (parts.isEmpty() || !(fills || strokes)) {
            return;
        }
        int order = next();
        if (fills) {
            coat(Region.inside(parts, painting.isEvenOdd()), brush.colourOf(brush.fill), order, brush);
        }
        boolean isWhite = (!fills || isWhite(brush.fill)) && (!strokes || isWhite(brush.stroke));
        for (Shape part : parts) {
            part.box = part.extent();
            part.isFilled = fills;
            part.isStroked = strokes;
            part.isWhite = isWhite;
            part.order = order;
            if (strokes && pen > THICK && part.isLine()) {
                coat(Region.of(widened(part.box, pen / 2)), brush.colourOf(brush.stroke), order, brush);
            }
            if (isInView(part.box, brush)) {
                add(part);
            }
        }
    }

    @Override
    void image(Box box, Brush brush) {
        if (brush.shows(brush.fill) && isInView(box, brush)) {
            ink.images().add(box.cutTo(brush.clip.box()));
            coat(Region.of(box), Paint.UNKNOWN, next(), brush);
        }
    }

    @Override
    void shade(Brush brush) {
        coat(Region.of(ink.page()), Paint.UNKNOWN, next(), brush);
    }

    @Override
    Ink finish() {
        coats.removeHiddenFrom(ink);
        Overprints.removeFrom(ink, steps);
        return ink;
    }

    private void keep(Glyph glyph, Brush brush, RenderingMode mode) {
        coats.noteColour(glyph, brush.colourOf(mode));
        super.write(glyph, brush, mode);
    }

    private void coat(Region region, int colour, int order, Brush brush) {
        if (region.box().cutTo(brush.clip.box()).thickness() > THICK) {
            coats.add(brush.clip.cutTo(region), colour, order);
        }
    }

    private boolean isInView(Box box, Brush brush) {
        return brush.clip.box().thickness() >= 0 && box.isWithin(1, brush.clip.box()) && box.isWithin(1, ink.page());
    }

    private static boolean isWhite(Paint paint) {
        return Paint.lookAlike(paint.colour(), Paint.WHITE);
    }

    private static boolean continues(@Nullable Glyph before, Glyph glyph) {
        return before != null
                && Math.abs(glyph.y() - before.y()) < glyph.size() / 2
                && Math.abs(glyph.left() - before.right()) < 1.5 * glyph.size();
    }

    private static Box widened(Box line, float by) {
        return line.width() > line.height()
                ? new Box(line.left(), line.top() - by, line.right(), line.bottom() + by)
                : new Box(line.left() - by, line.top(), line.right() + by, line.bottom());
    }
}
