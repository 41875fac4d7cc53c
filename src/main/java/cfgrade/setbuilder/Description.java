package cfgrade.setbuilder;

import cfgrade.grammar.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One set: a pattern and the condition on its variables.
 *
 * @param domains the letters that each word variable may have
 * @param counted the pairs of a word variable and a letter whose counts the condition looks at
 * @param comparesWords whether the condition looks at more of the words than counts and lengths
 * @param slack how far above twice the word's length a number variable is searched for
 */
record Description(
        Item pattern,
        Term condition,
        Map<Character, List<Symbol>> domains,
        Set<Count> counted,
        boolean comparesWords,
        int slack) {
    record Count(char variable, Symbol letter) {}
}
