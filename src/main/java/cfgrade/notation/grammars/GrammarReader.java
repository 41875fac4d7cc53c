package cfgrade.notation.grammars;

import cfgrade.base.Lazy;
import cfgrade.base.Prose;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.grammars.Selections.Selection;
import cfgrade.notation.symbols.CompoundNames;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Proposes the grammars that a student's answer can be read as. Which of them is right is for the engine to say. */
public final class GrammarReader {
    private final Passage passage;
    private final Vocabulary vocabulary;
    private final Outline outline;
    private final Versions versions;
    private final Selections selections;
    private final boolean expectsWorking;

    /**
     * One way to read the answer.
     *
     * @param reading its rivals are the other ways to split its symbols and to choose its start
     * @param mayCount whether it is a fair reading, and not only a reason to doubt a deduction
     * @param doubt what a person is asked if this is right and does not count
     */
    public record Proposal(
            Lazy<Reading<WrittenGrammar>> reading, boolean mayCount, String doubt, Supplier<OtherRules> leftOver) {}

    /**
     * Throws {@link Unreadable} if there is no rule.
     *
     * @param expectsWorking whether the answer is reached in steps, so that earlier grammars are not answers too
     */
    public GrammarReader(Passage passage, Vocabulary vocabulary, boolean expectsWorking, boolean takesEbnf) {
        this.passage = passage;
        this.vocabulary = vocabulary;
        this.expectsWorking = expectsWorking;
        outline = new Outline(
                StatementReader.ofAnAnswer(passage, vocabulary),
                vocabulary,
                takesEbnf ? Outline.Notation.EBNF : Outline.Notation.EBNF_REFUSED);
        versions = new Versions(outline.blocks, vocabulary, expectsWorking);
        selections = new Selections(outline, versions, vocabulary);
        if (selections.likeliest().lines().isEmpty()
                && saysEmpty(selections.likeliest()).isEmpty()) {
            refuseBrokenLines();
            throw new Unreadable(
                    passage.span(),
                    "I find no rule here. Write each rule as `S -> aSb | ε`, or `∅` for a grammar with no rules.");
        }
    }

    public Proposal likeliest() {
        return proposal(selections.likeliest());
    }

    /** They are worth seeking only if the likeliest does not settle the mark. */
    public List<Proposal> others() {
        return selections.all().stream().skip(1).map(this::proposal).toList();
    }

    private Proposal proposal(Selection selection) {
        return new Proposal(
                new Lazy<>(() -> read(selection)),
                selection.mayCount(),
                selection.doubt(),
                new Lazy<>(() -> new OtherRules(outline, versions, selection, vocabulary, expectsWorking))::get);
    }

    /** Throws {@link Unreadable} if a line among those of the likeliest grammar looks like a rule and cannot be read. */
    public void refuseBrokenLines() {
        for (Outline.Block block : outline.blocks.subList(
                selections.likeliest().from(), selections.likeliest().to())) {
            for (Statement.Broken broken : block.broken) {
                throw new Unreadable(broken.where(), broken.reason());
            }
        }
    }

    private Reading<WrittenGrammar> read(Selection selection) {
        List<Draft> drafts = selection.lines().stream()
                .flatMap(line -> line.drafts().stream())
                .toList();
        if (drafts.size() > Outline.MOST_RULES) {
            throw new Unreadable(
                    drafts.get(Outline.MOST_RULES).body(), "The grammar is larger than the limit of 2,000 rules.");
        }
        List<Reading<WrittenGrammar>> splits = SplitChoices.of(drafts).stream()
                .map(choice -> assemble(selection, choice))
                .toList();
        List<Rival<WrittenGrammar>> rivals = new ArrayList<>();
        splits.subList(1, splits.size()).forEach(split -> rivals.add(new Rival<>(split, Weight.EQUAL, "")));
        rivals.addAll(otherStarts(splits.get(0)));
        withTheQuestionsRules(splits.get(0).value())
                .filter(any -> selection.mayCount())
                .ifPresent(rivals::add);
        withoutTrailingBars(splits.get(0).value(), selection).ifPresent(rivals::add);
        withoutAStrayLetter(splits.get(0).value()).ifPresent(rivals::add);
        return splits.get(0).withRivals(rivals);
    }

