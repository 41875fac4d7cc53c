package cfgrade.notation.graphs;

import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a drawing has, whatever it was drawn with, and before it is taken for a tree or an automaton. */
public final class Graph {
    private static final int MOST_PARTS = 2_000;
    private static final Pattern DOLLAR = Pattern.compile("\\\\?\\$");

    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<String, Node> named = new HashMap<>();
    private Optional<Unreadable> fault = Optional.empty();

    /** One without an arrowhead goes the way that it was written. Its label may be blank, or have several lines. */
    public record Edge(Node from, Node to, Line label) {}

    Graph() {}

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** Throws {@link Unreadable} if the source has something that was not understood, and may add to the drawing. */
    public void requireWhole() {
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    /** A later node takes the id over. */
    Node add(String id, Line label) {
        requireRoom(label);
        Node node = new Node(id, nodes.size(), label);
        nodes.add(node);
        named.put(id, node);
        return node;
    }

    Optional<Node> named(String id) {
        return Optional.ofNullable(named.get(id));
    }

    void join(Node from, Node to, Line label) {
        requireRoom(label);
        edges.add(new Edge(from, to, label));
    }

    void fail(Unreadable reason) {
        fault = fault.or(() -> Optional.of(reason));
    }

    static Unreadable unclear(Line place) {
        return new Unreadable(place.strip(), "I cannot tell what this adds to the drawing. Write the answer as text.");
    }

    /** A label in which no dollar begins mathematics. */
    static Line literal(Line label) {
        return label.replace(DOLLAR, sign -> "\\$");
    }

    private void requireRoom(Line place) {
        if (nodes.size() + edges.size() >= MOST_PARTS) {
            throw new Unreadable(place, "The drawing is larger than the limit of 2,000 nodes and edges.");
        }
    }
}
