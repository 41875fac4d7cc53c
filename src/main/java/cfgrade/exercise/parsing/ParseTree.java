package cfgrade.exercise.parsing;

import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Evidence;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Tree;
import cfgrade.notation.trees.TreeReader;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Optional;

/** Give a parse tree of a word. */
public final class ParseTree extends AboutAGrammar {
    private final Tree goal;

    public static Exercise of(Keys keys) {
        return keys.has("count") ? Several.trees(keys) : new ParseTree(keys);
    }

    private ParseTree(Keys keys) {
        super(keys);
        goal = keys.tree(given);
    }

    @Override
    public Question question() {
        return given.ask("Give a parse tree of " + Wording.quoted(goal.word()) + ".", "[S a [S ε] b]");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.ofAChain(
                Evidence.lastOf(TreeReader.read(answer, given.vocabulary()), "trees"),
                written -> Evidence.tree(written, grammar, Optional.of(goal))
                        .readAs(() -> written.tree().toString()));
    }

    @Override
    public Optional<Solution> solve() {
        return Solution.of(
                List.of("From the derivation " + Derivation.of(goal, Order.LEFTMOST) + "."), goal.toString());
    }
}
