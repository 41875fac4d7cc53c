package cfgrade.notation.choices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The options of a question, and the ways to name them: by letter, number, numeral or text. */
public final class Options {
    /** A letter, a number or a numeral, without its brackets. */
    static final String LABEL = "(?:[ivx]{2,4}|[A-Za-z]|\\d{1,2})";

    private static final Pattern LABELLED = Pattern.compile("\\(?(" + LABEL + ")(?:\\)\\.?|[.:])\\s*(.*)");
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii");

    private final List<String> texts;
    private final boolean labelsFirst;

    /** A line that begins with an option's label, and what follows that. */
    record Labelled(int index, String rest) {}

    public Options(List<String> texts) {
        this(texts, false);
    }

    /** An option's text may be another's letter or number. */
    Options(List<String> texts, boolean labelsFirst) {
        this.texts = texts.stream().map(Options::plain).toList();
        this.labelsFirst = labelsFirst;
    }

    int size() {
        return texts.size();
    }

    /** Whether they are a yes and a no. */
    boolean arePolar() {
        return size() == 2
                && polarity(0).isPresent()
                && polarity(1).isPresent()
                && !polarity(0).equals(polarity(1));
    }

    /** Which of two such options says this. */
    int meaning(boolean isYes) {
        return polarity(0).equals(Optional.of(isYes)) ? 0 : 1;
    }

    private Optional<Boolean> polarity(int index) {
        return YesNo.leading(texts.get(index))
                .filter(word -> word.end() == texts.get(index).length())
                .map(YesNo.Found::isYes);
    }

    /** The single words that name an option, but for "a", which is mostly an article. */
    public List<String> all() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Collections.addAll(
                    names, texts.get(i), String.valueOf(i + 1), String.valueOf((char) ('a' + i)), String.valueOf((char)
                            ('A' + i)));
        }
        names.removeIf(name -> name.contains(" ") || name.equalsIgnoreCase("a"));
        return names;
    }

    /** The option that a text names by itself. */
    public Optional<Integer> one(String written) {
        String text = plain(written);
        Optional<Integer> byLabel = byLabel(text.replaceFirst("^(?:option|choice|string|word|statement)s? ", "")
                .replaceAll("[()]", ""));
        return labelsFirst
                ? byLabel.or(() -> byText(written))
                : byText(text).or(() -> byLabel).or(() -> byText(written));
    }

    /** The option whose text this is, with or without a label in front. */
    Optional<Integer> byText(String written) {
        Matcher labelled = LABELLED.matcher(written.strip());
        return Stream.of(written, labelled.matches() ? labelled.group(2) : written)
                .map(text -> texts.indexOf(plain(text)))
                .filter(index -> index >= 0)
                .findFirst();
    }

    /** With fewer than nine options, {@code i} is a numeral. */
    Optional<Integer> byLabel(String label) {
        int index = label.matches("\\d{1,2}")
                ? Integer.parseInt(label) - 1
                : ROMAN.contains(label) && size() <= ROMAN.size()
                        ? ROMAN.indexOf(label)
                        : label.matches("[a-z]") ? label.charAt(0) - 'a' : -1;
        return index >= 0 && index < size() ? Optional.of(index) : Optional.empty();
    }

    Optional<Labelled> labelled(String line) {
        Matcher match = LABELLED.matcher(line.strip());
        return match.matches()
                ? byLabel(match.group(1).toLowerCase(Locale.ROOT)).map(index -> new Labelled(index, match.group(2)))
                : Optional.empty();
    }

    /** The options that a text lists, if it does nothing else. */
    Optional<List<Integer>> listed(String text) {
        Optional<Integer> whole = one(text);
        if (whole.isPresent()) {
            return whole.map(List::of);
        }
        if (plain(text).matches("(?:none|all)(?: of (?:them|these|the above))?")) {
            return Optional.of(IntStream.range(0, plain(text).startsWith("all") ? size() : 0)
                    .boxed()
                    .toList());
        }
        return Stream.of(
                        "\\s*(?:[,;&]|\\band\\b)+\\s*(?:and\\s+)?",
                        "[\\s,;]+",
                        text.matches("[A-Z]+") ? "(?<=.)(?=.)" : "\n")
                .map(separator -> Stream.of(text.replaceAll("^\\{|}$", "").split(separator, -1))
                        .filter(piece -> !piece.isBlank())
                        .map(this::one)
                        .toList())
                .filter(found -> !found.isEmpty() && found.stream().allMatch(Optional::isPresent))
                .map(found -> found.stream().map(Optional::orElseThrow).toList())
                .findFirst();
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\"`$]+", " ")
                .strip()
                .replaceFirst("\\.$", "");
    }
}
