package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * All that is on a page, in the order in which it is drawn.
 *
 * @param notes where something is attached that a reader would open, or that may change the text under it
 */
record Ink(Box page, List<Glyph> glyphs, List<Box> images, List<Shape> shapes, List<Box> notes) {
    Ink(Box page) {
        this(page, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
