package cfgrade.notation.choices;

import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds where an answer says that a language is context-free, or that it is not. */
public final class ClaimReader {
    private static final Pattern CLAIM = Pattern.compile(
            "(?i)(?<no>^\\W*(?:no|nein|false)\\b(?! \\p{L})|(?:\\bnot|n't|\\bnon|\\bnicht|\\bcannot be)\\W+(?:an?\\s+)?(?:context.?free|CFL?|kontextfrei))"
                    + "|^\\W*(?:yes|ja|true)\\b|(?:context.?free|\\bCFL?|kontextfrei|\\bregular)\\b(?! (?:languages|grammar|expression|pumping))(?<!not regular)");
    private static final Pattern SUPPOSED =
            Pattern.compile("(?i)\\b(?:assume|suppose|if|were|contradiction|lemma for)\\b[^.,]*|∈ ?CFL? ?[→⇒]");

    private ClaimReader() {}

    /** In the order of the text. A supposition is no claim. */
    public static Reading<List<Boolean>> read(Passage passage, Vocabulary vocabulary) {
        Footprint footprint = new Footprint();
        List<Boolean> claims = new ArrayList<>();
        for (Line written : Cleaner.lines(passage, vocabulary)) {
            Line line = written.remove(SUPPOSED);
            for (MatchResult claim : CLAIM.matcher(line.text()).results().toList()) {
                claims.add(claim.group(1) == null);
                footprint.read(line.part(claim.start(), claim.end()));
                PlainWords.sentence(PlainWords.upToAReason(line, claim.end()), footprint);
            }
        }
        return footprint.reading(claims);
    }
}
