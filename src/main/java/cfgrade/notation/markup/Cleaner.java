package cfgrade.notation.markup;

import cfgrade.document.Document;
import cfgrade.notation.Footprint;
import cfgrade.notation.markup.Typesetter.Printed;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first stage of every reader and of the audit: plain characters, no markup, and comments set apart. */
public final class Cleaner {
    private static final int LONGEST_LINE = 20_000;
    private static final int MOST_LINES = 10_000;

    private static final Pattern BREAK = Pattern.compile(
            "\\\\\\\\(?:\\[-?[\\d.]+ ?[a-z]{0,2}])?|<br ?/?>|\\\\(?:(?:tabular)?newline|linebreak|cr(?:cr)?(?![A-Za-z]))");
    private static final Pattern COMMENT = Pattern.compile("\\s(?:#|//|%(?!empty)|--\\s|/\\*|<!--|<-+\\s|←)");
    private static final Pattern COMMENT_SIGNS =
            Pattern.compile("^\\s*(?:#+|//+|%+|--|/\\*+|<!--|<-+|←)|(?:\\*/|-->)\\s*$");
    private static final Pattern LONG_RUN = Pattern.compile("(?<! ) {301,}+|(?<!\\.)\\.{301,}+");
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*m");
    private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}{2}");
    private static final Pattern PICTURE = Pattern.compile("!\\[[^\\]]*]\\(|\\\\includegraphics|<img ");

    /** Where a piece of text stands. */
    public enum Kind {
        TEXT,
        /** A line that is all comment. */
        COMMENT,
        /** A comment at the end of a line, a footnote, a caption, or the name of a command that was guessed at. */
        ASIDE
    }

    /** A piece of a line without its markup, and without the sign that makes it a comment. */
    public record Cleaned(Line line, Kind kind) {
        public boolean isComment() {
            return kind != Kind.TEXT;
        }
    }

    private Cleaner() {}

    /** The cleaned lines that are not comments. Blank lines and indentation stay. */
    public static List<Line> lines(Passage passage, Vocabulary vocabulary) {
        return clean(passage, vocabulary).stream()
                .filter(cleaned -> cleaned.kind() != Kind.ASIDE)
                .map(cleaned -> cleaned.isComment() ? cleaned.line().part(0, 0) : cleaned.line())
                .toList();
    }

    public static boolean hasPicture(Passage passage) {
        return passage.lines().stream().anyMatch(Cleaner::isPicture);
    }

    public static boolean isPicture(Line line) {
        return PICTURE.matcher(line.text()).find();
    }

    /** What a picture on this line keeps from being read, as a sentence. */
    public static String whyUnseen(Line picture) {
        return picture.text().contains(Document.NOT_SHOWN)
                ? "I cannot work out what the file prints here; it may need another file. Please hand in that, or a PDF."
                : "A picture cannot be read; please hand in text.";
    }

    /** A reading that takes in a line rests on the commands in it that were guessed at. */
    public static void enterGuesses(Passage passage, Footprint footprint) {
        List<Line> commands = passage.lines().stream()
                .filter(line -> line.text().indexOf('\\') >= 0
                        && line.text().indexOf('{') >= 0
                        && line.length() <= LONGEST_LINE)
                .flatMap(line -> new Latex(Vocabulary.NONE).strip(line).guessed().stream())
                .toList();
        if (!commands.isEmpty()) {
            commands.stream()
                    .filter(Coverage.of(footprint.text())::sharesALineWith)
                    .forEach(footprint::guess);
        }
    }

    /** Whether this is only a line between the rows of a table, or around them. */
    public static boolean isATableRule(Line line) {
        return TableRules.isOne(line.text().strip());
    }

    /** Whether {@link #clean} would refuse it. */
    public static boolean isTooLarge(Passage passage) {
        return passage.lines().size() > MOST_LINES
                || passage.lines().stream().anyMatch(line -> line.length() > LONGEST_LINE);
    }

    public static List<Cleaned> clean(Passage passage, Vocabulary vocabulary) {
        if (passage.lines().size() > MOST_LINES) {
            throw new Unreadable(passage.span(), "The answer is longer than the limit of 10,000 lines.");
        }
        List<Cleaned> cleaned = new ArrayList<>();
        Latex latex = new Latex(vocabulary);
        for (Line written : passage.lines()) {
            if (written.length() > LONGEST_LINE) {
                throw new Unreadable(written.part(0, 1), "This line is longer than the limit of 20,000 characters.");
            }
            Line line = withoutLongRuns(Characters.plain(
                    written.text().indexOf('\u001B') < 0 ? written : written.remove(TERMINAL_COLOUR), vocabulary));
            line = Latex.withoutTypst(line, vocabulary);
            if (isComment(line.text().strip(), vocabulary)) {
                cleaned.add(new Cleaned(comment(line, vocabulary), Kind.COMMENT));
            } else if (!hasMarkup(line.text())) {
                cleaned.add(new Cleaned(Characters.wordsApart(line, vocabulary), Kind.TEXT));
            } else {
                addUnmarked(line, vocabulary, latex, cleaned);
            }
        }
        return cleaned;
    }

    /** Whether there is nothing here but comments and empty markup. */
    public static boolean isEmpty(Passage passage) {
        for (Line line : passage.lines()) {
            if (hasContent(line)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasContent(Line line) {
        if (line.length() > 0 && Character.isLetterOrDigit(line.text().charAt(0))) {
            return true;
        }
        String text = Characters.plain(line).text().strip();
        return !text.isEmpty()
                && !isComment(text, Vocabulary.NONE)
                && !Markdown.isRuler(text)
                && !text.matches("\\\\end\\{\\w+}|\\\\begin\\{(?:[vV]erbatim|lstlisting|alltt)}");
    }

    private static void addUnmarked(Line line, Vocabulary vocabulary, Latex latex, List<Cleaned> cleaned) {
        boolean isATerminal = vocabulary.isTerminal("-") && line.text().strip().matches("-+");
        if ((Markdown.isRuler(line.text()) && !isATerminal) || (!vocabulary.isOpen() && isATableRule(line))) {
            cleaned.add(new Cleaned(line.part(0, 0), Kind.TEXT));
            return;
        }
        List<Line> pieces = vocabulary.isTerminal("\\") ? List.of(line) : line.split(BREAK);
        for (Line piece : pieces) {
            Line code = withoutComment(piece, vocabulary);
            Printed printed = latex.strip(Markdown.withoutHtml(code));
            Line plain = plain(printed, vocabulary);
            if (!plain.isBlank() || pieces.size() == 1) {
                cleaned.add(new Cleaned(plain, Kind.TEXT));
            }
            printed.asides().forEach(aside -> cleaned.add(new Cleaned(unmarked(aside, vocabulary), Kind.ASIDE)));
            printed.guessed().forEach(command -> cleaned.add(new Cleaned(command, Kind.ASIDE)));
            if (code.length() < piece.length()) {
                cleaned.add(new Cleaned(comment(piece.from(code.length()), vocabulary), Kind.ASIDE));
            }
        }
    }

    private static Line comment(Line line, Vocabulary vocabulary) {
        return unmarked(line.remove(COMMENT_SIGNS), vocabulary);
    }

    private static Line unmarked(Line line, Vocabulary vocabulary) {
        return plain(new Latex(vocabulary).strip(Markdown.withoutHtml(line)), vocabulary);
    }

    private static Line plain(Printed printed, Vocabulary vocabulary) {
        Line plain = Markdown.strip(printed.text(), vocabulary);
        return withoutLongRuns(Characters.wordsApart(Characters.plain(plain, vocabulary), vocabulary));
    }

    /** Hundreds of spaces or dots in a row mean no more than a few hundred, and would make the later patterns slow. */
    private static Line withoutLongRuns(Line line) {
        return line.length() <= 300
                ? line
                : line.replace(LONG_RUN, run -> run.group().substring(0, 300));
    }

    /** Most lines have none, and skip the slower stages. */
    private static boolean hasMarkup(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c == ' ' || c == '|' || c == '→' || Character.isLetterOrDigit(c);
            boolean arrow = (c == '-' && text.startsWith("->", i)) || (c == '>' && text.startsWith("->", i - 1));
            if (!plain && !arrow && c != '\'' && c != '(' && c != ')') {
                return true;
            }
        }
        return text.stripLeading().startsWith("|");
    }

    private static boolean isComment(String text, Vocabulary vocabulary) {
        if (!text.startsWith("#") && !text.startsWith("//") && !text.startsWith("%") && !text.startsWith("<!--")) {
            return false;
        }
        return !vocabulary.isTerminal(text.substring(0, 1))
                || text.startsWith("# ")
                || WORD.matcher(text).find();
    }

    private static Line withoutComment(Line line, Vocabulary vocabulary) {
        for (Matcher mark = COMMENT.matcher(line.text()); mark.find(); ) {
            String rest = line.text().substring(mark.end());
            boolean words =
                    vocabulary.isOpen() ? rest.matches("\\s*\\p{L}\\p{Ll}{2,}\\b.*") : vocabulary.hasProse(rest);
            boolean arrowLike = mark.start() < 4 && "-<←".indexOf(mark.group().charAt(1)) >= 0;
            boolean isABody = rest.stripLeading().startsWith("|")
                    && line.text().substring(0, mark.start()).matches(".*[|>→]\\s*");
            if (!arrowLike
                    && !isABody
                    && (words
                            || !vocabulary.uses(mark.group().charAt(1))
                            || (!vocabulary.isOpen() && mark.group().endsWith("//") && Arrows.occurIn(rest)))) {
                return line.part(0, mark.start());
            }
        }
        return line;
    }
}
