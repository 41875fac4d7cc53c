package cfgrade.document.office;

import cfgrade.base.Budget;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Collects a table from RTF, which has only the ends of paragraphs, cells and rows, and each cell's right edge. */
final class RtfTable {
    private final DocumentBuilder document;
    private final Budget steps;
    private final List<Row> rows = new ArrayList<>();
    private final List<List<Paragraph>> cells = new ArrayList<>();
    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final List<Integer> edges = new ArrayList<>();

    /** As {@link StyledText#addParagraph} takes it. */
    record Paragraph(String text, int heading, int depth, String label) {
        void addTo(DocumentBuilder document) {
            StyledText.addParagraph(document, text, heading, depth, label);
        }
    }

    private record Row(List<List<Paragraph>> cells, List<Integer> edges) {}

    RtfTable(DocumentBuilder document, Budget steps) {
        this.document = document;
        this.steps = steps;
    }

    void forgetEdges() {
        edges.clear();
    }

    void edge(int right) {
        edges.add(right);
    }

    void paragraph(Paragraph paragraph) {
        paragraphs.add(paragraph);
    }

    void endCell() {
        cells.add(List.copyOf(paragraphs));
        paragraphs.clear();
    }

    void endRow() {
        rows.add(new Row(List.copyOf(cells), List.copyOf(edges.subList(0, Math.min(edges.size(), cells.size())))));
        cells.clear();
    }

    /** Adds what has been collected to the document. A cell spans the edges that other rows have inside it. */
    void finish() {
        if (!paragraphs.isEmpty()) {
            endCell();
        }
        if (!cells.isEmpty()) {
            endRow();
        }
        if (rows.isEmpty()) {
            return;
        }
        boolean isEven = rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
        NavigableSet<Integer> all = new TreeSet<>();
        rows.stream().filter(row -> !isEven).forEach(row -> all.addAll(row.edges()));
        Table table = new Table(steps);
        for (Row row : rows) {
            List<Table.Cell> own = new ArrayList<>();
            for (int i = 0; i < row.cells().size(); i++) {
                own.add(cell(row.cells().get(i), span(row.edges(), i, all)));
            }
            table.row(own);
        }
        rows.clear();
        table.addTo(document);
    }

    private int span(List<Integer> own, int cell, NavigableSet<Integer> all) {
        int left = cell == 0 || cell >= own.size() ? Integer.MIN_VALUE : own.get(cell - 1);
        if (cell >= own.size() || left >= own.get(cell)) {
            return 1;
        }
        int span = all.subSet(left, false, own.get(cell), true).size();
        steps.spend(span);
        return span;
    }

    private Table.Cell cell(List<Paragraph> content, int columns) {
        Runnable asText = () -> content.forEach(paragraph -> paragraph.addTo(document));
        if (content.stream()
                .anyMatch(each -> each.heading() > 0 || !each.label().isEmpty())) {
            return Table.Cell.withStructure(columns, 1, asText);
        }
        return Table.Cell.of(
                String.join("\n", content.stream().map(Paragraph::text).toList()), columns, 1, asText);
    }
}
