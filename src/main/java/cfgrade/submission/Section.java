package cfgrade.submission;

import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Optional;

/**
 * The lines from one heading to the next.
 *
 * @param heading empty for text that is under none
 * @param id empty if the heading fits no exercise
 */
record Section(Optional<Line> heading, Optional<String> id, Passage passage) {
    static Section preamble(Passage passage) {
        return new Section(Optional.empty(), Optional.empty(), passage);
    }

    boolean hasArrows() {
        return passage.lines().stream()
                .anyMatch(line -> Arrows.occurIn(line.text()) && !Cleaner.isEmpty(new Passage(List.of(line))));
    }
}
