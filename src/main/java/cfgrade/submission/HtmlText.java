package cfgrade.submission;

import cfgrade.notation.symbols.Arrows;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The text of a web page, a block a line, with subscripts, struck text and headings in the marks that readers know. */
final class HtmlText implements NodeVisitor {
    private final StringBuilder text = new StringBuilder();
    private int preformatted;
    private int listDepth;

    private HtmlText() {}

    static String of(String html) {
        HtmlText page = new HtmlText();
        Element body = Jsoup.parse(html).body();
        body.select("script, style, template, .MJX_Assistive_MathML, .hidden-readable")
                .remove();
        body.traverse(page);
        return page.text.toString();
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode words) {
            String written = preformatted > 0
                    ? words.getWholeText()
                    : words.getWholeText().replaceAll("[ \\t\\r\\n]+", " ");
            text.append(preformatted == 0 && atLineStart() ? written.stripLeading() : written);
        } else if (node instanceof Element element) {
            if (isLine(element)) {
                endLine();
            }
            nest(element, 1);
            text.append(opener(element));
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element) {
            nest(element, -1);
            text.append(
                    switch (element.normalName()) {
                        case "sub", "sup" -> "}";
                        case "s", "del", "strike" -> "~~";
                        case "td", "th" ->
                            element.parent() != null
                                            && Arrows.occurIn(element.parent().text())
                                    ? " "
                                    : " | ";
                        default -> "";
                    });
            if (isLine(element)) {
                endLine();
            }
        }
    }

    private String opener(Element element) {
        return switch (element.normalName()) {
            case "br" -> "\n";
            case "sub" -> "_{";
            case "sup" -> "^{";
            case "s", "del", "strike" -> "~~";
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                "#".repeat(element.normalName().charAt(1) - '0') + " ";
            case "tr" -> Arrows.occurIn(element.text()) ? "" : "| ";
            case "li" ->
                "  ".repeat(Math.max(0, listDepth - 1))
                        + (element.parent() != null && element.parent().nameIs("ol")
                                ? (element.elementSiblingIndex() + 1) + ". "
                                : "");
            // Canvas keeps an equation as a picture with its LaTeX beside it.
            case "img" ->
                element.hasAttr("data-equation-content") ? element.attr("data-equation-content") : "![picture]()";
            default -> "";
        };
    }

    private void nest(Element element, int change) {
        preformatted += element.nameIs("pre") ? change : 0;
        listDepth += element.nameIs("ul") || element.nameIs("ol") ? change : 0;
    }

    private static boolean isLine(Element element) {
        boolean inCell = element.parent() != null
                && element.parent().normalName().matches("t[dh]|li")
                && element.siblingElements().isEmpty();
        return element.normalName().matches("p|div|h[1-6]|li|tr|pre|blockquote|section|article|dd|dt")
                && !(inCell && element.nameIs("p"));
    }

    private boolean atLineStart() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }

    private void endLine() {
        text.append(atLineStart() ? "" : "\n");
    }
}
