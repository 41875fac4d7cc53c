package cfgrade.yaml;

import cfgrade.text.Passage;
import java.util.List;

/** A value in a YAML file. Scalars stay text as typed, so {@code 0011}, {@code no} and {@code 1.10} keep their look. */
public sealed interface YamlNode {
    int line();

    /** The passage has the lines as they stand in the file, unfolded, where that is what the text was made from. */
    record Scalar(int line, String text, Passage passage) implements YamlNode {}

    record Items(int line, List<YamlNode> items) implements YamlNode {}

    /** Keys may repeat; it is for the reader to object. */
    record Mapping(int line, List<Entry> entries) implements YamlNode {}

    record Entry(int line, String key, YamlNode value) {}
}
