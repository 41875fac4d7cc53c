package cfgrade.text;

/**
 * A stretch of one line of a user's file.
 *
 * @param line as {@link LineNumbers} has it
 * @param source the whole line as written
 * @param from the index of the first character in it
 * @param to the index after the last
 */
public record Span(String file, int line, String source, int from, int to) {
    /** Counted in characters from 1. */
    public int column() {
        return source.codePointCount(0, from) + 1;
    }

    /** To begin a sentence: "Line 7", or "Page 2, line 7". */
    public String name() {
        String name = LineNumbers.name(line);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    public String marked() {
        return source.substring(from, to);
    }
}
