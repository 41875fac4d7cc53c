package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.base.Budget;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.text.Passage;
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
    private final Budget trials = new Budget(MOST_LINES_TRIED);

    private final List<Trail> trails = new ArrayList<>();
    private final Settled settled;
    private final Map<String, Judgement> verdicts = new HashMap<>();

    /**
     * What the labels alone make of an exercise.
     *
     * @param passages all the lines that they may give it
     */
    public record ByLabel(Judgement verdict, List<Passage> passages) {
        boolean isSettled() {
            return verdict.isCorrect() || verdict.status() == Status.INCORRECT;
        }
    }

    private Search(List<Task> tasks, Layout layout, Function<Task, ByLabel> labels) {
        this.tasks = tasks;
        this.layout = layout;
        this.labels = labels;
        this.settled = new Settled(layout);
        this.questions = new Questions(tasks, layout);
    }

    /** What is found, by exercise id. */
    public static Map<String, Found> in(Layout layout, List<Task> tasks, Function<Task, ByLabel> labels) {
        try {
            return new Search(tasks, layout, labels).run();
        } catch (Budget.Exhausted e) {
            return Map.of();
        }
    }

    /** An exercise about an earlier answer waits for the round after that one's. */
    private Map<String, Found> run() {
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
        Claims claims = new Claims(layout, trails, picks, questions, settled);
        claims.fillGaps(tasks);
        Map<String, Found> found = new HashMap<>();
        Doubts doubts = new Doubts(layout, trails, claims, questions);
        for (Trail trail : trails) {
            claims.of(trail)
                    .ifPresent(answer -> found.put(
                            trail.task.id(),
                            new Found(layout.passage(answer.range()), answer.tie().how, doubts.about(trail, answer))));
        }
        return found;
    }

    /** There is nothing to seek if the labels settle it, or if a file of its own is named after it. */
    private Optional<Trail> open(Task task) {
        ByLabel own = labels.apply(task);
        verdicts.put(task.id(), own.verdict());
        if (own.isSettled()) {
            settled.add(task, own.verdict(), !questions.isOnlyFor(task));
            return Optional.empty();
        }
        List<Place> places = new ArrayList<>();
        for (Passage passage : own.passages()) {
            Optional<Range> range = layout.rangeOf(passage.lines());
            if (range.isEmpty() && !passage.lines().isEmpty()) {
                return Optional.empty();
            }
            range.ifPresent(lines -> places.add(new Place(lines, Tie.LABEL, "")));
        }
        layout.under(task.id())
                .forEach(scope -> places.add(
                        new Place(scope.range(), scope.isSure() ? Tie.LABEL : Tie.BARE_LABEL, scope.style())));
        layout.underTheNumberOf(task.id()).forEach(scope -> places.add(new Place(scope.range(), Tie.NUMBER, "")));
        questions.after(task).forEach(range -> places.add(new Place(range, Tie.QUESTION, "")));
        task.prompt()
                .ifPresent(prompt -> layout.after(prompt)
                        .forEach(scope -> places.add(new Place(
                                scope.range(),
                                scope.isSure() && isOnlyFor(task, prompt) ? Tie.PROMPT : Tie.QUESTION,
                                ""))));
        return Optional.of(new Trail(task, places, layout, trials));
    }

    private boolean isOnlyFor(Task task, String prompt) {
        return tasks.stream()
                .noneMatch(other -> !other.id().equals(task.id())
                        && other.prompt().filter(own -> own.contains(prompt)).isPresent());
    }

    private int indexOf(Task task) {
        return tasks.stream().map(Task::id).toList().indexOf(task.id());
    }
}
