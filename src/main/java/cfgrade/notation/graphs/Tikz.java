package cfgrade.notation.graphs;

import cfgrade.notation.markup.TexCursor;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads the statements of a TikZ picture, and keeps track of its scopes. */
final class Tikz {
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");

    /** A circle this near a node's middle is drawn around it. */
    private static final double CONCENTRIC = 0.1;

    final Graph graph = new Graph();
    final TikzPlaces places = new TikzPlaces(graph);
    final Script script;
    final TexCursor in;

    /** The middle of each circle, and of each node with a border. */
    final List<Point> rings = new ArrayList<>();

    private final Deque<TikzOptions> scopes = new ArrayDeque<>(List.of(new TikzOptions()));

    private Tikz(List<Line> lines) {
        script = new Script(lines.stream().map(line -> line.remove(COMMENT)).toList());
        in = new TexCursor(script.text(), 0);
    }

    static Graph read(List<Line> lines) {
        Tikz tikz = new Tikz(lines);
        try {
            while (!tikz.in.atEnd()) {
                tikz.statement();
            }
        } catch (Unreadable e) {
            tikz.graph.fail(e);
        }
        tikz.graph.nodes().forEach(node -> node.isAccepting |= tikz.hasTwoRings(node));
        return tikz.graph;
    }

    /** What stands between the two signs that come next, or nothing if they do not. */
    String inside(char opener, char closer) {
        int from = in.index();
        return in.enclosed(opener, closer)
                ? script.text().substring(script.text().indexOf(opener, from) + 1, in.index() - 1)
                : "";
    }

    private void statement() {
        int from = in.index();
        if (in.peek() != '\\') {
            in.moveTo(from + 1);
            return;
        }
        String command = in.command();
        switch (command) {
            case "node", "coordinate" -> {
                in.moveTo(from + 1);
                new TikzPath(this, scopes.element().inner(), false).read();
            }
            case "path", "draw", "fill", "filldraw" ->
                new TikzPath(this, scopes.element().inner(), command.contains("draw")).read();
            case "begin" -> begin();
            case "end" -> end();
            case "tikzset" -> scopes.element().add(in.argument());
            case "tikzstyle" -> style();
            case "foreach", "matrix", "graph", "pic", "chainin" -> graph.fail(Graph.unclear(script.restOfLine(from)));
            default -> {}
        }
    }

    private void begin() {
        in.group();
        scopes.push(scopes.element().inner());
        scopes.element().add(inside('[', ']'));
    }

    private void end() {
        if (scopes.size() > 1) {
            scopes.pop();
        }
    }

    private void style() {
        String name = in.argument();
        in.skipSpaces();
        in.take("+");
        in.take("=");
        scopes.element().define(name, inside('[', ']'));
    }

    /** Where two labelled nodes seem to lie on each other, their places are not understood. */
    private boolean hasTwoRings(Node node) {
        Predicate<Point> isAround = middle -> TikzPlaces.distance(node, middle) < CONCENTRIC;
        return rings.stream().filter(isAround).count() > 1
                && graph.nodes().stream()
                        .noneMatch(other -> other.number() != node.number()
                                && !other.label.isBlank()
                                && other.place.filter(isAround).isPresent());
    }
}
