package cfgrade.document.pdf;

import cfgrade.document.ReadingContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Follows the drawing commands of a PDF's pages, and notes what each puts where. */
final class PageScanner extends TextEngine {
    private final Layers layers;

    /** The one in use is first; the others belong to saved states. */
    private final Deque<Brush> brushes = new ArrayDeque<>();

    private Canvas canvas = new Canvas(new Box(0, 0, 0, 0));
    private Spans spans;
    private PenPath path = new PenPath();
    private Matrix upright = new Matrix();

    /** The command that makes the path a clip once it ends, if one has come. */
    private String clipping = "";

    PageScanner(Layers layers, ReadingContext context) {
        super(context);
        this.layers = layers;
        spans = new Spans(canvas.ink.glyphs(), layers, context.steps());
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
        try (InputStream contents = page.getContents()) {
            byte[] commands = contents.readNBytes(Effort.MOST_BYTES);
            effort.read(commands.length);
            processPage(Commands.inPlaceOfThoseOf(page, commands));
        }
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
        effort.step(1);
        if (!annotation.saysSomething(layers)) {
            return;
        }
        int before = canvas.ink.glyphs().size();
        effort.step(before / 100);
        if (annotation.isTyped()) {
            PDAnnotation typed = PDAnnotation.createAnnotation(annotation.entry());
            if (getAppearance(typed) != null && getAppearance(typed).getCOSObject() instanceof BoundedStream look) {
                effort.read(look.unpackedLength());
                startAfresh();
                held().clip = Clip.NONE.cutTo(Region.of(annotation.box()));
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
        effort.step(1 + operands.size() / 8);
        effort.nest(brushes.size());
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
                held().set(command, numbers(operands));
            case "cs", "CS", "gs", "sh", "BMC", "BDC", "EMC" -> {
                if (context.isPrinted()) {
                    followLook(command, operands);
                }
            }
            default -> {
                if (context.isPrinted() && getTextMatrix() == null && command.startsWith("T")) {
                    // Viewers show text whose beginning is not announced.
                    processOperator("BT", List.of());
                }
                super.processOperator(operator, operands);
            }
        }
    }

    /** The commands that matter only to what can be seen, and to what it says. */
    private void followLook(String command, List<COSBase> operands) throws IOException {
        COSBase first = operands.isEmpty() ? null : operands.get(0);
        switch (command) {
            case "cs", "CS" -> {
                COSBase defined = resource(COSName.COLORSPACE, operands, 0);
                held().setSpace(command.equals("CS"), defined == null ? first : defined);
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
    Canvas canvas() {
        return canvas;
    }

    @Override
    Brush held() {
        return brushes.element();
    }

    @Override
    Brush brush() {
        if (!spans.areHidden()) {
            return held();
        }
        Brush dry = new Brush();
        dry.clip = Clip.ALL;
        return dry;
    }

    private void save() {
        saveGraphicsState();
        brushes.push(held().copy());
    }

    private void restore() {
        if (getGraphicsStackSize() > 1) {
            restoreGraphicsState();
            brushes.pop();
        }
    }

    private void setState(@Nullable COSBase named) throws IOException {
        if (named instanceof COSDictionary state) {
            held().setAll(state);
            COSArray font = state.getCOSArray(COSName.FONT);
            if (font != null && font.size() == 2) {
                chooseFont(font.getObject(0), font.getObject(1));
            }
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
        effort.read(object.unpackedLength());
        PDFormXObject form = new PDFormXObject(object);
        Brush inside = held().copy();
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
        Brush brush = held();
        if (!command.equals("n")) {
            float pen = brush.lineWidth * Math.abs(toPage().getScalingFactorX());
            canvas.paint(parts, Canvas.Painting.of(command), pen, brush());
        }
        if (!clipping.isEmpty() && !parts.isEmpty()) {
            brush.clip = brush.clip.cutTo(Region.inside(parts, clipping.endsWith("*")));
        }
        clipping = "";
    }

    @Override
    Matrix toPage() {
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
