package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.List;

/** A language that answers can be compared with. Implementations are safe to share between threads. */
public interface Language {
    /** The terminals, in order. They are the first letters of any table that the slices are built in. */
    List<Symbol> alphabet();

    Slices slices(Nodes nodes);

    /** Decides a word without the slices where that is possible, so that it can check them. */
    boolean contains(Word word, Budget budget);

    /** Some words of the language that are longer than this. The same call gives the same words. */
    List<Word> longWords(int longerThan);

    /** The length up to which {@link #contains} knows the answer. */
    default int knownUpTo() {
        return Integer.MAX_VALUE;
    }
}
