package cfgrade.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number or a letter that labels something, or several: {@code 2}, {@code (b)}, {@code 5.3a}.
 *
 * @param parts in small Latin letters and plain digits
 * @param numbering how the last part counts
 * @param count where the last part comes in its list, from 1
 */
record Label(List<String> parts, Numbering numbering, int count) {
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final List<String> ROMAN =
            List.of("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv".split(" ", -1));

    /** Letters that count as a, b, c do. Those that look like Latin ones have been replaced by them. */
    private static final List<String> ALPHABETS = List.of("aбвгдeжзик", "αβγδ", "אבגדהוזחטי", "가나다라마바");

    static final String OTHER_LETTERS = String.join("", ALPHABETS);

    enum Numbering {
        DIGITS,
        LETTERS,
        ROMAN,
        NAMES
    }

    /** Two for {@code i}, which is the ninth letter or the first Roman numeral. */
    static List<Label> readings(String written) {
        List<String> parts = partsOf(written);
        String last = parts.get(parts.size() - 1);
        List<Label> readings = new ArrayList<>();
        if (Character.isDigit(last.charAt(0))) {
            readings.add(new Label(parts, Numbering.DIGITS, last.length() < 7 ? Integer.parseInt(last) : 0));
        }
        if (ROMAN.contains(last)) {
            readings.add(new Label(parts, Numbering.ROMAN, ROMAN.indexOf(last) + 1));
        }
        if (last.length() == 1 && last.charAt(0) >= 'a' && last.charAt(0) <= 'z') {
            readings.add(new Label(parts, Numbering.LETTERS, last.charAt(0) - 'a' + 1));
        }
        return readings.isEmpty() ? List.of(new Label(parts, Numbering.NAMES, 0)) : readings;
    }

    static List<String> partsOf(String written) {
        List<String> parts = new ArrayList<>();
        for (Matcher part = PART.matcher(written.toLowerCase(Locale.ROOT)); part.find(); ) {
            parts.add(latin(part.group()));
        }
        return parts;
    }

    private static String latin(String part) {
        for (String alphabet : part.length() == 1 && part.charAt(0) > 'z' ? ALPHABETS : List.<String>of()) {
            if (alphabet.contains(part)) {
                return Character.toString('a' + alphabet.indexOf(part));
            }
        }
        return part;
    }

    /** Whether it could as well number a rule or a step. */
    boolean isPlain() {
        return parts.size() == 1 && numbering != Numbering.NAMES;
    }
}
