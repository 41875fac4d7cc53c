package cfgrade.search;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.locate.Island;
import cfgrade.locate.Island.Gap;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Grows one pick over all that is around it and is no other's, so that the audit sees the afterthoughts and the second
 * answers which the search would gladly have left out.
 */
final class Growth {
    private static final int MOST_REMARKS = 12;

    private final Layout layout;
    private final Picks picks;
    private final Questions questions;
    private final Trail trail;
    private final Candidate pick;

    /** All that is under its label or its prompt, if it has one. */
    private final Optional<Range> named;

    Growth(Layout layout, Picks picks, Questions questions, Trail trail, Candidate pick) {
        this.layout = layout;
        this.picks = picks;
        this.questions = questions;
        this.trail = trail;
        this.pick = pick;
        named = trail.placeOf(pick.range())
                .filter(place -> place.tie().namesTheExercise())
                .map(Place::range);
    }

    /** It ends before the line on which the next question begins. */
    Candidate upTo(int nextPrompt) {
        int to = Math.max(pick.range().to(), Math.min(end(), nextPrompt));
        Candidate whole = withItsRemarks(trail.judge(new Range(start(), to)));
        return new Candidate(whole.range(), whole.verdict(), pick.tie());
    }

    private int start() {
        List<Island> islands = layout.islands();
        int start = pick.range().from();
        for (int i = islands.size() - 1; i >= 0; i--) {
            Island above = islands.get(i);
            if (above.range().to() <= pick.range().from() && isWithinBounds(above)) {
                if (endsAt(above, i + 1 < islands.size() ? islands.get(i + 1).gap() : Gap.HEADING)) {
                    return start;
                }
                start = above.range().from();
            }
        }
        return named.map(Range::from).orElse(start);
    }

    private int end() {
        int end = pick.range().to();
        for (Island below : layout.islands()) {
            if (below.range().from() >= pick.range().to() && isWithinBounds(below)) {
                if (endsAt(below, below.gap()) || picks.beginsAnothers(below, trail, pick)) {
                    return named.isPresent() ? below.range().from() : end;
                }
                end = below.range().to();
            }
        }
        return named.map(Range::to).orElse(end);
    }

    private boolean isWithinBounds(Island island) {
        return named.map(island.range()::overlaps).orElse(true);
    }

    private boolean endsAt(Island island, Gap gap) {
        if (!picks.isNoOthers(island.range(), trail)) {
            return true;
        }
        if (named.isPresent()) {
            return pick.isRight() && gap.isAtLeast(Gap.LABEL) && isForeign(island);
        }
        return !pick.isRight()
                || (gap.isAtLeast(Gap.LABEL) && !mayBeAnAddition(island))
                || (gap == Gap.NUMBER && picks.isUnderAnothersLabel(island, trail))
                || questions.isACopy(island.range())
                || (gap == Gap.SENTENCE && isForeign(island));
    }

    /** Rules below a grammar that are no grammar by themselves may go with it, whatever heading they have. */
    private boolean mayBeAnAddition(Island island) {
        if (!trail.task.asksForAGrammar()
                || island.range().from() < pick.range().to()
                || !trail.fits(island)) {
            return false;
        }
        Candidate alone = trail.judge(island.range());
        return alone.isAnAttempt() && !alone.isWhole() && !rulesOf(pick).containsAll(rulesOf(alone));
    }

    private static Set<Rule> rulesOf(Candidate candidate) {
        return candidate.verdict().readAs().grammar().map(Grammar::rules).orElse(Set.of());
    }

    /** Whether it is about something else. A stray rule with an unknown symbol may still be an addition. */
    private boolean isForeign(Island island) {
        if (!trail.fits(island)) {
            return true;
        }
        Candidate alone = trail.judge(island.range());
        return !alone.isRead() || (!alone.isAnAttempt() && alone.isWhole());
    }

    /** A list below a right answer is its own as far as the answer explains it. */
    private Candidate withItsRemarks(Candidate answer) {
        Range range = answer.range();
        int end = layout.islandsIn(new Range(range.to(), layout.size()))
                .takeWhile(below -> below.gap() != Gap.HEADING && picks.isNoOthers(below.range(), trail))
                .limit(MOST_REMARKS)
                .mapToInt(below -> below.range().to())
                .max()
                .orElse(range.to());
        return Optional.of(answer)
                .filter(own -> own.verdict().isCorrect() && !own.tie().namesTheExercise() && end > range.to())
                .map(own -> trail.judge(new Range(range.from(), end)))
                .filter(longer -> longer.verdict().isCorrect())
                .orElse(answer);
    }
}
