package cfgrade.notation.graphs;

import cfgrade.notation.graphs.Drawings.Drawing;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the DOT language, in which the drawings of a PDF arrive too. */
final class Graphviz {
    private static final int DEEPEST = 20;
    private static final Pattern POSITION = Pattern.compile("(-?\\d{1,9}(?:\\.\\d+)?), ?(-?\\d{1,9}(?:\\.\\d+)?)!?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    private final Graph graph = new Graph();
    private final DotTokens in;

    /** The attributes that nodes and edges get unless they have others. */
    private record Defaults(Map<String, Line> node, Map<String, Line> edge, int depth) {
        Defaults inner() {
            return new Defaults(new HashMap<>(node), new HashMap<>(edge), depth + 1);
        }
    }

    private Graphviz(List<Line> lines) {
        in = new DotTokens(new Script(lines));
    }

    static boolean begins(String text) {
        return text.startsWith("digraph") || text.startsWith("graph") || text.startsWith("strict ");
    }

    /** The drawing that these lines begin with, if they do. */
    static Optional<Drawing> read(List<Line> lines) {
        Graphviz reader = new Graphviz(lines);
        DotTokens in = reader.in;
        in.takeWord("strict");
        if (!in.takeWord("graph") && !in.takeWord("digraph")) {
            return Optional.empty();
        }
        in.name();
        if (!in.take("{")) {
            return Optional.empty();
        }
        try {
            reader.block(new Defaults(new HashMap<>(), new HashMap<>(), 0));
        } catch (Unreadable e) {
            reader.graph.fail(e);
        }
        return Optional.of(new Drawing(reader.graph, lines.subList(0, in.linesRead())));
    }

    /** From after an opening brace. Returns the nodes that it names. */
    private List<Node> block(Defaults defaults) {
        List<Node> nodes = new ArrayList<>();
        while (!in.take("}")) {
            if (in.takeWord("node")) {
                defaults.node().putAll(attributes());
            } else if (in.takeWord("edge")) {
                defaults.edge().putAll(attributes());
            } else if (in.takeWord("graph")) {
                attributes();
            } else if (!in.take(";")) {
                nodes.addAll(statement(defaults));
            }
        }
        return nodes;
    }

    private List<Node> statement(Defaults defaults) {
        List<List<Node>> chain = new ArrayList<>();
        do {
            chain.add(operand(defaults));
        } while (in.take("->") || in.take("--"));
        Map<String, Line> own = new HashMap<>(chain.size() == 1 ? Map.of() : defaults.edge());
        Line nothing = in.here();
        own.putAll(attributes());
        if (chain.size() == 1) {
            chain.get(0).forEach(node -> dress(node, own));
        }
        for (int i = 1; i < chain.size() && !text(own, "style").startsWith("invis"); i++) {
            boolean goesBack = text(own, "dir").equals("back");
            Line label = label(own.getOrDefault("label", own.getOrDefault("xlabel", nothing)));
            for (Node from : chain.get(goesBack ? i : i - 1)) {
                chain.get(goesBack ? i - 1 : i).forEach(to -> graph.join(from, to, label));
            }
        }
        return chain.stream().flatMap(List::stream).distinct().toList();
    }

    /** Some nodes, or none for a setting such as {@code rankdir=LR}. */
    private List<Node> operand(Defaults defaults) {
        if (in.takeWord("subgraph")) {
            in.name();
        }
        if (defaults.depth() < DEEPEST && in.take("{")) {
            return block(defaults.inner());
        }
        List<Node> nodes = new ArrayList<>();
        do {
            Line id = in.expectName();
            if (in.take("=")) {
                in.expectName();
                return List.of();
            }
            while (in.take(":")) {
                in.expectName();
            }
            nodes.add(graph.named(id.text()).orElseGet(() -> dress(graph.add(id.text(), label(id)), defaults.node())));
        } while (in.take(","));
        return nodes;
    }

    private Map<String, Line> attributes() {
        Map<String, Line> attributes = new HashMap<>();
        while (in.take("[")) {
            while (!in.take("]")) {
                Line key = in.expectName();
                attributes.put(key.text(), in.take("=") ? in.expectName() : key);
                if (!in.take(",")) {
                    in.take(";");
                }
            }
        }
        return attributes;
    }

    private static Node dress(Node node, Map<String, Line> attributes) {
        Optional.ofNullable(attributes.get("label")).ifPresent(text -> node.label = label(text));
        String shape = text(attributes, "shape");
        if (shape.equals("point") || text(attributes, "style").startsWith("invis")) {
            node.label = node.label.part(0, 0);
        }
        node.isAccepting = shape.isEmpty() ? node.isAccepting : shape.startsWith("double");
        node.isAccepting |= text(attributes, "peripheries").equals("2");
        Matcher position = POSITION.matcher(text(attributes, "pos"));
        if (position.matches()) {
            node.place = Optional.of(
                    new Point(Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2))));
        }
        return node;
    }

    private static Line label(Line quoted) {
        return Graph.literal(quoted.replace(ESCAPE, escape -> switch (escape.group(1)) {
            case "n" -> "<br>";
            case "\"", "\\" -> escape.group(1);
            default -> escape.group();
        }));
    }

    private static String text(Map<String, Line> attributes, String key) {
        return Optional.ofNullable(attributes.get(key)).map(Line::text).orElse("");
    }
}
