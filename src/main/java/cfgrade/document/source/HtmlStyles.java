package cfgrade.document.source;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/** What a page's style sheets and {@code style} attributes say of the few properties that change what is read. */
final class HtmlStyles {
    private static final int LONGEST_SELECTOR = 200;
    private static final int STEPS_OF_A_MATCH = 10;
    private static final int INLINE = 1_000_000;
    private static final int IMPORTANT = 2 * INLINE;
    private static final Set<String> PROPERTIES = Set.of(
            "display",
            "visibility",
            "opacity",
            "font-size",
            "text-decoration",
            "vertical-align",
            "white-space",
            "list-style");

    private final IdentityHashMap<Element, Map<String, String>> values = new IdentityHashMap<>();

    /** The greater weight wins, and of equal ones the later. The selector is empty for a {@code style} attribute. */
    private record Declaration(String selector, int weight, String property, String value) {}

    static final HtmlStyles NONE = new HtmlStyles();

    private HtmlStyles() {}

    static HtmlStyles of(Element page, Budget steps) {
        List<Declaration> declarations = new ArrayList<>();
        page.select("style").forEach(sheet -> readSheet(withoutComments(sheet.data()), declarations, steps));
        declarations.sort(Comparator.comparingInt(Declaration::weight));
        HtmlStyles styles = new HtmlStyles();
        long size = declarations.isEmpty() ? 0 : page.getAllElements().size();
        Map<Boolean, List<Declaration>> byImportance = new HashMap<>();
        declarations.forEach(each -> byImportance
                .computeIfAbsent(each.weight() >= IMPORTANT, unseen -> new ArrayList<>())
                .add(each));
        byImportance.getOrDefault(false, List.of()).forEach(each -> styles.apply(each, page, size, steps));
        for (Element element : page.select("[style]")) {
            declarations("", element.attr("style")).forEach(each -> styles.set(element, each));
        }
        byImportance.getOrDefault(true, List.of()).forEach(each -> styles.apply(each, page, size, steps));
        return styles;
    }

    /** In lower case, and empty if nothing sets it on this element. */
    String of(Element element, String property) {
        return values.getOrDefault(element, Map.of()).getOrDefault(property, "");
    }

    boolean hides(Element element) {
        return of(element, "display").equals("none")
                || isZero(of(element, "opacity"))
                || (isZero(of(element, "font-size")) && element.childrenSize() == 0)
                || of(element, "visibility").equals("hidden")
                || of(element, "visibility").equals("collapse");
    }

    private static boolean isZero(String value) {
        return value.startsWith("0") && value.matches("0(?:\\.0+)?[a-z%]*");
    }

    private void apply(Declaration declaration, Element page, long size, Budget steps) {
        steps.spend(size * STEPS_OF_A_MATCH * declaration.selector().split("[\\s>+]+", -1).length);
        try {
            page.select(declaration.selector()).forEach(element -> set(element, declaration));
        } catch (Selector.SelectorParseException | IllegalArgumentException e) {
            // A browser passes over a rule that it cannot read.
        }
    }

    private void set(Element element, Declaration declaration) {
        values.computeIfAbsent(element, unseen -> new HashMap<>()).put(declaration.property(), declaration.value());
    }

    /** The rules inside an {@code @media} or the like hold only sometimes, and are left out. */
    private static void readSheet(String sheet, List<Declaration> found, Budget steps) {
        int depth = 0;
        int start = 0;
        String selectors = "";
        for (int i = 0; i < sheet.length(); i++) {
            char c = sheet.charAt(i);
            if (c == '{' && depth++ == 0) {
                selectors = sheet.substring(start, i).strip();
                start = i + 1;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                if (!selectors.startsWith("@")) {
                    readRule(selectors, sheet.substring(start, i), found, steps);
                }
                start = i + 1;
            } else if (c == ';' && depth == 0) {
                start = i + 1;
            }
        }
    }

    private static void readRule(String selectors, String block, List<Declaration> found, Budget steps) {
        for (String selector : selectors.split(",", -1)) {
            steps.spend(100L * block.length());
            if (isStructural(selector.strip())) {
                found.addAll(declarations(selector.strip(), block));
            }
        }
    }

    /** States such as {@code :hover} do not hold on paper, and jsoup's own searches of text are no CSS. */
    private static boolean isStructural(String selector) {
        String plain = selector.replaceAll(":(?:(?:first|last|only)-child|root)", "");
        return !selector.isEmpty()
                && selector.length() < LONGEST_SELECTOR
                && plain.indexOf(':') < 0
                && plain.indexOf('~') < 0;
    }

    private static List<Declaration> declarations(String selector, String block) {
        List<Declaration> found = new ArrayList<>();
        for (String written : block.toLowerCase(Locale.ROOT).split(";", -1)) {
            String[] sides = written.split(":", 2);
            String property = sides[0].strip().replace("-line", "").replace("-type", "");
            if (sides.length == 2 && PROPERTIES.contains(property) && sides[1].length() < LONGEST_SELECTOR) {
                String value = sides[1].replace("!important", "").strip();
                int weight = specificity(selector) + (sides[1].contains("!important") ? IMPORTANT : 0);
                // A size matters only if it hides, and most rules set one.
                if (!property.equals("font-size") || isZero(value)) {
                    found.add(new Declaration(selector, weight, property, value));
                }
            }
        }
        return found;
    }

    private static int specificity(String selector) {
        int weight = 0;
        char before = ' ';
        for (int i = 0; i < selector.length(); i++) {
            char c = selector.charAt(i);
            if (c == '#') {
                weight += 10_000;
            } else if (c == '.' || c == '[' || c == ':') {
                weight += 100;
            } else if (Character.isLetter(c) && " >+".indexOf(before) >= 0) {
                weight++;
            }
            before = c;
        }
        return weight;
    }

    private static String withoutComments(String sheet) {
        StringBuilder rest = new StringBuilder();
        int from = 0;
        for (int open = sheet.indexOf("/*"); open >= 0; open = sheet.indexOf("/*", from)) {
            rest.append(sheet, from, open);
            int close = sheet.indexOf("*/", open + 2);
            from = close < 0 ? sheet.length() : close + 2;
        }
        return rest.append(sheet, from, sheet.length())
                .toString()
                .replace("<!--", "")
                .replace("-->", "");
    }
}
