package cfgrade.notation.grammars;

import cfgrade.base.Lazy;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Canonical;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.Outline.Block;
import cfgrade.notation.grammars.Selections.Selection;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Forms;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules of an answer that one reading of it leaves over. Beside a right grammar they must be explained: as the
 * question, a step of working, a second right answer, or what that grammar has or derives.
 */
public final class OtherRules {
    private final Outline outline;
    private final Versions versions;
    private final Selection selection;
    private final Vocabulary vocabulary;
    private final boolean expectsWorking;
    private final Set<RuleLine> taken;

    /** The lines that are explained only because the answer is right with them too. */
    private final List<RuleLine> harmless = new ArrayList<>();

    /** What the exercise says of a grammar. */
    public interface Engine {
        boolean isRight(Grammar grammar);

        /** Whether it has the form asked, and its language is wrong about more than ε. */
        boolean isAWrongResult(Grammar grammar);
    }

    OtherRules(Outline outline, Versions versions, Selection selection, Vocabulary vocabulary, boolean expectsWorking) {
        this.outline = outline;
        this.versions = versions;
        this.selection = selection;
        this.vocabulary = vocabulary;
        this.expectsWorking = expectsWorking;
        this.taken = new HashSet<>(selection.lines());
    }

    /** All of them, as written. */
    public List<Line> text() {
        if (areNone()) {
            return List.of();
        }
        List<Line> text =
                new ArrayList<>(text(Stream.concat(Outline.lines(outline.blocks).stream(), outline.asides.stream())
                        .filter(line -> !taken.contains(line))));
        outline.blocks.stream()
                .filter(block -> block.firstLine > firstLine())
                .forEach(block -> block.saysEmpty.ifPresent(text::add));
        return text;
    }

    private boolean areNone() {
        return outline.blocks.size() == 1
                && outline.asides.isEmpty()
                && outline.blocks.get(0).lines.size() == taken.size();
    }

    /** Those that the proposals take in, so that a wrong answer is wrong with them too. Many asides are tried only in part. */
    public List<Line> tried() {
        if (areNone()) {
            return List.of();
        }
        Set<Rule> rules = RuleLine.rules(selection.lines());
        boolean areFew = outline.asides.stream()
                        .filter(line -> !rules.containsAll(line.rules()))
                        .count()
                <= Selections.FEW_ASIDES;
        Stream<RuleLine> asides = outline.asides.stream()
                .filter(line ->
                        areFew || rules.containsAll(line.rules()) || (expectsWorking && line.line() < firstLine()));
        return text(
                Stream.concat(Outline.lines(outline.blocks).stream(), asides).filter(line -> !taken.contains(line)));
    }

    /** Those that are working by their place alone. */
    public List<Line> working() {
        return expectsWorking
                ? text(versions.lines(0, selection.from()).stream().filter(line -> !taken.contains(line)))
                : List.of();
    }

    /** Where no working is expected, the first line of another grammar that could be an answer by itself. */
    public OptionalInt secondAnswer() {
        return otherVersions().stream()
                .filter(lines -> !expectsWorking
                        && Versions.isWhole(lines)
                        && !RuleLine.rules(lines).equals(RuleLine.rules(selection.lines()))
                        && !Versions.isADerivation(lines, RuleLine.rules(selection.lines())))
                .mapToInt(lines -> lines.get(0).line())
                .findFirst();
    }

    /** If the answer has no rule for the question's start variable, the line of one that was taken for a remark. */
    public OptionalInt startInARemark() {
        return outline.asides.stream()
                .filter(line -> vocabulary.start().filter(line.head()::equals).isPresent()
                        && !RuleLine.heads(selection.lines()).contains(line.head()))
                .mapToInt(RuleLine::line)
                .findFirst();
    }

