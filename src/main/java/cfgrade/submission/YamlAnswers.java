package cfgrade.submission;

import cfgrade.base.BadInput;
import cfgrade.locate.ExerciseIds;
import cfgrade.notation.symbols.Arrows;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.yaml.YamlNode;
import cfgrade.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads answers that are a YAML map from id to answer. */
final class YamlAnswers {
    private static final Pattern KEY = Pattern.compile("^[^:]*:(?:\\s+[|>][-+\\d]*\\s*$)?");

    private YamlAnswers() {}

    /** Nothing if the file is not such a map; it is then read by its headings, so one slip does not spoil the rest. */
    static Optional<List<Section>> split(String file, String extension, List<Line> lines, ExerciseIds ids) {
        if (!List.of("yaml", "yml", "json").contains(extension)) {
            return Optional.empty();
        }
        try {
            YamlNode root = YamlReader.read(file, lines);
            if (root instanceof YamlNode.Mapping top) {
                YamlNode.Mapping answers = top.entries().stream()
                        .filter(entry ->
                                entry.key().equalsIgnoreCase("answers") && entry.value() instanceof YamlNode.Mapping)
                        .map(entry -> (YamlNode.Mapping) entry.value())
                        .findFirst()
                        .orElse(top);
                return Optional.of(sections(answers.entries(), lines, ids))
                        .filter(found ->
                                found.stream().anyMatch(section -> section.id().isPresent()));
            }
        } catch (BadInput notYaml) {
            return Optional.empty();
        }
        return Optional.empty();
    }

    private static List<Section> sections(List<YamlNode.Entry> entries, List<Line> lines, ExerciseIds ids) {
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            YamlNode.Entry entry = entries.get(i);
            Line first = lines.get(entry.line() - 1);
            int end = Math.max(
                    entry.line(), i + 1 < entries.size() ? entries.get(i + 1).line() - 1 : lines.size());
            Optional<String> id = ids.inFileName(entry.key());
            Passage passage = entry.value() instanceof YamlNode.Scalar scalar
                    ? scalar.passage()
                    : asTyped(entry.value(), first, lines.subList(entry.line(), end));
            if (id.isPresent() || !entry.key().matches("(?i)name|student|id|date|title|author")) {
                sections.add(new Section(
                        Optional.of(first.part(0, Math.max(0, first.text().indexOf(':')))), id, passage));
            }
        }
        return sections;
    }

    /** To YAML, {@code [S a b]} is a list and {@code {A, B}} a map; to the student they are a tree and a set. */
    private static Passage asTyped(YamlNode value, Line first, List<Line> more) {
        if (value instanceof YamlNode.Items list
                && list.items().stream()
                        .allMatch(item -> item instanceof YamlNode.Scalar rule && Arrows.occurIn(rule.text()))) {
            return new Passage(list.items().stream()
                    .flatMap(item -> ((YamlNode.Scalar) item).passage().lines().stream())
                    .toList());
        }
        return new Passage(
                Stream.concat(Stream.of(first.remove(KEY)), more.stream()).toList());
    }
}
