package cfgrade.notation.symbols;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The names that constructions give to variables: {@code {q,r}}, {@code (p,A,q)}, {@code <S<b>>} and {@code S^a}. */
public final class CompoundNames {
    private static final String OPENERS = "{([<";
    private static final String CLOSERS = "})]>";
    private static final Pattern DECORATED = Pattern.compile(
            "(?:\\\\[a-z]{3,9}\\{\\p{L}\\w?}|\\p{L}[\u0300-\u036F]|\\p{Lu}\\d?\\^(?:\\{[^{}]{1,9}}|[^\\s{]))(?:'|_?\\d|_\\{\\w+})*");
    private static final Pattern STEM = Pattern.compile("(?:\\p{Lu}\\w?)?");

    private CompoundNames() {}

    /** The index after the bracket that closes the one at this index, or -1. */
    public static int endOfGroup(String text, int open) {
        int kind = OPENERS.indexOf(text.charAt(open));
        int depth = 0;
        for (int at = open; kind >= 0 && at < text.length(); at++) {
            if (text.charAt(at) == OPENERS.charAt(kind)) {
                depth++;
            } else if (text.charAt(at) == CLOSERS.charAt(kind) && --depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    /** Where such a name at the end of the text begins, or -1. */
    public static int last(String written) {
        String text = written.stripTrailing();
        int from = text.length();
        for (int depth = 0; from > 0 && text.length() - from < Lexicon.LONGEST_NAME; from--) {
            char c = text.charAt(from - 1);
            if (depth == 0 && (" ,;:=".indexOf(c) >= 0 || OPENERS.indexOf(c) >= 0)) {
                break;
            }
            depth += Boolean.compare(CLOSERS.indexOf(c) >= 0, OPENERS.indexOf(c) >= 0);
        }
        String name = text.substring(from);
        return isDecorated(name) || isBracketed(name) ? from : -1;
    }

    /** Whether it is a letter with an accent or a superscript. */
    public static boolean isDecorated(String name) {
        return DECORATED.matcher(name).matches();
    }

    /** What stands up to the first bracket. Names of one construction have that in common. */
    public static String opening(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (OPENERS.indexOf(name.charAt(at)) >= 0) {
                return name.substring(0, at + 1);
            }
        }
        return "";
    }

    /** Whether it is a set, a pair or a triple. */
    public static boolean isAList(String name) {
        return opening(name).length() == 1 && (name.startsWith("{") || name.contains(",")) && isBracketed(name);
    }

    /** What a list has between its commas. */
    static List<String> members(String list) {
        return Arrays.stream(list.substring(1, endOfGroup(list, 0) - 1).split(",", -1))
                .map(member -> member.replaceAll("[ _{}]", ""))
                .toList();
    }

    private static boolean isBracketed(String name) {
        int open = opening(name).length() - 1;
        int end = open < 0 ? -1 : endOfGroup(name, open);
        return end > 0
                && name.substring(end).chars().allMatch(c -> c == '\'')
                && STEM.matcher(name.substring(0, open)).matches()
                && (name.charAt(open) != '(' || name.contains(","))
                && !name.contains("|");
    }
}
