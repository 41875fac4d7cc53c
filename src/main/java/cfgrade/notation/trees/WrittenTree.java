package cfgrade.notation.trees;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A node of a tree as written.
 *
 * @param expanded whether anything, if only ε or empty brackets, was written under it
 */
public record WrittenTree(Symbol symbol, Span span, List<WrittenTree> children, boolean expanded) {
    public Tree tree() {
        return new Tree(symbol, children.stream().map(WrittenTree::tree).toList());
    }

    public Rule rule() {
        return new Rule(
                symbol, new Word(children.stream().map(WrittenTree::symbol).toList()));
    }

    /** Every node, parents first. */
    public List<WrittenTree> nodes() {
        return List.copyOf(collect(new ArrayList<>()));
    }

    private List<WrittenTree> collect(List<WrittenTree> nodes) {
        nodes.add(this);
        children.forEach(child -> child.collect(nodes));
        return nodes;
    }
}
