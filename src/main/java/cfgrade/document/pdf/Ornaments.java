package cfgrade.document.pdf;

/** Tells the shapes that only dress the text from those of a drawing. */
final class Ornaments {
    private static final float WIDEST_CORNER = 16;
    private static final float WIDEST_BORDER = 5;

    private Ornaments() {}

    static boolean isOne(Shape shape) {
        return !shape.points.isEmpty() && (shape.isWhite || isAFrame(shape) || isAWave(shape));
    }

    /** A box or a part of one, whose corners may be round or cut off: it keeps to the sides, and runs along one. */
    private static boolean isAFrame(Shape shape) {
        Box box = shape.box;
        float corner = Math.min(WIDEST_CORNER, box.thickness() / 2 + 0.5f);
        return shape.straight.stream()
                        .anyMatch(side ->
                                side.length() > box.length() - 2 * WIDEST_CORNER && side.length() > box.length() / 3)
                && (!shape.slants || box.thickness() < WIDEST_BORDER || shape.straight.size() > 3)
                && shape.points.stream().allMatch(point -> isAtTheSide(point, box, corner));
    }

    private static boolean isAtTheSide(Point point, Box box, float corner) {
        float across = Math.min(point.x() - box.left(), box.right() - point.x());
        float down = Math.min(point.y() - box.top(), box.bottom() - point.y());
        return Math.min(across, down) < Shape.THIN || Math.max(across, down) < corner;
    }

    /** A wavy underline. */
    private static boolean isAWave(Shape shape) {
        return shape.box.height() < 3.5 && shape.box.width() > 4 * shape.box.height() && shape.points.size() > 12;
    }
}
