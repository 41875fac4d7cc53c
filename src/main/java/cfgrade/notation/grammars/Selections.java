package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.LineNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Proposes, by structure alone, which lines of an answer are its grammar.  */
final class Selections {
    /** Up to so many rules in sentences are tried in every combination. */
    static final int FEW_ASIDES = 3;

    private static final int FEW_SEAMS = 6;

    private final Outline outline;
    private final Versions versions;
    private final Vocabulary vocabulary;
    private final int end;
    private final Selection likeliest;
    private final Map<List<RuleLine>, Selection> found = new LinkedHashMap<>();

    /**
     * Some lines that may be the grammar.
     *
     * @param from the first of the blocks that it is made of, but for the rules that it borrows
     * @param to the block after the last
     * @param mayCount whether it is a fair reading, and not only a reason to doubt a deduction
     * @param doubt what a person is asked if this is right and does not count
     */
    record Selection(List<RuleLine> lines, int from, int to, boolean mayCount, String doubt) {
        Selection with(List<RuleLine> others, boolean counts, String question) {
            return new Selection(others, from, to, counts, question);
        }
    }

    Selections(Outline outline, Versions versions, Vocabulary vocabulary) {
        this.outline = outline;
        this.versions = versions;
        this.vocabulary = vocabulary;
        end = versions.end();
        if (end == 0) {
            add(new Selection(outline.asides, 0, 0, true, ""));
        } else {
            stretch(versions.firstOf(end - 1), end);
        }
        likeliest = found.values().iterator().next();
    }

    Selection likeliest() {
        return likeliest;
    }

    /** The likeliest comes first. */
    List<Selection> all() {
        if (end == 0) {
            return List.of(likeliest);
        }
        int first = versions.firstOf(end - 1);
        boolean isTheResult = first > 0 && followsItsLike(first, end);
        for (int from = end - 1;
                from >= (isTheResult ? first : Math.max(0, Math.min(first, end - FEW_SEAMS) - 1));
                from--) {
            stretch(from, end);
        }
        if (!isTheResult) {
            together(end);
        }
        for (int to = outline.blocks.size(); to > 0; to--) {
            if (to != end && isAnEnd(to) && !(to == first && isTheResult)) {
                stretch(versions.firstOf(to - 1), to);
                together(to);
            }
        }
        withAsides(likeliest);
        List.copyOf(found.values()).stream()
                .filter(other -> other.to() == end && other.from() < first && other.mayCount())
                .limit(1)
                .forEach(this::withAsides);
        withoutSomeLines(likeliest);
        return List.copyOf(found.values());
    }

    /** A blank line alone ends a grammar only if a variable gets rules again after it. */
    private boolean isAnEnd(int to) {
        return to == outline.blocks.size()
                || !outline.blocks.get(to).label.isEmpty()
                || !Collections.disjoint(
                        RuleLine.heads(versions.lines(0, to)), RuleLine.heads(versions.lines(to, to + 1)));
    }

    /** Of two whole grammars for the same variables, each under a heading of a word or two, the second is the result. */
    private boolean followsItsLike(int first, int end) {
        int from = versions.firstOf(first - 1);
        return vocabulary.start().isPresent()
                && isHeaded(from)
                && isHeaded(first)
                && RuleLine.heads(versions.lines(from, first)).equals(RuleLine.heads(versions.lines(first, end)))
                && RuleLine.heads(versions.lines(from, first)).size() > 1;
    }

    private boolean isHeaded(int block) {
        String label = outline.blocks.get(block).label;
        return !label.isEmpty() && label.split(" ", -1).length <= 2;
    }

    /** The blocks from the start, or from after the question's copy. */
    private void together(int to) {
        int from = 0;
        for (int i = 1; i < to; i++) {
            from = vocabulary.isGiven(RuleLine.rules(versions.lines(versions.firstOf(i - 1), i))) ? i : from;
        }
        stretch(from, to);
    }

