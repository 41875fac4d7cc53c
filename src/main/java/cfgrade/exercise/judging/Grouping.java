package cfgrade.exercise.judging;

import static java.util.Objects.requireNonNull;

import cfgrade.base.Lazy;
import cfgrade.base.Prose;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Words;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.parse.Earley;
import cfgrade.transform.Precedence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The demand that operators group as asked, tried on the shortest expressions and on seeded longer ones. */
public final class Grouping {
    private static final int SHORT_WORDS = 600;
    private static final int RANDOM_WORDS = 300;
    private static final double SHARE_IF_WRONG = 0.5;

    private final Precedence precedence;
    private final Lazy<List<Expression>> expressions;
    private final Set<Symbol> prefixes = new HashSet<>();
    private final Set<Symbol> postfixes = new HashSet<>();

    /** The letters from one index up to another. */
    private record Stretch(int from, int to) {
        boolean crosses(Stretch other) {
            return (from < other.from && other.from < to && to < other.to)
                    || (other.from < from && from < other.to && other.to < to);
        }
    }

    /** A word that the precedence settles, and the stretches of the operations in it. */
    private record Expression(Word word, List<Stretch> groups) {}

    public Grouping(Grammar question, Precedence precedence) {
        this.precedence = precedence;
        question.rules().stream().filter(rule -> rule.body().length() == 2).forEach(rule -> {
            prefixes.add(rule.body().at(0));
            postfixes.add(rule.body().at(1));
        });
        this.expressions = new Lazy<>(() -> precedence.levels().isEmpty() ? List.of() : expressions(question));
    }

    public Check check(WrittenGrammar written) {
        Earley parser = new Earley(written.grammar());
        Check check = expressions.get().isEmpty()
                ? Check.PASSED
                : Check.passed("The operators group as asked in each expression that I tried.");
        for (Expression expression : expressions.get()) {
            Word word = expression.word();
            Optional<Tree> tree = parser.tree(word);
            Map<Stretch, Tree> nodes =
                    tree.map(root -> stretches(root, node -> true)).orElse(Map.of());
            List<Stretch> lacking = expression.groups().stream()
                    .filter(group -> tree.isPresent() && !nodes.containsKey(group))
                    .toList();
            for (Stretch wrong : lacking.isEmpty() ? Set.<Stretch>of() : nodes.keySet()) {
                if (lacking.stream().anyMatch(wrong::crosses) && isAnOperation(word, wrong)) {
                    Stretch right =
                            lacking.stream().filter(wrong::crosses).findFirst().orElseThrow();
                    return Check.failed(
                            SHARE_IF_WRONG,
                            Finding.fault(
                                            "Operators group wrongly",
                                            "Your grammar groups " + Wording.quoted(word) + " as "
                                                    + bracketed(word, wrong) + ", but it should be "
                                                    + bracketed(word, right) + ".")
                                    .at(written.spanOf(
                                            requireNonNull(nodes.get(wrong)).rule()))
                                    .showing(tree.stream().toList()));
                }
            }
            if (!lacking.isEmpty() && check.doubt().isEmpty()) {
                check = Check.unsure("The tree of " + Wording.quoted(word) + " has no node for "
                        + Prose.code(
                                word.part(lacking.get(0).from(), lacking.get(0).to()))
                        + ", and no node against it, so it does not show how the operators group.");
            }
        }
        return check;
    }

    /** A helper's stretch, such as "+ a" once left recursion is removed, has an operator at its edge that lacks an operand. */
    private boolean isAnOperation(Word word, Stretch stretch) {
        Symbol first = word.at(stretch.from());
        Symbol last = word.at(stretch.to() - 1);
        boolean beginsOne = stretch.from() == 0 || precedence.isOperator(word.at(stretch.from() - 1));
        return (!precedence.isOperator(first) || (prefixes.contains(first) && beginsOne))
                && (!precedence.isOperator(last) || postfixes.contains(last));
    }

    private List<Expression> expressions(Grammar question) {
        GrammarLanguage language = new GrammarLanguage(question);
        Set<Word> words = new TreeSet<>(Words.inside(language, SHORT_WORDS));
        words.addAll(language.randomWords(5, 21, RANDOM_WORDS));
        Earley layered = new Earley(precedence.layer(question).grammar());
        List<Expression> found = new ArrayList<>();
        for (Word word : words) {
            List<Tree> trees = word.length() > 41 ? List.of() : layered.twoTrees(word);
            Predicate<Tree> isOperation = node -> node.children().size() == 3
                    ? precedence.isOperator(node.children().get(1).symbol())
                    : node.children().size() == 2
                            && node.children().stream().anyMatch(child -> precedence.isOperator(child.symbol()));
            List<Stretch> groups = trees.size() == 1
                    ? List.copyOf(stretches(trees.get(0), isOperation).keySet())
                    : List.of();
            // A lone operation has nothing to be grouped against.
            List<Stretch> nested = groups.stream()
                    .filter(inner -> groups.stream()
                            .anyMatch(outer -> !outer.equals(inner)
                                    && (outer.from() == inner.from()
                                            ? outer.to() > inner.to()
                                            : outer.to() == inner.to() && outer.from() < inner.from())))
                    .toList();
            if (!nested.isEmpty()) {
                found.add(new Expression(word, nested));
            }
        }
        return found;
    }

    /** The stretch under each wanted variable node, with the lowest node that has it. */
    private static Map<Stretch, Tree> stretches(Tree root, Predicate<Tree> wanted) {
        Map<Stretch, Tree> found = new LinkedHashMap<>();
        collect(root, 0, wanted, found);
        return found;
    }

    private static int collect(Tree node, int from, Predicate<Tree> wanted, Map<Stretch, Tree> found) {
        int to = node.symbol().isTerminal() ? from + 1 : from;
        for (Tree child : node.children()) {
            to = collect(child, to, wanted, found);
        }
        if (to - from > 1 && wanted.test(node)) {
            found.putIfAbsent(new Stretch(from, to), node);
        }
        return to;
    }

    private static String bracketed(Word word, Stretch group) {
        return Prose.code(word.part(0, group.from())
                .then(Symbol.terminal("["))
                .then(word.part(group.from(), group.to()))
                .then(Symbol.terminal("]"))
                .then(word.from(group.to())));
    }
}
