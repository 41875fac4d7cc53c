package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Signs that are drawn in a line of text and not typed: the arrow of a rule, and letters that are only outlines. */
final class DrawnSigns {
    private static final float LONGEST_ARROW = 72;
    private static final float FURTHEST_NEIGHBOUR = 24;

    /** A bullet has four. */
    private static final int FEWEST_CURVES_IN_A_LETTER = 9;

    private final Bands<Glyph> glyphs;
    private final Bands<Shape> strokes;

    private DrawnSigns(Ink ink, Budget steps) {
        glyphs = new Bands<>(ink.page(), ink.glyphs(), glyph -> Box.at(glyph.centre()), steps);
        strokes = new Bands<>(
                ink.page(), ink.shapes().stream().filter(Shape::isStroke).toList(), shape -> shape.box, steps);
    }

    /** Puts a glyph for each after the one to its left. */
    static void typeOn(Ink ink, Budget steps) {
        if (ink.shapes().stream().noneMatch(shape -> Link.mayBeAHead(shape) || isALetter(shape))) {
            return;
        }
        DrawnSigns signs = new DrawnSigns(ink, steps);
        Map<Glyph, Glyph> following = new HashMap<>();
        Set<Shape> typed = new HashSet<>();
        for (Link link : Link.among(ink.shapes(), ink.page(), steps)) {
            if (signs.isAnArrow(link)) {
                signs.before(link.box()).ifPresent(left -> {
                    following.put(left, signAt(link.box().grown(-1), "→", left));
                    typed.addAll(link.shapes());
                });
            }
        }
        for (Shape shape : ink.shapes()) {
            if (isALetter(shape)) {
                signs.before(shape.box)
                        .ifPresent(left -> following.putIfAbsent(left, signAt(shape.box, Glyph.UNKNOWN, left)));
            }
        }
        ink.shapes().removeIf(typed::contains);
        insert(following, ink.glyphs());
    }

    /** One that is too small to make a picture, and would be lost. */
    private static boolean isALetter(Shape shape) {
        return shape.isFilled
                && shape.curves >= FEWEST_CURVES_IN_A_LETTER
                && !shape.isStroke()
                && !shape.isSquare()
                && !shape.isRound();
    }

    /** It is flat, points right, has text after it and none above or below, and touches no drawing. */
    private boolean isAnArrow(Link link) {
        Box box = link.box();
        Box level = Box.at(box.centre())
                .with(Box.at(new Point(box.right(), box.centre().y())))
                .grown(5);
        return link.hasHeadAtStart() != link.hasHeadAtEnd()
                && link.hasHeadAtEnd() == (link.end().x() > link.start().x())
                && Math.abs(link.end().y() - link.start().y()) < Shape.THIN
                && box.width() < LONGEST_ARROW
                && box.height() < 10
                && link.shapes().containsAll(strokes.at(box.grown(FURTHEST_NEIGHBOUR / 4)))
                && glyphs.at(new Box(box.left() + 2, level.top() - 4, box.right() - 2, level.bottom() + 4))
                        .isEmpty()
                && !glyphs.at(new Box(box.right() - 2, level.top(), box.right() + FURTHEST_NEIGHBOUR, level.bottom()))
                        .isEmpty();
    }

    private Optional<Glyph> before(Box sign) {
        float y = sign.centre().y();
        return glyphs.at(new Box(sign.left() - FURTHEST_NEIGHBOUR, y - 5, sign.left() + 2, y + 5)).stream()
                .max(Comparator.comparingDouble(Glyph::size).thenComparingDouble(Glyph::right));
    }

    private static Glyph signAt(Box box, String text, Glyph left) {
        return new Glyph(text, box.left(), box.right(), left.y(), left.size(), Glyph.Style.PLAIN, left.order());
    }

    private static void insert(Map<Glyph, Glyph> following, List<Glyph> glyphs) {
        if (following.isEmpty()) {
            return;
        }
        List<Glyph> all = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            all.add(glyph);
            Optional.ofNullable(following.get(glyph)).ifPresent(all::add);
        }
        glyphs.clear();
        glyphs.addAll(all);
    }
}
