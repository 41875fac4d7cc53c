package cfgrade.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The text of a file and how it was encoded.
 *
 * @param marked whether the file began with a byte-order mark
 */
public record Decoded(String text, Charset charset, boolean marked) {
    private static final String MARK = "\uFEFF";

    /** Reads UTF-8, UTF-16 in either order, with or without a mark, and otherwise Windows-1252. */
    public static Decoded of(byte[] bytes) {
        Charset charset = wideCharset(bytes).orElse(UTF_8);
        String text = new String(bytes, charset);
        if (charset.equals(UTF_8) && !text.startsWith(MARK) && isLegacy(text)) {
            charset = Charset.forName("windows-1252");
            text = new String(bytes, charset);
        }
        boolean marked = text.startsWith(MARK);
        return new Decoded(marked ? text.substring(1) : text, charset, marked);
    }

    /** Reads one of the instructor's own files, which is refused if it is no text or too large. */
    public static Decoded read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder; a file is needed here.");
        }
        if (Files.size(file) > 16 << 20) {
            throw new BadInput(file + ": the file is larger than the limit of 16 MB.");
        }
        Decoded decoded = of(Files.readAllBytes(file));
        if (decoded.isBinary()) {
            throw new BadInput(file.toString(), 1, "This is not a text file. Save it as plain text.");
        }
        return decoded;
    }

    /** A stray zero byte does not make a text binary; more than one in fifty does. */
    public boolean isBinary() {
        return text.indexOf('\0') >= 0 && text.chars().filter(c -> c == 0).count() > 1 + text.length() / 50;
    }

    /** Whether the bytes were not Unicode, so that the code page is a guess. */
    public boolean isGuessed() {
        return !charset.name().startsWith("UTF");
    }

    /** Other text, encoded as this was. */
    public byte[] encode(String other) {
        return ((marked ? MARK : "") + other).getBytes(charset);
    }

    /** One damaged byte must not turn every arrow of a UTF-8 file into three letters. */
    private static boolean isLegacy(String asUtf8) {
        if (asUtf8.indexOf('\uFFFD') < 0) {
            return false;
        }
        long damaged = asUtf8.chars().filter(c -> c == 0xFFFD).count();
        return 2 * damaged > asUtf8.chars().filter(c -> c > 127).count();
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 400);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (mark == 0xFFFE || (zeros[1] > sample / 4 && zeros[0] <= sample / 20)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (mark == 0xFEFF || (zeros[0] > sample / 4 && zeros[1] <= sample / 20)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
