package cfgrade.notation.graphs;

import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.Arrays;
import java.util.List;

/** Some lines as one text, for a language whose statements run over line ends. */
final class Script {
    private final List<Line> lines;
    private final int[] starts;
    private final String text;

    Script(List<Line> lines) {
        this.lines = lines;
        text = new Passage(lines).text();
        starts = new int[lines.size()];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + lines.get(i - 1).length() + 1;
        }
    }

    String text() {
        return text;
    }

    /** Which of the lines has this index of the text. */
    int lineAt(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }

    /** The text between two indexes, with a space for each line end. */
    Line piece(int from, int to) {
        int first = lineAt(from);
        Line piece = part(first, from, to);
        for (int i = first + 1; i <= lineAt(to); i++) {
            piece = piece.isBlank()
                    ? part(i, from, to)
                    : piece.joinedTo(part(i, from, to).strip());
        }
        return piece;
    }

    /** From an index to the end of its line. */
    Line restOfLine(int from) {
        return part(lineAt(from), from, text.length());
    }

    private Line part(int index, int from, int to) {
        Line line = lines.get(index);
        int end = Math.min(line.length(), to - starts[index]);
        return line.part(Math.min(end, Math.max(0, from - starts[index])), end);
    }
}
