package cfgrade.document.source;

import static java.util.Objects.requireNonNull;

import cfgrade.document.Numerals;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The commands and counters that a LaTeX file defines for itself, and those with which LaTeX prints its own labels. */
final class Version2LatexMacros {
    private static final int DEEPEST = 8;
    private static final int LONGEST_GROUP = 4_000;
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:(?:begin|end)\\{[A-Za-z*]{1,40}}|[A-Za-z]+|.)");
    private static final Pattern DEFINITION = Pattern.compile(
            "\\\\(?:(?:(?:re)?new|provide)command|DeclareMathOperator|def|(?:re)?new(environment))\\*?\\s*\\{?(\\\\?[A-Za-z]+)}?"
                    + "\\s*(?:\\[(\\d)]|(?:#\\d){0,8}#(\\d))?\\s*(?:\\[([^\\]]{0,99})])?\\s*(?=\\{)");
    private static final Map<String, Numerals> NUMERALS = Map.of(
            "\\arabic",
            Numerals.ARABIC,
            "\\alph",
            Numerals.LETTERS,
            "\\Alph",
            Numerals.CAPITALS,
            "\\asbuk",
            Numerals.LETTERS,
            "\\roman",
            Numerals.ROMAN,
            "\\Roman",
            Numerals.CAPITAL_ROMAN);
    private static final String BUILT_IN = """
            \\def\\thesubsection{\\thesection.\\arabic{subsection}} \\def\\thesubsubsection{\\thesubsection.\\arabic{subsubsection}}
            \\def\\theenumii{\\alph{enumii}} \\def\\theenumiii{\\roman{enumiii}} \\def\\theenumiv{\\Alph{enumiv}}
            \\def\\labelenumi{\\theenumi.} \\def\\labelenumii{(\\theenumii)} \\def\\labelenumiii{\\theenumiii.}
            \\def\\labelenumiv{\\theenumiv.}
            """;

    final Map<String, Integer> counters = new HashMap<>();
    private final Map<String, Macro> macros = new HashMap<>();
    private int room = 4 << 20;

    /** The definitions that are still to come, by their line's index. */
    private final Deque<Definition> ahead = new ArrayDeque<>();

    /** What each name meant before it was defined, so that the end of a list can bring that back. */
    private final Deque<Definition> replaced = new ArrayDeque<>();

    private record Definition(
            int line, String name, @Nullable Macro macro) {}

    /** With a default, the first argument is optional. */
    private record Macro(int arguments, @Nullable String byDefault, String body) {}

    Version2LatexMacros() {
        learn(BUILT_IN);
        reach(Integer.MAX_VALUE);
    }

    /** Puts the definitions up to this line in force. */
    void reach(int line) {
        while (!ahead.isEmpty() && ahead.element().line() <= line) {
            Definition next = ahead.remove();
            replaced.push(new Definition(line, next.name(), macros.put(next.name(), requireNonNull(next.macro()))));
        }
    }

    int scope() {
        return replaced.size();
    }

    void leave(int scope) {
        while (replaced.size() > scope) {
            Definition before = replaced.pop();
            macros.compute(before.name(), (name, local) -> before.macro());
        }
    }

    /** Returns the source with its definitions blanked out, and each character in its place. */
    String learn(String source) {
        StringBuilder rest = new StringBuilder(source);
        Matcher definition = DEFINITION.matcher(source);
        int line = 0;
        for (int from = 0, counted = 0; from < source.length() && definition.find(from); ) {
            for (; counted < definition.start(); counted++) {
                line += source.charAt(counted) == '\n' ? 1 : 0;
            }
            int end = groupEnd(source, definition.end());
            from = Math.max(end, definition.end());
            if (end > 0) {
                String count = definition.group(3) != null
                        ? definition.group(3)
                        : Objects.requireNonNullElse(definition.group(4), "0");
                Macro macro =
                        new Macro(Integer.parseInt(count), definition.group(5), body(source, definition.end(), end));
                boolean environment = definition.group(1) != null;
                ahead.add(new Definition(
                        line, environment ? "\\begin{" + definition.group(2) + "}" : definition.group(2), macro));
                from = environment ? Math.max(end, groupEnd(source, afterSpaces(source, end))) : end;
                IntStream.range(definition.start(), from)
                        .filter(i -> source.charAt(i) != '\n')
                        .forEach(i -> rest.setCharAt(i, ' '));
            }
        }
        return rest.toString();
    }

    Line expand(Line line) {
        return expand(line, 0);
    }

    String expand(String text) {
        return expand(new Line("", 0, text)).text();
    }

    /** Depth first, since a counter that one command steps is printed by the next. */
    private Line expand(Line line, int depth) {
        String text = line.text();
        Line.Editor editor = line.edit();
        Matcher command = COMMAND.matcher(text);
        for (int from = 0; depth < DEEPEST && from < text.length() && command.find(from); ) {
            Macro macro = meaning(command.group());
            List<String> arguments = new ArrayList<>();
            int end = macro == null ? -1 : readArguments(text, command.end(), macro, arguments);
            from = Math.max(end, command.end());
            if (macro != null && end >= 0) {
                String body = apply(command.group(), macro, arguments);
                if ((room -= 8 + body.length()) < 0) {
                    throw Refused.unchecked("has commands that expand past the limit of 4 MB");
                }
                String expanded = expand(new Line("", 0, body), depth + 1).text();
                boolean runsOn = end < text.length() && Character.isLetter(text.charAt(end));
                editor.replace(command.start(), end, expanded + (runsOn ? " " : ""));
            }
        }
        return editor.finish();
    }

    private @Nullable Macro meaning(String command) {
        if (macros.containsKey(command)) {
            return macros.get(command);
        }
        if (command.startsWith("\\the") && counters.containsKey(command.substring(4))) {
            return new Macro(0, null, "\\arabic{" + command.substring(4) + "}");
        }
        return switch (command) {
            case "\\newcounter", "\\stepcounter", "\\refstepcounter" -> new Macro(1, null, "");
            default -> NUMERALS.containsKey(command) ? new Macro(1, null, "") : null;
        };
    }

    private String apply(String command, Macro macro, List<String> arguments) {
        if (!macros.containsKey(command) && macro.arguments() == 1) {
            Numerals numerals = NUMERALS.get(command);
            int count = counters.merge(arguments.get(0), command.endsWith("stepcounter") ? 1 : 0, Integer::sum);
            return numerals == null ? "" : numerals.of(count);
        }
        String body = macro.body();
        for (int i = 0; i < arguments.size() && body.length() < 8 * LONGEST_GROUP; i++) {
            body = body.replace("#" + (i + 1), arguments.get(i));
        }
        return body;
    }

    /** Returns where they end, or -1 if they are not all on this line. */
    private static int readArguments(String text, int from, Macro macro, List<String> arguments) {
        int at = from;
        if (macro.byDefault() != null) {
            int close = text.startsWith("[", at) ? text.indexOf(']', at) : -1;
            arguments.add(close < 0 ? macro.byDefault() : text.substring(at + 1, close));
            at = Math.max(at, close + 1);
        }
        while (arguments.size() < macro.arguments()) {
            at = afterSpaces(text, at);
            int end = text.startsWith("{", at)
                    ? groupEnd(text, at)
                    : at < text.length() && Character.isLetterOrDigit(text.charAt(at)) ? at + 1 : -1;
            if (end < 0) {
                return -1;
            }
            arguments.add(end == at + 1 ? text.substring(at, end) : text.substring(at + 1, end - 1));
            at = end;
        }
        return at;
    }

    /** The index after the group in braces that begins here, or -1. */
    static int groupEnd(String text, int open) {
        int depth = 0;
        for (int i = open; text.startsWith("{", open) && i < Math.min(text.length(), open + LONGEST_GROUP); i++) {
            char c = text.charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            i += c == '\\' ? 1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    private static String body(String source, int open, int end) {
        return source.substring(open + 1, end - 1).replace('\n', ' ');
    }

    private static int afterSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
