package cfgrade.document.pdf;

import cfgrade.files.Refused;
import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.SetMatrix;
import org.apache.pdfbox.contentstream.operator.text.BeginText;
import org.apache.pdfbox.contentstream.operator.text.EndText;
import org.apache.pdfbox.contentstream.operator.text.MoveText;
import org.apache.pdfbox.contentstream.operator.text.MoveTextSetLeading;
import org.apache.pdfbox.contentstream.operator.text.NextLine;
import org.apache.pdfbox.contentstream.operator.text.SetCharSpacing;
import org.apache.pdfbox.contentstream.operator.text.SetTextHorizontalScaling;
import org.apache.pdfbox.contentstream.operator.text.SetTextLeading;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.contentstream.operator.text.SetTextRise;
import org.apache.pdfbox.contentstream.operator.text.SetWordSpacing;
import org.apache.pdfbox.contentstream.operator.text.ShowText;
import org.apache.pdfbox.contentstream.operator.text.ShowTextAdjusted;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLine;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLineAndSpace;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDTextState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Follows the drawing commands of a PDF's pages, and notes what each puts where. */
final class PageScanner extends PDFStreamEngine {
    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_GLYPHS = 400_000;
    private static final int MOST_ON_A_PAGE = 20_000;
    private static final int MOST_FONTS = 1_000;
    private static final int DEEPEST = 200;

    /** The kinds of annotation in which a student may have written. */
    private static final Set<String> WRITTEN_OVER = Set.of("Ink", "FreeText", "Stamp", "Widget", "Line", "StrikeOut");

    private final IdentityHashMap<COSDictionary, Typeface> typefaces = new IdentityHashMap<>();

    /** The one in use is first; the others belong to saved states. */
    private final Deque<Optional<Typeface>> inUse = new ArrayDeque<>();

    private Ink ink = new Ink(new Box(0, 0, 0, 0));
    private PenPath path = new PenPath(ink);
    private Matrix upright = new Matrix();
    private int steps;
    private int glyphs;

    PageScanner() {
        Stream.of(
                        new BeginText(this),
                        new EndText(this),
                        new Concatenate(this),
                        new SetMatrix(this),
                        new MoveText(this),
                        new MoveTextSetLeading(this),
                        new NextLine(this),
                        new SetCharSpacing(this),
                        new SetWordSpacing(this),
                        new SetTextHorizontalScaling(this),
                        new SetTextLeading(this),
                        new SetTextRise(this),
                        new SetTextRenderingMode(this),
                        new ShowText(this),
                        new ShowTextAdjusted(this),
                        new ShowTextLine(this),
                        new ShowTextLineAndSpace(this))
                .forEach(this::addOperator);
    }

    Ink scan(PDPage page) throws IOException {
        PDRectangle paper = page.getCropBox();
        float width = paper.getWidth();
        float height = paper.getHeight();
        upright = switch (page.getRotation()) {
            case 90 -> new Matrix(0, 1, 1, 0, 0, 0);
            case 180 -> new Matrix(-1, 0, 0, 1, width, 0);
            case 270 -> new Matrix(0, -1, -1, 0, height, width);
            default -> new Matrix(1, 0, 0, -1, 0, height);
        };
        upright.translate(-paper.getLowerLeftX(), -paper.getLowerLeftY());
        ink = new Ink(place(paper, upright));
        path = new PenPath(ink);
        inUse.clear();
        inUse.push(Optional.empty());
        try (InputStream commands = page.getContents()) {
            step(commands.readNBytes(10 * MOST_STEPS + 10).length / 10);
        }
        processPage(page);
        COSArray annotations = page.getCOSObject().getCOSArray(COSName.ANNOTS);
        for (int i = 0; annotations != null && i < annotations.size(); i++) {
            if (annotations.getObject(i) instanceof COSDictionary note
                    && WRITTEN_OVER.contains(note.getNameAsString(COSName.SUBTYPE, ""))) {
                ink.strokes().add(place(new PDRectangle(note.getCOSArray(COSName.RECT)), upright));
            }
        }
        return ink;
    }

    @Override
    protected void processOperator(Operator operator, @Nullable List<COSBase> given) throws IOException {
        List<COSBase> operands = Objects.requireNonNullElse(given, List.of());
        step(1 + operands.size() / 8);
        switch (operator.getName()) {
            case "q" -> save();
            case "Q" -> restore();
            case "Tf" -> chooseFont((COSName) operands.get(0), ((COSNumber) operands.get(1)).floatValue());
            case "Do" -> draw((COSStream) resource(COSName.XOBJECT, (COSName) operands.get(0)));
            case "BI" -> image();
            case "m", "l", "c", "v", "y", "re" -> extendPath(operator.getName(), new COSArray(operands).toFloatArray());
            case "S", "s", "B", "B*", "b", "b*" -> path.paint(true);
            case "f", "F", "f*" -> path.paint(false);
            case "n" -> path.discard();
            default -> super.processOperator(operator, operands);
        }
    }

