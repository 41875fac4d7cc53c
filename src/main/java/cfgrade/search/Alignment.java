package cfgrade.search;

import cfgrade.locate.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives each exercise at most one candidate and no line to two: first in order, as a diff would, and then out of it. */
final class Alignment {
    /** Where two exercises could have the same lines, the later one asks for more. */
    private static final double FOR_BEING_LATER = 1e-6;

    private record Chain(
            double score,
            Trail trail,
            Candidate candidate,
            @Nullable Chain before) {}

    private Alignment() {}

    static Map<Trail, Candidate> of(List<Trail> trails, Predicate<Range> isFree) {
        Map<Trail, List<Candidate>> eligible = new LinkedHashMap<>();
        for (Trail trail : trails) {
            List<Candidate> free = trail.candidates().stream()
                    .filter(own -> isFree.test(own.range()))
                    .toList();
            boolean hasARightOne = free.stream().anyMatch(own -> own.isRight() && isNoOthers(own, trail, trails));
            eligible.put(
                    trail,
                    free.stream()
                            .filter(own -> own.isRight() || (!hasARightOne && isANamedAttempt(own, trail)))
                            .toList());
        }
        Map<Trail, Candidate> picks = inOrder(eligible);
        List<Chain> rest = new ArrayList<>();
        eligible.forEach((trail, all) -> all.forEach(own -> rest.add(new Chain(own.score(), trail, own, null))));
        rest.sort(Comparator.comparingDouble(Chain::score).reversed());
        for (Chain other : rest) {
            if (outweighsWhatItDisplaces(other, picks)) {
                picks.values()
                        .removeIf(
                                pick -> pick.range().overlaps(other.candidate().range()));
                picks.put(other.trail(), other.candidate());
            }
        }
        return picks;
    }

    private static boolean isANamedAttempt(Candidate candidate, Trail trail) {
        return candidate.tie().namesTheExercise()
                && candidate.isAnAttempt()
                && !trail.isTheQuestion(candidate)
                && candidate.hasSubstance();
    }

    /** Whether no other exercise has a right or a named attempt on the same lines. */
    private static boolean isNoOthers(Candidate candidate, Trail own, List<Trail> trails) {
        return trails.stream()
                .filter(other -> !other.equals(own))
                .noneMatch(other -> other.candidates().stream()
                        .anyMatch(rival -> rival.range().overlaps(candidate.range())
                                && (rival.isRight() || isANamedAttempt(rival, other))));
    }

    private static Map<Trail, Candidate> inOrder(Map<Trail, List<Candidate>> eligible) {
        // By the line on which they end. Each is better than all that end before it.
        NavigableMap<Integer, Chain> best = new TreeMap<>();
        double bonus = 0;
        for (Map.Entry<Trail, List<Candidate>> own : eligible.entrySet()) {
            List<Chain> longer = new ArrayList<>();
            bonus += FOR_BEING_LATER;
            for (Candidate candidate : own.getValue()) {
                Chain before = endingBy(candidate.range().from(), best).orElse(null);
                double score = candidate.score() + bonus + (before == null ? 0 : before.score());
                longer.add(new Chain(score, own.getKey(), candidate, before));
            }
            longer.forEach(chain -> keepIfBetter(chain, best));
        }
        Map<Trail, Candidate> picks = new LinkedHashMap<>();
        for (Chain chain = endingBy(Integer.MAX_VALUE, best).orElse(null); chain != null; chain = chain.before()) {
            picks.put(chain.trail(), chain.candidate());
        }
        return picks;
    }

    private static Optional<Chain> endingBy(int line, NavigableMap<Integer, Chain> best) {
        return Optional.ofNullable(best.floorEntry(line)).map(Map.Entry::getValue);
    }

    private static void keepIfBetter(Chain chain, NavigableMap<Integer, Chain> best) {
        int end = chain.candidate().range().to();
        if (endingBy(end, best).filter(other -> other.score() >= chain.score()).isEmpty()) {
            best.entrySet()
                    .removeIf(other -> other.getKey() >= end && other.getValue().score() <= chain.score());
            best.put(end, chain);
        }
    }

    private static boolean outweighsWhatItDisplaces(Chain other, Map<Trail, Candidate> picks) {
        double lost = picks.entrySet().stream()
                .filter(pick -> pick.getKey().equals(other.trail())
                        || pick.getValue().range().overlaps(other.candidate().range()))
                .mapToDouble(pick -> pick.getValue().score())
                .sum();
        return other.score() > lost + 1;
    }
}
