package cfgrade.document.pdf;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** The path that is being drawn on a page. */
final class PenPath {
    private static final int LINES_IN_A_CURVE = 6;

    /** Past this many on a page, only the places of shapes are kept. */
    private static final int MOST_POINTS = 200_000;

    private List<Shape> parts = new ArrayList<>();
    private Point pen = new Point(0, 0);
    private int points;

    /** Follows one of the commands m, l, c, v, y, re and h. One that lacks its numbers does nothing, as in a viewer. */
    void follow(String command, float[] numbers, Matrix toPage) {
        List<Point> given = new ArrayList<>(3);
        for (int i = numbers.length % 2; i < numbers.length; i += 2) {
            given.add(place(numbers[i], numbers[i + 1], toPage));
        }
        if (command.equals("h")) {
            close();
        } else if (command.equals("re") && numbers.length >= 4) {
            rectangle(numbers[0], numbers[1], numbers[0] + numbers[2], numbers[1] + numbers[3], toPage);
        } else if (!given.isEmpty()) {
            Point end = given.get(given.size() - 1);
            switch (command) {
                case "m" -> moveTo(end);
                case "l" -> lineTo(end);
                case "v" -> curveTo(pen, given.get(0), end);
                case "y" -> curveTo(given.get(0), end, end);
                case "c" -> curveTo(given.get(0), given.get(given.size() / 2), end);
                default -> {}
            }
        }
    }

    void close() {
        Shape part = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (part != null && part.points.size() > 2 && !part.first().equals(part.last())) {
            pass(part, part.first());
        }
    }

    /** Ends the path, and gives its parts. */
    List<Shape> lift() {
        List<Shape> drawn = parts;
        parts = new ArrayList<>();
        return drawn;
    }

    /** Its sides are taken to be upright. Its points are the true corners, whose order says whether it is a hole. */
    private void rectangle(float x, float y, float toX, float toY, Matrix toPage) {
        Point one = place(x, y, toPage);
        Point other = place(toX, toY, toPage);
        Box box = Box.around(one.x(), one.y(), other.x(), other.y());
        moveTo(new Point(box.left(), box.top()));
        lineTo(new Point(box.right(), box.top()));
        lineTo(new Point(box.right(), box.bottom()));
        lineTo(new Point(box.left(), box.bottom()));
        lineTo(new Point(box.left(), box.top()));
        List<Point> corners = part(pen).points;
        if (!corners.isEmpty()) {
            corners.clear();
            Collections.addAll(corners, one, place(toX, y, toPage), other, place(x, toY, toPage), one);
        }
    }

    private void moveTo(Point start) {
        pen = start;
        parts.add(new Shape(start));
    }

    private void lineTo(Point end) {
        Shape part = part(end);
        Box step = Box.around(pen.x(), pen.y(), end.x(), end.y());
        if (step.thickness() < Shape.THIN) {
            part.straight.add(step);
        } else {
            // The edges of a border are mitred.
            part.slants |= step.length() > 4;
        }
        arrive(part, end);
    }

    private void curveTo(Point pull, Point otherPull, Point end) {
        Shape part = part(end);
        part.curves++;
        for (int i = 1; i < LINES_IN_A_CURVE; i++) {
            float share = (float) i / LINES_IN_A_CURVE;
            Point middle = pull.between(otherPull, share);
            pass(
                    part,
                    pen.between(pull, share)
                            .between(middle, share)
                            .between(middle.between(otherPull.between(end, share), share), share));
        }
        arrive(part, end);
    }

    private Shape part(Point start) {
        if (parts.isEmpty()) {
            moveTo(start);
        }
        return parts.get(parts.size() - 1);
    }

    private void arrive(Shape part, Point end) {
        pass(part, end);
        part.box = part.box.with(Box.at(end));
        pen = end;
    }

    private void pass(Shape part, Point point) {
        if (++points > MOST_POINTS) {
            part.points.clear();
        } else {
            part.points.add(point);
        }
    }

    static Point place(float x, float y, Matrix toPage) {
        Point2D.Float point = toPage.transformPoint(x, y);
        return new Point(point.x, point.y);
    }

    static Box place(PDRectangle rectangle, Matrix toPage) {
        Point one = place(rectangle.getLowerLeftX(), rectangle.getLowerLeftY(), toPage);
        Point other = place(rectangle.getUpperRightX(), rectangle.getUpperRightY(), toPage);
        return Box.around(one.x(), one.y(), other.x(), other.y());
    }

    /** All four corners, so that it may be turned. */
    static Box around(PDRectangle rectangle, Matrix toPage) {
        return place(rectangle, toPage)
                .with(Box.at(place(rectangle.getLowerLeftX(), rectangle.getUpperRightY(), toPage)))
                .with(Box.at(place(rectangle.getUpperRightX(), rectangle.getLowerLeftY(), toPage)));
    }
}
