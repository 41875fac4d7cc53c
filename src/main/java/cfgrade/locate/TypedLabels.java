package cfgrade.locate;

import cfgrade.locate.Mark.Kind;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the labels at the front of a line, as a person types them in any kind of file. */
final class TypedLabels {
    private static final int LONGEST = 200;
    private static final int MOST_ON_A_LINE = 3;
    private static final Pattern OPENER = Pattern.compile(
            "[\\s>]*+(?:[-*+•] +)?(?<marks>#{1,6}+|={2,}+(?!>)|-{2,}+|//|%+|\\\\(?:sub)*section\\*?\\{|\\\\paragraph\\*?\\{|\\\\item\\s*\\[)?\\s*+"
                    + "(?:\\\\noindent\\s*)?(?<bold>\\*\\*|__|\\\\(?:textbf|underline)\\{|\\{\\\\bf(?:series)?\\b|<(?:b|strong)>)?\\s*+(?<bracket>[\\[(【])?\\s*+");
    private static final Pattern KEYWORD =
            Pattern.compile("(?iu)(?:(?<answer>" + Keywords.ANSWER + ")\\.?(?: to| for| zu)?\\s*)?" + "(?:(?<exercise>"
                    + Keywords.EXERCISE + ")|(?<part>" + Keywords.PART + "))?(?:[ .#~№]+|(?=[\\d(])|(?<= ))\\(?");
    private static final Pattern OTHER_WORD =
            Pattern.compile("(\\p{L}{2,20})\\.?[ #]*(?=[\\d.]+\\p{Ll}?\\s*(?:[-–:()*}]|$))");
    private static final Pattern NUMBER = Pattern.compile(
            "\\d{1,3}(?:[.-]\\d{1,3}){0,5}(?:\\.?\\p{Ll}|\\.?\\p{Lu}(?=[.:)*]|\\s*$)|[. -]?\\(?\\p{Ll}(?=\\)))?(?:[.(][ivx]{1,4})?(?![\\p{Alnum}_'])"
                    + "|(?:[ivx]{2,4}|[IVX]{2,4}|[A-Za-z" + Label.OTHER_LETTERS + "])(?![\\p{L}\\p{N}_'])");
    private static final Pattern NUMBERED_NAME = Pattern.compile("\\p{L}{1,2}\\d{1,3}\\p{Ll}?(?![\\p{L}\\p{N}])");
    private static final Pattern CLOSER =
            Pattern.compile("(?:[)\\]}:、】题題]|\\.(?!\\d)|\\*\\*|__|</\\w+>)*+(?:\\s*(?:[#=]+|-{2,}+)\\s*$)?");
    private static final Pattern TITLE = Pattern.compile(
            "^\\s*(?:[(\\[]\\s*[\\d.]+\\s*\\p{L}+\\.?[)\\]])?\\s*(?:[-:](?=\\s|$))?\\s*(?:\\*\\*\\s*$)?");
    private static final Pattern LAST_BOLD = Pattern.compile("(?:\\*\\*|__)\\s*$");
    private static final Pattern RULE =
            Pattern.compile("[\\s$`*\\\\(]*\\S{1,24}?[\\s$`&]*(?:[-=]+>|[→⇒]|::=|\\\\(?:to|[rR]ightarrow))");
    private static final Pattern RUNS_ON = Pattern.compile(" *(?:\\p{Ll}|[-=]+>|[→⇒,]).*");
    private static final Pattern POINTS_OR_DASH = Pattern.compile(" +(?:- |:|\\(\\d+ p).*");
    private static final Pattern TWO_LABELS = Pattern.compile("\\d+[.)] +\\(?\\p{Ll}+[.)]");
    private static final Pattern CHINESE_NUMBER = Pattern.compile("(?<=^|[\\s#*第(])[一二三四五六七八九十](?=[、题題).])");

    private final ExerciseIds ids;

    TypedLabels(ExerciseIds ids) {
        this.ids = ids;
    }

    static boolean beginsWithARule(String text) {
        return RULE.matcher(text).lookingAt();
    }

