package cfgrade.assignment;

import cfgrade.audit.Examiner;
import cfgrade.audit.Subject;
import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An exercise about the student's own answer to an earlier one. Its verdicts have been through the audit. */
interface Step extends Exercise {
    /** An earlier wrong answer is followed if so much of it is right. */
    double SERIOUS = 0.25;

    /** The earlier exercise's id. */
    String from();

    /** This for a student whose earlier answer got this verdict. */
    Step after(Judgement earlier);

    /** What it would be about, had the earlier answer been read in another way. */
    default Stream<List<String>> otherGivens() {
        return Stream.empty();
    }

    /** The exercise about one student's answer, or why there can be none. */
    record Attempt(Optional<Exercise> exercise, String obstacle) {
        static Attempt of(Types.Type type, Keys keys) {
            try {
                return new Attempt(Optional.of(type.constructor().apply(keys)), "");
            } catch (BadInput e) {
                return new Attempt(
                        Optional.empty(), String.valueOf(e.getMessage()).replaceFirst("^.*?:\\d+: ", ""));
            }
        }
    }

    /** The audited verdict on an answer to the exercise that a step comes to. */
    static Judgement mark(Exercise exercise, String prompt, Passage answer) {
        return Examiner.mark(new Subject(exercise, prompt), answer);
    }

    /** A verdict that was reached on the student's own earlier answer, which says so. */
    static Judgement noted(Judgement verdict, Judgement earlier, String from) {
        return verdict.withNotes(List.of("This is judged on your answer to " + Prose.code(from)
                + (earlier.status() == Status.REVIEW ? ", which is itself in doubt." : ".")));
    }
}
