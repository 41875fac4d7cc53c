package cfgrade.roster;

import cfgrade.base.BadInput;
import cfgrade.base.Decoded;
import cfgrade.files.Entry;
import cfgrade.files.Refused;
import cfgrade.roster.Platform.Origin;
import cfgrade.text.Line;
import cfgrade.yaml.YamlNode;
import cfgrade.yaml.YamlReader;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The list in Gradescope's export that says whose each file or folder is. Their own names are only numbers. */
final class GradescopeExport {
    private static final String LIST = "submission_metadata.yml";
    private static final int MOST_MEGABYTES = 32;

    /** An autograder's output, which is most of the file. */
    private static final Pattern RESULTS = Pattern.compile("( +):(?:history|results):.*");

    /** How many folders are wrapped around the list and the submissions. */
    final int depth;

    private final Map<String, List<Origin>> submitters = new LinkedHashMap<>();

    private GradescopeExport(Entry list) throws IOException {
        depth = list.path().split("/", -1).length - 1;
        String text;
        try {
            text = Decoded.of(list.read(MOST_MEGABYTES)).text();
        } catch (Refused e) {
            throw new BadInput(list.path() + " " + e.getMessage() + ".");
        }
        if (!(YamlReader.read(list.path(), withoutResults(list.path(), text)) instanceof YamlNode.Mapping all)) {
            throw new BadInput(
                    list.path(),
                    1,
                    "This is not Gradescope's list of submissions. To grade without it, give `--platform none`.");
        }
        for (YamlNode.Entry submission : all.entries()) {
            submitters.put(submission.key(), origins(list.path(), submission));
        }
    }

    /** The list counts only where it stands beside all else. */
    static Optional<GradescopeExport> in(List<Entry> entries) throws IOException {
        for (Entry entry : entries) {
            String folder = entry.path().substring(0, entry.path().lastIndexOf('/') + 1);
            if (entry.path().equals(folder + LIST)
                    && entries.stream()
                            .allMatch(other -> other.path().startsWith(folder) || folder.startsWith(other.path()))) {
                return Optional.of(new GradescopeExport(entry));
            }
        }
        return Optional.empty();
    }

    /** Each member of the group that handed in this file or folder; none if it is not listed. */
    List<Origin> submitters(String top) {
        return submitters.getOrDefault(top, submitters.getOrDefault(Entry.stem(top), List.of()));
    }

    /** The listed submissions that are not among these names. */
    List<String> absentFrom(Set<String> names) {
        Set<String> stems = names.stream().map(Entry::stem).collect(Collectors.toSet());
        return submitters.keySet().stream()
                .filter(key -> !names.contains(key) && !stems.contains(key))
                .toList();
    }

    private static List<Origin> origins(String file, YamlNode.Entry submission) {
        if (!(field(submission.value(), "submitters").orElse(null) instanceof YamlNode.Items people)) {
            return List.of();
        }
        List<Origin> origins = new ArrayList<>();
        for (YamlNode person : people.items()) {
            String name = text(person, "name");
            // With no id and no address, two people of one name must stay two.
            String id = Stream.of(text(person, "sid"), text(person, "email"), Entry.stem(submission.key()))
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElse("");
            if (name.isEmpty() && text(person, "email").isEmpty()) {
                throw new BadInput(file, person.line(), "This submitter has no `:name`.");
            }
            origins.add(new Origin(
                    Platform.GRADESCOPE,
                    name.isEmpty() ? text(person, "email") : name,
                    id,
                    time(text(submission.value(), "created_at")),
                    ""));
        }
        return origins;
    }

    /** In UTC to the second, so that it sorts; empty if it is not known. */
    private static String time(String written) {
        try {
            return OffsetDateTime.parse(written.replaceFirst(" ", "T").replace(" ", ""))
                    .toInstant()
                    .truncatedTo(ChronoUnit.SECONDS)
                    .toString();
        } catch (DateTimeParseException e) {
            return "";
        }
    }

    private static String text(YamlNode map, String key) {
        return field(map, key).orElse(null) instanceof YamlNode.Scalar value
                        && !value.text().matches("~|null")
                ? value.text().strip()
                : "";
    }

    private static Optional<YamlNode> field(YamlNode node, String key) {
        return node instanceof YamlNode.Mapping map
                ? map.entries().stream()
                        .filter(entry ->
                                entry.key().equals(":" + key) || entry.key().equals(key))
                        .map(YamlNode.Entry::value)
                        .findFirst()
                : Optional.empty();
    }

    private static List<Line> withoutResults(String file, String text) {
        List<Line> lines = new ArrayList<>();
        String inside = "";
        for (Iterator<String> rest = text.lines().iterator(); rest.hasNext(); ) {
            String line = rest.next();
            Matcher results = RESULTS.matcher(line);
            boolean goesOn = !inside.isEmpty()
                    && (line.isBlank()
                            || line.startsWith(inside + " ")
                            || line.startsWith(inside + "-")
                            || line.equals(inside + "'"));
            inside = goesOn ? inside : results.matches() ? results.group(1) : "";
            lines.add(new Line(file, lines.size() + 1, inside.isEmpty() ? line : ""));
        }
        return lines;
    }
}
