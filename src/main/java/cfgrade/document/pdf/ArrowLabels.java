package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which labels belong to which arrows of an automaton. */
final class ArrowLabels {
    /** How far a label may be from its arrow, as a share of the font's size. */
    private static final float REACH = 1.5f;

    private final List<Link> arrows;
    private final List<List<Point>> courses;
    private final Budget steps;

    /** Whether each arrow is followed by a label, as programs that lay out graphs draw them. */
    private final boolean areInterleaved;

    private ArrowLabels(List<Link> arrows, List<Label> labels, Budget steps) {
        this.arrows = arrows;
        this.steps = steps;
        courses = arrows.stream().map(Link::samples).toList();
        Set<Integer> starts = labels.stream().map(Label::order).collect(Collectors.toSet());
        areInterleaved = arrows.stream().allMatch(arrow -> starts.contains(after(arrow)));
    }

    /** The labels of each arrow. Nothing if an arrow has none, or if one could be either of two arrows'. */
    static Optional<List<List<Label>>> assign(List<Link> arrows, List<Label> labels, Budget steps) {
        ArrowLabels finder = new ArrowLabels(arrows, labels, steps);
        List<List<Label>> assigned = new ArrayList<>();
        arrows.forEach(arrow -> assigned.add(new ArrayList<>()));
        for (List<Label> stack : finder.stacks(labels)) {
            List<Integer> owners = finder.ownersOf(stack);
            if (owners.size() > 1) {
                return Optional.empty();
            }
            owners.forEach(owner -> assigned.get(owner).addAll(stack));
        }
        return assigned.stream().anyMatch(List::isEmpty) ? Optional.empty() : Optional.of(assigned);
    }

    /** Labels that are drawn one after the other, in lines above each other, belong together. */
    private List<List<Label>> stacks(List<Label> labels) {
        List<List<Label>> stacks = new ArrayList<>();
        Label last = null;
        for (Label label :
                labels.stream().sorted(Comparator.comparingInt(Label::order)).toList()) {
            if (Figures.isText(label.row())) {
                last = null;
                continue;
            }
            if (last == null || !areStacked(last, label)) {
                stacks.add(new ArrayList<>());
            }
            stacks.get(stacks.size() - 1).add(label);
            last = label;
        }
        return stacks;
    }

    private boolean areStacked(Label one, Label next) {
        float step = Math.abs(next.row().y - one.row().y) / next.size();
        steps.spend(arrows.size());
        if (step < 0.6
                || step > 1.9
                || one.row().right < next.row().left
                || next.row().right < one.row().left
                || arrows.stream().anyMatch(arrow -> one.order() < arrow.order() && arrow.order() < next.order())) {
            return false;
        }
        Point middle = one.box().centre().between(next.box().centre(), 0.5f);
        Box between = Box.at(middle).grown(0.3f * next.size());
        return IntStream.range(0, arrows.size()).allMatch(arrow -> distance(between, arrow) > 0);
    }

    private List<Integer> ownersOf(List<Label> stack) {
        Box box = stack.stream().map(Label::box).reduce(Box::with).orElseThrow();
        Label first = stack.get(0);
        List<Integer> near = IntStream.range(0, arrows.size())
                .filter(arrow -> distance(box, arrow) < REACH * first.size())
                .boxed()
                .toList();
        List<Integer> drawnBefore = near.stream()
                .filter(arrow -> after(arrows.get(arrow)) == first.order())
                .toList();
        if (areInterleaved && drawnBefore.size() == 1) {
            return drawnBefore;
        }
        if (areInterleaved) {
            // What does not follow an arrow is then most likely the text around the drawing.
            near = near.stream()
                    .filter(arrow -> distance(box, arrow) < first.size() / 2)
                    .toList();
        }
        double best = near.stream().mapToDouble(arrow -> cost(box, arrow)).min().orElse(0);
        return near.stream().filter(arrow -> cost(box, arrow) < 1.3 * best + 2).toList();
    }

    /** The order of what is drawn next. */
    private static int after(Link arrow) {
        return 1 + arrow.shapes().stream().mapToInt(shape -> shape.order).max().orElseThrow();
    }

    /** A label is near its arrow, and mostly near the middle of it. */
    private double cost(Box label, int arrow) {
        List<Point> course = courses.get(arrow);
        return distance(label, arrow) + 0.3 * label.distanceTo(course.get(course.size() / 2));
    }

    private float distance(Box label, int arrow) {
        steps.spend(courses.get(arrow).size());
        float least = Float.MAX_VALUE;
        for (Point point : courses.get(arrow)) {
            least = Math.min(least, label.distanceTo(point));
        }
        return least;
    }
}
