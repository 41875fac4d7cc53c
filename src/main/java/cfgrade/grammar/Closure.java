package cfgrade.grammar;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** The two fixed points that the analyses are made of. Both list their members in the order found. */
public final class Closure {
    private Closure() {}

    /** Everything that can be reached from the seeds, the seeds included. */
    public static <T> Set<T> reach(Collection<T> seeds, Function<T, Collection<T>> next) {
        Set<T> found = new LinkedHashSet<>(seeds);
        Deque<T> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            for (T neighbour : next.apply(waiting.remove())) {
                if (found.add(neighbour)) {
                    waiting.add(neighbour);
                }
            }
        }
        return found;
    }

    /** The least set that holds the head of each rule which qualifies, given the set. */
    static Set<Symbol> heads(Grammar grammar, BiPredicate<Rule, Set<Symbol>> qualifies) {
        Set<Symbol> found = new LinkedHashSet<>();
        int before;
        do {
            before = found.size();
            for (Rule rule : grammar.rules()) {
                if (!found.contains(rule.head()) && qualifies.test(rule, found)) {
                    found.add(rule.head());
                }
            }
        } while (found.size() > before);
        return found;
    }
}
