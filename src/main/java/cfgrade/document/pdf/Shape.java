package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** What is drawn without lifting the pen. */
final class Shape {
    static final float THIN = 1.6f;

    private static final float LEAST_STROKE = 7;
    private static final float LEAST_SIDE = 20;

    /** Along it, with each curve cut into short lines. None if it is a blot, of which only the place is known. */
    final List<Point> points = new ArrayList<>();

    /** Its horizontal and vertical lines. */
    final List<Box> straight = new ArrayList<>();

    Box box;
    boolean slants;
    int curves;
    boolean isStroked;
    boolean isFilled;

    /** Whether it has the colour of paper. */
    boolean isWhite;

    /** How many things were drawn on the page before it. */
    int order;

    /** The glyph that it is, if it is turned text. That has the place that it would have if the page were turned with it. */
    @Nullable
    Glyph lettering;

    private boolean isBlot;

    Shape(Point start) {
        box = Box.at(start);
        points.add(start);
    }

    /** Something that only a drawing has, whatever its size. */
    static Shape blot(Box box) {
        Shape blot = new Shape(box.centre());
        blot.points.clear();
        blot.box = box;
        blot.isBlot = true;
        return blot;
    }

    /**
     * A glyph that does not stand upright.
     *
     * @param size its font's, before the matrix scales it
     */
    static Shape turned(Glyph glyph, Point from, Point to, Matrix toPage, float size) {
        Shape turned = blot(Box.around(from.x(), from.y(), to.x(), to.y()));
        float scale = new Point(0, 0).distanceTo(new Point(toPage.getScaleX(), toPage.getShearY()));
        float cos = toPage.getScaleX() / scale;
        float sin = toPage.getShearY() / scale;
        float left = from.x() * cos + from.y() * sin;
        float baseline = from.y() * cos - from.x() * sin;
        turned.order = glyph.order();
        turned.lettering = new Glyph(
                glyph.text(),
                left,
                left + from.distanceTo(to),
                baseline,
                Math.abs(size * scale),
                glyph.style(),
                glyph.order());
        return turned;
    }

    boolean isLine() {
        return !isBlot && box.thickness() < THIN;
    }

    /** Whether it has only horizontal and vertical sides, with corners that may be round. */
    boolean isSquare() {
        return !isBlot && !slants && (curves == 0 || isFrame());
    }

    /** Whether it is enough to make a picture. */
    boolean isStroke() {
        return isBlot || (!isLine() && !isSquare() && box.length() > LEAST_STROKE);
    }

    boolean isClosed() {
        return points.size() > 3 && (isFilled || first().distanceTo(last()) < 0.5);
    }

    boolean isRectangle() {
        return curves == 0
                && (points.size() == 4 || points.size() == 5)
                && !slants
                && points.stream().allMatch(this::isACorner)
                && points.get(0).distanceTo(points.get(2)) > box.length();
    }

    /** A circle or an upright ellipse. */
    boolean isRound() {
        return isClosed()
                && points.size() > 12
                && points.stream().allMatch(point -> Math.abs(radiusAt(point, box) - 1) < 0.06);
    }

    /** Unlike the box, this holds the bulges of its curves. */
    Box extent() {
        Box extent = box;
        for (int i = 0; curves > 0 && i < points.size(); i++) {
            extent = extent.contains(points.get(i)) ? extent : extent.with(Box.at(points.get(i)));
        }
        return extent;
    }

    /** Under 1 inside the ellipse that fills the box, and over 1 outside it. */
    static double radiusAt(Point point, Box box) {
        Point centre = box.centre();
        return 2
                * new Point(0, 0)
                        .distanceTo(new Point(
                                (point.x() - centre.x()) / box.width(), (point.y() - centre.y()) / box.height()));
    }

    Point first() {
        return points.get(0);
    }

    Point last() {
        return points.get(points.size() - 1);
    }

    /** Such as a box around an answer. */
    private boolean isFrame() {
        return curves <= 8
                && straight.stream()
                        .anyMatch(side -> side.width() > LEAST_SIDE || (curves == 4 && straight.size() > 1));
    }

    private boolean isACorner(Point point) {
        return Math.min(point.x() - box.left(), box.right() - point.x()) < 0.1
                && Math.min(point.y() - box.top(), box.bottom() - point.y()) < 0.1;
    }
}