    @Override
    protected void showText(byte[] codes) throws IOException {
        Typeface typeface = inUse.element().orElseThrow(() -> new IOException("text without a font"));
        PDTextState state = getGraphicsState().getTextState();
        Matrix toPage = toPage();
        float stretch = state.getHorizontalScaling() / 100;
        for (InputStream in = new ByteArrayInputStream(codes); in.available() > 0; ) {
            int before = in.available();
            int code = typeface.readCode(in);
            Typeface.Sign sign = typeface.sign(code);
            float width = sign.width() * state.getFontSize() * stretch;
            if (++glyphs > MOST_GLYPHS || ink.glyphs().size() > MOST_ON_A_PAGE) {
                throw Refused.unchecked("has more than the limit of 400,000 characters, or 20,000 on a page");
            }
            // Invisible text is a machine's guess at a scan.
            if (!sign.text().isBlank()
                    && !sign.text().equals("\u00A0")
                    && state.getRenderingMode() != RenderingMode.NEITHER) {
                add(sign, width, typeface, getTextMatrix().multiply(toPage), state);
            }
            float wordSpace = code == ' ' && before - in.available() == 1 ? state.getWordSpacing() : 0;
            getTextMatrix().translate(width + (state.getCharacterSpacing() + wordSpace) * stretch, 0);
        }
    }

    private void add(Typeface.Sign sign, float width, Typeface typeface, Matrix toPage, PDTextState state) {
        Point2D.Float from = toPage.transformPoint(0, state.getRise());
        Point2D.Float to = toPage.transformPoint(width, state.getRise());
        float size = Math.abs(state.getFontSize() * toPage.getScaleY()) * typeface.scale();
        if (Math.abs(toPage.getShearY()) > 0.05 * toPage.getScaleX()) {
            ink.strokes().add(Box.around(from.x, from.y, to.x, to.y));
        } else if (from.x >= 0 && ink.page().contains(0, from.y) && size > 1) {
            // A line that runs off the right of the page is still the student's.
            ink.glyphs().add(new Glyph(sign.text(), from.x, to.x, from.y + sign.hang() * size, size, typeface.style));
        }
    }

    private void step(int more) {
        steps += more;
        if (steps > MOST_STEPS || inUse.size() > DEEPEST) {
            throw Refused.unchecked("takes more than the limit of 2 million steps to draw");
        }
    }

    private void save() {
        saveGraphicsState();
        inUse.push(inUse.element());
    }

    private void restore() {
        if (getGraphicsStackSize() > 1) {
            restoreGraphicsState();
            inUse.pop();
        }
    }

    private void chooseFont(COSName name, float size) throws IOException {
        COSDictionary font = resource(COSName.FONT, name);
        if (!typefaces.containsKey(font)) {
            step(MOST_STEPS / MOST_FONTS);
            typefaces.put(font, Typeface.of(font));
        }
        inUse.pop();
        inUse.push(Optional.ofNullable(typefaces.get(font)));
        getGraphicsState().getTextState().setFontSize(size);
    }

    private COSDictionary resource(COSName kind, COSName name) throws IOException {
        COSDictionary all = getResources().getCOSObject().getCOSDictionary(kind);
        COSDictionary found = all == null ? null : all.getCOSDictionary(name);
        if (found == null) {
            throw new IOException("a missing resource");
        }
        return found;
    }

    private void draw(COSStream object) throws IOException {
        if (COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))) {
            image();
            return;
        }
        step((int) (object.getLength() / 10));
        int depth = inUse.size();
        inUse.push(inUse.element());
        showForm(new PDFormXObject(object));
        while (inUse.size() > depth) {
            inUse.pop();
        }
    }

    private void image() {
        ink.images().add(place(new PDRectangle(1, 1), toPage()));
    }

    private void extendPath(String command, float[] numbers) {
        Matrix toPage = toPage();
        if (command.equals("re")) {
            Box box = place(new PDRectangle(numbers[0], numbers[1], numbers[2], numbers[3]), toPage);
            path.moveTo(box.left(), box.top());
            path.lineTo(box.right(), box.top(), false);
            path.lineTo(box.right(), box.bottom(), false);
            path.lineTo(box.left(), box.bottom(), false);
            path.lineTo(box.left(), box.top(), false);
            return;
        }
        Point2D.Float end = toPage.transformPoint(numbers[numbers.length - 2], numbers[numbers.length - 1]);
        if (command.equals("m")) {
            path.moveTo(end.x, end.y);
        } else {
            path.lineTo(end.x, end.y, !command.equals("l"));
        }
    }

    private Matrix toPage() {
        return getGraphicsState().getCurrentTransformationMatrix().multiply(upright);
    }

    private static Box place(PDRectangle rectangle, Matrix toPage) {
        Point2D.Float one = toPage.transformPoint(rectangle.getLowerLeftX(), rectangle.getLowerLeftY());
        Point2D.Float other = toPage.transformPoint(rectangle.getUpperRightX(), rectangle.getUpperRightY());
        return Box.around(one.x, one.y, other.x, other.y);
    }
}
