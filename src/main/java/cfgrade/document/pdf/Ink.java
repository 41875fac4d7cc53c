package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * All that is on a page, in the order in which it is drawn.
 *
 * @param bars horizontal lines
 * @param posts vertical lines
 * @param strokes what only a drawing has: slants, curves, turned text and what is written over the page
 */
record Ink(Box page, List<Glyph> glyphs, List<Box> images, List<Box> bars, List<Box> posts, List<Box> strokes) {
    Ink(Box page) {
        this(page, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
