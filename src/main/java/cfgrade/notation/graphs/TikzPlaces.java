package cfgrade.notation.graphs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where TikZ puts things, in centimetres, and nearly enough to tell left from right. Nodes have no size here. */
final class TikzPlaces {
    private static final Pattern LENGTH =
            Pattern.compile("\\s*([-+]?(?:\\d{1,6}(?:\\.\\d*)?|\\.\\d+))\\s*([a-z]{0,2})\\s*");
    private static final Pattern BESIDE = Pattern.compile("(?:(above|below) ?)?(left|right)?( of)?");
    private static final Pattern OF = Pattern.compile("(.*?)\\bof\\s+(.+)");
    private static final Map<String, Double> UNITS =
            Map.of("", 1.0, "cm", 1.0, "mm", 0.1, "in", 2.54, "pt", 0.035, "em", 0.35, "ex", 0.15);

    /** How far from a node's middle a line may end, and still be meant for it. */
    private static final double REACH = 0.7;

    private final Graph graph;

    TikzPlaces(Graph graph) {
        this.graph = graph;
    }

    /** The node that a coordinate such as {@code a} or {@code a.south} names. */
    Optional<Node> named(String coordinate) {
        String name = coordinate.strip();
        return graph.named(name).or(() -> graph.named(name.substring(0, Math.max(0, name.lastIndexOf('.')))));
    }

    Optional<Point> of(String coordinate) {
        int comma = coordinate.indexOf(',');
        return comma < 0
                ? named(coordinate).flatMap(Node::place)
                : length(coordinate.substring(0, comma))
                        .flatMap(x -> length(coordinate.substring(comma + 1)).map(y -> new Point(x, y)));
    }

    /** The place of a node with these options, which without them would be at the given one. */
    Optional<Point> of(TikzOptions options, Optional<Point> given) {
        Optional<Point> place = given;
        for (String key : options.keys()) {
            Matcher side = BESIDE.matcher(key);
            String value = options.value(key).orElse("");
            Matcher of = OF.matcher(key.endsWith(" of") ? "of " + value : value);
            if (!key.isEmpty() && side.matches() && of.matches()) {
                place = of(of.group(2)).map(other -> other.plus(step(side, of.group(1))));
            }
        }
        Point shift = new Point(shift(options, "xshift"), shift(options, "yshift"));
        return place.map(point -> point.plus(shift));
    }

    /** The labelled node that is clearly the nearest. */
    Optional<Node> near(Point point) {
        List<Node> nearest = graph.nodes().stream()
                .filter(node -> !node.label.isBlank() && distance(node, point) <= 1.5 * REACH)
                .sorted(Comparator.comparingDouble(node -> distance(node, point)))
                .toList();
        return nearest.stream()
                .findFirst()
                .filter(node -> distance(node, point) <= REACH)
                .filter(node -> nearest.size() == 1 || distance(nearest.get(1), point) > 1.5 * distance(node, point));
    }

    static double distance(Node node, Point point) {
        return node.place.map(point::distance).orElse(Double.MAX_VALUE);
    }

    /** The distances are one for both ways, or as in {@code 1cm and 2cm} the vertical one first. */
    private static Point step(Matcher side, String distances) {
        String[] both = distances.split(" and ", -1);
        double down = 1 + length(both[0]).orElse(1.0);
        double across = 1 + length(both[both.length - 1]).orElse(1.0);
        return new Point(across * sign(side.group(2), "right"), down * sign(side.group(1), "above"));
    }

    private static int sign(@Nullable String side, String positive) {
        if (side == null) {
            return 0;
        }
        return side.equals(positive) ? 1 : -1;
    }

    private static double shift(TikzOptions options, String key) {
        return options.value(key).flatMap(TikzPlaces::length).orElse(0.0);
    }

    private static Optional<Double> length(String text) {
        Matcher length = LENGTH.matcher(text);
        return length.matches()
                ? Optional.ofNullable(UNITS.get(length.group(2)))
                        .map(unit -> unit * Double.parseDouble(length.group(1)))
                : Optional.empty();
    }
}
