package cfgrade.notation.trees;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads trees that are drawn with {@code /}, {@code |} and {@code \}, by following each stroke from a row to the next. */
final class DrawnTrees {
    private static final int MOST_ROWS = 400;
    private static final int WIDEST = 400;

    /** How many columns a stroke may miss its node by, in a drawing that leaves no doubt. */
    private static final int NEAR = 2;

    private static final Pattern STROKES = Pattern.compile("[\\s_]*[/\\\\|][\\s/\\\\|_]*");
    private static final Pattern PIECE = Pattern.compile("[/\\\\|]|[^\\s/\\\\|]*[^\\s/\\\\|_`]");

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final Footprint footprint = new Footprint();
    private final List<Node> roots = new ArrayList<>();
    private List<Node> above = List.of();
    private List<Stroke> strokes = List.of();

    /** With no symbol it is ε. */
    private record Node(Optional<Symbol> symbol, int column, Line text, List<Node> children) {
        WrittenTree tree() {
            return new WrittenTree(
                    symbol.orElseThrow(),
                    text.span(),
                    children.stream()
                            .filter(child -> child.symbol().isPresent())
                            .map(Node::tree)
                            .toList(),
                    !children.isEmpty());
        }
    }

    /** The node that it comes from, and the column that it points at in the next row. */
    private record Stroke(Node parent, int column) {}

    private DrawnTrees(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.splitter = new Splitter(vocabulary);
    }

    /** An outline has bars too, but dashes after them. */
    static boolean areIn(Passage passage) {
        List<String> rows = passage.lines().stream().map(Line::text).toList();
        return rows.size() <= MOST_ROWS
                && rows.stream()
                        .noneMatch(row -> row.length() > WIDEST || row.matches("[\\s|]*[├└+`|\\\\][-─]+ ?\\S.*"))
                && IntStream.range(1, rows.size() - 1)
                        .anyMatch(i -> isRowOfStrokes(rows.get(i), rows.get(i + 1))
                                && rows.get(i - 1).matches(".*\\p{Lu}.*"));
    }

    /** A lone slash may be a leaf of an outline, and two backslashes end a line in LaTeX. */
    private static boolean isRowOfStrokes(String row, String below) {
        String strokes = row.strip();
        return STROKES.matcher(row).matches()
                && (strokes.length() > 1
                        ? !strokes.equals("\\\\")
                        : strokes.equals("|") && indent(below) <= indent(row) + 1);
    }

    static Reading<List<WrittenTree>> read(Passage passage, Vocabulary vocabulary) {
        DrawnTrees reader = new DrawnTrees(vocabulary);
        passage.lines().forEach(reader::readRow);
        List<WrittenTree> trees = reader.roots.stream()
                .filter(root -> !root.children().isEmpty())
                .map(Node::tree)
                .toList();
        if (trees.isEmpty()) {
            throw new Unreadable(passage.span(), "I cannot read this drawing." + TreeReader.HOW);
        }
        return reader.footprint.reading(trees);
    }

    private void readRow(Line written) {
        Line row = Characters.plain(withoutTabs(written), vocabulary);
        if (row.isBlank()) {
            return;
        }
        if (vocabulary.hasProse(row.text())
                || Arrows.occurIn(row.text())
                || Cleaner.isEmpty(new Passage(List.of(row)))
                || row.text().matches(".*:\\s*|\\s*\\(?\\d[.)]\\s*|\\W*(?i:or)\\W*")) {

            strokes = List.of();
            return;
        }
        footprint.read(row);
        boolean onlyStrokes = STROKES.matcher(row.text()).matches();
        List<Stroke> unused = new ArrayList<>(strokes);
        List<Stroke> next = new ArrayList<>();
        List<Node> nodes = new ArrayList<>();
        for (MatchResult piece : PIECE.matcher(row.text()).results().toList()) {
            int slope = piece.group().equals("/") ? -1 : piece.group().equals("\\") ? 1 : 0;
            if (piece.group().matches("[/\\\\|]") && (onlyStrokes || !vocabulary.isTerminal(piece.group()))) {
                stroke(piece.start(), slope, row, unused).ifPresent(next::add);
            } else {
                nodes.addAll(attach(row.part(piece.start(), piece.end()), piece.start(), unused));
            }
        }
        if (!unused.isEmpty()) {
            footprint.guess(row);
        }
        above = nodes.isEmpty() ? above : nodes;
        strokes = next;
    }

