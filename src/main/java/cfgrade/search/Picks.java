package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.locate.Island;
import cfgrade.locate.Island.Gap;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The candidate that each exercise has, before it grows. */
final class Picks {
    /** An attempt that only its place ties to an exercise must be about this much right to be set apart from a neighbour. */
    private static final double NEAR = 0.3;

    private static final int MOST_WEIGHED = 6;

    private final Layout layout;
    private final List<Trail> trails;
    private final Map<Trail, Candidate> picks;
    private final Questions questions;
    private final Settled settled;

    Picks(Layout layout, List<Trail> trails, Map<Trail, Candidate> picks, Questions questions, Settled settled) {
        this.layout = layout;
        this.trails = trails;
        this.picks = new HashMap<>(picks);
        this.questions = questions;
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
        return layout.islandsIn(candidate.range())
                .limit(1)
                .anyMatch(first -> first.gap().isAtLeast(Gap.LABEL));
    }

    Optional<Candidate> of(Trail trail) {
        return Optional.ofNullable(picks.get(trail));
    }

    /** Whether neither a settled answer nor another exercise's pick has any of these lines. */
    boolean isNoOthers(Range range, Trail own) {
        return settled.leavesFree(range)
                && picks.entrySet().stream()
                        .noneMatch(pick -> !pick.getKey().equals(own)
                                && pick.getValue().range().overlaps(range));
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
                && layout.islandsIn(new Range(earlier.to(), later.from() + 1))
                        .anyMatch(island -> island.gap() == Gap.HEADING);
    }

    /** Whether it is in the place where another exercise has its pick, and this pick is not. */
    boolean beginsAnothers(Island island, Trail own, Candidate pick) {
        return picks.entrySet().stream()
                .filter(other -> !other.getKey().equals(own))
                .flatMap(other -> other.getKey().placeOf(other.getValue().range()).stream())
                .anyMatch(place ->
                        place.range().overlaps(island.range()) && !place.range().overlaps(pick.range()));
    }

    boolean isUnderAnothersLabel(Island island, Trail own) {
        return trails.stream()
                .filter(other -> !other.equals(own))
                .flatMap(other -> other.places.stream())
                .anyMatch(place -> place.tie().namesTheExercise()
                        && place.range().from() == island.range().from());
    }
}
