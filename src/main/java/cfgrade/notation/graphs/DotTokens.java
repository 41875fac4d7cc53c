package cfgrade.notation.graphs;

import cfgrade.text.Line;
import java.util.Optional;

/** A place in DOT source. Spaces and comments may stand before anything that it takes. */
final class DotTokens {
    private static final int LONGEST_NAME = 2_000;

    private final Script script;
    private final String text;
    private int index;

    /** After the last thing taken. */
    private int taken;

    DotTokens(Script script) {
        this.script = script;
        text = script.text();
    }

    int linesRead() {
        return script.lineAt(taken) + 1;
    }

    /** No text, at this place. */
    Line here() {
        return script.piece(taken, taken);
    }

    boolean take(String sign) {
        skipGaps();
        return text.startsWith(sign, index) && moveTo(index + sign.length());
    }

    boolean takeWord(String word) {
        skipGaps();
        return text.startsWith(word, index) && endOfWord() == index + word.length() && take(word);
    }

    /** A word, a number, or what is in quotes or in angle brackets. */
    Optional<Line> name() {
        skipGaps();
        int from = index;
        boolean isEnclosed = text.startsWith("\"", from) || text.startsWith("<", from);
        int end = isEnclosed ? endOfEnclosed() : endOfWord();
        if (end == from) {
            return Optional.empty();
        }
        moveTo(end);
        return Optional.of(isEnclosed ? script.piece(from + 1, end - 1) : script.piece(from, end));
    }

    Line expectName() {
        return name().orElseThrow(() -> Graph.unclear(script.restOfLine(index)));
    }

    private boolean moveTo(int end) {
        index = end;
        taken = end;
        return true;
    }

    private int endOfWord() {
        int end = index;
        while (end < text.length() && isOfAWord(end)) {
            end++;
        }
        return end;
    }

    private boolean isOfAWord(int at) {
        char c = text.charAt(at);
        boolean isAMinus = c == '-' && at == index && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c > '~' || isAMinus;
    }

    /** Where it begins, if it is never closed. */
    private int endOfEnclosed() {
        boolean isQuoted = text.charAt(index) == '"';
        int depth = 1;
        for (int at = index + 1; at < Math.min(text.length(), index + LONGEST_NAME); at++) {
            char c = text.charAt(at);
            if (isQuoted && c == '\\') {
                at++;
            } else if (!isQuoted && c == '<') {
                depth++;
            } else if (c == (isQuoted ? '"' : '>') && --depth == 0) {
                return at + 1;
            }
        }
        return index;
    }

    private void skipGaps() {
        while (index < text.length()) {
            if (text.startsWith("//", index) || text.startsWith("#", index)) {
                skipPast("\n");
            } else if (text.startsWith("/*", index)) {
                skipPast("*/");
            } else if (Character.isWhitespace(text.charAt(index))) {
                index++;
            } else {
                return;
            }
        }
    }

    private void skipPast(String end) {
        int at = text.indexOf(end, index);
        index = at < 0 ? text.length() : at + end.length();
    }
}
