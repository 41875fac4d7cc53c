package cfgrade.locate;

import static java.util.Objects.requireNonNull;

import cfgrade.locate.Fit.Stretch;
import cfgrade.locate.Label.Numbering;
import cfgrade.locate.Mark.Kind;
import cfgrade.notation.symbols.Arrows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the readings of a document's labels that explain it best. Each label is ignored, begins a list inside the open
 * part, or follows one of the open parts as its sibling; a beam search keeps the likeliest combinations.
 */
final class FitSearch {
    private static final int BEAM = 32;
    private static final int HOPELESS = 28;
    private static final int DEEPEST = 7;
    private static final int MOST_LOOKED_BACK = 60;

    private final Marks marks;
    private final ExerciseIds ids;
    private final Substance substance;
    private final Map<String, Boolean> substantial = new HashMap<>();

    /** The ids that have a heading of their own, exactly as the handout writes it. No other label can take them. */
    private final Set<String> reserved = new HashSet<>();

    /** The styles of the headings that name exercises. A heading in such a style is never a mere divider. */
    private final Set<String> exerciseStyles = new HashSet<>();

    private FitSearch(Marks marks, ExerciseIds ids, Substance substance) {
        this.marks = marks;
        this.ids = ids;
        this.substance = substance;
        for (Mark mark : marks.all) {
            if (mark.isStrong()
                    && !mark.labels().isEmpty()
                    && ids.leadsToAnId(own(mark, mark.labels().get(0)))) {
                exerciseStyles.add(styleOf(mark, mark.labels().get(0)));
                ids.at(mark.labels().get(0).parts())
                        .filter(id -> isCanonical(mark, id))
                        .ifPresent(reserved::add);
            }
        }
    }

    /** The best comes first. */
    static List<Fit> of(Marks marks, ExerciseIds ids, Substance substance) {
        FitSearch search = new FitSearch(marks, ids, substance);
        List<Fit> fits = List.of(Fit.EMPTY);
        Mark previous = null;
        for (Mark mark : marks.all) {
            Mark run = previous != null && !mark.labels().isEmpty() && Plausibility.continues(previous, mark)
                    ? previous
                    : null;
            Map<Long, Fit> next = new LinkedHashMap<>();
            for (Fit fit : fits) {
                for (Fit extended : mark.labels().isEmpty()
                        ? List.of(search.atHeading(fit, mark))
                        : search.extend(fit, mark, run)) {
                    next.merge(extended.key(), extended, (one, other) -> other.score() > one.score() ? other : one);
                }
            }
            List<Fit> ranked = new ArrayList<>(next.values());
            ranked.sort((one, other) -> other.score() - one.score());
            int least = ranked.get(0).score() - HOPELESS;
            ranked.removeIf(fit -> fit.score() < least);
            fits = ranked.subList(0, Math.min(BEAM, ranked.size()));
            previous = mark.labels().isEmpty() ? previous : mark;
        }
        return fits;
    }

    /** A heading without a label ends the answers of its rank, unless it heads a part of one. */
    private Fit atHeading(Fit fit, Mark heading) {
        Place ended = null;
        for (Place place = fit.open(); place != null; place = place.parent()) {
            ended = place.mark().level() >= heading.level() ? place : ended;
        }
        String id = fit.last().id();
        if (ended == null
                || Arrows.occurIn(heading.line().text())
                || (id != null
                        && (Keywords.headsAPartOfAnAnswer(heading.line().text())
                                || !hasSubstance(id, fit.last(), heading.index())))) {
            return fit;
        }
        return fit.opening(ended.parent(), heading, 0, false);
    }

