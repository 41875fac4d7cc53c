package cfgrade.search;

import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.grammar.Analysis;
import cfgrade.locate.Range;
import cfgrade.text.Coverage;

/** Some lines, and the verdict on them as the answer to one exercise. */
record Candidate(Range range, Judgement verdict, Tie tie) {
    static final int RIGHT = 8;

    private static final int FEW_CHARACTERS = 12;
    private static final double LEAST_SHARE = 0.1;

    boolean isRight() {
        return verdict.credit() >= 1 && isRead();
    }

    /** Whether it reads as an answer of the kind asked for, in the exercise's own symbols. */
    boolean isAnAttempt() {
        return isRead() && verdict.grounds().footprint().foreign().isEmpty();
    }

    boolean isRead() {
        return verdict.status() != Status.UNREADABLE
                && !verdict.grounds().footprint().text().isEmpty();
    }

    /** A rule that a remark quotes is an attempt too, but next to nothing. */
    boolean hasSubstance() {
        return isWhole() || isLong() || verdict.share() > LEAST_SHARE;
    }

    /** Whether it could be an answer by itself, and not only an addition to one. */
    boolean isWhole() {
        return verdict.readAs()
                .grammar()
                .map(own -> own.rules().size() > 1 && Analysis.generating(own).contains(own.start()))
                .orElseGet(this::isLong);
    }

    private boolean isLong() {
        return Coverage.of(verdict.grounds().footprint().text()).size() > FEW_CHARACTERS;
    }

    /** Of two right candidates the shorter leaves more to the others, and of two wrong ones the longer is the whole. */
    double score() {
        double size = range.size() / (range.size() + 10.0) / 100;
        return tie.weight + (isRight() ? RIGHT + (verdict.isCorrect() ? 0.1 : 0) - size : size);
    }
}
