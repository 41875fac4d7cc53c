package cfgrade.parse;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The Cocke–Younger–Kasami table of a word, for a grammar in Chomsky normal form. */
public final class CykTable {
    private final List<List<Map<Symbol, Reason>>> rows = new ArrayList<>();

    /** A variable is in a cell by this rule, whose first symbol takes so many of the cell's letters. */
    public record Reason(Rule rule, int firstLength) {}

    public CykTable(Grammar grammar, Word word) {
        for (int length = 1; length <= word.length(); length++) {
            List<Map<Symbol, Reason>> row = new ArrayList<>();
            for (int from = 0; from + length <= word.length(); from++) {
                row.add(fill(grammar, word, from, length));
            }
            rows.add(row);
        }
    }

    /** The variables that derive so many letters from this index on, each with a reason. */
    public Map<Symbol, Reason> cell(int from, int length) {
        return rows.get(length - 1).get(from);
    }

    private Map<Symbol, Reason> fill(Grammar grammar, Word word, int from, int length) {
        Map<Symbol, Reason> cell = new TreeMap<>();
        for (Rule rule : grammar.rules()) {
            Word body = rule.body();
            if (length == 1 && body.equals(word.part(from, from + 1))) {
                cell.put(rule.head(), new Reason(rule, 1));
            }
            for (int first = 1; first < length && body.length() == 2; first++) {
                if (cell(from, first).containsKey(body.at(0))
                        && cell(from + first, length - first).containsKey(body.at(1))) {
                    cell.putIfAbsent(rule.head(), new Reason(rule, first));
                }
            }
        }
        return Collections.unmodifiableMap(cell);
    }
}
