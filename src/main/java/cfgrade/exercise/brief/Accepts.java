package cfgrade.exercise.brief;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Budget;
import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.StatedLanguage;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Word;
import cfgrade.language.Limits;
import cfgrade.notation.choices.VerdictReader;
import cfgrade.notation.choices.VerdictReader.Said;
import cfgrade.notation.choices.YesNo;
import cfgrade.notation.symbols.Unread;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Say for each of some words whether it is in a language. */
public final class Accepts implements Exercise {
    private final StatedLanguage source;
    private final Vocabulary vocabulary;
    private final List<Word> words;
    private final List<Word> members;

    public Accepts(Keys keys) {
        source = new StatedLanguage(keys, "grammar", "language", "regex", "automaton");
        vocabulary = keys.has("grammar") ? keys.grammar("grammar").vocabulary() : Vocabulary.of(source.alphabet);
        words = keys.passages("words").stream()
                .map(word -> keys.word("words", word.text().strip(), vocabulary))
                .toList();
        if (words.isEmpty() || Set.copyOf(words).size() < words.size()) {
            throw keys.error("words", "`words` must be a list of different words.");
        }
        members = keys.read(
                "words",
                () -> words.stream()
                        .filter(word -> source.language.contains(word, new Budget(Limits.DEFAULT.steps())))
                        .toList());
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public Question question() {
        return new Question(
                "Say yes or no for each word: is it in the language? The words are " + Prose.list(words, "and") + ".",
                source.shown,
                "xy: yes\nyx: no");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.judge(
                        VerdictReader.read(answer, words, vocabulary),
                        said -> judge(said)
                                .readAs(() -> said.entrySet().stream()
                                        .map(one -> line(
                                                one.getKey(), one.getValue().isYes()))
                                        .collect(joining("\n"))))
                .withLeftovers(this::speaksOfAWord);
    }

    /** A short remark may take back what was said of a word. */
    private boolean speaksOfAWord(Unread text, Set<Word> read) {
        return text.place() != Unread.Place.BEFORE
                && text.isTerse()
                && text.has(Unread.Kind.WORD)
                && text.strings().stream()
                        .anyMatch(word -> words.contains(word)
                                && !(text.place() == Unread.Place.BESIDE
                                        && read.contains(word)
                                        && YesNo.in(text.text().text()).isEmpty()));
    }

    private Judgement judge(Map<Word, Said> said) {
        List<Word> wrong = words.stream()
                .filter(word -> !said.containsKey(word) || said.get(word).isYes() != members.contains(word))
                .toList();
        if (wrong.isEmpty()) {
            return Judgement.correct(Finding.passed("Every word is placed rightly."));
        }
        List<Finding> faults = wrong.stream()
                .map(word -> said.containsKey(word)
                        ? Finding.fault("Wrong about " + Wording.quoted(word), reason(word))
                                .at(said.get(word).span())
                        : Finding.fault("A word is left out", "I find no yes or no for " + Wording.quoted(word) + "."))
                .toList();
        int missed = (int) wrong.stream().filter(members::contains).count();
        Judgement judgement = Ticks.incorrect(
                members.size() - missed, members.size(), wrong.size() - missed, words.size() - members.size(), faults);
        return wrong.stream().noneMatch(said::containsKey)
                ? judgement.inDoubt("What is said is right, and the other words may be meant as the opposite.")
                : judgement;
    }

    private String reason(Word word) {
        return Wording.quoted(word)
                + (members.contains(word)
                        ? " is in the language" + source.evidence(word) + "."
                        : " is not in the language.");
    }

    private static String line(Word word, boolean isYes) {
        return word + ": " + (isYes ? "yes" : "no");
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(
                words.stream().map(this::reason).toList(),
                List.of(words.stream()
                        .map(word -> members.contains(word) ? "yes" : "no")
                        .collect(joining(", ")))));
    }
}
