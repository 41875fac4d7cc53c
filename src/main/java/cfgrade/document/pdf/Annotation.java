package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Something that is laid over a page, such as a note, a text box or a stroke of a pen. */
record Annotation(COSDictionary entry, Matrix toPage) {
    /** The kinds that are written over the page, and all that format version 2 noticed. */
    private static final Set<String> WRITTEN_OVER = Set.of("Ink", "FreeText", "Stamp", "Widget", "Line", "StrikeOut");

    private static final Set<String> TYPED = Set.of("FreeText", "Widget");
    private static final Set<String> SILENT = Set.of("Link", "Popup", "PrinterMark", "TrapNet");
    private static final Set<String> EMPHASES = Set.of("Highlight", "Underline", "Squiggly");
    private static final Set<String> SHAPES = Set.of("Square", "Circle", "Polygon", "Redact");
    private static final int HIDDEN_OR_NOT_ON_SCREEN = 2 | 32;
    private static final int MOST_NOTES = 200;
    private static final float BESIDE = 6;

    static List<Annotation> on(PDPage page, Matrix toPage) {
        List<Annotation> annotations = new ArrayList<>();
        COSArray listed = page.getCOSObject().getCOSArray(COSName.ANNOTS);
        for (int i = 0; listed != null && i < listed.size(); i++) {
            if (listed.getObject(i) instanceof COSDictionary entry && entry.getCOSArray(COSName.RECT) != null) {
                annotations.add(new Annotation(entry, toPage));
            }
        }
        return annotations;
    }

    Box box() {
        return PenPath.place(new PDRectangle(entry.getCOSArray(COSName.RECT)), toPage);
    }

    boolean isWrittenOver() {
        return WRITTEN_OVER.contains(kind());
    }

    /** Whether it is shown, and does more than point to or stress what the page says. */
    boolean saysSomething(Layers layers) {
        return !SILENT.contains(kind())
                && (entry.getInt(COSName.F, 0) & HIDDEN_OR_NOT_ON_SCREEN) == 0
                && layers.show(entry.getDictionaryObject(COSName.OC))
                && !(EMPHASES.contains(kind())
                        && entry.getString(COSName.CONTENTS, "").isBlank());
    }

    /** Whether it is a text box or a field of a form, whose appearance is text like the page's own. */
    boolean isTyped() {
        return TYPED.contains(kind());
    }

    /** Makes it a picture. What the text says is no longer known where it is covered, struck out or added to. */
    void markOn(Canvas canvas) {
        Box box = box();
        List<Box> notes = canvas.ink.notes();
        if (isWrittenOver()) {
            Shape blot = Shape.blot(box);
            blot.order = canvas.next();
            canvas.add(blot);
        } else {
            notes.add(notes.size() < MOST_NOTES ? box : box.with(notes.remove(MOST_NOTES - 1)));
        }
        if (kind().equals("StrikeOut") || kind().equals("Caret") || isFilledShape()) {
            Box changed = kind().equals("Caret") ? box.grown(BESIDE) : box;
            canvas.ink
                    .glyphs()
                    .replaceAll(glyph -> changed.contains(glyph.centre()) ? glyph.withText(Glyph.UNKNOWN) : glyph);
        }
    }

    private boolean isFilledShape() {
        COSArray inside = entry.getCOSArray(COSName.IC);
        return SHAPES.contains(kind())
                && (kind().equals("Redact") || (inside != null && inside.size() > 0))
                && entry.getFloat(COSName.CA, 1) > 0.9;
    }

    private String kind() {
        return entry.getNameAsString(COSName.SUBTYPE, "");
    }
}
