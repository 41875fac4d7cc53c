package cfgrade.document.pdf;

import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.jspecify.annotations.Nullable;

/** The part of the graphics state that says whether what is drawn can be seen. The library's own loads colour profiles. */
final class Brush {
    private static final float FAINTEST = 0.03f;
    private static final Set<String> DIRECT_SPACES =
            Set.of("DeviceGray", "DeviceRGB", "DeviceCMYK", "CalGray", "CalRGB", "ICCBased");

    @Nullable
    Typeface typeface;

    Clip clip = Clip.NONE;
    Paint fill = Paint.BLACK;
    Paint stroke = Paint.BLACK;
    float lineWidth = 1;

    private boolean blends;
    private boolean isMasked;

    /** Of the groups that it draws in, which nothing inside them can undo. */
    private float groupOpacity = 1;

    private boolean groupMixes;

    Brush copy() {
        Brush copy = new Brush();
        copy.typeface = typeface;
        copy.clip = clip;
        copy.fill = fill;
        copy.stroke = stroke;
        copy.lineWidth = lineWidth;
        copy.blends = blends;
        copy.isMasked = isMasked;
        copy.groupOpacity = groupOpacity;
        copy.groupMixes = groupMixes;
        return copy;
    }

    void enterGroup() {
        groupOpacity *= fill.opacity();
        groupMixes |= blends || isMasked;
        fill = fill.withOpacity(1);
        stroke = stroke.withOpacity(1);
    }

    /** Follows a command that sets a colour or the width of lines. */
    void set(String command, float[] numbers) {
        switch (command) {
            case "g", "rg", "k" -> fill = fill.inSpace(0).withComponents(numbers);
            case "G", "RG", "K" -> stroke = stroke.inSpace(0).withComponents(numbers);
            case "sc", "scn" -> fill = fill.withComponents(numbers);
            case "SC", "SCN" -> stroke = stroke.withComponents(numbers);
            default -> lineWidth = numbers.length == 1 ? numbers[0] : lineWidth;
        }
    }

    void setSpace(boolean ofStroke, @Nullable COSBase space) {
        COSBase family = space instanceof COSArray described && described.size() > 0 ? described.getObject(0) : space;
        String name = family instanceof COSName named ? named.getName() : "Pattern";
        int indirect = name.equals("Pattern") ? Paint.UNKNOWN : Paint.OTHER;
        int first = DIRECT_SPACES.contains(name) ? 0 : indirect;
        if (ofStroke) {
            stroke = stroke.inSpace(first);
        } else {
            fill = fill.inSpace(first);
        }
    }

    void setAll(COSDictionary state) {
        fill = fill.withOpacity(state.getFloat(COSName.CA_NS, fill.opacity()));
        stroke = stroke.withOpacity(state.getFloat(COSName.CA, stroke.opacity()));
        lineWidth = state.getFloat(COSName.LW, lineWidth);
        if (state.containsKey(COSName.BM)) {
            COSName mode = state.getCOSName(COSName.BM);
            blends = !COSName.NORMAL.equals(mode) && !COSName.COMPATIBLE.equals(mode);
        }
        if (state.containsKey(COSName.SMASK)) {
            isMasked = !COSName.NONE.equals(state.getCOSName(COSName.SMASK));
        }
    }

    boolean shows(Paint paint) {
        return paint.opacity() * groupOpacity > FAINTEST;
    }

    boolean shows(RenderingMode mode) {
        return (mode.isFill() && shows(fill)) || (mode.isStroke() && shows(stroke));
    }

    /** The colour that it leaves whatever lies under it. Unknown if that shows through. */
    int colourOf(Paint paint) {
        boolean isOpaque = paint.opacity() * groupOpacity > 1 - FAINTEST && !blends && !isMasked && !groupMixes;
        return isOpaque ? paint.colour() : Paint.UNKNOWN;
    }

    int colourOf(RenderingMode mode) {
        int colour = colourOf(mode.isFill() ? fill : stroke);
        return mode.isStroke() && colour != colourOf(stroke) ? Paint.UNKNOWN : colour;
    }
}
