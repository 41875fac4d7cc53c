package cfgrade.document.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A list of options such as {@code label={(\alph*)}, resume}. Of two with one key, the later counts. */
record LatexOptions(List<String> all) {
    static final LatexOptions NONE = new LatexOptions(List.of());

    private static final int LONGEST = 2_000;
    private static final Pattern SPACING = Pattern.compile(
            "\\\\(?:[hv]space\\*?|(?:text)?color|label|phantom|fontsize\\{[^{}]*})(?:\\[[^\\]]*])?\\{[^{}]*}"
                    + "|\\\\[hv]skip\\s*(?:[-\\d.]+\\s*[a-z]{2})?|\\\\makebox(?:\\[[^\\]]*]){0,2}");
    private static final Pattern STYLING = Pattern.compile("\\\\[A-Za-z]+\\s*|[{}$]");
    private static final Pattern SPACE = Pattern.compile("(?:~|\\\\[ ,;]|\\\\(?:q?quad|hfill|enspace|space)|\\s)++");

    static LatexOptions of(String written) {
        String text = written.substring(0, Math.min(LONGEST, written.length()));
        List<String> all = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ',';
            depth += c == '{' ? 1 : 0;
            depth -= c == '}' ? 1 : 0;
            if (c == ',' && depth == 0) {
                all.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        all.removeIf(String::isEmpty);
        return new LatexOptions(all);
    }

    /** A label as it is printed, without its fonts and spacing. */
    static String printed(String label) {
        String text = SPACING.matcher(label.substring(0, Math.min(LONGEST, label.length())))
                .replaceAll(" ");
        return STYLING.matcher(SPACE.matcher(text).replaceAll(" "))
                .replaceAll("")
                .replaceAll(" {2,}", " ")
                .strip();
    }

    /** The empty string for a key that stands alone. */
    Optional<String> value(String key) {
        for (int i = all.size() - 1; i >= 0; i--) {
            String[] sides = all.get(i).split("=", 2);
            if (sides[0].strip().equals(key)) {
                return Optional.of(sides.length == 1 ? "" : sides[1].strip());
            }
        }
        return Optional.empty();
    }

    /** The same without braces, for a value that is a name. */
    String name(String key) {
        return printed(value(key).orElse(""));
    }
}
