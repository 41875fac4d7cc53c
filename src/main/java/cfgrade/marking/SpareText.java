package cfgrade.marking;

import static java.util.stream.Collectors.joining;

import cfgrade.assignment.Task;
import cfgrade.audit.Audit;
import cfgrade.audit.Examiner;
import cfgrade.base.Lazy;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.grammar.Grammar;
import cfgrade.locate.ExerciseIds;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The formal text and the pictures of one hand-in that no exercise has read. An answer that was not found may be among them. */
final class SpareText {
    private static final int MOST_TRIED = 8;
    private static final int LINES_OF_A_CORRECTION = 12;

    private final Submission submission;
    private final Function<Task, Result> marks;
    private final List<Task> tasks;
    private final Lazy<List<Passage>> unheaded;

    /** All but the labels, which seldom names an exercise. */
    private final Lazy<String> allText;

    /** The marks are those before this text is looked at. A step's depends on others, so it is never asked for. */
    SpareText(List<Task> tasks, Submission submission, Attempts attempts, Function<Task, Result> marks) {
        this.tasks = tasks;
        this.submission = submission;
        Predicate<Passage> isAnAttempt = text -> tasks.stream().allMatch(task -> attempts.isIn(task.id(), text));
        unheaded = new Lazy<>(() -> submission.leftovers().stream()
                .filter(isAnAttempt)
                .limit(MOST_TRIED)
                .toList());
        this.marks = marks;
        allText = new Lazy<>(() -> Stream.concat(
                        submission.leftovers().stream(), tasks.stream().flatMap(this::answersTo))
                .map(Passage::text)
                .collect(joining("\n")));
    }

    /** The mark, unless this text could be the answer that is missing or wrong. */
    Judgement audit(Result result) {
        return audit(result, () -> unheaded(result.task()));
    }

    /** Once the search has given much of the unheaded text to other exercises, it says what is left of it. */
    Judgement audit(Result result, Supplier<List<Passage>> unheadedText) {
        Task task = result.task();
        Judgement judgement = result.judgement();
        if (judgement.status() == Status.MISSING) {
            return Audit.ofNoAnswer(judgement, strays(task));
        }
        if (judgement.status() == Status.INCORRECT) {
            for (Passage text : unheadedText.get()) {
                judgement = Audit.beside(text, judgeWith(text, result), true, task.subject(), judgement);
            }
            for (Passage text : inOthers(other -> isANeighbour(other, result) && hasASeam(other))) {
                judgement = Audit.beside(text, judgeWith(text, result), false, task.subject(), judgement);
            }
        }
        for (Passage text : corrections(result)) {
            judgement = Audit.beforeACorrection(text, Marker.judge(task, text), task.subject(), judgement);
        }
        return judgement;
    }

    /** The other exercises for which this wrong grammar is right. */
    Stream<Task> exercisesThatItAnswers(Result wrong) {
        return tasks.stream().filter(other -> isRightFor(other, wrong));
    }

    /** Within a conversion, a wrong answer to one step is often a right one to the step before. */
    private boolean isRightFor(Task other, Result wrong) {
        Task own = wrong.task();
        Vocabulary theirs = other.exercise().vocabulary();
        Optional<Grammar> grammar = wrong.judgement().readAs().grammar();
        return grammar.isPresent()
                && wrong.status() == Status.INCORRECT
                && !other.id().equals(own.id())
                && own.from().isEmpty()
                && other.from().isEmpty()
                && other.asksForAGrammar()
                && (theirs.given().isEmpty()
                        || !theirs.given().equals(own.exercise().vocabulary().given()))
                && !submission.documents().isEmpty()
                && !marks.apply(other).judgement().isCorrect()
                && theirs.terminals().containsAll(grammar.get().terminals())
                && other.exercise().accepts(grammar.get());
    }

    /** The unread text below the answer, from each line that has words and then the exercise's id. */
    private List<Passage> corrections(Result result) {
        String id = result.task().id();
        if (!allText.get().contains(id)) {
            return List.of();
        }
        Predicate<Line> namesIt = line -> line.text().contains(id)
                && line.number() > result.answer().span().map(Span::line).orElse(Integer.MAX_VALUE)
                && ExerciseIds.isNamedIn(id, line.text())
                && !beginsWithAnotherNumber(line, id);
        Predicate<Task> mayHaveOne = other -> isANeighbour(other, result)
                && answersTo(other).anyMatch(text -> text.lines().stream().anyMatch(namesIt));
        return Stream.concat(
                        submission.leftovers().stream()
                                .filter(text -> fileOf(text).equals(fileOf(result.answer()))),
                        others(mayHaveOne).map(SpareText::unexplained))
                .map(text -> new Passage(text.lines().stream()
                        .dropWhile(namesIt.negate())
                        .limit(LINES_OF_A_CORRECTION)
                        .toList()))
                .filter(text -> !text.lines().isEmpty())
                .limit(MOST_TRIED)
                .toList();
    }

