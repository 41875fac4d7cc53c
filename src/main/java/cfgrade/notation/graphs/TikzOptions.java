package cfgrade.notation.graphs;

import cfgrade.notation.markup.TexCursor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The options of a TikZ node, path or scope, with the styles that they define and use. */
final class TikzOptions {
    /** Styles may use each other, in a circle too. */
    private static final int MOST_STYLES_USED = 20;

    private static final int MOST_KEYS = 200;

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> styles = new LinkedHashMap<>();
    private int stylesUsed;

    /** For something inside this, which has its styles and its options until it sets others. */
    TikzOptions inner() {
        TikzOptions inner = blank();
        inner.values.putAll(values);
        return inner;
    }

    /** With the styles alone. */
    TikzOptions blank() {
        TikzOptions blank = new TikzOptions();
        blank.styles.putAll(styles);
        return blank;
    }

    void define(String style, String options) {
        if (styles.size() < MOST_KEYS) {
            styles.put(style, options);
        }
    }

    /** Takes a list such as {@code state, right=of a, big/.style={draw}}. */
    void add(String list) {
        for (String option : items(list)) {
            int equals = option.indexOf('=');
            String key = (equals < 0 ? option : option.substring(0, equals)).strip();
            String value =
                    equals < 0 ? "" : unbraced(option.substring(equals + 1).strip());
            if (key.contains("/.")) {
                define(key.substring(0, key.indexOf("/.")).strip(), value);
            } else if (values.size() < MOST_KEYS) {
                values.remove(key);
                values.put(key, value);
                if (styles.containsKey(key) && stylesUsed++ < MOST_STYLES_USED) {
                    add(styles.getOrDefault(key, ""));
                }
            }
        }
    }

    /** In the order in which they were last set. */
    Set<String> keys() {
        return values.keySet();
    }

    Optional<String> value(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Whether it is set, and not to nothing. */
    boolean has(String key) {
        return value(key).filter(value -> !value.equals("none")).isPresent();
    }

    /** The last key such as {@code ->} or {@code stealth-}, or a lone dash. */
    String arrow() {
        return keys().stream().filter(key -> key.matches("[^\\s-]*-[^\\s-]*")).reduce("-", (earlier, later) -> later);
    }

    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        TexCursor in = new TexCursor(list, 0);
        int from = 0;
        while (!in.atEnd()) {
            if (in.take(",")) {
                items.add(list.substring(from, in.index() - 1));
                from = in.index();
            } else if (in.peek() != '{' || !in.group()) {
                in.moveTo(in.index() + 1);
            }
        }
        items.add(list.substring(from));
        return items;
    }

    private static String unbraced(String value) {
        return value.startsWith("{") && value.endsWith("}") ? value.substring(1, value.length() - 1) : value;
    }
}
