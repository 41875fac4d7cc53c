package cfgrade.feedback;

/** The outcome for one answer. This type is public API. */
public enum Status {
    /** Right, for all the points. */
    CORRECT,
    /** Wrong, for at most 80% of the points. */
    INCORRECT,
    /** Not handed in. */
    MISSING,
    /** Handed in, but it could not be read. */
    UNREADABLE,
    /** A person must look; the score is provisional. */
    REVIEW
}
