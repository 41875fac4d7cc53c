package cfgrade.feedback;

import cfgrade.notation.Footprint;
import cfgrade.notation.Reading.Weight;
import cfgrade.text.Line;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a verdict rests on, for the audit.
 *
 * @param rivals the verdicts on other readings, which are worked out only if they matter
 * @param unread what the audit found left over, once it has looked
 */
public record Grounds(Footprint footprint, List<Rival> rivals, Leftovers leftovers, List<Line> unread) {
    /** For a verdict that rests on no reading. */
    static final Grounds NONE = new Grounds(new Footprint(), List.of(), Leftovers.OF_A_CHAIN, List.of());

    /** The verdict on another reading, and the question to which the text gives no sure answer. */
    public record Rival(Weight weight, String doubt, Supplier<Judgement> verdict) {}

    public Grounds with(Leftovers other) {
        return new Grounds(footprint, rivals, other, unread);
    }

    public Grounds against(List<Rival> others) {
        return new Grounds(footprint, others, leftovers, unread);
    }

    public Grounds leaving(List<Line> text) {
        return new Grounds(footprint, rivals, leftovers, text);
    }
}
