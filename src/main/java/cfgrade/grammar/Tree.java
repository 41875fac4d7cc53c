package cfgrade.grammar;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** A parse tree. A variable without children stands for the use of an ε-rule. */
public record Tree(Symbol symbol, List<Tree> children) {
    public Tree {
        children = List.copyOf(children);
    }

    public static Tree leaf(Symbol symbol) {
        return new Tree(symbol, List.of());
    }

    /** The rule applied at the root, which must be a variable. */
    public Rule rule() {
        return new Rule(symbol, new Word(children.stream().map(Tree::symbol).toList()));
    }

    /** Every node, parents before children, from left to right. */
    public List<Tree> nodes() {
        List<Tree> nodes = new ArrayList<>();
        collect(nodes);
        return nodes;
    }

    /** The terminals at the leaves. */
    public Word word() {
        return new Word(
                nodes().stream().map(Tree::symbol).filter(Symbol::isTerminal).toList());
    }

    /** The rules in the order of the leftmost derivation. */
    public List<Rule> rules() {
        return nodes().stream()
                .filter(node -> node.symbol.isVariable())
                .map(Tree::rule)
                .toList();
    }

    private void collect(List<Tree> nodes) {
        nodes.add(this);
        children.forEach(child -> child.collect(nodes));
    }

    /** Such as {@code [S a [S ε] b]}. */
    @Override
    public String toString() {
        if (symbol.isTerminal()) {
            boolean clashes = symbol.name().equals("[") || symbol.name().equals("]");
            return clashes ? "\"" + symbol + "\"" : symbol.name();
        }
        String inside =
                children.isEmpty() ? "ε" : children.stream().map(Tree::toString).collect(joining(" "));
        return "[" + symbol + " " + inside + "]";
    }
}
