package cfgrade.notation.markup;

import cfgrade.notation.markup.Typesetter.Printed;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Takes the LaTeX out of the lines of one passage, in order: a group may begin on one and end on another. */
final class Latex {
    private static final Pattern RAISED_PRIME = Pattern.compile("\\^\\{('+)}|\\^('+)");
    private static final Pattern MATHEMATICS = Pattern.compile("\\$[^$]+\\$");
    private static final Pattern DOLLARS = Pattern.compile("(?<!\\\\)\\$");
    private static final Pattern OUTER_DOLLARS = Pattern.compile("^\\s*\\$+|(?<!\\\\)\\$+\\s*$");
    private static final Pattern ALIGNMENT = Pattern.compile("(?<!\\\\)(?:&|(?<!~)~(?![~>]))");

    /** A rule with no other LaTeX, where the key was pressed without Shift. */
    private static final Pattern TYPED_BAR =
            Pattern.compile("[^\\\\$|]*(?:->|→)(?:[^\\\\$|]+ \\\\(?= )){1,20}[^\\\\$|]*[^\\\\$|\\s]");

    private static final Pattern BACKSLASH = Pattern.compile("\\\\");

    /** Typst's way to set an equation, with its marks of alignment. */
    private static final Pattern TYPST = Pattern.compile("^\\s*#[a-z.]+\\([^$]*\\$|&=(?=.*->)|&&|\\$\\)\\s*$");

    private final Vocabulary vocabulary;
    private final Deque<String> closers = new ArrayDeque<>();

    Latex(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static Line withoutTypst(Line line, Vocabulary vocabulary) {
        return line.text().indexOf('&') < 0
                        || vocabulary.uses('&')
                        || !line.text().contains("->")
                ? line
                : line.remove(TYPST);
    }

    /** What stands for a dollar that only begins or ends mathematics: nothing, unless it ends a command's name too. */
    static String inPlaceOfDollar(String text, int index) {
        return TexCursor.endsInAName(text, index) ? "{}" : "";
    }

    Printed strip(Line original) {
        Line line = original;
        String text = line.text().strip();
        if (text.indexOf('\\') > 0
                && !vocabulary.uses('\\')
                && TYPED_BAR.matcher(text).matches()) {
            line = line.replace(BACKSLASH, sign -> "|");
            text = line.text().strip();
        }
        boolean commands = text.indexOf('\\') >= 0 && !vocabulary.isTerminal("\\");
        if (text.contains("~") && !vocabulary.uses('~')) {
            // In mathematics two tildes are two spaces, and strike nothing.
            line = line.replace(MATHEMATICS, formula -> formula.group().replace('~', ' '));
        }
        if (!vocabulary.uses('$') || (commands && !vocabulary.isOpen())) {
            String source = line.text();
            line = line.replace(DOLLARS, sign -> inPlaceOfDollar(source, sign.start()));
        } else if (!vocabulary.isOpen()
                && text.startsWith("$")
                && text.endsWith("$")
                && Spellings.ARROW.matcher(text).find()) {
            line = line.remove(OUTER_DOLLARS);
        }
        if (!vocabulary.isOpen()) {
            line = line.replace(
                    ALIGNMENT,
                    sign -> commands || (sign.group().equals("&") && !vocabulary.uses('&')) ? " " : sign.group());
        }
        if (!commands && closers.isEmpty()) {
            return new Printed(line, List.of(), List.of());
        }
        Printed printed = Typesetter.print(line, vocabulary, closers);
        return new Printed(
                printed.text()
                        .replace(RAISED_PRIME, primes -> Objects.requireNonNullElse(primes.group(1), primes.group(2))),
                printed.asides(),
                printed.guessed());
    }
}
