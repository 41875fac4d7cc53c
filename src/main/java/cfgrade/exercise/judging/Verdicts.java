package cfgrade.exercise.judging;

import cfgrade.base.Lazy;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Grounds;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
import cfgrade.feedback.Status;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Judges a reading, for every type, and gives the verdict its grounds. Whether it stands is for the audit to say. */
public final class Verdicts {
    private Verdicts() {}

    /** For a set, a list or a table, to which a remark could add. */
    public static <T> Judgement judge(Reading<T> reading, Function<T, Judgement> judge) {
        return judge(reading, judge, value -> List.of());
    }

    /** For a derivation, a tree, a run or a word, to which none can. */
    public static <T> Judgement ofAChain(Reading<T> reading, Function<T, Judgement> judge) {
        return judge(reading, judge).withLeftovers(Leftovers.OF_A_CHAIN);
    }

    /** The hints, which cost more than the mark, are sought only for the reading that counts, and only if it is wrong. */
    public static <T> Judgement judge(
            Reading<T> reading, Function<T, Judgement> judge, Function<T, List<Finding>> hints) {
        Reading<T> best = reading;
        Judgement judgement = judge.apply(reading.value());
        List<Grounds.Rival> rivals = new ArrayList<>();
        for (Rival<T> rival : reading.rivals()) {
            Lazy<Judgement> other = new Lazy<>(() -> judge.apply(rival.reading().value()));
            if (rival.weight() != Weight.EQUAL && rival.weight() != Weight.IF_RIGHT) {
                rivals.add(new Grounds.Rival(rival.weight(), rival.doubt(), other::get));
            } else if (!judgement.isCorrect()
                    && standing(other.get()) > standing(judgement)
                    && (rival.weight() == Weight.EQUAL || other.get().status() != Status.INCORRECT)) {
                best = rival.reading();
                judgement = other.get();
            }
        }
        if (judgement.status() == Status.INCORRECT) {
            judgement = judgement.plus(hints.apply(best.value()));
        }
        Footprint footprint = best.footprint().text().isEmpty() ? reading.footprint() : best.footprint();
        return judgement
                .on(new Grounds(footprint, rivals, Leftovers.OF_A_LIST, List.of()))
                .withNotes(best.notes());
    }

    /** An answer that may be right stands above any that is wrong. */
    private static double standing(Judgement judgement) {
        return judgement.status() == Status.REVIEW ? 0.9 : judgement.credit();
    }
}
