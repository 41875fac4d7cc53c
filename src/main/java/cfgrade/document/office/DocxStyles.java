package cfgrade.document.office;

import cfgrade.document.Numerals;
import cfgrade.document.Xml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Word's styles, from which a paragraph or a run takes whatever it does not say itself. */
final class DocxStyles {
    private static final int LONGEST_CHAIN = 10;
    private static final Set<String> ON = Set.of("", "1", "true", "on");
    private static final Pattern HEADING = Pattern.compile("(?i)(?:heading|berschrift|titre) ?([1-9])");

    private final Map<String, Xml> styles = new HashMap<>();

    /** The style of a paragraph that names none. */
    private String usual = "";

    DocxStyles(Optional<Xml> definitions) {
        for (Xml style : definitions.map(root -> root.all("style")).orElse(List.of())) {
            styles.put(style.attribute("styleId"), style);
            if (style.attribute("type").equals("paragraph")
                    && style.attribute("default").matches("1|true|on")) {
                usual = style.attribute("styleId");
            }
        }
    }

    /** A setting that is only named is on. */
    static boolean isOn(Xml setting) {
        return ON.contains(setting.attribute("val"));
    }

    /** A paragraph's property, by the names of the elements that lead to it. */
    Optional<Xml> ofParagraph(Xml paragraph, String... path) {
        return inherited(paragraph, styleOf(paragraph), "pPr", path);
    }

    /** An equation's run has two sets of properties. */
    Optional<Xml> ofRun(Xml run, String paragraphStyle, String name) {
        return run.children().stream()
                .filter(child -> child.name().equals("rPr"))
                .flatMap(properties -> properties.child(name).stream())
                .findFirst()
                .or(() -> inherited(run, run.value("rPr", "rStyle"), "rPr", name))
                .or(() -> paragraphStyle.isEmpty() ? Optional.empty() : inherited(run, paragraphStyle, "rPr", name));
    }

    /** Whether the paragraph's mark is hidden. If its text is too, it takes no line and no number. */
    boolean hidesMarkOf(Xml paragraph) {
        return paragraph
                .child("pPr", "rPr", "vanish")
                .or(() -> inherited(paragraph, styleOrDefault(paragraph), "rPr", "vanish"))
                .filter(DocxStyles::isOn)
                .isPresent();
    }

    String styleOrDefault(Xml paragraph) {
        return styleOf(paragraph).isEmpty() ? usual : styleOf(paragraph);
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
