package cfgrade.notation.lists;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads statements that a variable derives a word, one a line. */
public final class InferenceReader {
    private static final int MOST_LINES = 500;
    private static final Pattern HEAD_FIRST =
            Pattern.compile("(.{1,60}?)\\s*(?::|[-=]+>\\*?|[→⇒]\\*?|∋|\\sderives\\s)\\s*(.*)");
    private static final Pattern WORD_FIRST =
            Pattern.compile("(.*?)\\s*(?:∈|\\s(?:is )?in\\s|\\sis(?: an?)?\\s)\\s*(?:L\\()?([^()\\s]+)\\)?");

    private static final Pattern REASON = Pattern.compile(",?\\s+(?:because|since)\\s.*");

    /** The statement that a variable derives a word. */
    public record Inference(Symbol variable, Word word, Span span) {}

    private InferenceReader() {}

    public static Reading<List<Inference>> read(Passage passage, Vocabulary vocabulary) {
        Lists lists = new Lists(passage, vocabulary);
        List<Inference> inferences = new ArrayList<>();
        lists.lines()
                .forEach(line ->
                        read(lists.withoutRemarks(line).remove(REASON), lists).ifPresent(inferences::add));
        if (inferences.isEmpty() || inferences.size() > MOST_LINES) {
            throw new Unreadable(
                    passage.span(), "Write each inference on a line as `S: ab`, up to the limit of 500 lines.");
        }
        return lists.footprint().reading(inferences);
    }

    private static Optional<Inference> read(Line line, Lists lists) {
        for (Pattern pattern : List.of(HEAD_FIRST, WORD_FIRST)) {
            Matcher match = pattern.matcher(line.text());
            int head = pattern.equals(HEAD_FIRST) ? 1 : 2;
            Word variable = match.matches() ? lists.peek(line.part(match.start(head), match.end(head))) : Word.EMPTY;
            if (variable.length() == 1
                    && variable.at(0).isVariable()
                    && !lists.hasProse(line.part(match.start(head), match.end(head)))) {
                Line word = lists.beforeProse(line.part(match.start(3 - head), match.end(3 - head)));
                lists.footprint().read(head == 1 ? line.part(0, match.start(2)) : line.from(match.end(1)));
                return Optional.of(new Inference(variable.at(0), lists.word(word), line.span()));
            }
        }
        if (!lists.hasProse(line)) {
            throw new Unreadable(line, "I cannot read this line. Write an inference as `S: ab`.");
        }

        return Optional.empty();
    }
}
