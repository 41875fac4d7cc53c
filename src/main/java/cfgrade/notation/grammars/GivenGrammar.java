package cfgrade.notation.grammars;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.form.ChomskyClass.Production;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Splitter.Run;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads an assignment's own grammar. Where a student's would be guessed at, this one is refused. */
public final class GivenGrammar {
    private GivenGrammar() {}

    /** With an empty alphabet, each character that is not a variable is a terminal. */
    public static WrittenGrammar read(Passage passage, Set<Symbol> alphabet) {
        Vocabulary vocabulary = vocabulary(alphabet);
        List<Statement> statements = StatementReader.ofAGivenGrammar(passage, vocabulary);
        statements.forEach(GivenGrammar::refuseAllButRules);
        Outline outline = new Outline(statements, vocabulary, Outline.Notation.PLAIN);
        List<Draft> drafts = drafts(outline);
        outline.blocks.forEach(block -> block.broken.forEach(GivenGrammar::refuseAllButRules));
        if (outline.blocks.isEmpty() || outline.blocks.get(0).lines.isEmpty()) {
            throw new Unreadable(passage.span(), "The grammar has no rules. Write them as `S -> aSb | ε`.");
        }
        Map<Rule, Span> spans = new LinkedHashMap<>();
        drafts.forEach(draft -> spans.putIfAbsent(draft.rule(), draft.body().span()));
        Symbol first = outline.blocks.get(0).lines.get(0).head();
        Grammar grammar = new Grammar(
                outline.start()
                        .map(name -> outline.splitter.variable(name.text()))
                        .orElse(first),
                spans.keySet());
        if (outline.start().isPresent() && !grammar.heads().contains(grammar.start())) {
            throw new Unreadable(
                    outline.start().get(), "The start variable " + Prose.code(grammar.start()) + " has no rules.");
        }
        if (alphabet.isEmpty()) {
            refuseDoubtfulSlash(passage, drafts, grammar);
            refuseClosingSigns(statements);
            refuseDoubtfulRuns(drafts);
            refuseTwoWaySplits(
                    new Outline(statements, Vocabulary.of(grammar.terminals()), Outline.Notation.PLAIN), grammar);
        } else {
            drafts.forEach(draft -> refuseStrays(draft.rule().body(), draft.body(), alphabet));
            refuseTwoWaySplits(outline, grammar);
        }
        return new WrittenGrammar(grammar, spans);
    }

