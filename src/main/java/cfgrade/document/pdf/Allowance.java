package cfgrade.document.pdf;

import cfgrade.base.Budget;
import cfgrade.files.Refused;

/** How much more of one PDF may be held in memory. */
final class Allowance {
    private static final int MOST_MEGABYTES = 16;

    /** The library makes an object of each number and bracket in a stream, at some forty times its size. */
    private static final int MOST_IN_A_STREAM = 3 << 20;

    private static final int MOST_PARTS = 600_000;

    private final Budget steps;
    private int room = MOST_MEGABYTES << 20;
    private int parts;

    Allowance(Budget steps) {
        this.steps = steps;
    }

    void takeParts(int more) {
        parts += more;
        if (parts > MOST_PARTS) {
            throw Refused.unchecked("has more than the limit of 600,000 parts");
        }
    }

    void takeBytes(int bytes, int inThisStream) {
        room -= bytes;
        if (room < 0 || inThisStream > MOST_IN_A_STREAM) {
            throw Refused.unchecked("unpacks to more than the limit of 16 MB, or 3 MB a page, without its pictures");
        }
        steps.spend(bytes);
    }
}