    /** The line of a wrong grammar that one word offers after an answer that is right and whole without it. */
    public OptionalInt offeredInstead(Engine engine) {
        return selection.to() - selection.from() < 2
                ? OptionalInt.empty()
                : IntStream.range(selection.from() + 1, selection.to())
                        .filter(i -> outline.blocks.get(i).isOffered())
                        .filter(i -> {
                            List<RuleLine> above = versions.lines(selection.from(), i);
                            List<RuleLine> offered = versions.lines(i, selection.to());
                            return !above.isEmpty()
                                    && RuleLine.heads(offered)
                                            .contains(grammar(above).start())
                                    && engine.isRight(grammar(above))
                                    && !engine.isRight(grammar(offered));
                        })
                        .map(i -> outline.blocks.get(i).firstLine)
                        .findFirst();
    }

    /**
     * All that is written, in the parts that working may have replaced one by one. They are single rules if the last
     * grammar gives only what changed, in the question or its copy, and else the blocks.
     */
    public List<List<Rule>> replaceableParts() {
        List<RuleLine> earlier = versions.lines(0, selection.from());
        Set<Rule> own = RuleLine.rules(selection.lines());
        if (outline.hasWords
                && earlier.isEmpty()
                && vocabulary.given().isPresent()
                && own.stream().noneMatch(vocabulary::isGiven)
                && vocabulary.variables().containsAll(RuleLine.heads(selection.lines()))) {
            return Stream.concat(vocabulary.given().get().rules().stream(), own.stream())
                    .map(List::of)
                    .toList();
        }
        if (!expectsWorking || selection.to() < 2 || (earlier.isEmpty() && !outline.hasWords)) {
            return List.of();
        }
        return earlier.isEmpty() || Versions.repeats(earlier, versions.lines(selection.from(), selection.to()))
                ? outline.blocks.subList(selection.from(), selection.to()).stream()
                        .map(block -> List.copyOf(RuleLine.rules(block.lines)))
                        .toList()
                : RuleLine.rules(versions.lines(0, selection.to())).stream()
                        .map(List::of)
                        .toList();
    }

    /**
     * What the answer is if its words say to take out the rules that they name and it has, and to put in the others, or to
     * put them in place of their variables' rules; and
     * what the question is if all the rules that are written are such changes to it.
     */
    public List<Set<Rule>> asEdited() {
        if (!outline.hasWords) {
            return List.of();
        }
        List<Set<Rule>> edited = new ArrayList<>();
        Set<Rule> named = RuleLine.rules(outline.asides.stream()
                .filter(line -> line.line() >= firstLine() && !taken.contains(line))
                .toList());
        if (!named.isEmpty()) {
            Set<Symbol> heads = named.stream().map(Rule::head).collect(Collectors.toSet());
            edited.add(toggled(
                    RuleLine.rules(selection.lines().stream()
                            .filter(line -> !heads.contains(line.head()))
                            .toList()),
                    named));
            edited.add(toggled(RuleLine.rules(selection.lines()), named));
        }
        Set<Rule> written = RuleLine.rules(Outline.lines(outline.blocks));
        written.addAll(RuleLine.rules(outline.asides));
        vocabulary.given().ifPresent(given -> edited.add(toggled(given.rules(), written)));
        return edited;
    }

    private static Set<Rule> toggled(Set<Rule> rules, Set<Rule> changes) {
        Set<Rule> result = new LinkedHashSet<>(rules);
        changes.stream().filter(rule -> !result.remove(rule)).toList().forEach(result::add);
        return result;
    }

    /** The line on which the grammar that counts begins. */
    public int firstLine() {
        return selection.to() == 0 ? 0 : outline.blocks.get(selection.from()).firstLine;
    }

