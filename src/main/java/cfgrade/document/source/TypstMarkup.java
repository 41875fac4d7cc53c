package cfgrade.document.source;

import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.document.source.TypstCursor.Malformed;
import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.document.source.TypstValue.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Parses one stretch of Typst's markup: a file, the content in brackets, a heading or an item. */
final class TypstMarkup {
    private static final String SIGNS = "\n\\#$`[]*_<@~/";
    private static final int LONGEST_EMPHASIS = 2_000;
    private static final int LONGEST_LABEL = 100;
    private static final int ONE_LINE = Integer.MAX_VALUE;

    private final TypstCursor cursor;
    private final List<Expression> parts = new ArrayList<>();

    /** A line that is indented less ends it. */
    private final int indent;

    private final boolean isInBrackets;
    private int openBrackets;
    private boolean isAtLineStart = true;

    /** What the open {@code *} prints when it closes, and whether a {@code _} is open. */
    private Optional<String> strong = Optional.empty();

    private boolean isEmphasised;
    private boolean hasAVariable;

    private TypstMarkup(TypstCursor cursor, int indent, boolean isInBrackets) {
        this.cursor = cursor;
        this.indent = indent;
        this.isInBrackets = isInBrackets;
    }

    /** Its definitions go into the scope that it is evaluated in. */
    static Expression file(TypstCursor cursor) {
        List<Expression> parts = new TypstMarkup(cursor, 0, false).parse();
        return scope -> TypstBlocks.asContent(parts, scope);
    }

    /** After the opening bracket. */
    static Expression inBrackets(TypstCursor cursor) {
        Expression content = part(cursor, 0, true);
        cursor.expect("]");
        return content;
    }

    private static Expression part(TypstCursor cursor, int indent, boolean isInBrackets) {
        List<Expression> parts = cursor.nested(new TypstMarkup(cursor, indent, isInBrackets)::parse);
        return scope -> TypstBlocks.asContent(parts, scope.inner());
    }

    private List<Expression> parse() {
        while (!cursor.atEnd() && !(cursor.peek() == ']' && isInBrackets && openBrackets == 0)) {
            if (cursor.peek() == '\n') {
                if (!newline()) {
                    break;
                }
            } else if (!(isAtLineStart && lineStart())) {
                inline();
                isAtLineStart = false;
            }
        }
        return parts;
    }

    /** Returns whether this stretch goes on in the next line that has text. */
    private boolean newline() {
        int start = cursor.at();
        boolean hasABlankLine = false;
        do {
            cursor.skip();
            cursor.take(c -> c == ' ' || c == '\t');
            hasABlankLine |= cursor.peek() == '\n';
        } while (cursor.peek() == '\n' || (cursor.sees("//") && cursor.skipComment() && !cursor.atEnd()));
        if (cursor.column() < indent) {
            cursor.moveTo(start);
            return false;
        }
        Content end = new Content(hasABlankLine ? TypstPage::endParagraph : TypstPage::breakLine);
        parts.add(scope -> end);
        isAtLineStart = true;
        hasAVariable = false;
        return true;
    }

    /** Returns whether a heading or an item was there. */
    private boolean lineStart() {
        if (indent == ONE_LINE) {
            return false;
        }
        int before = cursor.at();
        cursor.take(c -> c == ' ' || c == '\t');
        int start = cursor.at();
        int column = cursor.column();
        String marker = marker();
        if (marker.isEmpty() || !(Character.isWhitespace(cursor.peek()) || cursor.atEnd())) {
            cursor.moveTo(before);
            return false;
        }
        Expression body = part(cursor, marker.startsWith("=") ? ONE_LINE : column + 1, isInBrackets);
        parts.add(cursor.placed(scope -> structure(marker, scope.valueOf(body)), start));
        return true;
    }

    private String marker() {
        int start = cursor.at();
        if (cursor.take(c -> c == '=').isEmpty() && !cursor.accept("+") && !cursor.accept("-")) {
            boolean isANumber = !cursor.take(c -> c >= '0' && c <= '9').isEmpty() && cursor.accept(".");
            return isANumber ? cursor.since(start) : "";
        }
        return cursor.since(start);
    }

    private static TypstValue structure(String marker, TypstValue body) {
        return new Content(page -> {
            switch (marker.charAt(0)) {
                case '=' -> page.outline.heading(marker.length(), body);
                case '-' -> page.outline.bullet(body);
                case '+' -> page.outline.item(OptionalInt.empty(), body);
                default -> page.outline.item(OptionalInt.of(Numerals.parse(marker.replace(".", ""), 1)), body);
            }
        });
    }

