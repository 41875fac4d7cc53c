package cfgrade.document.pdf;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.jspecify.annotations.Nullable;

/** What the names of glyphs mean, with those of TeX's fonts. */
final class GlyphNames {
    private static final Map<String, String> TEX = Map.ofEntries(
            Map.entry("epsilon1", "ϵ"),
            Map.entry("prime", "′"),
            Map.entry("negationslash", "\u0338"),
            Map.entry("mapsto", ""),
            Map.entry("arrowhookleft", ""),
            Map.entry("angbracketleft", "⟨"),
            Map.entry("angbracketright", "⟩"),
            Map.entry("bardbl", "‖"),
            Map.entry("turnstileleft", "⊢"),
            Map.entry("square", "□"),
            Map.entry("squaresolid", "■"),
            Map.entry("lscript", "ℓ"),
            Map.entry("greaterorequalslant", "≥"),
            Map.entry("lessorequalslant", "≤"),
            Map.entry("summation", "Σ"),
            Map.entry("visiblespace", " "));

    /** TeX's larger signs hang from their baseline, by this share of the font's size. */
    private static final Map<String, Float> HANGING =
            Map.of("text", 0.75f, "display", 0.95f, "big", 0.81f, "Big", 1.11f, "bigg", 1.41f, "Bigg", 1.71f);

    private static final Pattern LARGER = Pattern.compile("(\\w{5,}?)(text|display|[bB]igg?)");

    /** The brace that holds rules together, and the pieces of tall brackets. */
    private static final Pattern FRAME =
            Pattern.compile("brace(?:left|right)(?:Big|[bB]igg)|(?:brace|bracket|paren)\\w*(?:tp|bt|mid|ex)");

    /** A bitmap font from TeX names each glyph by its place, which is ASCII's but for these. */
    private static final Map<Integer, String> BITMAP_SIGNS =
            Map.of(16, "\"", 17, "\"", 21, "-", 22, "-", 27, "ff", 28, "fi", 29, "fl", 30, "ffi", 31, "ffl", 136, "•");

    private GlyphNames() {}

    static @Nullable String meaning(String name) {
        if (FRAME.matcher(name).matches()) {
            return "";
        }
        Matcher larger = LARGER.matcher(name);
        String plain = larger.matches() ? larger.group(1) : name;
        return TEX.containsKey(plain)
                ? TEX.get(plain)
                : GlyphList.getAdobeGlyphList().toUnicode(plain);
    }

    /** Whether the name says more than a Unicode map does, which has one character for several of these. */
    static boolean isOfTex(String name) {
        return TEX.containsKey(name)
                || FRAME.matcher(name).matches()
                || LARGER.matcher(name).matches();
    }

    static float hang(String name) {
        Matcher larger = LARGER.matcher(name);
        return larger.matches() ? HANGING.getOrDefault(larger.group(2), 0f) : 0;
    }

    static @Nullable String inBitmapFont(int code) {
        boolean isAscii = code >= ' ' && code <= '~';
        boolean isLatin = code >= 0xC0 && code < 0xFF && code != 0xD7 && code != 0xDF && code != 0xF7;
        return isAscii || isLatin ? Character.toString(code) : code == 0xFF ? "ß" : BITMAP_SIGNS.get(code);
    }
}