    /** These blocks with the earlier rules that they need, and by themselves. */
    private void stretch(int from, int to) {
        List<RuleLine> own = versions.lines(from, to);
        String doubt = "The answer is right if it is only the grammar from "
                + LineNumbers.name(outline.blocks.get(from).firstLine)
                + (to < outline.blocks.size()
                        ? " up to " + LineNumbers.name(outline.blocks.get(to).firstLine) + "."
                        : " on.");
        if (own.isEmpty() && outline.blocks.get(from).saysEmpty.isEmpty() && !found.isEmpty()) {
            return;
        }
        Selection alone = new Selection(own, from, to, isOneGrammar(from, to), doubt);
        List<RuleLine> completed = own.isEmpty() ? own : completed(own, from);
        if (completed.size() > own.size()) {
            boolean isFair = mayBorrow(own, completed);
            add(isFair || !found.isEmpty() ? alone.with(completed, alone.mayCount() && isFair, doubt) : alone);
            add(alone.with(completed, false, "The answer is right if the question's rules stand where it gives none."));
        }
        add(alone);
    }

    /** Grammars that repeat a rule, are whole by themselves or are headed as steps are not parts of one. */
    private boolean isOneGrammar(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            List<RuleLine> above = versions.lines(Math.max(from, versions.firstOf(i - 1)), i);
            List<RuleLine> next = outline.blocks.get(i).lines;
            boolean areSteps = vocabulary.start().isPresent() && isHeaded(from) && isHeaded(i);
            if (versions.firstOf(i) == i
                    && (areSteps
                            || Versions.repeats(above, next)
                            || (Versions.isWhole(above) && Versions.isWhole(next)))) {
                return false;
            }
        }
        return true;
    }

    /** Someone who copies a variable unchanged, or only takes rules away, may mean to drop the variables that they leave out. */
    private boolean mayBorrow(List<RuleLine> own, List<RuleLine> completed) {
        List<RuleLine> given = completed.stream()
                .filter(line -> !own.contains(line) && isTheQuestions(line.head(), completed))
                .toList();
        if (given.stream().anyMatch(line -> !line.standing().isOwn())) {
            return false;
        }
        boolean isFromTheCopy = given.stream()
                .anyMatch(line -> IntStream.range(0, outline.blocks.size())
                        .anyMatch(i -> outline.blocks.get(i).lines.contains(line)
                                && vocabulary.isGiven(RuleLine.rules(outline.blocks.get(i).lines))));
        return !isFromTheCopy
                || (own.stream().noneMatch(line -> isTheQuestions(line.head(), own))
                        && !RuleLine.rules(own).stream().allMatch(vocabulary::isGiven));
    }

    private boolean isTheQuestions(Symbol head, List<RuleLine> lines) {
        Set<Rule> rules = RuleLine.rules(withHead(lines, head));
        return rules.stream().allMatch(vocabulary::isGiven)
                && (rules.size() == vocabulary.givenRules(head).size()
                        || withHead(lines, head).stream()
                                .noneMatch(line -> line.standing().isOwn()));
    }

    /** With the latest earlier rules of the start, and of each variable that is used and has none. */
    private List<RuleLine> completed(List<RuleLine> own, int from) {
        if (from == 0 && outline.asides.isEmpty()) {
            return own;
        }
        Set<Symbol> defined = RuleLine.heads(own);
        List<RuleLine> lines = new ArrayList<>();
        earlierStart(own, from).filter(defined::add).ifPresent(start -> lines.addAll(borrow(start, from)));
        lines.addAll(own);
        for (int i = 0; i < lines.size(); i++) {
            for (Rule rule : lines.get(i).rules()) {
                rule.body().symbols().stream()
                        .filter(symbol -> symbol.isVariable() && defined.add(symbol))
                        .toList()
                        .forEach(symbol -> lines.addAll(borrow(symbol, from)));
            }
        }
        return lines;
    }

    /** The start variable of the version before, unless these lines bring a new one. */
    private Optional<Symbol> earlierStart(List<RuleLine> own, int from) {
        Set<Symbol> known = RuleLine.heads(versions.lines(0, from));
        Optional<Symbol> fresh =
                StartVariable.fresh(RuleLine.rules(own), vocabulary).filter(head -> !known.contains(head));
        for (int to = from; to > 0; to = versions.firstOf(to - 1)) {
            List<RuleLine> earlier = versions.lines(versions.firstOf(to - 1), to);
            Optional<Symbol> start = StartVariable.fresh(RuleLine.rules(earlier), vocabulary)
                    .or(() -> vocabulary.start().filter(RuleLine.heads(earlier)::contains));
            if (start.isPresent()) {
                boolean isRenamed = Collections.disjoint(known, RuleLine.heads(own)) && Versions.isWhole(own);
                return start.filter(any -> fresh.isEmpty() && !isRenamed);
            }
        }
        return vocabulary.start().filter(any -> fresh.isEmpty());
    }

    private List<RuleLine> borrow(Symbol head, int from) {
        for (int to = from; to > 0; to = versions.firstOf(to - 1)) {
            List<RuleLine> lines = withHead(versions.lines(versions.firstOf(to - 1), to), head);
            if (!lines.isEmpty()) {
                return lines;
            }
        }
        return withHead(outline.asides, head);
    }

    /** A rule that begins its line may be the grammar's, whatever follows it. One inside a sentence only raises a doubt. */
    private void withAsides(Selection base) {
        List<RuleLine> others = newAsides(base.lines());
        if (others.isEmpty()) {
            return;
        }
        add(plus(base.with(List.of(), false, ""), others, false));
        add(plus(
                base,
                others.stream()
                        .filter(line -> line.standing() == Standing.LEADING)
                        .toList(),
                true));
        if (others.size() > FEW_ASIDES) {
            add(plus(base, others, false));
            add(plus(
                    base,
                    others.stream()
                            .filter(line -> line.line() >= outline.blocks.get(base.from()).firstLine)
                            .toList(),
                    false));
            return;
        }
        for (int bits = 1; bits < 1 << others.size(); bits++) {
            int chosen = bits;
            add(plus(
                    base,
                    IntStream.range(0, others.size())
                            .filter(i -> (chosen >> i & 1) != 0)
                            .mapToObj(others::get)
                            .toList(),
                    false));
        }
    }

    /** The asides that have a rule which these lines do not. */
    private List<RuleLine> newAsides(List<RuleLine> lines) {
        Set<Rule> rules = RuleLine.rules(lines);
        return outline.asides.stream()
                .filter(line -> !rules.containsAll(line.rules()))
                .toList();
    }

    private Selection plus(Selection base, List<RuleLine> more, boolean mayCount) {
        if (more.isEmpty()) {
            return base;
        }
        List<RuleLine> lines = new ArrayList<>(base.lines());
        lines.addAll(more);
        lines.sort(Comparator.comparingInt(RuleLine::order));
        return base.with(
                completed(lines, base.from()),
                mayCount,
                "It is not clear whether "
                        + Prose.code(more.get(0).text().get(0).text().strip()) + " on "
                        + LineNumbers.name(more.get(0).line()) + " is part of the answer.");
    }

    /** Without the lines that have a remark, and without those that a later line for the same variable may replace. */
    private void withoutSomeLines(Selection base) {
        List<RuleLine> lines = base.lines();
        List<RuleLine> plain = lines.stream()
                .filter(line -> line.standing() != Standing.REMARKED)
                .toList();
        if (!plain.isEmpty()) {
            add(base.with(plain, false, "The answer is right without the rules that have a remark."));
        }
        if (lines.stream().anyMatch(line -> line.drafts().size() > 1)) {
            List<RuleLine> replaced = lines.stream()
                    .filter(line ->
                            withHead(lines, line.head()).stream().anyMatch(later -> later.order() > line.order()))
                    .toList();
            boolean areQuoted =
                    replaced.stream().allMatch(line -> line.rules().equals(vocabulary.givenRules(line.head())));
            add(base.with(
                    lines.stream().filter(line -> !replaced.contains(line)).toList(),
                    areQuoted,
                    "The answer is right if a variable's last line replaces its earlier ones."));
        }
    }

    private void add(Selection selection) {
        found.putIfAbsent(selection.lines(), selection);
    }

    private static List<RuleLine> withHead(List<RuleLine> lines, Symbol head) {
        return lines.stream().filter(line -> line.head().equals(head)).toList();
    }
}
