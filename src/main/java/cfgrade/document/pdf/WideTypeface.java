package cfgrade.document.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** A font whose glyphs are numbered, with codes of a byte or more. */
final class WideTypeface extends Typeface {
    /** The East Asian collections in which a glyph's number says what it is. */
    private static final Set<String> COLLECTIONS = Set.of("GB1", "CNS1", "Japan1", "Korea1");

    private static final Map<String, CMap> PREDEFINED = new ConcurrentHashMap<>();

    private final CMap numbers;
    private final String collection;
    private final float usualWidth;

    /** From each of these glyphs on, up to the next. */
    private final NavigableMap<Integer, Float> widths = new TreeMap<>();

    WideTypeface(COSDictionary font) throws IOException {
        super(font);
        COSStream own = font.getCOSStream(COSName.ENCODING);
        numbers = own != null ? parse(own) : predefined(font.getNameAsString(COSName.ENCODING, "Identity-H"));
        COSDictionary glyphs =
                (COSDictionary) font.getCOSArray(COSName.DESCENDANT_FONTS).getObject(0);
        COSDictionary system = glyphs.getCOSDictionary(COSName.CIDSYSTEMINFO);
        collection = system == null ? "" : system.getString(COSName.ORDERING, "");
        usualWidth = glyphs.getFloat(COSName.DW, 1_000);
        widths.put(Integer.MIN_VALUE, usualWidth);
        readWidths(Objects.requireNonNullElseGet(glyphs.getCOSArray(COSName.W), COSArray::new));
    }

    @Override
    int readCode(InputStream in) throws IOException {
        return numbers.readCode(in);
    }

    @Override
    Sign describe(int code) {
        int number = numbers.toCID(code);
        String text = mapped(code);
        if (text == null && number > 0 && COLLECTIONS.contains(collection)) {
            text = predefined("Adobe-" + collection + "-UCS2").toUnicode(number);
        }
        return new Sign(
                text == null ? Glyph.UNKNOWN : text,
                requireNonNull(widths.floorEntry(number)).getValue() / 1_000,
                0);
    }

    /** A first glyph and a list of widths, or a first and a last glyph and one width. */
    private void readWidths(COSArray listed) {
        float[] values = listed.toFloatArray();
        for (int i = 0; i + 1 < values.length; ) {
            int first = (int) values[i];
            if (listed.getObject(i + 1) instanceof COSArray each) {
                for (float width : each.toFloatArray()) {
                    setWidth(first, first, width);
                    first++;
                }
                i += 2;
            } else {
                setWidth(first, (int) values[i + 1], values[i + 2]);
                i += 3;
            }
        }
    }

    private void setWidth(int first, int last, float width) {
        widths.put(first, width);
        widths.putIfAbsent(last + 1, usualWidth);
    }

    /** One of the maps that come with the library. The name is the file's word, so it must not be a path. */
    private static CMap predefined(String name) {
        return PREDEFINED.computeIfAbsent(name.replaceAll("[^\\w-]", ""), key -> {
            try {
                return new CMapParser().parsePredefined(key);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
