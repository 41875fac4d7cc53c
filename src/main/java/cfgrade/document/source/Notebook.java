package cfgrade.document.source;

import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;

/** A Jupyter notebook: its cells as one Markdown file, with code in fences. What code has printed is not read. */
public final class Notebook {
    private Notebook() {}

    public static Document read(String file, String json, ReadingContext context) throws IOException {
        StringBuilder markdown = new StringBuilder();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                if (parser.nextToken() == JsonToken.START_ARRAY
                        && parser.currentName().equals("cells")) {
                    while (parser.nextToken() == JsonToken.START_OBJECT) {
                        markdown.append(cell(parser)).append("\n\n");
                    }
                }
                parser.skipChildren();
            }
        } catch (JsonProcessingException e) {
            throw new Refused("is damaged: its JSON breaks off or is malformed");
        }
        return MarkdownFile.read(file, DocumentBuilder.lines(file, markdown.toString()), context);
    }

    private static String cell(JsonParser parser) throws IOException {
        StringBuilder source = new StringBuilder();
        boolean isCode = false;
        boolean showsAPicture = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            for (int depth = 0; ; ) {
                JsonToken token = parser.nextToken();
                if (token == JsonToken.VALUE_STRING && field.equals("source")) {
                    source.append(parser.getText());
                }
                isCode |= field.equals("cell_type") && parser.getText().equals("code");
                showsAPicture |= field.equals("outputs")
                        && token == JsonToken.FIELD_NAME
                        && parser.currentName().startsWith("image/");
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (depth == 0) {
                    break;
                }
            }
        }
        String text = source.toString().stripTrailing();
        return isCode && !text.isEmpty()
                ? "```\n" + text + "\n```" + (showsAPicture ? "\n" + Document.PICTURE : "")
                : text;
    }
}
