package cfgrade.document.office;

import cfgrade.document.Numerals;
import cfgrade.document.Xml;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The labels that Word puts before the paragraphs of a numbered list. They may be the only headings there are. */
final class DocxNumbering {
    private static final int LEVELS = 9;
    private static final int UNUSED = Integer.MIN_VALUE;
    private static final Map<String, Numerals> FORMATS = Map.of(
            "lowerLetter", Numerals.LETTERS,
            "upperLetter", Numerals.CAPITALS,
            "russianLower", Numerals.LETTERS,
            "lowerRoman", Numerals.ROMAN,
            "upperRoman", Numerals.CAPITAL_ROMAN);

    private final DocxStyles styles;
    private final Map<String, Xml> lists = new HashMap<>();
    private final Map<String, Xml> definitions = new HashMap<>();

    /** Lists that share a definition share their counts. */
    private final Map<String, int[]> counts = new HashMap<>();

    private final Set<String> restarted = new HashSet<>();

    /** The text is empty for a bullet. */
    record Label(int level, String text) {}

    DocxNumbering(Optional<Xml> numbering, DocxStyles styles) {
        this.styles = styles;
        numbering.ifPresent(root -> {
            root.all("abstractNum").forEach(each -> definitions.put(each.attribute("abstractNumId"), each));
            root.all("num").forEach(each -> lists.put(each.attribute("numId"), each));
        });
    }

    /** Counts the paragraph, if it is in a list. */
    Optional<Label> next(Xml paragraph) {
        Xml list = listOf(paragraph);
        Xml definition = list == null ? null : definitionOf(list);
        if (list == null || definition == null) {
            return Optional.empty();
        }
        int level = levelOf(paragraph, definition);
        Optional<Xml> format = format(list, definition, level)
                .filter(found -> !found.value("numFmt").matches("bullet|none"));
        if (format.isEmpty()) {
            return Optional.of(new Label(level, ""));
        }
        int[] count = counts.computeIfAbsent(
                definition.attribute("abstractNumId"),
                unseen -> IntStream.range(0, LEVELS).map(each -> UNUSED).toArray());
        boolean restarts =
                override(list, level).flatMap(own -> own.child("startOverride")).isPresent()
                        && restarted.add(list.attribute("numId") + " " + level);
        count[level] = count[level] == UNUSED || restarts ? start(list, definition, level) : count[level] + 1;
        Arrays.fill(count, level + 1, LEVELS, UNUSED);
        String text = format.get().value("lvlText");
        for (int i = 0; i <= level && text.length() < 100; i++) {
            count[i] = count[i] == UNUSED ? start(list, definition, i) : count[i];
            String numerals = format(list, definition, i)
                    .map(found -> found.value("numFmt"))
                    .orElse("");
            text = text.replace(
                    "%" + (i + 1),
                    FORMATS.getOrDefault(numerals, Numerals.ARABIC).of(count[i]));
        }
        return Optional.of(new Label(level, text.length() < 100 ? text : ""));
    }

    boolean isInAList(Xml paragraph) {
        return listOf(paragraph) != null;
    }

    private @Nullable Xml listOf(Xml paragraph) {
        return lists.get(styles.ofParagraph(paragraph, "numPr", "numId")
                .map(id -> id.attribute("val"))
                .orElse(""));
    }

    private @Nullable Xml definitionOf(Xml list) {
        Xml definition = definitions.get(list.value("abstractNumId"));
        Xml linked = definition == null ? null : lists.get(styles.listOf(definition.value("numStyleLink")));
        return linked == null ? definition : definitions.get(linked.value("abstractNumId"));
    }

    /** A style does not say its level: the level names the style. */
    private int levelOf(Xml paragraph, Xml definition) {
        String style = styles.styleOf(paragraph);
        String level = styles.ofParagraph(paragraph, "numPr", "ilvl")
                .map(found -> found.attribute("val"))
                .or(() -> levels(definition).stream()
                        .filter(each -> !style.isEmpty() && each.value("pStyle").equals(style))
                        .map(each -> each.attribute("ilvl"))
                        .findFirst())
                .orElse("");
        return Math.max(0, Math.min(LEVELS - 1, Numerals.parse(level, 0)));
    }

    private static int start(Xml list, Xml definition, int level) {
        int usual = Numerals.parse(
                format(list, definition, level)
                        .map(found -> found.value("start"))
                        .orElse(""),
                1);
        return Numerals.parse(
                override(list, level).map(own -> own.value("startOverride")).orElse(""), usual);
    }

    private static Optional<Xml> format(Xml list, Xml definition, int level) {
        return override(list, level)
                .flatMap(own -> own.child("lvl"))
                .or(() -> levels(definition).stream().skip(level).findFirst());
    }

    private static Optional<Xml> override(Xml list, int level) {
        return list.children().stream()
                .limit(2 * LEVELS)
                .filter(each -> each.name().equals("lvlOverride")
                        && each.attribute("ilvl").equals(String.valueOf(level)))
                .findFirst();
    }

    private static List<Xml> levels(Xml definition) {
        return definition.children().stream()
                .limit(2 * LEVELS)
                .filter(each -> each.name().equals("lvl"))
                .toList();
    }
}
