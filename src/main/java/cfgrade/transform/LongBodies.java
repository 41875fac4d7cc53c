package cfgrade.transform;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Cuts bodies into pairs, with one helper variable for each distinct stretch. */
final class LongBodies {
    /** Longer bodies are halved, since peeling symbols off the front makes long chains of unit rules later. */
    private static final int LONGEST_PEELED = 6;

    private final Working working;
    private final Map<Word, Symbol> helpers = new HashMap<>();
    private final List<Rule> helperRules = new ArrayList<>();

    private LongBodies(Working working) {
        this.working = working;
    }

    static void cut(Working working, Predicate<Word> wanted, String title) {
        LongBodies cutter = new LongBodies(working);
        List<Rule> rules = working.grammar().rules().stream()
                .map(rule -> wanted.test(rule.body()) ? new Rule(rule.head(), cutter.pair(rule.body())) : rule)
                .toList();
        working.record(title, List.of(), working.grammar().withRules(rules).plus(cutter.helperRules));
    }

    private Word pair(Word body) {
        int cut = body.length() > LONGEST_PEELED ? body.length() / 2 : 1;
        return Word.of(symbolFor(body.part(0, cut)), symbolFor(body.from(cut)));
    }

    private Symbol symbolFor(Word stretch) {
        Symbol symbol = stretch.length() == 1 ? stretch.at(0) : helpers.get(stretch);
        if (symbol == null) {
            symbol = working.numbered("X");
            helpers.put(stretch, symbol);
            helperRules.add(new Rule(symbol, pair(stretch)));
        }
        return symbol;
    }
}
