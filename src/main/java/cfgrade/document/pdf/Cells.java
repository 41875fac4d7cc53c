package cfgrade.document.pdf;

import cfgrade.base.Budget;
import cfgrade.document.Block.Kind;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Sorts labels into the cells of a table, row by row. */
final class Cells {
    /** The least gap between two columns that no line parts, as a share of the font's size. Word's and Typst's are a little more. */
    static final float GUTTER = 0.85f;

    private final List<Float> edges;
    private final Budget steps;

    /** For each row, for each column, its labels. */
    private final List<List<List<Label>>> rows = new ArrayList<>();

    private boolean isLayout;

    /** @param edges between the columns, from the left */
    Cells(List<Float> edges, Budget steps) {
        this.edges = edges;
        this.steps = steps;
    }

    /** How many of the edges lie before the place. */
    static int indexAmong(List<Float> edges, float place) {
        int found = Collections.binarySearch(edges, place);
        return found < 0 ? -found - 1 : found;
    }

    /** The middles of the gaps that run down through all the labels. */
    static List<Float> gutters(List<Label> labels) {
        List<Float> gutters = new ArrayList<>();
        float right = Float.NaN;
        for (Label label : labels.stream()
                .sorted(Comparator.comparingDouble(each -> each.box().left()))
                .toList()) {
            if (label.box().left() - right > 0.9 * GUTTER * label.size()) {
                gutters.add((right + label.box().left()) / 2);
            }
            right = Float.isNaN(right)
                    ? label.box().right()
                    : Math.max(right, label.box().right());
        }
        return gutters;
    }

    /** From the top. A browser may draw a subscript apart from its letter. */
    static List<List<Label>> lines(List<Label> labels) {
        List<List<Label>> lines = new ArrayList<>();
        Label main = null;
        for (Label label : labels.stream()
                .sorted(Comparator.comparingDouble(each -> each.row().y))
                .toList()) {
            if (main == null || !areLevel(main, label)) {
                lines.add(new ArrayList<>());
                main = label;
            } else if (label.size() > main.size()) {
                main = label;
            }
            lines.get(lines.size() - 1).add(label);
        }
        return lines;
    }

    int columnOf(Label label) {
        return indexAmong(edges, label.row().glyphs.get(0).middle());
    }

    void addRow(List<Label> labels) {
        steps.spend(edges.size());
        List<List<Label>> row = new ArrayList<>();
        for (int column = 0; column <= edges.size(); column++) {
            row.add(new ArrayList<>());
        }
        rows.add(row);
        labels.forEach(label -> row.get(columnOf(label)).add(label));
    }

    /** Where no line parts the rows. A line of rules that has no head goes on with the cells above it. */
    void addLine(List<Label> line) {
        List<List<Label>> above = rows.size() < 2 ? List.of() : rows.get(rows.size() - 1);
        boolean goesOn = !above.isEmpty()
                && !above.get(0).isEmpty()
                && line.stream()
                        .allMatch(label -> columnOf(label) > 0
                                && label.row().hasArrow()
                                && !above.get(columnOf(label)).isEmpty());
        if (goesOn) {
            line.forEach(label -> above.get(columnOf(label)).add(label));
        } else {
            addRow(line);
        }
    }

    /**
     * The table's lines. Nothing if it only lays out text, which then reads better as it stands on the page.
     *
     * @param goesOn whether its head is on the page before
     */
    Optional<List<String>> write(boolean goesOn) {
        Table table = new Table(steps);
        if (goesOn) {
            table.row(Collections.nCopies(edges.size() + 1, Table.Cell.empty(1)));
        }
        rows.forEach(row -> table.row(row.stream().map(this::cellOf).toList()));
        List<String> lines = new ArrayList<>();
        table.addTo((kind, line) -> {
            isLayout |= kind != Kind.TABLE;
            lines.add(line);
        });
        return isLayout ? Optional.empty() : Optional.of(lines.subList(goesOn ? 1 : 0, lines.size()));
    }

    private Table.Cell cellOf(List<Label> labels) {
        List<String> texts = lines(labels).stream().map(Cells::textOf).toList();
        // One rule among a few words is an action that was wrapped, and no grammar.
        boolean isOneEntry = texts.size() <= 3
                && texts.stream().filter(DocumentBuilder::hasArrow).count() == 1;
        return Table.Cell.of(String.join(isOneEntry ? ", " : "\n", texts), 1, 1, () -> isLayout = true);
    }

    private static String textOf(List<Label> line) {
        if (line.size() == 1) {
            return line.get(0).text();
        }
        List<Glyph> glyphs = line.stream()
                .sorted(Comparator.comparingInt(Label::order))
                .flatMap(label -> label.row().glyphs.stream())
                .toList();
        return Label.of(glyphs).text().replaceAll(" {2,}", " ");
    }

    private static boolean areLevel(Label one, Label other) {
        float larger = Math.max(one.size(), other.size());
        boolean isScript = Math.min(one.size(), other.size()) < Row.SMALLER * larger;
        return Math.abs(one.row().y - other.row().y) < (isScript ? 0.55 : 0.4) * larger;
    }
}
