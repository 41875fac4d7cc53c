package cfgrade.notation.graphs;

import cfgrade.notation.markup.Signs;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the LaTeX export of the Finite State Machine Designer. It has only circles, strokes,
 * arrowheads and texts, so what an arrow joins is told from where its ends lie.
 */
final class DesignerPicture {
    private static final String NUMBER = "(-?\\d{1,6}(?:\\.\\d+)?)";
    private static final String POINT = "\\(" + NUMBER + ", ?" + NUMBER + "\\)";
    private static final String PEN = "\\s*\\\\(?:draw|fill) ?\\[\\w+] ?" + POINT;
    private static final Pattern CIRCLE = Pattern.compile(PEN + " circle \\(" + NUMBER + "\\);\\s*");
    private static final Pattern STRAIGHT = Pattern.compile(PEN + " -- " + POINT + ";\\s*");
    private static final Pattern ARC =
            Pattern.compile(PEN + " arc \\(" + NUMBER + ":" + NUMBER + ":" + NUMBER + "\\);\\s*");
    private static final Pattern HEAD = Pattern.compile(PEN + "(?: -- " + POINT + "){2};\\s*");
    private static final Pattern TEXT =
            Pattern.compile("\\s*\\\\draw " + POINT + " node (?:\\[\\w+] ?)?\\{(?<text>.*)};\\s*");
    /** How far from a circle an arrow may end, as a share of the radius. The start arrow may begin near one by chance. */
    private static final double SLACK = 0.1;

    private final Graph graph = new Graph();
    private final List<State> states = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();

    private record State(Node node, Point centre, double radius) {
        double gap(Point end) {
            return Math.abs(centre.distance(end) - radius) / radius;
        }
    }

    private static final class Arrow {
        final List<Point> ends;
        final Line line;
        Optional<Point> tip = Optional.empty();
        Optional<Line> label = Optional.empty();

        Arrow(Point one, Point other, Line line) {
            this.ends = List.of(one, other);
            this.line = line;
        }
    }

    private DesignerPicture() {}

    static boolean isIn(List<Line> picture) {
        return Stream.of(CIRCLE, HEAD)
                .allMatch(shape -> picture.stream()
                        .anyMatch(line -> shape.matcher(line.text()).matches()));
    }

    static Graph read(List<Line> picture) {
        DesignerPicture reader = new DesignerPicture();
        picture.forEach(reader::read);
        reader.arrows.forEach(reader::join);
        return reader.graph;
    }

    /** A text belongs to the shape that was drawn last. */
    private void read(Line line) {
        Matcher circle = CIRCLE.matcher(line.text());
        Matcher straight = STRAIGHT.matcher(line.text());
        Matcher arc = ARC.matcher(line.text());
        Matcher head = HEAD.matcher(line.text());
        Matcher text = TEXT.matcher(line.text());
        if (circle.matches()) {
            states.stream()
                    .filter(state -> state.centre.equals(point(circle, 1)))
                    .findFirst()
                    .ifPresentOrElse(
                            state -> state.node.isAccepting = true,
                            () -> states.add(new State(
                                    graph.add("n" + (states.size() + 1), line.part(0, 0)),
                                    point(circle, 1),
                                    number(circle, 3))));
        } else if (straight.matches()) {
            arrows.add(new Arrow(point(straight, 1), point(straight, 3), line));
        } else if (arc.matches()) {
            arrows.add(new Arrow(point(arc, 1), end(arc), line));
        } else if (head.matches() && !arrows.isEmpty()) {
            arrows.get(arrows.size() - 1).tip = Optional.of(point(head, 1));
        } else if (text.matches() && arrows.isEmpty() && !states.isEmpty()) {
            states.get(states.size() - 1).node.label = label(line, text);
        } else if (text.matches()
                && !arrows.isEmpty()
                && arrows.get(arrows.size() - 1).label.isEmpty()) {
            arrows.get(arrows.size() - 1).label = Optional.of(label(line, text));
        } else if (line.text().matches("\\s*\\\\(?:draw|fill|node|path)\\b.*")) {
            graph.fail(Graph.unclear(line));
        }
    }

    private static Line label(Line line, Matcher text) {
        return Signs.outsideMathematics(line.part(text.start("text"), text.end("text")));
    }

    private void join(Arrow arrow) {
        Optional<State> to = arrow.tip.flatMap(this::stateAt);
        Optional<State> from = arrow.tip
                .flatMap(tip -> arrow.ends.stream().max(Comparator.comparingDouble(tip::distance)))
                .flatMap(
                        tail -> stateAt(tail).filter(state -> arrow.label.isPresent() || state.gap(tail) < SLACK / 10));
        if (to.isEmpty() || (from.isPresent() && arrow.label.isEmpty())) {
            graph.fail(new Unreadable(arrow.line.strip(), "This arrow has no label, or ends at no state."));
        } else if (from.isPresent()) {
            graph.join(from.get().node, to.get().node, arrow.label.orElseThrow());
        } else {
            to.get().node.isInitial = true;
        }
    }

    private Optional<State> stateAt(Point end) {
        return states.stream()
                .filter(state -> state.gap(end) < SLACK)
                .min(Comparator.comparingDouble(state -> state.gap(end)));
    }

    /** TikZ gives an arc by its first point, two angles and the radius. */
    private static Point end(Matcher arc) {
        double from = Math.toRadians(number(arc, 3));
        double to = Math.toRadians(number(arc, 4));
        double radius = number(arc, 5);
        return new Point(
                number(arc, 1) + radius * (Math.cos(to) - Math.cos(from)),
                number(arc, 2) + radius * (Math.sin(to) - Math.sin(from)));
    }

    private static Point point(Matcher match, int group) {
        return new Point(number(match, group), number(match, group + 1));
    }

    private static double number(Matcher match, int group) {
        return Double.parseDouble(match.group(group));
    }
}
