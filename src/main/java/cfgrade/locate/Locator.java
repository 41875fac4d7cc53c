package cfgrade.locate;

import cfgrade.document.Document;
import cfgrade.locate.Fit.Stretch;
import cfgrade.locate.Located.Answer;
import cfgrade.locate.Located.Leftover;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts documents into the answers to one assignment's exercises. It is safe to share between threads. */
public final class Locator {
    /** A fit that is no more points than this behind the best may as well be the true one. */
    private static final int AS_LIKELY = 2;

    private static final int MOST_RIVALS = 6;

    private final ExerciseIds ids;
    private final Substance substance;

    public Locator(ExerciseIds ids, Substance substance) {
        this.ids = ids;
        this.substance = substance;
    }

    /**
     * Finds the answers in a document.
     *
     * @param named the exercise that the file's name says it is for
     */
    public Located locate(Document document, Optional<String> named) {
        Optional<String> only =
                named.or(() -> ids.all().size() == 1 ? Optional.of(ids.all().get(0)) : Optional.empty());
        Marks marks = new Marks(document, ids);
        if (document.fromJflap()) {
            marks.all.clear();
        } else if (named.isPresent()
                || only.filter(id -> Label.readings(id).get(0).isPlain()
                                && Label.readings(id).get(0).count() == 1)
                        .isPresent()) {
            // Here a bare number counts the rules or the steps.
            marks.all.removeIf(mark -> !mark.isStrong()
                    && !mark.labels().isEmpty()
                    && ids.at(mark.labels().get(0).parts()).isPresent()
                    && mark.labels().get(0).isPlain());
        }
        List<Fit> fits = FitSearch.of(marks, ids, substance);
        Located best = cut(fits.get(0), marks);
        if (best.answers().isEmpty()) {
            Passage all = document.passage();
            return only.map(id -> new Located(List.of(new Answer(id, new Reading<>(all, List.of()))), List.of()))
                    .orElse(new Located(List.of(), List.of(new Leftover(Optional.empty(), all))));
        }
        List<Answer> answers = new ArrayList<>(best.answers());
        for (Fit other : fits.subList(1, fits.size())) {
            if (other.score() >= fits.get(0).score() - AS_LIKELY
                    && other.last().digest() != fits.get(0).last().digest()) {
                List<Answer> differing = differing(cut(other, marks), best);
                answers.replaceAll(answer -> withRivals(answer, differing));
            }
        }
        return named.isPresent()
                ? withUnheaded(new Located(answers, best.leftovers()), named.get())
                : new Located(answers, best.leftovers());
    }

    private Located cut(Fit fit, Marks marks) {
        List<Stretch> stretches = fit.stretches();
        List<Answer> answers = new ArrayList<>();
        List<Leftover> leftovers = new ArrayList<>();
        for (int i = 0; i < stretches.size(); i++) {
            int at = i;
            Mark mark = stretches.get(i).mark();
            String id = stretches.get(i).id();
            int end = endOf(stretches, i, marks);
            if (mark == null || id == null) {
                List<Line> lines =
                        marks.lines.subList(Math.min(end, stretches.get(i).from()), end);
                Optional<Mark> heading = Optional.ofNullable(mark)
                        .filter(own -> !lines.isEmpty() && !stretches.get(at).opensAnswers());
                leftovers.add(new Leftover(heading.map(Mark::line), new Passage(lines)));
                continue;
            }
            int answersFrom = marks.answerHeadings.previousSetBit(mark.index());
            answers.removeIf(earlier -> earlier.id().equals(id)
                    && !mark.isStrong()
                    && answersFrom > 0
                    && endsBefore(earlier, marks.lines.get(answersFrom)));
            Mark next = i + 1 < stretches.size() ? stretches.get(i + 1).mark() : null;
            List<Rival<Passage>> rivals = next == null || !next.labels().isEmpty()
                    ? List.of()
                    : List.of(new Rival<>(
                            new Reading<>(marks.passage(mark, endOf(stretches, i + 1, marks)), List.of()),
                            Weight.UNDECIDABLE,
                            "It is not clear whether the heading on "
                                    + LineNumbers.name(next.line().number()) + " ends this answer."));
            answers.add(new Answer(id, new Reading<>(marks.passage(mark, end), List.of(), rivals)));
        }
        return new Located(answers, leftovers);
    }

    private static int endOf(List<Stretch> stretches, int index, Marks marks) {
        return index + 1 < stretches.size() ? stretches.get(index + 1).from() : marks.lines.size();
    }

    /** Whether this is an item of the list of questions, above a heading that opens the list of answers. */
    private boolean endsBefore(Answer earlier, Line answerHeading) {
        return earlier.passage()
                .value()
                .span()
                .filter(span -> span.line() < answerHeading.number())
                .isPresent();
    }

    /** The attempts that another fit finds and the best one does not. */
    private List<Answer> differing(Located rival, Located best) {
        Set<String> texts =
                best.answers().stream().map(own -> own.passage().value().text()).collect(Collectors.toSet());
        return rival.answers().stream()
                .filter(other -> !texts.contains(other.passage().value().text())
                        && substance.isIn(other.id(), other.passage().value()))
                .toList();
    }

    private static Answer withRivals(Answer answer, List<Answer> others) {
        Stream<Rival<Passage>> more = others.stream()
                .filter(other -> other.id().equals(answer.id()))
                .map(other -> other.passage().value())
                .map(passage -> Rival.of(
                        passage,
                        Weight.UNDECIDABLE,
                        "The labels leave it open which lines are this answer: it may be " + passage.place() + "."));
        return new Answer(
                answer.id(),
                new Reading<>(
                        answer.passage().value(),
                        List.of(),
                        Stream.concat(answer.passage().rivals().stream(), more)
                                .limit(MOST_RIVALS)
                                .toList()));
    }

    /** In a file that is named after one exercise and has headings for others, the text above them is that one's. */
    private Located withUnheaded(Located located, String named) {
        Passage top = located.leftovers().get(0).passage();
        if (located.answers().stream().anyMatch(answer -> answer.id().equals(named)) || !substance.isIn(named, top)) {
            return located;
        }
        List<Answer> answers = new ArrayList<>(located.answers());
        answers.add(0, new Answer(named, new Reading<>(top, List.of())));
        return new Located(
                answers, located.leftovers().subList(1, located.leftovers().size()));
    }
}
