package cfgrade.document;

import cfgrade.document.Block.Kind;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Makes the tree from lines in reading order. What follows a section or an item is inside it. */
public final class DocumentBuilder {
    public static final int MOST_CHARACTERS = 1 << 20;

    private static final int MOST_LINES = 50_000;
    private static final int DEEPEST_LIST = 20;
    private static final Pattern ARROW = Pattern.compile("[-=]>|:=|[→⇒⟶⟹\uF0AE\uF0E0]|\\\\(?:to|rightarrow)\\b");
    private static final Pattern LABEL = Pattern.compile("\\d+\\.?\\p{Ll}\\)?|\\(?\\p{Ll}\\)|\\d+[.)]");

    private final String file;
    private final List<Block> top = new ArrayList<>();
    private final Deque<Block> open = new ArrayDeque<>();
    private int lines;

    public DocumentBuilder(String file) {
        this.file = file;
    }

    public static List<Line> lines(String file, String text) throws Refused {
        if (text.length() > MOST_CHARACTERS) {
            throw new Refused("has more than the limit of 1 MB of text");
        }
        if (text.lines().limit(MOST_LINES + 1).count() > MOST_LINES) {
            throw tooLong();
        }
        return Line.split(file, text);
    }

    private static Refused tooLong() {
        return new Refused("is longer than the limit of 50,000 lines");
    }

    public static boolean hasArrow(String text) {
        return ARROW.matcher(text).find();
    }

    /** For a format without lines of its own, where a line number counts paragraphs. */
    public Line nextLine(String text) {
        return new Line(file, lines + 1, text);
    }

    public void section(int level, String number, Line title) {
        closeWhile(block -> block.kind() != Kind.SECTION || block.level() >= level);
        open.push(block(Kind.SECTION, level, number, title));
    }

    public void item(int depth, Line line) {
        int level = Math.min(depth, DEEPEST_LIST);
        closeWhile(block -> block.kind() == Kind.ITEM && block.level() >= level);
        open.push(block(Kind.ITEM, level, "", line));
    }

    public void entry(int depth, String key, Line line) {
        closeWhile(block -> block.level() >= depth);
        open.push(block(Kind.ENTRY, depth, key, line));
    }

    /** Lines of one kind that follow each other are one block. */
    public void add(Kind kind, Line line) {
        List<Block> siblings = siblings();
        if (!siblings.isEmpty() && siblings.get(siblings.size() - 1).kind() == kind) {
            count();
            siblings.get(siblings.size() - 1).lines().add(line);
        } else {
            block(kind, 0, "", line);
        }
    }

    /**
     * A row as {@link Edition#VERSION_2} has it, where the other has a {@link Table}. One with an arrow is a sentence that
     * is only laid out in cells, and a label beside one cell heads it.
     */
    public void rowOfVersion2(List<String> cells) {
        String joined = String.join(" ", cells);
        if (cells.size() == 2 && LABEL.matcher(cells.get(0)).matches()) {
            cells.forEach(cell -> add(Kind.PARAGRAPH, nextLine(cell)));
        } else if (hasArrow(joined) && cells.stream().noneMatch(cell -> cell.matches("(?:→|->) ?\\*?\\w+"))) {
            add(Kind.PARAGRAPH, nextLine(String.join("   ", cells)));
        } else {
            add(Kind.TABLE, nextLine("| " + String.join(" | ", cells) + " |"));
        }
    }

    public Document finish() {
        return new Document(file, top, false);
    }

    private Block block(Kind kind, int level, String number, Line line) {
        count();
        Block block = new Block(kind, level, number, new ArrayList<>(List.of(line)), new ArrayList<>());
        siblings().add(block);
        return block;
    }

    private List<Block> siblings() {
        return open.isEmpty() ? top : open.element().children();
    }

    private void closeWhile(Predicate<Block> ends) {
        while (!open.isEmpty() && ends.test(open.element())) {
            open.pop();
        }
    }

    private void count() {
        if (++lines > MOST_LINES) {
            throw new UncheckedIOException(tooLong());
        }
    }
}
