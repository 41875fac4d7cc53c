package cfgrade.text;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The lines that hold one answer, or one value of an assignment.
 *
 * @param fromJflap whether the lines were made from a JFLAP file
 */
public record Passage(List<Line> lines, boolean fromJflap) {
    public Passage(List<Line> lines) {
        this(lines, false);
    }

    public static Passage of(String file, String text) {
        return new Passage(Line.split(file, text));
    }

    public String text() {
        return lines.stream().map(Line::text).collect(joining("\n"));
    }

    /** The first line that has something on it. */
    public Optional<Span> span() {
        for (Line line : lines) {
            if (!line.isBlank()) {
                return Optional.of(line.strip().span());
            }
        }
        return Optional.empty();
    }

    /** Such as "lines 3–5 of answers.txt", from the first line that has something on it to the last. */
    public String place() {
        Map<String, List<Line>> written = lines.stream()
                .filter(line -> !line.isBlank())
                .collect(groupingBy(line -> line.span().file(), LinkedHashMap::new, toList()));
        List<String> places = new ArrayList<>();
        written.forEach((file, own) -> places.add(
                LineNumbers.name(own.get(0).number(), own.get(own.size() - 1).number()) + " of " + file));
        return String.join(" and ", places);
    }

    /** Throws {@link Unreadable} if there are more characters than so many thousand. */
    public void limitTo(int thousands) {
        if (lines.stream().mapToLong(line -> line.strip().length()).sum() > 1_000L * thousands) {
            throw new Unreadable(span(), "The answer is longer than the limit of " + thousands + ",000 characters.");
        }
    }
}
