package cfgrade.notation.markup;

import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Symbol;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Cleans the lines of an answer in which {@code $} and {@code #} are symbols, as on a stack or at the end of the input,
 * and the cells and labels in them.
 */
public final class Signs {
    /** Stands for a dollar that is no sign of mathematics, while the markup is taken out. */
    private static final String DOLLAR = "¤";

    private static final Pattern STAND_IN = Pattern.compile(DOLLAR);

    /** Stands in front of a cell meanwhile. */
    private static final String GUARD = "·";

    private static final Pattern MATHEMATICS = Pattern.compile(
            "\\\\[A-Za-z{$]|\\$[^$,|&]*[_^][^$,|&]*\\$|\\$(?:\\w{1,3}'?|[(){}+*])\\$|^\\s*\\$\\$|\\$\\(.*\\)\\$");
    /** After the two backslashes that end a line, a dollar is not escaped. */
    private static final Pattern ANY_DOLLAR =
            Pattern.compile("(?:(?<!\\\\)\\\\|(?<=\\\\\\\\)\\\\)?\\$|\\\\textdollar\\b");
    /** A hash that is set off like a comment, before an equation or a move. */
    private static final Pattern COMMENT = Pattern.compile("(?<=\\S  {1,40})#(?= \\S[^#]*(?:=|->|→))");

    private static final Pattern BOLD = Pattern.compile("\\*\\*([^\\s*]{1,40}|\\*)\\*\\*");
    private static final Pattern COMMAND = Pattern.compile("\\\\(bot|perp|vdash|dashv|Delta|Gamma|ni|sum)(?![A-Za-z])");
    private static final Map<String, String> COMMANDS = Map.of(
            "bot", "⊥", "perp", "⊥", "vdash", "⊢", "dashv", "⊣", "Delta", "Δ", "Gamma", "Γ", "ni", "∋", "sum", "Σ");
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[\\p{L}'])_(?:\\{([^{}]{1,20})}|(\\w))");

    private final Vocabulary vocabulary;

    public Signs(Collection<Symbol> terminals) {
        Set<Symbol> kept = new HashSet<>(terminals);
        kept.remove(Symbol.terminal("$"));
        Collections.addAll(kept, Symbol.terminal(DOLLAR), Symbol.terminal("#"));
        vocabulary = Vocabulary.of(kept);
    }

    /** The pieces of a line that are not blank and no comment. */
    public List<Line> clean(Line written) {
        return cleaned(withDollars(written));
    }

    /** The cells of a row. Even in a row with mathematics, a dollar that has no partner in its cell is a symbol. */
    public List<Line> cells(List<Line> written, boolean hasMathematics) {
        return written.stream()
                .map(cell -> cell(hasMathematics && bareDollars(cell) % 2 == 0 ? outsideMathematics(cell) : cell))
                .toList();
    }

    /** Whether the dollars of this line begin and end formulas. */
    public static boolean hasMathematics(Line line) {
        String text = line.text();
        return (text.indexOf('$') != text.lastIndexOf('$') || text.contains("\\$"))
                && MATHEMATICS.matcher(text).find();
    }

    private static long bareDollars(Line line) {
        return ANY_DOLLAR
                .matcher(line.text())
                .results()
                .filter(sign -> sign.group().length() == 1)
                .count();
    }

    /** {@code q_0} and {@code q_{0}} are {@code q0}. */
    public static Line unscripted(Line line) {
        return line.replace(SUBSCRIPT, index -> Objects.requireNonNullElse(index.group(1), index.group(2)));
    }

    /** What stands between the lines of one cell. */
    public String lineBreak() {
        return vocabulary.isTerminal(";") ? "¦" : ";";
    }

    /** The lines of one cell are joined by {@link #lineBreak}. */
    public Line cell(Line raw) {
        List<Line> lines = linesOf(raw);
        if (lines.isEmpty()) {
            return raw.strip().part(0, 0);
        }
        return lines.size() == 1
                ? lines.get(0)
                : raw.strip().withText(lines.stream().map(Line::text).collect(joining(" " + lineBreak() + " ")));
    }

    /** The lines of a cell or a label, which is no list item and no ruler, whatever it begins with. */
    public List<Line> linesOf(Line raw) {
        Line text = withDollars(raw).strip();
        List<Line> lines = text.length() <= 1
                ? List.of(Characters.plain(text, vocabulary).replace(STAND_IN, sign -> "$"))
                : cleaned(text.after(GUARD));
        return lines.stream()
                .map(line -> line.text().startsWith(GUARD) ? line.from(1).strip() : line)
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** For text that is known to be LaTeX: without the dollars that begin and end its mathematics. */
    public static Line outsideMathematics(Line latex) {
        return latex.replace(
                ANY_DOLLAR,
                sign -> sign.group().length() == 1 ? Latex.inPlaceOfDollar(latex.text(), sign.start()) : sign.group());
    }

    private static Line withDollars(Line line) {
        Line code = line.replace(COMMENT, sign -> "//");
        return (hasMathematics(code) ? outsideMathematics(code) : code)
                .replace(ANY_DOLLAR, sign -> DOLLAR)
                .replace(BOLD, bold -> bold.group(1))
                .replace(COMMAND, command -> COMMANDS.getOrDefault(command.group(1), ""));
    }

    private List<Line> cleaned(Line line) {
        return Cleaner.lines(new Passage(List.of(line)), vocabulary).stream()
                .map(piece -> piece.replace(STAND_IN, sign -> "$").strip())
                .filter(piece -> !piece.isBlank())
                .toList();
    }
}
