package cfgrade.document.pdf;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Undoes typesetting: finds the headings, the indentation and the blank lines, and joins lines that were only wrapped. */
final class Typesetting {
    private static final int LONGEST_HEADING = 100;
    private static final int LONGEST_JOINED = 4_000;
    private static final Pattern LABEL = Pattern.compile(
            "(?:\\(?(?:\\d{1,2}|\\p{L}|[ivx]+)[.)]|\\d+(?:\\.\\d+)+|[•◦▪–-])(?: .*|)|\\p{Lu}\\p{L}+ \\d+\\w?(?:[.:]| *\\().+");
    private static final Pattern RULE = Pattern.compile("[|→⇒].*|\\S{1,20} ?(?:[-=]+>|[→⇒⟶⟹]|::=|=).*");
    private static final Pattern ARROW = Pattern.compile("[-=]>|[→⇒⟶⟹]");

    private static final List<Pattern> SHAPES = Stream.of(
                    "\\d+\\.\\d", "\\(?\\d", "(?i)(?:part )?\\(?\\p{L}(?:[.):]|$)")
            .map(Pattern::compile)
            .toList();

    /** A number that the program has put before a title, which may have the exercise's own. */
    private static final Pattern SECTION_NUMBER = Pattern.compile("(\\d+(?:\\.\\d+)*)(?: {2,}|\\.? (?=\\p{L}+ \\d))");

    private final String file;
    private final DocumentBuilder document;
    private final float bodySize;
    private final float lineHeight;
    private final float leftMargin;
    private final float rightMargin;

    /** From the largest down, and within one size as they first come. */
    private final List<Rank> ranks;

    /** The first line of the table that was read last, if nothing has come since. */
    private String tableHead = "";

    /** Headings that look alike may differ in rank, as "Problem 1" and "(a)" do. The shape is an index into the shapes. */
    private record Rank(int size, long shape) {
        static Rank of(Row heading) {
            return new Rank(
                    Math.round(heading.size),
                    SHAPES.stream()
                            .takeWhile(shape -> !shape.matcher(heading.text()).lookingAt())
                            .count());
        }
    }

    private Typesetting(String file, List<Page> pages) {
        this.file = file;
        this.document = new DocumentBuilder(file);
        List<Row> rows = pages.stream()
                .flatMap(page -> page.rows().stream())
                .filter(Row::isText)
                .toList();
        Map<Integer, Integer> sizes = new TreeMap<>();
        rows.forEach(row -> sizes.merge(Math.round(row.size), row.glyphs.size(), Integer::sum));
        bodySize = sizes.isEmpty()
                ? 10
                : Collections.max(sizes.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        double[] steps = IntStream.range(1, rows.size())
                .mapToDouble(i -> rows.get(i).y - rows.get(i - 1).y)
                .filter(step -> step > bodySize)
                .sorted()
                .toArray();
        lineHeight = Math.min(2 * bodySize, steps.length == 0 ? bodySize : (float) steps[steps.length / 4]);
        leftMargin = (float) rows.stream().mapToDouble(row -> row.left).min().orElse(0);
        double[] ends = rows.stream().mapToDouble(row -> row.right).sorted().toArray();
        // Where no line is full, the margins are taken to be alike.
        rightMargin = Math.max(
                ends.length == 0 ? 0 : (float) ends[ends.length * 19 / 20],
                pages.get(0).paper().width() - 1.15f * leftMargin);
        ranks = rows.stream()
                .filter(this::isHeading)
                .map(Rank::of)
                .distinct()
                .sorted(Comparator.comparing(Rank::size).reversed())
                .toList();
    }

    static Document undo(String file, List<Page> pages) {
        Typesetting typesetting = new Typesetting(file, pages);
        pages.forEach(typesetting::read);
        return typesetting.document.finish();
    }

    private void read(Page page) {
        List<Row> rows = page.rows();
        int moreLines = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int number = LineNumbers.onPage(page.number(), i + 1 + moreLines);
            if (i > 0 && isApart(rows.get(i - 1), row)) {
                document.add(Kind.PARAGRAPH, new Line(file, number - 1, ""));
            }
            if (row.inset != null) {
                add(row.inset, number, i == 0);
                moreLines += row.inset.lines().size() - 1;
                continue;
            }
            tableHead = "";
            if (isHeading(row)) {
                Matcher counted = SECTION_NUMBER.matcher(row.text());
                boolean isCounted = counted.lookingAt();
                document.section(
                        1 + ranks.indexOf(Rank.of(row)),
                        isCounted ? counted.group(1) : "",
                        new Line(file, number, row.text()).from(isCounted ? counted.end() : 0));
                continue;
            }
            StringBuilder text = new StringBuilder(indent(row)).append(withBoldLabel(row));
            while (i + 1 < rows.size()
                    && text.length() < LONGEST_JOINED
                    && wraps(rows.get(i), rows.get(i + 1), text.toString().strip())) {
                text.append(' ').append(rows.get(++i).text());
            }
            document.add(Kind.PARAGRAPH, new Line(file, number, text.toString()));
        }
    }

