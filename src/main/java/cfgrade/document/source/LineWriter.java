package cfgrade.document.source;

import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;

/** Makes a line from excerpts. Typed text keeps its place, and what a macro adds points at the rest of the call. */
final class LineWriter {
    private static final int MOST_JOINS = 12;
    private static final int WIDEST_GAP = 1_000;
    private static final Excerpt NOTHING = TexToken.END;

    private final List<Line> earlier = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder added = new StringBuilder();
    private Excerpt first = NOTHING;
    private Excerpt last = NOTHING;
    private boolean isEmpty = true;
    private int from;
    private int to;

    /** A stretch of the source that stays, and the text that is added before it. */
    private record Piece(String before, int from, int to) {}

    boolean isEmpty() {
        return isEmpty;
    }

    /** Whether this is typed on another line of the source than the typed text here, with no macro between. */
    boolean isLeftBy(Excerpt excerpt) {
        return !isEmpty() && excerpt.isTyped() && last.isTyped() && !excerpt.isBeside(last);
    }

    void add(Excerpt excerpt) {
        if (!isEmpty() && excerpt.isTyped() && !excerpt.isBeside(first) && earlier.size() < MOST_JOINS) {
            earlier.add(cut());
        }
        if (isEmpty()) {
            isEmpty = false;
            first = excerpt;
            from = excerpt.from();
            to = excerpt.to();
        }
        boolean isHere = excerpt.isBeside(first);
        int done = pieces.isEmpty() ? from : pieces.get(pieces.size() - 1).to();
        boolean followsDirectly = !pieces.isEmpty() && added.isEmpty() && excerpt.from() == done;
        if (!isHere || !excerpt.isTyped() || excerpt.from() < done || (excerpt.from() == from && !added.isEmpty())) {
            added.append(excerpt.text());
        } else if (followsDirectly) {
            Piece grown = pieces.remove(pieces.size() - 1);
            pieces.add(new Piece(grown.before(), grown.from(), excerpt.to()));
        } else {
            pieces.add(new Piece(added.toString(), excerpt.from(), excerpt.to()));
            added.setLength(0);
        }
        to = isHere ? Math.max(to, excerpt.to()) : to;
        last = excerpt;
    }

    /** The line so far. A new one begins. */
    Line take() {
        earlier.add(cut());
        List<Line> written = earlier.stream().filter(part -> !part.isBlank()).toList();
        Line line = written.isEmpty() ? earlier.get(0) : written.get(0);
        for (int i = 1; i < written.size(); i++) {
            line = line.joinedTo(written.get(i).strip());
        }
        earlier.clear();
        return line;
    }

    private Line cut() {
        Line source = first.line().part(from, to);
        boolean isAsTyped =
                added.isEmpty() && pieces.size() == 1 && pieces.get(0).equals(new Piece("", from, to));
        Line line = isAsTyped ? source : edited(source);
        pieces.clear();
        added.setLength(0);
        isEmpty = true;
        return line;
    }

    private Line edited(Line source) {
        if (pieces.isEmpty()) {
            // It is its own source, so that a part of it can be told from the rest.
            return new Line(source.span().file(), source.number(), added.toString());
        }
        Line.Editor editor = source.edit();
        int done = 0;
        for (Piece piece : pieces) {
            fill(editor, source, done, piece.from() - from, piece.before());
            done = piece.to() - from;
        }
        fill(editor, source, done, source.length(), added.toString());
        return editor.finish();
    }

    /** Text needs a character to point at, so where the gap has none it shares the one before. */
    private static void fill(Line.Editor editor, Line source, int start, int end, String text) {
        if (end - start > WIDEST_GAP) {
            editor.replace(start, end - 1, "");
            editor.replace(end - 1, end, text);
        } else if (start < end) {
            editor.replace(start, end, text);
        } else if (!text.isEmpty()) {
            editor.replace(start - 1, end, source.text().charAt(start - 1) + text);
        }
    }
}
