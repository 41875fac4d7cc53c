package cfgrade.notation.graphs;

import cfgrade.notation.graphs.Drawings.Drawing;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Mermaid's flowcharts and state diagrams. Nothing marks the end of one, so it ends with its last statement. */
final class Mermaid {
    private static final Pattern HEADER =
            Pattern.compile("\\s*(?:(?:flowchart|graph)(?: +(?:T[BD]|BT|LR|RL))?|(stateDiagram)(?:-v2)?) *(?:;|$)");
    private static final Pattern LAYOUT =
            Pattern.compile("%%.*|(?:subgraph|end|direction|style|classDef|class|linkStyle|click)(?: .*|;|$)");
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_']+|\\[\\*]");
    private static final Pattern OPENER = Pattern.compile("\\({1,3}\\[?|\\[[\\[(]?|\\{{1,2}");
    private static final Pattern CLASS = Pattern.compile(":::\\w+");
    private static final Pattern LINK = Pattern.compile("-{2,}>|-{3,}|={2,}>|={3,}|-?\\.+->?|~~~");
    private static final Pattern LINK_WITH_TEXT = Pattern.compile("--|==|-\\.");
    private static final Pattern ENTITY = Pattern.compile("#([A-Za-z]{2,12}|\\d{2,5});");

    private final Graph graph = new Graph();
    private final boolean isOfStates;

    /** How many round brackets each node's label has. */
    private final Map<Node, Integer> rings = new HashMap<>();

    /** What is left of the line that is being read. */
    private Line rest;

    private Mermaid(Line first, boolean isOfStates) {
        this.rest = first;
        this.isOfStates = isOfStates;
    }

    static boolean begins(String text) {
        return text.startsWith("flowchart") || text.startsWith("graph") || text.startsWith("stateDiagram");
    }

    /** The drawing that these lines begin with, if they do. */
    static Optional<Drawing> read(List<Line> lines) {
        Matcher header = HEADER.matcher(lines.get(0).text());
        if (!header.lookingAt()) {
            return Optional.empty();
        }
        Mermaid reader = new Mermaid(lines.get(0).from(header.end()), header.group(1) != null);
        int count = reader.readAll(lines);
        reader.markAccepting();
        return Optional.of(new Drawing(reader.graph, lines.subList(0, count)));
    }

    /** Returns how many of the lines are the drawing's. */
    private int readAll(List<Line> lines) {
        int count = 1;
        Optional<Line> skipped = Optional.empty();
        for (int i = 0; i < lines.size() && (i == 0 || !endsIt(lines.get(i).text())); i++) {
            Line line = i == 0 ? rest : lines.get(i);
            int edges = graph.edges().size();
            boolean isRead = readLine(line);
            if (graph.edges().size() > edges || (!isRead && line.text().contains("--"))) {
                skipped.or(() -> Optional.of(line).filter(any -> !isRead))
                        .ifPresent(unread -> graph.fail(Graph.unclear(unread)));
            }
            skipped = skipped.or(() -> Optional.of(line).filter(any -> !isRead));
            count = skipped.isEmpty() ? i + 1 : count;
        }
        return count;
    }

    private static boolean endsIt(String text) {
        return text.stripLeading().startsWith("```") || HEADER.matcher(text).lookingAt();
    }

    private boolean readLine(Line line) {
        rest = line.strip();
        try {
            while (!rest.isBlank() && take(LAYOUT).isEmpty()) {
                statement();
                if (!take(";") && !rest.isBlank() && !rest.text().startsWith("%%")) {
                    return false;
                }
            }
            return true;
        } catch (Unreadable e) {
            return false;
        }
    }

    private void statement() {
        List<Node> from = nodes();
        for (Optional<Line> link = link(); link.isPresent(); link = link()) {
            boolean isShown = !link.get().text().equals("~~~");
            Line inside = take("|") ? upTo("|") : link.get();
            List<Node> to = nodes();
            Line label = isOfStates && take(":") ? upTo("") : inside;
            for (Node tail : isShown ? from : List.<Node>of()) {
                to.forEach(head -> join(tail, head, label));
            }
            from = to;
        }
    }

