package cfgrade.document.pdf;

/** A rectangle on a page as it is read, in points from the top left. */
record Box(float left, float top, float right, float bottom) {
    static Box around(float x1, float y1, float x2, float y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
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

    boolean contains(float x, float y) {
        return left <= x && x <= right && top <= y && y <= bottom;
    }
}
