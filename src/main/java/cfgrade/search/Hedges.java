package cfgrade.search;

import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.locate.Layout;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Looks for a second answer beside a right one that was found, since listing candidates must earn nothing. */
final class Hedges {
    private static final int MOST_RIVALS = 24;

    /** Another derivation or table is a second try if so much of it is right; any other is for another question. */
    private static final double SECOND_TRY = 0.5;

    private static final double NEAR = 0.3;

    private final Layout layout;
    private final Picks picks;
    private final Claims claims;
    private final Questions questions;

    Hedges(Layout layout, Picks picks, Claims claims, Questions questions) {
        this.layout = layout;
        this.picks = picks;
        this.claims = claims;
        this.questions = questions;
    }

    /** The doubt that another candidate raises. */
    Optional<String> beside(Trail trail, Candidate answer) {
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
        if (picks.areFarApart(other.range(), answer.range())) {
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
}