    private Reading<WrittenGrammar> assemble(Selection selection, Map<String, Word> choice) {
        Footprint footprint = new Footprint();
        noteThePlace(selection, footprint);
        outline.declarations.forEach(footprint::read);
        outline.guesses.forEach(footprint::guess);
        Set<Symbol> heads = RuleLine.heads(selection.lines());
        Map<Rule, Span> spans = new LinkedHashMap<>();
        Map<Symbol, Line> unknown = new LinkedHashMap<>();
        for (RuleLine line : selection.lines()) {
            footprint.notes().addAll(line.notes());
            footprint.define(line.head().name());
            line.text().forEach(line.standing() == Statement.Standing.ASIDE ? footprint::guess : footprint::read);
            for (Draft draft : line.drafts()) {
                Rule rule = choice.isEmpty() ? draft.rule() : split(draft, choice);
                Span earlier = spans.putIfAbsent(rule, draft.body().span());
                if (earlier != null
                        && earlier.line() == line.line()
                        && earlier.to() <= line.text().get(0).span().from()) {
                    // A rule comes twice on one line where the steps stand side by side.
                    footprint.guess(line.text().get(0));
                }
                for (Symbol symbol : rule.body().symbols()) {
                    if (!heads.contains(symbol) && !vocabulary.has(symbol)) {
                        unknown.putIfAbsent(symbol, draft.body());
                    }
                }
            }
        }
        choice.forEach((run, split) ->
                footprint.notes().add("Read " + Prose.code(run) + " as " + Prose.code(Printer.spaced(split)) + "."));
        List<Rule> rules = List.copyOf(spans.keySet());
        Grammar grammar = new Grammar(start(rules, footprint.notes()), rules);
        unknown.forEach((symbol, body) -> enterUnknown(symbol, body, grammar, footprint));
        if (passage.fromJflap() && passage.text().matches("(?s).*[|λΛ].*|.*\\S ε.*(?<!-> ε)")) {
            footprint
                    .notes()
                    .add("JFLAP itself takes a typed `|` or `λ` for a terminal. I read them as a separator and as ε.");
        }
        return footprint.reading(new WrittenGrammar(grammar, spans));
    }

    /** A capital without rules was forgotten, and one stray letter is a slip. Anything else may be a notation that is not known here. */
    private void enterUnknown(Symbol symbol, Line body, Grammar grammar, Footprint footprint) {
        if (symbol.isVariable()) {
            footprint.define(symbol.name());
        }
        if (strayLetter(grammar).isPresent() && symbol.isTerminal()) {
            footprint.notes().add(Prose.code(symbol) + " is not a symbol of this exercise; I read it as a terminal.");
        } else {
            footprint.read(
                    body,
                    List.of(symbol),
                    own -> own.isVariable()
                            && (own.name()
                                                    .chars()
                                                    .filter(Character::isLowerCase)
                                                    .count()
                                            < 2
                                    || CompoundNames.isAList(own.name())));
        }
    }

    /** The one letter that a grammar has besides all of the exercise's, so that it is no other name for one of those. */
    private Optional<Symbol> strayLetter(Grammar grammar) {
        Set<Symbol> terminals = grammar.terminals();
        return terminals.size() != vocabulary.terminals().size() + 1 || !terminals.containsAll(vocabulary.terminals())
                ? Optional.empty()
                : terminals.stream()
                        .filter(letter -> vocabulary.isStray(letter)
                                && letter.isOneCharacter()
                                && letter.name().charAt(0) >= 'a'
                                && letter.name().charAt(0) <= 'z')
                        .findFirst();
    }

    private Optional<Rival<WrittenGrammar>> withoutAStrayLetter(WrittenGrammar written) {
        Grammar grammar = written.grammar();
        return strayLetter(grammar)
                .map(letter -> Rival.of(
                        new WrittenGrammar(
                                grammar.withRules(grammar.rules().stream()
                                        .map(rule -> new Rule(
                                                rule.head(),
                                                new Word(rule.body().symbols().stream()
                                                        .filter(symbol -> !symbol.equals(letter))
                                                        .toList())))
                                        .toList()),
                                written.spans()),
                        Weight.UNLIKELY,
                        "The answer is right if " + Prose.code(letter) + " means ε."));
    }

    private void noteThePlace(Selection selection, Footprint footprint) {
        saysEmpty(selection).ifPresent(line -> {
            footprint.notes().add("Read " + LineNumbers.name(line.number()) + " as the grammar with no rules.");
            footprint.read(line);
            if (vocabulary.hasProse(line.text())) {
                footprint.guess(line);
            }
        });
        if (selection.to() == 0) {
            footprint.notes().add("Took the rules from your sentences.");
            return;
        }
        if (selection.from() > 0) {
            footprint
                    .notes()
                    .add("Took the grammar from " + LineNumbers.name(outline.blocks.get(selection.from()).firstLine)
                            + " on as your answer.");
        }
        List<RuleLine> own = versions.lines(selection.from(), selection.to());
        Set<Symbol> named = RuleLine.heads(own);
        selection.lines().stream()
                .filter(line -> named.add(line.head()))
                .forEach(line -> footprint
                        .notes()
                        .add("Took the rules of " + Prose.code(line.head()) + " from " + LineNumbers.name(line.line())
                                + "."));
    }

    private Optional<Line> saysEmpty(Selection selection) {
        return selection.to() == 0 ? Optional.empty() : outline.blocks.get(selection.from()).saysEmpty;
    }

    private static Rule split(Draft draft, Map<String, Word> choice) {
        List<Symbol> body = new ArrayList<>();
        draft.runs()
                .forEach(run -> body.addAll(
                        choice.getOrDefault(run.text(), run.splits().get(0)).symbols()));
        return new Rule(draft.rule().head(), new Word(body));
    }

