package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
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
import org.jspecify.annotations.Nullable;

/** A web page, as the platforms save what is typed into their editors. */
public final class HtmlFile {
    private static final int DEEPEST = 200;
    private static final Set<String> BLOCKS =
            Set.of("p", "div", "pre", "blockquote", "section", "article", "dd", "dt", "ul", "table", "figure", "hr");
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n]+");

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

    private HtmlFile(String file) {
        document = new DocumentBuilder(file);
    }

    public static Document read(String file, String html) {
        Element body = Jsoup.parse(html).body();
        body.select("script, style, template, [hidden], .MJX_Assistive_MathML, .hidden-readable, .katex-html")
                .remove();
        if (file.endsWith("_text.html")) {
            // Canvas heads a text entry with the assignment's title, which may look like an exercise's.
            body.select("body > h1:first-child").remove();
        }
        HtmlFile page = new HtmlFile(file);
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
                struck = inner.is("s, del, strike, [style*=line-through]") ? "~~" : struck;
                element(inner);
                struck = before;
            }
        }
        depth--;
    }

    private void element(Element element) {
        String name = element.normalName();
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
            case "math" ->
                write(
                        element.select("annotation").isEmpty()
                                ? element.text()
                                : element.select("annotation").text());
            case "h1", "h2", "h3", "h4", "h5", "h6" -> {
                endLine();
                pending = line -> document.section(name.charAt(1) - '0', "", line);
                children(element);
                endLine();
            }
            case "ol" -> numberedList(element);
            case "tr" -> row(element);
            default -> {
                boolean isBlock = BLOCKS.contains(name) || name.equals("li");
                endLineIf(isBlock);
                preformatted += name.equals("pre") ? 1 : 0;
                children(element);
                endLineIf(isBlock);
                preformatted -= name.equals("pre") ? 1 : 0;
            }
        }
    }

    private void numberedList(Element list) {
        String style = list.attr("style");
        Numerals numerals = !style.matches("(?s).*(?:lower|upper)-.*")
                ? Numerals.beginningWith(list.attr("type"))
                : style.contains("-roman") ? Numerals.ROMAN : Numerals.LETTERS;
        int count = Numerals.parse(list.attr("start"), 1);
        int level = ++lists;
        for (Element item : list.children()) {
            // An editor wraps a list that is only indented further in an item without a label.
            if (item.nameIs("li") && !item.attr("style").matches("(?s).*list-style(?:-type)?: *none.*")) {
                endLine();
                count = Numerals.parse(item.attr("value"), count);
                label = numerals.of(count++) + ". ";
                pending = line -> document.item(level, line);
                children(item);
                endLine();
            } else {
                element(item);
            }
        }
        lists--;
    }

    /** A row of short cells is one line; a table that only lays out a page is read paragraph by paragraph. */
    private void row(Element row) {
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
        document.row(cells);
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
            text.append(' ');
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
        String taken = text.toString().replace("~~~~", "").replace("~~ ~~", " ").replaceAll("^ +| +$", "");
        text.setLength(0);
        return taken;
    }
}
