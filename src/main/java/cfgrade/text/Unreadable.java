package cfgrade.text;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/** Text that cannot be read as what it should be. The message is a sentence for its author. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Optional<Span> span;

    public Unreadable(Optional<Span> span, String message) {
        super(message, null, false, false);
        this.span = span;
    }

    public Unreadable(Line where, String message) {
        this(Optional.of(where.span()), message);
    }

    public Optional<Span> span() {
        return span;
    }

    public String sentence() {
        return requireNonNull(getMessage());
    }
}
