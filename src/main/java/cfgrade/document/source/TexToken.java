package cfgrade.document.source;

import cfgrade.text.Line;
import java.util.List;

/**
 * A command or a character of TeX, and the stretch of a line that it comes from.
 *
 * @param depth how many macros it has come out of; from 1 on, the stretch is the macro's call
 */
record TexToken(Kind kind, String text, Line line, int from, int to, int depth) implements Excerpt {
    static final TexToken END = new TexToken(Kind.END, "", new Line("", 0, ""), 0, 0, 0);

    enum Kind {
        COMMAND,
        /** A command with the meaning that LaTeX gives it, whatever the file has defined since. */
        BUILT_IN,
        TEXT,
        /** Up to the line's end, which follows as a token. */
        COMMENT,
        NEWLINE,
        END
    }

    boolean is(String wanted) {
        return text.equals(wanted);
    }

    boolean isEnd() {
        return kind == Kind.END;
    }

    boolean isCommand() {
        return kind == Kind.COMMAND || kind == Kind.BUILT_IN;
    }

    /** Whether it prints nothing but space. */
    boolean isBlank() {
        return kind == Kind.COMMENT || (kind != Kind.END && text.isBlank());
    }

    @Override
    public boolean isTyped() {
        return depth == 0 && to - from == text.length();
    }

    /** Whether the next token, put right after it, would change its name. */
    boolean runsInto(TexToken next) {
        return isCommand()
                && Character.isLetter(text.charAt(text.length() - 1))
                && !next.text.isEmpty()
                && Character.isLetter(next.text.charAt(0));
    }

    /** This as something that the call has produced. */
    TexToken from(TexToken call) {
        return new TexToken(kind, text, call.line, call.from, call.to, call.depth + 1);
    }

    /** Another token that stands for this one. */
    TexToken as(Kind other, String otherText) {
        return new TexToken(other, otherText, line, from, to, depth + 1);
    }

    TexToken asBuiltIn() {
        return kind == Kind.COMMAND ? new TexToken(Kind.BUILT_IN, text, line, from, to, depth) : this;
    }

    /** With a stretch that reaches to the end of a later token, if that is on the same line. */
    TexToken through(TexToken last) {
        return isBeside(last) && last.to > to ? new TexToken(kind, text, line, from, last.to, depth) : this;
    }

    /** The tokens as source on one line, without comments. */
    static String source(List<TexToken> tokens) {
        StringBuilder source = new StringBuilder();
        TexToken last = END;
        for (TexToken token : tokens) {
            if (token.kind == Kind.NEWLINE) {
                source.append(last.kind == Kind.COMMENT ? "" : " ");
            } else if (token.kind != Kind.COMMENT) {
                source.append(last.runsInto(token) ? " " : "").append(token.text);
            }
            last = token;
        }
        return source.toString();
    }
}
