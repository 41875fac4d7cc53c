package cfgrade.document.source;

import cfgrade.document.source.TexToken.Kind;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;

/** Cuts the lines of one file into tokens. An {@code @} is a letter throughout. */
final class TexLexer {
    private final List<Line> lines;
    private int index;
    private int at;
    private int last = Integer.MAX_VALUE;

    /** How much of the plain text that follows one token may hold. */
    enum Grain {
        /** One character, even a backslash or a {@code %}. */
        VERBATIM,
        /** One character or command, as a macro's argument needs. */
        TOKEN,
        /** All up to the next sign that TeX acts on. */
        RUN
    }

    TexLexer(List<Line> lines) {
        this.lines = lines;
    }

    static List<TexToken> tokens(String source) {
        TexLexer lexer = new TexLexer(List.of(new Line("", 0, source)));
        List<TexToken> tokens = new ArrayList<>();
        while (lexer.at < source.length()) {
            tokens.add(lexer.next(Grain.TOKEN));
        }
        return tokens;
    }

    /** Leaves out the lines after this one. */
    void endAfterThisLine() {
        last = index;
    }

    TexToken next(Grain grain) {
        if (index >= lines.size() || index > last) {
            return TexToken.END;
        }
        Line line = lines.get(index);
        String text = line.text();
        if (at >= text.length()) {
            index++;
            at = 0;
            return new TexToken(Kind.NEWLINE, "\n", line, text.length(), text.length(), 0);
        }
        char first = text.charAt(at);
        int end = at + Character.charCount(text.codePointAt(at));
        if (grain == Grain.VERBATIM) {
            return take(Kind.TEXT, end);
        }
        if (first == '%') {
            return take(Kind.COMMENT, text.length());
        }
        if (first == '\\') {
            return take(Kind.COMMAND, endOfCommand(text, end));
        }
        while (grain == Grain.RUN && isPlain(first) && end < text.length() && isPlain(text.charAt(end))) {
            end++;
        }
        return take(Kind.TEXT, end);
    }

    private TexToken take(Kind kind, int end) {
        Line line = lines.get(index);
        TexToken token = new TexToken(kind, line.text().substring(at, end), line, at, end, 0);
        at = end;
        return token;
    }

    private static int endOfCommand(String text, int name) {
        int end = name;
        while (end < text.length() && isLetter(text.charAt(end))) {
            end++;
        }
        return end > name ? end : Math.min(text.length(), name + 1);
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '@' && c <= 'Z');
    }

    private static boolean isPlain(char c) {
        return c != '\\' && c != '%' && c != '{' && c != '}';
    }
}
