package cfgrade.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** The characters of a file that some pieces of text came from. */
public final class Coverage {
    private final IdentityHashMap<Object, BitSet> marks = new IdentityHashMap<>();

    public static Coverage of(Collection<Line> pieces) {
        return new Coverage().plus(pieces);
    }

    public Coverage plus(Collection<Line> pieces) {
        pieces.forEach(this::add);
        return this;
    }

    /** A space may stand for a remark that was cut out, so it covers nothing. */
    private void add(Line piece) {
        BitSet own = marks.computeIfAbsent(piece.origin(), unseen -> new BitSet());
        if (piece.isVerbatim() && !piece.isBlank()) {
            own.set(piece.start(0), piece.end(piece.length() - 1));
        }
        for (int i = 0; i < piece.length() && !piece.isVerbatim(); i++) {
            if (piece.text().charAt(i) != ' ' && piece.start(i) < piece.end(i)) {
                own.set(piece.start(i), piece.end(i));
            }
        }
        plus(piece.joined());
    }

    /** The indexes in the source of this line that are covered. */
    public BitSet in(Line line) {
        BitSet copy = new BitSet();
        copy.or(marks.getOrDefault(line.origin(), copy));
        return copy;
    }

    /** How many characters are covered. */
    public int size() {
        return marks.values().stream().mapToInt(BitSet::cardinality).sum();
    }

    /** Whether anything on this piece's line is covered, in the piece or beside it. */
    public boolean sharesALineWith(Line piece) {
        return marks.containsKey(piece.origin());
    }

    public boolean touches(Line piece) {
        BitSet own = marks.get(piece.origin());
        return own != null && IntStream.range(0, piece.length()).anyMatch(i -> covers(own, piece, i));
    }

    public boolean touchesAny(Collection<Line> pieces) {
        return pieces.stream().anyMatch(this::touches);
    }

    /** The stretches of a piece that are not covered. */
    public List<Line> outside(Line piece) {
        BitSet own = marks.get(piece.origin());
        if (own != null && piece.isVerbatim() && own.nextClearBit(piece.start(0)) >= piece.start(piece.length())) {
            return List.of();
        }
        List<Line> rest = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= piece.length(); i++) {
            if (i == piece.length() || (own != null && covers(own, piece, i))) {
                if (i > from && !piece.text().substring(from, i).isBlank()) {
                    rest.add(piece.part(from, i).strip());
                }
                from = i + 1;
            }
        }
        return rest;
    }

    private static boolean covers(BitSet own, Line piece, int index) {
        int next = own.nextSetBit(piece.start(index));
        return next >= 0 && next < piece.end(index) && piece.text().charAt(index) != ' ';
    }
}
