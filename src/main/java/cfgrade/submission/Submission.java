package cfgrade.submission;

import cfgrade.locate.ExerciseIds;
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
 * @param unplaced files and headings that fit no exercise
 * @param latestAttempt empty unless there are several attempts in a known order
 */
public record Submission(
        Map<String, List<Answer>> answers, List<String> failures, List<Unplaced> unplaced, String latestAttempt) {
    /**
     * One answer to an exercise.
     *
     * @param failure why its file could not be read
     */
    public record Answer(String file, String attempt, Passage passage, Optional<String> failure) {}

    /** Something that fits no exercise, and whether it looks like an answer to one. */
    public record Unplaced(String sentence, boolean mayBeAnAnswer) {}

    /** The submission that is this one file of text. */
    public static Submission of(String file, List<Line> lines, ExerciseIds ids) {
        return new SubmissionReader(ids).read(file, lines);
    }
}