    public List<Line> explained(Grammar answer, Engine engine) {
        if (areNone()) {
            return List.of();
        }
        Lazy<Forms> forms = new Lazy<>(() -> new Forms(answer));
        Predicate<RuleLine> addsNothing = line -> answer.rules().containsAll(line.rules())
                || line.rules().stream().allMatch(rule -> forms.get().derives(rule.head(), rule.body()));
        List<RuleLine> explained = new ArrayList<>();
        for (List<RuleLine> lines : otherVersions()) {
            boolean isEarlier = lines.get(0).line() < firstLine() || isReplaced(lines);
            if (vocabulary.isGiven(RuleLine.rules(lines))
                    || (isEarlier
                            ? isAStep(lines, answer, engine, addsNothing)
                            : isAnAfterword(lines, answer, engine, addsNothing))) {
                explained.addAll(lines);
            }
        }
        Set<Rule> earlier = RuleLine.rules(expectsWorking ? versions.lines(0, selection.from()) : List.of());
        for (RuleLine aside : outline.asides) {
            // One that begins a line among the answer's own may be one of them, though the question has it too.
            boolean isAMention = aside.standing() == Standing.ASIDE
                    || taken.stream().noneMatch(line -> Math.abs(line.line() - aside.line()) == 1);
            boolean isQuoted = isAMention
                    && aside.rules().stream()
                            .allMatch(rule -> vocabulary.isGiven(rule)
                                    || earlier.contains(rule)
                                    || answer.rules().contains(rule));
            if (!taken.contains(aside)
                    && !mayBeTakenBack(aside, answer)
                    && (isQuoted
                            || (expectsWorking && aside.line() < firstLine())
                            || (!mayReplace(aside, answer, engine)
                                    && ((isAMention && addsNothing.test(aside))
                                            || isHarmless(List.of(aside), answer, engine))))) {
                explained.add(aside);
            }
        }
        // Rules that are harmless one by one may not be so together.
        boolean areHarmless = harmless.size() < 2 || isRightWith(harmless, answer, engine);
        explained.removeIf(line -> !areHarmless && harmless.contains(line));
        return text(explained.stream());
    }

    /** A last line that names a rule of the answer after some words may strike it out. An explanation names several, or begins with one. */
    private boolean mayBeTakenBack(RuleLine aside, Grammar answer) {
        return aside.standing() == Standing.ASIDE
                && aside.drafts().size() == 1
                && answer.rules().containsAll(aside.rules())
                && answer.rules().size() > 1
                && taken.stream().allMatch(line -> line.line() < aside.line())
                && outline.asides.stream()
                                .filter(other -> other.line() > firstLine())
                                .count()
                        == 1
                && aside.text().get(0).span().from() > 0;
    }

    /** Several bodies for a variable may be meant in place of those that it has. */
    private boolean mayReplace(RuleLine aside, Grammar answer, Engine engine) {
        return expectsWorking
                && aside.drafts().size() > 1
                && !engine.isRight(
                        answer.keep(rule -> !rule.head().equals(aside.head())).plus(aside.rules()));
    }

    private boolean isHarmless(List<RuleLine> lines, Grammar answer, Engine engine) {
        return isRightWith(lines, answer, engine) && harmless.addAll(lines);
    }

    /** From its own start, and from each new variable that leads to that. */
    private static boolean isRightWith(List<RuleLine> lines, Grammar answer, Engine engine) {
        Grammar whole = answer.plus(RuleLine.rules(lines));
        return engine.isRight(whole)
                && RuleLine.heads(lines).stream()
                        .filter(head -> !answer.heads().contains(head)
                                && Analysis.reachable(whole, head).contains(answer.start()))
                        .allMatch(head -> engine.isRight(whole.withStart(head)));
    }

    private boolean isReplaced(List<RuleLine> lines) {
        return versions.lines(selection.from(), selection.to()).containsAll(lines);
    }

