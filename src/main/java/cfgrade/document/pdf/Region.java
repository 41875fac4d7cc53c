package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.List;

/**
 * The inside of a path.
 *
 * @param outlines none if it is all of the box
 */
record Region(Box box, List<Shape> outlines, boolean isEvenOdd) {
    static Region of(Box box) {
        return new Region(box, List.of(), false);
    }

    /** There must be a part. */
    static Region inside(List<Shape> parts, boolean isEvenOdd) {
        if (parts.size() == 1 && parts.get(0).isRectangle()) {
            return of(parts.get(0).box);
        }
        Box box = parts.stream().map(Shape::extent).reduce(Box::with).orElseThrow();
        return new Region(box, parts, isEvenOdd);
    }

    boolean isBox() {
        return outlines.isEmpty();
    }

    /** By the winding number. */
    boolean contains(Point point, Budget steps) {
        if (isBox() || !box.contains(point)) {
            return box.contains(point);
        }
        int winding = 0;
        for (Shape outline : outlines) {
            List<Point> points = outline.points;
            steps.spend(1 + points.size());
            for (int i = 0; i < points.size(); i++) {
                Point from = points.get(i);
                Point to = points.get((i + 1) % points.size());
                if ((from.y() <= point.y()) != (to.y() <= point.y())
                        && from.between(to, (point.y() - from.y()) / (to.y() - from.y()))
                                        .x()
                                > point.x()) {
                    winding += to.y() > from.y() ? 1 : -1;
                }
            }
        }
        return isEvenOdd ? winding % 2 != 0 : winding != 0;
    }
}
