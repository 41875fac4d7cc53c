package cfgrade.document.pdf;

import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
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
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDTextState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Follows the drawing commands of a PDF's pages, and notes what each puts where. */
final class PageScanner extends PDFStreamEngine {
    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_GLYPHS = 400_000;
    private static final int MOST_ON_A_PAGE = 20_000;
    private static final int MOST_FONTS = 1_000;
    private static final int DEEPEST = 200;

    private final Layers layers;
    private final ReadingContext context;
    private final IdentityHashMap<COSDictionary, Typeface> typefaces = new IdentityHashMap<>();

    /** The one in use is first; the others belong to saved states. */
    private final Deque<Brush> brushes = new ArrayDeque<>();

    private Canvas canvas = new Canvas(new Box(0, 0, 0, 0));
    private Spans spans;
    private PenPath path = new PenPath();
    private Matrix upright = new Matrix();

    /** The command that makes the path a clip once it ends, if one has come. */
    private String clipping = "";

    private int steps;
    private int glyphs;

    PageScanner(Layers layers, ReadingContext context) {
        this.layers = layers;
        this.context = context;
        spans = new Spans(canvas.ink.glyphs(), layers, context.steps());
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
        Box sheet = PenPath.place(paper, upright);
        canvas = context.isPrinted() ? new SeenCanvas(sheet, context.steps()) : new Canvas(sheet);
        path = new PenPath();
        startAfresh();
        try (InputStream commands = page.getContents()) {
            step(commands.readNBytes(10 * MOST_STEPS + 10).length / 10);
        }
        processPage(page);
        for (Annotation annotation : Annotation.on(page, upright)) {
            if (context.isPrinted()) {
                show(annotation);
            } else if (annotation.isWrittenOver()) {
                canvas.add(Shape.blot(annotation.box()));
            }
        }
        return canvas.finish();
    }

    private void startAfresh() {
        path.lift();
        clipping = "";
        spans = new Spans(canvas.ink.glyphs(), layers, context.steps());
        brushes.clear();
        brushes.push(new Brush());
    }

    private void show(Annotation annotation) throws IOException {
        step(1);
        if (!annotation.saysSomething(layers)) {
            return;
        }
        int before = canvas.ink.glyphs().size();
        step(before / 100);
        if (annotation.isTyped()) {
            PDAnnotation typed = PDAnnotation.createAnnotation(annotation.entry());
            if (getAppearance(typed) != null && getAppearance(typed).getCOSObject() instanceof BoundedStream look) {
                step((int) (look.unpackedLength() / 10));
                startAfresh();
                brushes.element().clip = Clip.NONE.cutTo(Region.of(annotation.box()));
                showAnnotation(typed);
            }
        }
        if (canvas.ink.glyphs().size() == before) {
            annotation.markOn(canvas);
        }
    }

    @Override
    protected void processOperator(Operator operator, @Nullable List<COSBase> given) throws IOException {
        List<COSBase> operands = Objects.requireNonNullElse(given, List.of());
        step(1 + operands.size() / 8);
        String command = operator.getName();
        switch (command) {
            case "q" -> save();
            case "Q" -> restore();
            case "Tf" -> chooseFont(resource(COSName.FONT, operands, 0), operands.size() > 1 ? operands.get(1) : null);
            case "Do" -> draw(resource(COSName.XOBJECT, operands, 0));
            case "BI" -> image();
            case "m", "l", "c", "v", "y", "re", "h" -> path.follow(command, numbers(operands), toPage());
            case "S", "s", "B", "B*", "b", "b*", "f", "F", "f*", "n" -> endPath(command);
            case "W", "W*" -> clipping = command;
            case "g", "G", "rg", "RG", "k", "K", "sc", "SC", "scn", "SCN", "w" ->
                brushes.element().set(command, numbers(operands));
            case "cs", "CS", "gs", "sh", "BMC", "BDC", "EMC" -> {
                if (context.isPrinted()) {
                    followLook(command, operands);
                }
            }
            default -> super.processOperator(operator, operands);
        }
    }

    /** The commands that matter only to what can be seen, and to what it says. */
    private void followLook(String command, List<COSBase> operands) throws IOException {
        COSBase first = operands.isEmpty() ? null : operands.get(0);
        switch (command) {
            case "cs", "CS" -> {
                COSBase defined = resource(COSName.COLORSPACE, operands, 0);
                brushes.element().setSpace(command.equals("CS"), defined == null ? first : defined);
            }
            case "gs" -> setState(resource(COSName.EXT_G_STATE, operands, 0));
            case "sh" -> canvas.shade(brush());
            case "EMC" -> spans.end();
            default ->
                spans.begin(
                        COSName.OC.equals(first),
                        resource(COSName.PROPERTIES, operands, 1) instanceof COSDictionary given ? given : null);
        }
    }

