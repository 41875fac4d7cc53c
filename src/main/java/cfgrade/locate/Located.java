package cfgrade.locate;

import cfgrade.document.Document;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * What a document holds.
 *
 * @param answers in the order of the document; an exercise may have several
 * @param leftovers the text that is in no answer
 */
public record Located(List<Answer> answers, List<Leftover> leftovers) {
    /** The lines taken for an exercise, with the other lines that may have been meant as rivals. */
    public record Answer(String id, Reading<Passage> passage) {}

    /** Lines that are in no answer, and the label that they begin with. */
    public record Leftover(Optional<Line> heading, Passage passage) {}

    /**
     * The pages with a picture that could be any exercise's answer: a scan has labels of its own, and LaTeX moves a figure
     * away from its label. One in the title of the first page is a crest.
     */
    public List<Integer> pagesWithPictures(Document document) {
        List<Line> lines = document.passage().lines();
        int firstAnswer = answers.stream()
                .flatMap(answer -> answer.passage().value().span().stream())
                .mapToInt(Span::line)
                .min()
                .orElse(0);
        boolean hasTitle = lines.size() > 1 && LineNumbers.page(lines.get(1).number()) == 1;
        return lines.stream()
                .filter(line -> LineNumbers.page(line.number()) > (hasTitle && line.number() < firstAnswer ? 1 : 0)
                        && Cleaner.isPicture(line))
                .map(line -> LineNumbers.page(line.number()))
                .distinct()
                .toList();
    }
}
