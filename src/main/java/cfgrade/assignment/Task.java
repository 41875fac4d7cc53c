package cfgrade.assignment;

import cfgrade.audit.Examiner;
import cfgrade.audit.Subject;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.PartialCredit;
import cfgrade.feedback.Judgement;
import cfgrade.text.Passage;
import cfgrade.yaml.YamlNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An exercise in its place in an assignment.
 *
 * @param keys its keys as written, with the defaults that apply to it
 */
public record Task(
        String id,
        String type,
        BigDecimal points,
        Optional<String> prompt,
        PartialCredit partialCredit,
        Exercise exercise,
        Map<String, YamlNode> keys) {
    public boolean asksForAGrammar() {
        return asksFor(Types.Answer.GRAMMAR);
    }

    public boolean hasAShortAnswer() {
        return asksFor(Types.Answer.SHORT);
    }

    private boolean asksFor(Types.Answer answer) {
        for (Types.Type known : Types.ALL) {
            if (known.name().equals(type)) {
                return known.answer() == answer;
            }
        }
        return false;
    }

    /** The id of the exercise whose answer this one is about. */
    public Optional<String> from() {
        return exercise instanceof Step step ? Optional.of(step.from()) : Optional.empty();
    }

    public Subject subject() {
        return new Subject(exercise, prompt.orElse(""));
    }

    /** The audited verdict on an answer that is not empty. */
    public Judgement mark(Passage answer) {
        return exercise instanceof Step ? exercise.judge(answer) : Examiner.mark(subject(), answer);
    }

    /** What a step would be about, had the earlier answer been read in another way. */
    public Stream<List<String>> otherGivens() {
        return exercise instanceof Step step ? step.otherGivens() : Stream.empty();
    }

    /** This for a student whose answer to that exercise got this verdict. */
    public Task after(Judgement earlier) {
        return exercise instanceof Step step
                ? new Task(id, type, points, prompt, partialCredit, step.after(earlier), keys)
                : this;
    }
}
