package cfgrade.document.pdf;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The glyphs on one baseline with their subscripts and superscripts, or else a picture or an inset. */
final class Row {
    /** A glyph smaller than this share of another's size may be its subscript. */
    static final float SMALLER = 0.88f;

    final List<Glyph> glyphs = new ArrayList<>();
    float left;
    float right;
    float y;
    float size;

    /** The column that it stands in, if that has another to its left. */
    @Nullable
    Box column;

    /** The table or drawing that it stands for. */
    @Nullable
    Inset inset;

    private @Nullable String text;

    Row(Glyph first) {
        glyphs.add(first);
        left = first.left();
        right = first.right();
        y = first.y();
        size = first.size();
    }

    /** It comes after the rows beside it, since a label may stand at a picture's foot. */
    static Row picture(Box box) {
        return new Row(new Glyph(Document.PICTURE, box.left(), box.right(), box.bottom() + 1, 1, Glyph.Style.PLAIN, 0));
    }

    /** A drawing's foot is a little below its lowest leaves. */
    static Row of(Inset inset) {
        Row row = picture(inset.kind() == Kind.TABLE ? inset.box() : inset.box().grown(4));
        row.inset = inset;
        row.text = String.join(" ", inset.lines());
        return row;
    }

    boolean isText() {
        return !glyphs.get(0).text().equals(Document.PICTURE);
    }

    boolean isPicture() {
        return !isText() && inset == null;
    }

    /** Whether a glyph that is drawn right after these is on the same line. */
    boolean takes(Glyph glyph) {
        float larger = Math.max(size, glyph.size());
        float off = Math.abs(glyph.y() - y);
        boolean isScript = Math.min(size, glyph.size()) < SMALLER * larger
                && Math.abs(glyph.left() - glyphs.get(glyphs.size() - 1).right()) < 2.5 * larger;
        return off < (isScript ? 0.85 : 0.45) * larger;
    }

    void add(Glyph glyph) {
        glyphs.add(glyph);
        left = Math.min(left, glyph.left());
        right = Math.max(right, glyph.right());
        if (SMALLER * glyph.size() > size) {
            size = glyph.size();
            y = glyph.y();
        }
        text = null;
    }

    Box box() {
        return new Box(left, y - 0.75f * size, right, y + 0.2f * size);
    }

    String text() {
        if (text == null) {
            text = RowText.of(this);
        }
        return text;
    }

    /** At its front, that is: a heading may go on in maths. */
    boolean isBold() {
        return glyphs.get(0).style() == Glyph.Style.BOLD;
    }

    boolean hasArrow() {
        return DocumentBuilder.hasArrow(text());
    }
}
