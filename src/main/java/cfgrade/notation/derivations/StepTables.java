package cfgrade.notation.derivations;

import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns each column of forms into a chain. The other columns number the steps or name their rules. */
final class StepTables {
    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final StepText steps;
    private final Footprint footprint;

    StepTables(Vocabulary vocabulary, Splitter splitter, StepText steps, Footprint footprint) {
        this.vocabulary = vocabulary;
        this.splitter = splitter;
        this.steps = steps;
        this.footprint = footprint;
    }

    /** The cleaned lines of the passage, with a step a line in place of each such table. Nothing if it has none. */
    Optional<List<Line>> unfolded(Passage passage) {
        if (vocabulary.uses('|')
                || Cleaner.isTooLarge(passage)
                || passage.lines().stream().filter(StepTables::mayBeARow).count() < 2) {
            return Optional.empty();
        }
        List<Row> rows = Tables.rows(passage, new Signs(vocabulary.terminals()));
        List<Line> lines = new ArrayList<>();
        boolean hasATable = false;
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            while (to < rows.size()
                    && rows.get(to).cells().size() == rows.get(from).cells().size()) {
                to++;
            }
            List<Line> written = rows.subList(from, to).stream().map(Row::line).toList();
            List<Line> chains = chains(rows.subList(from, to));
            if (chains.isEmpty()) {
                lines.addAll(Cleaner.lines(new Passage(written), vocabulary));
            } else {
                hasATable = true;
                lines.addAll(chains);
                written.forEach(footprint::read);
            }
        }
        return hasATable ? Optional.of(lines) : Optional.empty();
    }

    private static boolean mayBeARow(Line line) {
        return line.text().chars().anyMatch(c -> "|│┃║&".indexOf(c) >= 0)
                || line.text().contains("</t");
    }

    private List<Line> chains(List<Row> table) {
        List<Line> chains = new ArrayList<>();
        for (int i = 0; i < table.get(0).cells().size(); i++) {
            int column = i;
            List<Line> cells = table.stream()
                    .map(row -> row.cells().get(column).strip())
                    .filter(cell -> !cell.isBlank())
                    .toList();
            if (cells.stream().anyMatch(cell -> cell.text().matches(Spellings.SINGLE_ARROW))) {
                // The table sets out rules.
                return List.of();
            }
            int heads = !cells.isEmpty() && forms(cells.get(0)).isEmpty() ? 1 : 0;
            if (isAChain(cells.subList(heads, cells.size()))) {
                cells.subList(0, heads).forEach(head -> chains.add(head.withText(head.text() + ":")));
                cells.subList(heads, cells.size()).forEach(cell -> chains.add(asAStep(cell)));
            }
        }
        return chains;
    }

    /** It leads from a variable to a word, and its cells are not each a rule. */
    private boolean isAChain(List<Line> cells) {
        List<List<Word>> forms = cells.stream().map(this::forms).toList();
        if (forms.size() < 2 || forms.stream().anyMatch(List::isEmpty)) {
            return false;
        }
        List<Word> last = forms.get(forms.size() - 1);
        return !forms.get(0).get(0).isAllTerminals()
                && last.get(last.size() - 1).isAllTerminals()
                && !forms.stream().allMatch(own -> own.size() == 2 && own.get(0).length() == 1);
    }

    /** Empty if the cell has anything but forms and arrows. */
    private List<Word> forms(Line cell) {
        List<Line> pieces = Arrows.split(cell, vocabulary).stream()
                .map(steps::form)
                .filter(piece -> !piece.isBlank())
                .toList();
        return pieces.stream().allMatch(piece -> splitter.knows(piece.text()))
                ? pieces.stream()
                        .map(piece -> splitter.word(piece, new ArrayList<>()))
                        .toList()
                : List.of();
    }

    private Line asAStep(Line cell) {
        boolean isTheStart =
                vocabulary.start().map(Word::of).equals(Optional.of(forms(cell).get(0)));
        return isTheStart || Arrows.occurIn(cell.text()) ? cell : cell.after("⇒ ");
    }
}
