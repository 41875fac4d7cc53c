package cfgrade.document.office;

import cfgrade.document.Numerals;
import cfgrade.document.Xml;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Word's styles, from which a paragraph or a run takes whatever it does not say itself. */
final class DocxStyles {
    private static final int LONGEST_CHAIN = 10;
    private static final Pattern HEADING = Pattern.compile("(?i)(?:heading|berschrift|titre) ?([1-9])");

    private final Map<String, Xml> styles = new HashMap<>();

    DocxStyles(Optional<Xml> definitions) {
        definitions.ifPresent(
                root -> root.all("style").forEach(style -> styles.put(style.attribute("styleId"), style)));
    }

    /** A paragraph's property, by the names of the elements that lead to it. */
    Optional<Xml> ofParagraph(Xml paragraph, String... path) {
        return inherited(paragraph, styleOf(paragraph), "pPr", path);
    }

    /** An equation's run has two sets of properties. */
    Optional<Xml> ofRun(Xml run, String name) {
        return run.children().stream()
                .filter(child -> child.name().equals("rPr"))
                .flatMap(properties -> properties.child(name).stream())
                .findFirst()
                .or(() -> inherited(run, run.value("rPr", "rStyle"), "rPr", name));
    }

    String styleOf(Xml paragraph) {
        return paragraph.value("pPr", "pStyle");
    }

    /** The list that a numbering style stands for. */
    String listOf(String style) {
        return styles.containsKey(style) ? styles.get(style).value("pPr", "numPr", "numId") : "";
    }

    /** From 1, or 0 for body text. */
    int headingLevel(Xml paragraph) {
        String style = styleOf(paragraph);
        Matcher named =
                HEADING.matcher(styles.containsKey(style) ? styles.get(style).value("name") : style);
        return named.matches()
                ? Integer.parseInt(named.group(1))
                : ofParagraph(paragraph, "outlineLvl")
                        .map(level -> Math.floorMod(Numerals.parse(level.attribute("val"), 9) + 1, 10))
                        .orElse(0);
    }

    private Optional<Xml> inherited(Xml element, String style, String properties, String... path) {
        Optional<Xml> found = element.child(properties).flatMap(own -> own.child(path));
        Xml ancestor = styles.get(style);
        for (int steps = 0; found.isEmpty() && ancestor != null && steps < LONGEST_CHAIN; steps++) {
            found = ancestor.child(properties).flatMap(own -> own.child(path));
            ancestor = styles.get(ancestor.value("basedOn"));
        }
        return found;
    }
}
