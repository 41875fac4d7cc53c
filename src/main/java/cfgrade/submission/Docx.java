package cfgrade.submission;

import cfgrade.base.Decoded;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.text.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The text of a Word document, a paragraph a line, with its subscripts, symbol characters and equations. */
final class Docx {
    private static final int MOST_XML_MEGABYTES = 8;

    /** The Symbol and Wingdings fonts keep their characters from here on; {@code Spellings} knows the ones that matter. */
    private static final int SYMBOL_FONTS = 0xF000;

    private final StringBuilder text = new StringBuilder();
    private final DocxNumbering numbering;
    private boolean inCell;

    private Docx(DocxNumbering numbering) {
        this.numbering = numbering;
    }

    static String text(byte[] bytes) throws IOException {
        try (ZipFile zip = Listing.zip(bytes)) {
            List<Entry> parts = Listing.of(zip);
            Xml document = part(parts, "word/document.xml").orElseThrow(() -> new Refused("is not a Word document"));
            Docx docx = new Docx(new DocxNumbering(part(parts, "word/numbering.xml")));
            docx.write(document);
            // Word cuts a subscript into runs wherever the typist paused.
            return docx.text.toString().replaceAll("(_\\{[^{}]*)}_\\{", "$1").replace("~~~~", "");
        }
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

    private void write(Xml element) {
        switch (element.name()) {
            case "p" -> paragraph(element);
            case "r" -> run(element);
            case "tr" -> row(element);
            case "sub" -> between("_{", element, "}");
            case "sup" -> between("^{", element, "}");
            case "d" -> delimited(element);
            case "eqArr", "m", "oMathPara" ->
                element.children().forEach(line -> between("", line, line.name().endsWith("Pr") ? "" : "\n"));
            case "del", "moveFrom", "Fallback", "pPr", "lim" -> {}
            default -> element.children().forEach(this::write);
        }
    }

    private void between(String before, Xml element, String after) {
        text.append(before);
        element.children().forEach(this::write);
        text.append(after);
    }

    private void paragraph(Xml paragraph) {
        Optional<Xml> properties = paragraph.child("pPr");
        String style = properties
                .flatMap(found -> found.child("pStyle"))
                .map(found -> found.attribute("val"))
                .orElse("");
        String heading = style.matches("(?i)(?:heading|berschrift|titre)\\d") ? "## " : "";
        between(
                heading
                        + properties
                                .flatMap(found -> found.child("numPr"))
                                .map(numbering::next)
                                .orElse(""),
                paragraph,
                inCell ? " " : "\n");
    }

    /** A row of short cells is one line; a table that only lays out a page is read paragraph by paragraph. */
    private void row(Xml row) {
        List<Xml> cells =
                row.children().stream().filter(cell -> cell.name().equals("tc")).toList();
        if (cells.size() < 2 || cells.stream().anyMatch(cell -> cell.all("p").size() > 1)) {
            cells.forEach(this::write);
            return;
        }
        List<String> texts = new ArrayList<>();
        int start = text.length();
        inCell = true;
        for (Xml cell : cells) {
            write(cell);
            texts.add(text.substring(start).strip());
            text.setLength(start);
        }
        inCell = false;
        text.append(
                        Arrows.occurIn(Characters.plain(new Line("", 0, String.join(" ", texts)))
                                        .text())
                                ? String.join(" ", texts)
                                : "| " + String.join(" | ", texts) + " |")
                .append('\n');
    }

    /** Brackets in an equation. Word turns a typed "|a|" into one of these as well. */
    private void delimited(Xml group) {
        BiFunction<String, String, String> sign = (name, usual) -> group.child("dPr")
                .flatMap(found -> found.child(name))
                .map(found -> found.attribute("val"))
                .orElse(usual);
        text.append(sign.apply("begChr", "("));
        String separator = "";
        for (Xml part : group.children()) {
            if (part.name().equals("e")) {
                between(separator, part, "");
                separator = sign.apply("sepChr", "|");
            }
        }
        text.append(sign.apply("endChr", ")"));
    }

    private void run(Xml run) {
        List<Xml> properties = run.children().stream()
                .filter(child -> child.name().equals("rPr"))
                .flatMap(found -> found.children().stream())
                .toList();
        BiPredicate<String, String> has = (name, regex) -> properties.stream()
                .anyMatch(property -> property.name().equals(name)
                        && property.attribute(name.equals("rFonts") ? "ascii" : "val")
                                .matches(regex));
        int start = text.length();
        run.children().forEach(child -> content(child, has.test("rFonts", "Symbol|Wingdings")));
        if (has.test("vanish", "|1|true|on")) {
            text.setLength(start);
        } else if (has.test("strike", "|1|true|on") || has.test("dstrike", "|1|true|on")) {
            text.insert(start, "~~").append("~~");
        } else if (has.test("vertAlign", "su\\w+") && text.substring(start).matches("\\S*[^\\s'’′] *")) {
            String marked = text.substring(start);
            text.replace(
                    start,
                    text.length(),
                    (has.test("vertAlign", "subscript") ? "_{" : "^{") + marked.strip() + "}"
                            + (marked.endsWith(" ") ? " " : ""));
        }
    }

    private void content(Xml child, boolean symbolFont) {
        switch (child.name()) {
            case "t" ->
                child.text()
                        .chars()
                        .forEach(c -> text.append((char)
                                (symbolFont && c < 256 && (c > 127 || Character.isLetter(c)) ? SYMBOL_FONTS + c : c)));
            case "tab" -> text.append('\t');
            case "br", "cr" -> text.append('\n');
            case "noBreakHyphen" -> text.append('-');
            case "sym" -> text.append((char) (Integer.parseInt(child.attribute("char"), 16) | SYMBOL_FONTS));
            case "drawing", "pict", "object", "AlternateContent" ->
                between(child.all("txbxContent").isEmpty() ? "![picture]()" : "\n", child, "");
            default -> {}
        }
    }
}
