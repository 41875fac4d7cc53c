package cfgrade.search;

import cfgrade.locate.Island;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import cfgrade.notation.markup.Cleaner;
import cfgrade.text.Passage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The lines that each exercise ends up with, and those that none does. */
final class Claims {
    private static final int MOST_SHOWN = 3;
    private static final int MOST_TRIED = 6;

    private final Layout layout;
    private final List<Trail> trails;
    private final Picks picks;
    private final Questions questions;
    private final Places places;
    private final Settled settled;
    private final Map<Trail, Candidate> grown = new HashMap<>();

    Claims(Layout layout, List<Trail> trails, Picks picks, Questions questions, Places places, Settled settled) {
        this.layout = layout;
        this.trails = trails;
        this.picks = picks;
        this.questions = questions;
        this.places = places;
        this.settled = settled;
    }

    Optional<Candidate> of(Trail trail) {
        return picks.of(trail)
                .map(pick -> grown.computeIfAbsent(
                        trail,
                        unseen -> new Growth(layout, picks, questions, trail, pick)
                                .upTo(places.nextPrompt(pick.range().to()))));
    }

    /** Whether no exercise at all ends up with any of these lines. */
    boolean isSpare(Range range) {
        return settled.leavesUnexplained(range)
                && trails.stream()
                        .flatMap(trail -> of(trail).stream())
                        .noneMatch(answer -> answer.range().overlaps(range));
    }

    /** Any text that is tied to the exercise and has no answer in it, and then the islands that nothing reads. */
    List<Passage> unreadNear(Trail trail) {
        Stream<Range> tied =
                trail.places.stream().filter(place -> place.tie() == Tie.NUMBER).map(Place::range);
        Stream<Range> islands = layout.islands().stream().map(Island::range).filter(range -> !questions.isACopy(range));
        return Stream.concat(tied, islands)
                .filter(this::isSpare)
                .map(layout::passage)
                .filter(text -> !Cleaner.isEmpty(text))
                .limit(MOST_SHOWN)
                .toList();
    }

    /** The islands with which a wrong answer may go on. */
    List<Passage> spareNear(Range answer, Trail trail) {
        return layout.islands().stream()
                .filter(trail::fits)
                .map(Island::range)
                .filter(range -> !questions.isACopy(range))
                .sorted(Comparator.comparingInt(range -> Math.abs(range.from() - answer.to())))
                .filter(this::isSpare)
                .limit(MOST_TRIED)
                .map(layout::passage)
                .toList();
    }
}
