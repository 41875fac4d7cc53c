package cfgrade.exercise.predictive;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Rule;
import cfgrade.notation.predictive.ParseTableReader;
import cfgrade.notation.predictive.ParseTableReader.Cell;
import cfgrade.notation.predictive.ParseTableReader.Entry;
import cfgrade.notation.symbols.Printer;
import cfgrade.parse.FirstFollow;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fill in the LL(1) table. Where the grammar has a conflict, a cell has several rules. */
public final class FillTable extends AboutAGrammar {
    private final Map<Cell, List<Rule>> allowed;

    /** Books differ on useless rules. */
    private final Map<Cell, List<Rule>> required;

    public FillTable(Keys keys) {
        super(keys);
        OwnEnd.check(keys, given);
        allowed = Predictive.table(grammar);
        required = Predictive.table(Analysis.reduced(grammar));
    }

    @Override
    public Question question() {
        return given.ask(
                "Fill in the LL(1) table. `$` ends the input.", "|   | x       | $      |\n| P | P -> xP | P -> ε |");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.judge(
                        ParseTableReader.read(answer, grammar, given.vocabulary()),
                        table -> judge(table, answer.span())
                                .readAs(() -> table.entrySet().stream()
                                        .flatMap(cell -> lines(
                                                cell.getKey(), cell.getValue().rules()))
                                        .collect(joining("\n"))))
                .withLeftovers(Working.besideATable(answer, given));
    }

    private Judgement judge(Map<Cell, Entry> table, Optional<Span> start) {
        List<Finding> faults = new ArrayList<>();
        Set<Cell> wrong = new HashSet<>();
        required.forEach((cell, rules) -> {
            Optional<Entry> entry = Optional.ofNullable(table.get(cell));
            for (Rule rule : rules) {
                if (entry.filter(own -> own.rules().contains(rule)).isEmpty()) {
                    wrong.add(cell);
                    faults.add(Finding.fault(
                                    cell + " lacks a rule",
                                    cell + " lacks " + Prose.code(rule) + ": "
                                            + Predictive.whyTaken(grammar, rule, cell.next()) + ".")
                            .at(entry.map(Entry::span).or(() -> start)));
                }
            }
        });
        table.forEach((cell, entry) -> entry.rules().stream()
                .filter(rule -> !allowed.getOrDefault(cell, List.of()).contains(rule))
                .forEach(rule -> {
                    wrong.add(cell);
                    faults.add(Finding.slip(
                                    cell + " has a wrong rule",
                                    cell + " should not have " + Prose.code(rule) + ": " + whyNot(cell, rule) + ".")
                            .at(entry.span()));
                }));
        return faults.isEmpty()
                ? Judgement.correct(Finding.passed("Every cell is right."))
                : Judgement.incorrect(
                                1 - (double) wrong.size() / Math.max(1, required.size()), Predictive.firstOf(faults))
                        .withEffort(Effort.left(wrong.size(), required.size(), "cell"));
    }

    private String whyNot(Cell cell, Rule rule) {
        if (!grammar.rulesOf(cell.variable()).contains(rule)) {
            return "that is no rule of " + Prose.code(cell.variable());
        }
        return new FirstFollow(grammar).isNullable(rule.body())
                ? Prose.code(cell.next()) + " is neither in FIRST of its body nor in FOLLOW(" + rule.head() + ")"
                : "its body cannot vanish, and nothing that it derives begins with " + Prose.code(cell.next());
    }

    private static Stream<String> lines(Cell cell, Collection<Rule> rules) {
        return rules.stream().map(rule -> cell + " = " + rule.head() + " -> " + Printer.spaced(rule.body()));
    }

    @Override
    public Optional<Solution> solve() {
        List<String> working = new ArrayList<>();
        required.forEach((cell, rules) -> rules.forEach(rule ->
                working.add(cell + " has " + rule + ": " + Predictive.whyTaken(grammar, rule, cell.next()) + ".")));
        return Optional.of(new Solution(
                working,
                allowed.entrySet().stream()
                        .flatMap(cell -> lines(cell.getKey(), cell.getValue()))
                        .toList()));
    }
}
