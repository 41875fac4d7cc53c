package cfgrade.notation.automata;

import cfgrade.notation.graphs.Graph;
import cfgrade.notation.graphs.Graph.Edge;
import cfgrade.notation.graphs.Node;
import cfgrade.notation.markup.Signs;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A drawing taken for an automaton, finite or pushdown.
 *
 * @param arrows one for each line of each label
 */
record DrawnAutomaton(Set<String> starts, Set<String> accepting, List<Arrow> arrows) {
    record Arrow(String from, String to, Line label) {}

    /** The edges of a tree have no labels. */
    static boolean mayBe(Graph graph) {
        return graph.edges().stream().anyMatch(edge -> !edge.label().isBlank())
                || (graph.edges().isEmpty() && graph.nodes().stream().anyMatch(Node::isAccepting));
    }

    static DrawnAutomaton of(Graph graph, Signs signs) {
        List<Edge> moves = new ArrayList<>();
        Set<Node> starts = new LinkedHashSet<>();
        Set<Node> states = new LinkedHashSet<>();
        for (Edge edge : graph.edges()) {
            states.add(edge.to());
            if (pointsAtTheStart(edge, graph)) {
                starts.add(edge.to());
            } else {
                states.add(edge.from());
                moves.add(edge);
            }
        }
        graph.nodes().stream().filter(Node::isInitial).forEach(starts::add);
        states.addAll(starts);
        Map<Node, String> names = names(states, signs);
        DrawnAutomaton drawn = new DrawnAutomaton(new LinkedHashSet<>(), new LinkedHashSet<>(), new ArrayList<>());
        starts.forEach(state -> drawn.starts.add(names.getOrDefault(state, "")));
        states.stream().filter(Node::isAccepting).forEach(state -> drawn.accepting.add(names.getOrDefault(state, "")));
        for (Edge move : moves) {
            List<Line> labels = signs.linesOf(move.label());
            if (labels.isEmpty()) {
                throw new Unreadable(move.label(), "This arrow has no label, or ends at no state.");
            }
            labels.forEach(label -> drawn.arrows.add(
                    new Arrow(names.getOrDefault(move.from(), ""), names.getOrDefault(move.to(), ""), label)));
        }
        return drawn;
    }

    /** It comes from a node that has no other edge, and one of the two has no label. */
    private static boolean pointsAtTheStart(Edge edge, Graph graph) {
        Node tail = edge.from();
        boolean isBare = edge.label().isBlank()
                || (tail.label().isBlank() && !edge.to().label().isBlank());
        return isBare
                && !tail.isInitial()
                && !tail.isAccepting()
                && !tail.equals(edge.to())
                && graph.edges().stream()
                                .filter(other ->
                                        other.from().equals(tail) || other.to().equals(tail))
                                .count()
                        == 1;
    }

    /** The rest of an answer speaks of states by their labels, which are their names if they tell them apart. */
    private static Map<Node, String> names(Set<Node> states, Signs signs) {
        Map<Node, String> names = new HashMap<>();
        states.forEach(
                state -> names.put(state, signs.cell(state.label()).text().replaceAll("[\\s_{}]", "")));
        if (Set.copyOf(names.values()).size() < states.size() || names.containsValue("")) {
            boolean areIdsDistinct = states.stream().map(Node::id).distinct().count() == states.size();
            states.forEach(state -> names.put(state, areIdsDistinct ? state.id() : "n" + (state.number() + 1)));
        }
        return names;
    }
}
