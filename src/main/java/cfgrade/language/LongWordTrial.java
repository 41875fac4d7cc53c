package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.grammar.Word;
import java.util.List;
import java.util.Optional;

/**
 * Long words of one language, tried in order against another.
 *
 * @param rejected the first that the other language lacks
 * @param reach the words up to this length were all tried
 */
record LongWordTrial(Optional<Word> rejected, int reach) {
    private static final long STEPS = 20_000_000;

    static LongWordTrial of(List<Word> words, Language other) {
        Budget budget = new Budget(STEPS);
        int reach = Math.min(other.knownUpTo(), GrammarLanguage.LONGEST_WORD_THROUGH_A_RULE);
        for (Word word : words) {
            try {
                if (word.length() <= other.knownUpTo() && !other.contains(word, budget)) {
                    return new LongWordTrial(Optional.of(word), reach);
                }
            } catch (Budget.Exhausted e) {
                return new LongWordTrial(Optional.empty(), Math.min(reach, word.length() - 1));
            }
        }
        return new LongWordTrial(Optional.empty(), reach);
    }

    /** Whether each rule behind the words had a part in one that was tried here, or in one of the lengths checked. */
    boolean covers(Language source, int checked) {
        return !(source instanceof GrammarLanguage grammar) || grammar.lengthForEveryRule() <= Math.max(checked, reach);
    }
}
