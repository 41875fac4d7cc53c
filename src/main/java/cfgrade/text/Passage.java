package cfgrade.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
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
}
