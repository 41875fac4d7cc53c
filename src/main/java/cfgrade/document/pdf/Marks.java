package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * A page's shapes, sorted into straight lines and the strokes of drawings.
 *
 * @param bars horizontal lines
 * @param posts vertical lines
 * @param strokes what only a drawing has: slants, curves, turned text and what is written over the page
 */
record Marks(List<Box> bars, List<Box> posts, List<Box> strokes) {
    static Marks of(List<Shape> shapes) {
        Marks marks = new Marks(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Shape shape : shapes) {
            if (shape.isLine()) {
                marks.line(shape.box);
            } else if (shape.isStroke()) {
                marks.strokes.add(shape.box);
            } else if (shape.isSquare() && shape.isStroked) {
                shape.straight.forEach(marks::line);
            }
        }
        return marks;
    }

    private void line(Box box) {
        if (box.length() > 2) {
            (box.width() > box.height() ? bars : posts).add(box);
        }
    }
}
