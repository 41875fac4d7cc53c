package cfgrade.notation.graphs;

import cfgrade.notation.Footprint;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the drawings in a passage. */
public final class Drawings {
    private static final String BEGIN = "\\begin{tikzpicture}";
    private static final String END = "\\end{tikzpicture}";
    private static final Pattern BETWEEN_PICTURES =
            Pattern.compile("(?<=\\\\end\\{tikzpicture})(?=.*\\\\begin\\{tikz)");

    /** Each drawing is read from the lines up to this many further on. */
    private static final int MOST_LINES = 2_000;

    private static final int MOST_DRAWINGS = 40;

    /** A drawing and its source. */
    public record Drawing(Graph graph, List<Line> lines) {
        /** The source does not show all that the picture does, so a drawing can confirm an answer and never deduct. */
        public void enterIn(Footprint footprint) {
            graph.requireWhole();
            lines.stream().filter(line -> !line.isBlank()).forEach(footprint::guess);
        }
    }

    /**
     * A passage taken apart.
     *
     * @param text all that is not the source of one of the drawings
     */
    public record Found(List<Drawing> drawings, Passage text) {}

    private Drawings() {}

    /** The drawings that are of the kind wanted. Others stay in the text. */
    public static Found in(Passage passage, Predicate<Graph> isWanted) {
        if (passage.lines().stream().noneMatch(Drawings::mayBegin)) {
            return new Found(List.of(), passage);
        }
        List<Line> lines = new ArrayList<>();
        passage.lines().forEach(line -> lines.addAll(line.split(BETWEEN_PICTURES)));
        List<Drawing> drawings = new ArrayList<>();
        List<Line> text = new ArrayList<>();
        for (int at = 0, tried = 0; at < lines.size(); ) {
            Optional<Drawing> next = mayBegin(lines.get(at)) && tried++ < MOST_DRAWINGS
                    ? first(lines.subList(at, Math.min(lines.size(), at + MOST_LINES)))
                    : Optional.empty();
            int end = at + next.map(drawing -> drawing.lines().size()).orElse(1);
            if (next.map(Drawing::graph).filter(isWanted).isPresent()) {
                drawings.add(next.get());
                text.add(lines.get(at).part(0, 0));
            } else {
                text.addAll(lines.subList(at, end));
            }
            at = end;
        }
        return new Found(drawings, drawings.isEmpty() ? passage : new Passage(text, passage.fromJflap()));
    }

    private static boolean mayBegin(Line line) {
        String text = line.text().stripLeading();
        return text.contains(BEGIN) || isTikz(text) || Mermaid.begins(text) || Graphviz.begins(text);
    }

    private static boolean isTikz(String text) {
        return text.startsWith("\\node") || text.startsWith("\\draw") || text.startsWith("\\path");
    }

    /** The drawing that begins on the first of these lines. */
    private static Optional<Drawing> first(List<Line> lines) {
        String text = lines.get(0).text().stripLeading();
        if (text.contains(BEGIN) || isTikz(text)) {
            List<Line> own = lines.subList(0, text.contains(BEGIN) ? environment(lines) : statements(lines));
            return Optional.of(
                    new Drawing(DesignerPicture.isIn(own) ? DesignerPicture.read(own) : Tikz.read(own), own));
        }
        return Graphviz.read(lines).or(() -> Mermaid.read(lines));
    }

    /** How many lines the picture has. */
    private static int environment(List<Line> lines) {
        int last = 0;
        while (last + 1 < lines.size() && !lines.get(last).text().contains(END)) {
            last++;
        }
        return last + 1;
    }

    /** The same for a picture without its environment, which ends where a statement would begin and none does. */
    private static int statements(List<Line> lines) {
        boolean isBetween = true;
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text().strip();
            if (i > 0
                    && (text.contains(BEGIN) || (isBetween && !text.isEmpty() && "\\%".indexOf(text.charAt(0)) < 0))) {
                return i;
            }
            if (!text.isEmpty() && !text.startsWith("%")) {
                isBetween = text.contains(";");
            }
        }
        return lines.size();
    }
}
