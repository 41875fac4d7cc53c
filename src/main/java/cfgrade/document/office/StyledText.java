package cfgrade.document.office;

import cfgrade.document.Block;
import cfgrade.document.DocumentBuilder;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A paragraph's text with what its styles mean spelled out: {@code _{1}}, {@code ^{n}} and {@code ~~struck~~}. */
final class StyledText {
    /** A word processor cuts a subscript into runs wherever the typist paused. */
    private static final Pattern CUT_SCRIPT = Pattern.compile("(([_^])\\{[^{}]{0,60})}\\2\\{");

    /** What a run's style does to its meaning. */
    enum Effect {
        NONE,
        SUBSCRIPT,
        SUPERSCRIPT,
        STRUCK,
        HIDDEN
    }

    private StyledText() {}

    /** A raised prime or a lowered sentence is no script. */
    static String run(String text, Effect effect) {
        boolean isScript = text.length() < 60 && text.matches("\\S*[^\\s'’′] *");
        return switch (effect) {
            case NONE -> text;
            case HIDDEN -> "";
            case STRUCK -> "~~" + text.replace("\n", "~~\n~~") + "~~";
            case SUBSCRIPT, SUPERSCRIPT ->
                !isScript
                        ? text
                        : (effect == Effect.SUBSCRIPT ? "_{" : "^{") + text.strip() + "}"
                                + (text.endsWith(" ") ? " " : "");
        };
    }

    static String joinRuns(String runs) {
        String text = runs.replace("~~~~", "");
        for (int cuts = 0; cuts < 3; cuts++) {
            text = CUT_SCRIPT.matcher(text).replaceAll("$1");
        }
        return text;
    }

    /**
     * Adds a paragraph, which may have line breaks.
     *
     * @param heading its level, or 0
     * @param depth how many lists it is in
     * @param label what the list or the outline prints before it
     */
    static void addParagraph(DocumentBuilder document, String text, int heading, int depth, String label) {
        String[] lines = text.split("\n", -1);
        if (heading > 0) {
            document.section(heading, label, document.nextLine(lines[0]));
        } else if (!label.isEmpty()) {
            document.item(depth, document.nextLine(label + " " + lines[0]));
        } else {
            document.add(Block.Kind.PARAGRAPH, document.nextLine("  ".repeat(Math.max(0, depth - 1)) + lines[0]));
        }
        Stream.of(lines).skip(1).forEach(line -> document.add(Block.Kind.PARAGRAPH, document.nextLine(line)));
    }
}
