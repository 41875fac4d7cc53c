package cfgrade.files;

import java.io.IOException;

/** A student's file that is not read. The message says why, as the end of a sentence that begins with its name. */
public final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    public Refused(String reason) {
        super(reason);
    }
}
