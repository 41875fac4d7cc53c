package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds trees that grow down the page, by joining the two ends of each line to the labels that they point at. */
final class Trees {
    /** Less than parts the nearest leaves, and more than a space. */
    static final float GAP = 0.45f;

    private static final int LONGEST_NAME = 30;

    /** How far a line may stop short of its label, as a share of the font's size. */
    private static final float REACH = 1.1f;

    /** How much nearer than any other the label must be, in points. */
    private static final float CLEARLY = 1;

    /** The outlines are the circles or boxes around the label. */
    private record Node(Label label, List<Shape> outlines, Box box) {}

    private record Edge(Node parent, Node child, Link link) {}

    private final Box page;
    private final Bands<Node> nodes;

    private Trees(Ink ink, List<Label> labels, Budget steps) {
        page = ink.page();
        Bands<Shape> closed =
                new Bands<>(page, ink.shapes().stream().filter(Shape::isClosed).toList(), shape -> shape.box, steps);
        Bands<Label> filed =
                new Bands<>(page, labels, label -> Box.at(label.box().centre()), steps);
        List<Node> all =
                labels.stream().map(label -> nodeOf(label, closed, filed)).toList();
        nodes = new Bands<>(
                page, all, node -> node.box().grown(REACH * node.label().size()), steps);
    }

    static List<Inset> in(Ink ink, List<Label> labels, List<Link> links, Budget steps) {
        Trees trees = new Trees(ink, labels, steps);
        List<Edge> edges =
                links.stream().flatMap(link -> trees.edgeOf(link).stream()).toList();
        Groups<Node> groups = new Groups<>();
        edges.forEach(edge -> groups.join(edge.parent(), edge.child()));
        return groups.sort(edges, Edge::parent).stream()
                .filter(Trees::isATree)
                .map(trees::write)
                .toList();
    }

    private static Node nodeOf(Label label, Bands<Shape> closed, Bands<Label> labels) {
        Box room = label.box().grown(3 * label.size());
        List<Shape> outlines = closed.at(Box.at(label.box().centre())).stream()
                .filter(shape -> room.contains(shape.box)
                        && (shape.isRound() || shape.isSquare())
                        && labels.at(shape.box).size() == 1)
                .toList();
        return new Node(
                label, outlines, outlines.stream().map(shape -> shape.box).reduce(label.box(), Box::with));
    }

    private Optional<Edge> edgeOf(Link link) {
        Link down = link.start().y() < link.end().y() ? link : link.reversed();
        if (down.end().y() - down.start().y() < Shape.THIN) {
            return Optional.empty();
        }
        return nodeAtEnd(down.reversed(), -1)
                .flatMap(parent -> nodeAtEnd(down, 1).map(child -> new Edge(parent, child, link)))
                .filter(edge ->
                        edge.child().label().row().y - edge.parent().label().row().y
                                > edge.child().label().size());
    }

    /** @param way 1 for a node below the end, and -1 for one above it */
    private Optional<Node> nodeAtEnd(Link link, int way) {
        Point aim = link.beyond(3);
        List<Node> near = nodes.at(Box.at(link.end())).stream()
                .filter(node -> way * (node.box().centre().y() - link.end().y())
                        > -0.35 * node.label().size())
                .sorted(Comparator.comparingDouble(node -> node.box().distanceTo(aim)))
                .toList();
        boolean isClear = near.size() == 1
                || (near.size() > 1
                        && near.get(1).box().distanceTo(aim) > near.get(0).box().distanceTo(aim) + CLEARLY);
        return isClear ? Optional.of(near.get(0)) : Optional.empty();
    }

    /** The edges are connected and all go down, so it is enough that no node has two parents. Upright lines alone are rules. */
    private static boolean isATree(List<Edge> edges) {
        return edges.size() > 1
                && edges.stream().map(Edge::child).distinct().count() == edges.size()
                && edges.stream()
                        .anyMatch(edge -> edge.link().shapes().get(0).box.width() > Shape.THIN)
                && nodesOf(edges).stream()
                        .allMatch(node -> node.label().row().glyphs.size() <= LONGEST_NAME
                                && !node.label().row().hasArrow());
    }

    private static List<Node> nodesOf(List<Edge> edges) {
        return edges.stream()
                .flatMap(edge -> Stream.of(edge.parent(), edge.child()))
                .distinct()
                .sorted(Comparator.<Node>comparingInt(
                                node -> Math.round(node.label().row().y / 4))
                        .thenComparingDouble(node -> node.box().middle()))
                .toList();
    }

    private Inset write(List<Edge> edges) {
        StringBuilder graph = new StringBuilder("graph {");
        Map<Node, Integer> numbers = new HashMap<>();
        List<Label> labels = new ArrayList<>();
        List<Shape> shapes = new ArrayList<>();
        for (Node node : nodesOf(edges)) {
            numbers.put(node, numbers.size() + 1);
            labels.add(node.label());
            shapes.addAll(node.outlines());
            graph.append(" n" + numbers.size() + " [label=" + Inset.quoted(List.of(node.label())))
                    .append(", pos=\"" + Math.round(node.box().middle()))
                    .append("," + Math.round(page.bottom() - node.label().row().y) + "\"];");
        }
        for (Edge edge : edges) {
            shapes.addAll(edge.link().shapes());
            graph.append(" n" + numbers.get(edge.parent()) + " -- n" + numbers.get(edge.child()) + ";");
        }
        return Inset.drawing(graph + " }", labels, shapes);
    }
}
