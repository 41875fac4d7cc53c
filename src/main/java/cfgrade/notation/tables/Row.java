package cfgrade.notation.tables;

import cfgrade.text.Line;
import java.util.List;

/**
 * A row of a table, or a line that has no borders.
 *
 * @param line as it was written
 * @param cells without their markup, blank ones too. One that spans several columns or rows is the same object in each.
 */
public record Row(Line line, List<Line> cells) {
    static Row plain(Line line) {
        return new Row(line, List.of());
    }

    public boolean isBordered() {
        return !cells.isEmpty();
    }
}
