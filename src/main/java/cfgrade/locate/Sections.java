package cfgrade.locate;

import cfgrade.locate.Layout.Scope;
import cfgrade.locate.Mark.Kind;
import cfgrade.notation.symbols.Arrows;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The lines under each label, up to its next sibling. Each label is taken by itself, so a title, a list that restarts or
 * a number that is missing elsewhere does no harm. Whether a section is an answer is for its mathematics to say.
 */
final class Sections {
    private final List<Line> lines;
    private final List<Mark> marks;
    private final TreeMap<Integer, Mark> lastOnALine = new TreeMap<>();

    Sections(Marks found, ExerciseIds ids) {
        lines = found.lines;
        marks = LooseLabels.addedTo(found, ids);
        marks.forEach(mark -> lastOnALine.put(mark.index(), mark));
    }

    Optional<Mark> markAt(int index) {
        return Optional.ofNullable(lastOnALine.get(index));
    }

    /** The first line after this one that has a label, or the end. */
    int nextMark(int index) {
        Integer next = lastOnALine.higherKey(index);
        return next == null ? lines.size() : next;
    }

    /** The end of the section that a label on this line opens, or else the next label. */
    int endFrom(int index) {
        return markAt(index).map(mark -> end(marks.indexOf(mark))).orElseGet(() -> nextMark(index));
    }

    /** Those whose label, with the labels that it is under, spells this path. A bare number may as well count a step. */
    List<Scope> under(List<String> path) {
        List<Scope> found = new ArrayList<>();
        collect(path, 0, lines.size(), false, found);
        return found;
    }

    private void collect(List<String> path, int first, int end, boolean isInside, List<Scope> found) {
        for (int i = first; i < marks.size() && marks.get(i).index() < end; i++) {
            Mark mark = marks.get(i);
            int spelled = mark.labels().stream()
                    .mapToInt(label -> partsSpelled(label, path, isInside))
                    .max()
                    .orElse(0);
            if (spelled == 0) {
                if (!isInside && mark.labels().stream().anyMatch(label -> mayMean(label, path))) {
                    found.add(new Scope(new Range(mark.index(), end(i)), false, mark.style()));
                }
                continue;
            }
            Range range = new Range(mark.index(), Math.min(end, end(i)));
            if (spelled < path.size()) {
                collect(path.subList(spelled, path.size()), i + 1, range.to(), true, found);
            } else {
                boolean isOwn = !isInside
                        || mark.labels().stream()
                                .anyMatch(label -> label.parts().equals(path));
                found.add(new Scope(range, isOwn && (isInside || spelled > 1 || mark.isStrong()), mark.style()));
            }
        }
    }

    /** Under its exercise's number, a part may be counted in another way than the id counts it. */
    private static int partsSpelled(Label label, List<String> path, boolean isInside) {
        int length = label.parts().size();
        if (length <= path.size() && label.parts().equals(path.subList(0, length))) {
            return length;
        }
        return isInside && label.isPlain() && Label.readings(path.get(0)).get(0).count() == label.count() ? 1 : 0;
    }

    /** A label may have the sheet's number in front, or count in Roman numerals. */
    private static boolean mayMean(Label label, List<String> path) {
        List<String> parts = label.parts();
        return parts.subList(1, parts.size()).equals(path)
                || (label.isPlain()
                        && label.numbering() == Label.Numbering.ROMAN
                        && path.equals(List.of(String.valueOf(label.count()))));
    }

    private int end(int at) {
        Mark own = marks.get(at);
        return marks.subList(at + 1, marks.size()).stream()
                .filter(later -> later.index() > own.index() && closes(later, own))
                .mapToInt(Mark::index)
                .findFirst()
                .orElse(lines.size());
    }

    private boolean closes(Mark later, Mark own) {
        if (later.level() > 0 && own.kind() != Kind.EXERCISE) {
            return own.level() == 0 || later.level() <= own.level();
        }
        if (later.labels().isEmpty()) {
            return later.level() <= Math.max(1, own.level())
                    && (own.level() > 0 || later.line().isBlank());
        }
        if (later.kind() == Kind.EXERCISE) {
            return own.level() == 0 || later.level() <= own.level();
        }
        return isASibling(later, own) && (own.labelsARule() || !numbersARule(later));
    }

    private static boolean isASibling(Mark later, Mark own) {
        boolean countsAlike = later.labels().stream()
                .anyMatch(label -> own.labels().stream()
                        .anyMatch(other -> other.numbering() == label.numbering()
                                ? label.parts().size() <= other.parts().size()
                                : label.parts().size() < other.parts().size()));
        boolean looksAlike = Stream.of(later, own).allMatch(mark -> mark.style().equals(LooseLabels.STYLE))
                ? later.indent() <= own.indent() + 2
                : later.style().equals(own.style()) || Stream.of(later, own).anyMatch(LooseLabels::followsAWord);
        return countsAlike && looksAlike && (own.isInLineWith(later) || later.indent() < own.indent());
    }

    /** Whether it is one of a list of rules that began at 1 with a rule. */
    private boolean numbersARule(Mark mark) {
        return mark.labelsARule()
                && mark.labels().get(0).numbering() == Label.Numbering.DIGITS
                && mark.index() > 0
                && (mark.labels().get(0).count() == 1
                        || Arrows.occurIn(lines.get(mark.index() - 1).text()));
    }
}
