package cfgrade.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A fault in something that the user gave us. The message is complete and fit to show. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String file, int line, String message) {
        this(file + ":" + line + ": " + message);
    }

    /** Says what went wrong with a file, without the names of Java's exceptions. */
    public static String describe(IOException fault) {
        if (!(fault instanceof FileSystemException onFile)) {
            return Objects.requireNonNullElse(fault.getMessage(), "a file could not be read or written");
        }
        String reason = Objects.requireNonNullElse(onFile.getReason(), "cannot be used");
        if (fault instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (fault instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (fault instanceof FileAlreadyExistsException) {
            reason = "a file of that name is in the way";
        }
        return onFile.getFile() + ": " + reason;
    }
}