    private List<Fit> extend(Fit fit, Mark mark, @Nullable Mark run) {
        List<Fit> fits = new ArrayList<>();
        List<Place> chain = Place.chain(fit.open());
        boolean tearsItsRun = chain.stream().anyMatch(place -> Plausibility.continues(place.mark(), mark));
        for (Label label : mark.labels()) {
            Optional<String> id = ids.at(label.parts());
            if (id.isPresent() && isCanonical(mark, id.get())) {
                return List.of(alone(fit, mark, label, chain).orElseThrow());
            }
            if (mark.standsAlone(label)) {
                alone(fit, mark, label, chain).ifPresent(fits::add);
                continue;
            }
            if (chain.size() < DEEPEST) {
                int points = Plausibility.ofFirst(mark, label, fit.open())
                        + (run == null && !tearsItsRun ? 0 : Plausibility.BREAKS_A_RUN / 2);
                add(fits, fit, mark, label, fit.open(), pathUnder(fit.open(), mark, label), points);
            }
            // An item follows the last of its own list, whatever has been typed since.
            List<Place> ownList = chain.stream()
                    .filter(place ->
                            mark.kind() == Kind.ITEM && place.mark().style().equals(mark.style()))
                    .toList();
            for (Place earlier : ownList.isEmpty() ? chain : ownList) {
                // After "2b", a plain "c" is 2c and a plain "3" is 3.
                boolean isPart = earlier.label().parts().size() > 1
                        && earlier.label().numbering() == label.numbering()
                        && label.numbering() != Numbering.DIGITS;
                Label before = isPart || earlier.label().parts().size() == 1
                        ? earlier.label()
                        : Label.readings(earlier.label().parts().get(0)).get(0);
                boolean afterAnswerHeading = marks.answerHeadings.previousSetBit(mark.index())
                                > earlier.mark().index()
                        && isInTheAnswerList(mark, earlier.parent());
                int points = Plausibility.ofFollowing(mark, label, earlier.mark(), before, afterAnswerHeading)
                        + (run == null || run.index() == earlier.mark().index() ? 0 : Plausibility.BREAKS_A_RUN);
                List<String> path = isPart
                        ? joined(earlier.path().subList(0, earlier.path().size() - 1), label)
                        : pathUnder(earlier.parent(), mark, label);
                add(fits, fit, mark, label, earlier.parent(), path, points);
            }
        }

        fits.add(fit.plus(Plausibility.ofIgnoring(mark) + (tearsItsRun ? Plausibility.BREAKS_A_RUN : 0)));
        return fits;
    }

    /** A label that needs no others ends every part but those that its own path goes through. */
    private Optional<Fit> alone(Fit fit, Mark mark, Label label, List<Place> chain) {
        List<String> path = own(mark, label);
        boolean hasSiblings = chain.stream()
                .anyMatch(place -> place.mark().style().equals(mark.style())
                        && !place.label().isPlain());
        if (!ids.leadsToAnId(path) && !mark.isStrong() && !hasSiblings) {
            return Optional.empty();
        }
        Place parent = null;
        for (Place place : chain) {
            boolean isAbove = place.path().size() < path.size()
                    && path.subList(0, place.path().size()).equals(place.path());
            boolean outranks = !ids.leadsToAnId(path)
                    && place.mark().level() > 0
                    && (mark.level() > place.mark().level() || !mark.isStrong())
                    && !hasSiblings;
            parent = parent == null && (isAbove || outranks) ? place : parent;
        }
        List<Fit> fits = new ArrayList<>();
        add(fits, fit, mark, label, parent, path, hasSiblings ? 3 : 0);
        return fits.stream().findFirst();
    }

    private void add(
            List<Fit> fits, Fit fit, Mark mark, Label label, @Nullable Place parent, List<String> path, int points) {
        String id = ids.at(path).orElse(null);
        boolean isTaken = id != null && reserved.contains(id) && !isCanonical(mark, id);
        if (points > Plausibility.IMPOSSIBLE / 2 && !isTaken) {
            int worth = id != null
                    ? worth(fit, id, mark, label, parent)
                    : ids.leadsToAnId(path) ? Plausibility.LEADS_TO_AN_ID : 0;
            fits.add(
                    fit.opening(new Place(mark, label, path, id, parent), mark, points + worth, ids.leadsToAnId(path)));
            if (worth < 0 && parent != null && path.size() <= parent.path().size()) {
                // The exercise has its answer, so this is rather an item of the part that it stands in.
                add(fits, fit, mark, label, parent, joined(parent.path(), label), points);
            }
        }
    }

