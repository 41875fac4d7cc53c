package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A line that may join two parts of a drawing, with its arrowheads.
 *
 * @param shapes all that draws it, the line first
 * @param points along it, to the tips of its heads
 */
record Link(List<Shape> shapes, List<Point> points, boolean hasHeadAtStart, boolean hasHeadAtEnd) {
    private static final float LARGEST_HEAD = 13;
    private static final float SHORTEST = 2.5f;
    private static final int MOST_CURVES_IN_A_HEAD = 8;
    private static final int SAMPLES = 40;

    static List<Link> among(List<Shape> shapes, Box page, Budget steps) {
        Bands<Shape> heads =
                new Bands<>(page, shapes.stream().filter(Link::mayBeAHead).toList(), head -> head.box.grown(1), steps);
        List<Link> links = new ArrayList<>();
        for (Shape shape : shapes) {
            for (List<Point> line : linesOf(shape)) {
                links.add(withHeads(shape, line, heads));
            }
        }
        Set<Shape> used = new HashSet<>();
        links.forEach(link -> used.addAll(link.shapes.subList(1, link.shapes.size())));
        links.removeIf(link -> used.contains(link.shapes.get(0)));
        return links;
    }

    Point start() {
        return points.get(0);
    }

    Point end() {
        return points.get(points.size() - 1);
    }

    int order() {
        return shapes.get(0).order;
    }

    Box box() {
        return shapes.stream().map(shape -> shape.box).reduce(Box::with).orElseThrow();
    }

    Link reversed() {
        List<Point> back = new ArrayList<>(points);
        Collections.reverse(back);
        return new Link(shapes, back, hasHeadAtEnd, hasHeadAtStart);
    }

    /** Where it would be if it went on past its end. */
    Point beyond(float distance) {
        return end().towards(points.get(points.size() - 2), -distance);
    }

    /** Points at even distances along it. */
    List<Point> samples() {
        float length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distanceTo(points.get(i));
        }
        List<Point> samples = new ArrayList<>(List.of(start()));
        float passed = 0;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            float step = from.distanceTo(points.get(i));
            while (samples.size() <= SAMPLES && samples.size() * length / SAMPLES <= passed + step) {
                samples.add(from.towards(points.get(i), samples.size() * length / SAMPLES - passed));
            }
            passed += step;
        }
        return samples;
    }

    private static List<List<Point>> linesOf(Shape shape) {
        List<Point> points = shape.points;
        if (shape.isWhite || points.size() < 2 || shape.box.length() < SHORTEST) {
            return List.of();
        }
        if (shape.isFilled && points.size() > 2) {
            return spineOf(shape);
        }
        if (shape.isClosed() && (shape.curves == 0 || shape.isRound() || shape.isSquare())) {
            return List.of();
        }
        // Two edges may be drawn in one stroke, up to the parent and down again.
        if (points.size() == 3
                && points.get(1).y() < Math.min(shape.first().y(), shape.last().y()) - SHORTEST) {
            return List.of(points.subList(0, 2), points.subList(1, 3));
        }
        return List.of(points);
    }

    /** A line may be drawn as a thin polygon that is filled. */
    private static List<List<Point>> spineOf(Shape shape) {
        List<Point> corners = shape.points;
        if (corners.size() < 4 || corners.size() > 5) {
            return List.of();
        }
        int end = corners.get(0).distanceTo(corners.get(1)) < corners.get(1).distanceTo(corners.get(2)) ? 0 : 1;
        Point one = corners.get(end);
        Point other = corners.get(end + 2);
        Point besideOther = corners.get((end + 3) % 4);
        return one.distanceTo(corners.get(end + 1)) < SHORTEST
                        && other.distanceTo(besideOther) < SHORTEST
                        && one.distanceTo(besideOther) > 0
                ? List.of(List.of(one.between(corners.get(end + 1), 0.5f), other.between(besideOther, 0.5f)))
                : List.of();
    }

    static boolean mayBeAHead(Shape shape) {
        return shape.points.size() > 2
                && shape.curves <= MOST_CURVES_IN_A_HEAD
                && shape.box.length() < LARGEST_HEAD
                && shape.box.thickness() > 0.8
                && !shape.isRectangle()
                && !shape.isRound();
    }

    private static Link withHeads(Shape shape, List<Point> line, Bands<Shape> heads) {
        Link link = new Link(List.of(shape), line, false, false);
        return link.withHeadAtEnd(heads).reversed().withHeadAtEnd(heads).reversed();
    }

    private Link withHeadAtEnd(Bands<Shape> heads) {
        Shape line = shapes.get(0);
        Point ahead = beyond(10 * LARGEST_HEAD);
        // Several arrows may end side by side. Each is drawn next to its own head.
        Optional<Shape> head = heads.at(Box.at(end())).stream()
                .filter(near -> !shapes.contains(near) && (near.isFilled || near.box.length() < line.box.length()))
                .filter(near -> !mayBeAHead(line) || (line.isStroked && !line.isFilled && near.order >= line.order))
                .min(Comparator.comparingDouble(near -> Math.abs(near.order - line.order - 0.5)));
        if (head.isEmpty()) {
            return this;
        }
        List<Shape> drawn = new ArrayList<>(shapes);
        // It may be filled and then outlined.
        heads.at(Box.at(end())).stream()
                .filter(near -> near.box.equals(head.get().box))
                .limit(2)
                .forEach(drawn::add);
        Point tip = Collections.min(head.get().points, Comparator.comparingDouble(ahead::distanceTo));
        List<Point> longer = new ArrayList<>(points);
        longer.add(beyond(Math.max(0.1f, end().distanceTo(ahead) - tip.distanceTo(ahead))));
        return new Link(drawn, longer, hasHeadAtStart, true);
    }
}
