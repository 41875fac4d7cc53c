package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds automata: circles, labelled arrows between them, and one arrow from nowhere to the start. */
final class Automata {
    /** Wider than the spaces in a move. */
    private static final float GAP = 0.95f;

    private static final float SMALLEST_STATE = 10;

    /** How far an arrow may stop short of its circle, in points. */
    private static final float REACH = 5;

    /** A word such as "start". */
    private static final Pattern WORD = Pattern.compile("\\p{L}{4,12}|\\p{IsHan}{2,4}");

    /** Its rings have one centre, and the outermost is first. */
    private record State(List<Shape> rings, Box box) {
        /** A second ring is smaller, or is white and parts a thick first one. */
        boolean accepts() {
            return rings.stream()
                    .anyMatch(ring -> ring.isStroked
                            && (ring.isWhite
                                    ? rings.stream().anyMatch(under -> under.isStroked && !under.isWhite)
                                    : ring.box.width() < box.width() - 1));
        }

        double distanceTo(Point point) {
            return (Shape.radiusAt(point, box) - 1) * box.thickness() / 2;
        }
    }

    /** The arrow to the start comes from no state. */
    private record Arrow(Optional<State> from, State to, Link link) {}

    private final Bands<State> states;
    private final Bands<Shape> dots;
    private final Bands<Label> labels;
    private final Map<State, List<Glyph>> names = new HashMap<>();
    private final Budget steps;

    private Automata(Ink ink, List<Shape> round, Budget steps) {
        this.steps = steps;
        Box page = ink.page();
        Bands<Shape> rings = new Bands<>(
                page, round.stream().filter(Automata::isARing).toList(), ring -> Box.at(ring.box.centre()), steps);
        dots = new Bands<>(page, round.stream().filter(dot -> !isARing(dot)).toList(), dot -> dot.box.grown(2), steps);
        List<State> all = round.stream()
                .filter(Automata::isARing)
                .map(ring -> stateOf(rings.at(Box.at(ring.box.centre()).grown(1.5f))))
                .distinct()
                .toList();
        states = new Bands<>(page, all, state -> state.box().grown(REACH), steps);
        List<Glyph> outside = new ArrayList<>();
        for (Glyph glyph : ink.glyphs()) {
            stateAt(glyph.centre(), 0)
                    .map(state -> names.computeIfAbsent(state, unnamed -> new ArrayList<>()))
                    .orElse(outside)
                    .add(glyph);
        }
        List<Label> loose = Stream.concat(Label.of(outside, GAP).stream(), Label.turned(ink.shapes(), GAP).stream())
                .toList();
        labels = new Bands<>(page, loose, Label::box, steps);
    }

    static List<Inset> in(Ink ink, List<Link> links, Budget steps) {
        List<Shape> round = ink.shapes().stream().filter(Shape::isRound).toList();
        if (round.stream().noneMatch(Automata::isARing)) {
            return List.of();
        }
        Automata automata = new Automata(ink, round, steps);
        List<Arrow> arrows =
                links.stream().flatMap(link -> automata.arrowOf(link).stream()).toList();
        Groups<State> groups = new Groups<>();
        arrows.forEach(arrow -> groups.join(arrow.from().orElse(arrow.to()), arrow.to()));
        return groups.sort(arrows, Arrow::to).stream()
                .flatMap(group -> automata.read(group).stream())
                .toList();
    }

    private static boolean isARing(Shape round) {
        return round.box.thickness() > SMALLEST_STATE;
    }

    private static State stateOf(List<Shape> rings) {
        List<Shape> inwards = rings.stream()
                .sorted(Comparator.comparingDouble(ring -> -ring.box.width()))
                .toList();
        return new State(inwards, inwards.get(0).box);
    }

    private Optional<State> stateAt(Point point, float reach) {
        return states.at(Box.at(point)).stream()
                .filter(state -> state.distanceTo(point) < reach)
                .min(Comparator.comparingDouble(state -> state.distanceTo(point)));
    }

    private Optional<Arrow> arrowOf(Link drawn) {
        if (drawn.hasHeadAtStart() == drawn.hasHeadAtEnd()) {
            return Optional.empty();
        }
        Link link = drawn.hasHeadAtEnd() ? drawn : drawn.reversed();
        return stateAt(link.end(), REACH).map(to -> new Arrow(stateAt(link.start(), REACH), to, link));
    }

    private Optional<Inset> read(List<Arrow> arrows) {
        List<Arrow> starts =
                arrows.stream().filter(arrow -> arrow.from().isEmpty()).toList();
        List<Arrow> moves =
                arrows.stream().filter(arrow -> arrow.from().isPresent()).toList();
        if (starts.size() != 1 || moves.isEmpty()) {
            return Optional.empty();
        }
        Link start = starts.get(0).link();
        List<Label> startWords = labels.at(Box.at(start.start()).grown(8)).stream()
                .filter(label -> WORD.matcher(label.text()).matches())
                .toList();
        Box all =
                moves.stream().map(move -> move.link().box()).reduce(Box::with).orElseThrow();
        // A loop may have many lines of labels above it.
        List<Label> near = new ArrayList<>(labels.at(all.grown(200)));
        near.removeAll(startWords);
        return ArrowLabels.assign(moves.stream().map(Arrow::link).toList(), near, steps)
                .flatMap(texts -> write(starts.get(0), startWords, moves, texts));
    }

    private Optional<Inset> write(Arrow start, List<Label> startWords, List<Arrow> moves, List<List<Label>> texts) {
        StringBuilder graph = new StringBuilder("digraph { s [shape=point];");
        Map<State, Integer> numbers = new HashMap<>();
        Set<String> taken = new HashSet<>();
        List<Label> read = new ArrayList<>(startWords);
        List<Shape> shapes = new ArrayList<>(start.link().shapes());
        shapes.addAll(dots.at(Box.at(start.link().start())));
        for (State state : statesOf(start, moves)) {
            numbers.put(state, numbers.size() + 1);
            List<Label> name = Label.of(names.getOrDefault(state, List.of()), GAP);
            String quoted = name.isEmpty() ? "\"n" + numbers.size() + "\"" : Inset.quoted(name);
            if (name.size() > 1 || !taken.add(quoted)) {
                return Optional.empty();
            }
            read.addAll(name);
            shapes.addAll(state.rings());
            graph.append(
                    " n" + numbers.size() + " [label=" + quoted + (state.accepts() ? ", shape=doublecircle];" : "];"));
        }
        graph.append(" s -> n1;");
        for (int i = 0; i < moves.size(); i++) {
            Arrow move = moves.get(i);
            read.addAll(texts.get(i));
            shapes.addAll(move.link().shapes());
            graph.append(" n" + numbers.get(move.from().orElseThrow()) + " -> n" + numbers.get(move.to()))
                    .append(" [label=" + Inset.quoted(texts.get(i)) + "];");
        }
        return Optional.of(Inset.drawing(graph + " }", read, shapes));
    }

    /** The start is first. */
    private static List<State> statesOf(Arrow start, List<Arrow> moves) {
        return Stream.concat(
                        Stream.of(start.to()),
                        moves.stream().flatMap(move -> Stream.of(move.from().orElseThrow(), move.to())))
                .distinct()
                .toList();
    }
}