    /** An exercise is answered once. But its label may come twice, where the first only heads the question. */
    private int worth(Fit fit, String id, Mark mark, Label label, @Nullable Place parent) {
        int sure = mark.isStrong() ? Plausibility.SURELY_HEADED : 0;
        int end = mark.index();
        int steps = 0;
        for (Stretch earlier = fit.last(); earlier != null && steps++ < MOST_LOOKED_BACK; earlier = earlier.before()) {
            if (id.equals(earlier.id())) {
                return mark.standsAlone(label) || mark.level() > 0
                        ? sure
                        : mark.isStrong() && hasSubstance(id, earlier, end)
                                ? 0
                                : worthAgain(id, earlier, end, mark, label, isInTheAnswerList(mark, parent));
            }
            end = earlier.from();
        }
        return mark.labelsARule() && label.isPlain() && label.numbering() == Numbering.DIGITS
                ? Plausibility.ANSWERED_BY_A_RULE
                : Plausibility.ANSWERED + sure;
    }

    /** A list of answers has one such heading above it. Where each question has its own, there is no such list. */
    private boolean isInTheAnswerList(Mark mark, @Nullable Place parent) {
        return marks.answerHeadings
                        .get(parent == null ? 0 : parent.mark().index(), mark.index())
                        .cardinality()
                == 1;
    }

    private int worthAgain(String id, Stretch earlier, int end, Mark mark, Label label, boolean isInTheAnswerList) {
        boolean wasAsked = end > earlier.from() + 1
                || !requireNonNull(earlier.mark()).rest().isBlank();
        if (!wasAsked || hasSubstance(id, earlier, end)) {
            return isInTheAnswerList
                            && marks.answerHeadings.get(earlier.from(), end).isEmpty()
                    ? 0
                    : Plausibility.ANSWERED_AGAIN;
        }
        return !isInTheAnswerList && mark.labelsARule() && label.numbering() == Numbering.DIGITS
                ? Plausibility.ANSWERED_BY_A_RULE
                : Plausibility.ANSWERED_LATER;
    }

    /** Labels such as "Part II" may stand above the exercises without being in their ids. */
    private List<String> pathUnder(@Nullable Place parent, Mark mark, Label label) {
        List<String> path = parent == null ? own(mark, label) : joined(parent.path(), label);
        if (parent == null || ids.leadsToAnId(path)) {
            return path;
        }
        for (Place above : Place.chain(parent)) {
            boolean numbersAbove = above.label().isPlain()
                    && above.label().numbering() == label.numbering()
                    && !mark.isStrong()
                    && above.mark().kind() != Kind.ASIDE;
            if (ids.leadsToAnId(above.path())
                    || numbersAbove
                    || exerciseStyles.contains(styleOf(above.mark(), above.label()))) {
                return path;
            }
        }
        return ids.leadsToAnId(own(mark, label)) ? own(mark, label) : path;
    }

    /** "Question 1" is the exercise q1, where a bare "1." is not. */
    private List<String> own(Mark mark, Label label) {
        return mark.isStrong() ? ids.withItsLetters(label.parts()) : label.parts();
    }

    private boolean hasSubstance(String id, Stretch stretch, int end) {
        return substantial.computeIfAbsent(
                id + " " + stretch.from() + " " + end,
                key -> substance.isIn(id, marks.passage(requireNonNull(stretch.mark()), end)));
    }

    private static boolean isCanonical(Mark mark, String id) {
        return mark.level() == 2 && mark.line().text().strip().equals("## " + id);
    }

    private static String styleOf(Mark mark, Label label) {
        return mark.level() + mark.style() + label.numbering() + label.parts().size();
    }

    private static List<String> joined(List<String> front, Label label) {
        List<String> path = new ArrayList<>(front);
        path.addAll(label.parts());
        return path;
    }
}
