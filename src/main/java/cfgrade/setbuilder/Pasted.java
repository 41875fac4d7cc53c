package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a language as it stands on a sheet, in LaTeX or in Unicode, into the plain signs that the parsers know. */
final class Pasted {
    private static final Pattern RAISED = Pattern.compile("[⁰-ⁿ¹²³ᵖᵐᵏʲᴿʳˡ]+");
    private static final Pattern LOWERED = Pattern.compile("[₀-ₜ]+");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.)");
    private static final Pattern WRAPPER = Pattern.compile(
            "\\\\(?:(text(?:rm|it|bf|normal)?|mbox|operatorname)|texttt|math(?:bb|cal|rm|tt|bf|it|sf))\\s*\\{([^{}]*)}");
    private static final Pattern NAME = Pattern.compile("^\\p{Lu}(?:_?\\{?\\w{1,9}}?)?'*(?:\\(\\w\\))? ?:?= ?");
    private static final Pattern NUMBERED_VARIABLE =
            Pattern.compile("(?<!#)(?<![A-Za-z]{2})([i-z])_(?:(\\d)|\\{(\\d)})(?!\\s*\\()");
    private static final Map<String, String> SIGNS =
            table("<=:≤ ⩽ ≦", ">=:≥ ⩾ ≧", "!=:≠", "-:− –", "|:∣", "ε:ϵ", "*:∗ ⋆", "':’", "∅:Ø", "Σ:∑");
    private static final Map<String, String> COMMANDS = table(
            " | :mid",
            "|:vert lvert rvert",
            " ∈ :in",
            "<=:le leq leqslant",
            ">=:ge geq geqslant",
            "!=:ne neq",
            "<:lt",
            ">:gt",
            " and :land wedge",
            " or :lor vee",
            " not :neg lnot",
            " ∪ :cup",
            " ∩ :cap",
            " ∖ :setminus backslash",
            "∅:emptyset varnothing",
            "ε:epsilon varepsilon lambda",
            "Σ:Sigma",
            "*:ast star times",
            "·:cdot circ",
            "∃:exists",
            "≡:equiv",
            " mod :mod bmod",
            "max:max",
            "min:min",
            " : :colon",
            "N:N",
            "⦃:{ lbrace",
            "⦄:} rbrace",
            "#:#",
            "＄:$",
            "%:%",
            "&:&",
            "_:_",
            " :, ; : ! quad qquad left right middle big Big bigl bigr Bigl Bigr displaystyle");

    private Pasted() {}

    /** Throws {@link BadInput} for a LaTeX command that is not in the table. */
    static String plain(String written, Set<Symbol> declared) {
        String text =
                LOWERED.matcher(RAISED.matcher(written).replaceAll("^{$0}")).replaceAll("_{$0}");
        text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip();
        if (text.matches("\\$.*\\$\\.?") || (text.contains("\\") && !declared.contains(Symbol.terminal("$")))) {
            text = text.replaceAll("(?<!\\\\)\\$", "");
        }
        if (text.contains("\\") && !declared.contains(Symbol.terminal("\\"))) {
            text = withoutLatex(text);
        }
        for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
            text = text.replace(sign.getKey(), sign.getValue());
        }
        text = NAME.matcher(text.replaceAll("\\s+", " ").strip())
                .replaceFirst("")
                .replaceFirst("(?<=[}*]) ?[.,]$", "");
        return withOneLetterVariables(text.replaceAll("\\^\\{ ?([RrT]|rev) ?}", "^$1")
                .replaceAll("\\^(?:T|rev)\\b", "^R")
                .replaceAll("\\brev(?:erse)?\\((\\w)\\)", "$1^R"));
    }

    private static String withoutLatex(String latex) {
        String text = latex.replaceAll("\\\\[(\\[\\])]", "")
                .replace("~", " ")
                .replaceAll("\\\\pmod\\s*\\{?(\\w+)}?", " (mod $1)")
                .replaceAll("\\\\not\\s*=", "!=");
        boolean bracesGroup = text.contains("\\{");
        text = bracesGroup ? text : text.replaceAll("(?<=[}*+)]) ?\\\\ ?(?=[{(])", " ∖ ");
        for (int depth = 0; depth < 3; depth++) {
            text = WRAPPER.matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(
                            found.group(1) != null && found.group(2).length() > 1
                                    ? " " + found.group(2) + " "
                                    : found.group(2)));
        }
        text = COMMAND.matcher(text.replaceAll("\\\\overline\\s*(?=\\{)", "complement of "))
                .replaceAll(found -> {
                    String meaning = found.group(1).equals(" ") ? " " : COMMANDS.get(found.group(1));
                    if (meaning == null) {
                        throw new BadInput(
                                "I do not know the LaTeX command " + Prose.code(found.group()) + " in a language.");
                    }
                    return meaning;
                });
        return (bracesGroup ? withoutGrouping(text) : text)
                .replace('⦃', '{')
                .replace('⦄', '}')
                .replace('＄', '$');
    }

    /** Where a set's braces are escaped, the others only group, unless they hold an exponent or a subscript. */
    private static String withoutGrouping(String text) {
        StringBuilder kept = new StringBuilder();
        Deque<String> closers = new ArrayDeque<>();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '{') {
                boolean isScript = i > 0 && "^_".indexOf(text.charAt(i - 1)) >= 0;
                boolean isOperand = text.startsWith("complement of ", i - "complement of ".length())
                        || text.substring(i).matches("\\{\\w\\w+}\\^.*");
                kept.append(isScript ? "{" : isOperand ? "(" : "");
                closers.push(isScript ? "}" : isOperand ? ")" : "");
            } else {
                kept.append(c == '}' && !closers.isEmpty() ? closers.pop() : c);
            }
        }
        return kept.toString();
    }

    /** Gives each of {@code w_1}, {@code w_2} a capital that is free. */
    private static String withOneLetterVariables(String text) {
        Deque<String> free = new ArrayDeque<>(Stream.of("X Y V W P Q J K".split(" ", -1))
                .filter(letter -> !text.contains(letter))
                .toList());
        Map<String, String> names = new HashMap<>();
        return NUMBERED_VARIABLE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(names.computeIfAbsent(
                        found.group().replaceAll("[{}]", ""), name -> free.isEmpty() ? name : free.pop())));
    }

    /** Each row is a meaning, a colon and its spellings between spaces. */
    private static Map<String, String> table(String... rows) {
        Map<String, String> table = new HashMap<>();
        for (String row : rows) {
            int colon = row.indexOf(':', row.startsWith(" : ") ? 2 : 1);
            Stream.of(row.substring(colon + 1).split(" ", -1))
                    .forEach(spelling -> table.put(spelling, row.substring(0, colon)));
        }
        return table;
    }
}
