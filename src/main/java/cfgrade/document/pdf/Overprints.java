package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes one of a glyph that is drawn again in nearly the same place, as for a bold look or a shadow. */
final class Overprints {
    /** The height of a strip of the page, in points, and the furthest that a copy may be above or below. */
    private static final float STRIP = 2;

    private static final int STRIPS = 1_024;
    private static final int NONE = -1;

    private final Budget steps;
    private final List<Glyph> kept = new ArrayList<>();

    /** The glyphs of a strip are a chain of indexes, from the latest back. */
    private final int[] latest = new int[STRIPS];

    private final int[] before;
    private final float[] rightmost = new float[STRIPS];

    private Overprints(int glyphs, Budget steps) {
        this.steps = steps;
        before = new int[glyphs];
        Arrays.fill(latest, NONE);
    }

    static void removeFrom(Ink ink, Budget steps) {
        Overprints overprints = new Overprints(ink.glyphs().size(), steps);
        ink.glyphs().forEach(overprints::add);
        ink.glyphs().clear();
        ink.glyphs().addAll(overprints.kept);
    }

    private void add(Glyph glyph) {
        int strip = (int) (glyph.y() / STRIP);
        for (int near = strip - 1; near <= strip + 1; near++) {
            int original = originalOf(glyph, Math.floorMod(near, STRIPS));
            if (original != NONE) {
                embolden(original, glyph);
                return;
            }
        }
        int own = Math.floorMod(strip, STRIPS);
        before[kept.size()] = latest[own];
        latest[own] = kept.size();
        rightmost[own] = Math.max(rightmost[own], glyph.left());
        kept.add(glyph);
    }

    private int originalOf(Glyph copy, int strip) {
        float reach = Math.min(0.5f * (copy.right() - copy.left()), 0.15f * copy.size());
        // Most glyphs are to the right of all before them.
        if (copy.left() - reach > rightmost[strip]) {
            return NONE;
        }
        for (int i = latest[strip]; i != NONE; i = before[i]) {
            steps.spend(1);
            Glyph other = kept.get(i);
            if (Math.abs(other.left() - copy.left()) <= reach
                    && Math.abs(other.y() - copy.y()) < Math.min(STRIP, 0.12 * copy.size())
                    && Math.abs(other.size() - copy.size()) < 0.1 * copy.size()
                    && other.text().equals(copy.text())) {
                return i;
            }
        }
        return NONE;
    }

    private void embolden(int index, Glyph copy) {
        Glyph original = kept.get(index);
        if (original.style() == Glyph.Style.PLAIN && Math.abs(original.left() - copy.left()) > 0.05) {
            kept.set(index, original.withStyle(Glyph.Style.BOLD));
        }
    }
}
