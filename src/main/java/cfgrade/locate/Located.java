package cfgrade.locate;

import cfgrade.notation.Reading;
import cfgrade.text.Line;
import cfgrade.text.Passage;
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
}
