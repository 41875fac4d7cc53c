package cfgrade.notation.symbols;

import cfgrade.notation.Footprint;
import cfgrade.text.Line;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words that may stand around a short answer without changing it, as in "so the answer is (b)". Any other word stays
 * unread, so a list that is too short costs a review and never a mark.
 */
public final class PlainWords {
    private static final Set<String> WORDS = Set.of(
            ("a an the this that these it its it's is are be and so thus hence therefore then we i have has get of in for with by my our"
                            + " all only both given above here final correct right answer answers option options choice choices one ones"
                            + " grammar language languages string strings sentence valid take takes there word words variable variables symbol symbols nonterminals set"
                            + " class type tightest generates generated expression regex which l g because since as via through")
                    .split(" ", -1));

    private static final Pattern REASON =
            Pattern.compile("(?i)\\b(?:because|since|as|via|through)\\b|(?<=\\S\\S)[.!] +(?=\\p{Lu})");

    private PlainWords() {}

    /** The word is in lower case. */
    public static boolean isPlain(String word) {
        return WORDS.contains(word);
    }

    /** Enters a clause whose words are the answer, and reads those that are plain. */
    public static void sentence(Line clause, Footprint footprint) {
        footprint.sentence(clause);
        String text = clause.text();
        for (int from = 0, to; from < text.length(); from = to + 1) {
            to = from;
            while (to < text.length()
                    && (Character.isLetter(text.charAt(to)) || (to > from && text.charAt(to) == '\''))) {
                to++;
            }
            String word = text.substring(from, to).toLowerCase(Locale.ROOT);
            if (WORDS.contains(word)
                    && (!word.equals("a")
                            || (text.startsWith(" ", to)
                                    && to + 2 < text.length()
                                    && Character.isLetter(text.charAt(to + 2))))) {
                footprint.read(clause.part(from, to));
            }
        }
    }

    /** The text up to where a reason or a new sentence begins, after this index. The word that begins a reason is in it. */
    public static Line upToAReason(Line text, int from) {
        Matcher reason = REASON.matcher(text.text());
        return reason.find(from) ? text.part(0, reason.end()) : text;
    }
}
