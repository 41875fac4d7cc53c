package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.source.TypstCursor.Site;
import cfgrade.document.source.TypstValue.Cell;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines that a Typst file has printed so far. They break where the source does, as students lay their rules out there. */
final class TypstPage {
    private static final int MOST_LINES = 100_000;
    private static final int STEPS_OF_A_SETTING = 10;
    private static final Pattern BETWEEN_STRUCK = Pattern.compile("~~( *+)~~");

    final TypstOutline outline = new TypstOutline(this);
    private final TypstFile run;
    private List<PrintedLine> lines = new ArrayList<>();
    private LineWriter line = new LineWriter();
    private Map<String, TypstValue> settings = Map.of();
    private int room = 4 << 20;
    private int linesLeft = MOST_LINES;

    /** The call that is being printed, if any. Text from outside it is said to be where the latest text was. */
    private @Nullable Site call;

    private Site latest;

    /** The depth of an item whose first line is still to come, or 0, and its label. */
    private int itemDepth;

    private String label = "";
    private boolean isStruck;

    private record Piece(String text, Line line, int from, int to, boolean isTyped) implements Excerpt {}

    TypstPage(String file, TypstFile run) {
        this.run = run;
        latest = new Site(file, 0, 0, new Line(file, 1, ""), 0, 0);
    }

    Document document(String file) {
        breakLine();
        DocumentBuilder document = new DocumentBuilder(file);
        lines.forEach(each -> each.addTo(document));
        return document.finish();
    }

    void print(TypstValue value) {
        if (value instanceof Content content) {
            run.nested(() -> {
                content.printer().accept(this);
                return value;
            });
        } else if (value instanceof Cell cell) {
            print(new Content(page -> print(cell.body())));
        } else if (value instanceof TypstValue.Item item) {
            print(new Content(page -> outline.item(item.number(), item.body())));
        } else if (value instanceof Name name) {
            write(value.isNone() ? "" : TypstSymbols.of(name.path()).orElse(Document.NOT_SHOWN), latest, false);
        } else {
            boolean isText = value instanceof TypstValue.Str || value instanceof TypstValue.Int;
            write(isText ? value.asText() : Document.NOT_SHOWN, latest, false);
        }
    }

    void printAt(Site site, TypstValue value) {
        Site outer = call;
        if (outer == null || outer.contains(site)) {
            call = site;
            latest = site;
        }
        print(value);
        call = outer;
    }

    /** Its text points at its own lines. */
    void printFile(TypstValue content) {
        Site outer = call;
        call = null;
        block(content);
        call = outer;
    }

    void printUnlessHidden(String element, TypstValue value) {
        if (setting(element + ".hidden").isNone()) {
            print(value);
        }
    }

