package cfgrade.document.office;

import cfgrade.document.Document;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Signs that a word processor keeps as a font and a code. */
final class SymbolFonts {
    private static final String UNKNOWN = "\uFFFD";
    private static final Pattern FIELD =
            Pattern.compile("(?i)\\s*+SYMBOL\\s++(0x\\p{XDigit}{1,5}|\\d{1,6})(?:.{0,60}?\\\\f\\s*+\"([^\"]*+))?");

    private SymbolFonts() {}

    /** Whether its codes are not Unicode's. */
    static boolean isOne(String font) {
        return font.equals("Symbol") || font.equals("Wingdings");
    }

    /** What a character stands for in the Symbol or Wingdings font, whose digits and signs are the usual ones. */
    static char of(int c) {
        return (char) (c < 256 && (c > 127 || Character.isLetter(c)) ? Document.SYMBOL_FONTS + c : c);
    }

    static String ofCode(String font, String hexadecimal) {
        return hexadecimal.matches("\\p{XDigit}{1,8}") ? ofCode(font, Long.parseLong(hexadecimal, 16)) : UNKNOWN;
    }

    /** What a field such as {@code SYMBOL 224 \f "Wingdings"} prints. Nothing for any other field. */
    static Optional<String> ofField(String instruction) {
        Matcher field = FIELD.matcher(instruction);
        if (!field.lookingAt()) {
            return Optional.empty();
        }
        String code = field.group(1);
        String font = field.group(2) == null ? "" : field.group(2);
        return Optional.of(code.matches("\\d+") ? ofCode(font, Long.parseLong(code)) : ofCode(font, code.substring(2)));
    }

    private static String ofCode(String font, long code) {
        if (code < ' ' || code > Character.MAX_CODE_POINT) {
            return UNKNOWN;
        }
        int inFont = (int) (code >> 8 == Document.SYMBOL_FONTS >> 8 ? code & 0xFF : code);
        if (inFont > 0xFF || !(font.isEmpty() || font.matches("Symbol|W(?:ing|eb)dings.*"))) {
            return Character.toString(inFont);
        }
        // Only Symbol has the usual digits and signs.
        return String.valueOf(font.equals("Symbol") ? of(inFont) : (char) (Document.SYMBOL_FONTS + inFont));
    }
}
