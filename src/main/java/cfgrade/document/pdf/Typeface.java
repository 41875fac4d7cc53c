package cfgrade.document.pdf;

import cfgrade.document.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.jspecify.annotations.Nullable;

/**
 * What a font's codes mean, and how wide they are. PDFBox's own fonts load every outline and search the machine's fonts,
 * which is slow and could make a mark depend on the machine. They also guess at a code that has no meaning.
 */
abstract class Typeface {
    private static final Pattern BOLD = Pattern.compile("(?i)bold|black|heavy|demi|-medi|cmbx|cmb\\d|sfbx|ssbx");
    private static final Pattern MATH_ITALIC = Pattern.compile("(?i)cmmi|math|txmi|pxmi");
    private static final Pattern RANGE =
            Pattern.compile("<(\\p{XDigit}{2,8})>\\s*<(\\p{XDigit}{2,8})>\\s*(?:<\\p{XDigit}*+>|\\[[^\\[\\]]*+])");
    private static final int MOST_CODES = 140_000;

    final String name;
    final Glyph.Style style;
    private final @Nullable CMap unicode;
    private final Map<Integer, Sign> signs = new HashMap<>();

    /**
     * What a code stands for. Lengths are shares of the font's size.
     *
     * @param hang how far below its baseline the line's own baseline is
     */
    record Sign(String text, float width, float hang) {}

    Typeface(COSDictionary font) throws IOException {
        name = font.getNameAsString(COSName.BASE_FONT, "");
        style = MATH_ITALIC.matcher(name).find()
                ? Glyph.Style.MATH_ITALIC
                : BOLD.matcher(name).find() ? Glyph.Style.BOLD : Glyph.Style.PLAIN;
        COSStream map = font.getCOSStream(COSName.TO_UNICODE);
        unicode = map == null ? null : parse(map);
    }

    static Typeface of(COSDictionary font) throws IOException {
        return COSName.TYPE0.equals(font.getCOSName(COSName.SUBTYPE)) ? new WideTypeface(font) : new ByteTypeface(font);
    }

    /** In place of a font that the file lacks. Its signs take room and mean nothing. */
    static Typeface unknown() throws IOException {
        return new Typeface(new COSDictionary()) {
            @Override
            int readCode(InputStream in) throws IOException {
                return in.read();
            }

            @Override
            Sign describe(int code) {
                return new Sign(Glyph.UNKNOWN, 0.5f, 0);
            }
        };
    }

    abstract int readCode(InputStream in) throws IOException;

    abstract Sign describe(int code) throws IOException;

    /** How large its glyphs are, as a share of the size that the page asks for. */
    float scale() {
        return 1;
    }

    final Sign sign(int code, Edition edition) throws IOException {
        Sign sign = signs.get(code);
        if (sign == null) {
            sign = describe(code);
            if (edition == Edition.PRINTED) {
                sign = new Sign(shown(code, sign.text()), sign.width(), sign.hang());
            }
            signs.put(code, sign);
        }
        return sign;
    }

    /** What the glyph shows, where the text that describes it is not that. */
    String shown(int code, String described) throws IOException {
        String listed = unicode == null ? null : unicode.toUnicode(code);
        return Aliases.resolve(listed != null && Aliases.isBlank(listed) ? listed : described, name);
    }

    /** By the font's Unicode map, if it has one and that knows the code. */
    final @Nullable String mapped(int code) {
        String text = unicode == null ? null : unicode.toUnicode(code);
        return text == null || text.isEmpty() || (text.charAt(0) < ' ' && !text.isBlank()) ? null : text;
    }

    static CMap parse(COSStream map) throws IOException {
        // The library lists every code of every range.
        long codes = Stream.of(map.toTextString().split("beginbfrange", -1))
                .skip(1)
                .flatMap(section ->
                        RANGE.matcher(section.split("endbfrange", 2)[0]).results())
                .mapToLong(
                        range -> Math.max(0, Long.parseLong(range.group(2), 16) - Long.parseLong(range.group(1), 16)))
                .sum();
        if (codes > MOST_CODES) {
            throw new IOException("a map of too many codes");
        }
        try (RandomAccessRead source = map.createView()) {
            return new CMapParser().parse(source);
        }
    }
}
