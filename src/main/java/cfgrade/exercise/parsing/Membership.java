package cfgrade.exercise.parsing;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Language;
import cfgrade.language.Words;
import cfgrade.notation.lists.MembershipReader;
import cfgrade.notation.lists.MembershipReader.Claim;
import cfgrade.parse.Earley;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Name some words that are in the language and some that are not. */
public final class Membership extends AboutAGrammar {

    private final int wantedIn;
    private final int wantedOut;
    private final int shortest;
    private final List<Word> examplesIn;
    private final List<Word> examplesOut;
    private final Earley parser;

    public Membership(Keys keys) {
        super(keys);
        wantedIn = keys.count("in", 0);
        wantedOut = keys.count("out", 0);
        if (wantedIn + wantedOut == 0 || Math.max(wantedIn, wantedOut) > 100) {
            throw keys.error("in", "Give `in` and `out`: how many words to name, from 0 to 100 and not both 0.");
        }
        shortest = keys.count("min-length", 0);
        Language language = new GrammarLanguage(grammar);
        examplesIn = Words.inside(language, shortest, wantedIn);
        examplesOut = Words.outside(language, given.vocabulary().terminals(), shortest, wantedOut);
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
                        + Prose.set(given.vocabulary().terminals()) + " not in it, all different"
                        + (shortest > 0 ? " and of at least " + Prose.count(shortest, "letter") : "") + ".",
                "in: ε, ab\nout: ba");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.judge(
                MembershipReader.read(answer, given.vocabulary(), wantedIn, wantedOut),
                claims -> judge(claims, answer.span())
                        .readAs(() -> claims.stream()
                                .map(claim -> (claim.in() ? "in: " : "out: ") + claim.word())
                                .collect(joining("\n"))));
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
            fault.ifPresent(found -> faults.add(found.asASlip().at(claim.span())));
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
                : Judgement.incorrect(share, faults)
                        .withEffort(Effort.left(
                                Math.max(wantedIn + wantedOut - right, faults.size()), wantedIn + wantedOut, "word"));
    }

    private Optional<Finding> faultOf(Claim claim) {
        String word = Wording.quoted(claim.word());
        if (!given.vocabulary().terminals().containsAll(claim.word().symbols())) {
            return Optional.of(Finding.fault(
                    "A word has a foreign letter",
                    word + " is not a word over " + Prose.set(given.vocabulary().terminals()) + "."));
        }
        if (claim.word().length() < shortest) {
            return Optional.of(Finding.fault(
                    "A word is too short", word + " has fewer than " + Prose.count(shortest, "letter") + "."));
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
