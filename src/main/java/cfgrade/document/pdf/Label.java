package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * Glyphs that stand together on a line, such as an entry of a table or the name of a node.
 *
 * @param turned the shapes that it is, if it is turned text
 */
record Label(Row row, Box box, List<Shape> turned) {
    /** A gap this wide parts two labels if something else was drawn in between. */
    private static final float NARROW = 0.3f;

    /** @param gap the least that parts two, as a share of the font's size */
    static List<Label> of(List<Glyph> glyphs, float gap) {
        return runs(glyphs, gap).stream()
                .map(row -> new Label(row, row.box(), List.of()))
                .toList();
    }

    /** All the glyphs, of which there must be one. */
    static Label of(List<Glyph> glyphs) {
        Row row = new Row(glyphs.get(0));
        glyphs.subList(1, glyphs.size()).forEach(row::add);
        return new Label(row, row.box(), List.of());
    }

    /** Each has the place of its middle. */
    static List<Label> turned(List<Shape> shapes, float gap) {
        List<Shape> letters = new ArrayList<>();
        List<Glyph> glyphs = new ArrayList<>();
        for (Shape shape : shapes) {
            if (shape.lettering != null) {
                letters.add(shape);
                glyphs.add(shape.lettering);
            }
        }
        List<Label> labels = new ArrayList<>();
        int first = 0;
        for (Row row : runs(glyphs, gap)) {
            List<Shape> own = letters.subList(first, first + row.glyphs.size());
            first += own.size();
            Point middle = own.get(0).box.with(own.get(own.size() - 1).box).centre();
            labels.add(new Label(row, Box.at(middle).grown(0.3f * row.size), own));
        }
        return labels;
    }

    String text() {
        return row.text();
    }

    float size() {
        return row.size;
    }

    int order() {
        return row.glyphs.get(0).order();
    }

    private static List<Row> runs(List<Glyph> glyphs, float gap) {
        List<Row> runs = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            if (!runs.isEmpty() && continues(runs.get(runs.size() - 1), glyph, gap)) {
                runs.get(runs.size() - 1).add(glyph);
            } else {
                runs.add(new Row(glyph));
            }
        }
        return runs;
    }

    private static boolean continues(Row run, Glyph glyph, float gap) {
        Glyph last = run.glyphs.get(run.glyphs.size() - 1);
        float size = Math.max(run.size, glyph.size());
        return run.takes(glyph)
                && glyph.left() > last.left() - size
                && glyph.left() - run.right < size * (glyph.order() > last.order() + 1 ? Math.min(gap, NARROW) : gap);
    }
}
