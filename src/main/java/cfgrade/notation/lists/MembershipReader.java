package cfgrade.notation.lists;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads words that are said to be in a language or out of it. */
public final class MembershipReader {
    private static final int LONGEST_WORD = 300;
    private static final int MOST_WORDS = 500;
    private static final String SIDE =
            "(?:(?<out>out(?:side)?(?: of)?|not (?:in|accepted|generated|members?)|non-?members?|reject(?:ed)?|invalid|no|∉)"
                    + "|in(?:side)?|members?|accept(?:ed)?|generated|valid|yes|∈)(?: ?(?:(?:by|of) )?(?:the (?:language|grammar)|L(?:\\(G\\))?|G))?";
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:^|(?<=[\\s;]))(?:(?:\\w+ )?(?:strings|words)(?: that are| which are)? )?" + SIDE + "\\s*[:=]");
    private static final Pattern VERDICT =
            Pattern.compile("(?i)\\s*(?:[-:]\\s+|(?:is|are)\\s+|(?=[∈∉]))" + SIDE + "[.,;]?$");
    private static final Pattern AFTER_A_VERDICT = Pattern.compile("(?<=[∈∉] ?L|[∈∉] ?L\\(G\\))[,;] +");
    private static final Pattern SETS_NAME = Pattern.compile("^\\s*\\p{Lu}[^\\s=,]{0,12} ?= ?");
    private static final Pattern POWER = Pattern.compile("(\\w|\\(\\w+\\))\\^(?:\\{(\\d{1,2})}|(\\d))");

    private final Lists lists;
    private final Vocabulary vocabulary;
    private final int wantedIn;
    private final int wantedOut;
    private final List<Claim> claims = new ArrayList<>();

    /** A word, and whether the student says that it is in the language. */
    public record Claim(Word word, boolean in, Span span) {}

    private MembershipReader(Passage passage, Vocabulary vocabulary, int wantedIn, int wantedOut) {
        this.lists = new Lists(passage, vocabulary);
        this.vocabulary = vocabulary;
        this.wantedIn = wantedIn;
        this.wantedOut = wantedOut;
    }

    /** Where only one kind of word is asked for, the words need no label. */
    public static Reading<List<Claim>> read(Passage passage, Vocabulary vocabulary, int wantedIn, int wantedOut) {
        MembershipReader reader = new MembershipReader(passage, vocabulary, wantedIn, wantedOut);
        Optional<Boolean> in = wantedIn > 0 && wantedOut > 0 ? Optional.empty() : Optional.of(wantedIn > 0);
        boolean labelled = false;
        for (Line written : reader.clauses()) {
            Line line = reader.lists.withoutRemarks(written);
            Matcher verdict = VERDICT.matcher(line.text());
            Matcher label = LABEL.matcher(line.text());

            int from = 0;
            for (; label.find(); from = label.end()) {
                reader.readWords(line.part(from, label.start()), in, from > 0);
                in = Optional.of(label.group("out") == null);
                labelled = true;
                reader.lists.footprint().read(line.part(label.start(), label.end()));
            }
            if (from == 0 && verdict.find()) {
                reader.lists.footprint().read(line.from(verdict.start()));
                reader.readWords(line.part(0, verdict.start()), Optional.of(verdict.group("out") == null), false);
            } else {
                reader.readWords(line.from(from), in, from > 0);
            }
        }
        if ((reader.claims.isEmpty() && !labelled) || reader.claims.size() > MOST_WORDS) {
            throw new Unreadable(
                    passage.span(),
                    "Write the words on two lines, `in: ab, aabb` and `out: ba`, up to the limit of 500 words.");
        }
        return reader.lists.footprint().reading(reader.claims);
    }

    /** A line may end one verdict and go on to the next, as in "ab ∈ L; ba ∉ L". */
    private List<Line> clauses() {
        return lists.lines().stream()
                .flatMap(line -> line.split(AFTER_A_VERDICT).stream())
                .toList();
    }

    private void readWords(Line text, Optional<Boolean> in, boolean afterLabel) {
        if (text.isBlank() || Arrows.occurIn(text, vocabulary)) {
            return;
        }
        if (in.isEmpty() || (!afterLabel && lists.hasProse(text))) {
            if (text.text().endsWith(":") && !claims.isEmpty()) {
                // The words under a label in another language are put with those above it.
                lists.footprint().guess(text);
            }
            return;
        }
        lists.footprint().read(text);
        for (Line item : items(text, in.get())) {
            if (item.length() > 10 * LONGEST_WORD) {
                throw tooLong(item);
            }
            Word word = lists.word(item.replace(Pattern.compile("^\"(.+)\"$"), quoted -> quoted.group(1))
                    .replace(POWER, this::repeated));
            if (word.length() > LONGEST_WORD) {
                throw tooLong(item);
            }

            claims.add(new Claim(word, in.get(), item.span()));
        }
    }

    private List<Line> items(Line text, boolean in) {
        List<Line> items = lists.items(vocabulary.uses('=') ? text : text.remove(SETS_NAME)).stream()
                .filter(item -> vocabulary.uses('.') || !item.text().matches("\\.+|etc\\.?"))
                .toList();
        boolean oneLetterTerminals = vocabulary.terminals().stream().allMatch(Symbol::isOneCharacter);
        // Spaces separate words only for someone who writes the letters of a word together.
        boolean joinsLetters = Stream.concat(
                        items.stream().map(Line::text),
                        claims.stream().map(claim -> claim.span().marked()))
                .anyMatch(written -> !written.contains("^") && written.matches(".*(?:\\S\\S|ε ).*"));
        if (items.size() == 1
                && oneLetterTerminals
                && joinsLetters
                && items.get(0).text().contains(" ")
                && (in ? wantedIn : wantedOut) > 1) {
            lists.note("Took the spaces on " + LineNumbers.name(text.number()) + " to separate words.");
            return items.get(0).split(Pattern.compile(" +"));
        }
        return items;
    }

    private String repeated(MatchResult power) {
        String base = vocabulary.uses('(') ? power.group(1) : power.group(1).replaceAll("[()]", "");
        return vocabulary.uses('^')
                ? power.group()
                : base.repeat(Integer.parseInt(Objects.requireNonNullElse(power.group(2), power.group(3))));
    }

    private static Unreadable tooLong(Line item) {
        return new Unreadable(item, "This word is longer than the limit of 300 letters.");
    }
}