    @Override
    protected void showText(byte[] codes) throws IOException {
        Typeface typeface = brushes.element().typeface;
        if (typeface == null) {
            typeface = lacking();
        }
        PDTextState state = getGraphicsState().getTextState();
        Matrix toPage = toPage();
        float stretch = state.getHorizontalScaling() / 100;
        context.steps().spend(codes.length);
        for (InputStream in = new ByteArrayInputStream(codes); in.available() > 0; ) {
            int before = in.available();
            int code = typeface.readCode(in);
            Typeface.Sign sign = typeface.sign(code, context.edition());
            float width = sign.width() * state.getFontSize() * stretch;
            if (++glyphs > MOST_GLYPHS || canvas.ink.glyphs().size() > MOST_ON_A_PAGE) {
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
        Point from = PenPath.place(0, state.getRise(), toPage);
        Point to = PenPath.place(width, state.getRise(), toPage);
        float size = Math.abs(state.getFontSize() * toPage.getScaleY()) * typeface.scale();
        Glyph glyph = new Glyph(
                sign.text(), from.x(), to.x(), from.y() + sign.hang() * size, size, typeface.style, canvas.next());
        if (Math.abs(toPage.getShearY()) > 0.05 * toPage.getScaleX()) {
            canvas.writeTurned(
                    Shape.turned(glyph, from, to, toPage, state.getFontSize() * typeface.scale()),
                    brush(),
                    state.getRenderingMode());
        } else if (!context.isPrinted() || Math.abs(state.getHorizontalScaling()) > 1) {
            canvas.write(glyph, brush(), state.getRenderingMode());
        }
    }

    private void step(int more) {
        steps += more;
        if (steps > MOST_STEPS || brushes.size() > DEEPEST) {
            throw Refused.unchecked("takes more than the limit of 2 million steps to draw");
        }
        context.steps().spend(more);
    }

    /** The one that things are drawn with now. In a layer that is off, it leaves nothing. */
    private Brush brush() {
        if (!spans.areHidden()) {
            return brushes.element();
        }
        Brush dry = new Brush();
        dry.clip = Clip.ALL;
        return dry;
    }

    private void save() {
        saveGraphicsState();
        brushes.push(brushes.element().copy());
    }

    private void restore() {
        if (getGraphicsStackSize() > 1) {
            restoreGraphicsState();
            brushes.pop();
        }
    }

    private void setState(@Nullable COSBase named) throws IOException {
        if (named instanceof COSDictionary state) {
            brushes.element().setAll(state);
            COSArray font = state.getCOSArray(COSName.FONT);
            if (font != null && font.size() == 2) {
                chooseFont(font.getObject(0), font.getObject(1));
            }
        }
    }

    private void chooseFont(@Nullable COSBase named, @Nullable COSBase size) throws IOException {
        if (!(named instanceof COSDictionary font)) {
            brushes.element().typeface = lacking();
        } else {
            if (!typefaces.containsKey(font)) {
                step(MOST_STEPS / MOST_FONTS);
                typefaces.put(font, Typeface.of(font));
            }
            brushes.element().typeface = typefaces.get(font);
        }
        if (size instanceof COSNumber points) {
            getGraphicsState().getTextState().setFontSize(points.floatValue());
        }
    }

    /** A font that is lost costs only the lines that are set in it. Without a size, they could not even be placed. */
    private Typeface lacking() throws IOException {
        failInVersion2("text without a font");
        PDTextState state = getGraphicsState().getTextState();
        state.setFontSize(state.getFontSize() == 0 ? 10 : state.getFontSize());
        return Typeface.unknown();
    }

    private void failInVersion2(String fault) throws IOException {
        if (!context.isPrinted()) {
            throw new IOException(fault);
        }
    }

    /** What an operand names, or the operand itself if it is no name. */
    private @Nullable COSBase resource(COSName kind, List<COSBase> operands, int index) {
        COSBase operand = index < operands.size() ? operands.get(index) : null;
        if (!(operand instanceof COSName name)) {
            return operand;
        }
        PDResources resources = getResources();
        COSDictionary all = resources == null ? null : resources.getCOSObject().getCOSDictionary(kind);
        return all == null ? null : all.getDictionaryObject(name);
    }

    private void draw(@Nullable COSBase named) throws IOException {
        if (!(named instanceof BoundedStream object)) {
            failInVersion2("a missing resource");
            canvas.add(Shape.blot(PenPath.place(new PDRectangle(1, 1), toPage())));
            return;
        }
        if (context.isPrinted() && !layers.show(object.getDictionaryObject(COSName.OC))) {
            return;
        }
        if (COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))) {
            image();
            return;
        }
        step((int) (object.unpackedLength() / 10));
        PDFormXObject form = new PDFormXObject(object);
        Brush inside = brushes.element().copy();
        if (form.getBBox() != null) {
            inside.clip = inside.clip.cutTo(
                    Region.of(PenPath.around(form.getBBox(), form.getMatrix().multiply(toPage()))));
        }
        if (object.containsKey(COSName.GROUP)) {
            inside.enterGroup();
        }
        int saved = brushes.size();
        int open = spans.depth();
        brushes.push(inside);
        showForm(form);
        while (brushes.size() > saved) {
            brushes.pop();
        }
        while (spans.depth() > open) {
            spans.end();
        }
    }

    private void image() {
        canvas.image(PenPath.place(new PDRectangle(1, 1), toPage()), brush());
    }

    private void endPath(String command) {
        if (command.startsWith("s") || command.startsWith("b")) {
            path.close();
        }
        List<Shape> parts = path.lift();
        Brush brush = brushes.element();
        if (!command.equals("n")) {
            float pen = brush.lineWidth * Math.abs(toPage().getScalingFactorX());
            canvas.paint(parts, Canvas.Painting.of(command), pen, brush());
        }
        if (!clipping.isEmpty() && !parts.isEmpty()) {
            brush.clip = brush.clip.cutTo(Region.inside(parts, clipping.endsWith("*")));
        }
        clipping = "";
    }

    private Matrix toPage() {
        return getGraphicsState().getCurrentTransformationMatrix().multiply(upright);
    }

    private static float[] numbers(List<COSBase> operands) {
        float[] numbers = new float[operands.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = operands.get(i) instanceof COSNumber number ? number.floatValue() : 0;
        }
        return numbers;
    }
}
