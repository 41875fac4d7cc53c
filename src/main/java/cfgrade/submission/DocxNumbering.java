package cfgrade.submission;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The labels that Word puts before the paragraphs of a numbered list. They may be the only headings there are. */
final class DocxNumbering {
    private static final int LEVELS = 9;

    private final Map<String, List<Xml>> levelsByList = new HashMap<>();
    private final Map<String, int[]> counters = new HashMap<>();

    DocxNumbering(Optional<Xml> definitions) {
        definitions.ifPresent(root -> {
            Map<String, List<Xml>> abstracts = new HashMap<>();
            root.all("abstractNum").forEach(list -> abstracts.put(list.attribute("abstractNumId"), list.all("lvl")));
            root.all("num")
                    .forEach(list -> levelsByList.put(
                            list.attribute("numId"),
                            abstracts.getOrDefault(value(list, "abstractNumId", ""), List.of())));
        });
    }

    /** The indentation and label of the next paragraph with these numbering properties. */
    String next(Xml properties) {
        String list = value(properties, "numId", "");
        int level = Math.min(LEVELS - 1, Integer.parseInt(value(properties, "ilvl", "0")));
        List<Xml> levels = levelsByList.getOrDefault(list, List.of());
        if (level >= levels.size() || value(levels.get(level), "numFmt", "").equals("bullet")) {
            return "  ".repeat(level);
        }
        int[] counts = counters.computeIfAbsent(list, unseen -> new int[LEVELS]);
        counts[level]++;
        Arrays.fill(counts, level + 1, LEVELS, 0);
        String label = value(levels.get(level), "lvlText", "");
        for (int i = 0; i <= level; i++) {
            int number = Math.max(1, counts[i]) + Integer.parseInt(value(levels.get(i), "start", "1")) - 1;
            boolean letter = value(levels.get(i), "numFmt", "").endsWith("Letter");
            label = label.replace(
                    "%" + (i + 1),
                    letter ? Character.toString('a' + Math.floorMod(number - 1, 26)) : String.valueOf(number));
        }
        return "  ".repeat(level) + label + " ";
    }

    private static String value(Xml parent, String child, String otherwise) {
        return parent.child(child).map(found -> found.attribute("val")).orElse(otherwise);
    }
}
