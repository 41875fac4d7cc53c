package cfgrade.submission;

import cfgrade.locate.ExerciseIds;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.text.Line;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line that may be the heading of an answer.
 *
 * @param label what stands where the id should
 * @param level the number of {@code #} before it
 * @param style the punctuation around the label
 * @param strong whether it is marked as a heading, where a weak one such as {@code 1.} may number a rule
 * @param rest what follows on the line
 */
record Heading(Line line, String label, Optional<String> id, int level, String style, boolean strong, Line rest) {
    private static final int LONGEST = 200;
    private static final Pattern OPENER = Pattern.compile(
            "\\s*(?<marks>#{1,6}+|={2,}+|-{2,}+|//|%+|\\\\(?:sub)*section\\*?\\{|\\\\paragraph\\*?\\{"
                    + "|\\\\item\\s*\\[|\\\\(?:noindent\\s*\\\\)?textbf\\{)?\\s*(?<bold>\\*\\*|__)?\\s*(?<bracket>[\\[(])?\\s*");
    private static final Pattern KEYWORD = Pattern.compile(
            "(?:" + ExerciseIds.KEYWORD + "|(?<answer>(?i:answer|solution)(?: to| for)?))(?:[ .#~]+|(?=\\d))\\(?");
    private static final Pattern UNKNOWN_LABEL = Pattern.compile(
            "\\p{L}{0,2}\\d{1,3}(?:\\.\\d{1,3}){0,3}(?:\\.?\\p{L}\\b| ?\\(\\p{L}\\b)?(?![\\p{L}\\d])|\\p{L}(?=[).]|\\s*$)");
    private static final Pattern CLOSER =
            Pattern.compile("(?:[)\\]}:]|\\.(?!\\S)|\\.(?=[*}])|\\*\\*|__)*+(?:\\s*(?:[#=]+|-{2,}+)\\s*$)?");
    private static final Pattern TITLE = Pattern.compile(
            "^\\s*(?:[(\\[]\\s*[\\d.]+\\s*\\p{L}+\\.?[)\\]])?\\s*(?:[-:](?=\\s|$))?\\s*|(?:\\*\\*|__)\\s*$");

    static Optional<Heading> in(Line written, ExerciseIds ids) {
        if (!mayBeOne(written.text())) {
            return Optional.empty();
        }
        Line line = Characters.plain(written.part(0, Math.min(written.length(), LONGEST)));
        Matcher opener = OPENER.matcher(line.text());
        opener.lookingAt();
        Line text = line.from(opener.end());
        Matcher keyword = KEYWORD.matcher(text.text());
        boolean worded = idEnd(text.text(), ids) < 0 && keyword.lookingAt();
        text = worded ? text.from(keyword.end()) : text;

        Matcher unknown = UNKNOWN_LABEL.matcher(text.text());
        int end = idEnd(text.text(), ids);
        if (end < 0 && !unknown.lookingAt()) {
            return Optional.empty();
        }
        String label = text.text().substring(0, end < 0 ? unknown.end() : end);
        Optional<String> id = ids.find(label)
                .or(() -> worded && keyword.group("answer") == null ? ids.withNumber(label) : Optional.empty());
        Matcher closer = CLOSER.matcher(text.text()).region(label.length(), text.length());
        closer.lookingAt();
        Line rest = text.from(closer.end());

        String marks = Objects.requireNonNullElse(opener.group("marks"), "");
        String bracket = Objects.requireNonNullElse(opener.group("bracket"), "");
        boolean marked = worded || !marks.isEmpty() || opener.group("bold") != null;
        boolean closed =
                !closer.group().isEmpty() || rest.isBlank() || rest.text().matches(" +(?:- |\\(\\d+ p).*");
        // A sentence may begin "Problem 2 is", and a move of an automaton "q1 a".
        boolean runsOn = marks.length() < 2
                && (rest.text().matches(" *(?:\\p{Ll}|[-=]+>|[→⇒,]).*")
                        || (worded && keyword.group().equals("q")));
        if ((!closed && (!marked || runsOn))
                || (worded
                        && keyword.group("answer") != null
                        && id.filter(found -> !ExerciseIds.isPlain(found)).isEmpty())) {
            return Optional.empty();
        }
        boolean strong = marked || (bracket.equals("[") && (rest.isBlank() || !ExerciseIds.isPlain(label)));
        int level = marks.startsWith("#") ? marks.length() : 0;
        String style = worded
                ? "word"
                : marks + (opener.group("bold") == null ? "" : "**") + bracket + (marked ? "" : closer.group());
        return Optional.of(new Heading(line, label, id, level, style, strong, toEnd(rest.remove(TITLE), written)));
    }

    /** Only the front of a line is looked at, but an answer on it runs to its end. */
    private static Line toEnd(Line rest, Line written) {
        return written.length() <= LONGEST
                ? rest
                : written.from(
                        rest.isBlank()
                                ? LONGEST
                                : rest.span().from() - written.span().from());
    }

    /** Most lines are rules, and are told from headings without a regular expression. */
    private static boolean mayBeOne(String text) {
        int space = text.indexOf(' ');
        boolean rule = space > 0
                && Character.isLetterOrDigit(text.charAt(space - 1))
                && (text.startsWith("->", space + 1) || text.startsWith("→", space + 1));
        return !text.isBlank() && !(rule && text.chars().limit(space).allMatch(Character::isLetterOrDigit));
    }

    /** The end of the longest id at the front of the text, or -1. In "1.2" there is no id 1. */
    private static int idEnd(String text, ExerciseIds ids) {
        if (text.isEmpty() || (Character.isLetterOrDigit(text.charAt(0)) && !ids.anyBeginsWith(text.charAt(0)))) {
            return -1;
        }
        for (int end = Math.min(text.length(), ExerciseIds.LONGEST + 4); end > 0; end--) {
            boolean boundary = Character.isLetterOrDigit(text.charAt(end - 1))
                    && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
            boolean numberGoesOn =
                    end + 1 < text.length() && text.charAt(end) == '.' && Character.isDigit(text.charAt(end + 1));
            if (boundary
                    && !numberGoesOn
                    && ids.find(text.substring(0, end)).isPresent()
                    && !Arrows.occurIn(text.substring(0, end))) {
                return end;
            }
        }
        return -1;
    }

    boolean isPlain() {
        return ExerciseIds.isPlain(label) && !style.equals("word");
    }

    Heading as(String exercise) {
        return new Heading(line, label, Optional.of(exercise), level, style, strong, rest);
    }
}
