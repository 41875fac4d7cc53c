package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.DocumentBuilder;
import cfgrade.text.Line;
import java.util.List;
import java.util.regex.Pattern;

/** Takes out what Markdown does not show. A comment of words within one line stays, as it may be a template's label. */
final class MarkdownComments {
    private static final String OPEN = "<!--";
    private static final String CLOSE = "-->";

    /** The definition of a link that nothing uses, which is the other way to write a comment. */
    private static final Pattern UNUSED_LINK = Pattern.compile(" {0,3}\\[[^\\]]{0,20}]: *(?:#|<>) +[(\"'].*");

    private final List<Line> lines;
    private final Kind[] kinds;

    /** No comment is closed from this line on. */
    private int lastClose = -1;

    private MarkdownComments(List<Line> lines, Kind[] kinds) {
        this.lines = lines;
        this.kinds = kinds;
    }

    /** Each line keeps its index. One that is all comment becomes blank, and is no heading or item any more. */
    static void remove(List<Line> lines, Kind[] kinds) {
        MarkdownComments comments = new MarkdownComments(lines, kinds);
        for (int i = 0; i < lines.size(); i++) {
            comments.lastClose = lines.get(i).text().contains(CLOSE) ? i : comments.lastClose;
        }
        boolean isOpen = false;
        for (int i = 0; i < lines.size(); i++) {
            isOpen = comments.removeFrom(i, isOpen);
        }
    }

    /** Returns whether a comment is open at the line's end. */
    private boolean removeFrom(int index, boolean beginsInside) {
        Line line = lines.get(index);
        String text = line.text();
        if (!beginsInside && kinds[index] == Kind.VERBATIM) {
            return false;
        }
        if (!beginsInside && !text.contains(OPEN)) {
            if (text.contains("]:") && UNUSED_LINK.matcher(text).matches()) {
                lines.set(index, line.part(0, 0));
            }
            return false;
        }
        Line.Editor editor = line.edit();
        boolean staysOpen = false;
        for (int open = beginsInside ? 0 : opening(text, 0); open >= 0; ) {
            int close = text.indexOf(CLOSE, open);
            if (close < 0) {
                // One that is never closed must not swallow the later answers.
                staysOpen = index < lastClose;
                editor.replace(open, staysOpen ? text.length() : open, "");
                break;
            }
            if ((beginsInside && open == 0)
                    || DocumentBuilder.hasArrow(text.substring(open, close))
                    || text.substring(open, close).contains("|")) {
                editor.replace(open, close + CLOSE.length(), "");
            }
            open = opening(text, close + CLOSE.length());
        }
        lines.set(index, editor.finish());
        kinds[index] = beginsInside ? Kind.PARAGRAPH : kinds[index];
        return staysOpen;
    }

    /** Where the next comment begins that is not in a span of code, or -1. */
    private static int opening(String text, int from) {
        boolean inCode = false;
        for (int i = from; i < text.length(); i++) {
            inCode ^= text.charAt(i) == '`';
            if (!inCode && text.startsWith(OPEN, i)) {
                return i;
            }
        }
        return -1;
    }
}
