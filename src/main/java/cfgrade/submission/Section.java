package cfgrade.submission;

import cfgrade.notation.Arrows;
import cfgrade.notation.Line;
import cfgrade.notation.Passage;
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
                .anyMatch(line -> Arrows.occurIn(line.text()) && !new Passage(List.of(line)).isEmpty());
    }
}
