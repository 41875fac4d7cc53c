package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The trees and automata on a page that are clear. One is not if anything in it is left unexplained, since without a stray
 * arrow or leaf a wrong answer might be right.
 */
final class Drawings {
    /** How near to a drawing something must be to be part of it, in points. */
    private static final float NEAR = 5;

    private final Ink ink;
    private final Bands<Shape> shapes;
    private final Bands<Label> labels;
    private final Set<Shape> explained = new HashSet<>();
    private final Set<Glyph> read = new HashSet<>();

    private Drawings(Ink ink, List<Label> labels, List<Inset> found, Budget steps) {
        this.ink = ink;
        this.shapes = new Bands<>(ink.page(), ink.shapes(), shape -> shape.box, steps);
        this.labels = new Bands<>(ink.page(), labels, Label::box, steps);
        for (Inset inset : found) {
            steps.spend(ink.images().size());
            explained.addAll(inset.allShapes());
            read.addAll(inset.glyphs());
        }
    }

    static List<Inset> in(Ink ink, Budget steps) {
        if (ink.glyphs().isEmpty() || ink.shapes().stream().noneMatch(Drawings::mayBeAnEdge)) {
            return List.of();
        }
        List<Link> links = new ArrayList<>(Link.among(ink.shapes(), ink.page(), steps));
        List<Inset> found = new ArrayList<>(Automata.in(ink, links, steps));
        Set<Shape> ofAutomata = new HashSet<>();
        found.forEach(automaton -> ofAutomata.addAll(automaton.shapes()));
        links.removeIf(link -> ofAutomata.contains(link.shapes().get(0)));
        List<Label> labels = Label.of(ink.glyphs(), Trees.GAP);
        found.addAll(Trees.in(ink, labels, links, steps));
        if (found.isEmpty()) {
            return found;
        }
        Drawings drawings = new Drawings(ink, Label.of(ink.glyphs(), 1), found, steps);
        return found.stream().filter(drawings::isClear).toList();
    }

    /** Unlike the rules and frames that most pages have. */
    private static boolean mayBeAnEdge(Shape shape) {
        return !shape.isLine()
                && !shape.isWhite
                && (shape.isFilled
                        ? shape.slants && shape.curves == 0
                        : !(shape.isSquare() && (shape.curves > 0 || shape.isClosed())));
    }

    private boolean isClear(Inset drawing) {
        Box room = drawing.box().grown(NEAR);
        return drawing.glyphs().stream()
                        .noneMatch(glyph -> glyph.text().equals(Glyph.UNKNOWN) || glyph.style() == Glyph.Style.STRUCK)
                && ink.images().stream().noneMatch(image -> image.isWithin(0, drawing.box()))
                && shapes.at(room).stream().noneMatch(shape -> isStray(shape, drawing.box()))
                && labels.at(room).stream().noneMatch(label -> isStray(label, room));
    }

    private boolean isStray(Shape shape, Box drawing) {
        if (explained.contains(shape) || Ornaments.isOne(shape) || shape.box.contains(drawing)) {
            return false;
        }
        // A line that is longer than the drawing frames it. A short flat one is an underscore.
        return shape.isStroke()
                || (shape.isLine()
                        && shape.box.height() > 3
                        && shape.box.height() < drawing.height()
                        && isBetweenSides(shape, drawing))
                || (shape.isLine() && shape.box.width() > 2 * NEAR && drawing.contains(shape.box));
    }

    private static boolean isBetweenSides(Shape post, Box drawing) {
        return drawing.left() < post.box.left() && post.box.right() < drawing.right();
    }

    private boolean isStray(Label label, Box room) {
        return !read.containsAll(label.row().glyphs)
                && room.contains(label.box().centre())
                && !Figures.isText(label.row());
    }
}
