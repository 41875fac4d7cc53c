package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** The open spans of marked content. A span may belong to a layer, or say what text its glyphs stand for. */
final class Spans {
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    /** A text this many times as long as its glyphs describes them, and does not spell them. */
    private static final int LONGEST = 8;

    private record Span(boolean isHidden, @Nullable String text, int firstGlyph) {}

    private final List<Glyph> glyphs;
    private final Layers layers;
    private final Budget steps;
    private final Deque<Span> open = new ArrayDeque<>();

    Spans(List<Glyph> glyphs, Layers layers, Budget steps) {
        this.glyphs = glyphs;
        this.layers = layers;
        this.steps = steps;
    }

    boolean areHidden() {
        return !open.isEmpty() && open.element().isHidden();
    }

    int depth() {
        return open.size();
    }

    void begin(boolean isLayer, @Nullable COSDictionary properties) {
        String text = properties == null ? null : properties.getString(COSName.ACTUAL_TEXT);
        steps.spend(text == null ? 0 : text.length());
        open.push(new Span(
                areHidden() || (isLayer && !layers.show(properties)),
                text == null ? null : SPACES.matcher(text).replaceAll(" ").strip(),
                glyphs.size()));
    }

    void end() {
        Span span = open.poll();
        if (span != null && span.text() != null && span.firstGlyph() < glyphs.size()) {
            replace(glyphs.subList(span.firstGlyph(), glyphs.size()), span.text());
        }
    }

    /** Glyphs on several baselines stay, as their places say more than the text does. */
    private void replace(List<Glyph> drawn, String text) {
        steps.spend(drawn.size());
        Glyph first = drawn.get(0);
        if (text.length() > LONGEST * drawn.size()
                || drawn.stream().anyMatch(glyph -> Math.abs(glyph.y() - first.y()) > 0.1 * first.size())) {
            return;
        }
        float right = drawn.stream().map(Glyph::right).reduce(first.right(), Math::max);
        drawn.clear();
        if (!text.isEmpty()) {
            drawn.add(new Glyph(text, first.left(), right, first.y(), first.size(), first.style(), first.order()));
        }
    }
}
