package cfgrade.notation.trees;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.graphs.Graph;
import cfgrade.notation.graphs.Graph.Edge;
import cfgrade.notation.graphs.Node;
import cfgrade.notation.graphs.Point;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes each connected part of a drawing for a tree. */
final class GraphTrees {
    private static final int DEEPEST = 200;

    /** What tells two nodes of one symbol apart, as in {@code S2} or {@code S_{2}}. */
    private static final Pattern INDEX = Pattern.compile("(?<=.)(?:_\\{\\d+}|_?(?<!\\d)\\d+)$");

    private final Graph graph;
    private final Vocabulary vocabulary;
    private final Footprint footprint;
    private final Signs signs;
    private final Splitter splitter;

    /** In the order of the edges. */
    private final Map<Node, Set<Node>> neighbours = new HashMap<>();

    private final Set<Node> heads = new HashSet<>();

    private GraphTrees(Graph graph, Vocabulary vocabulary, Footprint footprint) {
        this.graph = graph;
        this.vocabulary = vocabulary;
        this.footprint = footprint;
        signs = new Signs(vocabulary.terminals());
        splitter = new Splitter(vocabulary);
        for (Edge edge : graph.edges()) {
            around(edge.from()).add(edge.to());
            around(edge.to()).add(edge.from());
            heads.add(edge.to());
        }
    }

    /** The edges of an automaton all have labels. */
    static boolean mayBe(Graph graph) {
        return 2 * graph.edges().stream().filter(edge -> edge.label().isBlank()).count()
                > graph.edges().size();
    }

    /** A node without edges is a caption. */
    static List<WrittenTree> of(Graph graph, Vocabulary vocabulary, Footprint footprint) {
        return new GraphTrees(graph, vocabulary, footprint).trees();
    }

    private List<WrittenTree> trees() {
        List<WrittenTree> trees = new ArrayList<>();
        Set<Node> done = new HashSet<>();
        for (Node node : graph.nodes()) {
            if (!around(node).isEmpty() && !done.contains(node)) {
                List<Node> part = connectedTo(node);
                done.addAll(part);
                Node root = root(part);
                trees.addAll(read(root, root, 0));
            }
        }
        return trees;
    }

    private List<Node> connectedTo(Node first) {
        List<Node> part = new ArrayList<>(List.of(first));
        Set<Node> seen = new HashSet<>(part);
        int ends = 0;
        for (int i = 0; i < part.size(); i++) {
            ends += around(part.get(i)).size();
            around(part.get(i)).stream().filter(seen::add).forEach(part::add);
        }
        if (ends != 2 * (part.size() - 1)) {
            throw new Unreadable(first.label(), "This drawing is no tree: some node has two parents." + TreeReader.HOW);
        }
        return part;
    }

    /** The highest node, or in a tree that grows another way the one that no edge leads to, or the one that all lead to. */
    private Node root(List<Node> part) {
        double top = part.stream().mapToDouble(node -> placeOf(node).y()).max().orElse(0);
        List<Node> highest = part.stream()
                .filter(node -> node.place().isEmpty() || placeOf(node).y() == top)
                .toList();
        List<Node> sources = part.stream().filter(node -> !heads.contains(node)).toList();
        List<Node> sinks = new ArrayList<>(part);
        graph.edges().forEach(edge -> sinks.remove(edge.from()));
        return List.of(highest, sources, sinks).stream()
                .filter(candidates -> candidates.size() == 1 && isAVariable(symbols(candidates.get(0), true)))
                .map(candidates -> candidates.get(0))
                .findFirst()
                .orElseThrow(
                        () -> new Unreadable(part.get(0).label(), "I find no root in this drawing." + TreeReader.HOW));
    }

    /** A leaf may have several symbols, or none for ε. */
    private List<WrittenTree> read(Node node, Node parent, int depth) {
        if (depth > DEEPEST) {
            throw new Unreadable(node.label(), "The tree is deeper than the limit of 200 levels.");
        }
        List<Node> below = new ArrayList<>(around(node));
        below.remove(parent);
        Word symbols = symbols(node, !below.isEmpty());
        footprint.read(node.label(), symbols.symbols(), vocabulary::has);
        if (below.isEmpty()) {
            return symbols.symbols().stream()
                    .map(symbol -> new WrittenTree(symbol, node.label().span(), List.of(), false))
                    .toList();
        }
        if (symbols.length() != 1) {
            throw new Unreadable(node.label(), "A node that has children must be one variable.");
        }
        List<WrittenTree> children = new ArrayList<>();
        for (Node child : inOrder(symbols.at(0), below)) {
            children.addAll(read(child, node, depth + 1));
        }
        boolean isExpanded = below.stream().anyMatch(child -> !child.label().isBlank());
        return List.of(new WrittenTree(symbols.at(0), node.label().span(), children, isExpanded));
    }

    /** From left to right. Programs that lay a graph out follow either its edges or its nodes, so both orders will do. */
    private List<Node> inOrder(Symbol head, List<Node> children) {
        List<Node> sorted = new ArrayList<>(children);
        if (children.stream().allMatch(child -> child.place().isPresent())) {
            sorted.sort(Comparator.comparingDouble(child -> placeOf(child).x()));
            return sorted;
        }
        sorted.sort(Comparator.comparingInt(Node::number));
        return !isARule(head, children) && isARule(head, sorted) ? sorted : children;
    }

    private boolean isARule(Symbol head, List<Node> children) {
        List<Symbol> body = new ArrayList<>();
        children.forEach(child ->
                body.addAll(symbols(child, around(child).size() > 1).symbols()));
        return vocabulary.isGiven(new Rule(head, new Word(body)));
    }

    private Word symbols(Node node, boolean hasChildren) {
        Line label = signs.cell(node.label());
        Word whole = splitter.word(label, footprint.notes());
        boolean isClear = hasChildren
                ? whole.length() == 1 && vocabulary.has(whole.at(0))
                : whole.symbols().stream().allMatch(vocabulary::has);
        Line bare = label.remove(INDEX);
        return isClear || bare.length() == label.length() ? whole : splitter.word(bare, footprint.notes());
    }

    private static boolean isAVariable(Word symbols) {
        return symbols.length() == 1 && symbols.at(0).isVariable();
    }

    private static Point placeOf(Node node) {
        return node.place().orElse(new Point(0, 0));
    }

    private Set<Node> around(Node node) {
        return neighbours.computeIfAbsent(node, unseen -> new LinkedHashSet<>());
    }
}
