package cfgrade.document;

import cfgrade.document.Block.Kind;
import cfgrade.text.Line;
import java.util.List;

/** Text without a format. It has sections where it borrows Markdown's {@code #}; its other labels are only typed. */
public final class PlainText {
    private PlainText() {}

    public static Document read(String file, List<Line> lines) {
        DocumentBuilder document = new DocumentBuilder(file);
        boolean fenced = false;
        for (Line line : lines) {
            String text = line.text();
            int marks = 0;
            while (marks < text.length() && text.charAt(marks) == '#') {
                marks++;
            }
            fenced ^= text.startsWith("```") && text.lastIndexOf("```") < 3;
            if (marks > 0 && marks <= 6 && !fenced) {
                document.section(marks, "", line);
            } else {
                document.add(fenced ? Kind.VERBATIM : Kind.PARAGRAPH, line);
            }
        }
        return document.finish();
    }
}
