package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private final List<Line> lines;
    private final Kind[] kinds;
    private final int[] levels;

    private MarkdownFile(List<Line> lines) {
        this.lines = new ArrayList<>(lines);
        kinds = new Kind[lines.size()];
        levels = new int[lines.size()];
        Arrays.fill(kinds, Kind.PARAGRAPH);
    }

    public static Document read(String file, List<Line> lines) {
        MarkdownFile markdown = new MarkdownFile(lines);
        markdown.visit(PARSER.parse(new Passage(lines).text()), 0);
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
        } else if (node instanceof HtmlBlock html && html.getLiteral().matches("(?s)\\s*<!--.*\n.*-->\\s*")) {
            node.getSourceSpans()
                    .forEach(span -> lines.set(
                            span.getLineIndex(), lines.get(span.getLineIndex()).part(0, 0)));
        } else if (node instanceof OrderedList) {
            countIfAllAlike(node, depth + 1);
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            visit(child, depth + (node instanceof ListBlock ? 1 : 0));
        }
    }

    private void headingByItsMarks(SourceSpan span) {
        if (lines.get(span.getLineIndex()).text().startsWith("## ")) {
            kinds[span.getLineIndex()] = Kind.SECTION;
            levels[span.getLineIndex()] = 2;
        }
    }

    /** "1. 1. 1." is shown as 1, 2, 3. Where the writer typed other numbers, those are what they meant. */
    private void countIfAllAlike(Node list, int depth) {
        List<Integer> items = new ArrayList<>();
        Set<String> typed = new HashSet<>();
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            Matcher number = NUMBER.matcher(lines.get(firstLine(item)).text());
            items.add(firstLine(item));
            typed.add(number.find() ? number.group(2) : "");
        }
        // A "1." above "1. S -> a" is a heading above a rule.
        boolean headsARule = items.size() > 1
                && !DocumentBuilder.hasArrow(lines.get(items.get(0)).text())
                && DocumentBuilder.hasArrow(lines.get(items.get(1)).text());
        if (items.size() < 2 || !typed.equals(Set.of("1")) || headsARule) {
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            int at = items.get(i);
            int count = i + 1;
            lines.set(at, lines.get(at).replace(NUMBER, number -> number.group(1) + count));
            kinds[at] = Kind.ITEM;
            levels[at] = depth;
        }
    }

    private static int firstLine(Node node) {
        return node.getSourceSpans().get(0).getLineIndex();
    }
}
