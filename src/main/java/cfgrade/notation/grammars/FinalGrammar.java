package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.grammars.Outline.Block;
import cfgrade.notation.grammars.Statement.Gap;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import cfgrade.text.LineNumbers;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the rules that count where the working is shown: the grammar after "Final", or else the last one, with the
 * rules that it needs and does not repeat taken from the steps before.
 */
final class FinalGrammar {
    private static final int MOST_OFFERS = 16;

    private final Outline outline;
    private final Vocabulary vocabulary;

    private final List<Version> versions = new ArrayList<>();
    private final List<Rival<List<Draft>>> rivals = new ArrayList<>();

    private final List<Block> removed = new ArrayList<>();
    private final boolean expectsWorking;

    private FinalGrammar(Outline outline, Vocabulary vocabulary, boolean expectsWorking) {
        this.outline = outline;
        this.vocabulary = vocabulary;
        this.expectsWorking = expectsWorking;
        for (Block block : outline.blocks) {
            if (!versions.isEmpty() && isASampleDerivation(block, versions.get(versions.size() - 1))) {
                continue;
            }
            if (Signposts.announcesRemovedRules(block.label) && outline.blocks.size() > 1) {
                removed.add(block);
            } else if (versions.isEmpty() || beginsAnew(block, versions.get(versions.size() - 1))) {
                versions.add(Version.of(List.of(block)));
            } else {
                versions.get(versions.size() - 1).add(block);
            }
        }
    }

    /** Where no working is expected, an earlier grammar is a second answer unless the words between say otherwise. */
    static Reading<List<Draft>> find(Outline outline, Vocabulary vocabulary, boolean expectsWorking) {
        return new FinalGrammar(outline, vocabulary, expectsWorking).choose();
    }

    /** A derivation with the rule arrow and a step a line looks like rules for one variable, of which the last is a word. */
    private static boolean isASampleDerivation(Block block, Version above) {
        List<Word> forms =
                block.drafts.stream().map(draft -> draft.rule().body()).toList();
        if (block.heads.size() != 1
                || forms.size() < 2
                || !forms.get(forms.size() - 1).isAllTerminals()
                || block.drafts.stream()
                                .map(draft -> draft.body().number())
                                .distinct()
                                .count()
                        < forms.size()) {
            return false;
        }
        Grammar grammar = new Grammar(block.drafts.get(0).head(), above.rules());
        return Signposts.announcesASample(block.label)
                ? forms.subList(0, forms.size() - 1).stream().noneMatch(Word::isAllTerminals)
                : forms.size() > 2
                        && IntStream.range(1, forms.size())
                                .allMatch(i -> !Derivation.steps(grammar, forms.get(i - 1), forms.get(i), Order.ANY)
                                        .isEmpty());
    }

    private boolean beginsAnew(Block block, Version current) {
        boolean fillsAGap = block.gap == Gap.OTHER_ANSWER && !current.sharesAHead(block) && current.uses(block);
        if (fillsAGap
                || (Signposts.announcesAdditions(block.label)
                        && !current.sharesARule(block)
                        && !vocabulary.isGiven(current.rules()))) {
            return false;
        }
        if (block.saysEmpty || current.first().saysEmpty || block.gap.compareTo(Gap.OTHER_ANSWER) >= 0) {
            return true;
        }
        if (block.drafts.isEmpty() && block.heads.isEmpty()) {
            return false;
        }
        if (block.gap == Gap.BLANK) {
            return current.sharesARule(block) || vocabulary.isGiven(current.rules()) || restates(block, current);
        }
        // A step may rename every variable, and then has nothing to do with the rules before it.
        boolean standsAlone = vocabulary.isGiven(current.rules()) || (block.gap == Gap.STEP && !current.uses(block));
        return current.sharesAHead(block) || current.rules().isEmpty() || standsAlone;
    }

    /** Someone who joins bodies by bars, and rules into blocks, does not give one variable's bodies in two blocks. */
    private boolean restates(Block block, Version current) {
        Predicate<List<Draft>> joined = drafts -> drafts.size() > 1
                && drafts.get(0).body().number() == drafts.get(1).body().number();
        return !block.drafts.isEmpty()
                && joined.test(withHead(block.drafts, block.drafts.get(0).head()))
                && joined.test(withHead(current.drafts(), block.drafts.get(0).head()))
                && (block.heads.size() > 1 || current.first().heads.size() > 1);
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
        doubtOffers(chosen);
        doubtVersion(chosen);
        doubtLeftovers(reading.value(), version);
        doubtBlocks(version, chosen);
        doubtMentions(reading.value(), version);
        doubtLeadIn(reading.value(), version);
        return new Reading<>(reading.value(), reading.notes(), rivals);
    }

