package cfgrade.document.office;

import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.ReadingContext;
import cfgrade.document.office.RtfGroup.Target;
import cfgrade.document.office.RtfTokens.Token;
import cfgrade.document.office.StyledText.Effect;
import cfgrade.files.Refused;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Rich Text Format, as it looks with its tracked changes accepted. The JDK's reader drops labels, equations and code pages. */
public final class Rtf {
    private static final int DEEPEST = 200;
    private static final int STEPS_OF_A_CELL = 500;
    private static final int LONGEST_FIELD = 200;
    private static final int MOST_CHARACTERS = 1 << 20;

    /** Groups that are not part of the text. Any other that is marked as optional is none either, unless it is wanted. */
    private static final Pattern UNSEEN =
            Pattern.compile("colortbl|info|(?:header|footer)[lrf]?|footnote|fldinst|nonshppict|mmathPict|mlim|m\\w+Pr");

    private static final Set<String> WANTED = Set.of("shppict", "shpinst", "moMath", "moMathPara", "ud");
    private static final Map<String, String> SIGNS = Map.of(
            "tab",
            "\t",
            "line",
            "\n",
            "~",
            " ",
            "_",
            "-",
            "endash",
            "-",
            "emdash",
            "-",
            "lquote",
            "'",
            "rquote",
            "'",
            "ldblquote",
            "\"",
            "rdblquote",
            "\"");

    /** What a group puts before and after its text: in an equation, a script or the signs of a bracket. */
    private static final Map<String, List<String>> AROUND = Map.of(
            "msub",
            List.of("_{", "}"),
            "msup",
            List.of("^{", "}"),
            "macc",
            List.of("", "_{hat}"),
            "mbar",
            List.of("", "_{bar}"),
            "md",
            List.of("\uFFFD", "\uFFFD"),
            "moMathPara",
            List.of("", "\n"));

    private final ReadingContext context;
    private final DocumentBuilder document;
    private final RtfTable table;
    private final RtfFonts fonts = new RtfFonts();
    private final Map<Integer, Integer> headingStyles = new HashMap<>();
    private final Deque<RtfGroup> groups = new ArrayDeque<>(List.of(new RtfGroup()));
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder label = new StringBuilder();
    private final List<String> cells = new ArrayList<>();
    private final StringBuilder field = new StringBuilder();
    private int toSkip;
    private int written;
    private boolean isOptional;

    private Rtf(String file, ReadingContext context) {
        this.context = context;
        document = new DocumentBuilder(file);
        table = new RtfTable(document, context.steps());
    }

    public static Document read(String file, byte[] bytes, ReadingContext context) throws Refused {
        context.steps().spend(2L * bytes.length);
        Rtf rtf = new Rtf(file, context);
        for (RtfTokens tokens = new RtfTokens(bytes); tokens.hasNext(); ) {
            rtf.read(tokens.next());
            if (rtf.groups.size() > DEEPEST || rtf.written > MOST_CHARACTERS) {
                throw new Refused("is past the limit of 1 MB of text, or of 200 groups inside each other");
            }
            if (rtf.groups.size() == 1) {
                rtf.endParagraph();
                rtf.table.finish();
                return rtf.document.finish();
            }
        }
        throw new Refused("is damaged: its text breaks off");
    }

    private void read(Token token) {
        RtfGroup group = groups.element();
        if (token.kind() == RtfTokens.Kind.BYTE) {
            if (toSkip > 0) {
                toSkip--;
            } else if (group.target == Target.TEXT || group.target == Target.LABEL) {
                pending.write(token.value());
            } else if (group.target == Target.FIELD && field.length() < LONGEST_FIELD) {
                field.append((char) token.value());
            }
            return;
        }
        if (pending.size() > 0) {
            write(fonts.decode(pending.toByteArray(), group.font));
            pending.reset();
        }
        toSkip = 0;
        if (token.kind() == RtfTokens.Kind.OPEN) {
            groups.push(group.inner());
        } else if (token.kind() == RtfTokens.Kind.CLOSE) {
            write(group.closer);
            if (group.name.equals("field")) {
                writeSymbolField(group);
            }
            groups.pop();
        } else if (group.target != Target.NOWHERE) {
            open(token.word(), group);
            command(token.word(), token.value(), group);
        }
    }

    /** A group's first word may say what the group is. */
    private void open(String word, RtfGroup group) {
        if (!group.name.isEmpty() || word.equals("*")) {
            isOptional = word.equals("*");
            return;
        }
        group.name = word;
        if (context.isPrinted() && openAsPrinted(word, group)) {
            isOptional = false;
            return;
        }
        if (word.equals("pict") || word.equals("object") || word.equals("shp")) {
            write(Document.PICTURE);
            group.target = Target.NOWHERE;
        } else if ((isOptional && !WANTED.contains(word))
                || UNSEEN.matcher(word).matches()) {
            group.target = Target.NOWHERE;
        } else if (word.equals("fonttbl") || word.equals("stylesheet")) {
            group.target = Target.TABLES;
        } else if (word.equals("listtext") || word.equals("pntext")) {
            group.target = Target.LABEL;
        } else if (AROUND.containsKey(word)) {
            write(AROUND.get(word).get(0));
            group.closer = AROUND.get(word).get(1);
        } else if (word.equals("me")
                && groups.stream().skip(1).limit(1).anyMatch(outer -> outer.name.equals("meqArr"))) {
            group.closer = "\n";
        }
        isOptional = false;
    }

