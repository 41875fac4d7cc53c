package cfgrade.files;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A student's file that is not read. The message says why, as the end of a sentence that begins with its name. */
public final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    public Refused(String reason) {
        super(reason);
    }

    /** What to say of a file after its name, whatever went wrong in reading it. */
    public static String reasonFor(Throwable fault) {
        Throwable own = fault instanceof UncheckedIOException wrapper ? wrapper.getCause() : fault;
        return own instanceof Refused refused ? String.valueOf(refused.getMessage()) : "is damaged or cannot be opened";
    }
}
