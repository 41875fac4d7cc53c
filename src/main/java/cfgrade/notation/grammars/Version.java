package cfgrade.notation.grammars;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.Outline.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Blocks that make up one grammar. */
record Version(List<Block> blocks, Set<Symbol> heads, Set<Rule> rules) {
    static Version of(List<Block> blocks) {
        Version version = new Version(new ArrayList<>(), new HashSet<>(), new HashSet<>());
        blocks.forEach(version::add);
        return version;
    }

    void add(Block block) {
        blocks.add(block);
        heads.addAll(block.heads);
        block.drafts.forEach(draft -> rules.add(draft.rule()));
    }

    Block first() {
        return blocks.get(0);
    }

    List<Draft> drafts() {
        List<Draft> drafts = new ArrayList<>();
        blocks.forEach(block -> drafts.addAll(block.drafts));
        return drafts;
    }

    boolean sharesAHead(Block block) {
        return !Collections.disjoint(heads, block.heads);
    }

    boolean uses(Block block) {
        return rules.stream().anyMatch(rule -> !Collections.disjoint(rule.body().symbols(), block.heads));
    }

    boolean sharesARule(Block block) {
        return block.drafts.stream().anyMatch(draft -> rules.contains(draft.rule()));
    }

    /** Whether it could be an answer by itself: each variable that it uses has rules in it. */
    boolean isWhole() {
        return !rules.isEmpty() && rules.stream().allMatch(rule -> rule.usesOnly(heads));
    }
}
