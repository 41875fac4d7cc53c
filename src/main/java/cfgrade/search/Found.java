package cfgrade.search;

import cfgrade.feedback.Judgement;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Optional;

/**
 * The lines that the search takes for an answer.
 *
 * @param how what led to them, for the feedback
 * @param doubt why no mark for them can stand
 * @param spare the nearest formal text that no exercise has, with which the answer may go on
 */
public record Found(Passage passage, String how, Optional<String> doubt, List<Passage> spare) {
    /** The verdict on these lines as it counts. */
    public Judgement counting(Judgement verdict) {
        return doubt.filter(any -> verdict.isDecided())
                .map(verdict::inDoubt)
                .orElse(verdict)
                .withNotes(List.of("Found the answer on " + passage.place() + " " + how + "."));
    }
}