    /** There may be several, as in "2. (a)". In a heading a label needs no punctuation. */
    List<Mark> in(Line written, int index, boolean isHeading) {
        if (!mayHaveOne(written.text())) {
            return List.of();
        }
        List<Mark> marks = new ArrayList<>();
        Optional<Mark> next = first(written, index, isHeading);
        while (next.isPresent() && marks.size() < MOST_ON_A_LINE) {
            Mark mark = next.get();
            marks.add(
                    marks.isEmpty()
                            ? mark
                            : mark.as(mark.kind(), mark.style(), 0, marks.get(0).indent()));
            next = mayHaveOne(mark.rest().text())
                    ? first(mark.rest(), index, false).filter(this::mayFollowAnother)
                    : Optional.empty();
        }
        return marks;
    }

    /** After a label, "Exercise 7" is more often a reference than a second label, and a bare number an answer. */
    private boolean mayFollowAnother(Mark inner) {
        Label label = inner.labels().get(0);
        return inner.standsAlone(label)
                ? ids.leadsToAnId(label.parts())
                : inner.style().matches(".*[.)].*");
    }

    private Optional<Mark> first(Line written, int index, boolean isHeading) {
        Line line = Characters.plain(written.part(0, Math.min(written.length(), LONGEST)))
                .replace(CHINESE_NUMBER, number -> String.valueOf("一二三四五六七八九十".indexOf(number.group()) + 1));
        Matcher opener = OPENER.matcher(line.text());
        opener.lookingAt();
        String marks = Objects.requireNonNullElse(opener.group("marks"), "");
        String bracket = Objects.requireNonNullElse(opener.group("bracket"), "");
        boolean headed = isHeading || !marks.isEmpty() || opener.group("bold") != null;
        Line text = line.from(opener.end());
        Word word = idEnd(text.text()) < 0 ? word(text, written, headed) : Word.NONE;
        text = text.from(word.length());
        int end = labelEnd(text.text());
        if (end < 0) {
            return Optional.empty();
        }
        List<Label> labels = Label.readings(text.text().substring(0, end));
        Matcher closer = CLOSER.matcher(text.text()).region(end, text.length());
        closer.lookingAt();
        Line rest = text.from(closer.end());
        Kind kind = word.kind() != Kind.TYPED
                ? word.kind()
                : marks.matches("#|//|%+")
                        ? Kind.ASIDE
                        : headed
                                        || (bracket.equals("[")
                                                && (rest.isBlank()
                                                        || !labels.get(0).isPlain()))
                                ? Kind.HEADED
                                : Kind.TYPED;
        if (!isClosed(
                labels.get(0),
                closer.group(),
                rest.text(),
                isHeading || marks.length() > 1,
                kind != Kind.TYPED,
                word,
                line)) {
            return Optional.empty();
        }
        String style = word.style()
                + (opener.group("bold") == null ? "" : "**")
                + marks
                + bracket
                + (kind == Kind.TYPED ? closer.group() : "");
        int indent = line.length() - line.text().stripLeading().length();
        Line title = rest.remove(TITLE);
        return Optional.of(new Mark(
                index,
                written,
                labels,
                kind,
                style,
                marks.startsWith("#") ? marks.length() : 0,
                indent,
                toEnd(
                        opener.group("bold") != null && !closer.group().contains(opener.group("bold"))
                                ? title.remove(LAST_BOLD)
                                : title,
                        written)));
    }

    /** The words before a label. */
    private record Word(int length, Kind kind, String style) {
        static final Word NONE = new Word(0, Kind.TYPED, "");
    }

    private Word word(Line text, Line written, boolean headed) {
        // Cleaning has turned the Cyrillic letters that look like Latin ones into those.
        String original = text.isBlank()
                ? ""
                : written.span().source().substring(text.span().from());
        for (String spelled : List.of(text.text(), original.substring(0, Math.min(original.length(), text.length())))) {
            Matcher keyword = KEYWORD.matcher(spelled);
            if (keyword.lookingAt()
                    && keyword.end() > 0
                    && Character.isLetter(spelled.charAt(0))
                    && labelEnd(text.text().substring(keyword.end())) > 0) {
                Kind kind = keyword.group("answer") != null
                        ? Kind.ANSWER
                        : keyword.group("part") != null ? Kind.HEADED : Kind.EXERCISE;
                return new Word(keyword.end(), kind, keyword.group().equals("q") ? "q" : kind.name());
            }
        }
        Matcher other = OTHER_WORD.matcher(original);
        return headed
                        && other.lookingAt()
                        && other.end() <= text.length()
                        && !Keywords.countsSomethingElse(other.group(1))
                ? new Word(other.end(), Kind.HEADED, other.group(1).toLowerCase(Locale.ROOT))
                : Word.NONE;
    }

