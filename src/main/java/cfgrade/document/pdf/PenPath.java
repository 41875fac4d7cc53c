package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.List;

/** A path as it is being drawn. Once it is painted, its parts are sorted into straight lines and strokes of a drawing. */
final class PenPath {
    private static final float THIN = 1.6f;
    private static final float LEAST_STROKE = 7;
    private static final float LEAST_SIDE = 20;

    private final Ink ink;
    private final List<Figure> parts = new ArrayList<>();
    private float x;
    private float y;

    /** What is drawn without lifting the pen. */
    private static final class Figure {
        final List<Box> straight = new ArrayList<>();
        Box box;
        boolean slants;
        int curves;

        Figure(Box start) {
            box = start;
        }

        /** Such as a box around an answer, whose corners may be round. */
        boolean isFrame() {
            return !slants
                    && curves <= 8
                    && straight.stream()
                            .anyMatch(side -> side.width() > LEAST_SIDE || (curves == 4 && straight.size() > 1));
        }
    }

    PenPath(Ink ink) {
        this.ink = ink;
    }

    void moveTo(float toX, float toY) {
        x = toX;
        y = toY;
        parts.add(new Figure(new Box(x, y, x, y)));
    }

    void lineTo(float toX, float toY, boolean curved) {
        if (parts.isEmpty()) {
            moveTo(toX, toY);
        }
        Figure part = parts.get(parts.size() - 1);
        Box step = Box.around(x, y, toX, toY);
        part.box = part.box.with(step);
        if (curved) {
            part.curves++;
        } else if (Math.min(step.width(), step.height()) < THIN) {
            part.straight.add(step);
        } else {
            // The edges of a border are mitred.
            part.slants |= Math.max(step.width(), step.height()) > 4;
        }
        x = toX;
        y = toY;
    }

    void paint(boolean isStroked) {
        for (Figure part : parts) {
            Box box = part.box;
            if (Math.min(box.width(), box.height()) < THIN) {
                line(box);
            } else if (part.slants || (part.curves > 0 && !part.isFrame())) {
                if (Math.max(box.width(), box.height()) > LEAST_STROKE) {
                    ink.strokes().add(box);
                }
            } else if (isStroked) {
                part.straight.forEach(this::line);
            }
        }
        discard();
    }

    void discard() {
        parts.clear();
    }

    private void line(Box box) {
        if (Math.max(box.width(), box.height()) > 2) {
            (box.width() > box.height() ? ink.bars() : ink.posts()).add(box);
        }
    }
}
