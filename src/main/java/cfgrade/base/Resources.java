package cfgrade.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files that ship inside the jar. */
public final class Resources {
    private Resources() {}

    /** The text of a file under {@code src/main/resources/cfgrade}. */
    public static String text(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/cfgrade/" + name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
