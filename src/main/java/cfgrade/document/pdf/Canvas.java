package cfgrade.document.pdf;

import java.util.List;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** A page as it is being drawn on. This one keeps whatever is drawn, as format version 2 did; see {@link SeenCanvas}. */
class Canvas {
    /** Further shapes on a page are one blot. */
    private static final int MOST_SHAPES = 100_000;

    final Ink ink;
    private int drawn;

    Canvas(Box page) {
        ink = new Ink(page);
    }

    /** The place in the order of drawing for the next thing. */
    final int next() {
        return drawn++;
    }

    void write(Glyph glyph, Brush brush, RenderingMode mode) {
        // A line that runs off the right of the page is still the student's.
        if (glyph.left() >= 0 && ink.page().contains(0, glyph.y()) && glyph.size() > 1) {
            ink.glyphs().add(glyph);
        }
    }

    void writeTurned(Shape lettering, Brush brush, RenderingMode mode) {
        add(lettering);
    }

    /** @param pen the width of the stroke on the page */
    void paint(List<Shape> parts, Painting painting, float pen, Brush brush) {
        for (Shape part : parts) {
            part.isStroked = painting.strokes();
            add(part);
        }
    }

    void image(Box box, Brush brush) {
        ink.images().add(box);
    }

    /** Fills the clip with a gradient. */
    void shade(Brush brush) {}

    Ink finish() {
        return ink;
    }

    final void add(Shape shape) {
        List<Shape> shapes = ink.shapes();
        if (shapes.size() < MOST_SHAPES) {
            shapes.add(shape);
        } else {
            shapes.set(MOST_SHAPES - 1, Shape.blot(shape.box.with(shapes.get(MOST_SHAPES - 1).box)));
        }
    }

    /** What a command does with the path. */
    record Painting(boolean strokes, boolean fills, boolean isEvenOdd) {
        static Painting of(String command) {
            char letter = Character.toLowerCase(command.charAt(0));
            return new Painting(letter != 'f', letter != 's', command.endsWith("*"));
        }
    }
}
