package cfgrade.exercise.parsing;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Language;
import cfgrade.language.Words;
import cfgrade.notation.lists.Lists;
import cfgrade.parse.Earley;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Name some words that are in the language and some that are not. */
public final class Membership extends AboutAGrammar {
    private static final int LONGEST_WORD = 300;
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:^|(?<=[\\s;]))(?:(out|outside|not in|non-?members?|rejected|no|∉)|in|inside|members?|accepted|yes|∈)(?: (?:the language|L(?:\\(G\\))?))?\\s*[:=]");

    private final int wantedIn;
    private final int wantedOut;
    private final List<Word> examplesIn;
    private final List<Word> examplesOut;
    private final Earley parser;

    /** A word, and whether the student says that it is in the language. */
    private record Claim(Word word, boolean in, Span span) {}

    public Membership(Keys keys) {
        super(keys);
        wantedIn = keys.count("in", 0);
        wantedOut = keys.count("out", 0);
        if (wantedIn + wantedOut == 0 || Math.max(wantedIn, wantedOut) > 100) {
            throw keys.error("in", "Give `in` and `out`: how many words to name, from 0 to 100 and not both 0.");
        }
        Language language = new GrammarLanguage(grammar);
        examplesIn = Words.inside(language, wantedIn);
        examplesOut = Words.outside(language, given.vocabulary().terminals(), wantedOut);
        if (examplesIn.size() < wantedIn || examplesOut.size() < wantedOut) {
            String key = examplesIn.size() < wantedIn ? "in" : "out";
            throw keys.error(
                    key,
                    "I find only " + Prose.count((key.equals("in") ? examplesIn : examplesOut).size(), "word")
                            + " for `" + key + "`.");
        }
        parser = new Earley(grammar);
    }

    @Override
    public Question question() {
        return given.ask(
                "Name " + Prose.count(wantedIn, "word") + " in the language and " + wantedOut + " over "
                        + Prose.set(given.vocabulary().terminals()) + " not in it, all different.",
                "in: ε, ab\nout: ba");
    }

    @Override
    public Judgement judge(Passage answer) {
        Lists lists = new Lists(given.vocabulary());
        List<Claim> claims = new ArrayList<>();
        Optional<Boolean> in = Optional.empty();
        for (Line written : lists.lines(answer)) {
            Line line = lists.withoutRemarks(written);
            int from = 0;
            for (MatchResult label : LABEL.matcher(line.text()).results().toList()) {
                read(line.part(from, label.start()), in, lists, claims);
                in = Optional.of(label.group(1) == null);
                from = label.end();
            }
            read(line.from(from), in, lists, claims);
        }
        if (in.isEmpty() || claims.size() > 500) {
            throw new Unreadable(
                    answer.span(),
                    "Write the words on two lines, `in: ab, aabb` and `out: ba`, up to the limit of 500 words.");
        }
        return Verdicts.judge(lists.reading(claims), read -> judge(read, answer.span()))
                .readAs(() -> claims.stream()
                        .map(claim -> (claim.in() ? "in: " : "out: ") + claim.word())
                        .collect(joining("\n")));
    }

    private void read(Line text, Optional<Boolean> in, Lists lists, List<Claim> claims) {
        if (in.isEmpty() || (text.text().equals(text.span().source().strip()) && lists.hasProse(text))) {
            if (!text.isBlank()) {
                lists.note("Line " + text.number() + " has no `in:` or `out:`, so I did not take words from it.");
            }
            return;
        }
        List<Line> items = lists.items(text);
        boolean oneLetterTerminals = given.vocabulary().terminals().stream().allMatch(Symbol::isOneCharacter);
        // Spaces separate words only for someone who writes the letters of a word together.
        boolean joinsLetters = Stream.concat(
                        items.stream().map(Line::text),
                        claims.stream().map(claim -> claim.span().marked()))
                .anyMatch(written -> written.matches(".*(?:\\S\\S|ε ).*"));
        if (items.size() == 1
                && oneLetterTerminals
                && joinsLetters
                && items.get(0).text().contains(" ")
                && (in.get() ? wantedIn : wantedOut) > 1) {
            lists.note("Took the spaces on line " + text.number() + " to separate words.");
            items = items.get(0).split(Pattern.compile(" +"));
        }
        for (Line item : items) {
            Word word = lists.word(item.replace(Pattern.compile("^\"(.+)\"$"), quoted -> quoted.group(1)));
            if (word.length() > LONGEST_WORD) {
                throw new Unreadable(item, "This word is longer than the limit of 300 letters.");
            }
            claims.add(new Claim(word, in.get(), item.span()));
        }
    }

    private Judgement judge(List<Claim> claims, Optional<Span> start) {
        List<Finding> faults = new ArrayList<>();
        Set<Word> seen = new HashSet<>();
        int rightIn = 0;
        int rightOut = 0;
        for (Claim claim : claims) {
            Optional<Finding> fault = seen.add(claim.word())
                    ? faultOf(claim)
                    : Optional.of(Finding.fault(
                            "A word is repeated",
                            Wording.quoted(claim.word()) + " is there twice; the words must all differ."));
            fault.ifPresent(found -> faults.add(found.at(claim.span())));
            rightIn += fault.isEmpty() && claim.in() ? 1 : 0;
            rightOut += fault.isEmpty() && !claim.in() ? 1 : 0;
        }
        int right = Math.min(rightIn, wantedIn) + Math.min(rightOut, wantedOut);
        double share = (double) right / Math.max(wantedIn + wantedOut, right + faults.size());
        if (faults.isEmpty() && right < wantedIn + wantedOut) {
            faults.add(Finding.fault(
                            "Too few words",
                            "The exercise asks for " + wantedIn + " in and " + wantedOut + " out; you gave " + rightIn
                                    + " and " + rightOut + ".")
                    .at(start));
        }
        return faults.isEmpty()
                ? Judgement.correct(Finding.passed("Each word is on the right side."))
                : Judgement.incorrect(share, faults);
    }

    private Optional<Finding> faultOf(Claim claim) {
        String word = Wording.quoted(claim.word());
        if (!given.vocabulary().terminals().containsAll(claim.word().symbols())) {
            return Optional.of(Finding.fault(
                    "A word has a foreign letter",
                    word + " is not a word over " + Prose.set(given.vocabulary().terminals()) + "."));
        }
        if (parser.accepts(claim.word()) == claim.in()) {
            return Optional.empty();
        }
        if (claim.in()) {
            return Optional.of(
                    Finding.fault("An `in` word is not in the language", "The grammar does not derive " + word + "."));
        }
        Optional<Tree> tree = parser.tree(claim.word());
        return Optional.of(Finding.fault(
                        "An `out` word is in the language",
                        "The grammar does derive " + word + Wording.asShownBy(tree) + ".")
                .showing(tree.stream().toList()));
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(
                List.of("The shortest words of each kind."),
                Stream.concat(
                                examplesIn.stream().map(word -> "in: " + word),
                                examplesOut.stream().map(word -> "out: " + word))
                        .toList()));
    }
}
