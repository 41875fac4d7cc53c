package cfgrade.exercise.parsing;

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
import cfgrade.form.Form;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.cyk.TableReader;
import cfgrade.parse.CykTable;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Fill in the CYK table of a word. */
public final class Cyk extends AboutAGrammar {
    private final Word word;
    private final CykTable table;

    public Cyk(Keys keys) {
        super(keys);
        Form.violations(List.of(Form.EPSILON_AT_START_ONLY, Form.CHOMSKY), grammar).stream()
                .findFirst()
                .ifPresent(violation -> {
                    throw keys.error(
                            "grammar",
                            "The grammar must be in Chomsky normal form, but "
                                    + Wording.violation(violation).sentence());
                });
        word = keys.word(given);
        if (word.isEmpty()) {
            throw keys.error("word", "The empty word has no table.");
        }
        table = new CykTable(grammar, word);
    }

    @Override
    public Question question() {
        return given.ask(
                "Fill in the CYK table of " + Wording.quoted(word) + ", a row a line, from the one-letter row on.",
                "{A} {A, B} {B}\n{} {S}\n{S}");
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<List<List<TableReader.Cell>>> reading = TableReader.read(answer, given.vocabulary(), word);
        int last =
                reading.footprint().text().stream().mapToInt(Line::number).max().orElse(0);
        return Verdicts.judge(
                reading,
                rows -> LastWord.check(judge(rows), isInTheLanguage(), word, List.of(), LastWord.below(last, answer))
                        .readAs(() -> rows.stream()
                                .map(row -> row.stream()
                                        .map(cell -> Prose.set(cell.variables()))
                                        .collect(joining(" ")))
                                .collect(joining("\n"))));
    }

    /** Cells that are rightly empty earn nothing, or a table of empty cells would earn a lot. */
    private Judgement judge(List<List<TableReader.Cell>> rows) {
        Optional<Finding> first = Optional.empty();
        int right = 0;
        int wrong = 0;
        for (int length = 1; length <= word.length(); length++) {
            for (int from = 0; from + length <= word.length(); from++) {
                Set<Symbol> wanted = table.cell(from, length).keySet();
                boolean written = length <= rows.size();
                if (written && rows.get(length - 1).get(from).variables().equals(wanted)) {
                    right += wanted.isEmpty() ? 0 : 1;
                } else {
                    wrong++;
                    first = first.isPresent()
                            ? first
                            : Optional.of(
                                    written ? fault(rows.get(length - 1).get(from), from, length) : unfinished(rows));
                }
            }
        }
        if (first.isEmpty()) {
            return Judgement.correct(Finding.passed("Every cell is right."));
        }
        List<String> others =
                wrong > 1 ? List.of("That is the first of " + wrong + " cells that are wrong or missing.") : List.of();
        return Judgement.incorrect((double) right / (right + wrong), first.get())
                .withEffort(Effort.left(wrong, right + wrong, "cell"))
                .withNotes(others);
    }

    private boolean isInTheLanguage() {
        return table.cell(0, word.length()).containsKey(grammar.start());
    }

    private Finding unfinished(List<List<TableReader.Cell>> rows) {
        return Finding.fault(
                        "The table is unfinished",
                        "The table needs " + word.length() + " rows, and has " + rows.size() + ".")
                .at(rows.get(rows.size() - 1).get(0).span());
    }

    private Finding fault(TableReader.Cell cell, int from, int length) {
        Word letters = word.part(from, from + length);
        String where = "Cell " + (from + 1) + " of row " + length + ", for " + Wording.quoted(letters) + ", ";
        for (Map.Entry<Symbol, CykTable.Reason> wanted :
                table.cell(from, length).entrySet()) {
            if (!cell.variables().contains(wanted.getKey())) {
                Rule rule = wanted.getValue().rule();
                int cut = wanted.getValue().firstLength();
                String parts = length == 1
                        ? ""
                        : ", " + Prose.code(rule.body().at(0)) + " derives " + Wording.quoted(letters.part(0, cut))
                                + " and " + Prose.code(rule.body().at(1)) + " derives "
                                + Wording.quoted(letters.from(cut));
                return Finding.fault(
                                "A cell lacks a variable",
                                where + "lacks " + Prose.code(rule.head()) + ": there is the rule " + Prose.code(rule)
                                        + parts + ".")
                        .at(cell.span());
            }
        }
        Symbol extra = cell.variables().stream()
                .filter(variable -> !table.cell(from, length).containsKey(variable))
                .findFirst()
                .orElseThrow();
        return Finding.slip(
                        "A cell has a variable too many",
                        where + "should not have " + Prose.code(extra) + ": "
                                + (length == 1
                                        ? "it has no rule for this letter."
                                        : "however the letters are cut in two, none of its bodies fits the two cells."))
                .at(cell.span());
    }

    @Override
    public Optional<Solution> solve() {
        List<String> rows = IntStream.rangeClosed(1, word.length())
                .mapToObj(length -> IntStream.rangeClosed(0, word.length() - length)
                        .mapToObj(from -> Prose.set(table.cell(from, length).keySet()))
                        .collect(joining(" ")))
                .toList();

        return Optional.of(new Solution(
                List.of("Row n has the variables that derive each n letters. The word is "
                        + (isInTheLanguage() ? "" : "not ") + "in the language."),
                rows));
    }
}
