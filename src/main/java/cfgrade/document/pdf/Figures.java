package cfgrade.document.pdf;

import cfgrade.base.Budget;
import cfgrade.document.ReadingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the pictures and drawings on a page, and takes their lettering out of its text. */
final class Figures {
    /** A page with this share under images is a scan. */
    private static final double SCANNED = 0.6;

    /** Strokes this near each other are one drawing. */
    private static final float NEAR = 36;

    private static final float MOST_OF_A_SIGN = 22;
    private static final int MOST_FIGURES = 100;
    private static final int MOST_LINES = 500;
    private static final int COMPARISONS_IN_A_STEP = 16;
    private static final Pattern LABEL_OR_SENTENCE =
            Pattern.compile("(?:\\(?\\w{1,3}[.)]|\\p{L}{3,} \\d).*|.*(?:\\p{L}{2,} ){3}.*");

    private Figures() {}

    /** The page's rows in reading order, with one for each figure. */
    static List<Row> rowsOf(Ink ink, Optional<Box> tableBefore, ReadingContext context) {
        double covered = ink.images().stream()
                .mapToDouble(image -> image.width() * image.height())
                .sum();
        if (covered > SCANNED * ink.page().width() * ink.page().height()) {
            return List.of(Row.picture(ink.page()));
        }
        Budget steps = context.steps();
        List<Box> bars =
                Marks.of(ink.shapes()).bars().stream().limit(MOST_LINES).toList();
        steps.spend((long) ink.glyphs().size() * bars.size() / COMPARISONS_IN_A_STEP);
        ink.glyphs().replaceAll(glyph -> underBars(glyph, bars));
        List<Row> insets = context.isPrinted() ? Insets.takeFrom(ink, tableBefore, steps) : List.of();
        if (isScattered(ink.glyphs())) {
            return List.of(Row.picture(ink.page()));
        }
        List<Box> pictures = new ArrayList<>(ink.notes());
        List<Glyph> glyphs = new ArrayList<>(ink.glyphs());
        for (Box image : merged(
                ink.images().stream().filter(image -> image.thickness() > 2).toList(), 1)) {
            if (image.length() < MOST_OF_A_SIGN) {
                glyphs.add(underBars(Glyph.unknownIn(image), bars));
            } else {
                pictures.add(image);
                glyphs.removeIf(glyph -> image.contains(glyph.middle(), glyph.y() - glyph.size() / 3));
            }
        }
        ReadingOrder order = new ReadingOrder(glyphs, steps);
        Marks marks = Marks.of(ink.shapes());
        List<Box> strokes = new ArrayList<>(marks.strokes());
        List<Box> posts = marks.posts().stream().limit(MOST_LINES).toList();
        steps.spend((long) glyphs.size() * posts.size() / COMPARISONS_IN_A_STEP);
        posts.stream().filter(post -> isABranch(post, ink, marks)).forEach(strokes::add);
        for (Box drawing : merged(strokes, NEAR)) {
            // A label may be level with the lowest leaves.
            pictures.add(order.rows().stream()
                    .filter(row -> row.box().isWithin(row.size, drawing)
                            && row.glyphs.size() < 12
                            && row.right > drawing.left())
                    .map(row -> new Box(drawing.left(), drawing.top(), drawing.right(), row.y))
                    .reduce(drawing, Box::with));
            order.rows().removeIf(row -> isLettering(row, drawing));
        }
        insets.forEach(order::insert);
        pictures.forEach(picture -> order.insert(Row.picture(picture)));
        return order.rows();
    }

    /** Glyphs that jump about so often are a chart, and not lines of text. */
    private static boolean isScattered(List<Glyph> glyphs) {
        return IntStream.range(1, glyphs.size())
                        .filter(i -> Math.abs(glyphs.get(i).y()
                                                - glyphs.get(i - 1).y())
                                        > 0.45
                                                * Math.min(
                                                        glyphs.get(i).size(),
                                                        glyphs.get(i - 1).size())
                                && Math.abs(glyphs.get(i).left()
                                                - glyphs.get(i - 1).right())
                                        > glyphs.get(i).size())
                        .count()
                > MOST_LINES;
    }

    /** A bar through a glyph strikes it out, and a short one over it makes it another symbol. */
    private static Glyph underBars(Glyph glyph, List<Box> bars) {
        for (Box bar : bars) {
            float height = (glyph.y() - bar.top()) / glyph.size();
            if (height > 0.12 && height < 0.95 && bar.left() < glyph.middle() && glyph.middle() < bar.right()) {
                if (height < 0.5) {
                    return glyph.withStyle(Glyph.Style.STRUCK);
                }
                if (bar.width() < 1.6 * (glyph.right() - glyph.left())) {
                    return glyph.withText(glyph.text() + "\u0304");
                }
            }
        }
        return glyph;
    }

    /** An upright line from one glyph down to another is an edge of a tree, where others rule a table. */
    private static boolean isABranch(Box post, Ink ink, Marks marks) {
        Predicate<Box> hasGlyph = near -> ink.glyphs().stream()
                .anyMatch(glyph -> glyph.left() - 2 < near.left()
                        && near.left() < glyph.right() + 2
                        && near.top() < glyph.y()
                        && glyph.y() < near.bottom());
        return post.height() > 5
                && hasGlyph.test(new Box(post.middle(), post.top() - 12, post.middle(), post.top() + 1))
                && hasGlyph.test(new Box(post.middle(), post.bottom() + 3, post.middle(), post.bottom() + 20))
                && marks.bars().stream().limit(MOST_LINES).noneMatch(bar -> bar.isWithin(1, post));
    }

    /** The names of nodes and states. A rule, a sentence or a label may stand inside a drawing, and is kept. */
    private static boolean isLettering(Row row, Box drawing) {
        Box box = row.box();
        return box.isWithin(row.size, drawing)
                && box.left() > drawing.left() - 2 * NEAR
                && box.right() < drawing.right() + 2 * NEAR
                && !row.hasArrow()
                && !row.isBold()
                && !isText(row);
    }

    /** Whether it is a sentence or an exercise's label, which may stand beside a drawing without being part of it. */
    static boolean isText(Row row) {
        return LABEL_OR_SENTENCE.matcher(row.text()).matches();
    }

    private static List<Box> merged(List<Box> boxes, float distance) {
        List<Box> merged = new ArrayList<>();
        for (Box box : boxes) {
            Box whole = box;
            for (int i = merged.size() - 1; i >= 0; i--) {
                if (merged.size() > MOST_FIGURES || merged.get(i).isWithin(distance, whole)) {
                    whole = whole.with(merged.remove(i));
                }
            }
            merged.add(whole);
        }
        return merged;
    }
}
