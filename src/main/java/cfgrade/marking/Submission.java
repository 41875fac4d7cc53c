package cfgrade.marking;

import cfgrade.document.Document;
import cfgrade.notation.Reading;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one student handed in, sorted by exercise.
 *
 * @param answers by exercise id; there are several if the student gave several
 * @param failures files that could not be read and might hold any answer
 * @param pictures pages whose pictures might hold any answer
 * @param unplaced what is left over: files and lines that fit no exercise
 * @param leftovers those lines themselves
 * @param documents those of the latest attempt that are not named after one exercise, in which any answer may be
 * @param latestAttempt empty unless there are several attempts in a known order
 */
public record Submission(
        Map<String, List<Answer>> answers,
        List<String> failures,
        List<String> pictures,
        List<Unplaced> unplaced,
        List<Passage> leftovers,
        List<Document> documents,
        String latestAttempt) {
    /** What is still left over once the search has had its turn. */
    List<String> unplacedAfter(List<Result> results) {
        if (unplaced.isEmpty()) {
            return List.of();
        }
        Coverage answered = Coverage.of(results.stream()
                .flatMap(result -> result.answer().lines().stream())
                .toList());
        return unplaced.stream()
                .filter(item -> !answered.touchesAny(item.text()))
                .map(Unplaced::sentence)
                .toList();
    }

    /**
     * One answer to an exercise.
     *
     * @param located its lines, and the others that may have been meant
     * @param failure why its file could not be read
     */
    public record Answer(String attempt, Reading<Passage> located, Optional<String> failure) {
        Passage passage() {
            return located.value();
        }
    }

    /** Something that fits no exercise, and whether it looks like an answer to one. */
    public record Unplaced(String sentence, boolean mayBeAnAnswer, List<Line> text) {
        Unplaced(String sentence) {
            this(sentence, false, List.of());
        }
    }
}
