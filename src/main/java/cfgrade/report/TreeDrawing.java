package cfgrade.report;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Places the nodes of a parse tree for SVG: each subtree has a strip of its own, with its root in the middle. */
final class TreeDrawing {
    static final int MOST_NODES = 200;

    private static final int ROW = 44;
    private static final int CHARACTER = 9;
    private static final int MARGIN = 18;

    private final List<Object> labels = new ArrayList<>();
    private final List<Object> edges = new ArrayList<>();
    private int right;
    private int bottom;

    private TreeDrawing() {}

    static Map<String, Object> of(Tree tree) {
        TreeDrawing drawing = new TreeDrawing();
        drawing.place(tree, MARGIN);
        return Map.of(
                "width",
                drawing.right,
                "height",
                drawing.bottom + MARGIN / 2,
                "labels",
                drawing.labels,
                "edges",
                drawing.edges,
                "description",
                tree.toString());
    }

    /** Returns the x of the node. */
    private int place(Tree node, int y) {
        Symbol symbol = node.symbol();
        List<Tree> children = symbol.isVariable() && node.children().isEmpty()
                ? List.of(Tree.leaf(Symbol.terminal("ε")))
                : node.children();
        int width = symbol.name().length() * CHARACTER + MARGIN;
        int left = right;
        right += children.size() == 1 ? Math.max(0, width - CHARACTER - MARGIN) / 2 : 0;
        List<Integer> below =
                children.stream().map(child -> place(child, y + ROW)).toList();
        int x = below.isEmpty() ? left + width / 2 : (below.get(0) + below.get(below.size() - 1)) / 2;
        right = Math.max(right, x + width / 2);
        bottom = Math.max(bottom, y);
        below.forEach(childX -> edges.add(Map.of("x1", x, "y1", y + 6, "x2", childX, "y2", y + ROW - 15)));
        labels.add(
                Map.of("x", x, "y", y, "name", symbol.name(), "kind", symbol.isVariable() ? "variable" : "terminal"));
        return x;
    }
}