    /** Continues a stroke of the row before, or else begins at the nearest variable above. */
    private Optional<Stroke> stroke(int column, int slope, Line row, List<Stroke> unused) {
        Optional<Stroke> before = strokes.stream()
                .filter(stroke -> Math.abs(stroke.column() - column) <= NEAR)
                .min(Comparator.comparingInt(stroke -> Math.abs(stroke.column() - column)));
        before.ifPresent(found -> unused.removeIf(each -> each.column() == found.column()));
        List<Node> variables = above.stream()
                .filter(node -> node.symbol().filter(Symbol::isVariable).isPresent())
                .toList();
        return before.map(Stroke::parent)
                .or(() -> nearest(variables, Node::column, column - slope, row))
                .map(parent -> new Stroke(parent, column + slope));
    }

    /** Symbols that are written together have one parent. */
    private List<Node> attach(Line piece, int column, List<Stroke> unused) {
        Word symbols = splitter.word(piece, footprint.notes());
        footprint.read(piece, symbols.symbols(), vocabulary::has);
        List<Node> nodes = new ArrayList<>();
        int at = column;
        for (Symbol symbol : symbols.symbols()) {
            nodes.add(new Node(Optional.of(symbol), at + (symbol.name().length() - 1) / 2, piece, new ArrayList<>()));
            at += symbol.name().length();
        }
        nodes.addAll(symbols.isEmpty() ? List.of(new Node(Optional.empty(), column, piece, List.of())) : List.of());
        int middle = column + (piece.length() - 1) / 2;
        Optional<Stroke> stroke = nearest(strokes, Stroke::column, middle, piece);
        if (stroke.isPresent()) {
            stroke.get().parent().children().addAll(nodes);
            unused.removeIf(each -> each.column() == stroke.get().column()
                    || (each.column() >= column && each.column() < column + piece.length()));
        } else if (symbols.length() == 1 && symbols.at(0).isVariable()) {
            roots.addAll(nodes);
        }
        if (symbols.length() > 1
                || (stroke.isEmpty() && !(symbols.length() == 1 && symbols.at(0).isVariable()))) {
            footprint.guess(piece);
        }
        return nodes;
    }

    /** A far or a tied choice is a guess, so that a misread drawing is never marked wrong. */
    private <T> Optional<T> nearest(List<T> candidates, ToIntFunction<T> place, int column, Line where) {
        int[] distances = candidates.stream()
                .mapToInt(each -> Math.abs(place.applyAsInt(each) - column))
                .toArray();
        int least = Arrays.stream(distances).min().orElse(0);
        if (least > NEAR
                || Arrays.stream(distances)
                                .filter(distance -> distance == least)
                                .count()
                        > 1) {
            footprint.guess(where);
        }
        return IntStream.range(0, distances.length)
                .filter(i -> distances[i] == least)
                .mapToObj(candidates::get)
                .findFirst();
    }

    private static Line withoutTabs(Line line) {
        Line.Editor editor = line.edit();
        for (int i = 0, column = 0; i < line.length(); i++, column++) {
            if (line.text().charAt(i) == '\t') {
                editor.replace(i, i + 1, " ".repeat(4 - column % 4));
                column += 3 - column % 4;
            }
        }
        return editor.finish();
    }

    private static int indent(String row) {
        return row.length() - row.stripLeading().length();
    }
}
