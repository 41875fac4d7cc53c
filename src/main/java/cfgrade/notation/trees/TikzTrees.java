package cfgrade.notation.trees;

import cfgrade.notation.Footprint;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the trees of TikZ's {@code child} syntax as outlines, and takes the options out of those in {@code forest}. */
final class TikzTrees {
    private static final String LABEL = "\\{((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*})*+})*+)}";
    private static final Pattern TOKEN = Pattern.compile(
            "(?:edge from parent\\s*(?:\\[[^\\]]*]\\s*)?node|\\bnode)\\s*(?:(?:\\[[^\\]]*]|(?:at\\s*)?\\([^()]*\\))\\s*){0,4}"
                    + LABEL + "|\\bchild\\b\\s*(?:\\[[^\\]]*]\\s*)?(\\{)?|\\[[^\\]]*]|[{}]");
    private static final Pattern FOREST_OPTIONS = Pattern.compile(
            "(?:for tree|where [^=\\[]*)\\s*=\\s*\\{[^\\[\\]]*}|,\\s*[a-z][a-z ']{2,}(?:=(?:\\{[^{}]*}|[^,\\[\\]])*+)?(?=\\s*(?:[,\\[\\]]|$))");

    private TikzTrees() {}

    /** What only lays a tree out is read with it. */
    static Passage simplified(Passage passage, Footprint footprint) {
        String text = passage.text();
        if (text.contains("\\node") && text.contains("child")) {
            return outlines(passage, footprint);
        }
        return text.contains("{forest}") ? forests(passage, footprint) : passage;
    }

    /** Everything before a forest's first bracket is its preamble. */
    private static Passage forests(Passage passage, Footprint footprint) {
        List<Line> lines = new ArrayList<>();
        boolean inPreamble = false;
        for (Line line : passage.lines()) {
            int begin = line.text().indexOf("\\begin{forest}");
            inPreamble |= begin >= 0;
            int bracket = line.text().indexOf('[', Math.max(0, begin));
            Line bare = (!inPreamble ? line : line.from(bracket < 0 ? line.length() : bracket)).remove(FOREST_OPTIONS);
            lines.add(bare);
            if (inPreamble || line.text().contains("[")) {
                Coverage.of(List.of(bare)).outside(line).forEach(footprint::read);
            }
            inPreamble &= bracket < 0;
        }
        return new Passage(lines);
    }

    private static Passage outlines(Passage passage, Footprint footprint) {
        List<Line> lines = new ArrayList<>();
        Deque<Boolean> opensAChild = new ArrayDeque<>();
        boolean inPicture = !passage.text().contains("\\begin{tikzpicture}");
        boolean childIsDue = false;
        for (Line line : passage.lines()) {
            inPicture |= line.text().contains("\\begin{tikzpicture}");
            if (inPicture) {
                footprint.read(line);
            } else {
                lines.add(line);
            }
            for (Matcher token = TOKEN.matcher(line.text()); inPicture && line.length() < 5_000 && token.find(); ) {
                String found = token.group();
                if (found.startsWith("node") && opensAChild.size() < 200) {
                    int depth =
                            (int) opensAChild.stream().filter(child -> child).count();
                    lines.add(line.part(token.start(1), token.end(1)).strip().after("  ".repeat(depth)));
                } else if (found.equals("{") || token.group(2) != null) {
                    opensAChild.push(childIsDue || token.group(2) != null);
                } else if (found.equals("}")) {
                    opensAChild.poll();
                }
                childIsDue = found.startsWith("child") && token.group(2) == null;
            }
            inPicture &= !line.text().contains("\\end{tikzpicture}");
        }
        return new Passage(lines);
    }
}
