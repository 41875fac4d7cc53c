package cfgrade.document;

/** Which text of a file is wanted. */
public enum Edition {
    /** What the file's own program prints. This is what is graded. */
    PRINTED,
    /**
     * What format version 2 read, hidden text and all. A stored {@code seen} is a digest of it, so it never changes.
     * LaTeX and Typst have readers of their own for it; the others ask {@link ReadingContext#isPrinted} where they differ.
     */
    VERSION_2
}
