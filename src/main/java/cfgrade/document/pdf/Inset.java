package cfgrade.document.pdf;

import cfgrade.document.Block.Kind;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table or a drawing that has been read, and the ink that it accounts for. */
record Inset(Kind kind, List<String> lines, Box box, List<Label> labels, List<Shape> shapes) {
    static Inset drawing(String graph, List<Label> labels, List<Shape> shapes) {
        Box box = Stream.concat(labels.stream().map(Label::box), shapes.stream().map(shape -> shape.box))
                .reduce(Box::with)
                .orElseThrow();
        return new Inset(Kind.VERBATIM, List.of(graph), box, labels, shapes);
    }

    List<Glyph> glyphs() {
        return labels.stream().flatMap(label -> label.row().glyphs.stream()).toList();
    }

    /** With those of its turned text. */
    List<Shape> allShapes() {
        return Stream.concat(shapes.stream(), labels.stream().flatMap(label -> label.turned().stream()))
                .toList();
    }

    /** As a string of Graphviz, with a line for each. */
    static String quoted(List<Label> labels) {
        return labels.stream()
                .map(label ->
                        label.text().replaceAll(" +", " ").replace("\\", "\\\\").replace("\"", "\\\""))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
