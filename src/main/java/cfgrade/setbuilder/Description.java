package cfgrade.setbuilder;

import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * One set: a pattern and the condition on its variables.
 *
 * @param domains the letters that each word variable may have
 * @param counted the pairs of a word variable and a letter whose counts the condition looks at
 * @param comparesWords whether the condition looks at more of the words than counts and lengths
 * @param slack how far above twice the word's length a number variable is searched for
 * @param largestBound the largest constant that the condition compares a number with
 */
record Description(
        Item pattern,
        Term condition,
        Set<Symbol> letters,
        Map<Character, List<Symbol>> domains,
        Set<Count> counted,
        boolean comparesWords,
        int slack,
        int largestBound) {
    record Count(char variable, Symbol letter) {}

    @Override
    public String toString() {
        List<String> conditions = new ArrayList<>();
        new TreeMap<>(domains)
                .forEach((name, domain) -> conditions.add(name + " ∈ " + new Item.Letter(domain).inBraces() + "*"));
        conditions.addAll(condition.text().isEmpty() ? List.of() : List.of(condition.text()));
        return "{" + Item.spelling(pattern) + (conditions.isEmpty() ? "" : " | " + String.join(", ", conditions)) + "}";
    }
}