    private boolean isApart(Row above, Row row) {
        if (row.inset == null) {
            return row.y - above.y > 1.6 * lineHeight;
        }
        return above.inset != null || row.inset.box().top() - above.y > 1.6 * lineHeight;
    }

    /** A table that goes on from the page before may repeat its head. */
    private void add(Inset inset, int number, boolean beginsPage) {
        List<String> lines = inset.lines();
        boolean goesOn = beginsPage && lines.get(0).equals(tableHead);
        for (int i = goesOn ? 1 : 0; i < lines.size(); i++) {
            document.add(inset.kind(), new Line(file, number + i, lines.get(i)));
        }
        tableHead = inset.kind() == Kind.TABLE ? lines.get(0) : "";
    }

    private boolean isHeading(Row row) {
        return row.size > (row.isBold() ? 1.1 : 1.25) * bodySize
                && row.glyphs.size() < LONGEST_HEADING
                && !row.hasArrow();
    }

    private String indent(Row row) {
        float margin = row.column == null ? leftMargin : row.column.left();
        return !row.isText()
                ? ""
                : " ".repeat(Math.max(0, Math.min(100, Math.round((row.left - margin) / RowText.spaceWidth(row)))));
    }

    /** A label in bold is surer than one that is only typed. */
    private static String withBoldLabel(Row row) {
        String text = row.text();
        long bold = row.glyphs.stream()
                .sorted(Comparator.comparingDouble(Glyph::left))
                .takeWhile(glyph -> glyph.style() == Glyph.Style.BOLD)
                .mapToInt(glyph -> glyph.text().length())
                .sum();
        int end = 0;
        for (; end < text.length() && bold > 0; end++) {
            bold -= text.charAt(end) == ' ' ? 0 : 1;
        }
        boolean isALabel = end > 1
                && (end == text.length() || text.charAt(end) == ' ')
                && !RULE.matcher(text).matches()
                && !DocumentBuilder.hasArrow(text.substring(0, end));
        return isALabel ? "**" + text.substring(0, end) + "**" + text.substring(end) : text;
    }

    /** Whether the next row begins only because its first word would not have fitted on this one. */
    private boolean wraps(Row row, Row next, String soFar) {
        if (!row.isText()
                || !next.isText()
                || next.y < row.y
                || next.y - row.y > 1.25 * lineHeight
                || next.left > row.left + 3 * row.size) {
            return false;
        }
        String text = next.text();
        int firstWord = (text + " ").indexOf(' ');
        float margin = row.column == null ? rightMargin : Math.max(rightMargin, row.column.right());
        if (row.right + (firstWord + 1) * row.size * 0.55 < margin
                || row.text().contains("    ")
                || isHeading(next)
                || LABEL.matcher(text).matches()
                || withBoldLabel(next).startsWith("**")) {
            return false;
        }
        // A derivation may break inside a form, but a row that begins as it does begins another.
        boolean isChain = ARROW.matcher(soFar).results().count() > 1 && !soFar.matches(".*[|,.]\\s.*");
        return !RULE.matcher(text).matches()
                || (isChain && !soFar.contains(text.substring(0, Math.min(text.length(), firstWord + 2))));
    }
}
