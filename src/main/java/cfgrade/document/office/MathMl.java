package cfgrade.document.office;

import cfgrade.document.DocumentBuilder;
import cfgrade.document.Xml;
import java.util.List;
import java.util.function.IntFunction;

/** The text of an equation in MathML. */
final class MathMl {
    private MathMl() {}

    static String text(Xml element) {
        List<String> parts = element.children().stream().map(MathMl::text).toList();
        IntFunction<String> part =
                index -> index < parts.size() ? parts.get(index).strip() : "";
        return switch (element.name()) {
            case "annotation", "annotation-xml", "mphantom" -> "";
            case "mi", "mn", "mo", "mtext" -> element.text().toString();
            case "mspace" -> " ";
            case "msub" -> part.apply(0) + StyledText.run(part.apply(1), StyledText.Effect.SUBSCRIPT);
            case "msup" -> part.apply(0) + StyledText.run(part.apply(1), StyledText.Effect.SUPERSCRIPT);
            case "msubsup" ->
                part.apply(0) + "_{" + part.apply(1) + "}"
                        + StyledText.run(part.apply(2), StyledText.Effect.SUPERSCRIPT);
            // What stands over an arrow is a remark, and over a variable makes it another.
            case "mover", "munder", "munderover" ->
                DocumentBuilder.hasArrow(part.apply(0)) ? part.apply(0) : part.apply(0) + "_{bar}";
            case "menclose" ->
                StyledText.run(
                        String.join("", parts),
                        element.attribute("notation").contains("strike")
                                ? StyledText.Effect.STRUCK
                                : StyledText.Effect.NONE);
            case "mfrac" -> String.join("/", parts);
            case "mtable" -> String.join("\n", parts);
            case "mtr" -> String.join(" ", parts);
            default -> String.join("", parts);
        };
    }
}
