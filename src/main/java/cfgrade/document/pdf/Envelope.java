package cfgrade.document.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.Optional;

/** Finds a PDF among the bytes that a server or a mail program has put around it. */
final class Envelope {
    private static final int LATEST_HEADER = 1_024;
    private static final int END_MARK = 64;

    private Envelope() {}

    /** From its header to its last trailer. Nothing if objects follow that, as the file is then cut short. */
    static Optional<byte[]> contents(byte[] bytes) {
        int start = Math.max(0, last("%PDF-", bytes, Math.min(bytes.length, LATEST_HEADER)));
        int index = last("startxref", bytes, bytes.length);
        int lastObject = last(" obj", bytes, bytes.length);
        if (index > Math.max(start, lastObject)) {
            return Optional.of(Arrays.copyOfRange(bytes, start, Math.min(bytes.length, index + END_MARK)));
        }
        return last("trailer", bytes, bytes.length) > Math.max(start, lastObject)
                ? Optional.of(Arrays.copyOfRange(bytes, start, bytes.length))
                : Optional.empty();
    }

    private static int last(String word, byte[] bytes, int end) {
        byte[] sought = word.getBytes(US_ASCII);
        int at = end - sought.length;
        while (at >= 0
                && !(bytes[at] == sought[0]
                        && Arrays.equals(bytes, at, at + sought.length, sought, 0, sought.length))) {
            at--;
        }
        return at;
    }
}
