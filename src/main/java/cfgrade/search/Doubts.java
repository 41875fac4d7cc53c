package cfgrade.search;

import cfgrade.base.Prose;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.locate.Island;
import cfgrade.locate.Island.Gap;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.notation.markup.Cleaner;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Why the lines that were found may not be the student's answer. A right answer must be the only one that was offered. A
 * wrong one must be named, as any other text would look just as wrong.
 */
final class Doubts {
    private static final int MOST_RIVALS = 24;

    /** Another derivation or table is a second try if so much of it is right; any other is for another question. */
    private static final double SECOND_TRY = 0.5;

    private static final double NEAR = 0.3;

    private final Layout layout;
    private final List<Trail> trails;
    private final Claims claims;
    private final Questions questions;

    Doubts(Layout layout, List<Trail> trails, Claims claims, Questions questions) {
        this.layout = layout;
        this.trails = trails;
        this.claims = claims;
        this.questions = questions;
    }

    Optional<String> about(Trail trail, Candidate answer) {
        return answer.isRight()
                ? hedge(trail, answer).or(() -> anothers(trail, answer))
                : unnamed(trail, answer).or(() -> otherLines(trail, answer));
    }

    private Optional<String> hedge(Trail trail, Candidate answer) {
        List<Candidate> rivals = trail.candidates().stream()
                .filter(other -> other.tie().isAtLeast(answer.tie())
                        && !other.verdict().isCorrect()
                        && claims.isSpare(other.range())
                        && !questions.isACopy(other.range())
                        && !trail.isTheQuestion(other)
                        && isASecondTry(trail, other, answer))
                .toList();
        return Stream.concat(
                        rivals.stream().skip(MOST_RIVALS),
                        rivals.stream().limit(MOST_RIVALS).filter(other -> !isExplained(trail, other, answer)))
                .findFirst()
                .map(other -> "This is right, but there is another answer that could be for this exercise, on "
                        + layout.passage(other.range()).place() + ".");
    }

    private boolean isASecondTry(Trail trail, Candidate other, Candidate answer) {
        Optional<Grammar> grammar = other.verdict().readAs().grammar();
        if (other.tie().isAtLeast(Tie.PROMPT)) {
            return other.isAnAttempt() || other.verdict().share() >= NEAR;
        }
        if (grammar.isPresent() && buildsOn(grammar.get(), answer)) {
            return other.range().to() == answer.range().from();
        }
        if (grammar.isPresent() && quotes(grammar.get(), answer)) {
            return false;
        }
        if (claims.areFarApart(other.range(), answer.range())) {
            return other.isAnAttempt() && other.verdict().share() >= SECOND_TRY;
        }
        return other.isAnAttempt()
                && grammar.map(own -> Analysis.generating(own).contains(own.start()))
                        .orElseGet(() -> other.verdict().language().isPresent()
                                || other.verdict().share() >= SECOND_TRY)
                && !trail.task.hasAShortAnswer();
    }

    /** Whether it uses the answer's start variable without rules of its own for it, so that the two are one grammar. */
    private static boolean buildsOn(Grammar other, Candidate answer) {
        return answer.verdict()
                .readAs()
                .grammar()
                .map(Grammar::start)
                .filter(start -> other.isOnARightSide(start) && !other.heads().contains(start))
                .isPresent();
    }

    /** Whether it has some of the answer's variables, each with all its rules, as a later step of the work quotes them. */
    private static boolean quotes(Grammar other, Candidate answer) {
        return answer.verdict()
                .readAs()
                .grammar()
                .filter(own -> other.heads().stream()
                        .allMatch(head -> Set.copyOf(own.rulesOf(head)).equals(Set.copyOf(other.rulesOf(head)))))
                .isPresent();
    }

    /** As it would be if both stood under the exercise's heading: as working, say. */
    private boolean isExplained(Trail trail, Candidate other, Candidate answer) {
        Passage own = layout.passage(answer.range());
        Passage rival = layout.passage(other.range());
        boolean isEarlier = other.range().from() < answer.range().from();
        List<Line> both = new ArrayList<>((isEarlier ? rival : own).lines());
        both.add(both.get(both.size() - 1).part(0, 0));
        both.addAll((isEarlier ? own : rival).lines());
        boolean isTheNamedOne =
                other.tie().isAtLeast(Tie.PROMPT) && !answer.tie().namesTheExercise() && other.isWhole();
        return !isTheNamedOne
                && own.span().map(Span::file).equals(rival.span().map(Span::file))
                && !trail.task.hasAShortAnswer()
                && trail.judge(new Passage(both)).isCorrect();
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
        Range pick = claims.pickOf(trail).orElse(answer).range();
        return trails.stream()
                .filter(other -> !other.equals(trail)
                        && claims.pickOf(other)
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
        Range pick = claims.pickOf(trail).orElse(answer).range();
        return trails.stream()
                .filter(other -> !other.equals(trail) && claims.pickOf(other).isEmpty())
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
                .filter(place -> claims.islandsIn(place)
                        .filter(island -> !answer.range().overlaps(island.range()))
                        .limit(1)
                        .allMatch(next -> next.range().from() >= answer.range().to()
                                && next.gap().hasALabel()))
                .isPresent();
    }

    /** Whether another label of its list has a right answer to its own exercise under it. */
    private boolean isInAListOfAnswers(Trail trail, Candidate answer) {
        Optional<String> style = trail.placeOf(answer.range()).map(Place::style);
        return claims.islandsIn(answer.range()).limit(1).noneMatch(first -> first.gap() == Gap.NUMBER)
                && trails.stream()
                        .anyMatch(other -> claims.pickOf(other)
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
                        .anyMatch(after -> claims.islandsIn(
                                        new Range(after.from(), Math.min(after.to(), layout.nextLabel(after.from()))))
                                .map(Island::range)
                                .filter(island -> !questions.isACopy(island))
                                .toList()
                                .equals(claims.islandsIn(answer.range())
                                        .map(Island::range)
                                        .filter(island -> !questions.isACopy(island))
                                        .toList()));
    }

    /** The answer may be elsewhere, go on elsewhere, or be another exercise's under this one's label. */
    private Optional<String> otherLines(Trail trail, Candidate answer) {
        Stream<Range> better = trail.candidates().stream()
                .filter(other -> claims.isNoOthers(other.range(), trail)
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
