package cfgrade.locate;

/** The lines of a {@link Layout} from one index up to another, which is left out. */
public record Range(int from, int to) {
    public boolean contains(Range other) {
        return from <= other.from && other.to <= to;
    }

    public boolean overlaps(Range other) {
        return from < other.to && other.from < to;
    }

    public int size() {
        return to - from;
    }
}
