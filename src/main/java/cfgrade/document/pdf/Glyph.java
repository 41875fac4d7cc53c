package cfgrade.document.pdf;

/**
 * One sign on a page.
 *
 * @param y its baseline
 * @param size its font's, in points
 */
record Glyph(String text, float left, float right, float y, float size, Style style) {
    /** A glyph whose meaning the file does not give. */
    static final String UNKNOWN = "\uFFFD";

    enum Style {
        PLAIN,
        BOLD,
        MATH_ITALIC,
        STRUCK
    }

    float middle() {
        return (left + right) / 2;
    }

    Glyph withText(String other) {
        return new Glyph(other, left, right, y, size, style);
    }

    Glyph struck() {
        return new Glyph(text, left, right, y, size, Style.STRUCK);
    }
}
