package cfgrade.notation.markup;

/** A place in LaTeX source, which moves over names, groups and options. Where one is not there, it stays. */
public final class TexCursor {
    /** An argument is sought no further, so that unclosed brackets cost no more than closed ones. */
    private static final int LONGEST_ARGUMENT = 2_000;

    private final String text;
    private int index;

    public TexCursor(String text, int index) {
        this.text = text;
        this.index = index;
    }

    public int index() {
        return index;
    }

    public void moveTo(int other) {
        index = other;
    }

    public boolean atEnd() {
        return index >= text.length();
    }

    /** The next character, or 0 at the end. */
    public char peek() {
        return atEnd() ? 0 : text.charAt(index);
    }

    public boolean take(String expected) {
        boolean isThere = text.startsWith(expected, index);
        index += isThere ? expected.length() : 0;
        return isThere;
    }

    public void skipSpaces() {
        while (Character.isWhitespace(peek())) {
            index++;
        }
    }

    /** The letters that begin here, of which there may be none. */
    public String letters() {
        int from = index;
        while (isLetter(peek())) {
            index++;
        }
        return text.substring(from, index);
    }

    /** From a backslash, the name of its command: letters, or else one sign. */
    public String command() {
        index++;
        String name = letters();
        return name.isEmpty() && !atEnd() ? String.valueOf(text.charAt(index++)) : name;
    }

    /** Moves over spaces and the group in braces that follows them. */
    public boolean group() {
        return enclosed('{', '}');
    }

    /** Moves over spaces and what stands between the two signs. Braces hide a sign. */
    public boolean enclosed(char opener, char closer) {
        int start = index;
        skipSpaces();
        int braces = 0;
        int depth = 0;
        for (int at = index; peek() == opener && at < Math.min(text.length(), index + LONGEST_ARGUMENT); at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == opener && braces == 0) {
                depth++;
            } else if (c == closer && braces == 0 && --depth == 0) {
                index = at + 1;
                return true;
            } else if (opener != '{' && (c == '{' || c == '}')) {
                braces += c == '{' ? 1 : -1;
            }
        }
        index = start;
        return false;
    }

    /** Moves over a group, and returns what is in it: nothing if there is none. */
    public String argument() {
        int from = index;
        return group() ? text.substring(text.indexOf('{', from) + 1, index - 1) : "";
    }

    /** Moves over so many arguments, and the options in front of each. A star or a command may be a whole argument. */
    public void skipSettings(int count) {
        for (int i = 0; i < count; i++) {
            skipOptions();
            if (!group() && !take("*") && peek() == '\\') {
                command();
            }
        }
    }

    /** Brackets are options only if an argument follows them. */
    public void skipOptions() {
        int start = index;
        while (peek() == '[' ? enclosed('[', ']') : peek() == '(' && enclosed('(', ')')) {
            skipSpaces();
        }
        index = peek() == '{' ? index : start;
    }

    /** From after {@code \begin}, moves over the environment's name and settings, and returns the name. */
    public String environment() {
        String name = argument();
        int start = index;
        // The brackets of a tree are no options.
        if (peek() == '['
                && enclosed('[', ']')
                && (name.equals("forest") || text.lastIndexOf('[', index - 1) > start)) {
            index = start;
        }
        skipSettings(Commands.settingsOf(name));
        return name;
    }

    /** Moves over a length such as {@code -1.5em}. */
    void skipLength() {
        skipSpaces();
        int start = index;
        while (Character.isDigit(peek()) || peek() == '.' || peek() == '-') {
            index++;
        }
        index = index > start && index + 2 <= text.length() && isLetter(peek()) ? index + 2 : start;
    }

    /** Whether the text before this index ends in a command's name, which a letter would run into. */
    static boolean endsInAName(String text, int index) {
        int at = index;
        while (at > 0 && isLetter(text.charAt(at - 1))) {
            at--;
        }
        return at > 0 && at < index && text.charAt(at - 1) == '\\';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