    private Symbol start(List<Rule> rules, Collection<String> notes) {
        Optional<Symbol> stated = outline.start().map(name -> outline.splitter.variable(name.text()));
        if (stated.isPresent()
                && (rules.isEmpty()
                        || rules.stream().anyMatch(rule -> rule.head().equals(stated.get())))) {
            return stated.get();
        }
        if (stated.isPresent() && outline.blocks.size() == 1) {
            throw new Unreadable(
                    outline.start().orElseThrow(), "The start variable " + Prose.code(stated.get()) + " has no rules.");
        }
        Symbol start =
                passage.fromJflap() && !rules.isEmpty() ? rules.get(0).head() : StartVariable.of(rules, vocabulary);
        if (!rules.isEmpty()
                && !start.equals(vocabulary.start().orElse(rules.get(0).head()))) {
            notes.add("Took " + Prose.code(start) + " as the start variable.");
        }
        return start;
    }

    /** A new variable that nothing leads to is the start if that makes the answer right. S may have been meant, too. */
    private List<Rival<WrittenGrammar>> otherStarts(Reading<WrittenGrammar> reading) {
        Grammar grammar = reading.value().grammar();
        if (outline.start().isPresent()) {
            return List.of();
        }
        Map<Symbol, Weight> starts = new LinkedHashMap<>();
        Stream.concat(
                        StartVariable.unused(grammar.rules(), vocabulary).stream(),
                        StartVariable.otherRoot(grammar).stream())
                .filter(root -> !vocabulary.variables().contains(root))
                .forEach(root -> starts.put(root, passage.fromJflap() ? Weight.UNLIKELY : Weight.IF_RIGHT));
        if (passage.fromJflap()) {
            starts.putIfAbsent(StartVariable.of(List.copyOf(grammar.rules()), vocabulary), Weight.UNLIKELY);
        } else if (vocabulary.start().isEmpty() && grammar.isOnARightSide(grammar.start())) {
            starts.putIfAbsent(Symbol.variable("S"), Weight.UNLIKELY);
        }
        starts.remove(grammar.start());
        starts.keySet().retainAll(grammar.heads());
        List<Rival<WrittenGrammar>> rivals = new ArrayList<>();
        starts.forEach((start, weight) -> rivals.add(new Rival<>(
                reading.map(written -> new WrittenGrammar(grammar.withStart(start), written.spans()))
                        .withNote("Took " + Prose.code(start) + " as the start variable, since nothing leads to it."),
                weight,
                "It is not clear whether " + Prose.code(grammar.start()) + " or " + Prose.code(start)
                        + " is the start variable. Put the start's rules first.")));
        return rivals;
    }

    /** Any words may say that the variables which are left out stay as they are. */
    private Optional<Rival<WrittenGrammar>> withTheQuestionsRules(WrittenGrammar written) {
        Grammar own = written.grammar();
        if (!outline.hasWords || vocabulary.start().isEmpty()) {
            return Optional.empty();
        }
        Symbol start = StartVariable.fresh(own.rules(), vocabulary)
                .filter(any -> own.heads().contains(vocabulary.start().get()))
                .orElse(vocabulary.start().get());
        Grammar whole = own.plus(vocabulary
                        .given()
                        .orElseThrow()
                        .keep(rule -> !own.heads().contains(rule.head()))
                        .rules())
                .withStart(start);
        Set<Symbol> reached = Analysis.reachable(whole);
        Grammar needed = whole.keep(rule -> own.heads().contains(rule.head()) || reached.contains(rule.head()));
        boolean keepsItsOwn = !Collections.disjoint(reached, own.heads());
        return Optional.of(needed)
                .filter(any ->
                        keepsItsOwn && needed.rules().size() > own.rules().size())
                .map(grammar -> Rival.of(
                        new WrittenGrammar(grammar, written.spans()),
                        Weight.UNLIKELY,
                        "The answer is right if the question's rules stand where it gives none."));
    }

    /** Nothing after the last bar is taken for ε, but the bar may be left over. */
    private static Optional<Rival<WrittenGrammar>> withoutTrailingBars(WrittenGrammar written, Selection selection) {
        Set<Rule> guessed = new HashSet<>();
        selection.lines().stream()
                .filter(line -> line.drafts().size() > 1)
                .flatMap(line -> line.drafts().stream())
                .filter(draft -> draft.body().isBlank())
                .forEach(draft -> guessed.add(draft.rule()));
        return Optional.of(guessed)
                .filter(any -> !guessed.isEmpty())
                .map(rules -> Rival.of(
                        new WrittenGrammar(written.grammar().keep(rule -> !rules.contains(rule)), written.spans()),
                        Weight.UNLIKELY,
                        "The answer is right if a bar with nothing beside it is a slip of the pen, and not ε."));
    }
}
