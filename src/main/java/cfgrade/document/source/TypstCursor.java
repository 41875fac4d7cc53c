package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** A place in one Typst file, which the parsers of its markup, maths and code share. */
final class TypstCursor {
    private static final int DEEPEST = 100;
    private static final int STEPS_OF_A_CHARACTER = 5;

    final String file;
    private final List<Line> lines;
    private final String source;
    private final int[] starts;
    private final Budget steps;
    private final BitSet failed = new BitSet();
    private int at;
    private int depth;

    /** Some source, which may span lines. The stretch is its part of the first. */
    record Site(String file, int start, int end, Line line, int from, int to) {
        boolean contains(Site other) {
            return start <= other.start && other.end <= end && file.equals(other.file);
        }
    }

    /** The source is not Typst here. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed() {
            super("not Typst", null, false, false);
        }
    }

    TypstCursor(String file, List<Line> lines, Budget steps) {
        this.file = file;
        this.lines = lines.isEmpty() ? List.of(new Line(file, 1, "")) : lines;
        this.source = new Passage(lines).text();
        this.steps = steps;
        starts = new int[this.lines.size()];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + lines.get(i - 1).length() + 1;
        }
    }

    int at() {
        return at;
    }

    void moveTo(int place) {
        steps.spend((long) STEPS_OF_A_CHARACTER * Math.abs(place - at));
        at = Math.min(place, source.length());
    }

    boolean atEnd() {
        return at >= source.length();
    }

    /** It is 0 outside the file. */
    char peek(int ahead) {
        return at + ahead >= 0 && at + ahead < source.length() ? source.charAt(at + ahead) : '\0';
    }

    char peek() {
        return peek(0);
    }

    void skip() {
        moveTo(at + 1);
    }

    boolean sees(String text) {
        return source.startsWith(text, at);
    }

    boolean accept(String text) {
        boolean isThere = sees(text);
        moveTo(isThere ? at + text.length() : at);
        return isThere;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw new Malformed();
        }
    }

    boolean acceptWord(String word) {
        return sees(word) && !isInAName(peek(word.length())) && accept(word);
    }

    String take(IntPredicate wanted) {
        int start = at;
        int end = at;
        while (end < source.length() && wanted.test(source.charAt(end))) {
            end++;
        }
        moveTo(end);
        return since(start);
    }

    String since(int start) {
        return source.substring(start, at);
    }

    /** The text from here up to the next place of this, if that is within so many characters. */
    Optional<String> ahead(String end, int most) {
        for (int i = at; i <= Math.min(source.length(), at + (long) most); i++) {
            steps.spend(1);
            if (source.startsWith(end, i)) {
                return Optional.of(source.substring(at, i));
            }
        }
        return Optional.empty();
    }

    /** A name of code, or the empty string. */
    String name() {
        return Character.isLetter(peek()) || peek() == '_' ? take(TypstCursor::isInAName) : "";
    }

    static boolean isInAName(int c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '-';
    }

    int column() {
        return at - starts[lineAt(at)];
    }

    /** Returns whether there was one. Block comments nest. */
    boolean skipComment() {
        if (sees("//")) {
            take(c -> c != '\n');
            return true;
        }
        if (!accept("/*")) {
            return false;
        }
        for (int open = 1; open > 0 && !atEnd(); ) {
            if (accept("/*")) {
                open++;
            } else if (accept("*/")) {
                open--;
            } else {
                skip();
            }
        }
        return true;
    }

    void skipSpace(boolean acrossLines) {
        do {
            take(c -> Character.isWhitespace(c) && (acrossLines || c != '\n'));
        } while (skipComment());
    }

    /** After the opening quote. */
    String string() {
        StringBuilder text = new StringBuilder();
        while (!accept("\"")) {
            if (atEnd()) {
                throw new Malformed();
            }
            if (accept("\\n")) {
                text.append('\n');
            } else {
                text.append(accept("\\") ? escaped() : String.valueOf(next()));
            }
        }
        return text.toString();
    }

    /** After the backslash. */
    String escaped() {
        if (!accept("u{")) {
            return String.valueOf(next());
        }
        String digits = take(c -> Character.digit(c, 16) >= 0);
        accept("}");
        return digits.isEmpty() || digits.length() > 5 ? "\uFFFD" : Character.toString(Integer.parseInt(digits, 16));
    }

    char next() {
        char c = peek();
        skip();
        return c;
    }

    /** What the parser finds here. If the source is malformed the cursor stays, and the place is not tried again. */
    <T> Optional<T> attempt(Supplier<T> parser) {
        int start = at;
        if (failed.get(start)) {
            return Optional.empty();
        }
        try {
            return Optional.of(nested(parser));
        } catch (Malformed e) {
            failed.set(start);
            moveTo(start);
            return Optional.empty();
        }
    }

    <T> T nested(Supplier<T> parser) {
        if (depth >= DEEPEST) {
            throw Refused.unchecked("is past the limit of 100 brackets or lists inside each other");
        }
        depth++;
        try {
            return parser.get();
        } finally {
            depth--;
        }
    }

    Site siteSince(int start) {
        int index = lineAt(start);
        Line line = lines.get(index);
        int from = start - starts[index];
        return new Site(file, start, at, line, from, Math.min(line.length(), at - starts[index]));
    }

    /** Prints this text for the source from there to here. */
    Expression text(String text, int start) {
        Site site = siteSince(start);
        boolean isTyped = text.length() == at - start && source.startsWith(text, start) && text.indexOf('\n') < 0;
        Content content = new Content(page -> page.write(text, site, isTyped));
        return scope -> content;
    }

    Expression typedSince(int start) {
        return text(since(start), start);
    }

    /** Whatever the expression prints from elsewhere points at the source from there to here. */
    Expression placed(Expression expression, int start) {
        Site site = siteSince(start);
        return scope -> {
            TypstValue value = scope.valueOf(expression);
            return value.isNone() ? value : new Content(page -> page.printAt(site, value));
        };
    }

    private int lineAt(int place) {
        int found = Arrays.binarySearch(starts, place);
        return found >= 0 ? found : -found - 2;
    }
}