    /** A sentence may begin "Problem 2 is" or "A grammar", an inference "a: ab", and a move of an automaton "q1 a". */
    private static boolean isClosed(
            Label label, String closer, String rest, boolean isHeading, boolean marked, Word word, Line line) {
        boolean isLetter = label.isPlain() && label.numbering() != Label.Numbering.DIGITS;
        if (isLetter && closer.endsWith(".") && rest.matches("\\p{L}\\..*")) {
            return false;
        }
        if (isLetter && word.length() == 0) {
            return marked
                    ? !closer.isEmpty() || rest.isBlank()
                    : closer.matches("[.)\\]、].*")
                            || (closer.equals(":")
                                    && rest.isBlank()
                                    && line.text().matches("\\p{Ll}:\\s*"));
        }
        if (rest.isBlank() && closer.isEmpty() && !marked && label.isPlain()) {
            return !line.text().startsWith(" ");
        }
        if (!closer.isEmpty() || rest.isBlank() || POINTS_OR_DASH.matcher(rest).matches()) {
            return true;
        }
        boolean dotted = label.parts().size() > 1
                && Character.isDigit(label.parts().get(0).charAt(0))
                && rest.matches(" +\\p{L}.*");
        return isHeading
                ? !isLetter || rest.startsWith(" (") || word.length() > 0
                : (marked || dotted)
                        && !isLetter
                        && !RUNS_ON.matcher(rest).matches()
                        && !word.style().equals("q");
    }

    private int labelEnd(String text) {
        Matcher number = NUMBER.matcher(text);
        Matcher name = NUMBERED_NAME.matcher(text);
        return Math.max(
                idEnd(text),
                number.lookingAt()
                        ? number.end()
                        : name.lookingAt() && ids.hasTheLettersOf(name.group()) ? name.end() : -1);
    }

    /** The end of the longest id at the front of the text, or -1. In "1.2" there is no id 1. */
    private int idEnd(String text) {
        if (text.isEmpty() || !ids.anyBeginsWith(text.charAt(0))) {
            return -1;
        }
        for (int end = Math.min(text.length(), ids.longest() * 3); end > 0; end--) {
            boolean boundary = Character.isLetterOrDigit(text.charAt(end - 1))
                    && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
            boolean numberGoesOn =
                    end + 1 < text.length() && text.charAt(end) == '.' && Character.isDigit(text.charAt(end + 1));
            // In "1. A grammar" and "1. a b" the letter is no part.
            boolean letterApart = end > 2
                    && text.charAt(end - 2) == ' '
                    && Character.isLetter(text.charAt(end - 1))
                    && !text.substring(end).matches("[).:*].*|\\s*");
            if (boundary
                    && !numberGoesOn
                    && !letterApart
                    && !TWO_LABELS
                            .matcher(text)
                            .region(0, Math.min(text.length(), end + 1))
                            .matches()
                    && ids.find(text.substring(0, end)).isPresent()
                    && !Arrows.occurIn(text.substring(0, end))) {
                return end;
            }
        }
        return -1;
    }

    /** Only the front of a line is looked at, but an answer on it runs to its end, in its own characters. */
    private static Line toEnd(Line rest, Line written) {
        if (rest.isBlank() && written.length() <= LONGEST) {
            return rest;
        }
        Line from = written.from(rest.isBlank() ? LONGEST : written.indexOf(rest));
        return written.length() > LONGEST ? from : from.part(0, Math.max(0, from.indexOfEnd(rest)));
    }

    /** Most lines are rules, and are told from labels without a regular expression. */
    private static boolean mayHaveOne(String text) {
        int space = text.indexOf(' ');
        boolean rule = space > 0 && (text.startsWith("->", space + 1) || text.startsWith("→", space + 1));
        for (int i = 0; rule && i < space; i++) {
            rule = Character.isLetterOrDigit(text.charAt(i));
        }
        return !rule && !text.isBlank();
    }
}
