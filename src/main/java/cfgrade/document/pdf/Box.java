package cfgrade.document.pdf;

/** A rectangle on a page as it is read, in points from the top left. */
record Box(float left, float top, float right, float bottom) {
    static Box around(float x1, float y1, float x2, float y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    static Box at(Point point) {
        return new Box(point.x(), point.y(), point.x(), point.y());
    }

    float width() {
        return right - left;
    }

    float height() {
        return bottom - top;
    }

    float middle() {
        return (left + right) / 2;
    }

    Point centre() {
        return new Point(middle(), (top + bottom) / 2);
    }

    float length() {
        return Math.max(width(), height());
    }

    float thickness() {
        return Math.min(width(), height());
    }

    Box grown(float margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** What the two have in common. Its thickness is negative if that is nothing. */
    Box cutTo(Box other) {
        return new Box(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    boolean isWithin(float distance, Box other) {
        return left <= other.right + distance
                && other.left <= right + distance
                && top <= other.bottom + distance
                && other.top <= bottom + distance;
    }

    float distanceTo(Point point) {
        return point.distanceTo(
                new Point(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y()))));
    }

    boolean contains(Box other) {
        return contains(other.left, other.top) && contains(other.right, other.bottom);
    }

    boolean contains(Point point) {
        return contains(point.x(), point.y());
    }

    boolean contains(float x, float y) {
        return left <= x && x <= right && top <= y && y <= bottom;
    }
}