    /** Reads a grammar whose left sides may be any strings. Capitals and names in angle brackets are variables. */
    public static List<Production> productions(Passage passage, Set<Symbol> alphabet) {
        Vocabulary vocabulary = vocabulary(alphabet);
        List<Line> lines = Cleaner.lines(passage, vocabulary).stream()
                .filter(line -> !line.isBlank())
                .toList();
        Splitter splitter = new Splitter(
                vocabulary,
                lines.stream()
                        .map(line -> line.split(Spellings.ARROW).get(0).text().strip())
                        .filter(left ->
                                (left.matches("\\p{Lu}\\d+") && !alphabet.contains(Symbol.terminal(left.substring(1))))
                                        || isSpacedName(left, lines))
                        .toList());
        List<Production> productions = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Line line : lines) {
            List<Line> sides = line.split(Spellings.ARROW);
            Word left = splitter.word(sides.get(0), notes);
            if (sides.size() != 2 || left.isAllTerminals()) {
                throw new Unreadable(
                        line.strip(),
                        "Write one rule a line, with a variable somewhere on its left side, as in `aB -> ab | b`.");
            }
            for (Line body : new Alternatives(vocabulary, splitter).of(sides.get(1), notes)) {
                productions.add(new Production(left, splitter.word(body, notes)));
                refuseStrays(left.then(splitter.word(body, notes)), line.strip(), alphabet);
            }
        }
        if (productions.isEmpty()) {
            throw new Unreadable(passage.span(), "The grammar has no rules.");
        }
        return productions;
    }

    /** In {@code S -> NP VP} the spaces show that {@code NP} is one variable. */
    private static boolean isSpacedName(String left, List<Line> lines) {
        return left.matches("\\p{Lu}\\p{L}+")
                && lines.stream()
                        .flatMap(line -> Stream.of(line.text().split(Spellings.ARROW.pattern() + "|\\|", -1))
                                .skip(1))
                        .map(body -> List.of(body.strip().split(" +", -1)))
                        .anyMatch(names -> names.size() > 1 && names.contains(left));
    }

    private static Vocabulary vocabulary(Set<Symbol> alphabet) {
        return alphabet.isEmpty() ? Vocabulary.OPEN : Vocabulary.of(alphabet);
    }

    private static void refuseAllButRules(Statement statement) {
        if (statement instanceof Statement.Broken broken) {
            throw new Unreadable(broken.where(), broken.reason());
        }
        String reason = "This line is not a rule. Write rules as `S -> aSb | ε`, and begin a comment with `#`.";
        if (statement instanceof Statement.Break pause
                && !pause.isComment()
                && !pause.line().isBlank()
                && !pause.line().text().matches("\\W|\\w ?= ?\\{")) {
            throw new Unreadable(pause.line(), reason);
        }
        if (statement instanceof Statement.Rules rules && rules.standing() == Statement.Standing.REMARKED) {
            throw new Unreadable(
                    rules.head(),
                    "What follows this rule is not made of the grammar's symbols. Begin a comment with `#`.");
        }
        if (statement instanceof Statement.Declaration tuple
                && tuple.start().isEmpty()
                && !tuple.line().text().contains("{")
                && tuple.line().text().endsWith(")")) {
            throw new Unreadable(tuple.line(), reason);
        }
        if (statement instanceof Statement.Guess guess) {
            throw new Unreadable(guess.line(), reason);
        }
        if (statement instanceof Statement.NoRules none) {
            throw new Unreadable(none.line(), "For the empty language, write `S -> ∅`.");
        }
        if (statement instanceof Statement.Rules rules && rules.standing() != Statement.Standing.ALONE) {
            throw new Unreadable(rules.head(), reason + " Terminals longer than a character must be in `alphabet`.");
        }
    }

    private static void refuseStrays(Word body, Line where, Set<Symbol> alphabet) {
        for (Symbol symbol : body.symbols()) {
            if (symbol.isTerminal() && !alphabet.isEmpty() && !alphabet.contains(symbol)) {
                throw new Unreadable(where, Prose.code(symbol) + " is neither a variable nor in the alphabet.");
            }
        }
    }

    /** Some tools end each rule with a full stop or a semicolon, which here would be a terminal. */
    private static void refuseClosingSigns(List<Statement> statements) {
        List<Line> ends = statements.stream()
                .flatMap(statement -> statement instanceof Statement.Rules rules
                        ? Stream.of(rules.rightSide().get(rules.rightSide().size() - 1))
                        : Stream.empty())
                .map(Line::strip)
                .toList();
        for (String sign : List.of(".", ";")) {
            if (ends.size() > 1 && ends.stream().allMatch(end -> end.text().endsWith(sign))) {
                throw new Unreadable(
                        ends.get(0),
                        "Every rule ends in " + Prose.code(sign)
                                + ". If that is a terminal, add an `alphabet` that has it; if not, leave it out.");
            }
        }
    }

    private static void refuseDoubtfulSlash(Passage passage, List<Draft> drafts, Grammar grammar) {
        Symbol slash = Symbol.terminal("/");
        for (Draft draft : drafts) {
            if (draft.rule().body().contains(slash) && !passage.text().contains("|")) {
                Set<Symbol> others = grammar.terminals();
                others.remove(slash);
                throw new Unreadable(
                        draft.body(),
                        "`/` could be a terminal or separate alternatives. If it is a terminal, add "
                                + alphabetLine(grammar.terminals()) + ". If it separates, add " + alphabetLine(others)
                                + ".");
            }
        }
    }

    /** In {@code E -> E + E | id}, the run {@code id} is probably one terminal. */
    private static void refuseDoubtfulRuns(List<Draft> drafts) {
        Set<Symbol> alone = new TreeSet<>();
        Map<Run, Line> joined = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            for (Run run : draft.runs()) {
                Word split = run.splits().get(0);
                if (split.length() > 1) {
                    joined.putIfAbsent(run, draft.body());
                } else {
                    split.symbols().stream().filter(Symbol::isTerminal).forEach(alone::add);
                }
            }
        }
        Predicate<Run> isWord = run -> run.text().matches("\\p{L}+")
                && run.splits().get(0).isAllTerminals()
                && Collections.disjoint(run.splits().get(0).symbols(), alone);
        if (!joined.isEmpty()
                && joined.keySet().stream().allMatch(isWord)
                && drafts.stream().anyMatch(draft -> draft.runs().size() > 1)) {
            Set<Symbol> asWords = new TreeSet<>(alone);
            Set<Symbol> asLetters = new TreeSet<>(alone);
            joined.keySet().forEach(run -> asWords.add(Symbol.terminal(run.text())));
            joined.keySet().forEach(run -> asLetters.addAll(run.splits().get(0).symbols()));
            Map.Entry<Run, Line> first = joined.entrySet().iterator().next();
            throw new Unreadable(
                    first.getValue(),
                    Prose.code(first.getKey().text()) + " could be one terminal or several. For one, add "
                            + alphabetLine(asWords) + ". For several, add " + alphabetLine(asLetters) + ".");
        }
    }

    private static void refuseTwoWaySplits(Outline outline, Grammar grammar) {
        List<Draft> drafts = drafts(outline);
        boolean isSpaced = drafts.stream().anyMatch(draft -> draft.runs().size() > 1)
                && drafts.stream()
                        .flatMap(draft -> draft.runs().stream())
                        .allMatch(run -> run.splits().get(0).length() <= 1);
        for (Draft draft : drafts) {
            for (Run run : draft.runs()) {
                boolean isOneName = run.splits().get(0).length() == 1
                        && (grammar.terminals().contains(run.splits().get(0).at(0)) || isSpaced);
                if (run.splits().size() > 1 && !isOneName) {
                    throw new Unreadable(
                            draft.body(),
                            Prose.code(run.text()) + " could be "
                                    + Prose.list(
                                            run.splits().stream()
                                                    .map(Printer::spaced)
                                                    .toList(),
                                            "or") + ". Put spaces between all the symbols of the grammar.");
                }
            }
        }
    }

    private static List<Draft> drafts(Outline outline) {
        return Outline.lines(outline.blocks).stream()
                .flatMap(line -> line.drafts().stream())
                .toList();
    }

    private static String alphabetLine(Set<Symbol> terminals) {
        return terminals.stream()
                .map(terminal -> terminal.name().matches("\\p{Alnum}+")
                        ? terminal.name()
                        : "'" + terminal.name().replace("'", "''") + "'")
                .collect(joining(", ", "`alphabet: [", "]`"));
    }
}
