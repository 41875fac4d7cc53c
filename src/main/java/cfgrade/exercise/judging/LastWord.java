package cfgrade.exercise.judging;

import cfgrade.base.Prose;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Word;
import cfgrade.notation.choices.YesNo;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the words after a run or a table say of its word. They can raise a doubt, and never make the run wrong. */
public final class LastWord {
    private LastWord() {}

    /**
     * A right run that ends in the opposite conclusion is for a person. So is one that fails and is followed by words that
     * are not known, where they stand in place of its action or name its word.
     *
     * @param last the words on the run's last line, after its configuration
     * @param later the lines below it
     */
    public static Judgement check(Judgement run, boolean accepts, Word word, List<Line> last, List<Line> later) {
        List<Line> all = Stream.concat(last.stream(), later.stream())
                .filter(line -> !Cleaner.isEmpty(new Passage(List.of(line))))
                .toList();
        Optional<Line> said =
                all.stream().filter(line -> !YesNo.in(line.text()).isEmpty()).reduce((earlier, latest) -> latest);
        Optional<Line> odd = said.isPresent()
                ? said.filter(line -> lastVerdict(line) != accepts)
                : all.stream()
                        .filter(line -> !accepts
                                && Vocabulary.NONE.hasProse(line.text())
                                && (last.contains(line)
                                        || (!word.isEmpty() && line.text().contains(word.toString()))))
                        .findFirst();
        return odd.filter(any -> run.isCorrect())
                .map(line -> run.inDoubt(
                        Finding.doubt("This shows that the word is " + (accepts ? "accepted" : "not accepted")
                                        + ", and " + Prose.code(line.text().strip()) + " may say otherwise.")
                                .at(line.strip().span())))
                .orElse(run);
    }

    public static List<Line> below(int number, Passage answer) {
        return answer.lines().stream().filter(line -> line.number() > number).toList();
    }

    private static boolean lastVerdict(Line line) {
        List<YesNo.Found> verdicts = YesNo.in(line.text());
        return verdicts.get(verdicts.size() - 1).isYes();
    }
}
