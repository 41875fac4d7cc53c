package cfgrade.document.pdf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Spells out a row. Only a glyph's size and baseline tell the subscript in A₁ from a terminal 1. */
final class RowText {
    /** A gap wider than this share of the font's size is a space. TeX's thinnest is a sixth. */
    private static final float SPACE = 0.15f;

    private static final int DEEPEST = 3;

    /** Accents that are drawn by themselves, and at the same places their combining forms. */
    private static final String ACCENTS = "¨´`ˆ˜¯ˇ˘˙¸˚˝\u0338\u20D7";

    private static final String COMBINING =
            "\u0308\u0301\u0300\u0302\u0303\u0304\u030C\u0306\u0307\u0327\u030A\u030B\u0338\u20D7";

    private final StringBuilder text = new StringBuilder();
    private final float spaceWidth;

    private RowText(float spaceWidth) {
        this.spaceWidth = spaceWidth;
    }

    static String of(Row row) {
        List<Glyph> glyphs = joined(row.glyphs);
        glyphs.sort(Comparator.comparingDouble(Glyph::left));
        RowText writer = new RowText(spaceWidth(row));
        writer.write(glyphs, row.y, row.size, 0);
        String text = writer.text.toString().replace("~~ ~~", " ").replace("~~~~", "");
        return text.chars().allMatch(c -> c < 0x300) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** In a typewriter's font the columns are exact, which a drawn tree depends on. */
    static float spaceWidth(Row row) {
        Glyph first = row.glyphs.get(0);
        float width = first.right() - first.left();
        boolean isFixed = width > 0.45 * row.size
                && width < 0.65 * row.size
                && row.glyphs.stream().allMatch(glyph -> Math.abs(glyph.right() - glyph.left() - width) < 0.01 * width);
        return isFixed ? width : row.size / 2;
    }

    /** Makes one glyph of those that are drawn over each other: a long arrow, a letter with its accent, a faked bold. */
    private static List<Glyph> joined(List<Glyph> drawn) {
        List<Glyph> glyphs = new ArrayList<>();
        for (Glyph glyph : drawn) {
            Glyph last = glyphs.isEmpty() ? null : glyphs.get(glyphs.size() - 1);
            Optional<Glyph> both = last == null ? Optional.empty() : join(last, glyph);
            both.ifPresentOrElse(one -> glyphs.set(glyphs.size() - 1, one), () -> glyphs.add(glyph));
        }
        return glyphs;
    }

    private static Optional<Glyph> join(Glyph first, Glyph second) {
        float overlap = (first.right() - second.left()) / second.size();
        if (first.text().equals("\u0338")) {
            return Optional.of(second.withText(second.text() + first.text()));
        }
        if (overlap < 0.08 || second.right() < first.left()) {
            return Optional.empty();
        }
        int accent = ACCENTS.indexOf(first.text());
        int after = ACCENTS.indexOf(second.text());
        if (overlap > 0.2 && (accent >= 0 || after >= 0)) {
            Glyph letter = accent >= 0 ? second : first;
            return Optional.of(letter.withText(letter.text() + COMBINING.charAt(accent >= 0 ? accent : after)));
        }
        boolean isLonger = switch (first.text()) {
            case "−", "-" -> "−-→".contains(second.text());
            case "=" -> "=⇒".contains(second.text());
            default -> false;
        };
        boolean isTwice =
                first.text().equals(second.text()) && Math.abs(first.left() - second.left()) < 0.1 * first.size();
        return (isLonger || isTwice) && Math.abs(first.y() - second.y()) < 0.1 * first.size()
                ? Optional.of(new Glyph(
                        second.text(),
                        first.left(),
                        second.right(),
                        second.y(),
                        second.size(),
                        second.style(),
                        first.order()))
                : Optional.empty();
    }

    private void write(List<Glyph> glyphs, float baseline, float size, int depth) {
        Glyph before = null;
        for (int i = 0; i < glyphs.size(); ) {
            int end = i;
            while (end < glyphs.size() && depth < DEEPEST && isScript(glyphs.get(end), baseline, size)) {
                end++;
            }
            if (before != null) {
                space(before, glyphs.get(i), size, end > i);
            }
            if (end > i) {
                scripts(glyphs.subList(i, end), baseline, depth);
                before = Collections.max(
                        glyphs.subList(Math.max(0, i - 1), end), Comparator.comparingDouble(Glyph::right));
                i = end;
            } else {
                before = glyphs.get(i++);
                text.append(before.style() == Glyph.Style.STRUCK ? "~~" + before.text() + "~~" : before.text());
            }
        }
    }

    /** A subscript and a superscript may stand over each other. A prime is no superscript. */
    private void scripts(List<Glyph> glyphs, float baseline, int depth) {
        for (String sign : List.of("_", "^")) {
            List<Glyph> own = glyphs.stream()
                    .filter(glyph -> (glyph.y() > baseline) == sign.equals("_"))
                    .toList();
            if (own.stream().allMatch(RowText::isPrime)) {
                own.forEach(prime -> text.append(prime.text()));
            } else {
                boolean isStruck = own.stream().allMatch(glyph -> glyph.style() == Glyph.Style.STRUCK);
                int start = text.length();
                text.append(sign).append('{');
                write(own, own.get(0).y(), own.get(0).size(), depth + 1);
                text.append('}');
                if (isStruck) {
                    text.replace(
                            start, text.length(), "~~" + text.substring(start).replace("~~", "") + "~~");
                }
            }
        }
    }

    private void space(Glyph before, Glyph next, float size, boolean isScript) {
        float gap = next.left() - before.right();
        // TeX leaves room after the italic letters that lean far out, so that VP would be two names.
        boolean leans = before.style() == Glyph.Style.MATH_ITALIC && "VYW𝑉𝑌𝑊".contains(before.text());
        if (gap > size * (isScript || isPrime(next) ? 0.4 : leans ? 0.26 : SPACE)) {
            // Justified text has wide spaces too.
            int count = gap < 0.95 * size ? 1 : Math.round(gap / spaceWidth);
            text.append(" ".repeat(Math.min(count, 80)));
        }
    }

    private static boolean isScript(Glyph glyph, float baseline, float size) {
        float drop = (glyph.y() - baseline) / size;
        return glyph.size() < Row.SMALLER * size && (drop > 0.05 || drop < -0.18);
    }

    private static boolean isPrime(Glyph glyph) {
        return "′″'’".contains(glyph.text());
    }
}