    private void inline() {
        int start = cursor.at();
        if (isALink() || cursor.peek() != '/' || !cursor.skipComment()) {
            parts.add(cursor.attempt(() -> construct(start)).orElseGet(() -> plain(start)));
        }
    }

    private boolean isALink() {
        return cursor.peek(-1) == ':' && (cursor.peek(-2) == 'p' || cursor.peek(-2) == 's') && cursor.sees("//");
    }

    private Expression construct(int start) {
        if (SIGNS.indexOf(cursor.peek()) < 0 || cursor.peek() == '/') {
            return plain(start);
        }
        return switch (cursor.next()) {
            case '\\' -> escape(cursor, start);
            case '#' -> TypstCode.embedded(cursor, start);
            case '$' -> TypstMath.equation(cursor, start);
            case '`' -> raw(cursor);
            case '~' -> cursor.text(" ", start);
            case '*', '_' -> emphasis(start);
            case '<' -> label(start);
            case '@' -> reference(start);
            default -> {
                openBrackets = Math.max(0, openBrackets + (cursor.peek(-1) == '[' ? 1 : -1));
                yield cursor.typedSince(start);
            }
        };
    }

    private Expression plain(int start) {
        if (isALink()) {
            cursor.take(c -> !Character.isWhitespace(c) && c != ']');
        } else {
            cursor.skip();
            cursor.take(c -> SIGNS.indexOf(c) < 0);
        }
        return cursor.typedSince(start);
    }

    /** After a backslash, in markup or in maths. */
    static Expression escape(TypstCursor cursor, int start) {
        if (cursor.atEnd() || Character.isWhitespace(cursor.peek())) {
            return scope -> new Content(TypstPage::breakLine);
        }
        return cursor.text(cursor.escaped(), start);
    }

    /** After the first backtick. */
    static Expression raw(TypstCursor cursor) {
        String fence = "`" + cursor.take(c -> c == '`');
        if (fence.length() == 2) {
            return scope -> Name.NONE;
        }
        if (fence.length() > 2) {
            cursor.name();
        }
        String text = cursor.ahead(fence, Integer.MAX_VALUE).orElseThrow(Malformed::new);
        List<Expression> lines = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            int start = cursor.at();
            cursor.moveTo(start + line.length());
            lines.add(cursor.typedSince(start));
            cursor.accept("\n");
        }
        cursor.expect(fence);
        if (lines.size() == 1) {
            return lines.get(0);
        }
        return scope -> {
            List<TypstValue> values = lines.stream().map(scope::valueOf).toList();
            return new Content(page -> page.verbatim(values));
        };
    }

    /** Bold words at a line's start keep Markdown's marks, since they may be a label. */
    private Expression emphasis(int start) {
        char sign = cursor.peek(-1);
        if (Character.isLetterOrDigit(cursor.peek(-2)) && Character.isLetterOrDigit(cursor.peek())) {
            return cursor.typedSince(start);
        }
        boolean closes = sign == '*' ? strong.isPresent() : isEmphasised;
        String inside = closes
                ? ""
                : cursor.ahead(String.valueOf(sign), LONGEST_EMPHASIS)
                        .filter(text -> !text.contains("\n\n"))
                        .orElseThrow(Malformed::new);
        if (sign == '_') {
            isEmphasised = !closes;
            return cursor.text("", start);
        }
        boolean mayBeALabel = isAtLineStart && inside.matches("[^$#\\n]{1,60}") && !DocumentBuilder.hasArrow(inside);
        String marks = strong.orElse(mayBeALabel ? "**" : "");
        strong = closes ? Optional.empty() : Optional.of(marks);
        return cursor.text(marks, start);
    }

    /** A label prints nothing. In the middle of a rule it is a variable, typed by someone who did not look at the result. */
    private Expression label(int start) {
        if (cursor.take(c -> TypstCursor.isInAName(c) || c == ':' || c == '.').isEmpty()) {
            throw new Malformed();
        }
        cursor.expect(">");
        String rest = cursor.ahead("\n", LONGEST_LABEL).orElse("").strip();
        hasAVariable |= rest.startsWith("->") || rest.startsWith("::=") || rest.startsWith("→");
        return hasAVariable ? cursor.typedSince(start) : scope -> Name.NONE;
    }

    private Expression reference(int start) {
        String target = cursor.take(c -> TypstCursor.isInAName(c) || c == ':');
        if (target.isEmpty()) {
            throw new Malformed();
        }
        return cursor.placed(scope -> new Content(page -> page.aside(new TypstValue.Str(target))), start);
    }
}
