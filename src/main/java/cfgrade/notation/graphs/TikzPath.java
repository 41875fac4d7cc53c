package cfgrade.notation.graphs;

import cfgrade.notation.markup.Signs;
import cfgrade.notation.markup.TexCursor;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one path of a TikZ picture, up to its semicolon, and adds its nodes and edges to the graph. */
final class TikzPath {
    private static final int MOST_OPERATIONS = 2_000;

    private final Tikz tikz;
    private final TexCursor in;
    private final TikzOptions options;
    private final boolean isDrawn;
    private final List<Stroke> strokes = new ArrayList<>();
    private End current = new End(Optional.empty(), Optional.of(Point.ORIGIN));

    /** The stroke that the next node labels, and that the next coordinate ends if it has no end yet. */
    private @Nullable Stroke open;

    /** A node that is named, or a bare place. Either may be unknown. */
    private record End(Optional<Node> node, Optional<Point> place) {}

    private static final class Stroke {
        /** An {@code edge} branches off, and leaves the path where it was. */
        final boolean isEdge;

        final TikzOptions options;
        final End from;
        Line label;

        @Nullable
        End to;

        Stroke(boolean isEdge, TikzOptions options, End from, Line label) {
            this.isEdge = isEdge;
            this.options = options;
            this.from = from;
            this.label = label;
        }
    }

    TikzPath(Tikz tikz, TikzOptions options, boolean isDrawn) {
        this.tikz = tikz;
        this.in = tikz.in;
        this.options = options;
        this.isDrawn = isDrawn;
    }

    void read() {
        int start = in.index();
        in.skipSpaces();
        for (int count = 0; !in.atEnd() && in.peek() != '\\' && !in.take(";"); count++) {
            int from = in.index();
            if (count > MOST_OPERATIONS || !operation() || in.index() == from) {
                throw Graph.unclear(tikz.script.restOfLine(from));
            }
            in.skipSpaces();
        }
        for (Stroke stroke : strokes) {
            if (stroke.to == null) {
                throw Graph.unclear(tikz.script.restOfLine(start));
            }
            if (stroke.isEdge || isDrawn || options.has("draw")) {
                add(stroke, stroke.to);
            }
        }
    }

    private boolean operation() {
        if (in.peek() == '[') {
            (open != null && open.to == null ? open.options : options).add(tikz.inside('[', ']'));
        } else if (in.peek() == '(' || in.peek() == '+') {
            reach(coordinate());
        } else if (in.take("--") || in.take("-|") || in.take("|-")) {
            begin(false);
        } else if (in.take("..")) {
            return curve();
        } else {
            return word(in.letters());
        }
        return true;
    }

    private boolean word(String word) {
        switch (word) {
            case "edge", "to" -> begin(word.equals("edge"));
            case "node", "coordinate" -> {
                return node(word.equals("node"));
            }
            case "circle", "ellipse" -> {
                current.place().ifPresent(tikz.rings::add);
                tikz.inside('[', ']');
                tikz.inside('(', ')');
            }
            case "rectangle" -> tikz.inside('(', ')');
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean curve() {
        int end = tikz.script.text().indexOf("..", in.index());
        in.moveTo(end < 0 ? in.index() : end + 2);
        begin(false);
        return end >= 0;
    }

    private void begin(boolean isEdge) {
        open = new Stroke(isEdge, options.inner(), current, tikz.script.piece(in.index(), in.index()));
        strokes.add(open);
    }

    /** Empty brackets end a loop. */
    private End coordinate() {
        boolean isRelative = in.take("++") || in.take("+");
        String text = tikz.inside('(', ')');
        Optional<Point> place = tikz.places.of(text);
        if (isRelative) {
            return new End(Optional.empty(), current.place().flatMap(from -> place.map(from::plus)));
        }
        return text.isBlank() ? current : new End(tikz.places.named(text), place);
    }

    private void reach(End end) {
        if (open == null || open.to != null) {
            open = null;
        } else {
            open.to = end;
        }
        current = open != null && open.isEdge ? current : end;
    }

    private boolean node(boolean hasText) {
        TikzOptions own = options.blank();
        own.add("every node");
        String id = "";
        Optional<Point> place = current.place();
        for (int from = -1; from != in.index(); in.skipSpaces()) {
            from = in.index();
            own.add(tikz.inside('[', ']'));
            id = id.isEmpty() ? tikz.inside('(', ')').strip() : id;
            in.skipSpaces();
            place = in.take("at") ? tikz.places.of(tikz.inside('(', ')')) : place;
        }
        int brace = in.index();
        if (hasText && !in.group()) {
            return false;
        }
        Line label = hasText
                ? Signs.outsideMathematics(tikz.script.piece(brace + 1, in.index() - 1))
                : tikz.script.piece(brace, brace);
        if (open != null && (open.to == null || id.isEmpty())) {
            open.label = open.label.isBlank() ? label : open.label.joinedTo(label.after("\\\\ "));
        } else {
            define(id.isEmpty() ? "#" + tikz.graph.nodes().size() : id, label, own, place);
        }
        return true;
    }

    private void define(String id, Line label, TikzOptions own, Optional<Point> given) {
        Node node = tikz.graph.add(id, label);
        node.place = tikz.places.of(own, given);
        node.isInitial = Stream.of("", " above", " below", " left", " right", " by arrow")
                .anyMatch(side -> own.has("initial" + side));
        node.isAccepting =
                own.has("double") || own.keys().stream().anyMatch(key -> key.matches("accepting(?! text).*"));
        if (own.has("draw") || own.has("state")) {
            node.place.ifPresent(tikz.rings::add);
        }
        current = new End(Optional.of(node), node.place);
    }

    private void add(Stroke stroke, End end) {
        Optional<Node> from = nodeAt(stroke.from);
        Optional<Node> to = nodeAt(end);
        if (from.isEmpty() && to.isEmpty() && stroke.label.isBlank()) {
            return;
        }
        Line nothing = stroke.label.part(0, 0);
        Node tail = from.orElseGet(() -> tikz.graph.add("#" + tikz.graph.nodes().size(), nothing));
        Node head = to.orElseGet(() -> tikz.graph.add("#" + tikz.graph.nodes().size(), nothing));
        String arrow = stroke.options.arrow();
        if (arrow.startsWith("-") || !arrow.endsWith("-")) {
            tikz.graph.join(tail, head, label(stroke));
        }
        if (!arrow.startsWith("-")) {
            tikz.graph.join(head, tail, label(stroke));
        }
    }

    /** The {@code quotes} library has a label among the options. */
    private static Line label(Stroke stroke) {
        return stroke.options.keys().stream()
                .filter(key -> stroke.label.isBlank() && key.startsWith("\"") && key.lastIndexOf('"') > 0)
                .map(key -> key.substring(1, key.lastIndexOf('"')).replaceFirst("^\\{(.*)}$", "$1"))
                .map(text -> Signs.outsideMathematics(stroke.label.withText(text)))
                .findFirst()
                .orElse(stroke.label);
    }

    private Optional<Node> nodeAt(End end) {
        return end.node().or(() -> end.place().flatMap(tikz.places::near));
    }
}
