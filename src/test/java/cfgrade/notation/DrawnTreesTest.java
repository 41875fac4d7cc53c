package cfgrade.notation;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.trees.TreeReader;
import cfgrade.notation.trees.WrittenTree;
import cfgrade.testing.Fixtures;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Draws random trees, and reads them back. */
class DrawnTreesTest {
    private static final Grammar GRAMMAR = Fixtures.grammar("S -> x | (S) | ST\nT -> y | T+S | S-T*S");

    /** The statements take a node's number, label, x and y, and an edge's ends. */
    enum Notation {
        TIKZ(
                "\\begin{tikzpicture}",
                "\\node (n%1$d) at (%3$d,%4$d) {$%2$s$};",
                "\\draw (n%d) -- (n%d);",
                "\\end{tikzpicture}"),
        GRAPHVIZ("graph {", "n%d [label=\"%s\", pos=\"%d,%d\"];", "n%d -- n%d;", "}"),
        MERMAID("flowchart TB", "n%d[\"%s\"]", "n%d --- n%d", "");

        final String begin;
        final String node;
        final String edge;
        final String end;

        Notation(String begin, String node, String edge, String end) {
            this.begin = begin;
            this.node = node;
            this.edge = edge;
            this.end = end;
        }
    }

    private final Random random = new Random(21);
    private final List<String> nodes = new ArrayList<>();
    private final List<String> edges = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void readsWhatWasDrawn(Notation notation) {
        for (int round = 0; round < 100; round++) {
            Tree tree = grow(GRAMMAR.start(), 4);
            nodes.clear();
            edges.clear();
            draw(tree, 0, notation);
            Collections.shuffle(nodes, random);
            if (notation != Notation.MERMAID) {
                Collections.shuffle(edges, random);
            }
            String source =
                    String.join("\n", notation.begin, String.join("\n", nodes), String.join("\n", edges), notation.end);
            Reading<List<WrittenTree>> read =
                    TreeReader.read(Passage.of("", source), Vocabulary.of(GRAMMAR, List.of()));
            assertThat(read.value()).as(source).map(WrittenTree::tree).containsExactly(tree);
            assertThat(read.footprint().guesses()).isNotEmpty();
        }
    }

    private Tree grow(Symbol symbol, int depth) {
        if (symbol.isTerminal()) {
            return new Tree(symbol, List.of());
        }
        List<Word> bodies = GRAMMAR.bodiesOf(symbol);
        Word body = bodies.get(depth == 0 ? 0 : random.nextInt(bodies.size()));
        return new Tree(
                symbol,
                body.symbols().stream().map(child -> grow(child, depth - 1)).toList());
    }

    /** Where nodes have places, an edge may be written either way. */
    private int draw(Tree tree, int depth, Notation notation) {
        int own = nodes.size();
        nodes.add(notation.node.formatted(own, tree.symbol(), own, -depth));
        for (Tree child : tree.children()) {
            int below = draw(child, depth + 1, notation);
            boolean isTurned = notation != Notation.MERMAID && random.nextBoolean();
            edges.add(isTurned ? notation.edge.formatted(below, own) : notation.edge.formatted(own, below));
        }
        return own;
    }
}
