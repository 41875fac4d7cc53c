package cfgrade.document.office;

import static java.util.stream.Collectors.joining;

import cfgrade.document.Document;
import cfgrade.document.Numerals;
import cfgrade.document.ReadingContext;
import cfgrade.document.Xml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The text of a paragraph in an OpenDocument file, with its scripts, boxes and equations. */
final class OdtText {
    static final int STEPS_OF_AN_ELEMENT = 100;

    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");
    static final Set<String> UNSEEN =
            Set.of("tracked-changes", "annotation", "note", "number", "table-of-content", "title", "desc", "forms");
    static final Set<String> DRAWN = Set.of(
            "image", "object-ole", "line", "connector", "custom-shape", "path", "polyline", "polygon", "ellipse", "g");

    private final Parts parts;
    private final OdtStyles styles;
    private final ReadingContext context;

    OdtText(Parts parts, OdtStyles styles, ReadingContext context) {
        this.parts = parts;
        this.styles = styles;
        this.context = context;
    }

    String of(Xml paragraph) {
        return StyledText.joinRuns(inside(paragraph, StyledText.Effect.NONE));
    }

    private String inside(Xml element, StyledText.Effect around) {
        StyledText.Effect effect =
                context.isPrinted() && styles.staysHidden(element, around) ? around : styles.effect(element, around);
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Xml child : element.children()) {
            text.append(run(element, from, child.offset(), effect)).append(inline(child, effect));
            from = child.offset();
        }
        return spent(
                text.append(run(element, from, element.text().length(), effect)).toString());
    }

    private String run(Xml element, int from, int to, StyledText.Effect effect) {
        StringBuilder run = new StringBuilder(
                WHITE_SPACE.matcher(element.text().substring(from, to)).replaceAll(" "));
        if (!run.isEmpty() && styles.isInSymbolFont(element)) {
            IntStream.range(0, run.length()).forEach(i -> run.setCharAt(i, SymbolFonts.of(run.charAt(i))));
        }
        return run.isEmpty() ? "" : StyledText.run(run.toString(), effect);
    }

    private String inline(Xml element, StyledText.Effect effect) {
        if (isHidden(element)) {
            return "";
        }
        return switch (element.name()) {
            case "s" -> " ".repeat(Math.max(1, Math.min(100, Numerals.parse(element.attribute("c"), 1))));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            case "frame" ->
                element.child("object")
                        .map(object -> withEffect(equation(object), effect))
                        .orElseGet(() -> inside(element, effect));
            case "text-box" -> context.isPrinted() ? "\n" + paragraphs(element) : boxOfVersion2(element);
            default ->
                UNSEEN.contains(element.name())
                        ? ""
                        : DRAWN.contains(element.name()) ? Document.PICTURE : inside(element, effect);
        };
    }

    private String withEffect(String equation, StyledText.Effect effect) {
        return context.isPrinted() && effect == StyledText.Effect.HIDDEN ? "" : equation;
    }

    /** It has the text of a box inside a box twice. */
    private String boxOfVersion2(Xml box) {
        return box.all("p").stream().map(this::of).collect(joining("\n", "\n", "\n"));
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

    /** The paragraphs and headings in a box or a cell, a line each. */
    String paragraphs(Xml element) {
        if (isHidden(element) || UNSEEN.contains(element.name())) {
            return "";
        }
        if (element.name().equals("p") || element.name().equals("h")) {
            return of(element) + "\n";
        }
        return spent(element.children().stream().map(this::paragraphs).collect(joining()));
    }

    private String spent(String text) {
        context.steps().spend(STEPS_OF_AN_ELEMENT + text.length());
        return text;
    }

    /** A condition is taken to hold where the program that saved the file says that it does. */
    boolean isHidden(Xml element) {
        if (!context.isPrinted()) {
            return false;
        }
        return switch (element.name()) {
            case "section" -> element.attribute("display").equals("none") || isSaidToBeHidden(element);
            case "hidden-text" -> isSaidToBeHidden(element);
            case "p", "h" ->
                element.child("hidden-paragraph")
                        .filter(OdtText::isSaidToBeHidden)
                        .isPresent();
            case "table-row" -> element.attribute("visibility").equals("collapse");
            case "script", "ruby-text" -> true;
            default -> false;
        };
    }

    private static boolean isSaidToBeHidden(Xml element) {
        return element.attribute("is-hidden").equals("true")
                || (element.attribute("is-hidden").isEmpty()
                        && element.attribute("condition").matches("(?i)(?:ooow:)?(?:1|true)"));
    }
}
