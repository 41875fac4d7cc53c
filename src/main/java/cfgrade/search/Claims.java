package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.locate.Island;
import cfgrade.locate.Island.Gap;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.notation.markup.Cleaner;
import cfgrade.text.Passage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The lines that each exercise ends up with. A pick grows over all that is around it and is no other's, so that the audit
 * sees the afterthoughts and the second answers which the search would gladly have left out.
 */
final class Claims {
    /** An attempt that only its place ties to an exercise must be about this much right to be set apart from a neighbour. */
    private static final double NEAR = 0.3;

    private static final int MOST_WEIGHED = 6;
    private static final int MOST_SHOWN = 3;
    private static final int MOST_REMARKS = 12;

    private final Layout layout;
    private final List<Trail> trails;
    private final Questions questions;
    private final Places places;
    private final Settled settled;
    private final Map<Trail, Candidate> picks;
    private final Map<Trail, Candidate> grown = new HashMap<>();

    Claims(
            Layout layout,
            List<Trail> trails,
            Map<Trail, Candidate> picks,
            Questions questions,
            Places places,
            Settled settled) {
        this.layout = layout;
        this.trails = trails;
        this.picks = new HashMap<>(picks);
        this.questions = questions;
        this.places = places;
        this.settled = settled;
    }

    /** An exercise that has no pick takes the attempt that is nearest to right among those between its neighbours' answers. */
    void fillGaps(List<Task> tasks) {
        Map<String, Range> known = new HashMap<>(settled.ranges);
        picks.forEach((trail, pick) -> known.put(trail.task.id(), pick.range()));
        List<String> ids = tasks.stream().map(Task::id).toList();
        for (Trail trail : trails) {
            int at = ids.indexOf(trail.task.id());
            int from = ranges(ids.subList(0, at), known)
                    .reduce((one, later) -> later)
                    .map(Range::to)
                    .orElse(0);
            int to = ranges(ids.subList(at + 1, ids.size()), known)
                    .findFirst()
                    .map(Range::from)
                    .orElse(layout.size());
            if (!known.containsKey(trail.task.id())) {
                nearestToRight(trail, from < to ? new Range(from, to) : new Range(0, layout.size()))
                        .ifPresent(pick -> {
                            picks.put(trail, pick);
                            known.put(trail.task.id(), pick.range());
                        });
            }
        }
    }

    private static Stream<Range> ranges(List<String> ids, Map<String, Range> known) {
        return ids.stream().flatMap(id -> Optional.ofNullable(known.get(id)).stream());
    }

    private Optional<Candidate> nearestToRight(Trail trail, Range gap) {
        return trail.candidates().stream()
                .filter(own -> own.isAnAttempt()
                        && gap.contains(own.range())
                        && isNoOthers(own.range(), trail)
                        && !questions.isACopy(own.range())
                        && !trail.isTheQuestion(own))
                .limit(MOST_WEIGHED)
                .filter(own -> own.isWhole() && (own.verdict().share() >= NEAR || standsApart(own)))
                .max(Comparator.comparingDouble(own -> own.verdict().share() + own.score() / 100));
    }

    private boolean standsApart(Candidate candidate) {
        return islandsIn(candidate.range())
                .limit(1)
                .anyMatch(first -> first.gap().isAtLeast(Gap.LABEL));
    }

    Optional<Candidate> pickOf(Trail trail) {
        return Optional.ofNullable(picks.get(trail));
    }

    Optional<Candidate> of(Trail trail) {
        return pickOf(trail)
                .map(pick -> grown.computeIfAbsent(trail, unseen -> {
                    Candidate whole = withItsRemarks(trail, trail.judge(grow(trail, pick)));
                    return new Candidate(whole.range(), whole.verdict(), pick.tie());
                }));
    }

    /** Whether neither a settled answer nor another exercise's pick has any of these lines. */
    boolean isNoOthers(Range range, Trail own) {
        return settled.leavesFree(range)
                && picks.entrySet().stream()
                        .noneMatch(pick -> !pick.getKey().equals(own)
                                && pick.getValue().range().overlaps(range));
    }

    /** Whether no exercise at all ends up with any of these lines. */
    boolean isSpare(Range range) {
        return settled.leavesUnexplained(range)
                && trails.stream()
                        .flatMap(trail -> of(trail).stream())
                        .noneMatch(answer -> answer.range().overlaps(range));
    }

    /** Any text that is tied to the exercise and has no answer in it, and then the islands that nothing reads. */
    List<Passage> unreadNear(Trail trail) {
        Stream<Range> tied =
                trail.places.stream().filter(place -> place.tie() == Tie.NUMBER).map(Place::range);
        Stream<Range> islands = layout.islands().stream().map(Island::range).filter(range -> !questions.isACopy(range));
        return Stream.concat(tied, islands)
                .filter(this::isSpare)
                .map(layout::passage)
                .filter(text -> !Cleaner.isEmpty(text))
                .limit(MOST_SHOWN)
                .toList();
    }

