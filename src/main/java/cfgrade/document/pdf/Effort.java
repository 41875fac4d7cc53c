package cfgrade.document.pdf;

import cfgrade.base.Budget;
import cfgrade.files.Refused;

/** The work of drawing one PDF, which has limits of its own and also comes out of the hand-in's steps. */
final class Effort {
    /** Reading this many bytes of commands is a step. */
    private static final int BYTES_IN_A_STEP = 10;

    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_GLYPHS = 400_000;
    private static final int MOST_ON_A_PAGE = 20_000;
    private static final int MOST_FONTS = 1_000;
    private static final int DEEPEST = 200;

    /** More commands than these are past the limit, and need not be read. */
    static final int MOST_BYTES = BYTES_IN_A_STEP * (MOST_STEPS + 1);

    private final Budget ofHandIn;
    private int steps;
    private int glyphs;

    Effort(Budget ofHandIn) {
        this.ofHandIn = ofHandIn;
    }

    void step(int more) {
        steps += more;
        if (steps > MOST_STEPS) {
            throw tooMuch();
        }
        ofHandIn.spend(more);
    }

    void read(long bytes) {
        step((int) (bytes / BYTES_IN_A_STEP));
    }

    void loadFont() {
        step(MOST_STEPS / MOST_FONTS);
    }

    void nest(int depth) {
        if (depth > DEEPEST) {
            throw tooMuch();
        }
    }

    void writeGlyph(int onThePage) {
        if (++glyphs > MOST_GLYPHS || onThePage > MOST_ON_A_PAGE) {
            throw Refused.unchecked("has more than the limit of 400,000 characters, or 20,000 on a page");
        }
        ofHandIn.spend(1);
    }

    private static RuntimeException tooMuch() {
        return Refused.unchecked("takes more than the limit of 2 million steps to draw");
    }
}
