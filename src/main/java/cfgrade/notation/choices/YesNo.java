package cfgrade.notation.choices;

import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the words for yes and no in a text. */
public final class YesNo {
    private static final String YES =
            "yes|true|ja|oui|s[ií]m?|wahr|accept(?:s|ed)?|derivable|generated|member|in(?= L\\b| the lang|\\s*[:.,;]|\\s*$)|(?<=is |are )in";
    private static final String NO = "no|false|nein|non|não|falsch|reject(?:s|ed)?|out|error|stuck";
    private static final Pattern WORD = Pattern.compile(
            "(?iu)(?<![\\p{L}'])(?:(?<denied>(?:not|cannot|can't|isn't|aren't|doesn't|nicht)(?:\\s+(?:be|an?))?(?:\\s+(?:"
                    + YES + "|in|derived?|generate))?)|(?<no>" + NO + ")|" + YES
                    + "|can be derived)(?![\\p{L}'])|(?<cross>[∉✗✘❌☒]|不|否)|[∈✓✔✅☑是]");

    /** One such word. */
    public record Found(boolean isYes, int start, int end) {}

    private YesNo() {}

    public static List<Found> in(String text) {
        List<Found> found = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            found.add(new Found(
                    word.group("denied") == null && word.group("no") == null && word.group("cross") == null,
                    word.start(),
                    word.end()));
        }
        return found;
    }

    /** The verdict that a text begins with. */
    static Optional<Found> leading(String text) {
        return in(text).stream()
                .findFirst()
                .filter(first -> text.substring(0, first.start()).isBlank());
    }

    /** With Y, N, T and F spelled out, where they stand alone and are no symbols of the exercise. */
    static Line spelledOut(Line line, Vocabulary vocabulary) {
        return line.replace(
                Pattern.compile("(?<![^\\s,;:|)])[YNTFyn](?![^\\s,;.|])(?!\\s*(?:[-=]+>|[→⇒]))"),
                letter -> vocabulary.knows(letter.group().charAt(0))
                        ? letter.group()
                        : "YTy".contains(letter.group()) ? "yes" : "no");
    }
}
