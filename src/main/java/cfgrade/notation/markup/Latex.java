package cfgrade.notation.markup;

import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Takes the LaTeX out of a line. */
final class Latex {
    private static final String GROUP = "\\{((?:[^{}]|\\{[^{}]{0,200}}){0,2000}+)}";
    private static final Pattern LAYOUT = Pattern.compile(
            "\\\\(?:begin|end)\\{[^{}]*}(?:\\[[^\\]]*](?!\\s*]))?(?:\\{(?:(?:[lcr| ]|@\\{[^{}]{0,9}}|p\\{[^{}]{0,20}}){0,60}|\\d|[\\d.]*(?:\\\\\\w+|cm|em|in|pt|mm))})?"
                    + "|\\\\(?:label|tag|[hv]space|color|usepackage|documentclass|cline|[hv]?phantom|scalebox|cellcolor|rowcolor)\\*?(?:\\[[^\\]]*])?\\{[^{}]*}|\\\\[\\[\\]()]");
    /** What is set above or below an arrow, and the brace that holds a grammar's rules together. */
    private static final Pattern ANNOTATION = Pattern.compile(
            "\\\\(?:overset|underset|stackrel)" + GROUP + "(?=\\s*\\\\)|\\\\right\\.|\\\\left\\\\\\{(?=\\s*$)");

    private static final Pattern ASIDE = Pattern.compile("\\\\(?:footnote|caption)\\*?(?:\\[[^\\]]*])?" + GROUP);

    private static final Pattern STRUCK = Pattern.compile("\\\\(?:[bx]?cancel|sout|st)" + GROUP);
    private static final Pattern LABELLED_ARROW =
            Pattern.compile("\\\\x(?:[lL]ong(?=r))?([rR])ightarrow(?:\\[[^\\]]*])?" + GROUP);
    private static final Pattern WRAPPER = Pattern.compile("\\\\(?:(?:textcolor|overset|underset|stackrel)\\{[^{}]*}"
            + "|text(?:tt|bf|it|rm|sf|sc|normal)?|math(?:tt|bf|it|rm|sf|cal|rel)|emph|underline|underbrace|operatorname|ensuremath|mathnormal|mathbin|centerline|[fm]box|boxed|bm|boldsymbol"
            + "|(?:sub)*section\\*?|paragraph)" + GROUP);
    private static final Pattern SUBSCRIPT = Pattern.compile("\\\\textsubscript" + GROUP);
    private static final Pattern COMMAND =
            Pattern.compile("\\\\([A-Za-z]+|[ ,;:!|_{}#$%&*<>+.-]|$)(?:(?<=[a-z])\\{})?");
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

    private Latex() {}

    static Line withoutTypst(Line line, Vocabulary vocabulary) {
        return line.text().indexOf('&') < 0
                        || vocabulary.uses('&')
                        || !line.text().contains("->")
                ? line
                : line.remove(TYPST);
    }

    /** The text of the footnotes and captions that {@link #strip} takes out. */
    static List<Line> asides(Line line) {
        return line.text().indexOf('\\') < 0
                ? List.of()
                : ASIDE.matcher(line.text())
                        .results()
                        .map(aside -> line.part(aside.start(1), aside.end(1)))
                        .toList();
    }

    static Line strip(Line original, Vocabulary vocabulary) {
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
            line = line.remove(DOLLARS);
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
        if (!commands) {
            return line;
        }
        line = line.remove(ASIDE)
                .remove(LAYOUT)
                .remove(ANNOTATION)
                .replace(STRUCK, struck -> "~~" + struck.group(1) + "~~")
                .replace(SUBSCRIPT, subscript -> "_{" + subscript.group(1) + "}")
                .replace(LABELLED_ARROW, arrow -> arrow.group(1).equals("r") ? "→" : "⇒");
        for (int depth = 0; depth < 4; depth++) {
            line = line.replace(WRAPPER, wrapper -> wrapper.group(1));
        }
        return line.replace(COMMAND, command -> meaning(command.group(1), vocabulary))
                .replace(RAISED_PRIME, primes -> Objects.requireNonNullElse(primes.group(1), primes.group(2)));
    }

    private static String meaning(String command, Vocabulary vocabulary) {
        if (vocabulary.isTerminal("\\" + command)) {
            return "\\" + command;
        }
        if (command.isEmpty() || !Character.isLetter(command.charAt(0))) {
            return " ,;:".contains(command) || (command.equals("!") && !vocabulary.uses('!')) ? " " : command;
        }
        return Spellings.LATEX_COMMANDS.getOrDefault(command, "\\" + command);
    }
}
