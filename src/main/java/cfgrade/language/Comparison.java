package cfgrade.language;

import cfgrade.grammar.Word;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What comparing an answer with a language found.
 *
 * @param checkedUpTo every word up to this length is in both languages or in neither
 * @param missing the first word, by length and then code point, that the answer lacks; see {@link #isShortest}
 * @param extra likewise, that the answer should not have
 * @param overlap from 0 to 1, how alike the short words are
 */
public record Comparison(
        Verdict verdict, int checkedUpTo, Optional<Word> missing, Optional<Word> extra, double overlap) {
    /** The length checked when the comparison was exact, as between automata. */
    public static final int EVERY_LENGTH = Integer.MAX_VALUE;

    /** {@code SAME} is no proof: it holds up to the length checked. */
    public enum Verdict {
        SAME,
        DIFFERENT,
        UNDECIDED
    }

    public boolean isSame() {
        return verdict == Verdict.SAME;
    }

    /** False when the only witnesses are long words that the parser tried past the lengths compared. */
    public boolean isShortest() {
        return witnesses().stream().anyMatch(word -> word.length() == checkedUpTo + 1);
    }

    public List<Word> witnesses() {
        return Stream.concat(missing.stream(), extra.stream()).toList();
    }
}
