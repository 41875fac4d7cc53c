package cfgrade.document.pdf;

/** A place on a page as it is read, in points from the top left. */
record Point(float x, float y) {
    float distanceTo(Point other) {
        return (float) Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The point this far along the line to the other. */
    Point towards(Point other, float distance) {
        float whole = distanceTo(other);
        return whole == 0 ? this : between(other, distance / whole);
    }

    Point between(Point other, float share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
}
