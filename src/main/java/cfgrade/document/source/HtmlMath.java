package cfgrade.document.source;

import cfgrade.document.DocumentBuilder;
import java.util.List;
import java.util.function.IntFunction;
import org.jsoup.nodes.Element;

/** The text of an equation that a web page has as MathML. */
final class HtmlMath {
    private static final int DEEPEST = 50;

    private HtmlMath() {}

    /** The LaTeX from which it was made, if the page has that. */
    static String text(Element math) {
        String source = math.select("annotation[encoding*=tex], annotation:not([encoding])")
                .text();
        return source.isEmpty() ? text(math, 0) : source;
    }

    private static String text(Element element, int depth) {
        if (element.normalName().startsWith("annotation") || element.nameIs("mphantom")) {
            return "";
        }
        if (element.childrenSize() == 0 || depth > DEEPEST) {
            return element.nameIs("mspace") ? " " : element.text();
        }
        List<String> parts =
                element.children().stream().map(child -> text(child, depth + 1)).toList();
        IntFunction<String> part = index -> index < parts.size() ? parts.get(index) : "";
        return switch (element.normalName()) {
            case "msub" -> part.apply(0) + "_{" + part.apply(1) + "}";
            case "msup" -> part.apply(0) + raised(part.apply(1));
            case "msubsup" -> part.apply(0) + "_{" + part.apply(1) + "}" + raised(part.apply(2));
            case "mover", "munder", "munderover" ->
                DocumentBuilder.hasArrow(part.apply(0)) ? part.apply(0) : part.apply(0) + "_{bar}";
            case "menclose" ->
                element.attr("notation").contains("strike")
                        ? "~~" + String.join("", parts) + "~~"
                        : String.join("", parts);
            case "mfrac" -> String.join("/", parts);
            case "mtable" -> String.join("\n", parts);
            case "mtr" -> String.join(" ", parts);
            default -> String.join("", parts);
        };
    }

    private static String raised(String script) {
        return script.matches("['′]+") ? script : "^{" + script + "}";
    }
}