    /** The next question may refer to this one. */
    private static boolean beginsWithAnotherNumber(Line line, String id) {
        String text = line.text().strip();
        return Character.isDigit(text.charAt(0)) && !text.startsWith(id);
    }

    /** Other text may be the whole answer, or the rest of it. */
    private static Judgement judgeWith(Passage other, Result result) {
        Judgement alone = Marker.judge(result.task(), other);
        return alone.mayBeRight()
                ? alone
                : Marker.judge(
                        result.task(),
                        new Passage(Stream.concat(result.answer().lines().stream(), other.lines().stream())
                                .toList()));
    }

    /** Under a heading that is left empty, another exercise's working is no answer unless it is a right one. */
    private List<String> strays(Task task) {
        List<Passage> own = answersTo(task).toList();
        Stream<Passage> commented = own.stream()
                .map(task.subject()::withoutTemplate)
                .filter(text -> Examiner.hasFormalComments(task.subject(), text));
        Stream<Passage> inOthers = inOthers(other -> !other.id().equals(task.id())).stream()
                .filter(text -> own.isEmpty() || Marker.judge(task, text).mayBeRight());
        Stream<String> mislabelled = others(other -> !other.id().equals(task.id()))
                .filter(other -> isRightFor(task, other))
                .map(other -> "It may be " + other.answer().place() + ", under another label.");
        return Stream.concat(
                        Stream.concat(
                                mislabelled,
                                submission.unplaced().stream()
                                        .filter(Submission.Unplaced::mayBeAnAnswer)
                                        .map(Submission.Unplaced::sentence)),
                        Stream.of(commented, unheaded(task).stream(), inOthers)
                                .flatMap(texts -> texts)
                                .map(text -> "No exercise reads " + text.place() + "."))
                .limit(5)
                .toList();
    }

    /** What stands under no exercise's heading or under a doubtful one, and is not a question. */
    private List<Passage> unheaded(Task own) {
        return Stream.concat(unheaded.get().stream(), underARepeatedLabel(own).stream())
                .toList();
    }

    /** The second of several stretches in one file that have another exercise's label, which then may be no label at all. */
    private Optional<Passage> underARepeatedLabel(Task own) {
        return tasks.stream()
                .filter(task -> !task.id().equals(own.id()))
                .filter(task -> answersTo(task).count() > 1)
                .map(task -> answersTo(task)
                        .filter(text -> text.span().isPresent()
                                && !task.exercise().vocabulary().hasProse(text.text()))
                        .toList())
                .filter(texts -> texts.size() > 1 && fileOf(texts.get(0)).equals(fileOf(texts.get(1))))
                .map(texts -> texts.get(1))
                .findFirst();
    }

    /** The formal text and the pictures that the answers to some other exercises leave unread. */
    private List<Passage> inOthers(Predicate<Task> isWanted) {
        return others(isWanted)
                .map(result -> unread(result, List.of()))
                .filter(text ->
                        text.lines().stream().anyMatch(line -> Attempts.isFormal(line) || Cleaner.isPicture(line)))
                .limit(MOST_TRIED)
                .toList();
    }

    private Stream<Result> others(Predicate<Task> isWanted) {
        return tasks.stream()
                .filter(task -> task.from().isEmpty() && isWanted.test(task))
                .map(marks);
    }

    /** Whether it is another exercise that is answered in the same file. */
    private boolean isANeighbour(Task other, Result own) {
        return !other.id().equals(own.task().id())
                && answersTo(other).anyMatch(text -> fileOf(text).equals(fileOf(own.answer())));
    }

    /** Clean text is read whole, so it need not be marked to see what it leaves. */
    private boolean hasASeam(Task task) {
        return answersTo(task).anyMatch(text -> Examiner.hasASeam(task.subject(), text));
    }

    private Stream<Passage> answersTo(Task task) {
        return submission.answers().getOrDefault(task.id(), List.of()).stream().map(Submission.Answer::passage);
    }

    private static Optional<String> fileOf(Passage text) {
        return text.span().map(Span::file);
    }

    private static Passage unexplained(Result result) {
        return unread(result, result.judgement().grounds().leftovers().explained());
    }

    /** The lines of which nothing was read and that are none of these, with blank ones for the others. */
    private static Passage unread(Result result, List<Line> besides) {
        Coverage read =
                Coverage.of(result.judgement().grounds().footprint().text()).plus(besides);
        Coverage unread = Coverage.of(result.judgement().grounds().unread());
        Predicate<Line> isSpare =
                line -> Cleaner.isPicture(line) || (unread.sharesALineWith(line) && !read.sharesALineWith(line));
        return new Passage(result.answer().lines().stream()
                .map(line -> isSpare.test(line) ? line : line.part(0, 0))
                .toList());
    }
}
