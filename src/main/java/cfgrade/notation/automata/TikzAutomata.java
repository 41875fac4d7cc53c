package cfgrade.notation.automata;

import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites an automaton that is drawn in TikZ as declarations and moves. */
final class TikzAutomata {
    private static final int LONGEST_LINE = 2_000;
    private static final String OPTIONS = "(?:\\[[^\\]]*]\\s*)";
    private static final String TEXT = "\\{((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*})*+})*+)}";
    private static final Pattern STATE = Pattern.compile(
            "\\\\node\\s*(?:\\((\\w+)\\)\\s*)?\\[([^\\]]*\\bstate\\b[^\\]]*)]\\s*(?:at\\s*\\([^()]*\\)\\s*)?(?:\\((\\w+)\\))?(?:[^{};]*"
                    + TEXT + ")?");
    private static final Pattern EDGE = Pattern.compile(
            "(?:\\((\\w+)\\)\\s*)?(edge|to)\\s*" + OPTIONS + "?node\\s*" + OPTIONS + "?" + TEXT + "\\s*\\((\\w*)\\)");
    private static final Pattern FROM_ALONE =
            Pattern.compile("\\s*(?:\\\\(?:path|draw)\\s*" + OPTIONS + "?)?\\((\\w+)\\)\\s*");

    private TikzAutomata() {}

    /** The text around the picture is kept if it may declare more. */
    static Passage simplified(Passage passage, boolean keepsText) {
        List<List<Line>> parts = parts(passage);
        if (!passage.text().contains("\\node") && parts.stream().noneMatch(DesignerPicture::isIn)) {
            return passage;
        }
        List<Line> lines = new ArrayList<>();
        for (List<Line> part : parts) {
            lines.addAll(
                    DesignerPicture.isIn(part)
                            ? DesignerPicture.rewritten(part)
                            : rewritten(part, keepsText && !isPicture(part)));
        }
        return new Passage(lines);
    }

    /** The lines of the pictures that have states. What only lays an automaton out is read with it. */
    static List<Line> pictures(Passage passage) {
        return parts(passage).stream()
                .filter(part -> DesignerPicture.isIn(part)
                        || part.stream().anyMatch(line -> !found(STATE, line).isEmpty()))
                .flatMap(part -> part.stream()
                        .filter(line -> isPicture(part) || line.text().strip().startsWith("\\")))
                .toList();
    }

    /** Each picture, and each stretch of text between them. */
    static List<List<Line>> parts(Passage passage) {
        List<List<Line>> parts = new ArrayList<>();
        boolean hasEnded = true;
        for (Line line : passage.lines()) {
            if (hasEnded || line.text().contains("\\begin{tikzpicture}")) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(line);
            hasEnded = line.text().contains("\\end{tikzpicture}");
        }
        return parts;
    }

    /** What the states' labels print, if that tells them apart. */
    static Optional<List<String>> names(List<String> labels) {
        List<String> names = labels.stream()
                .map(label -> label.replaceAll("\\\\(?:text|math)\\w*|[\\s$_{}]", ""))
                .toList();
        return names.stream().allMatch(name -> name.matches("[A-Za-z\\d]+'*") && !name.equals("none"))
                        && Set.copyOf(names).size() == names.size()
                ? Optional.of(names)
                : Optional.empty();
    }

    private static boolean isPicture(List<Line> part) {
        return part.get(0).text().contains("\\begin{tikzpicture}");
    }

    /** A picture by the {@code automata} library, which may stand without its environment. */
    private static List<Line> rewritten(List<Line> part, boolean keepsText) {
        List<Line> statements = statements(part);
        UnaryOperator<String> named = naming(statements);
        List<Line> lines = new ArrayList<>();
        String from = "";
        for (Line line : statements) {
            if (keepsText && !line.text().matches(".*(?:\\\\node|\\bedge\\b).*")) {
                lines.add(line);
                continue;
            }
            Matcher alone = FROM_ALONE.matcher(line.text());
            from = alone.matches() ? alone.group(1) : from;
            for (MatchResult state : found(STATE, line)) {
                String name = named.apply(id(state));
                lines.add(line.withText("start: " + (state.group(2).contains("initial") ? name : "none")));
                lines.add(line.withText("accept: " + (state.group(2).contains("accepting") ? name : "none")));
            }
            List<MatchResult> edges = found(EDGE, line);
            for (MatchResult edge : edges) {
                from = Objects.requireNonNullElse(edge.group(1), from);
                lines.add(line.withText(named.apply(from) + " -> "
                        + named.apply(edge.group(4).isEmpty() ? from : edge.group(4)) + " : " + edge.group(3)));
            }
            if (Pattern.compile("\\bedge\\b").matcher(line.text()).results().count() > edges.size()) {
                throw new Unreadable(
                        line.strip(), "I cannot read this edge. Write it on one line, as `(p) edge node {a} (q)`.");
            }
        }
        return lines;
    }

    /** The rest of an answer speaks of a state by its label, and not by its name in the source. */
    private static UnaryOperator<String> naming(List<Line> statements) {
        List<MatchResult> states = new ArrayList<>();
        statements.forEach(line -> states.addAll(found(STATE, line)));
        List<String> ids = states.stream().map(TikzAutomata::id).toList();
        List<String> names = names(states.stream()
                        .map(state -> Objects.requireNonNullElse(state.group(4), ""))
                        .toList())
                .orElse(ids);
        return id -> ids.contains(id) ? names.get(ids.indexOf(id)) : id;
    }

    private static String id(MatchResult state) {
        return Objects.requireNonNullElse(state.group(1), String.valueOf(state.group(3)));
    }

    private static List<MatchResult> found(Pattern pattern, Line line) {
        return line.length() < LONGEST_LINE
                ? pattern.matcher(line.text()).results().toList()
                : List.of();
    }

    /** The lines without comments, each edge joined to the lines that its label runs on to. */
    private static List<Line> statements(List<Line> part) {
        List<Line> joined = new ArrayList<>();
        for (Line written : part) {
            Line line = written.remove(Pattern.compile("(?<!\\\\)%.*"));
            String last = joined.isEmpty() ? "" : joined.get(joined.size() - 1).text();
            if (last.length() < 1_000
                    && last.matches(".*\\bedge\\b.*")
                    && !last.matches(".*\\(\\w*\\)\\s*;?\\s*|.*;\\s*")) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1).joinedTo(line));
            } else {
                joined.add(line);
            }
        }
        return joined;
    }
}
