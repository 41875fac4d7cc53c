package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.grammars.Outline.Block;
import cfgrade.notation.grammars.Statement.Gap;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the rules that count where the working is shown: the grammar after "Final", or else the last one, with the
 * rules that it needs and does not repeat taken from the steps before.
 */
final class FinalGrammar {
    private final Outline outline;
    private final Vocabulary vocabulary;

    /** Blocks that make up one grammar. */
    private record Version(List<Block> blocks, Set<Symbol> heads, Set<Rule> rules) {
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
            return rules.stream()
                    .anyMatch(rule -> !Collections.disjoint(rule.body().symbols(), block.heads));
        }

        boolean sharesARule(Block block) {
            return block.drafts.stream().anyMatch(draft -> rules.contains(draft.rule()));
        }
    }

    private final List<Version> versions = new ArrayList<>();
    private final List<Rival<List<Draft>>> rivals = new ArrayList<>();

    private FinalGrammar(Outline outline, Vocabulary vocabulary) {
        this.outline = outline;
        this.vocabulary = vocabulary;
        for (Block block : outline.blocks) {
            if (versions.isEmpty() || beginsAnew(block, versions.get(versions.size() - 1))) {
                versions.add(Version.of(List.of(block)));
            } else {
                versions.get(versions.size() - 1).add(block);
            }
        }
    }

    static Reading<List<Draft>> find(Outline outline, Vocabulary vocabulary) {
        return new FinalGrammar(outline, vocabulary).choose();
    }

    private boolean beginsAnew(Block block, Version current) {
        if (block.saysEmpty || current.first().saysEmpty || block.gap.compareTo(Gap.OTHER_ANSWER) >= 0) {
            return true;
        }
        if (block.drafts.isEmpty() && block.heads.isEmpty()) {
            return false;
        }
        if (block.gap == Gap.BLANK) {
            return current.sharesARule(block) || vocabulary.isGiven(current.rules());
        }
        // A step may rename every variable, and then has nothing to do with the rules before it.
        boolean standsAlone = vocabulary.isGiven(current.rules()) || (block.gap == Gap.STEP && !current.uses(block));
        return current.sharesAHead(block) || current.rules().isEmpty() || standsAlone;
    }

    private Reading<List<Draft>> choose() {
        if (versions.isEmpty()) {
            List<Draft> mentioned = mentionsAfter(-1);
            return new Reading<>(
                    mentioned, mentioned.isEmpty() ? List.of() : List.of("Took the rules from your sentences."));
        }
        int chosen = versions.size() - 1;
        for (int i = 0; i < versions.size(); i++) {
            chosen = versions.get(i).first().gap == Gap.FINAL ? i : chosen;
        }
        Version version = versions.get(chosen);
        for (Block block : version.blocks()) {
            for (Statement.Broken broken : block.broken) {
                throw new Unreadable(broken.where(), broken.reason());
            }
        }
        Reading<List<Draft>> reading = completed(version, chosen);
        if (reading.value().size() > version.drafts().size()
                && !version.drafts().isEmpty()) {
            rivals.add(new Rival<>(new Reading<>(version.drafts(), List.of(from(version))), Weight.EQUAL, ""));
        }
        doubtVersion(chosen);
        doubtBlocks(version, chosen);
        doubtMentions(reading.value(), version);
        return new Reading<>(reading.value(), reading.notes(), rivals);
    }

    private void doubtVersion(int chosen) {
        Version version = versions.get(chosen);
        Block first = version.first();
        int last = versions.size() - 1;
        if (chosen < last) {
            Version later = versions.get(last);
            Weight weight = later.first().gap == Gap.OTHER_ANSWER ? Weight.UNDECIDABLE : Weight.UNLIKELY;
            rival(
                    completed(later, last),
                    weight,
                    "Another grammar follows the final one, on line " + later.first().firstLine + ".");
        }
        if (chosen == 0) {
            return;
        }
        Version before = versions.get(chosen - 1);
        if (first.gap == Gap.OTHER_ANSWER) {
            rival(
                    completed(before, chosen - 1),
                    Weight.UNDECIDABLE,
                    "There are two answers, on lines " + before.first().firstLine + " and " + first.firstLine
                            + ", and only one is right.");
        } else if (first.saysEmpty
                || (first.gap != Gap.FINAL
                        && vocabulary.start().filter(version.heads()::contains).isEmpty())) {
            rival(
                    completed(before, chosen - 1),
                    Weight.UNLIKELY,
                    "It is not clear whether line " + first.firstLine + " is part of the answer or a remark on it.");
        }
        boolean mayContinue = first.gap == Gap.BLANK || (first.gap == Gap.PROSE && !before.sharesARule(first));
        if (mayContinue && !vocabulary.isGiven(before.rules())) {
            Version both = Version.of(before.blocks());
            version.blocks().forEach(both::add);
            rival(completed(both, chosen - 1), Weight.UNLIKELY, beginsOrContinues(first));
        }
    }

    /** Blocks were joined because nothing showed that a new grammar begins, but it may. */
    private void doubtBlocks(Version version, int index) {
        List<Block> blocks = version.blocks();
        for (int i = blocks.size() - 1; i >= Math.max(1, blocks.size() - 4); i--) {
            Version front = Version.of(blocks.subList(0, i));
            Block block = blocks.get(i);
            if (front.sharesAHead(block)) {
                versions.add(index, front);
                rival(
                        completed(Version.of(blocks.subList(i, blocks.size())), index + 1),
                        Weight.UNLIKELY,
                        beginsOrContinues(block));
                versions.remove(index);
            } else if (block.gap != Gap.BLANK) {
                rival(
                        completed(front, index),
                        Weight.UNLIKELY,
                        "It is not clear whether the rules from line " + block.firstLine
                                + " on are part of the answer.");
            }
        }
    }

    private void doubtMentions(List<Draft> counted, Version version) {
        List<Draft> all = new ArrayList<>(counted);
        Set<Rule> rules = new HashSet<>();
        counted.forEach(draft -> rules.add(draft.rule()));
        mentionsAfter(version.first().firstLine - 1).stream()
                .filter(draft -> rules.add(draft.rule()))
                .forEach(all::add);
        if (all.size() > counted.size()) {
            Draft first = all.get(counted.size());
            boolean amongRules = counted.stream()
                    .anyMatch(draft -> draft.body().number() > first.body().number());
            String before = first.body()
                    .span()
                    .source()
                    .substring(0, first.body().span().from());
            boolean alone = !vocabulary.hasProse(before) || Signposts.isAboutAdding(before);
            rival(
                    new Reading<>(all, List.of()),
                    amongRules || alone ? Weight.UNDECIDABLE : Weight.UNLIKELY,
                    "It is not clear whether " + Prose.code(first.rule()) + " on line "
                            + first.body().number() + " is part of the answer.");
        }
    }

    private void rival(Reading<List<Draft>> reading, Weight weight, String doubt) {
        rivals.add(new Rival<>(reading, weight, doubt));
    }

    /** The version's rules, and those of the variables that it uses without defining them. */
    private Reading<List<Draft>> completed(Version version, int index) {
        List<Draft> drafts = version.drafts();
        List<String> notes = new ArrayList<>(versions.size() > 1 ? List.of(from(version)) : List.of());
        if (version.first().saysEmpty) {
            notes.add("Read line " + version.first().firstLine + " as the grammar with no rules.");
            return new Reading<>(drafts, notes);
        }
        if (index == 0 && outline.mentions.isEmpty()) {
            return new Reading<>(drafts, notes);
        }
        Set<Symbol> defined = new HashSet<>(version.heads());
        List<Draft> front = new ArrayList<>();
        earlierStart(version, index).filter(defined::add).ifPresent(start -> front.addAll(borrow(start, index, notes)));
        drafts.addAll(0, front);
        for (int i = 0; i < drafts.size(); i++) {
            for (Symbol symbol : drafts.get(i).rule().body().symbols()) {
                if (symbol.isVariable() && defined.add(symbol)) {
                    drafts.addAll(borrow(symbol, index, notes));
                }
            }
        }
        return new Reading<>(drafts, notes);
    }

    /** The start variable of the step before, unless this version has renamed every variable. */
    private Optional<Symbol> earlierStart(Version version, int index) {
        for (int i = index - 1; i >= 0; i--) {
            Version earlier = versions.get(i);
            if (!earlier.rules().isEmpty() && Collections.disjoint(earlier.heads(), version.heads())) {
                return Optional.empty();
            }
            Optional<Symbol> start = StartVariable.marked(
                    earlier.drafts().stream().map(Draft::rule).toList(), vocabulary);
            if (start.isPresent()) {
                Optional<Symbol> own = StartVariable.marked(
                        version.drafts().stream().map(Draft::rule).toList(), vocabulary);
                return own.filter(symbol -> !earlier.heads().contains(symbol)).isPresent() ? Optional.empty() : start;
            }
        }
        return vocabulary.start();
    }

    private List<Draft> borrow(Symbol head, int index, List<String> notes) {
        List<Draft> found = List.of();
        for (int i = index - 1; i >= 0 && found.isEmpty(); i--) {
            found = versions.get(i).heads().contains(head)
                    ? withHead(versions.get(i).drafts(), head)
                    : found;
        }
        found = found.isEmpty() ? withHead(mentionsAfter(-1), head) : found;
        if (!found.isEmpty()) {
            notes.add("Took the rules of " + Prose.code(head) + " from line "
                    + found.get(0).body().number() + ".");
        }
        return found;
    }

    private List<Draft> mentionsAfter(int line) {
        return outline.mentions.stream()
                .filter(draft ->
                        draft.standing() == Standing.MENTION && draft.body().number() > line)
                .toList();
    }

    private static List<Draft> withHead(List<Draft> drafts, Symbol head) {
        return drafts.stream().filter(draft -> draft.head().equals(head)).toList();
    }

    private static String from(Version version) {
        return "Took the grammar from line " + version.first().firstLine + " on as your answer.";
    }

    private static String beginsOrContinues(Block block) {
        return "It is not clear whether line " + block.firstLine + " begins a new grammar or continues the one before.";
    }
}
