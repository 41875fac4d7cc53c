package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.locate.Layout;
import cfgrade.locate.Layout.Scope;
import cfgrade.locate.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Where the labels, the prompts and the copied grammars of a hand-in point. */
final class Places {
    private final List<Task> tasks;
    private final Layout layout;
    private final Questions questions;

    /** The lines on which a copy of any prompt begins. */
    private final TreeSet<Integer> prompts = new TreeSet<>();

    Places(List<Task> tasks, Layout layout, Questions questions) {
        this.tasks = tasks;
        this.layout = layout;
        this.questions = questions;
        tasks.forEach(task -> task.prompt().map(layout::linesOf).ifPresent(prompts::addAll));
    }

    List<Place> of(Task task) {
        List<Place> places = new ArrayList<>();
        for (Scope scope : layout.under(task.id())) {
            places.add(new Place(scope.range(), scope.isSure() ? Tie.LABEL : Tie.BARE_LABEL, scope.style()));
        }
        layout.underTheNumberOf(task.id()).forEach(scope -> places.add(new Place(scope.range(), Tie.NUMBER, "")));
        questions.after(task).forEach(range -> places.add(new Place(range, Tie.QUESTION, "")));
        String prompt = task.prompt().orElse("");
        for (Scope scope : layout.after(prompt)) {
            int from = scope.range().from();
            places.add(new Place(
                    new Range(from, Math.min(scope.range().to(), nextPrompt(scope.isSure() ? from : from + 1))),
                    scope.isSure() && isOnlyFor(task, prompt) ? Tie.PROMPT : Tie.QUESTION,
                    ""));
        }
        return places;
    }

    /** The first line from this one on that begins a question, or the end. */
    int nextPrompt(int line) {
        Integer next = prompts.ceiling(line);
        return next == null ? layout.size() : next;
    }

    private boolean isOnlyFor(Task task, String prompt) {
        return tasks.stream()
                .noneMatch(other -> !other.id().equals(task.id())
                        && other.prompt().filter(own -> own.contains(prompt)).isPresent());
    }
}
