package cfgrade.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/**
 * A file in a folder or a zip, not yet read.
 *
 * @param path with forward slashes; an empty folder ends in one. It is only ever shown, never opened
 */
public record Entry(String path, Opener opener) {
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Entry refused(String path, String reason) {
        return new Entry(path, () -> {
            throw new Refused(reason);
        });
    }

    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') + 1
                        && name.length() - dot <= 9
                        && Character.isLetter(name.charAt(name.length() - 1))
                ? name.substring(dot + 1).toLowerCase(Locale.ROOT)
                : "";
    }

    /** The last part of a path, without its extension. */
    public static String stem(String name) {
        int extension = extension(name).length();
        return name.substring(name.lastIndexOf('/') + 1, name.length() - (extension == 0 ? 0 : extension + 1));
    }

    public boolean isFolder() {
        return path.endsWith("/");
    }

    /** Counts what comes out, since a zip may lie about sizes. */
    public byte[] read(int mostMegabytes) throws IOException {
        try (InputStream in = opener.open()) {
            byte[] bytes = in.readNBytes((mostMegabytes << 20) + 1);
            if (bytes.length > mostMegabytes << 20) {
                throw new Refused("is larger than the limit of " + mostMegabytes + " MB");
            }
            return bytes;
        }
    }
}
