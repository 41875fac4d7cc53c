package cfgrade.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** A student's file that is not read. The message says why, as the end of a sentence that begins with its name. */
public final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    public Refused(String reason) {
        super(reason);
    }

    /** For code that cannot throw a checked exception, or whose caller would swallow one. */
    public static UncheckedIOException unchecked(String reason) {
        return new UncheckedIOException(new Refused(reason));
    }

    /** The refusal that a fault is, or carries. */
    public static Optional<Refused> in(Throwable fault) {
        Throwable own = fault instanceof UncheckedIOException wrapper ? wrapper.getCause() : fault;
        return own instanceof Refused refused ? Optional.of(refused) : Optional.empty();
    }

    /** What to say of a file after its name, whatever went wrong in reading it. */
    public static String reasonFor(Throwable fault) {
        return in(fault).map(Refused::getMessage).orElse("is damaged or cannot be opened");
    }
}
