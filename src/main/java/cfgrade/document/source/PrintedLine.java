package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.DocumentBuilder;
import cfgrade.text.Line;

/** A line that is on its way into a document, with what {@link cfgrade.document.Block} says of it. */
record PrintedLine(Kind kind, int level, String number, Line line) {
    static PrintedLine of(Kind kind, Line line) {
        return new PrintedLine(kind, 0, "", line);
    }

    void addTo(DocumentBuilder document) {
        switch (kind) {
            case SECTION -> document.section(level, number, line);
            case ITEM -> document.item(level, line);
            default -> document.add(kind, line);
        }
    }
}
