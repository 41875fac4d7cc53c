package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.base.Budget;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Symbol;
import cfgrade.locate.Island;
import cfgrade.locate.Island.Shape;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.notation.markup.Cleaner;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What leads to one exercise's answer: the places that are tied to it, and the candidates that have its shape. */
final class Trail {
    final Task task;
    final List<Place> places;

    private final Layout layout;
    private final Budget trials;
    private final Map<Range, Candidate> judged = new LinkedHashMap<>();
    private final List<Candidate> candidates = new ArrayList<>();

    Trail(Task task, List<Place> places, Layout layout, Budget trials) {
        this.task = task;
        this.places = places;
        this.layout = layout;
        this.trials = trials;
    }

    /** Judges what is free and could be the answer. A short answer may be right by luck, so it must be named. */
    void follow(Predicate<Range> isFree) {
        Stream<Range> named = places.stream()
                .filter(place -> place.tie().isAtLeast(Tie.PROMPT)
                        || (place.tie() == Tie.BARE_LABEL && (!task.hasAShortAnswer() || isTheOnlyLabel(place))))
                .map(Place::range);
        Stream<Range> runs = task.hasAShortAnswer()
                ? Stream.empty()
                : Stream.concat(
                                Runs.of(layout.islands(), island -> fits(island) && isFree.test(island.range()))
                                        .stream(),
                                Runs.pairs(task.asksForAGrammar() ? List.of() : layout.islands()))
                        .filter(this::hasTheTerminals)
                        .map(Runs::rangeOf);
        Stream.concat(named, runs)
                .distinct()
                .filter(isFree)
                .map(this::judge)
                .filter(Candidate::isRead)
                .forEach(candidates::add);
    }

    /** A label that is written twice, as "#3" above "3.", still counts as one. */
    private boolean isTheOnlyLabel(Place place) {
        return places.stream()
                .filter(other -> other.tie().namesTheExercise())
                .allMatch(other -> other.range().overlaps(place.range()));
    }

    List<Candidate> candidates() {
        return candidates;
    }

    Candidate judge(Range range) {
        Candidate known = judged.get(range);
        if (known == null) {
            known = new Candidate(
                    range,
                    judge(layout.passage(range)),
                    placeOf(range).map(Place::tie).orElse(Tie.NOTHING));
            judged.put(range, known);
        }
        return known;
    }

    Judgement judge(Passage text) {
        trials.spend(text.lines().size() + 1);
        try {
            return Cleaner.isEmpty(text) ? Judgement.unreadable("", Optional.empty()) : task.mark(text);
        } catch (Unreadable e) {
            return Judgement.unreadable(e.sentence(), e.span());
        }
    }

    boolean isTheQuestion(Candidate candidate) {
        return task.subject().isTheQuestion(candidate.verdict());
    }

    /** The widest of the surest places that these lines are in. */
    Optional<Place> placeOf(Range range) {
        return places.stream()
                .filter(place -> place.range().contains(range))
                .max(Comparator.comparing(Place::tie)
                        .thenComparingInt(place -> place.range().size()));
    }

    /** Whether it has the shape of a piece of the answer. */
    boolean fits(Island island) {
        return !task.asksForAGrammar()
                || island.shape() == Shape.RULES
                || island.shape() == Shape.STEPS
                || (island.shape() != Shape.DRAWING
                        && !island.isAWideTable()
                        && island.text().chars().anyMatch(c -> "|:→>∅".indexOf(c) >= 0));
    }

    /** Whether it names at least some of the exercise's terminals; an answer may leave out the useless ones. */
    boolean hasTheTerminals(List<Island> run) {
        String text = run.stream().map(Island::text).collect(Collectors.joining());
        Set<Symbol> terminals = task.exercise().vocabulary().terminals();
        long named = terminals.stream()
                .filter(terminal -> text.contains(terminal.name()))
                .count();
        return named >= (task.asksForAGrammar() ? (terminals.size() + 2) / 3 : Math.min(1, terminals.size()));
    }
}
