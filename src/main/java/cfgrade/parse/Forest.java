package cfgrade.parse;

import static java.util.Objects.requireNonNull;

import cfgrade.base.Budget;
import cfgrade.base.Lazy;
import cfgrade.grammar.Rule;
import cfgrade.grammar.ShortestWords;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads parse trees off a chart. */
final class Forest {
    private static final long STEPS = 20_000_000;

    /** What a node costs, so that a tree of astronomic size ends the work early. */
    private static final long NODE_STEPS = 1_000;

    private final Earley parser;
    private final Word word;
    private final Budget budget = new Budget(STEPS);
    private final Chart chart;
    private final Lazy<ShortestWords> shortest;

    /** A symbol over the letters from {@code from} up to {@code to}. */
    private record Part(Symbol symbol, int from, int to) {}

    Forest(Earley parser, Word word) {
        this.parser = parser;
        this.word = word;
        this.chart = new Chart(parser, word, budget);
        this.shortest = new Lazy<>(() -> new ShortestWords(parser.grammar));
    }

    List<Tree> trees(int wanted) {
        Part whole = new Part(parser.grammar.start(), 0, word.length());
        if (!chart.derives(whole.symbol(), 0, word.length())) {
            return List.of();
        }
        Tree first = tree(whole);
        Optional<Tree> second = wanted > 1 ? another(first, whole) : Optional.empty();
        return second.map(other -> List.of(first, other)).orElse(List.of(first));
    }

    private Tree tree(Part part) {
        return tree(part, new HashSet<>()).orElseThrow();
    }

    /** A tree that does not return to a variable already tried on the same letters, so cycles end. */
    private Optional<Tree> tree(Part part, Set<Symbol> tried) {
        budget.spend(NODE_STEPS);
        if (part.symbol().isTerminal()) {
            return Optional.of(Tree.leaf(part.symbol()));
        }
        if (part.from() == part.to()) {
            return Optional.of(new Tree(
                    part.symbol(),
                    shortest.get().bestRule(part.symbol()).body().symbols().stream()
                            .map(child -> tree(new Part(child, part.from(), part.to())))
                            .toList()));
        }
        if (!tried.add(part.symbol())) {
            return Optional.empty();
        }
        return firstDivision(part, parts -> {
            List<Tree> children = new ArrayList<>();
            for (Part child : parts) {
                boolean sameLetters = child.from() == part.from() && child.to() == part.to();
                Optional<Tree> subtree = tree(child, sameLetters ? tried : new HashSet<>());
                if (subtree.isEmpty()) {
                    return Optional.empty();
                }
                children.add(subtree.get());
            }
            return Optional.of(new Tree(part.symbol(), children));
        });
    }

    /** If there is a second tree, then some node of the first can be divided in another way. */
    private Optional<Tree> another(Tree tree, Part part) {
        if (part.symbol().isTerminal()) {
            return Optional.empty();
        }
        List<Part> used = new ArrayList<>();
        int position = part.from();
        for (Tree child : tree.children()) {
            int end = position + child.word().length();
            used.add(new Part(child.symbol(), position, end));
            position = end;
        }
        Optional<Tree> found = firstDivision(
                part,
                parts -> parts.equals(used)
                        ? Optional.empty()
                        : Optional.of(new Tree(
                                part.symbol(), parts.stream().map(this::tree).toList())));
        for (int i = 0; found.isEmpty() && i < used.size(); i++) {
            Optional<Tree> changed = another(tree.children().get(i), used.get(i));
            if (changed.isPresent()) {
                List<Tree> children = new ArrayList<>(tree.children());
                children.set(i, changed.get());
                found = Optional.of(new Tree(part.symbol(), children));
            }
        }
        return found;
    }

    /** Offers each way to share the letters among the symbols of a body, until one gives a tree. */
    private Optional<Tree> firstDivision(Part part, Function<List<Part>, Optional<Tree>> build) {
        int[] firstItems = parser.firstItems[requireNonNull(parser.numbers.get(part.symbol()))];
        List<Rule> rules = parser.grammar.rulesOf(part.symbol());
        Optional<Tree> found = Optional.empty();
        for (int r = 0; found.isEmpty() && r < rules.size(); r++) {
            Word body = rules.get(r).body();
            found = divide(body, firstItems[r], part.from(), part.to(), new ArrayDeque<>(), build);
        }
        return found;
    }

    private Optional<Tree> divide(
            Word body, int firstItem, int from, int to, Deque<Part> tail, Function<List<Part>, Optional<Tree>> build) {
        int dot = body.length() - tail.size();
        budget.spend(1 + to - from);
        if (!chart.holds(firstItem + dot, from, to)) {
            return Optional.empty();
        }
        if (dot == 0) {
            return build.apply(List.copyOf(tail));
        }
        Symbol last = body.at(dot - 1);
        Optional<Tree> found = Optional.empty();
        for (int cut = to; found.isEmpty() && cut >= from; cut--) {
            if (last.isTerminal() ? cut == to - 1 : chart.derives(last, cut, to)) {
                tail.addFirst(new Part(last, cut, to));
                found = divide(body, firstItem, from, cut, tail, build);
                tail.removeFirst();
            }
        }
        return found;
    }
}
