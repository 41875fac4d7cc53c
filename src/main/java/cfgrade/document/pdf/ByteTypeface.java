package cfgrade.document.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cfgrade.document.Document;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.fontbox.EncodedFont;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.fontbox.cff.CFFParser;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.Encoding;
import org.apache.pdfbox.pdmodel.font.encoding.StandardEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** A font with a byte for each glyph, which may have a name. */
final class ByteTypeface extends Typeface {
    private static final Pattern BUILT_IN = Pattern.compile("dup (\\d{1,3}) ?/([\\w.]+) put");
    private static final Pattern OF_TEX_SIGNS = Pattern.compile("(?i)cmex|cmsy|mathsym|mathext");
    private static final Pattern BOUNDS = Pattern.compile("(-?\\d{1,5}) ".repeat(4) + "d1");
    private static final int CLEAR_TEXT = 12_000;

    private final COSDictionary font;
    private final boolean isDrawnByThePdf;
    private final boolean hasTexSigns;
    private final float[] widths;
    private final float unit;
    private final float scale;
    private @Nullable Map<Integer, String> names;

    ByteTypeface(COSDictionary font) throws IOException {
        super(font);
        this.font = font;
        COSArray listed = font.getCOSArray(COSName.WIDTHS);
        widths = listed == null ? new float[0] : listed.toFloatArray();
        hasTexSigns = OF_TEX_SIGNS.matcher(name).find();
        isDrawnByThePdf = COSName.TYPE3.equals(font.getCOSName(COSName.SUBTYPE));
        unit = isDrawnByThePdf
                ? Math.abs(Matrix.createMatrix(font.getDictionaryObject(COSName.FONT_MATRIX))
                        .getScaleX())
                : 0.001f;
        // Such a font may have any units. A glyph is about half as wide as its font is high.
        double usual = unit
                * IntStream.range(0, widths.length)
                        .mapToDouble(i -> widths[i])
                        .filter(width -> width > 0)
                        .average()
                        .orElse(500);
        scale = isDrawnByThePdf && (usual < 0.15 || usual > 1.5) ? (float) (2 * usual) : 1;
    }

    @Override
    int readCode(InputStream in) throws IOException {
        return in.read();
    }

    @Override
    float scale() {
        return scale;
    }

    @Override
    Sign describe(int code) throws IOException {
        String text = mapped(code);
        String glyph = text == null || hasTexSigns || widths.length == 0 ? names().getOrDefault(code, "") : "";
        if (text == null && isDrawnByThePdf) {
            text = glyph.equals("a" + code) ? GlyphNames.inBitmapFont(code) : GlyphNames.meaning(glyph);
        } else if (text == null && name.contains("Wingdings")) {
            text = Character.toString(Document.SYMBOL_FONTS + code);
        } else if (text == null || GlyphNames.isOfTex(glyph)) {
            text = GlyphNames.meaning(glyph);
        }
        return new Sign(text == null ? Glyph.UNKNOWN : text, width(code, glyph) * unit, GlyphNames.hang(glyph));
    }

    /** TeX's bitmap font of symbols has its minus where the others have the equals sign. */
    @Override
    String shown(int code, String described) throws IOException {
        return isDrawnByThePdf && described.equals("=") && isFlat(code) ? "-" : super.shown(code, described);
    }

    private boolean isFlat(int code) throws IOException {
        COSDictionary drawings = font.getCOSDictionary(COSName.CHAR_PROCS);
        COSStream drawing = drawings == null ? null : drawings.getCOSStream(COSName.getPDFName("a" + code));
        if (drawing == null) {
            return false;
        }
        try (InputStream in = drawing.createInputStream()) {
            Matcher bounds = BOUNDS.matcher(new String(in.readNBytes(80), ISO_8859_1));
            return bounds.find() && 6 * extent(bounds, 2) < extent(bounds, 1);
        }
    }

    private static int extent(Matcher bounds, int from) {
        return Integer.parseInt(bounds.group(from + 2)) - Integer.parseInt(bounds.group(from));
    }

    private float width(int code, String glyph) {
        FontMetrics standard = widths.length == 0 ? Standard14Fonts.getAFM(name) : null;
        int index = code - font.getInt(COSName.FIRST_CHAR, 0);
        return standard != null
                ? standard.getCharacterWidth(glyph)
                : index >= 0 && index < widths.length ? widths[index] : 0;
    }

    private Map<Integer, String> names() throws IOException {
        if (names == null) {
            COSDictionary own = font.getCOSDictionary(COSName.ENCODING);
            COSName base = own == null ? font.getCOSName(COSName.ENCODING) : own.getCOSName(COSName.BASE_ENCODING);
            Encoding standard = base == null ? null : Encoding.getInstance(base);
            names = new HashMap<>(standard == null ? builtInNames() : standard.getCodeToNameMap());
            COSArray differences = own == null ? null : own.getCOSArray(COSName.DIFFERENCES);
            int code = 0;
            for (COSBase item : differences == null ? new COSArray() : differences) {
                if (item instanceof COSNumber next) {
                    code = next.intValue();
                } else if (item instanceof COSName glyph) {
                    names.put(code++, glyph.getName());
                }
            }
        }
        return names;
    }

    private Map<Integer, String> builtInNames() throws IOException {
        COSDictionary described =
                Objects.requireNonNullElseGet(font.getCOSDictionary(COSName.FONT_DESC), COSDictionary::new);
        COSStream type1 = described.getCOSStream(COSName.FONT_FILE);
        COSStream compact = described.getCOSStream(COSName.FONT_FILE3);
        Map<Integer, String> own = new HashMap<>();
        if (type1 != null) {
            try (InputStream in = type1.createInputStream()) {
                BUILT_IN.matcher(new String(in.readNBytes(CLEAR_TEXT), ISO_8859_1))
                        .results()
                        .forEach(entry -> own.put(Integer.parseInt(entry.group(1)), entry.group(2)));
            }
        } else if (compact != null) {
            try (RandomAccessRead source = compact.createView()) {
                if (new CFFParser().parse(source).get(0) instanceof EncodedFont encoded) {
                    own.putAll(encoded.getEncoding().getCodeToNameMap());
                }
            }
        }
        if (!own.isEmpty() || isDrawnByThePdf || described.containsKey(COSName.FONT_FILE2)) {
            return own;
        }
        return (name.contains("Symbol") ? SymbolEncoding.INSTANCE : StandardEncoding.INSTANCE).getCodeToNameMap();
    }
}
