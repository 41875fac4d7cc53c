package cfgrade.document.pdf;

/**
 * One sign on a page.
 *
 * @param y its baseline
 * @param size its font's, in points
 * @param order how many things were drawn on the page before it
 */
record Glyph(String text, float left, float right, float y, float size, Style style, int order) {
    /** A glyph whose meaning the file does not give. */
    static final String UNKNOWN = "\uFFFD";

    enum Style {
        PLAIN,
        BOLD,
        MATH_ITALIC,
        STRUCK
    }

    /** A sign that an image or an outline draws. */
    static Glyph unknownIn(Box box) {
        return new Glyph(UNKNOWN, box.left(), box.right(), box.bottom() - 1, 10, Style.PLAIN, 0);
    }

    float middle() {
        return (left + right) / 2;
    }

    /** The middle of a small letter. */
    Point centre() {
        return new Point(middle(), y - 0.3f * size);
    }

    Glyph withText(String other) {
        return new Glyph(other, left, right, y, size, style, order);
    }

    Glyph withStyle(Style other) {
        return new Glyph(text, left, right, y, size, other, order);
    }
}
