package cfgrade.document.office;

import static java.util.stream.Collectors.joining;

import cfgrade.document.Block;
import cfgrade.document.Counts;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.document.Xml;
import cfgrade.files.Listing;
import cfgrade.files.Refused;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** An OpenDocument text as it looks with its tracked changes accepted. */
public final class Odt {

    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");
    private static final Set<String> UNSEEN =
            Set.of("tracked-changes", "annotation", "note", "number", "table-of-content", "title", "desc", "forms");
    private static final Set<String> DRAWN = Set.of(
            "image", "object-ole", "line", "connector", "custom-shape", "path", "polyline", "polygon", "ellipse", "g");

    private final DocumentBuilder document;
    private final Parts parts;
    private final OdtStyles styles;
    private final Counts sections = new Counts();

    /** The counts of each list by its id, and of the latest list in each style, which another may continue. */
    private final Map<String, Counts> counted = new HashMap<>();

    /** The label that waits for its item's first paragraph. */
    private String label = "";

    private record InList(Optional<Xml> style, Counts counts, int depth) {}

    private Odt(String file, Parts parts, OdtStyles styles) {
        this.document = new DocumentBuilder(file);
        this.parts = parts;
        this.styles = styles;
    }

    public static Document read(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = Listing.zip(bytes)) {
            Parts parts = new Parts(zip);
            Xml content = parts.read("content.xml").orElseThrow(() -> new Refused("is not an OpenDocument text"));
            Odt odt = new Odt(
                    file,
                    parts,
                    new OdtStyles(Stream.concat(parts.read("styles.xml").stream(), Stream.of(content))
                            .toList()));
            content.child("document-content", "body")
                    .ifPresent(body -> odt.blocks(body, new InList(Optional.empty(), new Counts(), 0)));
            return odt.document.finish();
        }
    }

    private void blocks(Xml element, InList in) {
        switch (element.name()) {
            case "p", "h" -> paragraph(element, in);
            case "list" -> list(element, in);
            case "table-row" -> row(element, in);
            default -> {
                if (DRAWN.contains(element.name())) {
                    document.add(Block.Kind.PARAGRAPH, document.nextLine(Document.PICTURE));
                } else if (!UNSEEN.contains(element.name())) {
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
        StyledText.addParagraph(document, text(paragraph), heading, in.depth(), label);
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

    /** A row of short cells is one line; a table that only lays out a page is read paragraph by paragraph. */
    private void row(Xml row, InList in) {
        List<Xml> cells = row.children().stream()
                .filter(cell -> cell.name().equals("table-cell"))
                .toList();
        if (cells.size() < 2
                || cells.stream()
                        .anyMatch(cell ->
                                cell.children().size() > 1 || cell.child("list").isPresent())) {
            cells.forEach(cell -> blocks(cell, in));
        } else {
            document.row(cells.stream()
                    .map(cell -> text(cell).replace('\n', ' ').strip())
                    .toList());
        }
    }

    private String text(Xml paragraph) {
        return StyledText.joinRuns(inside(paragraph, StyledText.Effect.NONE));
    }

    private String inside(Xml element, StyledText.Effect around) {
        StyledText.Effect effect = styles.effect(element, around);
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Xml child : element.children()) {
            text.append(run(element, from, child.offset(), effect)).append(inline(child, effect));
            from = child.offset();
        }
        return text.append(run(element, from, element.text().length(), effect)).toString();
    }

    private String run(Xml element, int from, int to, StyledText.Effect effect) {
        StringBuilder run = new StringBuilder(
                WHITE_SPACE.matcher(element.text().substring(from, to)).replaceAll(" "));
        if (!run.isEmpty() && styles.isInSymbolFont(element)) {
            IntStream.range(0, run.length()).forEach(i -> run.setCharAt(i, StyledText.inSymbolFont(run.charAt(i))));
        }
        return run.isEmpty() ? "" : StyledText.run(run.toString(), effect);
    }

    private String inline(Xml element, StyledText.Effect effect) {
        return switch (element.name()) {
            case "s" -> " ".repeat(Math.max(1, Math.min(100, Numerals.parse(element.attribute("c"), 1))));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            case "frame" -> element.child("object").map(this::equation).orElseGet(() -> inside(element, effect));
            case "text-box" -> element.all("p").stream().map(this::text).collect(joining("\n", "\n", "\n"));
            default ->
                UNSEEN.contains(element.name())
                        ? ""
                        : DRAWN.contains(element.name()) ? Document.PICTURE : inside(element, effect);
        };
    }

    /** Any other embedded object, such as a chart, is a picture. */
    private String equation(Xml object) {
        try {
            return parts.read(object.attribute("href").replaceAll("^\\./|/$", "") + "/content.xml")
                    .flatMap(root -> root.child("math"))
                    .map(MathMl::text)
                    .orElse(Document.PICTURE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
