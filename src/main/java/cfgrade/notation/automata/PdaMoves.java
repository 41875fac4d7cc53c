package cfgrade.notation.automata;

import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the moves of a pushdown automaton in a line, in any usual spelling. */
final class PdaMoves {
    static final String STATE = "[\\p{L}\\p{N}][\\p{L}\\p{N}'·]*";

    private static final int LONGEST_LINE = 2_000;
    private static final String ARROW = "(?:-+ ?>|→|=>|⇒)";
    private static final String FIELD = "(?:,|[^,]{0,40}?)";

    /** As in δ(p, a, Z) = … and ((p, a, Z), (q, AZ)). */
    private static final Pattern SOURCE = Pattern.compile("(?:[δΔd]|delta)?\\s*\\(\\s*(" + STATE + ")\\s*,\\s*(" + FIELD
            + ")\\s*,\\s*(" + FIELD + ")\\s*\\)\\s*(?:" + ARROW + "|:?=|[∋:]|(?<pair>,)(?=\\s*\\())");

    private static final Pattern TARGET = Pattern.compile("\\(?\\s*(" + STATE + ")\\s*,\\s*(.*?)\\s*");
    private static final Pattern BETWEEN_TARGETS =
            Pattern.compile("\\)\\s*}?\\s*(?:[,;|∪]|or)?\\s*\\{?\\s*(?=\\(\\s*" + STATE + "\\s*,)");
    private static final Pattern FLAT = Pattern.compile("(" + STATE + ")\\s*,\\s*(" + FIELD + ")\\s*,\\s*(" + FIELD
            + ")\\s*(?:" + ARROW + "|,)\\s*(" + STATE + ")\\s*,\\s*(.*)");
    private static final Pattern SPACED =
            Pattern.compile("(" + STATE + ") +(\\S+) +(\\S+) *" + ARROW + " *(" + STATE + ") +(\\S+)");
    private static final List<Pattern> EDGES = Stream.of(
                    "(?<from>STATE)\\s*(?:ARROW|\\sto\\s)\\s*(?<to>STATE)\\s*(?::|\\s(?:on|with)\\s)(?<labels>.*)",
                    "(?<from>STATE)\\s*-+\\s*[(\\[]?(?<labels>.*?)[)\\]]?\\s*-*(?:->|→)\\s*(?<to>STATE)")
            .map(edge -> Pattern.compile(edge.replace("STATE", STATE).replace("ARROW", ARROW)))
            .toList();
    private static final Pattern LABEL = Pattern.compile(
            "(" + FIELD + ")\\s*(?:[,;]|/(?![^,]*,))\\s*(" + FIELD + ")\\s*(?:" + ARROW + "|[/;,:|])\\s*([^,]*)");
    private static final Pattern BETWEEN_LABELS =
            Pattern.compile("(?:\\s*[|;]\\s*|,\\s+|\\s+)(?=[^\\s,;|]{1,8} ?, ?[^\\s,;]{1,8} ?(?:" + ARROW + "|/))");

    /** A move whose strings are not cut into symbols yet. */
    record Draft(String from, String reads, String pops, String to, String pushes, Line line) {}

    private final boolean bracketsAreLetters;

    /** The edge that a label on a line of its own belongs to. */
    private List<String> edge = List.of();

    PdaMoves(boolean bracketsAreLetters) {
        this.bracketsAreLetters = bracketsAreLetters;
    }

    /** Nothing unless all that looks like a move is understood. A source without targets gives no move. */
    Optional<List<Draft>> in(Line line) {
        if (line.length() > LONGEST_LINE) {
            return Optional.empty();
        }
        for (Pattern pattern : EDGES) {
            Matcher match = pattern.matcher(line.text());
            if (match.matches() && match.group("labels").contains(",")) {
                edge = List.of(match.group("from"), match.group("to"));
                return labels(match.group("labels"), line);
            }
        }
        Optional<List<Draft>> found = SOURCE.matcher(line.text()).find() ? sources(line) : flat(line);
        edge = found.isPresent() || line.length() > 40 ? List.of() : edge;
        return found.or(() -> edge.isEmpty() ? Optional.empty() : labels(line.text(), line));
    }

    /** The moves that a line of an arrow's label stands for. */
    Optional<List<Draft>> on(String from, String to, Line label) {
        edge = List.of(from, to);
        Optional<List<Draft>> drafts = label.length() > LONGEST_LINE ? Optional.empty() : labels(label.text(), label);
        edge = List.of();
        return drafts;
    }

    private Optional<List<Draft>> flat(Line line) {
        String text = line.text().replaceFirst("(?<=\\S)[,;.]$", "");
        String bare = text.matches("\\(.*\\)") ? text.substring(1, text.length() - 1) : text;
        return Stream.of(FLAT.matcher(bare), SPACED.matcher(bare))
                .filter(Matcher::matches)
                .filter(move -> !move.group(5).matches(".+,.*"))
                .findFirst()
                .map(move -> List.of(
                        new Draft(move.group(1), move.group(2), move.group(3), move.group(4), move.group(5), line)));
    }

    private Optional<List<Draft>> labels(String written, Line line) {
        List<Draft> drafts = new ArrayList<>();
        String text = bracketsAreLetters ? written : written.replaceAll("[()]", " ");
        for (String piece :
                BETWEEN_LABELS.split(text.replaceAll("[{}]", " ").strip().replaceFirst("[;,]$", ""), -1)) {
            Matcher label = LABEL.matcher(piece);
            if (!label.matches()) {
                return Optional.empty();
            }
            drafts.add(new Draft(edge.get(0), label.group(1), label.group(2), edge.get(1), label.group(3), line));
        }
        return Optional.of(drafts);
    }

    private Optional<List<Draft>> sources(Line line) {
        List<Draft> drafts = new ArrayList<>();
        Matcher source = SOURCE.matcher(line.text());
        Matcher next = SOURCE.matcher(line.text());
        List<List<String>> chain = new ArrayList<>();
        for (int from = 0, end; source.find(from); from = end) {
            end = next.find(source.end()) ? next.start() : line.length();
            chain.add(List.of(source.group(1), source.group(2), source.group(3)));
            String targets = line.text().substring(source.end(), end).strip();
            if (targets.isEmpty() && end < line.length()) {
                continue;
            }
            for (String piece : targets(targets, source.group("pair") != null)) {
                Matcher target = TARGET.matcher(piece);
                if (!target.matches() || target.group(2).matches(".+,.*")) {
                    return Optional.empty();
                }
                Line place = line.part(source.start(), end).strip();
                chain.forEach(own -> drafts.add(
                        new Draft(own.get(0), own.get(1), own.get(2), target.group(1), target.group(2), place)));
            }
            chain.clear();
        }
        return Optional.of(drafts);
    }

    /** Each without its closing bracket. What follows the last is a remark. */
    private List<String> targets(String written, boolean isInAPair) {
        String text = written.replaceFirst("^\\{\\s*", "");
        if (text.matches("(?:∅|}).*")) {
            return List.of();
        }
        List<String> pieces = new ArrayList<>(List.of(BETWEEN_TARGETS.split(text, -1)));
        String last = pieces.remove(pieces.size() - 1).replaceFirst("}.*", "");
        if (last.startsWith("(")) {
            int close = bracketsAreLetters
                    ? last.replaceFirst(isInAPair ? "\\)\\s*\\)[^)]*$" : "\\)[^)]*$", "")
                            .length()
                    : last.indexOf(')');
            last = close < 0 ? last : last.substring(0, close);
        }
        pieces.add(last.replaceFirst("(?<=\\S)[,;.]$", ""));
        return pieces;
    }
}
