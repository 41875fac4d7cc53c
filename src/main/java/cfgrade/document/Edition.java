package cfgrade.document;

/** Which text of a file is wanted. */
public enum Edition {
    /** What the file's own program prints. This is what is graded. */
    PRINTED,
    /**
     * What format version 2 read, hidden text and all. A stored {@code seen} is a digest of it, so it never changes: a
     * reader learns more only in a pass that this edition leaves out.
     */
    VERSION_2
}
