package cfgrade.document.pdf;

import cfgrade.document.ReadingContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.IdentityHashMap;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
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
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.graphics.state.PDTextState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** The half of a {@link PageScanner} that follows the commands for text, and places each glyph. */
abstract class TextEngine extends PDFStreamEngine {
    final ReadingContext context;
    final Effort effort;
    private final IdentityHashMap<COSDictionary, Typeface> typefaces = new IdentityHashMap<>();

    TextEngine(ReadingContext context) {
        this.context = context;
        effort = new Effort(context.steps());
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

    abstract Canvas canvas();

    /** The brush of the graphics state, which commands change. */
    abstract Brush held();

    /** The one that things are drawn with now. In a layer that is off, it leaves nothing. */
    abstract Brush brush();

    abstract Matrix toPage();

    @Override
    protected final void showText(byte[] codes) throws IOException {
        Typeface typeface = held().typeface;
        if (typeface == null) {
            typeface = lacking();
        }
        PDTextState state = getGraphicsState().getTextState();
        Matrix toPage = toPage();
        float stretch = state.getHorizontalScaling() / 100;
        for (InputStream in = new ByteArrayInputStream(codes); in.available() > 0; ) {
            int before = in.available();
            int code = typeface.readCode(in);
            Typeface.Sign sign = typeface.sign(code, context.edition());
            float width = sign.width() * state.getFontSize() * stretch;
            effort.writeGlyph(canvas().ink.glyphs().size());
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

    final void chooseFont(@Nullable COSBase named, @Nullable COSBase size) throws IOException {
        if (!(named instanceof COSDictionary font)) {
            held().typeface = lacking();
        } else {
            if (!typefaces.containsKey(font)) {
                effort.loadFont();
                typefaces.put(font, Typeface.of(font));
            }
            held().typeface = typefaces.get(font);
        }
        if (size instanceof COSNumber points) {
            getGraphicsState().getTextState().setFontSize(points.floatValue());
        }
    }

    final void failInVersion2(String fault) throws IOException {
        if (!context.isPrinted()) {
            throw new IOException(fault);
        }
    }

    private void add(Typeface.Sign sign, float width, Typeface typeface, Matrix toPage, PDTextState state) {
        Point from = PenPath.place(0, state.getRise(), toPage);
        Point to = PenPath.place(width, state.getRise(), toPage);
        float size = Math.abs(state.getFontSize() * toPage.getScaleY()) * typeface.scale();
        Glyph glyph = new Glyph(
                sign.text(), from.x(), to.x(), from.y() + sign.hang() * size, size, typeface.style, canvas().next());
        if (Math.abs(toPage.getShearY()) > 0.05 * toPage.getScaleX()) {
            canvas().writeTurned(
                            Shape.turned(glyph, from, to, toPage, state.getFontSize() * typeface.scale()),
                            brush(),
                            state.getRenderingMode());
        } else if (!context.isPrinted() || Math.abs(state.getHorizontalScaling()) > 1) {
            canvas().write(glyph, brush(), state.getRenderingMode());
        }
    }

    /** A font that is lost costs only the lines that are set in it. Without a size, they could not even be placed. */
    private Typeface lacking() throws IOException {
        failInVersion2("text without a font");
        PDTextState state = getGraphicsState().getTextState();
        state.setFontSize(state.getFontSize() == 0 ? 10 : state.getFontSize());
        return Typeface.unknown();
    }
}
