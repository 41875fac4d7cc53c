package cfgrade.text;

/**
 * A stretch of one line of a user's file.
 *
 * @param source the whole line as written
 * @param from the index of the first character in it
 * @param to the index after the last
 */
public record Span(String file, int line, String source, int from, int to) {
    /** Counted in characters from 1. */
    public int column() {
        return source.codePointCount(0, from) + 1;
    }

    public String marked() {
        return source.substring(from, to);
    }
}
