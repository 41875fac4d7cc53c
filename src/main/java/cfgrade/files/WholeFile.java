package cfgrade.files;

import cfgrade.base.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file so that it appears whole or not at all, whatever fails and whoever else is writing. */
public final class WholeFile {
    private WholeFile() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        Path scratch = file.resolveSibling(".cfgrade-" + ProcessHandle.current().pid() + "-"
                + Thread.currentThread().getId() + ".tmp");
        try {
            Files.deleteIfExists(scratch);
            Files.write(scratch, bytes, StandardOpenOption.CREATE_NEW);
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            scratch.toFile().delete();
            throw new IOException(file + ": " + BadInput.describe(e).replace(scratch + ": ", ""), e);
        }
    }
}
