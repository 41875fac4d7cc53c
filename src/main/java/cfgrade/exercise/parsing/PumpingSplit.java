package cfgrade.exercise.parsing;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Budget;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Word;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Language;
import cfgrade.notation.lists.SplitReader;
import cfgrade.notation.lists.SplitReader.Pieces;
import cfgrade.setbuilder.PumpingSearch;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Split a word into five pieces, of which the second and the fourth can be repeated together. */
public final class PumpingSplit extends AboutAGrammar {
    private static final long STEPS = 200_000_000;
    private static final int ROUNDS = 12;

    private final Word word;
    private final Language language;
    private final PumpingSearch.Split model;

    public PumpingSplit(Keys keys) {
        super(keys);
        word = keys.tree(given).word();
        language = new GrammarLanguage(grammar);
        model = keys.read("word", () -> PumpingSearch.find(language, word, word.length(), new Budget(STEPS)))
                .orElseThrow(() ->
                        keys.error("word", "No split of " + Wording.quoted(word) + " pumps. Choose a longer word."));
    }

    @Override
    public Question question() {
        return given.ask(
                "Split " + Wording.quoted(word)
                        + " into uvwxy, with vx not empty, so that uvⁱwxⁱy is in the language for every i.",
                "u = ε, v = p, w = q, x = rr, y = s");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.ofAChain(
                SplitReader.read(answer, given.vocabulary(), word),
                pieces -> judge(pieces).readAs(() -> spelled(pieces.names(), pieces.words())));
    }

    private Judgement judge(Pieces pieces) {
        List<Word> parts = pieces.words();
        PumpingSearch.Split split =
                new PumpingSearch.Split(parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.get(4));
        String pumped = pieces.names().charAt(1) + " and " + pieces.names().charAt(3);
        if (!split.pumped(1).equals(word)) {
            return Judgement.incorrect(
                    0,
                    Finding.fault(
                                    "The pieces are not the word",
                                    "The pieces make " + Wording.quoted(split.pumped(1)) + ", not "
                                            + Wording.quoted(word) + ".")
                            .at(pieces.span()));
        }
        if (split.pumped(0).equals(word)) {
            return Judgement.incorrect(
                    0,
                    Finding.fault("Nothing is pumped", "Both " + pumped + " are empty, so nothing is pumped.")
                            .at(pieces.span()));
        }
        int rounds = Math.max(ROUNDS, PumpingSearch.rounds(word));
        return IntStream.rangeClosed(0, rounds)
                .filter(times -> !language.contains(split.pumped(times), new Budget(STEPS)))
                .mapToObj(times -> Judgement.incorrect(
                        language.contains(split.pumped(2), new Budget(STEPS)) ? 0.5 : 0,
                        Finding.fault(
                                        "The split does not pump",
                                        "With " + pumped + " taken " + times + " times the word is "
                                                + Wording.quoted(split.pumped(times))
                                                + ", which the grammar does not derive.")
                                .at(pieces.span())))
                .findFirst()
                .orElseGet(() -> Judgement.correct(Finding.passed(
                        "The word stays in the language with " + pumped + " taken from 0 to " + rounds + " times.")));
    }

    private static String spelled(String names, List<Word> pieces) {
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> names.charAt(i) + " = " + pieces.get(i))
                .collect(joining("\n"));
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(
                List.of("Twice over, v and x give " + model.pumped(2) + "."),
                spelled("uvwxy", List.of(model.u(), model.v(), model.x(), model.y(), model.z()))
                        .lines()
                        .toList()));
    }
}
