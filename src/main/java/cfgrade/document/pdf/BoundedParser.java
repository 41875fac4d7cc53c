package cfgrade.document.pdf;

import cfgrade.files.Refused;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;

/**
 * PDFBox's parser, made to unpack within a limit and to fail on damage. Left to itself it skips what it cannot read, and
 * half an answer would be marked. It also swallows checked exceptions, so refusals are unchecked.
 */
final class BoundedParser extends PDFParser {
    private static final int MOST_MEGABYTES = 16;

    /** The library makes an object of each number and bracket in a stream, at some forty times its size. */
    private static final int MOST_IN_A_STREAM = 3 << 20;

    private static final int MOST_OBJECTS = 600_000;
    private static final Set<String> FILTERS =
            Set.of("FlateDecode", "LZWDecode", "ASCII85Decode", "ASCIIHexDecode", "RunLengthDecode");

    private int room = MOST_MEGABYTES << 20;
    private int objects;

    BoundedParser(byte[] bytes) throws IOException {
        super(new RandomAccessReadBuffer(bytes));
    }

    @Override
    protected void prepareDecryption() {
        if (document.getEncryptionDictionary() != null) {
            throw Refused.unchecked("is an encrypted PDF. Please save it without a password or restrictions");
        }
    }

    @Override
    public COSBase dereferenceCOSObject(COSObject object) {
        try {
            return super.dereferenceCOSObject(object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The stream comes unpacked. Of an image only the place matters, so it comes empty. */
    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream packed = super.parseCOSStream(dictionary);
        COSStream plain = document.createCOSStream();
        plain.addAll(dictionary);
        plain.removeItem(COSName.FILTER);
        byte[] bytes = COSName.IMAGE.equals(dictionary.getCOSName(COSName.SUBTYPE)) ? new byte[0] : unpack(packed);
        // The objects in a stream of objects stay in memory.
        count(COSName.OBJ_STM.equals(dictionary.getCOSName(COSName.TYPE)) ? bytes.length / 4 : 0);
        for (byte each : bytes) {
            count(each == '[' || each == '(' || each == '<' || each == '/' ? 1 : 0);
        }
        try (OutputStream out = plain.createRawOutputStream()) {
            out.write(bytes);
        }
        return plain;
    }

    @Override
    protected COSBase parseDirObject() throws IOException {
        count(1);
        return super.parseDirObject();
    }

    private void count(int more) {
        objects += more;
        if (objects > MOST_OBJECTS) {
            throw Refused.unchecked("has more than the limit of 600,000 parts");
        }
    }

    private byte[] unpack(COSStream stream) throws IOException {
        byte[] bytes;
        try (InputStream raw = stream.createRawInputStream()) {
            bytes = raw.readAllBytes();
        }
        COSBase named = stream.getFilters();
        List<? extends COSBase> filters = named instanceof COSArray several
                ? several.toList()
                : Stream.ofNullable(named).toList();
        for (int i = 0; i < filters.size() && bytes.length > 0; i++) {
            if (!(filters.get(i) instanceof COSName filter) || !FILTERS.contains(filter.getName())) {
                throw new IOException("not a filter for text");
            }
            ByteArrayOutputStream out = new Counted();
            if (filter.equals(COSName.FLATE_DECODE) && !stream.containsKey(COSName.DECODE_PARMS)) {
                // Unlike the library's filter, this one notices a broken stream.
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
                    in.transferTo(out);
                } catch (EOFException unfinished) {
                    // Ghostscript may leave out the end mark. A file that is cut short has failed before now.
                }
            } else {
                FilterFactory.INSTANCE.getFilter(filter).decode(new ByteArrayInputStream(bytes), out, stream, i);
            }
            bytes = out.toByteArray();
        }
        take(filters.isEmpty() ? bytes.length : 0, bytes.length);
        return bytes;
    }

    private void take(int bytes, int inThisStream) {
        room -= bytes;
        if (room < 0 || inThisStream > MOST_IN_A_STREAM) {
            throw Refused.unchecked("unpacks to more than the limit of 16 MB, or 3 MB a page, without its pictures");
        }
    }

    private final class Counted extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int single) {
            take(1, size());
            super.write(single);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            take(length, size());
            super.write(bytes, offset, length);
        }
    }
}
