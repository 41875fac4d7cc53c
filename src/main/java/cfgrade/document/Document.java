package cfgrade.document;

import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;

/**
 * A file as a tree of blocks, whatever its format. A picture is the text {@link #PICTURE}, wherever it stands.
 *
 * @param fromJflap whether the lines were made from a JFLAP file
 */
public record Document(String file, List<Block> blocks, boolean fromJflap) {
    public static final String PICTURE = "![picture]()";

    /**
     * Stands for what the file's program would print and its reader cannot give, such as a file that was not handed in. It
     * has a picture's form, since a person must look at either.
     */
    public static final String NOT_SHOWN = "![not shown]()";

    /** The Symbol and Wingdings fonts keep their characters from here on; {@code Spellings} knows the ones that matter. */
    public static final int SYMBOL_FONTS = 0xF000;

    /** All of it, in reading order. */
    public Passage passage() {
        List<Line> lines = new ArrayList<>();
        collect(blocks, lines);
        return new Passage(lines, fromJflap);
    }

    private static void collect(List<Block> blocks, List<Line> lines) {
        for (Block block : blocks) {
            lines.addAll(block.lines());
            collect(block.children(), lines);
        }
    }
}
