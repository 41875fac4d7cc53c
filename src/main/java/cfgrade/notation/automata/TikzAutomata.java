package cfgrade.notation.automata;

import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites an automaton that is drawn with TikZ's {@code automata} library as declarations and moves. */
final class TikzAutomata {
    private static final String OPTIONS = "(?:\\[[^\\]]*]\\s*)";
    private static final Pattern STATE = Pattern.compile(
            "\\\\node\\s*(?:\\((\\w+)\\)\\s*)?\\[([^\\]]*\\bstate\\b[^\\]]*)]\\s*(?:at\\s*\\([^()]*\\)\\s*)?(?:\\((\\w+)\\))?");
    private static final Pattern EDGE = Pattern.compile("(?:\\((\\w+)\\)\\s*)?(edge|to)\\s*" + OPTIONS + "?node\\s*"
            + OPTIONS + "?\\{((?:[^{}]|\\{[^{}]*})*+)}\\s*\\((\\w*)\\)");

    private TikzAutomata() {}

    static Passage simplified(Passage passage) {
        if (!passage.text().contains("\\node")) {
            return passage;
        }
        List<Line> lines = new ArrayList<>();
        String from = "";
        for (Line line : passage.lines()) {
            Matcher state = STATE.matcher(line.text());
            Matcher edge = EDGE.matcher(line.text());
            while (line.length() < 2_000 && state.find()) {
                String name = Objects.requireNonNullElse(state.group(1), String.valueOf(state.group(3)));
                lines.add(line.withText("start: " + (state.group(2).contains("initial") ? name : "none")));
                lines.add(line.withText("accept: " + (state.group(2).contains("accepting") ? name : "none")));
            }
            int edges = 0;
            for (; line.length() < 2_000 && edge.find(); edges++) {
                from = Objects.requireNonNullElse(edge.group(1), from);
                lines.add(line.withText(
                        from + " -> " + (edge.group(4).isEmpty() ? from : edge.group(4)) + " : " + edge.group(3)));
            }
            if (Pattern.compile("\\bedge\\b").matcher(line.text()).results().count() > edges) {
                throw new Unreadable(
                        line.strip(), "I cannot read this edge. Write it on one line, as `(p) edge node {a} (q)`.");
            }
        }
        return new Passage(lines);
    }
}
