package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.document.ReadingContext;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Markdown. Only its blocks are parsed: whether a {@code *} is emphasis depends on the exercise's terminals. */
public final class MarkdownFile {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(40)
            .inlineParserFactory(context -> (lines, node) -> {})
            .build();
    private static final Pattern NUMBER = Pattern.compile("^([\\s>]*+)(\\d+)");
    private static final Pattern LATER_PART = Pattern.compile("[\\s>]*+\\d+[.)] +\\(?[b-h]\\)");

    private final ReadingContext context;
    private final List<Line> lines;
    private final Kind[] kinds;
    private final int[] levels;

    private MarkdownFile(List<Line> lines, ReadingContext context) {
        this.context = context;
        this.lines = new ArrayList<>(lines);
        kinds = new Kind[lines.size()];
        levels = new int[lines.size()];
        Arrays.fill(kinds, Kind.PARAGRAPH);
    }

    public static Document read(String file, List<Line> lines, ReadingContext context) {
        MarkdownFile markdown = new MarkdownFile(lines, context);
        markdown.visit(PARSER.parse(new Passage(lines).text()), 0);
        if (context.isPrinted()) {
            MarkdownComments.remove(markdown.lines, markdown.kinds);
        }
        DocumentBuilder document = new DocumentBuilder(file);
        for (int i = 0; i < lines.size(); i++) {
            Line line = markdown.lines.get(i);
            switch (markdown.kinds[i]) {
                case SECTION -> document.section(markdown.levels[i], "", line);
                case ITEM -> document.item(markdown.levels[i], line);
                default -> document.add(markdown.kinds[i], line);
            }
        }
        return document.finish();
    }

    private void visit(Node node, int depth) {
        if (node instanceof Heading heading) {
            kinds[firstLine(node)] = Kind.SECTION;
            levels[firstLine(node)] = heading.getLevel();
        } else if (node instanceof FencedCodeBlock code && code.getClosingFenceLength() != null) {
            node.getSourceSpans().forEach(span -> kinds[span.getLineIndex()] = Kind.VERBATIM);
        } else if (node instanceof FencedCodeBlock) {
            // A fence that is never closed must not swallow the later answers.
            node.getSourceSpans().forEach(this::headingByItsMarks);
        } else if (node instanceof HtmlBlock html
                && !context.isPrinted()
                && isALongComment(html.getLiteral().strip())) {
            node.getSourceSpans()
                    .forEach(span -> lines.set(
                            span.getLineIndex(), lines.get(span.getLineIndex()).part(0, 0)));
        } else if (node instanceof OrderedList) {
            count(node, depth + 1);
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            visit(child, depth + (node instanceof ListBlock ? 1 : 0));
        }
    }

    private static boolean isALongComment(String html) {
        return html.startsWith("<!--") && html.endsWith("-->") && html.contains("\n");
    }

    private void headingByItsMarks(SourceSpan span) {
        if (lines.get(span.getLineIndex()).text().startsWith("## ")) {
            kinds[span.getLineIndex()] = Kind.SECTION;
            levels[span.getLineIndex()] = 2;
        }
    }

    private void count(Node list, int depth) {
        List<Integer> items = new ArrayList<>();
        List<String> typed = new ArrayList<>();
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            Matcher number = NUMBER.matcher(lines.get(firstLine(item)).text());
            items.add(firstLine(item));
            typed.add(number.find() ? number.group(2) : "");
        }
        // A "1." above "1. S -> a" is a heading above a rule.
        boolean headsARule = items.size() > 1
                && !DocumentBuilder.hasArrow(lines.get(items.get(0)).text())
                && DocumentBuilder.hasArrow(lines.get(items.get(1)).text());
        if (items.size() < 2 || !leavesTheCountingToMarkdown(typed, items) || headsARule) {
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            int at = items.get(i);
            int count = Numerals.parse(typed.get(0), 1) + i;
            lines.set(at, lines.get(at).replace(NUMBER, number -> number.group(1) + count));
            kinds[at] = Kind.ITEM;
            levels[at] = depth;
        }
    }

    /**
     * "1. 1. 1." and "1. 2. 2." are shown as 1, 2, 3. Numbers that skip or begin again are what the writer meant, and so are
     * those of "1. a)" and "1. b)".
     */
    private boolean leavesTheCountingToMarkdown(List<String> typed, List<Integer> items) {
        if (!context.isPrinted() || typed.contains("")) {
            return typed.stream().allMatch("1"::equals);
        }
        return IntStream.range(1, typed.size())
                .anyMatch(i -> typed.get(i).equals(typed.get(i - 1))
                        && !LATER_PART.matcher(lines.get(items.get(i)).text()).lookingAt());
    }

    private static int firstLine(Node node) {
        return node.getSourceSpans().get(0).getLineIndex();
    }
}
