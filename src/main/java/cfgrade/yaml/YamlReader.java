package cfgrade.yaml;

import static java.util.stream.Collectors.joining;

import cfgrade.base.BadInput;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML with Jackson's streaming parser, which starts much faster than data binding. */
public final class YamlReader {
    private static final int DEEPEST = 20;

    private final String file;
    private final List<Line> lines;
    private final JsonParser parser;

    private YamlReader(String file, List<Line> lines, JsonParser parser) {
        this.file = file;
        this.lines = lines;
        this.parser = parser;
    }

    /** Throws {@link BadInput} with the line of the fault. */
    public static YamlNode read(String file, List<Line> lines) {
        String text = lines.stream().map(line -> withPlainIndent(line.text())).collect(joining("\n", "", "\n"));
        try (JsonParser parser = factory().createParser(new StringReader(text))) {
            if (parser.nextToken() == null) {
                throw new BadInput(file, 1, "The file is empty.");
            }
            YamlReader reader = new YamlReader(file, lines, parser);
            YamlNode root = reader.node(0);
            if (parser.nextToken() != null && !parser.getText().isEmpty()) {
                throw new BadInput(file, reader.line(), "A second YAML document begins here; there may be only one.");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw fault(file, lines, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text pasted from a web page is often indented with non-breaking spaces. */
    private static String withPlainIndent(String line) {
        return line.indexOf('\u00A0') < 0 ? line : line.replace('\u00A0', ' ');
    }

    private static BadInput fault(String file, List<Line> lines, JsonProcessingException e) {
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
        String problem =
                String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse("");
        if (e.getCause() instanceof MarkedYAMLException marked) {
            boolean ranOn = marked.getContextMark() != null
                    && String.valueOf(marked.getContext()).contains("scanning a");
            line = (ranOn ? marked.getContextMark() : marked.getProblemMark()).getLine() + 1;
            problem = marked.getProblem();
        }
        line = Math.max(1, Math.min(line, lines.size()));
        String advice =
                !lines.isEmpty() && lines.get(line - 1).text().stripTrailing().matches("\\s*\\t.*")
                        ? "Indent with spaces, not tabs."
                        : "Check the indentation, and put quotes around a value that has `: ` or begins with a sign such as `*` or `{`.";
        return new BadInput(file, line, "This is not valid YAML (" + problem + "). " + advice);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private YamlNode node(int depth) throws IOException {
        int line = line();
        if (depth > DEEPEST) {
            throw new BadInput(file, line, "The values are nested deeper than the limit of " + DEEPEST + ".");
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            List<YamlNode.Entry> entries = new ArrayList<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                int keyLine = line();
                String key = parser.currentName();
                parser.nextToken();
                entries.add(new YamlNode.Entry(keyLine, key, node(depth + 1)));
            }
            return new YamlNode.Mapping(line, entries);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<YamlNode> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new YamlNode.Items(line, items);
        }
        return new YamlNode.Scalar(line, parser.getText(), passage(Math.min(line, lines.size()), parser.getText()));
    }

    private Passage passage(int number, String text) {
        Line first = lines.get(number - 1);
        int column = parser.currentTokenLocation().getColumnNr() - 1;
        String source = first.text();
        Line start =
                first.from(source.offsetByCodePoints(0, Math.min(column, source.codePointCount(0, source.length()))));
        JsonLocation end = parser.currentLocation();
        int last = Math.min(lines.size(), end.getColumnNr() <= 1 ? end.getLineNr() - 1 : end.getLineNr());
        String style = start.text().replaceFirst("^(?:[&!]\\S*\\s+)+", "");
        if (style.startsWith("|") || style.startsWith(">")) {
            return new Passage(lines.subList(number, Math.max(number, last)));
        }
        if (last > number && !style.startsWith("\"") && !style.startsWith("'")) {
            return new Passage(Stream.concat(Stream.of(start), lines.subList(number, last).stream())
                    .toList());
        }
        List<Line> pieces = new ArrayList<>();
        text.lines().forEach(piece -> {
            int at = start.text().indexOf(piece);
            pieces.add(at >= 0 ? start.part(at, at + piece.length()) : new Line(file, number, piece));
        });
        return new Passage(pieces);
    }

    /** The library's own limit on size is lower than ours, which has been checked already. */
    private static YAMLFactory factory() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return new YAMLAnchorReplayingFactory(
                YAMLFactory.builder().loaderOptions(options).build(), null);
    }
}
