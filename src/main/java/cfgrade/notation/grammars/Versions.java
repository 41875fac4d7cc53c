package cfgrade.notation.grammars;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.grammars.Outline.Block;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The blocks of an answer, grouped by structure alone into the grammars that follow one another. */
final class Versions {
    private final List<Block> blocks;
    private final Vocabulary vocabulary;
    private final boolean expectsWorking;

    /** For each block, the index of the first block of its version. */
    private final int[] firsts;

    /** Where working is expected, a variable that gets rules again after some words has been rewritten. */
    Versions(List<Block> blocks, Vocabulary vocabulary, boolean expectsWorking) {
        this.blocks = blocks;
        this.vocabulary = vocabulary;
        this.expectsWorking = expectsWorking;
        firsts = new int[blocks.size()];
        for (int i = 1; i < blocks.size(); i++) {
            firsts[i] = beginsAnew(i) ? i : firsts[i - 1];
        }
    }

    int firstOf(int block) {
        return firsts[block];
    }

    List<RuleLine> lines(int from, int to) {
        return Outline.lines(blocks.subList(from, to));
    }

    /** The index after the last block that does more than quote the question, or derive a word, or repeat rules. */
    int end() {
        int end = blocks.size();
        while (end > 1
                && (blocks.get(end - 1).lines.isEmpty()
                        ? blocks.get(end - 1).saysEmpty.isEmpty()
                        : isAfterword(end - 1))) {
            end--;
        }
        return end;
    }

    private boolean isAfterword(int index) {
        Set<Rule> above = RuleLine.rules(lines(firsts[index - 1], index));
        return !vocabulary.isGiven(above)
                && (quotesTheQuestion(blocks.get(index), above) || isADerivation(blocks.get(index).lines, above));
    }

    /**
     * Whether the block gives the question again, or those of its rules that the answer above has dropped. A few rules for
     * other variables could as well be the answer's own.
     */
    boolean quotesTheQuestion(Block block, Set<Rule> answer) {
        Set<Rule> rules = RuleLine.rules(block.lines);
        if (vocabulary.isGiven(rules)) {
            return true;
        }
        if (block.label.isEmpty()
                || !rules.stream().allMatch(rule -> vocabulary.isGiven(rule) && !answer.contains(rule))) {
            return false;
        }
        boolean areAll = vocabulary.given().stream()
                .flatMap(given -> given.rules().stream())
                .allMatch(rule -> rules.contains(rule) || answer.contains(rule));
        boolean areNeeded = answer.stream()
                .anyMatch(rule -> !Collections.disjoint(rule.body().symbols(), RuleLine.heads(block.lines)));
        return answer.stream().map(Rule::head).anyMatch(RuleLine.heads(block.lines)::contains)
                || ((areAll || !areNeeded) && block.label.endsWith(":") && rules.size() > 1);
    }

    /** A derivation with the rule arrow and a step a line looks like rules for one variable, of which the last is a word. */
    static boolean isADerivation(List<RuleLine> lines, Set<Rule> rules) {
        if (lines.size() < 2
                || RuleLine.heads(lines).size() > 1
                || lines.stream().anyMatch(line -> line.drafts().size() != 1)) {
            return false;
        }
        List<Word> forms =
                lines.stream().map(line -> line.rules().get(0).body()).toList();
        Grammar grammar = new Grammar(lines.get(0).head(), rules);
        return forms.get(forms.size() - 1).isAllTerminals()
                && (forms.size() > 2 || !rules.contains(lines.get(1).rules().get(0)))
                && IntStream.range(1, forms.size())
                        .allMatch(i -> !Derivation.steps(grammar, forms.get(i - 1), forms.get(i), Order.ANY)
                                .isEmpty());
    }

    private boolean beginsAnew(int index) {
        Block block = blocks.get(index);
        List<RuleLine> above = lines(firsts[index - 1], index);
        if (block.saysEmpty.isPresent()
                || blocks.get(index - 1).saysEmpty.isPresent()
                || vocabulary.isGiven(RuleLine.rules(above))) {
            return true;
        }
        if (Collections.disjoint(RuleLine.heads(above), RuleLine.heads(block.lines))) {
            return above.isEmpty() && !block.label.isEmpty();
        }
        return repeats(above, block.lines)
                || restates(above, block.lines)
                || (!block.label.isEmpty()
                        && (expectsWorking || block.isOffered() || (isWhole(above) && isWhole(block.lines))));
    }

    /** Whether two stretches have a rule in common, so that they cannot be parts of one grammar. */
    static boolean repeats(List<RuleLine> one, List<RuleLine> other) {
        return !Collections.disjoint(RuleLine.rules(one), RuleLine.rules(other));
    }

    /** Someone who joins bodies by bars, and rules into blocks, does not give one variable's bodies in two blocks. */
    private static boolean restates(List<RuleLine> above, List<RuleLine> block) {
        RuleLine first = block.get(0);
        return first.drafts().size() > 1
                && above.stream()
                        .anyMatch(line -> line.head().equals(first.head())
                                && line.drafts().size() > 1)
                && (RuleLine.heads(block).size() > 1 || RuleLine.heads(above).size() > 1);
    }

    /** Whether these lines could be an answer by themselves: several rules, which need no others and derive a word. */
    static boolean isWhole(List<RuleLine> lines) {
        Set<Rule> rules = RuleLine.rules(lines);
        Set<Symbol> heads = RuleLine.heads(lines);
        return rules.size() > 1
                && rules.stream().allMatch(rule -> rule.usesOnly(heads))
                && rules.stream().anyMatch(rule -> rule.body().isAllTerminals());
    }
}
