package cfgrade.document.pdf;

import java.io.IOException;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.apache.pdfbox.pdmodel.PDPage;

/** The bytes of a page's commands. The parser peeks at nearly each, for which the library's own buffers seek twice. */
final class Commands implements RandomAccessRead {
    private final byte[] bytes;
    private int position;

    private Commands(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The page, with its contents read from these bytes. */
    static PDPage inPlaceOfThoseOf(PDPage page, byte[] bytes) {
        return new PDPage(page.getCOSObject()) {
            @Override
            public RandomAccessRead getContentsForStreamParsing() {
                return new Commands(bytes);
            }
        };
    }

    @Override
    public int read() {
        return isEOF() ? -1 : bytes[position++] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (isEOF()) {
            return -1;
        }
        int count = Math.min(length, bytes.length - position);
        System.arraycopy(bytes, position, into, offset, count);
        position += count;
        return count;
    }

    @Override
    public int peek() {
        return isEOF() ? -1 : bytes[position] & 0xFF;
    }

    @Override
    public long getPosition() {
        return position;
    }

    @Override
    public void seek(long to) throws IOException {
        if (to < 0) {
            throw new IOException("before the start");
        }
        position = (int) Math.min(to, bytes.length);
    }

    @Override
    public long length() {
        return bytes.length;
    }

    @Override
    public boolean isEOF() {
        return position >= bytes.length;
    }

    @Override
    public RandomAccessReadView createView(long start, long length) {
        return new RandomAccessReadView(new Commands(bytes), start, length);
    }

    @Override
    public boolean isClosed() {
        return false;
    }

    @Override
    public void close() {}
}
