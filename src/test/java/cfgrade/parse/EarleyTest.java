package cfgrade.parse;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.testing.BruteForce;
import cfgrade.testing.Fixtures;
import cfgrade.testing.RandomGrammars;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EarleyTest {
    @Test
    void findsAsManyTreesAsBruteForce() {
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            Grammar grammar = RandomGrammars.next(random);
            Earley parser = new Earley(grammar);
            Map<String, Integer> expected = BruteForce.trees(grammar, 5);
            for (String letters : BruteForce.everyWord("ab", 5)) {
                Word word = Fixtures.word(letters);
                List<Tree> trees = parser.twoTrees(word);
                assertThat(parser.accepts(word)).isEqualTo(expected.containsKey(letters));
                assertThat(trees)
                        .as("%s in %s", word, grammar)
                        .hasSize(expected.getOrDefault(letters, 0))
                        .doesNotHaveDuplicates();
                for (Tree tree : trees) {
                    assertThat(tree.word()).isEqualTo(word);
                    assertThat(grammar.rules()).containsAll(tree.rules());
                    assertThat(Derivation.of(tree, Order.RIGHTMOST).trees(grammar, Order.RIGHTMOST))
                            .containsExactly(tree);
                }
            }
        }
    }

    @Test
    void parsesWordsLongerThanOneSetOfBits() {
        Earley parser = new Earley(Fixtures.grammar("S -> aSbS | ε"));
        assertThat(parser.accepts(Fixtures.word("a".repeat(100) + "ab".repeat(50) + "b".repeat(100))))
                .isTrue();
        assertThat(parser.accepts(Fixtures.word("a".repeat(100) + "ab".repeat(50) + "b".repeat(101))))
                .isFalse();
    }
}
