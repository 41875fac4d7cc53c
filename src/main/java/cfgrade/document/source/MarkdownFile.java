package cfgrade.document.source;

import cfgrade.document.Block;
import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.document.ReadingContext;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final Pattern TABLE_OR_UNSEEN =
            Pattern.compile("(?i)\\s*+<(?:(?:table|del|strike|script|template)\\b"
                    + "|[a-z]++ [^<>]{0,200}?(?:hidden|display: ?none|line-through))");
    private static final Pattern LATER_PART = Pattern.compile("[\\s>]*+\\d+[.)] +\\(?[b-h]\\)");

    private final ReadingContext context;
    private final List<Line> lines;
    private final Kind[] kinds;
    private final int[] levels;

    /** By their index, what stands in place of the lines of some HTML. */
    private final Map<Integer, List<PrintedLine>> rendered = new HashMap<>();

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
            markdown.findTables();
        }
        DocumentBuilder document = new DocumentBuilder(file);
        for (int i = 0; i < lines.size(); i++) {
            PrintedLine own = new PrintedLine(markdown.kinds[i], markdown.levels[i], "", markdown.lines.get(i));
            markdown.rendered.getOrDefault(i, List.of(own)).forEach(line -> line.addTo(document));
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
        } else if (node instanceof HtmlBlock html && context.isPrinted() && isWorthRendering(html.getLiteral())) {
            render(html);
        } else if (node instanceof OrderedList) {
            count(node, depth + 1);
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            visit(child, depth + (node instanceof ListBlock ? 1 : 0));
        }
    }

    /** Other HTML stays as it is typed, since {@code <S>} is more often a variable than a tag. */
    private static boolean isWorthRendering(String html) {
        return TABLE_OR_UNSEEN.matcher(html).lookingAt() && html.stripTrailing().endsWith(">") && html.contains("</");
    }

    private void render(HtmlBlock html) {
        List<SourceSpan> spans = html.getSourceSpans();
        String file = lines.get(firstLine(html)).span().file();
        spans.forEach(span -> rendered.put(span.getLineIndex(), new ArrayList<>()));
        render(HtmlFile.read(file, html.getLiteral(), context).blocks(), spans, file);
    }

    private void render(List<Block> blocks, List<SourceSpan> spans, String file) {
        for (Block block : blocks) {
            for (Line line : block.lines()) {
                int index = spans.get(Math.min(line.number(), spans.size()) - 1).getLineIndex();
                Line placed = new Line(file, lines.get(index).number(), line.text());
                rendered.computeIfAbsent(index, unseen -> new ArrayList<>())
                        .add(new PrintedLine(block.kind(), block.level(), block.number(), placed));
            }
            render(block.children(), spans, file);
        }
    }

    /** The rows around a line such as {@code |---|---|}. With two columns they may as well be labels and answers. */
    private void findTables() {
        for (int i = 1; i < lines.size(); i++) {
            if (isARow(i) && isARow(i - 1) && isUnderHeads(lines.get(i).text())) {
                kinds[i - 1] = Kind.TABLE;
                for (; i < lines.size() && isARow(i); i++) {
                    kinds[i] = Kind.TABLE;
                }
            }
        }
    }

    private boolean isARow(int index) {
        return kinds[index] == Kind.PARAGRAPH && lines.get(index).text().indexOf('|') >= 0;
    }

    private static boolean isUnderHeads(String text) {
        return text.chars().allMatch(c -> "|-: \t".indexOf(c) >= 0)
                && Stream.of(text.split("\\|", -1))
                                .filter(cell -> cell.contains("-"))
                                .count()
                        > 2;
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
