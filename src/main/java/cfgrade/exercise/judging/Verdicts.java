package cfgrade.exercise.judging;

import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import java.util.List;
import java.util.function.Function;

/** Settles an answer that can be read in several ways. */
public final class Verdicts {
    private Verdicts() {}

    public static <T> Judgement judge(Reading<T> reading, Function<T, Judgement> judge) {
        return judge(reading, judge, value -> List.of());
    }

    /** The hints, which cost more than the mark, are sought only for the reading that counts, and only if it is wrong. */
    public static <T> Judgement judge(
            Reading<T> reading, Function<T, Judgement> judge, Function<T, List<Finding>> hints) {
        Reading<T> best = reading;
        Judgement judgement = judge.apply(reading.value());
        for (Rival<T> rival : reading.rivals()) {
            if (rival.weight() == Weight.EQUAL && !judgement.isCorrect()) {
                Judgement other = judge.apply(rival.reading().value());
                if (standing(other) > standing(judgement)) {
                    best = rival.reading();
                    judgement = other;
                }
            }
        }
        if (judgement.status() == Status.INCORRECT) {
            judgement = judgement.plus(hints.apply(best.value()));
        }
        return doubted(judgement, reading.rivals(), judge).withNotes(best.notes());
    }

    private static <T> Judgement doubted(Judgement judgement, List<Rival<T>> rivals, Function<T, Judgement> judge) {
        for (Rival<T> rival : rivals) {
            boolean matters = rival.weight() == Weight.UNDECIDABLE
                    || (rival.weight() == Weight.UNLIKELY && !judgement.isCorrect());
            if (matters && judge.apply(rival.reading().value()).isCorrect() != judgement.isCorrect()) {
                return judgement.inDoubt(rival.doubt());
            }
        }
        return judgement;
    }

    /** An answer that may be right stands above any that is wrong. */
    private static double standing(Judgement judgement) {
        return judgement.status() == Status.REVIEW ? 0.9 : judgement.credit();
    }
}
