package cfgrade.document.office;

import static java.util.stream.Collectors.joining;

import cfgrade.document.Counts;
import cfgrade.document.Numerals;
import cfgrade.document.Xml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The styles of an OpenDocument text, each of which may take settings from a parent. */
final class OdtStyles {
    private static final int DEEPEST = 10;

    private final Map<String, Xml> styles = new HashMap<>();
    private final Map<String, Xml> lists = new HashMap<>();
    private final Optional<Xml> outline;

    OdtStyles(List<Xml> parts) {
        for (Xml part : parts) {
            part.all("style").forEach(style -> styles.put(style.attribute("name"), style));
            part.all("list-style").forEach(list -> lists.put(list.attribute("name"), list));
        }
        outline = parts.stream()
                .flatMap(part -> part.all("outline-style").stream())
                .findFirst();
    }

    /** The effect on the text of a paragraph or a span, or that around it if its style is silent. */
    StyledText.Effect effect(Xml element, StyledText.Effect around) {
        String position = setting(element, "text-position");
        String strike = setting(element, "text-line-through-style");
        if (setting(element, "display").equals("none")) {
            return StyledText.Effect.HIDDEN;
        }
        if (!strike.isEmpty() && !strike.equals("none")) {
            return StyledText.Effect.STRUCK;
        }
        if (around == StyledText.Effect.STRUCK && strike.isEmpty()) {
            return around;
        }
        if (position.isEmpty() && strike.isEmpty()) {
            return around;
        }
        return position.matches("sub.*|-.*")
                ? StyledText.Effect.SUBSCRIPT
                : position.matches("super.*|[1-9].*") ? StyledText.Effect.SUPERSCRIPT : StyledText.Effect.NONE;
    }

    /** Whether it is inside hidden text, and its own style does not show it again. */
    boolean staysHidden(Xml element, StyledText.Effect around) {
        return around == StyledText.Effect.HIDDEN
                && !setting(element, "display").equals("true");
    }

    boolean isInSymbolFont(Xml element) {
        return setting(element, "font-name").matches("(?:Symbol|Wingdings)\\d?");
    }

    Optional<Xml> list(String name) {
        return Optional.ofNullable(lists.get(name));
    }

    Optional<Xml> outline() {
        return outline;
    }

    /** The label of an item, from the counts of the lists that it is in. It is empty for a bullet. */
    static String label(Optional<Xml> list, Counts counts, int level) {
        return format(list, level)
                .filter(own -> !own.attribute("num-format").isEmpty())
                .map(own -> IntStream.rangeClosed(
                                Math.max(1, level + 1 - Numerals.parse(own.attribute("display-levels"), 1)), level)
                        .mapToObj(each -> Numerals.beginningWith(format(list, each)
                                        .map(found -> found.attribute("num-format"))
                                        .orElse(""))
                                .of(counts.at(each)))
                        .collect(joining(".", own.attribute("num-prefix"), own.attribute("num-suffix"))))
                .orElse("");
    }

    static int start(Optional<Xml> list, int level) {
        return Numerals.parse(
                format(list, level).map(own -> own.attribute("start-value")).orElse(""), 1);
    }

    private static Optional<Xml> format(Optional<Xml> list, int level) {
        return list.flatMap(own -> own.children().stream()
                .limit(20)
                .filter(each -> each.attribute("level").equals(String.valueOf(level)))
                .findFirst());
    }

    private String setting(Xml element, String name) {
        Xml style = styles.get(element.attribute("style-name"));
        for (int depth = 0; style != null && depth < DEEPEST; depth++) {
            String value = style.child("text-properties")
                    .map(own -> own.attribute(name))
                    .orElse("");
            if (!value.isEmpty()) {
                return value;
            }
            style = styles.get(style.attribute("parent-style-name"));
        }
        return "";
    }
}