    private void join(Node from, Node to, Line label) {
        if (from.id().equals("[*]")) {
            to.isInitial = true;
        } else if (to.id().equals("[*]") && label.isBlank()) {
            from.isAccepting = true;
        } else {
            to.isAccepting |= to.id().equals("[*]");
            graph.join(from, to, label);
        }
    }

    /** The text in the middle of the next link, which may be blank. An invisible link stands for itself. */
    private Optional<Line> link() {
        Line before = rest;
        Optional<MatchResult> plain = take(LINK);
        if (plain.isPresent()) {
            return Optional.of(before.part(0, plain.get().group().equals("~~~") ? 3 : 0));
        }
        if (take(LINK_WITH_TEXT).isEmpty()) {
            return Optional.empty();
        }
        Matcher end = LINK.matcher(rest.text());
        if (!end.find(rest.text().startsWith("\"") ? Math.max(0, rest.text().indexOf('"', 1)) : 0)) {
            throw Graph.unclear(before);
        }
        Line text = label(rest.part(0, end.start()));
        rest = rest.from(end.end()).strip();
        return Optional.of(text);
    }

    private List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        do {
            nodes.add(node());
        } while (take("&"));
        return nodes;
    }

    private Node node() {
        Line before = rest;
        String id = take(ID).orElseThrow(() -> Graph.unclear(before)).group();
        Node node = graph.named(id).orElseGet(() -> graph.add(id, before.part(0, id.length())));
        take(OPENER).map(MatchResult::group).ifPresent(opener -> {
            node.label = upTo(closerOf(opener));
            rings.put(node, opener.lastIndexOf('(') + 1);
        });
        take(CLASS);
        return node;
    }

    private static String closerOf(String opener) {
        return new StringBuilder(opener)
                .reverse()
                .toString()
                .replace('(', ')')
                .replace('[', ']')
                .replace('{', '}');
    }

    /** The text up to a closing sign that is not in quotes, or with no sign all the rest. */
    private Line upTo(String closer) {
        String text = rest.text();
        int end = closer.isEmpty()
                ? text.length()
                : text.indexOf(closer, text.startsWith("\"") ? text.indexOf('"', 1) : 0);
        if (end < 0) {
            throw Graph.unclear(rest);
        }
        Line label = label(rest.part(0, end));
        rest = rest.from(end + closer.length()).strip();
        return label;
    }

    private static Line label(Line written) {
        Line text = written.strip();
        boolean isQuoted =
                text.length() > 1 && text.text().startsWith("\"") && text.text().endsWith("\"");
        return Graph.literal((isQuoted ? text.part(1, text.length() - 1) : text)
                .replace(
                        ENTITY,
                        entity -> (Character.isDigit(entity.group(1).charAt(0)) ? "&#" : "&") + entity.group(1) + ";"));
    }

    /** Three brackets draw a double circle. Where there is none, people mark accepting states by a single one. */
    private void markAccepting() {
        int most = rings.values().stream().reduce(2, Math::max);
        boolean standsOut =
                most > 2 || graph.edges().stream().anyMatch(edge -> rings.getOrDefault(edge.to(), 0) < most);
        graph.nodes().forEach(node -> node.isAccepting |= standsOut && rings.getOrDefault(node, 0) == most);
    }

    private boolean take(String sign) {
        boolean isThere = rest.text().startsWith(sign);
        rest = isThere ? rest.from(sign.length()).strip() : rest;
        return isThere;
    }

    private Optional<MatchResult> take(Pattern pattern) {
        Matcher match = pattern.matcher(rest.text());
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        rest = rest.from(match.end()).strip();
        return Optional.of(match);
    }
}
