package cfgrade.exercise.predictive;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.LastWord;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.predictive.ParseTableReader.Cell;
import cfgrade.notation.predictive.TraceReader;
import cfgrade.notation.predictive.TraceReader.Stage;
import cfgrade.notation.symbols.Printer;
import cfgrade.parse.FirstFollow;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Show the steps of a predictive parser on a word, until it accepts or finds an error. */
public final class TraceParser extends AboutAGrammar {
    private static final int MOST_STEPS = 300;

    private final Grammar parsed;
    private final Word word;
    private final List<Step> steps = new ArrayList<>();

    /** The stack and the input, and the rule that the parser takes there, if it takes one. */
    private record Step(Word stack, Word input, Optional<Rule> rule) {
        boolean is(Stage row) {
            return stack.equals(row.stack()) && input.equals(row.input());
        }

        boolean isAMatch() {
            return !stack.isEmpty() && input.startsWith(stack.at(0));
        }

        Symbol next() {
            return input.isEmpty() ? FirstFollow.END : input.at(0);
        }

        String action() {
            return rule.map(taken -> taken.head() + " -> " + Printer.spaced(taken.body()))
                    .orElse(isAMatch() ? "match" : stack.isEmpty() && input.isEmpty() ? "accept" : "error");
        }

        String phrase() {
            return Prose.code(marked(stack)) + " on the stack and " + Prose.code(marked(input)) + " to read";
        }

        @Override
        public String toString() {
            return marked(stack) + "   " + marked(input);
        }

        private static String marked(Word form) {
            return form.isEmpty() ? "$" : Printer.spaced(form) + " $";
        }
    }

    public TraceParser(Keys keys) {
        super(keys);
        parsed = OwnEnd.leftOut(keys, given);
        word = OwnEnd.leftOut(keys.word(given));
        Map<Cell, List<Rule>> table = Predictive.table(parsed);
        Word stack = Word.of(grammar.start());
        for (Word input = word; steps.size() <= MOST_STEPS; ) {
            Step bare = new Step(stack, input, Optional.empty());
            List<Rule> rules =
                    stack.isEmpty() ? List.of() : table.getOrDefault(new Cell(stack.at(0), bare.next()), List.of());
            if (rules.size() > 1) {
                throw keys.error(
                        "grammar",
                        "The grammar is not LL(1): " + new Cell(stack.at(0), bare.next()) + " has "
                                + Prose.list(rules, "and") + ".");
            }
            steps.add(new Step(stack, input, rules.stream().findFirst()));
            if (rules.isEmpty() && !bare.isAMatch()) {
                return;
            }
            input = rules.isEmpty() ? input.from(1) : input;
            stack = rules.isEmpty()
                    ? stack.from(1)
                    : stack.rewrite(0, rules.get(0).body());
        }
        throw keys.error("word", "The parser takes more than 300 steps on this word.");
    }

    @Override
    public Question question() {
        return given.ask(
                "Show the stack and the input at each step of the predictive parser on " + Wording.quoted(word)
                        + ", until it accepts or finds an error.",
                "| P $ | x $ | P -> x |\n| x $ | x $ | match |\n| $ | $ | accept |");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.ofAChain(
                TraceReader.read(answer, grammar, given.vocabulary(), word),
                rows -> LastWord.check(
                                judge(rows),
                                accepts(),
                                word,
                                rows.get(rows.size() - 1).remarks(),
                                LastWord.below(rows.get(rows.size() - 1).span().line(), answer))
                        .readAs(() -> rows.stream()
                                .map(row -> new Step(row.stack(), row.input(), Optional.empty()).toString())
                                .collect(joining("\n"))));
    }

    /** A row may be repeated, and one in which a terminal is only matched may be left out. */
    private Judgement judge(List<Stage> rows) {
        int due = 0;
        List<Integer> places = new ArrayList<>();
        for (Stage row : rows) {
            if (due > 0 && steps.get(due - 1).is(row)) {
                places.add(due - 1);
                continue;
            }
            int at = due;
            while (at < steps.size() && !steps.get(at).is(row) && steps.get(at).isAMatch()) {
                at++;
            }
            if (at == steps.size() || !steps.get(at).is(row)) {
                return wrong(
                        rows,
                        Finding.slip(
                                        "A row does not follow",
                                        "This row does not follow. " + whatComesAfter(Math.max(0, due - 1)))
                                .at(row.span()));
            }
            places.add(at);
            due = at + 1;
        }

        if (steps.subList(due, steps.size()).stream()
                .anyMatch(step -> step.rule().isPresent() || (!step.isAMatch() && !accepts()))) {
            return wrong(
                    rows,
                    Finding.fault("The table stops early", "The table stops early. " + whatComesAfter(due - 1))
                            .at(rows.get(rows.size() - 1).span()));
        }
        Judgement right = Judgement.correct(Finding.passed("Each row follows from the one before, and the parser "
                + (accepts() ? "accepts." : "finds an error.")));
        // Books put a rule beside the row that it is taken in, or beside the one that it leads to.
        return Stream.of(0, 1).anyMatch(back -> misquoted(rows, places, back).isEmpty())
                ? right
                : right.inDoubt(Finding.doubt("This row names a rule that the parser does not take there.")
                        .at(misquoted(rows, places, 0).map(Stage::span)));
    }

    private Optional<Stage> misquoted(List<Stage> rows, List<Integer> places, int back) {
        return IntStream.range(0, rows.size())
                .filter(i -> {
                    int at = back == 0 ? places.get(i) : i == 0 ? -1 : places.get(i - 1);
                    return !(at < 0
                                    ? List.<Rule>of()
                                    : steps.get(at).rule().stream().toList())
                            .containsAll(rows.get(i).quoted());
                })
                .mapToObj(rows::get)
                .findFirst();
    }

    private boolean accepts() {
        return steps.get(steps.size() - 1).action().equals("accept");
    }

    private String whatComesAfter(int index) {
        Step step = steps.get(index);
        String action = step.rule()
                .map(rule -> "takes " + Prose.code(rule) + " (" + Predictive.whyTaken(parsed, rule, step.next()) + ")")
                .orElse(step.isAMatch() ? "matches " + Prose.code(step.next()) : "stops");
        return "With " + step.phrase() + ", the parser " + action
                + (index + 1 < steps.size()
                        ? ". That leaves " + steps.get(index + 1).phrase()
                        : "") + ".";
    }

    /** The first row is given by the question, and so earns nothing. */
    private Judgement wrong(List<Stage> rows, Finding fault) {
        int job = Math.max(steps.size(), rows.size()) - 1;
        int right = (int) steps.stream()
                .skip(1)
                .filter(step -> rows.stream().anyMatch(step::is))
                .count();
        return Judgement.incorrect((double) right / Math.max(1, job), fault)
                .withEffort(Effort.left(Math.max(1, job - right), Math.max(1, job), "row"));
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(
                List.of(),
                steps.stream().map(step -> step + "   " + step.action()).toList()));
    }
}
