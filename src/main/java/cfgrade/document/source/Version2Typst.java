package cfgrade.document.source;

import static java.util.stream.Collectors.joining;

import cfgrade.document.Block.Kind;
import cfgrade.document.Counts;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Typst as {@link cfgrade.document.Edition#VERSION_2} has it. What it gives never changes; {@link TypstFile} is graded. */
public final class Version2Typst {

    private static final Pattern HEADING = Pattern.compile("\\s*(={1,9}) +");
    private static final Pattern ITEM = Pattern.compile("( *)(?:\\+|(\\d{1,3})\\.)(?: +|$)");
    private static final Pattern CODE = Pattern.compile("\\s*#(?:set|show|let|import|include)\\b");
    private static final Pattern NUMBERING =
            Pattern.compile("#set (enum|heading)\\([^\"]{0,99}numbering: *\"([^\"]{1,20})\"");
    private static final Pattern COUNTER = Pattern.compile("(?<!\\p{L})[1aAiI](?!\\p{L})");
    private static final Pattern DEFINITION = Pattern.compile("\\s*#let (\\p{L}{2,20}) *= *\\$([^$]{1,99})\\$\\s*");
    private static final Pattern NAME = Pattern.compile("#?(?<![\\p{L}.\"])(\\p{L}{2,20})");
    private static final Pattern COMMENT = Pattern.compile("(?<![:\\\\])//.*|/\\*.{0,500}?\\*/");
    private static final Pattern DOLLAR = Pattern.compile("(?<!\\\\)\\$");
    private static final Pattern BREAK = Pattern.compile("\\\\(?=\\s|$)");
    private static final Pattern PICTURE =
            Pattern.compile("#?\\b(?:image|diagram|canvas|automaton|syntree|raw-render)\\(.*");
    private static final Pattern STYLED = Pattern.compile(
            "#(sub|super|strike|strong|emph|underline|highlight|text)(?:\\([^()]{0,99}\\))?\\[([^\\[\\]]{0,300})]");
    private static final Pattern SIGN = Pattern.compile("#sym\\.([a-zA-Z]+(?:\\.[a-z]+){0,3})");
    private static final Pattern BOLD = Pattern.compile("^(\\s*)\\*([^*\\s][^*]{0,60})\\*");

    /** A call that only boxes or places its content, and the bracket that ends it. */
    private static final Pattern LAYOUT =
            Pattern.compile("^\\s*#[a-z.-]{1,30}(?:\\([^$]{0,200}\\))?(?:\\[|\\s*$)|^\\s*]\\s*$");

    private final DocumentBuilder document;
    private final Map<String, String> definitions = new HashMap<>();
    private final Map<String, String> numberings = new HashMap<>(Map.of("enum", "1.", "heading", ""));
    private final Counts sections = new Counts();

    /** The indentation and the count of each open list, the innermost first. */
    private final Deque<int[]> lists = new ArrayDeque<>();

    private boolean inMath;
    private boolean inRaw;
    private boolean inComment;
    private int openBrackets;
    private int room = 4 << 20;

    private Version2Typst(String file) {
        document = new DocumentBuilder(file);
    }

    public static Document read(String file, List<Line> lines) {
        Version2Typst typst = new Version2Typst(file);
        lines.forEach(typst::read);
        return typst.document.finish();
    }

    private void read(Line written) {
        boolean isFence = written.text().strip().matches("```\\w*");
        inRaw ^= isFence;
        if (inRaw || isFence) {
            document.add(Kind.VERBATIM, written);
            return;
        }
        Line line = withoutComments(written);
        if (openBrackets > 0 || (!inMath && CODE.matcher(line.text()).lookingAt())) {
            readCode(line.text());
            return;
        }
        Matcher heading = HEADING.matcher(line.text());
        Matcher item = ITEM.matcher(line.text());
        if (!inMath && heading.lookingAt()) {
            int level = heading.group(1).length();
            sections.step(level);
            lists.clear();
            document.section(level, sectionNumber(level), plain(line.from(heading.end())));
            return;
        }
        boolean isItem = !inMath && item.lookingAt();
        if (!inMath && !line.isBlank()) {
            int indent = line.length() - line.text().stripLeading().length();
            lists.removeIf(list -> list[0] >= indent + (isItem ? 1 : 0));
        }
        // An item may begin with the first of a deeper list.
        while (isItem
                && ITEM.matcher(line.text()).region(item.end(), line.length()).lookingAt()
                && lists.size() < Counts.LEVELS) {
            String label = nextLabel(item);
            document.item(lists.size(), line.part(0, 0).after(label));
            item.region(item.end(), line.length()).lookingAt();
        }
        List<Line> pieces = plain(isItem ? line.from(item.end()) : line).split(BREAK);
        if (isItem) {
            String label = nextLabel(item);
            document.item(lists.size(), pieces.get(0).after(label + " "));
        }
        pieces.stream()
                .skip(isItem ? 1 : 0)
                .filter(piece -> !piece.isBlank() || written.isBlank())
                .forEach(piece -> document.add(Kind.PARAGRAPH, piece));
    }

    private Line withoutComments(Line written) {
        int end = inComment ? written.text().indexOf("*/") : -2;
        Line line = (end == -1 ? written.part(0, 0) : written.from(end + 2)).remove(COMMENT);
        int start = line.text().indexOf("/*");
        inComment = end == -1 || start >= 0;
        return start < 0 ? line : line.part(0, start);
    }

    private void readCode(String code) {
        NUMBERING.matcher(code).results().forEach(rule -> numberings.put(rule.group(1), rule.group(2)));
        Matcher definition = DEFINITION.matcher(code);
        if (definition.matches()) {
            definitions.put(definition.group(1), definition.group(2));
        }
        code.replaceAll("\"[^\"]*\"", "")
                .chars()
                .forEach(c -> openBrackets += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0);
        openBrackets = Math.max(0, openBrackets);
    }

    private String nextLabel(Matcher item) {
        if (lists.isEmpty() || lists.element()[0] < item.end(1)) {
            lists.push(new int[] {item.end(1), 0});
        }
        int[] list = lists.element();
        list[1] = item.group(2) == null ? list[1] + 1 : Integer.parseInt(item.group(2));
        String pattern = numberings.getOrDefault("enum", "");
        List<MatchResult> counters = COUNTER.matcher(pattern).results().toList();
        return counters.isEmpty()
                ? list[1] + "."
                : pattern.substring(0, counters.get(0).start())
                        + numeral(counters, lists.size(), list[1])
                        + pattern.substring(counters.get(counters.size() - 1).end());
    }

    private String sectionNumber(int level) {
        List<MatchResult> counters = COUNTER.matcher(numberings.getOrDefault("heading", ""))
                .results()
                .toList();
        return counters.isEmpty()
                ? ""
                : IntStream.rangeClosed(1, level)
                        .mapToObj(each -> numeral(counters, each, sections.at(each)))
                        .collect(joining("."));
    }

    /** The last counter of a pattern serves all deeper levels. */
    private static String numeral(List<MatchResult> counters, int level, int count) {
        return Numerals.beginningWith(
                        counters.get(Math.min(level, counters.size()) - 1).group())
                .of(count);
    }

    /** Maths and markup alternate at each dollar sign. */
    private Line plain(Line line) {
        Line.Editor editor = line.edit();
        int from = 0;
        for (Line piece : line.split(DOLLAR)) {
            if (from > 0) {
                inMath = !inMath;
                editor.replace(from - 1, from, "");
            }
            Line defined =
                    piece.replace(NAME, name -> inMath || name.group().startsWith("#") ? expand(name) : name.group());
            Line plain = inMath || !defined.text().equals(piece.text()) ? Version2TypstMath.plain(defined) : piece;
            if (!plain.text().equals(piece.text())) {
                editor.replace(from, from + piece.length(), plain.text());
            }
            from += piece.length() + 1;
        }
        return editor.finish()
                .replace(PICTURE, call -> Document.PICTURE)
                .replace(STYLED, Version2Typst::styled)
                .remove(LAYOUT)
                .replace(SIGN, name -> Version2TypstMath.sign(name.group(1)).orElse(name.group()))
                .replace(BOLD, bold -> bold.group(1) + "**" + bold.group(2) + "**");
    }

    private String expand(MatchResult name) {
        String meaning = definitions.getOrDefault(name.group(1), name.group());
        if ((room -= meaning.length()) < 0) {
            throw Refused.unchecked("has definitions that expand past the limit of 4 MB");
        }
        return meaning;
    }

    private static String styled(MatchResult call) {
        return switch (call.group(1)) {
            case "sub" -> "_{" + call.group(2) + "}";
            case "super" -> "^{" + call.group(2) + "}";
            case "strike" -> "~~" + call.group(2) + "~~";
            default -> call.group(2);
        };
    }
}