    void write(String text, Site site, boolean isTyped) {
        room -= text.length();
        if (room < 0) {
            throw TypstValue.tooLarge();
        }
        run.steps.spend(text.length());
        boolean isHere = call == null || call.contains(site);
        latest = isHere ? site : latest;
        String[] pieces = text.split("\n", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                breakLine();
            }
            writePiece(pieces[i], isTyped && isHere);
        }
    }

    private void writePiece(String text, boolean isTyped) {
        if (text.isEmpty() || (text.isBlank() && line.isEmpty())) {
            return;
        }
        if (!text.isBlank()) {
            outline.endList();
        }
        Piece piece = new Piece(
                isStruck && !text.isBlank() ? "~~" + text + "~~" : text,
                latest.line(),
                latest.from(),
                latest.to(),
                isTyped && !isStruck);
        line.add(piece);
    }

    /** A label waits for its item's first words. */
    void breakLine() {
        if (line.isEmpty()) {
            return;
        }
        Line text = line.take();
        if (text.text().contains("~~")) {
            text = text.replace(BETWEEN_STRUCK, gap -> gap.group(1));
        }
        add(PrintedLine.of(Kind.PARAGRAPH, text.strip()));
    }

    void endParagraph() {
        breakLine();
        if (itemDepth == 0) {
            add(PrintedLine.of(
                    Kind.PARAGRAPH, new Line(latest.file(), latest.line().number() + 1, "")));
        }
    }

    void add(PrintedLine printed) {
        if (--linesLeft < 0) {
            throw Refused.unchecked("is longer than the limit of 50,000 lines");
        }
        if (itemDepth > 0 && printed.kind() == Kind.PARAGRAPH) {
            lines.add(labelled(printed.line()));
        } else {
            addLabel();
            lines.add(printed);
        }
    }

    private PrintedLine labelled(Line text) {
        // An outline's depth is its indentation.
        PrintedLine printed = label.isEmpty()
                ? PrintedLine.of(Kind.PARAGRAPH, text.after("  ".repeat(itemDepth)))
                : new PrintedLine(Kind.ITEM, itemDepth, "", text.after(label + " "));
        itemDepth = 0;
        return printed;
    }

    /** Of an item that does not begin with words. */
    private void addLabel() {
        if (itemDepth > 0) {
            lines.add(labelled(place().part(0, 0)));
        }
    }

    Line place() {
        return latest.line();
    }

    void block(TypstValue content) {
        breakLine();
        print(content);
        breakLine();
    }

    void item(int depth, String itemLabel, TypstValue body) {
        breakLine();
        addLabel();
        itemDepth = depth;
        label = itemLabel;
        block(body);
        addLabel();
    }

    void section(int level, String number, TypstValue title) {
        breakLine();
        add(new PrintedLine(Kind.SECTION, level, number, oneLine(title)));
        outline.endList();
    }

    void verbatim(List<TypstValue> texts) {
        breakLine();
        for (TypstValue text : texts) {
            print(text);
            add(PrintedLine.of(Kind.VERBATIM, line.isEmpty() ? place().part(0, 0) : line.take()));
        }
    }

    void struck(TypstValue content) {
        boolean outer = isStruck;
        isStruck = true;
        print(content);
        isStruck = outer;
    }

    void script(String sign, TypstValue script) {
        boolean outer = isStruck;
        isStruck = false;
        String text = textOf(script);
        isStruck = outer;
        write(text.length() == 1 ? sign + text : sign + "{" + text + "}", latest, false);
    }

    /** The readers of answers know LaTeX's command for text that stands apart. */
    void aside(TypstValue content) {
        String text = textOf(content);
        write(text.isEmpty() ? "" : "\\footnote{" + text + "}", latest, false);
    }

    /** It is unknown whether the content is printed. As a comment, a rule is tried by the audit but is never the answer. */
    void inDoubt(TypstValue content) {
        breakLine();
        for (PrintedLine each : capture(content)) {
            if (each.kind() != Kind.SECTION
                    && DocumentBuilder.hasArrow(each.line().text())) {
                add(PrintedLine.of(Kind.PARAGRAPH, each.line().after("// ")));
                add(PrintedLine.of(Kind.PARAGRAPH, each.line().part(0, 0).after(Document.NOT_SHOWN)));
            } else {
                add(each);
            }
        }
    }

    String textOf(TypstValue content) {
        return oneLine(content).text();
    }

    private Line oneLine(TypstValue content) {
        List<Line> all = capture(content).stream()
                .map(PrintedLine::line)
                .filter(each -> !each.isBlank())
                .toList();
        if (all.size() == 1) {
            return all.get(0);
        }
        String text = String.join(" ", all.stream().map(Line::text).toList());
        return new Line(latest.file(), (all.isEmpty() ? place() : all.get(0)).number(), text);
    }

    /** The lines that the content prints, which are not put on the page. */
    List<PrintedLine> capture(TypstValue content) {
        List<PrintedLine> outerLines = lines;
        LineWriter outerLine = line;
        int outerDepth = itemDepth;
        String outerLabel = label;
        List<PrintedLine> captured = new ArrayList<>();
        lines = captured;
        line = new LineWriter();
        itemDepth = 0;
        block(content);
        lines = outerLines;
        line = outerLine;
        itemDepth = outerDepth;
        label = outerLabel;
        linesLeft += captured.size();
        return captured;
    }

    /** What is set during the work holds up to its end. */
    void scoped(Runnable work) {
        Map<String, TypstValue> outer = settings;
        work.run();
        settings = outer;
    }

    void set(String element, Map<String, TypstValue> values) {
        run.steps.spend((long) STEPS_OF_A_SETTING * (settings.size() + values.size()));
        Map<String, TypstValue> changed = new HashMap<>(settings);
        values.forEach((name, value) -> changed.put(element + "." + name, value));
        settings = changed;
        outline.endList();
    }

    /** By a name such as {@code enum.start}. */
    TypstValue setting(String name) {
        return settings.getOrDefault(name, Name.NONE);
    }
}