    /** Returns whether it is one of the groups that version 2 passed over or misread. */
    private boolean openAsPrinted(String word, RtfGroup group) {
        switch (word) {
            case "fldinst" -> {
                field.setLength(0);
                group.target = Target.FIELD;
            }
            case "fldrslt" -> writeSymbolField(group);
            case "mden" -> write("/");
            case "nonesttables" -> group.target = Target.NOWHERE;
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Such a field prints its sign, whatever result was saved with it. */
    private void writeSymbolField(RtfGroup group) {
        SymbolFonts.ofField(field.toString()).ifPresent(sign -> {
            write(sign);
            group.target = Target.NOWHERE;
        });
        field.setLength(0);
    }

    private void command(String word, int value, RtfGroup group) {
        switch (word) {
            case "ansicpg" -> fonts.setCodePage(value);
            case "f" -> group.font = value;
            case "fcharset" -> fonts.setCharacterSet(group.font, value);
            case "uc" -> group.fallback = value;
            case "u" -> {
                write(String.valueOf((char) value));
                toSkip = group.fallback;
            }
            case "sub" -> group.script = value == 0 ? Effect.NONE : Effect.SUBSCRIPT;
            case "super" -> group.script = value == 0 ? Effect.NONE : Effect.SUPERSCRIPT;
            case "dn" -> group.script = value == 0 ? Effect.NONE : Effect.SUBSCRIPT;
            case "up" -> group.script = value == 0 ? Effect.NONE : Effect.SUPERSCRIPT;
            case "nosupersub" -> group.script = Effect.NONE;
            case "strike", "striked" -> group.struck = value != 0;
            case "v" -> group.hidden = value != 0;
            case "deleted" -> {
                group.deleted = context.isPrinted() && value != 0;
                group.hidden = context.isPrinted() ? group.hidden : value != 0;
            }
            case "plain" -> {
                group.script = Effect.NONE;
                group.struck = false;
                group.hidden = false;
                group.deleted = false;
                group.font = 0;
            }
            default -> {
                if (!context.isPrinted() || !tableCommand(word, value, group)) {
                    layout(word, value, group);
                }
            }
        }
    }

    /** Returns whether the word is one that builds a table. */
    private boolean tableCommand(String word, int value, RtfGroup group) {
        switch (word) {
            case "intbl" -> group.isInACell = true;
            case "trowd" -> table.forgetEdges();
            case "cellx" -> table.edge(value);
            case "nestcell" -> table.paragraph(takeParagraph());
            case "cell" -> {
                table.paragraph(takeParagraph());
                table.endCell();
            }
            case "row" -> table.endRow();
            default -> {
                return false;
            }
        }
        context.steps().spend(STEPS_OF_A_CELL);
        return true;
    }

    private void layout(String word, int value, RtfGroup group) {
        switch (word) {
            case "pard" -> {
                group.heading = 0;
                group.depth = 0;
                group.isInACell = false;
            }
            case "s" -> {
                group.style = value;
                group.heading = headingStyles.getOrDefault(value, 0);
            }
            case "outlinelevel" -> {
                group.heading = value >= 0 && value < 9 ? value + 1 : 0;
                if (group.target == Target.TABLES) {
                    headingStyles.put(group.style, group.heading);
                }
            }
            case "ilvl" -> group.depth = Math.max(0, Math.min(9, value));
            case "par" -> endParagraph();
            case "cell" -> {
                cells.add(StyledText.joinRuns(label + text.toString())
                        .replace('\n', ' ')
                        .strip());
                text.setLength(0);
                label.setLength(0);
            }
            case "row" -> {
                document.rowOfVersion2(List.copyOf(cells));
                cells.clear();
            }
            default -> write(SIGNS.getOrDefault(word, ""));
        }
    }

    private void write(String run) {
        RtfGroup group = groups.element();
        if (!run.isEmpty() && (group.target == Target.TEXT || group.target == Target.LABEL)) {
            written += run.length();
            (group.target == Target.LABEL ? label : text).append(StyledText.run(run, group.effect()));
        }
    }

    private void endParagraph() {
        // In version 2, a paragraph that ends inside a row shows that the table only lays out the page.
        cells.forEach(cell -> StyledText.addParagraph(document, cell, 0, 0, ""));
        cells.clear();
        if (groups.element().isInACell) {
            context.steps().spend(STEPS_OF_A_CELL);
            table.paragraph(takeParagraph());
        } else {
            table.finish();
            takeParagraph().addTo(document);
        }
    }

    private RtfTable.Paragraph takeParagraph() {
        String printed = label.toString().strip();
        RtfGroup group = groups.element();
        RtfTable.Paragraph paragraph = new RtfTable.Paragraph(
                StyledText.joinRuns(text.toString()),
                group.heading,
                group.depth + 1,
                printed.matches(".*(?:\\d|\\w[.)]).*") ? printed : "");
        text.setLength(0);
        label.setLength(0);
        return paragraph;
    }
}
