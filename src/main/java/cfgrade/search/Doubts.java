package cfgrade.search;

import cfgrade.base.Prose;
import cfgrade.locate.Island;
import cfgrade.locate.Island.Gap;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.notation.markup.Cleaner;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Why the lines that were found may not be the student's answer. A right answer must be the only one that was offered, and
 * no other exercise's. A wrong one must be named, as any other text would look just as wrong.
 */
final class Doubts {
    private static final double NEAR = 0.3;

    private final Layout layout;
    private final List<Trail> trails;
    private final Picks picks;
    private final Hedges hedges;
    private final Questions questions;

    Doubts(Layout layout, List<Trail> trails, Picks picks, Hedges hedges, Questions questions) {
        this.layout = layout;
        this.trails = trails;
        this.picks = picks;
        this.hedges = hedges;
        this.questions = questions;
    }

    Optional<String> about(Trail trail, Candidate answer) {
        return answer.isRight()
                ? hedges.beside(trail, answer).or(() -> anothers(trail, answer))
                : unnamed(trail, answer).or(() -> otherLines(trail, answer));
    }

    /** Lines that no label names may be a question, or the answer to an exercise that has none. */
    private Optional<String> anothers(Trail trail, Candidate answer) {
        if (answer.tie().namesTheExercise()) {
            return Optional.empty();
        }
        if (questions.mayBeAnothers(trail.task, answer)) {
            return Optional.of("This is right, but it may be a copy of a question.");
        }
        return rightForOneWithNoAnswer(trail, answer)
                .or(() -> namedAsTheOnlyAttemptOf(trail, answer))
                .or(() -> namedAsTheWorkingOf(trail, answer))
                .map(id -> "This is right, but it may be meant for " + Prose.code(id) + ".");
    }

    private Optional<String> namedAsTheOnlyAttemptOf(Trail trail, Candidate answer) {
        Range pick = picks.of(trail).orElse(answer).range();
        return trails.stream()
                .filter(other -> !other.equals(trail)
                        && picks.of(other)
                                .filter(own -> own.tie().namesTheExercise())
                                .isEmpty())
                .filter(other -> other.candidates().stream()
                        .anyMatch(own ->
                                own.tie().isAtLeast(Tie.PROMPT) && own.isAnAttempt() && pick.contains(own.range())))
                .map(other -> other.task.id())
                .findFirst();
    }

    private Optional<String> namedAsTheWorkingOf(Trail trail, Candidate answer) {
        return trails.stream()
                .filter(other -> !other.equals(trail)
                        && other.task.asksForAGrammar()
                        && questions.areAboutOneGrammar(other.task, trail.task))
                .filter(other -> other.placeOf(answer.range())
                        .filter(place -> place.tie() == Tie.LABEL)
                        .isPresent())
                .map(other -> other.task.id())
                .findFirst()
                .filter(any -> trail.task.asksForAGrammar());
    }

    private Optional<String> rightForOneWithNoAnswer(Trail trail, Candidate answer) {
        Range pick = picks.of(trail).orElse(answer).range();
        return trails.stream()
                .filter(other -> !other.equals(trail) && picks.of(other).isEmpty())
                .filter(other ->
                        other.candidates().stream().anyMatch(own -> own.isRight() && pick.contains(own.range())))
                .map(other -> other.task.id())
                .findFirst();
    }

    private Optional<String> unnamed(Trail trail, Candidate answer) {
        boolean isNamed = switch (answer.tie()) {
            case LABEL, PROMPT -> hasItsPlaceToItself(trail, answer);
            case BARE_LABEL -> hasItsPlaceToItself(trail, answer) && isInAListOfAnswers(trail, answer);
            case QUESTION -> followsItsQuestion(trail, answer);
            case NUMBER, NOTHING -> false;
        };
        return isNamed
                ? Optional.empty()
                : Optional.of("No label says that these lines are this exercise's answer, so they may not be.");
    }

    /** It may end early only where the next answer begins with a label. */
    private boolean hasItsPlaceToItself(Trail trail, Candidate answer) {
        return trail.placeOf(answer.range())
                .map(Place::range)
                .filter(place -> layout.islandsIn(place)
                        .filter(island -> !answer.range().overlaps(island.range()))
                        .limit(1)
                        .allMatch(next -> next.range().from() >= answer.range().to()
                                && next.gap().hasALabel()))
                .isPresent();
    }

    /** Whether another label of its list has a right answer to its own exercise under it. */
    private boolean isInAListOfAnswers(Trail trail, Candidate answer) {
        Optional<String> style = trail.placeOf(answer.range()).map(Place::style);
        return layout.islandsIn(answer.range()).limit(1).noneMatch(first -> first.gap() == Gap.NUMBER)
                && trails.stream()
                        .anyMatch(other -> picks.of(other)
                                .filter(Candidate::isRight)
                                .filter(pick -> other.places.stream()
                                        .anyMatch(place -> place.range().contains(pick.range())
                                                && style.filter(place.style()::equals)
                                                        .isPresent()))
                                .isPresent());
    }

    /** A grammar of the form asked, near to right, that is all there is between its question and the next label. */
    private boolean followsItsQuestion(Trail trail, Candidate answer) {
        return trail.task.asksForAGrammar()
                && questions.isOnlyFor(trail.task)
                && answer.verdict().formOk().orElse(false)
                && answer.verdict().share() >= NEAR
                && questions.after(trail.task).stream()
                        .filter(after -> after.contains(answer.range()))
                        .anyMatch(after -> layout.islandsIn(
                                        new Range(after.from(), Math.min(after.to(), layout.nextLabel(after.from()))))
                                .map(Island::range)
                                .filter(island -> !questions.isACopy(island))
                                .toList()
                                .equals(layout.islandsIn(answer.range())
                                        .map(Island::range)
                                        .filter(island -> !questions.isACopy(island))
                                        .toList()));
    }

    /** The answer may be elsewhere, go on elsewhere, or be another exercise's under this one's label. */
    private Optional<String> otherLines(Trail trail, Candidate answer) {
        Stream<Range> better = trail.candidates().stream()
                .filter(other -> picks.isNoOthers(other.range(), trail)
                        && (other.verdict().mayBeRight() || isNamedToo(other, answer)))
                .map(Candidate::range);
        Stream<Range> pictures = trail.places.stream()
                .filter(place -> place.tie().isAtLeast(Tie.PROMPT) && Cleaner.hasPicture(layout.passage(place.range())))
                .map(Place::range);
        return Stream.concat(better, pictures)
                .findFirst()
                .map(range ->
                        "The answer may as well be on " + layout.passage(range).place() + ".")
                .or(() -> rightForOneWithNoAnswer(trail, answer)
                        .map(id -> "These lines are a right answer to " + Prose.code(id) + "."));
    }

    private boolean isNamedToo(Candidate other, Candidate answer) {
        return other.tie().isAtLeast(answer.tie())
                && !other.range().overlaps(answer.range())
                && !questions.isACopy(other.range())
                && other.isAnAttempt()
                && other.hasSubstance();
    }
}
