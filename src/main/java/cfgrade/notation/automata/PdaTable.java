package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.notation.Footprint;
import cfgrade.notation.automata.PdaMoves.Draft;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.tables.Row;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the tables of a pushdown automaton, row by row. A list has a move in each row. In a grid the state, the letter and
 * the top of the stack are shared out among the row's first cells and the heads of the columns, which may have two lines.
 */
final class PdaTable {
    private static final Pattern HEAD = Pattern.compile("(?i).*(?:state|input|stack|read|pop|,.*,).*");
    private static final Pattern TARGETS = Pattern.compile("\\{?\\s*\\(\\s*" + PdaMoves.STATE + "\\s*,.*");
    private static final Pattern NOTHING = Pattern.compile("[-∅/]*|\\{ ?}");

    private final PdaMoves moves;
    private final Set<Symbol> alphabet;
    private final Footprint footprint;

    /** The last two rows that had no moves. */
    private final List<Row> heads = new ArrayList<>();

    private List<String> above = List.of();

    PdaTable(PdaMoves moves, Set<Symbol> alphabet, Footprint footprint) {
        this.moves = moves;
        this.alphabet = alphabet;
        this.footprint = footprint;
    }

    /** The moves of the row, if it is one of a table of moves. */
    Optional<List<Draft>> in(Row row) {
        if (!row.isBordered()) {
            return Optional.empty();
        }
        List<String> cells = texts(row);
        if (cells.get(0).isEmpty() && above.size() == cells.size()) {
            cells.set(0, above.get(0));
        }
        Optional<List<Draft>> found = ofAGrid(cells, row.line()).or(() -> ofAList(cells, row.line()));
        if (found.isPresent()) {
            above = cells;
        } else {
            heads.subList(0, above.isEmpty() ? Math.max(0, heads.size() - 1) : heads.size())
                    .clear();
            heads.add(row);
            above = List.of();
        }
        return found;
    }

    /** State, letter and top, and then the new state and what is pushed, in two cells or as pairs in one. */
    private Optional<List<Draft>> ofAList(List<String> all, Line line) {
        boolean isNumbered = all.size() > 4
                && all.get(0).matches("\\d+\\.?")
                && !all.get(3).contains("(")
                && (all.size() > 5 || all.get(4).contains("("));
        List<String> cells = all.subList(isNumbered ? 1 : 0, all.size());
        if (cells.size() < 4
                || HEAD.matcher(String.join(" ", cells.subList(0, 3))).matches()) {
            return Optional.empty();
        }
        int bracket = cells.get(3).indexOf('(');
        if (bracket >= 0) {
            return moves(cells.subList(0, 3), cells.get(3).substring(bracket), line);
        }
        return cells.size() > 4 && !isOfLetters(cells.subList(1, cells.size()))
                ? moves(cells.subList(0, 3), "(" + cells.get(3) + ", " + cells.get(4) + ")", line)
                : Optional.empty();
    }

    private Optional<List<Draft>> ofAGrid(List<String> cells, Line line) {
        List<List<String>> lines = heads.stream()
                .map(PdaTable::texts)
                .filter(head -> head.size() == cells.size())
                .toList();
        for (int stub = 1; stub <= 2 && stub < cells.size() - 1 && !lines.isEmpty(); stub++) {
            boolean hasOnlyTargets = cells.stream()
                    .skip(stub)
                    .allMatch(cell -> NOTHING.matcher(cell).matches()
                            || TARGETS.matcher(cell).matches());
            if (hasOnlyTargets && !cells.get(stub - 1).isEmpty()) {
                return underTheHeads(cells, stub, lines, line);
            }
        }
        return Optional.empty();
    }

    private Optional<List<Draft>> underTheHeads(List<String> cells, int stub, List<List<String>> lines, Line line) {
        List<List<String>> sources = new ArrayList<>();
        for (int column = stub; column < cells.size(); column++) {
            List<String> source = new ArrayList<>();
            cells.subList(0, stub).forEach(cell -> source.addAll(fields(cell)));
            for (int i = lines.size() - 1, at = source.size(); i >= 0 && source.size() < 3; i--) {
                source.addAll(at, fields(headOf(lines.get(i), stub, column)));
            }
            sources.add(source);
        }
        if (sources.stream().anyMatch(source -> source.size() != 3)) {
            return Optional.empty();
        }
        boolean isLetterLast = !isOfLetters(
                        sources.stream().map(source -> source.get(1)).toList())
                && isOfLetters(sources.stream().map(source -> source.get(2)).toList());
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            List<String> source = sources.get(i);
            String targets = NOTHING.matcher(cells.get(stub + i)).matches() ? "∅" : cells.get(stub + i);
            Optional<List<Draft>> own =
                    moves(isLetterLast ? List.of(source.get(0), source.get(2), source.get(1)) : source, targets, line);
            if (own.isEmpty()) {
                return own;
            }
            drafts.addAll(own.get());
        }
        heads.forEach(head -> footprint.guess(head.line()));
        return Optional.of(drafts);
    }

    /** A head reaches over the blank ones after it. */
    private static String headOf(List<String> line, int stub, int column) {
        int at = column;
        while (at > stub && line.get(at).isEmpty()) {
            at--;
        }
        return line.get(at);
    }

    private static List<String> fields(String cell) {
        String bare = cell.matches("\\(.+,.+\\)") ? cell.substring(1, cell.length() - 1) : cell;
        return bare.length() == 1 ? List.of(bare) : List.of(bare.split("\\s*,\\s*", -1));
    }

    private boolean isOfLetters(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.matches("[ελΛ]") || alphabet.contains(Symbol.terminal(cell)));
    }

    private Optional<List<Draft>> moves(List<String> source, String targets, Line line) {
        return moves.in(line.withText("(" + String.join(", ", source) + ") = " + targets));
    }

    private static List<String> texts(Row row) {
        return new ArrayList<>(
                row.cells().stream().map(cell -> Signs.unscripted(cell).text()).toList());
    }
}
