package cfgrade.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text from one line of a file. However it is cut and rewritten, each character remembers where it came from. */
public final class Line {
    private final Origin origin;
    private final String text;

    /** For each character, where its source begins and ends; null while the text is a plain piece of the source. */
    private final int @Nullable [] sources;

    private final int offset;

    /** The later lines whose text has been joined to this one's. */
    private final List<Line> joined;

    private record Origin(String file, int number, String source) {}

    public Line(String file, int number, String source) {
        this(new Origin(file, number, source), source, null, 0, List.of());
    }

    private Line(Origin origin, String text, int @Nullable [] sources, int offset, List<Line> joined) {
        this.origin = origin;
        this.text = text;
        this.sources = sources;
        this.offset = offset;
        this.joined = joined;
    }

    /** The lines of a text with any line ending. */
    public static List<Line> split(String file, String text) {
        List<Line> lines = new ArrayList<>();
        String plain = text.replace('\u2028', '\n')
                .replace('\u2029', '\n')
                .replace('\u000B', '\n')
                .replace('\u0085', '\n');
        plain.lines().forEach(source -> lines.add(new Line(file, lines.size() + 1, source)));
        return lines;
    }

    public String text() {
        return text;
    }

    public int number() {
        return origin.number();
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public int length() {
        return text.length();
    }

    public Line part(int from, int to) {
        return from == 0 && to == length()
                ? this
                : new Line(origin, text.substring(from, to), sources, offset + from, joined);
    }

    public Line from(int index) {
        return part(index, length());
    }

    public Line strip() {
        int to = length();
        while (to > 0 && Character.isWhitespace(text.charAt(to - 1))) {
            to--;
        }
        int from = 0;
        while (from < to && Character.isWhitespace(text.charAt(from))) {
            from++;
        }
        return part(from, to);
    }

    /** The index at which a piece that was cut or rewritten from this line begins. */
    public int indexOf(Line piece) {
        int index = 0;
        while (index < length() && (start(index) < piece.start(0) || end(index) == start(index))) {
            index++;
        }
        return index;
    }

    /** The index after the place where such a piece ends. */
    public int indexOfEnd(Line piece) {
        int index = length();
        while (index > 0 && end(index - 1) > piece.end(piece.length() - 1)) {
            index--;
        }
        return index;
    }

    /** Other text that stands for all of this. */
    public Line withText(String other) {
        return part(length(), length()).inserted(other, span());
    }

    /** This with some text in front that is not in the file, such as the number of a list's item. */
    public Line after(String front) {
        Span own = span();
        return inserted(front, new Span(own.file(), own.line(), own.source(), own.from(), own.from()));
    }

    /** This with the text of a later line at its end, as if the line had not been broken. */
    public Line joinedTo(Line next) {
        Editor editor = new Editor();
        editor.copy(0, length());

        Span own = span();
        (" " + next.text).chars().forEach(c -> editor.add((char) c, Math.max(0, own.to() - 1), own.to()));
        List<Line> all = new ArrayList<>(joined);
        all.add(next);
        return new Line(origin, editor.result.toString(), editor.mapped, 0, all);
    }

    private Line inserted(String front, Span place) {
        Editor editor = new Editor();
        front.chars().forEach(c -> editor.add((char) c, place.from(), place.to()));
        return editor.finish();
    }

    /** The pieces between the matches. */
    public List<Line> split(Pattern separator) {
        List<Line> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher match = separator.matcher(text); match.find(); from = match.end()) {
            pieces.add(part(from, match.start()));
        }
        pieces.add(from(from));
        return pieces;
    }

    public Line remove(Pattern pattern) {
        return replace(pattern, match -> "");
    }

    public Line replace(Pattern pattern, Function<MatchResult, String> replacement) {
        Matcher match = pattern.matcher(text);
        if (!match.find()) {
            return this;
        }
        Editor editor = new Editor();
        do {
            editor.replace(match.start(), match.end(), replacement.apply(match));
        } while (match.find());
        return editor.finish();
    }

    /** Where this text stands in the file. An empty piece points at the character before it. */
    public Span span() {
        int length = origin.source().length();
        if (text.isEmpty()) {
            int to = Math.min(length, sources == null ? offset : offset == 0 ? 0 : sources[2 * offset - 1]);
            return new Span(origin.file(), number(), origin.source(), Math.max(0, to - 1), to);
        }
        return new Span(origin.file(), number(), origin.source(), start(0), end(length() - 1));
    }

    /** The same for all pieces of one line of a file, and for no others. */
    Object origin() {
        return origin;
    }

    /** Whether this is a plain piece of its source. */
    boolean isVerbatim() {
        return sources == null;
    }

    List<Line> joined() {
        return joined;
    }

    int start(int index) {
        return sources == null ? offset + index : sources[2 * (offset + index)];
    }

    int end(int index) {
        return sources == null ? offset + index + 1 : sources[2 * (offset + index) + 1];
    }

    public Editor edit() {
        return new Editor();
    }

    /** Rewrites a line from left to right. */
    public final class Editor {
        private final StringBuilder result = new StringBuilder();
        private int[] mapped = new int[2 * text.length() + 2];
        private int done;

        /** A replacement that is part of what it replaces keeps its own positions. */
        public void replace(int from, int to, String replacement) {
            copy(done, from);
            int inside = text.substring(from, to).lastIndexOf(replacement);
            if (inside >= 0) {
                copy(from + inside, from + inside + replacement.length());
            } else {
                replacement.chars().forEach(c -> add((char) c, start(from), end(to - 1)));
            }
            done = to;
        }

        public Line finish() {
            copy(done, text.length());
            return new Line(origin, result.toString(), mapped, 0, joined);
        }

        private void copy(int from, int to) {
            for (int i = from; i < to; i++) {
                add(text.charAt(i), start(i), end(i));
            }
        }

        private void add(char c, int start, int end) {
            if (2 * result.length() == mapped.length) {
                mapped = Arrays.copyOf(mapped, 2 * mapped.length);
            }
            mapped[2 * result.length()] = start;
            mapped[2 * result.length() + 1] = end;
            result.append(c);
        }
    }
}
