package cfgrade.language;

/** What an answer is to do about ε when the question's language has it. */
public enum EmptyString {
    KEEP,
    DROP,
    EITHER
}
