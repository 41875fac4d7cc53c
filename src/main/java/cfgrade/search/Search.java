package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.base.Budget;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Aligns the islands of one hand-in with the exercises that its labels leave open. It only proposes lines: each is marked
 * and audited like any other answer.
 */
public final class Search {
    /** The lines that are judged for one hand-in. Past that, the labels have the last word. */
    private static final int MOST_LINES_TRIED = 40_000;

    private final List<Task> tasks;
    private final Layout layout;
    private final Function<Task, ByLabel> labels;
    private final Questions questions;
    private final Places places;
    private final Budget trials = new Budget(MOST_LINES_TRIED);

    private final List<Trail> trails = new ArrayList<>();
    private final Settled settled;
    private final Map<String, Judgement> verdicts = new HashMap<>();

    /**
     * What the labels alone make of an exercise.
     *
     * @param passages all the lines that they may give it
     */
    public record ByLabel(Judgement verdict, List<Passage> passages) {}

    private Search(List<Task> tasks, Layout layout, Function<Task, ByLabel> labels) {
        this.tasks = tasks;
        this.layout = layout;
        this.labels = labels;
        this.settled = new Settled(layout);
        this.questions = new Questions(tasks, layout);
        this.places = new Places(tasks, layout, questions);
    }

    /**
     * What a search comes to, by exercise id.
     *
     * @param found for the exercises that are not right under their labels
     * @param unread for an exercise with nothing found, the text that no other reads and that may be its answer
     */
    public record Outcome(Map<String, Found> found, Map<String, List<Passage>> unread) {
        public static final Outcome NOTHING = new Outcome(Map.of(), Map.of());
    }

    public static Outcome in(Layout layout, List<Task> tasks, Function<Task, ByLabel> labels) {
        try {
            Search search = new Search(tasks, layout, labels);
            return search.outcome(search.align());
        } catch (Budget.Exhausted e) {
            return Outcome.NOTHING;
        }
    }

    /** An exercise about an earlier answer waits for the round after that one's. */
    private Map<Trail, Candidate> align() {
        Map<Trail, Candidate> picks = Map.of();
        List<Task> waiting = new ArrayList<>(tasks);
        while (!waiting.isEmpty()) {
            List<Task> ready = waiting.stream()
                    .filter(task -> task.from().map(verdicts::containsKey).orElse(true))
                    .toList();
            waiting.removeAll(ready);
            List<Trail> open = new ArrayList<>();
            ready.forEach(
                    task -> open(task.from().map(verdicts::get).map(task::after).orElse(task))
                            .ifPresent(open::add));
            open.forEach(trail -> trail.follow(settled::leavesFree));
            trails.addAll(open);
            trails.sort((one, other) -> indexOf(one.task) - indexOf(other.task));
            picks = Alignment.of(trails, settled::leavesFree);
            picks.forEach((trail, pick) -> verdicts.put(trail.task.id(), pick.verdict()));
        }
        return picks;
    }

    private Outcome outcome(Map<Trail, Candidate> aligned) {
        Picks picks = new Picks(layout, trails, aligned, questions, settled);
        picks.fillGaps(tasks);
        Claims claims = new Claims(layout, trails, picks, questions, places, settled);
        Doubts doubts = new Doubts(layout, trails, picks, new Hedges(layout, picks, claims, questions), questions);
        Outcome outcome = new Outcome(new HashMap<>(), new HashMap<>());
        for (Trail trail : trails) {
            Candidate answer = claims.of(trail).orElse(null);
            if (answer == null) {
                outcome.unread().put(trail.task.id(), claims.unreadNear(trail));
            } else {
                List<Passage> spare = answer.isRight() ? List.of() : claims.spareNear(answer.range(), trail);
                Found found =
                        new Found(layout.passage(answer.range()), answer.tie().how, doubts.about(trail, answer), spare);
                outcome.found().put(trail.task.id(), found);
            }
        }
        return outcome;
    }

    /** There is nothing to seek for an answer that is right under its label, has a file of its own, or is in several. */
    private Optional<Trail> open(Task task) {
        ByLabel own = labels.apply(task);
        verdicts.put(task.id(), own.verdict());
        if (own.verdict().isCorrect() || (own.verdict().status() == Status.INCORRECT && isOneIsland(own))) {
            settled.add(task, own.verdict(), !questions.isOnlyFor(task));
            return Optional.of(new Trail(task, List.of(), layout, trials))
                    .filter(any -> !own.verdict().isCorrect());
        }
        if (own.passages().stream()
                        .flatMap(text -> text.span().stream())
                        .map(Span::file)
                        .distinct()
                        .count()
                > 1) {
            return Optional.empty();
        }
        List<Place> tied = places.of(task);
        for (Passage passage : own.passages()) {
            Optional<Range> range = layout.rangeOf(passage.lines());
            if (range.isEmpty() && !passage.text().isBlank()) {
                return Optional.empty();
            }
            range.ifPresent(lines -> tied.add(new Place(lines, Tie.LABEL, "")));
        }
        return Optional.of(new Trail(task, tied, layout, trials));
    }

    /** A wrong answer of several may have run on into the next exercise's. */
    private boolean isOneIsland(ByLabel answer) {
        return answer.passages().stream()
                        .flatMap(passage -> layout.rangeOf(passage.lines()).stream())
                        .flatMap(layout::islandsIn)
                        .count()
                <= 1;
    }

    private int indexOf(Task task) {
        return tasks.stream().map(Task::id).toList().indexOf(task.id());
    }
}
