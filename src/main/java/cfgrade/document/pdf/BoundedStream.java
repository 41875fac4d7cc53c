package cfgrade.document.pdf;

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
import org.apache.pdfbox.cos.COSInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.DecodeOptions;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadView;

/** A stream that unpacks itself within the file's allowance. It waits until it is read, by when it has been decrypted. */
final class BoundedStream extends COSStream {
    private static final Set<String> FILTERS = Set.of(
            "FlateDecode",
            "Fl",
            "LZWDecode",
            "LZW",
            "ASCII85Decode",
            "A85",
            "ASCIIHexDecode",
            "AHx",
            "RunLengthDecode",
            "RL",
            "Crypt");

    private final Allowance allowance;
    private boolean isUnpacked;

    BoundedStream(COSDictionary dictionary, RandomAccessReadView packed, Allowance allowance) throws IOException {
        super(null, packed);
        this.allowance = allowance;
        dictionary.forEach(this::setItem);
        setKey(dictionary.getKey());
    }

    @Override
    public COSInputStream createInputStream(DecodeOptions options) throws IOException {
        unpack();
        return super.createInputStream(options);
    }

    @Override
    public RandomAccessRead createView() throws IOException {
        unpack();
        return super.createView();
    }

    long unpackedLength() {
        unpack();
        return getLength();
    }

    private void unpack() {
        if (isUnpacked) {
            return;
        }
        try {
            byte[] bytes = decoded();
            // The objects in a stream of objects stay in memory.
            int parts = COSName.OBJ_STM.equals(getCOSName(COSName.TYPE)) ? bytes.length / 4 : 0;
            for (byte each : bytes) {
                parts += each == '[' || each == '(' || each == '<' || each == '/' ? 1 : 0;
            }
            allowance.takeParts(parts);
            removeItem(COSName.FILTER);
            try (OutputStream out = createRawOutputStream()) {
                out.write(bytes);
            }
            isUnpacked = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] decoded() throws IOException {
        byte[] bytes;
        try (InputStream raw = createRawInputStream()) {
            bytes = raw.readAllBytes();
        }
        COSBase named = getFilters();
        List<? extends COSBase> filters = named instanceof COSArray several
                ? several.toList()
                : Stream.ofNullable(named).toList();
        for (int i = 0; i < filters.size() && bytes.length > 0; i++) {
            if (!(filters.get(i) instanceof COSName filter) || !FILTERS.contains(filter.getName())) {
                throw new IOException("not a filter for text");
            }
            ByteArrayOutputStream out = new Counted();
            if (filter.equals(COSName.FLATE_DECODE) && !containsKey(COSName.DECODE_PARMS)) {
                inflate(bytes, out);
            } else {
                FilterFactory.INSTANCE.getFilter(filter).decode(new ByteArrayInputStream(bytes), out, this, i);
            }
            bytes = out.toByteArray();
        }
        allowance.takeBytes(filters.isEmpty() ? bytes.length : 0, bytes.length);
        return bytes;
    }

    /** Unlike the library's filter, this notices a broken stream. */
    private static void inflate(byte[] bytes, OutputStream out) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            in.transferTo(out);
        } catch (EOFException unfinished) {
            // Ghostscript may leave out the end mark. A file that is cut short has failed before now.
        }
    }

    private final class Counted extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int single) {
            allowance.takeBytes(1, size());
            super.write(single);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            allowance.takeBytes(length, size());
            super.write(bytes, offset, length);
        }
    }
}
