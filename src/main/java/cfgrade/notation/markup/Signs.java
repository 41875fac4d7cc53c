package cfgrade.notation.markup;

import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Symbol;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cleans the lines of an answer in which {@code $} and {@code #} are symbols, as on a stack or at the end of the input,
 * and cuts them into the cells of a table.
 */
public final class Signs {
    /** Stands for a dollar that is no sign of mathematics, while the markup is taken out. */
    private static final String DOLLAR = "¤";

    private static final Pattern MATHEMATICS = Pattern.compile(
            "\\\\[A-Za-z{$]|\\$[^$,|&]*[_^][^$,|&]*\\$|\\$(?:\\w{1,3}'?|[(){}+*])\\$|^\\s*\\$\\$|\\$\\(.*\\)\\$");
    private static final Pattern ANY_DOLLAR = Pattern.compile("\\\\?\\$|\\\\textdollar\\b");
    /** A hash that is set off like a comment, before an equation or a move. */
    private static final Pattern COMMENT = Pattern.compile("(?<=\\S  {1,40})#(?= \\S[^#]*(?:=|->|→))");

    private static final Pattern BOLD = Pattern.compile("\\*\\*([^\\s*]{1,40}|\\*)\\*\\*");
    private static final Pattern COMMAND = Pattern.compile(
            "\\\\(bot|perp|vdash|dashv|Delta|Gamma|ni|sum|shortstack|makecell|substack|newline)(?![A-Za-z])(?:\\[\\w])?");
    private static final Map<String, String> COMMANDS = Map.of(
            "bot", "⊥", "perp", "⊥", "vdash", "⊢", "dashv", "⊣", "Delta", "Δ", "Gamma", "Γ", "ni", "∋", "sum", "Σ",
            "newline", "<br>");
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[\\p{L}'])_(?:\\{([^{}]{1,20})}|(\\w))");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern AMPERSAND = Pattern.compile("(?<!\\\\)&(?!#?\\w+;)");
    private static final Pattern HTML_CELL = Pattern.compile("</t[dh]>\\s*<t[dh]\\b[^<>]*>");
    private static final Pattern ROW_ENDS = Pattern.compile(
            "^\\s*\\||(?<!\\\\)\\|\\s*$|\\\\\\\\\\s*(?:\\\\hline)?\\s*$|^.*?<t[dh]\\b[^<>]*>|</t[dh]>\\s*(?:</tr>)?\\s*$");

    private final Vocabulary vocabulary;

    public Signs(Collection<Symbol> terminals) {
        Set<Symbol> kept = new HashSet<>(terminals);
        kept.remove(Symbol.terminal("$"));
        Collections.addAll(kept, Symbol.terminal(DOLLAR), Symbol.terminal("#"));
        vocabulary = Vocabulary.of(kept);
    }

    /** The lines that are not blank, with each row of an HTML table on one. */
    public static List<Line> rows(Passage passage) {
        List<Line> rows = new ArrayList<>();
        for (Line line : passage.lines()) {
            String last = rows.isEmpty() ? "" : rows.get(rows.size() - 1).text();
            if (last.contains("<tr") && !last.contains("</tr>") && last.length() < 4_000) {
                rows.set(rows.size() - 1, rows.get(rows.size() - 1).joinedTo(line.strip()));
            } else if (!line.isBlank()) {
                rows.add(line);
            }
        }
        return rows;
    }

    /** The pieces of a line that are not blank and no comment. */
    public List<Line> clean(Line written) {
        return cleaned(withDollars(written));
    }

    /** The cells of a row, blank ones too, or nothing if it has no bars or other borders. */
    public List<Line> cells(Line written) {
        Line row = withDollars(written);
        Optional<Pattern> border = Stream.of(HTML_CELL, AMPERSAND, BAR)
                .filter(sign -> sign.matcher(row.text()).find())
                .findFirst();
        if (border.isEmpty() || Markdown.isRuler(row.text()) || row.text().matches("\\s*(?:#+ |\\\\begin).*")) {
            return List.of();
        }
        return row.remove(ROW_ENDS).split(border.get()).stream().map(this::cell).toList();
    }

    /** {@code q_0} and {@code q_{0}} are {@code q0}. */
    public static Line unscripted(Line line) {
        return line.replace(SUBSCRIPT, index -> Objects.requireNonNullElse(index.group(1), index.group(2)));
    }

    /** What stands between the lines of one cell. */
    public String lineBreak() {
        return vocabulary.isTerminal(";") ? "¦" : ";";
    }

    /** The lines of one cell are joined by {@link #lineBreak}. A cell is no list item and no ruler, whatever it begins with. */
    public Line cell(Line raw) {
        Line text = withDollars(raw).strip();
        if (text.length() <= 1) {
            return Characters.plain(text, vocabulary).replace(Pattern.compile(DOLLAR), sign -> "$");
        }
        return text.withText(cleaned(text.after("·")).stream()
                .map(Line::text)
                .collect(joining(" " + lineBreak() + " "))
                .replaceFirst("^·\\s*", ""));
    }

    private static Line withDollars(Line line) {
        boolean isMathematics = MATHEMATICS.matcher(line.text()).find()
                && (line.text().chars().filter(c -> c == '$').count() > 1
                        || line.text().contains("\\$"));
        Line code = line.replace(COMMENT, sign -> "//");
        return code.replace(
                        ANY_DOLLAR,
                        sign -> isMathematics && sign.group().length() == 1
                                ? Latex.inPlaceOfDollar(code.text(), sign.start())
                                : DOLLAR)
                .replace(BOLD, bold -> bold.group(1))
                .replace(COMMAND, command -> COMMANDS.getOrDefault(command.group(1), ""));
    }

    private List<Line> cleaned(Line line) {
        return Cleaner.lines(new Passage(List.of(line)), vocabulary).stream()
                .map(piece ->
                        piece.replace(Pattern.compile(DOLLAR), sign -> "$").strip())
                .filter(piece -> !piece.isBlank())
                .toList();
    }
}
