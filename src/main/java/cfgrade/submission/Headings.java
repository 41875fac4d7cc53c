package cfgrade.submission;

import cfgrade.locate.ExerciseIds;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Cuts a file into answers at its headings, telling those from numbered rules, steps and comments. */
final class Headings {
    private final ExerciseIds ids;
    private final boolean numbersMayBeHeadings;
    private final Set<String> stronglyHeaded = new HashSet<>();
    private final Set<String> underTwoHashes = new HashSet<>();
    private final Set<String> seen = new HashSet<>();

    /** The style of the file's headings: the first of those that name the most exercises. */
    private final String usualStyle;

    private String problem = "";
    private String listStyle = "";
    private int listNumber;

    private Headings(Collection<Heading> candidates, ExerciseIds ids, boolean numbersMayBeHeadings) {
        this.ids = ids;
        this.numbersMayBeHeadings = numbersMayBeHeadings;
        Map<String, Set<String>> idsByStyle = new LinkedHashMap<>();
        Set<String> headedAlone = new HashSet<>();
        for (Heading heading : candidates) {
            // After a heading "1." comes "### 1. First step" as part of an answer.
            boolean isStep = heading.isPlain() && !heading.rest().isBlank() && headedAlone.contains(heading.label());
            headedAlone.addAll(
                    heading.rest().isBlank() && !heading.style().isEmpty() ? Set.of(heading.label()) : Set.of());
            heading.id().filter(id -> heading.strong() && !isStep).ifPresent(id -> {
                stronglyHeaded.add(id);
                underTwoHashes.addAll(heading.level() > 1 ? Set.of(id) : Set.of());
                idsByStyle
                        .computeIfAbsent(heading.style(), style -> new HashSet<>())
                        .add(id);
            });
        }
        usualStyle = idsByStyle.entrySet().stream()
                .reduce((best, next) -> next.getValue().size() > best.getValue().size() ? next : best)
                .map(Map.Entry::getKey)
                .or(() -> candidates.stream()
                        .filter(heading -> heading.id().isPresent())
                        .map(Heading::style)
                        .findFirst())
                .orElse("");
    }

    /** In a file that is known to be for one exercise, a bare number is never a heading. */
    static List<Section> split(List<Line> lines, ExerciseIds ids, boolean numbersMayBeHeadings) {
        Map<Integer, Heading> candidates = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            int index = i;
            Heading.in(lines.get(i), ids).ifPresent(heading -> candidates.put(index, heading));
        }
        Headings headings = new Headings(candidates.values(), ids, numbersMayBeHeadings);
        List<Section> sections = new ArrayList<>();
        Optional<Heading> current = Optional.empty();
        int from = 0;
        for (Map.Entry<Integer, Heading> candidate : candidates.entrySet()) {
            Optional<Heading> next = headings.accept(candidate.getValue());
            if (next.isPresent()) {
                sections.add(headings.section(current, lines.subList(from, candidate.getKey())));
                current = next;
                from = candidate.getKey() + 1;
            }
        }
        sections.add(headings.section(current, lines.subList(from, lines.size())));
        return sections;
    }

    private Optional<Heading> accept(Heading written) {
        Heading heading = asPart(written);
        if (!isHeading(heading)) {
            return Optional.empty();
        }
        heading.id().ifPresent(seen::add);
        problem = heading.id().map(ExerciseIds::key).orElse(heading.label()).replaceFirst("\\p{L}+$", "");
        listNumber = 0;
        return Optional.of(heading);
    }

    /** Under "Problem 1", "(b)" is exercise 1b. */
    private Heading asPart(Heading heading) {
        if (heading.id().isPresent()
                || problem.isEmpty()
                || !heading.label().matches("\\p{L}")
                || heading.style().matches(":?")) {
            return heading;
        }
        return ids.find(problem + heading.label())
                .filter(id -> !seen.contains(id) && !stronglyHeaded.contains(id))
                .map(heading::as)
                .orElse(heading);
    }

    private boolean isHeading(Heading heading) {
        boolean comment = heading.level() == 1 || heading.style().matches("//.*|%.*");
        if (heading.id().isEmpty()) {
            boolean usual = heading.style().equals("word")
                    || (heading.style().equals(usualStyle) && (heading.strong() || !heading.isPlain()));
            boolean numbered = heading.label().chars().anyMatch(Character::isDigit)
                    && (!heading.isPlain() || heading.rest().isBlank());
            boolean punctuated = heading.strong() || !heading.style().matches(":?");
            return !(comment && !underTwoHashes.isEmpty()) && (isProblem(heading) || (usual && numbered && punctuated));
        }
        String id = heading.id().get();
        if (heading.strong()
                && ids.find(heading.label()).isEmpty()
                && underTwoHashes.contains(id)
                && heading.level() < 2) {
            return false;
        }
        if (heading.strong()) {
            return !(comment && underTwoHashes.contains(id))
                    && (!heading.isPlain()
                            || heading.style().equals(usualStyle)
                            || (!seen.contains(id) && heading.rest().isBlank()));
        }
        if (!ExerciseIds.isPlain(id)) {
            return !stronglyHeaded.contains(id);
        }
        return numbersMayBeHeadings && stronglyHeaded.isEmpty() && !isListItem(heading, id);
    }

    /** A heading such as "Problem 1" above the parts 1a and 1b. */
    private boolean isProblem(Heading heading) {
        boolean marked = heading.rest().isBlank() || heading.style().equals("word");
        return marked
                && !heading.style().isEmpty()
                && ids.hasParts(heading.label())
                && !heading.label().equals(problem);
    }

    /** Numbering that starts again, or goes on from the line before, is that of rules. */
    private boolean isListItem(Heading heading, String id) {
        int number = id.matches("\\d{1,3}") ? Integer.parseInt(id) : 0;
        boolean restarts = seen.contains(id)
                || (number == 1 && !seen.isEmpty() && !heading.style().equals(usualStyle));
        boolean goesOn = listNumber > 0
                && number == listNumber + 1
                && heading.style().equals(listStyle)
                && !heading.rest().isBlank();
        if (restarts || goesOn) {
            listNumber = number;
            listStyle = heading.style();
        }
        return restarts
                || goesOn
                || (heading.style().isEmpty() && (heading.line().text().startsWith(" ") || !usualStyle.isEmpty()));
    }

    private Section section(Optional<Heading> heading, List<Line> body) {
        if (heading.isEmpty()
                || (heading.get().id().isEmpty() && ids.hasParts(heading.get().label()))) {
            return Section.preamble(new Passage(body));
        }
        Line rest = heading.get().rest();
        boolean isTitle =
                heading.get().level() > 0 && !Arrows.occurIn(rest.text()) && !Cleaner.isEmpty(new Passage(body));
        List<Line> lines = new ArrayList<>(rest.isBlank() || isTitle ? List.of() : List.of(rest));
        lines.addAll(body);
        return new Section(heading.map(Heading::line), heading.get().id(), new Passage(lines));
    }
}