    List<Passage> spareNear(Range answer, Trail trail) {
        return layout.islands().stream()
                .filter(trail::fits)
                .map(Island::range)
                .filter(range -> !questions.isACopy(range))
                .sorted(Comparator.comparingInt(range -> Math.abs(range.from() - answer.to())))
                .filter(this::isSpare)
                .limit(MOST_WEIGHED)
                .map(layout::passage)
                .toList();
    }

    /** Whether a heading and another exercise's right or named answer both stand between the two. */
    boolean areFarApart(Range one, Range other) {
        Range earlier = one.from() < other.from() ? one : other;
        Range later = one.from() < other.from() ? other : one;
        Range between = new Range(earlier.to(), later.from());
        return between.size() > 0
                && (!settled.leavesFree(between)
                        || picks.values().stream()
                                .anyMatch(pick -> between.overlaps(pick.range())
                                        && (pick.isRight() || pick.tie().namesTheExercise())))
                && islandsIn(new Range(earlier.to(), later.from() + 1)).anyMatch(island -> island.gap() == Gap.HEADING);
    }

    Stream<Island> islandsIn(Range range) {
        return layout.islands().stream().filter(island -> range.overlaps(island.range()));
    }

    private Range grow(Trail trail, Candidate pick) {
        Optional<Range> named = trail.placeOf(pick.range())
                .filter(place -> place.tie().namesTheExercise())
                .map(Place::range);
        Range bounds = named.orElse(new Range(0, layout.size()));
        List<Island> islands = layout.islands();
        int from = named.map(Range::from).orElse(pick.range().from());
        int to = named.map(Range::to).orElse(pick.range().to());
        int start = pick.range().from();
        for (int i = islands.size() - 1; i >= 0; i--) {
            Island above = islands.get(i);
            if (above.range().to() > pick.range().from() || !bounds.overlaps(above.range())) {
                continue;
            }
            Gap gap = i + 1 < islands.size() ? islands.get(i + 1).gap() : Gap.HEADING;
            if (endsAt(above, gap, trail, pick, named.isPresent())) {
                from = start;
                break;
            }
            start = above.range().from();
            from = named.isPresent() ? from : start;
        }
        for (Island below : islands) {
            if (below.range().from() < pick.range().to() || !bounds.overlaps(below.range())) {
                continue;
            }
            if (endsAt(below, below.gap(), trail, pick, named.isPresent()) || beginsAnothers(below, trail, pick)) {
                to = Math.min(to, below.range().from());
                break;
            }
            to = Math.max(to, Math.min(bounds.to(), below.range().to()));
        }
        return new Range(
                from,
                Math.max(
                        pick.range().to(),
                        Math.min(to, places.nextPrompt(pick.range().to()))));
    }

    /** A list below a right answer is its own as far as the answer explains it. */
    private Candidate withItsRemarks(Trail trail, Candidate answer) {
        Range range = answer.range();
        int end = islandsIn(new Range(range.to(), layout.size()))
                .takeWhile(below -> below.gap() != Gap.HEADING && isNoOthers(below.range(), trail))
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

    private boolean endsAt(Island island, Gap gap, Trail trail, Candidate pick, boolean isNamed) {
        return !isNoOthers(island.range(), trail)
                || (!isNamed && (gap.isAtLeast(Gap.LABEL) || !pick.isRight()))
                || (!isNamed && gap == Gap.NUMBER && isUnderAnothersLabel(island, trail))
                || (!isNamed && questions.isACopy(island.range()))
                || (pick.isRight() && gap.isAtLeast(isNamed ? Gap.LABEL : Gap.SENTENCE) && isForeign(island, trail));
    }

    /** Whether it is about something else. A stray rule with an unknown symbol may still be an addition. */
    private static boolean isForeign(Island island, Trail trail) {
        if (!trail.fits(island)) {
            return true;
        }
        Candidate alone = trail.judge(island.range());
        return !alone.isRead() || (!alone.isAnAttempt() && alone.isWhole());
    }

    private boolean isUnderAnothersLabel(Island island, Trail own) {
        return others(own)
                .anyMatch(place -> place.tie().namesTheExercise()
                        && place.range().from() == island.range().from());
    }

    /** Whether it is in the place where another exercise has its pick, and this pick is not. */
    private boolean beginsAnothers(Island island, Trail own, Candidate pick) {
        return picks.entrySet().stream()
                .filter(other -> !other.getKey().equals(own))
                .flatMap(other -> other.getKey().placeOf(other.getValue().range()).stream())
                .anyMatch(place ->
                        place.range().overlaps(island.range()) && !place.range().overlaps(pick.range()));
    }

    private Stream<Place> others(Trail own) {
        return trails.stream().filter(other -> !other.equals(own)).flatMap(other -> other.places.stream());
    }
}
