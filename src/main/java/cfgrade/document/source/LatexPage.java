package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The lines that a LaTeX file has printed so far. They break where the source does, as students lay their rules out there. */
final class LatexPage {
    private static final int MOST_LINES = 100_000;

    private final List<PrintedLine> lines = new ArrayList<>();
    private final Set<PrintedLine> comments = new HashSet<>();
    private final LineWriter line = new LineWriter();

    /** What the line that is being written is. */
    private Kind kind = Kind.PARAGRAPH;

    private int level;
    private String label = "";
    private TexToken start = TexToken.END;
    private TexToken last = TexToken.END;
    private boolean isInDoubt;
    private boolean hasBegun;

    int size() {
        return lines.size();
    }

    /** Whether there has been any text, or the start of a document. */
    boolean hasBegun() {
        return hasBegun;
    }

    /** Forgets the preamble, which came after so many lines. */
    void beginDocument(int size) {
        endLine();
        hasBegun = true;
        lines.subList(Math.min(size, lines.size()), lines.size()).clear();
    }

    void write(TexToken token) {
        if (kind != Kind.SECTION && line.isLeftBy(token)) {
            endLine();
        }
        if (!line.isEmpty() && last.runsInto(token)) {
            line.add(token.as(TexToken.Kind.TEXT, " "));
        }
        line.add(token);
        last = token;
    }

    /** It is unknown whether this line is printed. */
    void doubt() {
        isInDoubt = true;
    }

    /** The source's line ends here. A title goes on. */
    void newline(TexToken end) {
        if (kind == Kind.SECTION) {
            write(end.as(TexToken.Kind.TEXT, " "));
            return;
        }
        endLine();
        if (end.line().isBlank()) {
            add(Kind.PARAGRAPH, end.line());
        }
    }

    /** In a file that prints no numbers, a comment of words on a line of its own may be the only heading there is. */
    void comment(TexToken comment) {
        boolean isAlone = comment.line().text().substring(0, comment.from()).isBlank();
        String text = comment.text();
        if (isAlone && !text.contains("\\") && !text.contains("|") && !DocumentBuilder.hasArrow(text)) {
            PrintedLine kept = PrintedLine.of(Kind.PARAGRAPH, comment.line());
            comments.add(kept);
            add(kept);
        }
    }

    /** The title is what is written up to {@link #endLine}. */
    void beginSection(int sectionLevel, String number, TexToken command) {
        begin(Kind.SECTION, sectionLevel, number, command);
    }

    /** The label is empty for a bullet. */
    void beginItem(int depth, String itemLabel, TexToken command) {
        begin(Kind.ITEM, depth, itemLabel, command);
    }

    private void begin(Kind lineKind, int lineLevel, String lineLabel, TexToken command) {
        endLine();
        kind = lineKind;
        level = lineLevel;
        label = lineLabel;
        start = command;
    }

    /** A line of its own that the command stands for. */
    void print(String text, TexToken command) {
        endLine();
        add(Kind.PARAGRAPH, place(command).withText(text));
    }

    void verbatim(List<TexToken> characters) {
        endLine();
        for (TexToken token : characters) {
            if (token.kind() != TexToken.Kind.NEWLINE) {
                line.add(token);
            } else if (!line.isEmpty() || token.line().isBlank()) {
                add(Kind.VERBATIM, line.isEmpty() ? token.line() : line.take());
            }
        }
        if (!line.isEmpty()) {
            add(Kind.VERBATIM, line.take());
        }
    }

    void add(Kind lineKind, Line text) {
        add(PrintedLine.of(lineKind, text));
    }

    void endLine() {
        if (!line.isEmpty() || kind != Kind.PARAGRAPH) {
            Line text = line.isEmpty() ? place(start).part(0, 0) : line.take();
            if (isInDoubt && kind != Kind.SECTION && DocumentBuilder.hasArrow(text.text())) {
                addUnread(text);
            } else {
                addAsBegun(text);
            }
        }
        kind = Kind.PARAGRAPH;
        isInDoubt = false;
    }

    /** As a comment, it is tried by the audit but is never the answer. */
    private void addUnread(Line text) {
        addAsBegun(text.part(0, 0));
        add(Kind.PARAGRAPH, text.strip().after("% "));
        add(Kind.PARAGRAPH, text.part(0, 0).after(Document.NOT_SHOWN));
    }

    private void addAsBegun(Line text) {
        if (kind == Kind.SECTION) {
            add(new PrintedLine(kind, level, label, text.strip()));
        } else if (kind == Kind.ITEM && !label.isEmpty()) {
            add(new PrintedLine(kind, level, "", text.strip().after(label + " ")));
        } else if (!text.isBlank()) {
            // An outline's depth is its indentation.
            add(Kind.PARAGRAPH, kind == Kind.ITEM ? text.strip().after("  ".repeat(level)) : text);
        }
    }

    private void add(PrintedLine printed) {
        if (lines.size() > MOST_LINES) {
            throw Refused.unchecked("is longer than the limit of 50,000 lines");
        }
        hasBegun |= !comments.contains(printed) && !printed.line().isBlank();
        lines.add(printed);
    }

    private static Line place(TexToken token) {
        return token.line().part(token.from(), token.to());
    }

    Document document(String file) {
        endLine();
        boolean isNumbered = lines.stream().anyMatch(each -> each.kind() == Kind.SECTION || each.kind() == Kind.ITEM);
        lines.removeIf(each -> isNumbered && comments.contains(each));
        DocumentBuilder document = new DocumentBuilder(file);
        lines.forEach(each -> each.addTo(document));
        return document.finish();
    }
}
