package cfgrade.notation;

import cfgrade.notation.Reading.Unexplained;
import cfgrade.notation.Reading.Weight;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Accounts for every line of an answer as used, working, prose or unexplained. A line that its reader says nothing of
 * is unexplained, so none can be dropped in silence.
 */
public final class Ledger {
    private static final int MOST_RANGES = 12;

    private final Map<Integer, Line> open = new LinkedHashMap<>();
    private final Map<Integer, Role> roles = new TreeMap<>();
    private final List<Unexplained> unexplained = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Where pieces of one line differ, the first of these counts. */
    private enum Role {
        USED,
        UNEXPLAINED,
        WORKING,
        PROSE
    }

    public Ledger(List<Line> lines) {
        lines.stream().filter(line -> !line.isBlank()).forEach(line -> open.putIfAbsent(line.number(), line));
    }

    public void used(Line line) {
        enter(line, Role.USED);
    }

    /** A later step replaces it, or it repeats the question. */
    public void working(Line line) {
        enter(line, Role.WORKING);
    }

    public void prose(Line line) {
        enter(line, Role.PROSE);
    }

    public void unexplained(Line line, Weight weight) {
        enter(line, Role.UNEXPLAINED);
        unexplained.add(new Unexplained(line, weight));
    }

    /** Where a reader puts a sentence for each choice that it makes. */
    public Collection<String> choices() {
        return notes;
    }

    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        lines(Role.WORKING).ifPresent(lines -> all.add("Took " + lines + " as working."));
        lines(Role.PROSE).ifPresent(lines -> all.add("Passed over " + lines + " as prose."));
        lines(Role.UNEXPLAINED).ifPresent(lines -> all.add("Did not understand " + lines + "."));
        return all;
    }

    public List<Unexplained> unexplained() {
        List.copyOf(open.values()).forEach(line -> unexplained(line, Weight.UNDECIDABLE));
        return unexplained;
    }

    public <T> Reading<T> reading(T value) {
        List<Unexplained> rest = unexplained();
        return new Reading<>(value, notes(), List.of(), rest);
    }

    private void enter(Line line, Role role) {
        open.remove(line.number());
        roles.merge(line.number(), role, (one, other) -> one.compareTo(other) < 0 ? one : other);
    }

    /** Such as "lines 2, 5–7", or "page 1, line 40 and page 2, lines 1–3". */
    private Optional<String> lines(Role role) {
        List<int[]> ranges = new ArrayList<>();
        boolean goesOn = false;
        for (Map.Entry<Integer, Role> line : roles.entrySet()) {
            int number = line.getKey();
            if (line.getValue() == role
                    && goesOn
                    && LineNumbers.page(ranges.get(ranges.size() - 1)[0]) == LineNumbers.page(number)) {
                ranges.get(ranges.size() - 1)[1] = number;
            } else if (line.getValue() == role) {
                ranges.add(new int[] {number, number});
            }
            goesOn = line.getValue() == role;
        }
        return ranges.isEmpty()
                ? Optional.empty()
                : Optional.of(LineNumbers.name(ranges.subList(0, Math.min(MOST_RANGES, ranges.size())))
                        + (ranges.size() > MOST_RANGES ? " and more" : ""));
    }
}