    private boolean isAStep(List<RuleLine> lines, Grammar answer, Engine engine, Predicate<RuleLine> addsNothing) {
        boolean hasTheStart = vocabulary
                .start()
                .filter(start -> !RuleLine.heads(lines).contains(start))
                .isEmpty();
        boolean isOffered = !expectsWorking
                && outline.blocks.stream()
                        .filter(block -> block.firstLine > lines.get(0).line())
                        .limit(1)
                        .anyMatch(Block::isOffered);
        if ((Versions.isWhole(lines) || isOffered) && hasTheStart) {
            return expectsWorking
                    ? !engine.isAWrongResult(grammar(lines)) || isAPiece(lines, answer)
                    : engine.isRight(grammar(lines)) || isAPiece(lines, answer);
        }
        if (!expectsWorking) {
            return lines.stream().allMatch(addsNothing) || isHarmless(lines, answer, engine);
        }
        // A rule that leads only into the answer, and that nothing rewrites, is no earlier step but a part of it.
        Set<Symbol> known = RuleLine.heads(versions.lines(0, selection.from()));
        known.addAll(vocabulary.variables());
        return lines.stream()
                .allMatch(line -> answer.heads().contains(line.head())
                        || vocabulary.variables().contains(line.head())
                        || line.rules().stream()
                                .flatMap(rule -> rule.body().symbols().stream())
                                .noneMatch(answer.heads()::contains)
                        || RuleLine.heads(lines).stream().anyMatch(answer.heads()::contains));
    }

    private boolean isAnAfterword(
            List<RuleLine> lines, Grammar answer, Engine engine, Predicate<RuleLine> addsNothing) {
        Set<Symbol> heads = RuleLine.heads(lines);
        Set<Rule> later = RuleLine.rules(versions.lines(selection.to(), outline.blocks.size()));
        boolean areQuoted = outline.blocks.stream()
                .filter(block -> !Collections.disjoint(block.lines, lines))
                .allMatch(block -> versions.quotesTheQuestion(block, answer.rules()));
        if ((areQuoted && !(heads.contains(answer.start()) && engine.isAWrongResult(grammar(lines))))
                || Versions.isADerivation(lines, answer.rules())) {
            return true;
        }
        if (Versions.isWhole(lines)
                && (heads.contains(answer.start()) || !answer.heads().containsAll(heads))) {
            return engine.isRight(grammar(lines));
        }
        if (!expectsWorking) {
            return lines.stream().allMatch(addsNothing) || isHarmless(lines, answer, engine);
        }
        // Some of a variable's rules may be a last step that drops the others.
        boolean repeats = answer.rules().containsAll(RuleLine.rules(lines))
                && heads.stream().allMatch(head -> later.containsAll(answer.rulesOf(head)));
        return repeats
                || engine.isRight(
                        answer.keep(rule -> !heads.contains(rule.head())).plus(RuleLine.rules(lines)));
    }

    /** As the grammar for one half of a union is. */
    private boolean isAPiece(List<RuleLine> lines, Grammar answer) {
        Grammar piece = Canonical.of(grammar(lines));
        return answer.heads().stream()
                .filter(head -> !head.equals(answer.start()))
                .limit(20)
                .anyMatch(head -> Canonical.of(answer.withStart(head)).equals(piece));
    }

    private Grammar grammar(List<RuleLine> lines) {
        List<Rule> rules = List.copyOf(RuleLine.rules(lines));
        return new Grammar(StartVariable.of(rules, vocabulary), rules);
    }

    /** The lines of each version that this reading does not take. A version that it ends in the middle of counts as two. */
    private List<List<RuleLine>> otherVersions() {
        List<List<RuleLine>> found = new ArrayList<>();
        for (int i = 0; i < outline.blocks.size(); i++) {
            Block block = outline.blocks.get(i);
            if (i == versions.firstOf(i) || i == selection.from() || i == selection.to()) {
                found.add(new ArrayList<>());
            }
            block.lines.stream().filter(line -> !taken.contains(line)).forEach(found.get(found.size() - 1)::add);
        }
        found.removeIf(List::isEmpty);
        return found;
    }

    private static List<Line> text(Stream<RuleLine> lines) {
        return lines.flatMap(line -> line.text().stream()).toList();
    }
}
