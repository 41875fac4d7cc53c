package cfgrade.document.office;

import cfgrade.document.Block;
import cfgrade.document.Counts;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.document.ReadingContext;
import cfgrade.document.Table;
import cfgrade.document.Xml;
import cfgrade.files.Listing;
import cfgrade.files.Refused;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** An OpenDocument text as it looks with its tracked changes accepted. */
public final class Odt {
    private static final int MOST_REPEATS = 100;

    private final DocumentBuilder document;
    private final ReadingContext context;
    private final OdtText text;
    private final OdtStyles styles;
    private final Counts sections = new Counts();

    /** The counts of each list by its id, and of the latest list in each style, which another may continue. */
    private final Map<String, Counts> counted = new HashMap<>();

    /** The label that waits for its item's first paragraph. */
    private String label = "";

    private record InList(Optional<Xml> style, Counts counts, int depth) {}

    private Odt(String file, Parts parts, OdtStyles styles, ReadingContext context) {
        this.context = context;
        this.document = new DocumentBuilder(file);
        this.text = new OdtText(parts, styles, context);
        this.styles = styles;
    }

    public static Document read(String file, byte[] bytes, ReadingContext context) throws IOException {
        try (ZipFile zip = Listing.zip(bytes)) {
            Parts parts = new Parts(zip, context.steps());
            Xml content = parts.read("content.xml").orElseThrow(() -> new Refused("is not an OpenDocument text"));
            Odt odt = new Odt(
                    file,
                    parts,
                    new OdtStyles(Stream.concat(parts.read("styles.xml").stream(), Stream.of(content))
                            .toList()),
                    context);
            content.child("document-content", "body")
                    .ifPresent(body -> odt.blocks(body, new InList(Optional.empty(), new Counts(), 0)));
            return odt.document.finish();
        }
    }

    private void blocks(Xml element, InList in) {
        if (text.isHidden(element)) {
            return;
        }
        switch (element.name()) {
            case "p", "h" -> paragraph(element, in);
            case "list" -> list(element, in);
            case "table" -> table(element, in);
            case "table-row" -> rowOfVersion2(element, in);
            default -> {
                if (OdtText.DRAWN.contains(element.name())) {
                    document.add(Block.Kind.PARAGRAPH, document.nextLine(Document.PICTURE));
                } else if (!OdtText.UNSEEN.contains(element.name())) {
                    element.children().forEach(child -> blocks(child, in));
                }
            }
        }
    }

    private void paragraph(Xml paragraph, InList in) {
        int heading = paragraph.name().equals("h")
                ? Math.max(1, Math.min(Counts.LEVELS, Numerals.parse(paragraph.attribute("outline-level"), 1)))
                : 0;
        if (heading > 0 && in.depth() == 0) {
            sections.step(heading);
            label = OdtStyles.label(styles.outline(), sections, heading);
        }
        StyledText.addParagraph(document, text.of(paragraph), heading, in.depth(), label);
        label = "";
    }

    private void list(Xml list, InList around) {
        String style = list.attribute("style-name");
        Counts counts = around.counts();
        if (around.depth() == 0) {
            String earlier =
                    list.attribute("continue-numbering").equals("true") ? style : "#" + list.attribute("continue-list");
            counts = earlier.equals("#") ? new Counts() : counted.getOrDefault(earlier, new Counts());
            counted.put(style, counts);
            counted.put("#" + list.attribute("id"), counts);
        }
        InList in =
                new InList(styles.list(style).or(around::style), counts, Math.min(Counts.LEVELS, around.depth() + 1));
        for (Xml item : list.children()) {
            // An item that holds only a deeper list has no number of its own.
            if (item.name().equals("list-item")
                    && item.children().stream()
                            .limit(1)
                            .noneMatch(first -> first.name().equals("list"))) {
                int next = counts.at(in.depth()) == 0
                        ? OdtStyles.start(in.style(), in.depth())
                        : counts.at(in.depth()) + 1;
                counts.set(in.depth(), Numerals.parse(item.attribute("start-value"), next));
                label = OdtStyles.label(in.style(), counts, in.depth());
            }
            blocks(item, in);
        }
    }

    private void table(Xml element, InList in) {
        if (!context.isPrinted()) {
            element.children().forEach(child -> blocks(child, in));
            return;
        }
        Table table = new Table(context.steps());
        addRows(element, table, in);
        table.addTo(document);
    }

    /** A merged cell is followed by a covered one for each place that it takes. */
    private void addRows(Xml element, Table table, InList in) {
        if (!element.name().equals("table-row")) {
            element.children().forEach(child -> addRows(child, table, in));
        } else if (!text.isHidden(element)) {
            List<Table.Cell> cells = new ArrayList<>();
            for (Xml cell : element.children()) {
                if (cell.name().equals("table-cell")) {
                    int repeats = Math.min(MOST_REPEATS, span(cell, "number-columns-repeated"));
                    context.steps().spend((long) OdtText.STEPS_OF_AN_ELEMENT * repeats);
                    cells.addAll(Collections.nCopies(repeats, cell(cell, in)));
                }
            }
            table.row(cells);
        }
    }

    private Table.Cell cell(Xml cell, InList in) {
        int columns = span(cell, "number-columns-spanned");
        int rows = span(cell, "number-rows-spanned");
        if (cell.children().stream().anyMatch(child -> !child.name().equals("p"))) {
            return Table.Cell.withStructure(columns, rows, () -> blocks(cell, in));
        }
        return Table.Cell.of(text.paragraphs(cell), columns, rows, () -> blocks(cell, in));
    }

    private static int span(Xml cell, String attribute) {
        return Math.max(1, Numerals.parse(cell.attribute(attribute), 1));
    }

    /** A row of short cells is one line; a table that only lays out a page is read paragraph by paragraph. */
    private void rowOfVersion2(Xml row, InList in) {
        List<Xml> cells = row.children().stream()
                .filter(cell -> cell.name().equals("table-cell"))
                .toList();
        if (cells.size() < 2
                || cells.stream()
                        .anyMatch(cell ->
                                cell.children().size() > 1 || cell.child("list").isPresent())) {
            cells.forEach(cell -> blocks(cell, in));
        } else {
            document.rowOfVersion2(cells.stream()
                    .map(cell -> text.of(cell).replace('\n', ' ').strip())
                    .toList());
        }
    }
}
