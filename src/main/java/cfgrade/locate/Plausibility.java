package cfgrade.locate;

import cfgrade.locate.Label.Numbering;
import cfgrade.locate.Mark.Kind;
import org.jspecify.annotations.Nullable;

/** What speaks for and against a label's place among the others, in points. Only the differences matter. */
final class Plausibility {
    static final int IMPOSSIBLE = -1_000;

    /** An exercise gets its answer. Each of the other figures is set against this one. */
    static final int ANSWERED = 10;

    /** It gets its answer under a label that has come before, above the question. */
    static final int ANSWERED_LATER = 7;

    /** The number before a rule is more often the rule's than an exercise's. */
    static final int ANSWERED_BY_A_RULE = 6;

    static final int SURELY_HEADED = 4;
    static final int LEADS_TO_AN_ID = 2;
    static final int ANSWERED_AGAIN = -6;

    /** A label is torn from the run of numbers that it continues. */
    static final int BREAKS_A_RUN = -12;

    private static final int NEXT_IN_ORDER = 5;

    private Plausibility() {}

    static int ofIgnoring(Mark mark) {
        return switch (mark.kind()) {
            case TYPED -> mark.rest().isBlank() && !mark.style().isEmpty() ? -4 : 0;
            case ASIDE -> -1;
            case ANSWER, EXERCISE -> mark.level() > 0 || mark.rest().isBlank() ? -30 : -8;
            case HEADED -> mark.level() > 0 ? -60 : -30;
            case ITEM -> -60;
        };
    }

    /** The label begins a list inside the open part. */
    static int ofFirst(Mark mark, Label label, @Nullable Place parent) {
        int points = label.count() == 1
                ? 1
                : mark.isStrong() ? 0 : label.numbering() == Numbering.LETTERS && label.count() > 8 ? -6 : -2;
        for (Place around : Place.chain(parent)) {
            Mark outer = around.mark();
            if (mark.level() > 0 && outer.level() >= mark.level()) {
                return IMPOSSIBLE;
            }
            if (outer.style().equals(mark.style())
                    && around.label().numbering() == label.numbering()
                    && mark.indent() <= outer.indent() + 1) {
                points += mark.kind() == Kind.ITEM
                        ? IMPOSSIBLE
                        : mark.kind() != Kind.TYPED ? -12 : label.numbering() == Numbering.DIGITS ? 0 : -6;
            }
        }
        return parent == null
                ? points
                : points
                        + (mark.indent() + 1 < parent.mark().indent() ? -3 : 0)
                        + (mark.isStrong() && !parent.mark().isStrong() ? -2 : 0);
    }

    /** The label ends this earlier part and takes its rank. */
    static int ofFollowing(Mark mark, Label label, Mark before, Label earlier, boolean afterAnswerHeading) {
        int step = label.count() - earlier.count();
        boolean outranks = mark.level() > 0
                ? before.level() == 0 || before.level() > mark.level()
                : mark.isStrong() && !before.isStrong();
        if (label.numbering() != earlier.numbering()) {
            return mark.level() > 0 && before.level() == mark.level()
                    ? 0
                    : outranks && mark.isStrong() && (label.numbering() != Numbering.LETTERS || before.level() > 0)
                            ? -1
                            : IMPOSSIBLE;
        }
        int order = step == 1
                ? NEXT_IN_ORDER
                : step > 1 ? (step < 4 || mark.isStrong() ? 3 : -3) : afterAnswerHeading ? 3 : -3;
        int moved = before.isInLineWith(mark) ? 0 : -4;
        if (mark.style().equals(before.style()) && mark.level() == before.level()) {
            boolean changesShape = label.numbering() == Numbering.DIGITS
                    && mark.labelsARule() != before.labelsARule()
                    && mark.kind() != Kind.ITEM
                    && (step > 0 || !afterAnswerHeading);
            return order
                    + moved
                    + (changesShape && step == 0 ? -5 : 0)
                    + (!changesShape ? 0 : mark.labelsARule() || mark.rest().isBlank() ? -7 : -3);
        }
        if (before.isStrong() && !mark.isStrong() && label.numbering() == Numbering.DIGITS) {
            return step == 1 && !mark.labelsARule() && mark.kind() != Kind.ASIDE ? -6 : IMPOSSIBLE;
        }
        boolean isItem = mark.kind() == Kind.ITEM && before.kind() == Kind.ITEM;
        boolean numbersRules = (mark.labelsARule() || (before.kind() == Kind.ITEM && !mark.isStrong()))
                && label.numbering() == Numbering.DIGITS
                && step != 1
                && !afterAnswerHeading;
        return isItem || numbersRules
                ? IMPOSSIBLE
                : (step == 1 ? order - 4 : -6)
                        + moved
                        + (mark.labelsARule() && label.numbering() == Numbering.DIGITS ? -6 : 0);
    }

    /** Whether the second mark is the next of a run that the first is in, as numbered rules are. */
    static boolean continues(Mark first, Mark second) {
        return first.style().equals(second.style())
                && first.level() == second.level()
                && Math.abs(first.indent() - second.indent()) < 2
                && first.labelsARule() == second.labelsARule()
                && first.rest().isBlank() == second.rest().isBlank()
                && first.labels().get(0).numbering() == second.labels().get(0).numbering()
                && first.labels().get(0).count() + 1 == second.labels().get(0).count();
    }
}
