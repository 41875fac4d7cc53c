package cfgrade.feedback;

/** The outcome for one answer. The public API has the same names in {@code Mark.Status}. */
public enum Status {
    CORRECT,
    INCORRECT,
    MISSING,
    UNREADABLE,
    /** A person must look; the score is provisional. */
    REVIEW
}
