package cfgrade.document.office;

import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Xml;
import cfgrade.files.Listing;
import cfgrade.files.Refused;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A Word document as it looks with its tracked changes accepted. */
public final class Docx {

    private final DocumentBuilder document;
    private final DocxStyles styles;
    private final DocxNumbering numbering;

    private Docx(String file, DocxStyles styles, Optional<Xml> numbering) {
        this.document = new DocumentBuilder(file);
        this.styles = styles;
        this.numbering = new DocxNumbering(numbering, styles);
    }

    public static Document read(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = Listing.zip(bytes)) {
            Parts parts = new Parts(zip);
            String main = related(parts, "", "", "officeDocument").orElse("word/document.xml");
            String folder = main.substring(0, main.lastIndexOf('/') + 1);
            String name = main.substring(folder.length());
            Xml body = parts.read(main).orElseThrow(() -> new Refused("is not a Word document"));
            Docx docx = new Docx(
                    file,
                    new DocxStyles(
                            parts.read(related(parts, folder, name, "styles").orElse(folder + "styles.xml"))),
                    parts.read(related(parts, folder, name, "numbering").orElse(folder + "numbering.xml")));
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
            case "tr" -> row(element);
            case "del", "moveFrom", "Fallback" -> {}
            default -> element.children().forEach(this::blocks);
        }
    }

    private void paragraph(Xml paragraph) {
        String text = DocxText.of(paragraph, styles);
        boolean deleted = paragraph
                .child("pPr", "rPr", "del")
                .or(() -> paragraph.child("pPr", "rPr", "moveFrom"))
                .isPresent();
        if (deleted && text.isBlank()) {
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

    /** A row of short cells is one line; a table that only lays out a page is read paragraph by paragraph. */
    private void row(Xml row) {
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
            document.row(cells.stream()
                    .map(cell -> DocxText.of(cell, styles).replace('\n', ' ').strip())
                    .toList());
        }
    }
}
