package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.locate.Echoes;
import cfgrade.locate.Island;
import cfgrade.locate.Island.Shape;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.notation.grammars.GrammarReader;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Where a hand-in repeats the questions' grammars. One exercise's question may be a right answer to another. */
final class Questions {
    private static final int LEAST_OF_A_QUOTATION = 5;

    private final Layout layout;
    private final List<Task> tasks;
    private final List<Copy> copies = new ArrayList<>();

    private record Copy(Grammar grammar, Range range) {}

    Questions(List<Task> tasks, Layout layout) {
        this.layout = layout;
        this.tasks = tasks;
        Set<List<Island>> runs =
                Runs.of(layout.islands(), island -> island.shape() == Shape.RULES || island.shape() == Shape.STEPS);
        Set<Grammar> seen = new HashSet<>();
        for (Task task : tasks) {
            given(task).filter(seen::add).ifPresent(grammar -> {
                for (List<Island> run : runs) {
                    Range range = Runs.rangeOf(run);
                    if (mayBe(grammar, run) && !has(range) && is(task.exercise().vocabulary(), range)) {
                        copies.add(new Copy(grammar, range));
                    }
                }
            });
        }
        copies.sort(Comparator.comparingInt(copy -> copy.range().from()));
    }

    /** From each copy of this exercise's grammar up to the next of another's. */
    List<Range> after(Task task) {
        Optional<Grammar> own = given(task);
        List<Range> found = new ArrayList<>();
        int from = -1;
        for (Copy copy : copies) {
            boolean isOwn = own.filter(copy.grammar()::equals).isPresent();
            if (from >= 0 && !isOwn) {
                found.add(new Range(from, copy.range().from()));
            }
            from = !isOwn ? -1 : from < 0 ? copy.range().from() : from;
        }
        if (from >= 0) {
            found.add(new Range(from, layout.size()));
        }
        return found;
    }

    /** Whether these lines are a copy, or a piece of one. */
    boolean isACopy(Range range) {
        return copies.stream().anyMatch(copy -> copy.range().contains(range));
    }

    /** Whether what was read here may be the text of another exercise's question, and not the student's. */
    boolean mayBeAnothers(Task task, Candidate candidate) {
        String read = Echoes.lettersOf(candidate.verdict().grounds().footprint().text().stream()
                .map(line -> line.text())
                .collect(Collectors.joining("\n")));
        Optional<Grammar> grammar = candidate.verdict().readAs().grammar();
        return tasks.stream()
                .filter(other -> other.from().isEmpty())
                .anyMatch(other -> given(other)
                                .filter(own -> grammar.filter(
                                                found -> found.rules().equals(own.rules()))
                                        .isPresent())
                                .filter(own -> copies.stream()
                                                .filter(copy -> copy.grammar().equals(own))
                                                .count()
                                        < 2)
                                .isPresent()
                        || (read.length() >= LEAST_OF_A_QUOTATION
                                && !other.id().equals(task.id())
                                && Echoes.lettersOf(other.prompt().orElse("")).contains(read)));
    }

    /** Whether no other exercise is about the same grammar. */
    boolean isOnlyFor(Task task) {
        return tasks.stream().filter(other -> areAboutOneGrammar(other, task)).count() <= 1;
    }

    boolean areAboutOneGrammar(Task one, Task other) {
        return given(one).isPresent() && given(one).equals(given(other));
    }

    private boolean has(Range range) {
        return copies.stream().anyMatch(copy -> copy.range().overlaps(range));
    }

    private static Optional<Grammar> given(Task task) {
        return task.from().isPresent()
                ? Optional.empty()
                : task.exercise().vocabulary().given();
    }

    private static boolean mayBe(Grammar grammar, List<Island> run) {
        String text = run.stream().map(Island::text).collect(Collectors.joining());
        return text.lines().count() <= grammar.rules().size() + 4
                && grammar.heads().stream()
                        .map(Symbol::name)
                        .allMatch(name -> text.contains(name.replace("<", "").substring(0, 1)));
    }

    private boolean is(Vocabulary vocabulary, Range range) {
        try {
            return vocabulary.isGiven(new GrammarReader(layout.passage(range), vocabulary, false, false)
                    .likeliest()
                    .reading()
                    .get()
                    .value()
                    .grammar()
                    .rules());
        } catch (Unreadable e) {
            return false;
        }
    }
}
