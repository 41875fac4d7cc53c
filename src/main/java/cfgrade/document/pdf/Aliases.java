package cfgrade.document.pdf;

import cfgrade.document.Document;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;

/**
 * The one character that a glyph shows, where its font's map gives others. macOS lists every character that shares the
 * glyph, Word writes a mathematical letter twice, and Symbol and Wingdings go by their places on the keyboard.
 */
final class Aliases {
    /** Characters that fonts draw with one glyph, though Unicode does not call them the same. The first stands for all. */
    private static final List<String> TWINS =
            List.of("-\u00AD\u2010\u2011\u2212", "·∙⋅", "Δ∆", "¯ˉ", "⁄∕", "|∣", "'ʹʼ", "’ʼ", "•∙", "Σ∑", "Π∏");

    private static final Pattern SYMBOL = Pattern.compile("(?:\\w{6}\\+)?Symbol(?:MT)?(?:[-,].*)?");

    /** The font with which LaTeX rounds the corners of a box. */
    private static final Pattern CORNERS = Pattern.compile("(?i)(?:\\w{6}\\+)?lcirclew?10");

    private Aliases() {}

    static boolean isBlank(String text) {
        return !text.isEmpty()
                && text.chars().anyMatch(Character::isSpaceChar)
                && text.chars().allMatch(c -> c < ' ' || Character.isSpaceChar(c));
    }

    static String resolve(String text, String font) {
        if (isBlank(text) || CORNERS.matcher(font).matches()) {
            return " ";
        }
        String one = text.length() > 1 ? oneOf(text) : text;
        if (one.length() != 1) {
            return one;
        }
        char sign = one.charAt(0);
        if (font.contains("Wingdings") && sign > ' ' && sign <= 0xFF) {
            return Character.toString(Document.SYMBOL_FONTS + sign);
        }
        if (sign == Document.SYMBOL_FONTS + ' ') {
            return " ";
        }
        return (isPrivate(sign) || isLatinLetter(sign)) && SYMBOL.matcher(font).matches() ? inSymbol(sign) : one;
    }

    /** The text as it is, if it is a ligature. */
    private static String oneOf(String text) {
        int[] signs = text.codePoints().toArray();
        String first = Character.toString(signs[0]);
        int last = signs[signs.length - 1];
        if (signs.length == 2 && signs[0] == last) {
            return Character.isSupplementaryCodePoint(last) ? first : text;
        }
        if (isPrivate(last)) {
            return signs[0] > 0xFF ? first : Character.toString(last);
        }
        if (signs[0] < last
                && text.codePoints().mapToObj(Aliases::plain).distinct().count() == 1) {
            return plain(signs[0]);
        }
        return TWINS.stream()
                .filter(twins -> signs[0] < last && text.codePoints().allMatch(sign -> twins.indexOf(sign) >= 0))
                .map(twins -> twins.substring(0, 1))
                .findFirst()
                .orElse(text);
    }

    private static String inSymbol(char sign) {
        String meaning = GlyphList.getAdobeGlyphList().toUnicode(SymbolEncoding.INSTANCE.getName(sign & 0xFF));
        // The pieces of tall brackets have no characters of their own.
        boolean isKnown = meaning != null && Character.getType(meaning.charAt(0)) != Character.PRIVATE_USE;
        return isKnown ? meaning : Character.toString(sign);
    }

    private static String plain(int sign) {
        return Normalizer.normalize(Character.toString(sign), Normalizer.Form.NFKC);
    }

    private static boolean isPrivate(int sign) {
        return (sign & ~0xFF) == Document.SYMBOL_FONTS;
    }

    private static boolean isLatinLetter(char sign) {
        return sign <= 0xFF && sign != 'µ' && Character.isLetter(sign);
    }
}
