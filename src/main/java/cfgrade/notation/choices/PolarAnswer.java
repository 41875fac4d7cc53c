package cfgrade.notation.choices;

import cfgrade.notation.Footprint;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a sentence that answers a question with yes or no, or by giving the question's own words back. */
final class PolarAnswer {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final List<String> question;

    PolarAnswer(String prompt) {
        question = words(prompt);
    }

    /** Enters what it reads in the footprint. */
    Optional<Boolean> read(Line written, Footprint footprint) {
        Line line = YesNo.spelledOut(written, Vocabulary.NONE);
        Optional<YesNo.Found> verdict = YesNo.leading(line.text());
        Line rest = line.from(verdict.map(YesNo.Found::end).orElse(0));
        List<String> clause = words(PlainWords.upToAReason(rest, 0).text());
        Optional<Boolean> said = verdict.map(YesNo.Found::isYes);
        if (clause.isEmpty() || clause.equals(question) || line.text().endsWith("?")) {
            return said.filter(any -> clause.isEmpty() && !line.text().endsWith("?"));
        }
        if (usesOnlyTheQuestionsWords(clause)) {
            boolean affirms = clause.stream().filter(this::denies).count() % 2 == 0;
            boolean isWhole = said.isPresent() || hasAllOfTheQuestion(clause);
            return Optional.of(affirms)
                    .filter(own -> isWhole && said.orElse(own).equals(own));
        }
        // In "no idea" the word is no answer.
        Optional<Boolean> guessed = said.filter(isYes -> (isYes || rest.text().matches("\\s*[,.:;-].*"))
                && YesNo.in(rest.text()).stream().allMatch(later -> later.isYes() == isYes));
        guessed.ifPresent(any -> footprint.guess(line));
        return guessed;
    }

    private boolean usesOnlyTheQuestionsWords(List<String> clause) {
        return !question.contains("not")
                && clause.stream()
                        .allMatch(word -> question.contains(word) || denies(word) || PlainWords.isPlain(word));
    }

    private boolean hasAllOfTheQuestion(List<String> clause) {
        return !question.stream().allMatch(PlainWords::isPlain)
                && question.stream()
                        .allMatch(word ->
                                PlainWords.isPlain(word) || clause.contains(word) || clause.contains("un" + word));
    }

    private boolean denies(String word) {
        return word.equals("not") || (word.startsWith("un") && question.contains(word.substring(2)));
    }

    private static List<String> words(String text) {
        return Stream.of(BETWEEN_WORDS.split(text.toLowerCase(Locale.ROOT).replace("n't", " not"), -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
