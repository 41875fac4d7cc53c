package cfgrade.document.source;

import cfgrade.text.Line;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Typst's maths as plain signs. A name that is not listed stays as it is. */
final class Version2TypstMath {
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("epsilon", "ε"),
            Map.entry("epsilon.alt", "ε"),
            Map.entry("lambda", "λ"),
            Map.entry("Lambda", "Λ"),
            Map.entry("arrow", "→"),
            Map.entry("arrow.r", "→"),
            Map.entry("arrow.long", "→"),
            Map.entry("arrow.r.long", "→"),
            Map.entry("arrow.double", "⇒"),
            Map.entry("arrow.r.double", "⇒"),
            Map.entry("arrow.r.double.long", "⇒"),
            Map.entry("bar.v", "|"),
            Map.entry("divides", "|"),
            Map.entry("prime", "'"),
            Map.entry("ast", "*"),
            Map.entry("times", "×"),
            Map.entry("emptyset", "∅"),
            Map.entry("nothing", "∅"),
            Map.entry("in", "∈"),
            Map.entry("in.not", "∉"),
            Map.entry("union", "∪"),
            Map.entry("Sigma", "Σ"),
            Map.entry("delta", "δ"),
            Map.entry("dots", "..."),
            Map.entry("hash", "#"),
            Map.entry("dollar", "\\$"),
            Map.entry("paren.l", "("),
            Map.entry("paren.r", ")"),
            Map.entry("angle.l", "<"),
            Map.entry("angle.r", ">"),
            Map.entry("quad", "   "),
            Map.entry("wide", "   "),
            Map.entry("space", " "),
            Map.entry("thin", " "),
            Map.entry("med", " "),
            Map.entry("thick", " "));

    private static final String INSIDE = "((?:[^()]|\\([^()]{0,99}\\)){0,300}+)";
    private static final Pattern NAME =
            Pattern.compile("(?<![\"\\p{L}])(?:#sym\\.)?(\\p{L}{2,20}(?:\\.[a-z]{1,9}){0,3})(?![\"\\p{L}])");
    private static final Pattern WRAPPER =
            Pattern.compile("\\b(mono|bold|upright|italic|sans|cal|underline|text|mid|lr|cancel)\\(" + INSIDE + "\\)");
    private static final Pattern SCRIPT =
            Pattern.compile("([_^])(?:\\(" + INSIDE + "\\)|\"([^\"]{1,20})\"|(\\d{2,9}))");
    private static final Pattern STRING = Pattern.compile("\"([^\"]{1,200})\"");
    private static final Pattern ALIGNMENT = Pattern.compile("(?<!\\\\)&|#h\\([^()]{0,20}\\)");

    private Version2TypstMath() {}

    static Line plain(Line math) {
        Line line = math.replace(ALIGNMENT, mark -> " ");
        for (int depth = 0; depth < 3; depth++) {
            line = line.replace(
                    WRAPPER, call -> call.group(1).equals("cancel") ? "~~" + call.group(2) + "~~" : call.group(2));
        }
        return line.replace(NAME, name -> NAMES.getOrDefault(name.group(1), name.group()))
                .replace(
                        SCRIPT,
                        script -> script.group(1) + "{"
                                + script.group().substring(1).replaceAll("^[(\"]|[)\"]$", "") + "}")
                .replace(STRING, string -> string.group(1));
    }

    /** Such as {@code #sym.epsilon} in running text. */
    static Optional<String> sign(String name) {
        return Optional.ofNullable(NAMES.get(name));
    }
}