    /** Grammars that are offered side by side must all be right, unless a later one is called final. */
    private void doubtOffers(int chosen) {
        for (int i = chosen;
                i > 0 && i > chosen - MOST_OFFERS && versions.get(i).first().gap != Gap.FINAL;
                i--) {
            Block first = versions.get(i).first();
            Version before = versions.get(i - 1);
            boolean isBeside = !expectsWorking
                    && !Signposts.announcesARevision(first.label)
                    && before.isWhole()
                    && versions.get(i).isWhole();
            if (first.gap == Gap.OTHER_ANSWER || isBeside) {
                rival(
                        completed(before, i - 1),
                        Weight.UNDECIDABLE,
                        "There are two answers, on " + LineNumbers.name(before.first().firstLine) + " and "
                                + LineNumbers.name(first.firstLine) + ", and only one is right.");
            }
        }
    }

    /** Rules that were called removed may be the result of removing, and a line of the question may be only quoted. */
    private void doubtLeftovers(List<Draft> counted, Version version) {
        removed.stream()
                .skip(Math.max(0, removed.size() - 1))
                .forEach(block -> rival(
                        completed(Version.of(List.of(block)), versions.size()),
                        Weight.UNLIKELY,
                        "It is not clear whether the rules from " + LineNumbers.name(block.firstLine)
                                + " on are the removed ones or what is left."));
        List<Draft> own = new ArrayList<>(counted);
        for (Symbol head : version.heads()) {
            List<Draft> all = withHead(version.drafts(), head);
            List<Draft> firstLine = all.stream()
                    .filter(draft -> draft.body().number() == all.get(0).body().number())
                    .toList();
            if (firstLine.size() < all.size()
                    && firstLine.stream().map(Draft::rule).toList().equals(vocabulary.givenRules(head))) {
                own.removeAll(firstLine);
            }
        }
        if (own.size() < counted.size()) {
            rival(
                    new Reading<>(own, List.of()),
                    Weight.UNLIKELY,
                    "It is not clear whether the question's own rules are part of the answer or only quoted in it.");
        }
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
                    "Another grammar follows the final one, on " + LineNumbers.name(later.first().firstLine) + ".");
        }
        if (chosen == 0) {
            return;
        }
        Version before = versions.get(chosen - 1);
        if (first.saysEmpty
                || (first.gap != Gap.FINAL
                        && vocabulary.start().filter(version.heads()::contains).isEmpty())) {
            rival(
                    completed(before, chosen - 1),
                    Weight.UNLIKELY,
                    "It is not clear whether " + LineNumbers.name(first.firstLine)
                            + " is part of the answer or a remark on it.");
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
                        "It is not clear whether the rules from " + LineNumbers.name(block.firstLine)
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
            boolean alone = first.standing() != Standing.QUOTED
                    && (!vocabulary.hasProse(before) || Signposts.isAboutAdding(before));
            rival(
                    new Reading<>(all, List.of()),
                    amongRules || alone ? Weight.UNDECIDABLE : Weight.UNLIKELY,
                    "It is not clear whether " + Prose.code(first.rule()) + " on "
                            + LineNumbers.name(first.body().number()) + " is part of the answer.");
        }
    }

    /** The sentence just above a grammar may hold its first rule. */
    private void doubtLeadIn(List<Draft> counted, Version version) {
        int first = version.first().firstLine;
        List<Draft> above = mentionsAfter(first - 3).stream()
                .filter(draft -> draft.body().number() < first && !counted.contains(draft))
                .toList();
        if (!above.isEmpty()) {
            rival(
                    new Reading<>(
                            Stream.concat(above.stream(), counted.stream()).toList(), List.of()),
                    Weight.UNLIKELY,
                    "It is not clear whether " + Prose.code(above.get(0).rule()) + " on "
                            + LineNumbers.name(above.get(0).body().number()) + " is part of the answer.");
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
            notes.add("Read " + LineNumbers.name(version.first().firstLine) + " as the grammar with no rules.");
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
            notes.add("Took the rules of " + Prose.code(head) + " from "
                    + LineNumbers.name(found.get(0).body().number()) + ".");
        }
        return found;
    }

    private List<Draft> mentionsAfter(int line) {
        return outline.mentions.stream()
                .filter(draft ->
                        draft.standing() != Standing.REMOVED && draft.body().number() > line)
                .toList();
    }

    private static List<Draft> withHead(List<Draft> drafts, Symbol head) {
        return drafts.stream().filter(draft -> draft.head().equals(head)).toList();
    }

    private static String from(Version version) {
        return "Took the grammar from " + LineNumbers.name(version.first().firstLine) + " on as your answer.";
    }

    private static String beginsOrContinues(Block block) {
        return "It is not clear whether " + LineNumbers.name(block.firstLine)
                + " begins a new grammar or continues the one before.";
    }
}
