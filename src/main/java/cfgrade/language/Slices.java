package cfgrade.language;

/** The words of a language, one length at a time, as nodes of some table. */
public interface Slices {
    /** The node for the words of this length. Throws {@code Budget.Exhausted} if it is out of reach. */
    int at(int length);
}
