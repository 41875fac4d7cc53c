package cfgrade.document.office;

import cfgrade.document.Block;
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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A Word document as it looks with its tracked changes accepted. */
public final class Docx {
    private static final Set<String> WRAPPERS = Set.of("sdt", "sdtContent", "customXml", "ins", "moveTo");

    private final ReadingContext context;
    private final DocumentBuilder document;
    private final DocxStyles styles;
    private final DocxNumbering numbering;

    private Docx(String file, DocxStyles styles, Optional<Xml> numbering, ReadingContext context) {
        this.context = context;
        this.document = new DocumentBuilder(file);
        this.styles = styles;
        this.numbering = new DocxNumbering(numbering, styles);
    }

    public static Document read(String file, byte[] bytes, ReadingContext context) throws IOException {
        try (ZipFile zip = Listing.zip(bytes)) {
            Parts parts = new Parts(zip, context.steps());
            String main = related(parts, "", "", "officeDocument").orElse("word/document.xml");
            String folder = main.substring(0, main.lastIndexOf('/') + 1);
            String name = main.substring(folder.length());
            Xml body = parts.read(main).orElseThrow(() -> new Refused("is not a Word document"));
            Docx docx = new Docx(
                    file,
                    new DocxStyles(
                            parts.read(related(parts, folder, name, "styles").orElse(folder + "styles.xml"))),
                    parts.read(related(parts, folder, name, "numbering").orElse(folder + "numbering.xml")),
                    context);
            docx.blocks(body);
            return docx.document.finish();
        }
    }

    /** The path of the part that the package, or one of its parts, names for this purpose. */
    private static Optional<String> related(Parts parts, String folder, String name, String purpose)
            throws IOException {
        return parts.read(folder + "_rels/" + name + ".rels").stream()
                .flatMap(root -> root.all("Relationship").stream())
                .filter(relation -> relation.attribute("Type").endsWith("/" + purpose))
                .map(relation -> relation.attribute("Target"))
                .map(target -> target.startsWith("/") ? target.substring(1) : folder + target)
                .findFirst();
    }

    private void blocks(Xml element) {
        switch (element.name()) {
            case "p" -> paragraph(element);
            case "tbl" -> table(element);
            case "tr" -> rowOfVersion2(element);
            case "altChunk" -> {
                if (context.isPrinted()) {
                    document.add(Block.Kind.PARAGRAPH, document.nextLine(Document.NOT_SHOWN));
                }
            }
            case "del", "moveFrom", "Fallback" -> {}
            default -> element.children().forEach(this::blocks);
        }
    }

    private void paragraph(Xml paragraph) {
        String text = DocxText.of(paragraph, styles, context);
        boolean deleted = paragraph
                .child("pPr", "rPr", "del")
                .or(() -> paragraph.child("pPr", "rPr", "moveFrom"))
                .isPresent();
        if (text.isBlank() && (deleted || (context.isPrinted() && styles.hidesMarkOf(paragraph)))) {
            return;
        }
        Optional<DocxNumbering.Label> label = numbering.next(paragraph);
        StyledText.addParagraph(
                document,
                text,
                styles.headingLevel(paragraph),
                label.map(own -> own.level() + 1).orElse(0),
                label.map(DocxNumbering.Label::text).orElse(""));
    }

    private void table(Xml element) {
        if (!context.isPrinted()) {
            element.children().forEach(this::blocks);
            return;
        }
        Table table = new Table(context.steps());
        for (Xml row : outermost(element, "tr")) {
            if (row.child("trPr", "del").isEmpty()) {
                List<Table.Cell> cells = new ArrayList<>();
                int skipped = Numerals.parse(row.value("trPr", "gridBefore"), 0);
                if (skipped > 0) {
                    cells.add(Table.Cell.empty(skipped));
                }
                outermost(row, "tc").forEach(cell -> cells.add(cell(cell)));
                table.row(cells);
            }
        }
        table.addTo(document);
    }

    /** A cell that is merged with the one above is there in the file, but Word does not show what it holds. */
    private Table.Cell cell(Xml cell) {
        int columns = Numerals.parse(cell.value("tcPr", "gridSpan"), 1);
        if (cell.child("tcPr", "vMerge").isPresent()
                && !cell.value("tcPr", "vMerge").equals("restart")) {
            return Table.Cell.empty(columns);
        }
        boolean hasStructure = !outermost(cell, "tbl").isEmpty()
                || outermost(cell, "p").stream()
                        .anyMatch(paragraph -> styles.headingLevel(paragraph) > 0 || numbering.isInAList(paragraph));
        return hasStructure
                ? Table.Cell.withStructure(columns, 1, () -> blocks(cell))
                : Table.Cell.of(DocxText.of(cell, styles, context), columns, 1, () -> blocks(cell));
    }

    /** Rows, cells and paragraphs may be wrapped, as in a content control. */
    private static List<Xml> outermost(Xml parent, String name) {
        List<Xml> found = new ArrayList<>();
        for (Xml child : parent.children()) {
            if (child.name().equals(name)) {
                found.add(child);
            } else if (WRAPPERS.contains(child.name())) {
                found.addAll(outermost(child, name));
            }
        }
        return found;
    }

    /** A row of short cells is one line; a table that only lays out a page is read paragraph by paragraph. */
    private void rowOfVersion2(Xml row) {
        List<Xml> cells =
                row.children().stream().filter(cell -> cell.name().equals("tc")).toList();
        if (row.child("trPr", "del").isPresent()) {
            return;
        }
        if (cells.size() < 2
                || cells.stream()
                        .anyMatch(cell ->
                                cell.all("p").size() > 1 || !cell.all("numPr").isEmpty())) {
            cells.forEach(this::blocks);
        } else {
            document.rowOfVersion2(cells.stream()
                    .map(cell -> DocxText.of(cell, styles, context)
                            .replace('\n', ' ')
                            .strip())
                    .toList());
        }
    }
}
