package cfgrade.testing;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The reference for the property tests: it lists words, and shares nothing with the engine or the parser. */
public final class BruteForce {
    private BruteForce() {}

    /** The words up to a length, shortest first. Terminals must be single characters. */
    public static SortedSet<String> words(Grammar grammar, int longest) {
        SortedSet<String> words =
                new TreeSet<>(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
        words.addAll(trees(grammar, longest).keySet());
        return words;
    }

    /** For each word, whether it has 1 tree, or 2 or more. */
    public static Map<String, Integer> trees(Grammar grammar, int longest) {
        Map<Symbol, Map<String, Integer>> known = new HashMap<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Symbol head : grammar.heads()) {
                Map<String, Integer> now = new HashMap<>();
                grammar.bodiesOf(head)
                        .forEach(body -> expand(body, known, longest).forEach((word, count) -> add(now, word, count)));
                changed |= !now.equals(known.put(head, now));
            }
        }
        return known.getOrDefault(grammar.start(), Map.of());
    }

    /** Every word over the letters up to a length. */
    public static List<String> everyWord(String letters, int longest) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).length() < longest; i++) {
            for (int letter = 0; letter < letters.length(); letter++) {
                words.add(words.get(i) + letters.charAt(letter));
            }
        }
        return words;
    }

    private static Map<String, Integer> expand(Word body, Map<Symbol, Map<String, Integer>> known, int longest) {
        Map<String, Integer> fronts = Map.of("", 1);
        for (Symbol symbol : body.symbols()) {
            Map<String, Integer> backs =
                    symbol.isTerminal() ? Map.of(symbol.name(), 1) : known.getOrDefault(symbol, Map.of());
            Map<String, Integer> longer = new HashMap<>();
            fronts.forEach((front, frontTrees) -> backs.forEach((back, backTrees) -> {
                if (front.length() + back.length() <= longest) {
                    add(longer, front + back, frontTrees * backTrees);
                }
            }));
            fronts = longer;
        }
        return fronts;
    }

    private static void add(Map<String, Integer> trees, String word, int count) {
        trees.put(word, Math.min(2, trees.getOrDefault(word, 0) + count));
    }
}
