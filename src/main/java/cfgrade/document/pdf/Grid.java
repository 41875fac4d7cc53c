package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Horizontal and vertical lines that touch each other, as those of a table do.
 *
 * @param columns where the vertical lines inside it are, from the left
 * @param rows where the horizontal lines inside it are, from the top
 */
record Grid(Box box, List<Float> columns, List<Float> rows, List<Box> posts, List<Shape> shapes) {
    /** The gap in a double line, and the thickness of a heavy one. */
    private static final float TOUCHING = 3.2f;

    private record Ruling(Box box, Shape shape) {
        boolean isPost() {
            return box.height() > box.width();
        }
    }

    /** Only those with a vertical line inside, which a mere frame lacks. */
    static List<Grid> in(Ink ink, Budget steps) {
        List<Ruling> rulings = new ArrayList<>();
        ink.shapes().forEach(shape -> linesOf(shape).forEach(line -> rulings.add(new Ruling(line, shape))));
        List<Ruling> posts = rulings.stream().filter(Ruling::isPost).toList();
        if (posts.isEmpty() || posts.size() == rulings.size()) {
            return List.of();
        }
        Bands<Ruling> filed = new Bands<>(ink.page(), rulings, Ruling::box, steps);
        Groups<Ruling> groups = new Groups<>();
        for (Ruling post : posts) {
            filed.at(post.box().grown(TOUCHING)).forEach(other -> groups.join(post, other));
        }
        return groups.sort(rulings, ruling -> ruling).stream()
                .filter(group -> group.size() > 1)
                .map(Grid::of)
                .filter(grid -> !grid.columns.isEmpty() && grid.hasAFullRow(steps))
                .toList();
    }

    /** Whether a vertical line stands between two glyphs. */
    boolean parts(Glyph one, Glyph next) {
        float y = next.centre().y();
        return Cells.indexAmong(columns, one.middle()) != Cells.indexAmong(columns, next.middle())
                && posts.stream()
                        .anyMatch(post -> one.middle() < post.middle()
                                && post.middle() < next.middle()
                                && post.top() - 1 < y
                                && y < post.bottom() + 1);
    }

    /** One that every vertical line crosses. Cells that are laid like bricks have no columns. */
    private boolean hasAFullRow(Budget steps) {
        for (int row = 0; row <= rows.size(); row++) {
            steps.spend(posts.size());
            float foot = (row < rows.size() ? rows.get(row) : box.bottom()) - TOUCHING;
            long crossing = posts.stream()
                    .filter(post -> post.top() < foot
                            && foot < post.bottom()
                            && isBetween(box.left(), post.middle(), box.right()))
                    .map(post -> Cells.indexAmong(columns, post.middle() + 1))
                    .distinct()
                    .count();
            if (crossing == columns.size()) {
                return true;
            }
        }
        return false;
    }

    private static List<Box> linesOf(Shape shape) {
        if (shape.isWhite || !shape.isSquare() || shape.box.length() < TOUCHING) {
            return List.of();
        }
        if (shape.box.thickness() < TOUCHING) {
            return List.of(shape.box);
        }
        if (!shape.isStroked) {
            return List.of();
        }
        List<Box> sides = new ArrayList<>(shape.straight);
        if (shape.isClosed()) {
            sides.add(Box.at(shape.first()).with(Box.at(shape.points.get(shape.points.size() - 2))));
        }
        sides.removeIf(side -> side.length() < TOUCHING || side.thickness() > TOUCHING);
        return sides;
    }

    private static Grid of(List<Ruling> rulings) {
        Box all = rulings.stream().map(Ruling::box).reduce(Box::with).orElseThrow();
        List<Box> posts =
                rulings.stream().filter(Ruling::isPost).map(Ruling::box).toList();
        // A title or a frame that touches the table is no row of it.
        Box inner = posts.stream()
                .filter(post -> isBetween(all.left(), post.middle(), all.right()))
                .reduce(Box::with)
                .orElse(all);
        Box box = new Box(all.left(), inner.top(), all.right(), inner.bottom());
        List<Float> heights = rulings.stream()
                .filter(ruling -> !ruling.isPost())
                .map(bar -> bar.box().centre().y())
                .toList();
        return new Grid(
                box,
                between(box.left(), box.right(), posts.stream().map(Box::middle).toList()),
                between(box.top(), box.bottom(), heights),
                posts,
                rulings.stream().map(Ruling::shape).toList());
    }

    /** In order, with one for those that nearly coincide. */
    private static List<Float> between(float from, float to, List<Float> places) {
        List<Float> distinct = new ArrayList<>();
        float last = from;
        for (float place : places.stream().sorted().toList()) {
            if (isBetween(last, place, to)) {
                distinct.add(place);
                last = place;
            }
        }
        return distinct;
    }

    private static boolean isBetween(float from, float place, float to) {
        return from + 2 * TOUCHING < place && place < to - 2 * TOUCHING;
    }
}
