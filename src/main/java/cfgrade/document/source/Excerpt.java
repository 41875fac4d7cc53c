package cfgrade.document.source;

import cfgrade.text.Line;

/** Some text that a source file prints, and the stretch of a line that it is typed in or produced by. */
interface Excerpt {
    String text();

    Line line();

    int from();

    int to();

    /** Whether its text is what the line has there. */
    boolean isTyped();

    @SuppressWarnings("ReferenceEquality") // Excerpts of one line share the object.
    default boolean isBeside(Excerpt other) {
        return line() == other.line();
    }
}
