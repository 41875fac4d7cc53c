package cfgrade.language;

/**
 * How far a comparison goes and what it may spend.
 *
 * @param bound the length to aim for
 * @param required the length short of which agreement decides nothing
 * @param steps the work for each stage of a comparison
 * @param nodes the size of a stage's table, a power of two
 */
public record Limits(int bound, int required, long steps, int nodes) {
    /** Lengths up to this are always compared exactly, and partial credit comes from them alone. */
    public static final int SHORT = 12;

    public static final Limits DEFAULT = new Limits(40, SHORT, 3_000_000, 1 << 20);

    private static final int LONGEST = 10_000;

    /** Demands every length up to this one, and allows the ceiling of work for it. */
    public static Limits upTo(int length) {
        return new Limits(Math.min(length, LONGEST), length, 200_000_000, 1 << 21);
    }
}
