package cfgrade.notation.markup;

import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes Markdown, and the HTML that it allows, out of a line. */
final class Markdown {
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{2,5})|([A-Za-z]{2,12}));");
    private static final Pattern TAG =
            Pattern.compile("<(su[bp]|b|i|u|s|em|del|strong|code|tt|p|span|strike)>((?:(?!<\\1>).){0,2000}?)</\\1>");
    private static final Pattern LAYOUT_TAG = Pattern.compile(
            "</?(?:div|center|font|details|summary|hr|ul|ol|li|blockquote)(?: [^<>]{0,200})?/?>|<(?:p|span) [^<>]{0,200}>|</(?:p|span)>(?=\\s*$)(?<!<(?:p|span)>.{0,200})");
    private static final Pattern IMAGE = Pattern.compile("!\\[[^\\[\\]]{0,200}]\\([^()]{0,500}\\)");
    private static final Pattern STRUCK = Pattern.compile("~~[^~]++~~\\s*\\||\\|\\s*~~[^~]++~~(?=\\s*$)|~~[^~]++~~");
    private static final Pattern ALL_STRUCK = Pattern.compile(
            "\\s*(?:" + Spellings.NUMBERING + "\\s*)?" + Spellings.NAME + "\\s*" + Spellings.SINGLE_ARROW + "\\s*");
    private static final Pattern BULLET =
            Pattern.compile("^\\s*(?:\\d{1,2}[.)] +(?=>))?(?:[-*+•>] +|>(?=[^=\\s])){1,20}+(?!>)");
    private static final Pattern BOLD = Pattern.compile("(\\*\\*|__)(?=\\S)(.{1,2000}?)\\1");
    private static final Pattern ITALIC = Pattern.compile("(?<!\\S)\\*(?=\\S)([^*]{1,2000})\\*(?![\\p{L}\\p{N}])");
    private static final Pattern CELL_BORDER =
            Pattern.compile("^\\s*\\||\\|\\s*$|\\|\\s*(" + Spellings.SINGLE_ARROW + ")\\s*\\|");
    private static final Pattern BACKTICKS = Pattern.compile("`+");
    private static final Pattern RULER =
            Pattern.compile("\\s*(?:(?:```|~~~)[\\w+-]*|[-=_*]{3,}|[|:\\s-]*---[|:\\s-]*|</?(?:pre|code|p)>)\\s*");

    private Markdown() {}

    /** Whether this is a code fence, a horizontal rule or the line under a table's header. */
    static boolean isRuler(String text) {
        return RULER.matcher(text).matches();
    }

    static Line withoutHtml(Line line) {
        return line.remove(IMAGE)
                .remove(LAYOUT_TAG)
                .replace(TAG, Markdown::inside)
                .replace(
                        ENTITY,
                        entity -> entity.group(1) != null
                                ? Character.toString(Integer.parseInt(entity.group(1)))
                                : Spellings.HTML_ENTITIES.getOrDefault(entity.group(2), entity.group()));
    }

    static Line strip(Line original, Vocabulary vocabulary) {
        if (vocabulary.isOpen()) {
            return original;
        }
        // A first backtick that follows a capital opens no code span: it is a prime, as in S`.
        boolean primes = original.text().matches("[^`]*\\p{Lu}`.*");
        Line line = vocabulary.uses('`')
                ? original
                : original.replace(
                        BACKTICKS, ticks -> primes ? "'".repeat(ticks.group().length()) : "");
        boolean hasArrow = Spellings.ARROW.matcher(line.text()).find();
        if (hasArrow && line.text().strip().matches("\\|.*\\|")) {
            line = line.replace(CELL_BORDER, border -> Objects.requireNonNullElse(border.group(1), " "));
        }
        // A leading space stays for each character, because an outline's depth is its indentation.
        line = line.replace(
                BULLET,
                bullet -> hasArrow || !vocabulary.uses(bullet.group().strip().charAt(0))
                        ? " ".repeat(bullet.group().length())
                        : bullet.group());
        if (!vocabulary.uses('~') && line.text().contains("~~")) {
            line = line.remove(STRUCK);
            line = ALL_STRUCK.matcher(line.text()).matches() ? line.part(0, 0) : line;
        }
        line = line.replace(
                BOLD,
                bold -> !vocabulary.uses('*') || bold.group(2).matches(".*[\\p{Lu}].*") ? bold.group(2) : bold.group());
        return vocabulary.uses('*') ? line : line.replace(ITALIC, italic -> italic.group(1));
    }

    private static String inside(MatchResult tag) {
        return switch (tag.group(1)) {
            case "sub" -> "_{" + tag.group(2) + "}";
            case "sup" -> "^{" + tag.group(2) + "}";
            case "s", "del", "strike" -> "~~" + tag.group(2) + "~~";
            default -> tag.group(2);
        };
    }
}
