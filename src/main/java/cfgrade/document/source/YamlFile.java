package cfgrade.document.source;

import cfgrade.base.BadInput;
import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.text.Line;
import cfgrade.yaml.YamlNode;
import cfgrade.yaml.YamlReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A map from ids to answers, in YAML or JSON. */
public final class YamlFile {
    private static final Pattern KEY = Pattern.compile("^[^:]*:(?:\\s+[|>][-+\\d]*\\s*$)?");
    private static final Pattern TABS = Pattern.compile("\t");

    private final DocumentBuilder document;
    private final List<Line> lines;

    private YamlFile(String file, List<Line> lines) {
        this.document = new DocumentBuilder(file);
        this.lines = lines;
    }

    /** Nothing if the file is not such a map; it is then plain text, so one slip does not spoil the rest. */
    public static Optional<Document> read(String file, List<Line> written, boolean isJson) {
        // JSON may be indented with tabs, and YAML may not.
        List<Line> lines = isJson
                ? written.stream().map(line -> line.replace(TABS, tab -> " ")).toList()
                : written;
        try {
            if (!(YamlReader.read(file, lines) instanceof YamlNode.Mapping top)) {
                return Optional.empty();
            }
            YamlFile yaml = new YamlFile(file, lines);
            yaml.entries(
                    top.entries().stream()
                            .filter(entry -> entry.key().equalsIgnoreCase("answers")
                                    && entry.value() instanceof YamlNode.Mapping)
                            .map(entry -> (YamlNode.Mapping) entry.value())
                            .findFirst()
                            .orElse(top)
                            .entries(),
                    1,
                    lines.size());
            return Optional.of(yaml.document.finish());
        } catch (BadInput notYaml) {
            return Optional.empty();
        }
    }

    private void entries(List<YamlNode.Entry> entries, int depth, int lastLine) {
        for (int i = 0; i < entries.size(); i++) {
            YamlNode.Entry entry = entries.get(i);
            Line first = lines.get(entry.line() - 1);
            int end = Math.max(
                    entry.line(), i + 1 < entries.size() ? entries.get(i + 1).line() - 1 : lastLine);
            if (entry.key().matches("(?i)name|student|id|date|title|author")) {
                continue;
            }
            document.entry(
                    depth, entry.key(), first.part(0, Math.max(0, first.text().indexOf(':'))));
            if (depth == 1 && entry.value() instanceof YamlNode.Mapping parts && areParts(parts)) {
                entries(parts.entries(), 2, end);
            } else {
                answer(entry.value(), first, lines.subList(entry.line(), end))
                        .forEach(line -> document.add(Kind.VERBATIM, line));
            }
        }
    }

    private static boolean areParts(YamlNode.Mapping value) {
        return !value.entries().isEmpty()
                && value.entries().stream()
                        .allMatch(part -> part.key().matches("[a-h]")
                                && !(part.value() instanceof YamlNode.Scalar scalar
                                        && scalar.text().isEmpty()));
    }

    /** To YAML, {@code [S a b]} is a list and {@code {A, B}} a map; to the student they are a tree and a set. */
    private static List<Line> answer(YamlNode value, Line first, List<Line> more) {
        if (value instanceof YamlNode.Scalar scalar) {
            return scalar.passage().lines();
        }
        if (value instanceof YamlNode.Items list
                && list.items().stream()
                        .allMatch(item ->
                                item instanceof YamlNode.Scalar line && DocumentBuilder.hasArrow(line.text()))) {
            return list.items().stream()
                    .flatMap(item -> ((YamlNode.Scalar) item).passage().lines().stream())
                    .toList();
        }
        return Stream.concat(Stream.of(first.remove(KEY)), more.stream()).toList();
    }
}
