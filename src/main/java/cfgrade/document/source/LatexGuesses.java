package cfgrade.document.source;

import cfgrade.text.Line;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Where the definitions were not handed in, a command around one symbol, as in {@code \term{a}}, most likely sets its font.
 * That is a guess, so it can confirm a right answer and sends any other to a person.
 */
final class LatexGuesses {
    private static final int MOST_NAMED = 3;
    private static final Pattern AROUND_A_SYMBOL =
            Pattern.compile("\\\\([A-Za-z]{1,30})\\{([^{}|\\\\\\s]{1,20})}(?!\\{)");
    private static final Pattern RULE_OR_STEP = Pattern.compile("->|::=|→|\\\\(?:to|mid|(?:[lL]ong)?[rR]ightarrow)\\b");

    /** Those of LaTeX and its usual packages, and any whose name says that it hides. */
    private static final Pattern KNOWN = Pattern.compile("(?:text|math|over|under|wide|x|cancel|hid|strik|old|del).*"
            + "|begin|end|emph|hat|bar|vec|tilde|d?dot|check|breve|acute|grave|sqrt|label|tag|(?:eq)?ref|cite|[hv]space"
            + "|color|[fmh]box|boxed|bm|boldsymbol|ensuremath|operatorname|sout|st|footnote|caption|includegraphics"
            + "|stackrel|centerline|cline|intertext|pmod|to|mid|(?:[lL]ong)?[rR]ightarrow|quad|qquad|rm|tt|bf|it");

    private final Set<String> guessed = new TreeSet<>();

    /** A sentence for the feedback, if anything has been guessed. */
    List<String> notes() {
        String commands = String.join(", ", guessed.stream().limit(MOST_NAMED).toList());
        return guessed.isEmpty()
                ? List.of()
                : List.of(
                        "The file that defines " + commands + " was not handed in, so I took it to set only the font.");
    }

    Line unwrapped(Line line) {
        if (!RULE_OR_STEP.matcher(line.text()).find()) {
            return line;
        }
        return line.replace(AROUND_A_SYMBOL, call -> {
            if (KNOWN.matcher(call.group(1)).matches()) {
                return call.group();
            }
            guessed.add("`\\" + call.group(1) + "`");
            return " " + call.group(2) + " ";
        });
    }
}
