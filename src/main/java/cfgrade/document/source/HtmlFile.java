package cfgrade.document.source;

import static java.util.Objects.requireNonNull;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.document.ReadingContext;
import cfgrade.document.Table;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jspecify.annotations.Nullable;

/** A web page, as the platforms save what is typed into their editors. */
public final class HtmlFile {
    private static final int DEEPEST = 200;
    private static final int STEPS_OF_AN_ELEMENT = 100;
    private static final Set<String> KEEPING_BREAKS = Set.of("pre", "pre-wrap", "pre-line", "break-spaces");
    private static final Set<String> BLOCKS =
            Set.of("p", "div", "pre", "blockquote", "section", "article", "dd", "dt", "ul", "table", "figure", "hr");

    /** Those that version 2 ran together with the text around them. */
    private static final Set<String> MORE_BLOCKS = Set.of(
            "center",
            "header",
            "footer",
            "main",
            "aside",
            "details",
            "summary",
            "figcaption",
            "address",
            "fieldset",
            "legend");

    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n]+");

    private final ReadingContext context;
    private final HtmlStyles styles;
    private final DocumentBuilder document;
    private final StringBuilder text = new StringBuilder();

    /** Puts the line that is being written into the document, if it is not a plain one. */
    private @Nullable Consumer<Line> pending;

    private String label = "";
    private String struck = "";
    private int preformatted;
    private int lists;
    private int depth;
    private boolean inCell;

    private HtmlFile(String file, HtmlStyles styles, ReadingContext context) {
        this.styles = styles;
        this.context = context;
        document = new DocumentBuilder(file);
    }

    public static Document read(String file, String html, ReadingContext context) {
        org.jsoup.nodes.Document parsed = Jsoup.parse(html);
        HtmlStyles styles = context.isPrinted() ? HtmlStyles.of(parsed, context.steps()) : HtmlStyles.NONE;
        Element body = parsed.body();
        body.select("script, style, template, [hidden], .MJX_Assistive_MathML, .hidden-readable, .katex-html")
                .remove();
        if (file.endsWith("_text.html")) {
            // Canvas heads a text entry with the assignment's title, which may look like an exercise's.
            body.select("body > h1:first-child").remove();
        }
        if (context.isPrinted()) {
            body.select("noscript, dialog:not([open]), datalist, rp, rt, title").remove();
            body.filter((node, depth) -> depth > 0 && node instanceof Element element && styles.hides(element)
                    ? FilterResult.REMOVE
                    : FilterResult.CONTINUE);
        }
        HtmlFile page = new HtmlFile(file, styles, context);
        page.children(body);
        page.endLine();
        return page.document.finish();
    }

    private void children(Element element) {
        if (++depth > DEEPEST) {
            throw new UncheckedIOException(new Refused("is past the limit of 200 elements inside each other"));
        }
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode words) {
                write(words.getWholeText());
            } else if (child instanceof Element inner) {
                String before = struck;
                struck = isStruck(inner) ? "~~" : struck;
                element(inner);
                struck = before;
            }
        }
        depth--;
    }

    private boolean isStruck(Element element) {
        return element.is("s, del, strike, [style*=line-through]")
                || styles.of(element, "text-decoration").contains("line-through");
    }

    /** The tag that does what the element's style makes it do. */
    private String role(Element element) {
        if (element.nameIs("span") && element.childNodeSize() > 0) {
            return switch (styles.of(element, "vertical-align")) {
                case "sub" -> "sub";
                case "super" -> "sup";
                default -> styles.of(element, "display").equals("block") ? "div" : "span";
            };
        }
        return element.normalName();
    }

    private void element(Element element) {
        context.steps().spend(STEPS_OF_AN_ELEMENT);
        String name = role(element);
        switch (name) {
            case "br" -> breakLine();
            case "sub", "sup" -> {
                text.append(struck)
                        .append(name.equals("sub") ? "_{" : "^{")
                        .append(element.text())
                        .append('}')
                        .append(struck);
            }
            // Canvas keeps an equation as a picture with its LaTeX beside it.
            case "img" ->
                write(
                        element.hasAttr("data-equation-content")
                                ? element.attr("data-equation-content")
                                : Document.PICTURE);
            case "svg" -> write(Document.PICTURE);
            case "math" -> equation(element);
            case "h1", "h2", "h3", "h4", "h5", "h6" -> {
                endLine();
                pending = line -> document.section(name.charAt(1) - '0', "", line);
                children(element);
                endLine();
            }
            case "ol" -> numberedList(element);
            case "tr" -> rowOfVersion2(element);
            default -> {
                if (name.equals("table") && context.isPrinted()) {
                    table(element);
                } else {
                    container(element, name);
                }
            }
        }
    }

    private void container(Element element, String name) {
        boolean isBlock =
                BLOCKS.contains(name) || name.equals("li") || (context.isPrinted() && MORE_BLOCKS.contains(name));
        int keepsBreaks = name.equals("pre") || KEEPING_BREAKS.contains(styles.of(element, "white-space")) ? 1 : 0;
        endLineIf(isBlock);
        preformatted += keepsBreaks;
        children(element);
        endLineIf(isBlock);
        preformatted -= keepsBreaks;
    }

    private void equation(Element math) {
        if (!context.isPrinted()) {
            write(
                    math.select("annotation").isEmpty()
                            ? math.text()
                            : math.select("annotation").text());
            return;
        }
        String[] lines = HtmlMath.text(math).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            endLineIf(i > 0);
            write(lines[i]);
        }
    }

    private void table(Element element) {
        endLine();
        Table table = new Table(context.steps());
        for (Element part : element.children()) {
            if (part.nameIs("caption")) {
                container(part, "p");
            }
            for (Element row : part.children()) {
                if (row.nameIs("tr")) {
                    table.row(row.children().stream().map(this::cell).toList());
                }
            }
        }
        table.addTo(document);
    }

    private Table.Cell cell(Element cell) {
        int columns = Numerals.parse(cell.attr("colspan"), 1);
        int rows = Numerals.parse(cell.attr("rowspan"), 1);
        Runnable content = () -> {
            String before = struck;
            struck = isStruck(cell) || isStruck(requireNonNull(cell.parent())) ? "~~" : struck;
            children(cell);
            struck = before;
        };
        Runnable asText = () -> {
            content.run();
            endLine();
        };
        if (cell.selectFirst("table, ol, ul, pre, h1, h2, h3, h4, h5, h6") != null) {
            return Table.Cell.withStructure(columns, rows, asText);
        }
        inCell = true;
        content.run();
        inCell = false;
        return Table.Cell.of(take(), columns, rows, asText);
    }

    private void numberedList(Element list) {
        Numerals numerals = numerals(list);
        int step = context.isPrinted() && list.hasAttr("reversed") ? -1 : 1;
        int count = Numerals.parse(list.attr("start"), step > 0 ? 1 : list.childrenSize());
        int level = ++lists;
        for (Element item : list.children()) {
            // An editor wraps a list that is only indented further in an item without a label.
            if (item.nameIs("li") && !item.attr("style").matches("(?s).*list-style(?:-type)?: *none.*")) {
                endLine();
                count = Numerals.parse(item.attr("value"), count);
                label = numerals.of(count) + ". ";
                count += step;
                pending = line -> document.item(level, line);
                String before = struck;
                struck = context.isPrinted() && isStruck(item) ? "~~" : struck;
                children(item);
                struck = before;
                endLine();
            } else {
                element(item);
            }
        }
        lists--;
    }

    private Numerals numerals(Element list) {
        String style = context.isPrinted() ? styles.of(list, "list-style") : list.attr("style");
        if (!style.contains("lower-") && !style.contains("upper-")) {
            return Numerals.beginningWith(list.attr("type"));
        }
        boolean capitals = context.isPrinted() && style.contains("upper-");
        if (style.contains("-roman")) {
            return capitals ? Numerals.CAPITAL_ROMAN : Numerals.ROMAN;
        }
        return capitals ? Numerals.CAPITALS : Numerals.LETTERS;
    }

    /** A row of short cells is one line; a table that only lays out a page is read paragraph by paragraph. */
    private void rowOfVersion2(Element row) {
        endLine();
        if (inCell
                || row.childrenSize() < 2
                || row.children().stream()
                        .anyMatch(cell -> cell.select("p, br, li").size() > 1)) {
            row.children().forEach(cell -> {
                children(cell);
                endLine();
            });
            return;
        }
        List<String> cells = new ArrayList<>();
        inCell = true;
        for (Element cell : row.children()) {
            children(cell);
            cells.add(take());
        }
        inCell = false;
        document.rowOfVersion2(cells);
    }

    private void write(String written) {
        String[] pieces = preformatted > 0
                ? written.split("\\R", -1)
                : new String[] {SPACES.matcher(written).replaceAll(" ")};
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                breakLine();
            }
            String piece = preformatted == 0 && text.isEmpty() ? pieces[i].stripLeading() : pieces[i];
            text.append(piece.isBlank() ? piece : struck + piece + struck);
        }
    }

    /** Ends a paragraph. A label waits for its item's first words. */
    private void endLineIf(boolean isBlock) {
        if (isBlock && !text.isEmpty()) {
            breakLine();
        }
    }

    private void endLine() {
        if (!text.isEmpty() || !label.isEmpty()) {
            breakLine();
        }
    }

    private void breakLine() {
        if (inCell) {
            text.append(context.isPrinted() ? '\n' : ' ');
            return;
        }
        Line line = document.nextLine(label + (preformatted > 0 ? text.toString() : take()));
        if (pending != null) {
            pending.accept(line);
        } else {
            document.add(Kind.PARAGRAPH, line);
        }
        text.setLength(0);
        pending = null;
        label = "";
    }

    private String take() {
        String taken = text.toString().replace("~~~~", "").replace("~~ ~~", " ").replaceAll("^ +|(?<! ) ++$", "");
        text.setLength(0);
        return taken;
    }
}
