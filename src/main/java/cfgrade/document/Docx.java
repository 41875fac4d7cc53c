package cfgrade.document;

import cfgrade.base.Decoded;
import cfgrade.document.Block.Kind;
import cfgrade.files.Entry;
import cfgrade.files.Listing;
import cfgrade.files.Refused;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A Word document as it looks with its tracked changes accepted. */
final class Docx {
    private static final int MOST_XML_MEGABYTES = 8;

    private final DocumentBuilder document;
    private final DocxStyles styles;
    private final DocxNumbering numbering;

    private Docx(String file, DocxStyles styles, Optional<Xml> numbering) {
        this.document = new DocumentBuilder(file);
        this.styles = styles;
        this.numbering = new DocxNumbering(numbering, styles);
    }

    static Document read(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = Listing.zip(bytes)) {
            List<Entry> parts = Listing.of(zip, path -> false);
            String main = related(parts, "", "", "officeDocument").orElse("word/document.xml");
            String folder = main.substring(0, main.lastIndexOf('/') + 1);
            String name = main.substring(folder.length());
            Xml body = part(parts, main).orElseThrow(() -> new Refused("is not a Word document"));
            Docx docx = new Docx(
                    file,
                    new DocxStyles(
                            part(parts, related(parts, folder, name, "styles").orElse(folder + "styles.xml"))),
                    part(parts, related(parts, folder, name, "numbering").orElse(folder + "numbering.xml")));
            docx.blocks(body);
            return docx.document.finish();
        }
    }

    /** The path of the part that the package, or one of its parts, names for this purpose. */
    private static Optional<String> related(List<Entry> parts, String folder, String name, String purpose)
            throws IOException {
        return part(parts, folder + "_rels/" + name + ".rels").stream()
                .flatMap(root -> root.all("Relationship").stream())
                .filter(relation -> relation.attribute("Type").endsWith("/" + purpose))
                .map(relation -> relation.attribute("Target"))
                .map(target -> target.startsWith("/") ? target.substring(1) : folder + target)
                .findFirst();
    }

    private static Optional<Xml> part(List<Entry> parts, String path) throws IOException {
        for (Entry part : parts) {
            if (part.path().equals(path)) {
                return Optional.of(
                        Xml.parse(Decoded.of(part.read(MOST_XML_MEGABYTES)).text()));
            }
        }
        return Optional.empty();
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
        int heading = styles.headingLevel(paragraph);
        String[] lines = text.split("\n", -1);
        if (heading > 0) {
            document.section(heading, label.map(DocxNumbering.Label::text).orElse(""), document.nextLine(lines[0]));
        } else if (label.isPresent() && !label.get().text().isEmpty()) {
            document.item(label.get().level() + 1, document.nextLine(label.get().text() + " " + lines[0]));
        } else {
            document.add(
                    Kind.PARAGRAPH,
                    document.nextLine(
                            "  ".repeat(label.map(DocxNumbering.Label::level).orElse(0)) + lines[0]));
        }
        Stream.of(lines).skip(1).forEach(line -> document.add(Kind.PARAGRAPH, document.nextLine(line)));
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
