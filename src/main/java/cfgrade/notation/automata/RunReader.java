package cfgrade.notation.automata;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.pushdown.Configuration;
import cfgrade.pushdown.Pda;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads runs of a pushdown automaton: configurations in brackets, or a table with a row for each. */
public final class RunReader {
    private static final int LONGEST_PIECE = 1_000;
    private static final Pattern TURNSTILE = Pattern.compile(
            "(?:⊢|\\|-+|-+>|=+>|[→⇒↦])(?:\\^?\\{?\\*}?|_?\\{?[MP]}?(?=\\s*\\())?|(?<=\\))\\s*,?\\s*(?=\\(\\s*\\w+\\s*,)");
    private static final String FIELDS = "\\s*(" + PdaMoves.STATE + ")\\s*[,;]\\s*([^,]*?)\\s*[,;]\\s*([^,]*?)\\s*";

    private static final List<Pattern> TRIPLES = Stream.of(
                    "\\(" + FIELDS + "\\)(?![^\\s.,;:}*])", "[\\[<⟨]" + FIELDS + "[\\]>⟩](?![^\\s.,;])")
            .map(Pattern::compile)
            .toList();

    /** Between two turnstiles a bracket may be forgotten. */
    private static final Pattern OPEN_TRIPLE = Pattern.compile("^\\s*\\(?" + FIELDS + "\\)?\\.?\\s*$");
    /** A move that is quoted as the reason for a step is no configuration. */
    private static final Pattern QUOTED_MOVE =
            Pattern.compile("[δΔ]\\s*\\([^=⊢]*=[^⊢}]*}?|\\(\\s*\\([^⊢]*\\)\\s*\\)(?=\\s*$)(?<!, ?\\({0,9}\\){2,9})");

    private final Pda pda;
    private final Word word;
    private final Signs signs;
    private final StackSymbols letters;
    private final StackSymbols stack;
    private final Footprint footprint = new Footprint();
    private final List<List<Step>> runs = new ArrayList<>();
    private boolean stackIsFirst;
    /** Whether words stand between the last configuration and the next. */
    private boolean isInterrupted;

    /** A configuration, and where it was written. */
    public record Step(Configuration configuration, Span span) {}

    private RunReader(Pda pda, Word word) {
        this.pda = pda;
        this.word = word;
        signs = new Signs(pda.alphabet());
        letters = new StackSymbols(pda.alphabet());
        stack = new StackSymbols(pda.stackSymbols());
    }

    /** The runs on this word, or all that are there if none is on it. */
    public static Reading<List<List<Step>>> read(Passage passage, Pda pda, Word word) {
        passage.limitTo(30);
        RunReader reader = new RunReader(pda, word);
        Tables.rows(passage, reader.signs).forEach(reader::readRow);
        if (reader.runs.isEmpty()) {
            throw new Unreadable(passage.span(), "I find no run here. Write it as `(p, ab, Z) ⊢ (p, b, AZ)`.");
        }
        if (reader.runs.size() > 1) {
            // They may be the pieces of one run.
            reader.footprint.guess(reader.footprint.text().get(0));
        }
        List<List<Step>> own = reader.runs.stream()
                .filter(run -> run.get(0).configuration().input().equals(word))
                .toList();
        pda.states().forEach(reader.footprint::define);
        return reader.footprint.reading(own.isEmpty() ? reader.runs : own);
    }

    private void readRow(Row row) {
        Line written = row.line();
        List<Line> cells = cells(row);
        OptionalInt state = IntStream.range(0, cells.size() - 2)
                .filter(i -> pda.states().contains(cells.get(i).text()))
                .findFirst();
        if (state.isEmpty()) {
            signs.clean(written).forEach(line -> readLine(Signs.unscripted(line)));
            return;
        }
        List<Line> own = cells.subList(state.getAsInt(), state.getAsInt() + 3);
        add(
                own.get(0).text(),
                own.get(1).text(),
                own.get(2).text(),
                !own.get(2).isBlank() && own.get(2).number() == written.number()
                        ? written.part(0, Math.max(1, written.indexOfEnd(own.get(2))))
                                .strip()
                        : written);
        if (word.length() > 1 && runs.get(0).get(0).configuration().input().length() < 2) {
            // The table may have the letter that is read, and not the rest of the word.
            footprint.guess(written);
        }
    }

    /** A table that comes from a PDF, or is typed, may have only spaces between its columns. */
    private List<Line> cells(Row row) {
        Line written = row.line();
        List<Line> bordered = row.cells();
        List<Line> cells = !bordered.isEmpty() || written.text().matches("[^\\s]*\\s*[(\\[<⟨⊢].*")
                ? bordered
                : written.strip().split(Pattern.compile("\\s{2,}|\\t")).stream()
                        .map(signs::cell)
                        .toList();
        return cells.stream().map(Signs::unscripted).toList();
    }

    private void readLine(Line line) {
        List<Line> pieces = (line.length() > LONGEST_PIECE ? line : line.remove(QUOTED_MOVE)).split(TURNSTILE);
        boolean isAChain = line.text().matches(".*(?:⊢|\\|-).*");
        boolean isUsed = false;
        for (Line piece : pieces) {
            // Alone on its line, only what names a state is a configuration.
            Optional<MatchResult> triple = triple(piece, isAChain)
                    .filter(found -> pieces.size() > 1 || pda.states().contains(found.group(1)));
            triple.ifPresent(found ->
                    add(found.group(1), found.group(2), found.group(3), piece.part(found.start(), found.end())));
            isUsed |= triple.isPresent();
            isInterrupted |= piece.text().matches("(?i).*\\bor\\W*");
            if (isAChain && (piece.text().contains("..") || piece.text().contains("⋯"))) {
                footprint.guess(piece);
            }
        }
        if (!isUsed) {

            isInterrupted |= line.text().matches(".*\\p{L}{2}.*");
        }
    }

    private Optional<MatchResult> triple(Line piece, boolean isInAChain) {
        if (piece.length() > LONGEST_PIECE) {
            return Optional.empty();
        }
        return TRIPLES.stream()
                .flatMap(pattern -> pattern.matcher(piece.text()).results())
                .findFirst()
                .or(() -> OPEN_TRIPLE
                        .matcher(piece.text())
                        .results()
                        .filter(open -> isInAChain && pda.states().contains(open.group(1)))
                        .findFirst());
    }

    /** The first configuration shows which of its strings is the input. */
    private void add(String state, String one, String other, Line place) {
        if (runs.isEmpty()) {
            stackIsFirst =
                    !letters.split(one).equals(word) && letters.split(other).equals(word);
        }
        Configuration next = new Configuration(
                state, letters.split(stackIsFirst ? other : one), stack.split(stackIsFirst ? one : other));
        List<Step> run = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
        // A line may begin with the configuration that the one above ends in.
        if (run.isEmpty() || !run.get(run.size() - 1).configuration().equals(next)) {
            shared(run, next).ifPresent(steps -> runs.add(new ArrayList<>(steps)));
            runs.get(runs.size() - 1).add(new Step(next, place.span()));
        }
        footprint.read(place, next.input().symbols(), letter -> pda.alphabet().contains(letter));
        footprint.read(
                place, next.stack().symbols(), symbol -> pda.stackSymbols().contains(symbol));
        footprint.read(
                place, List.of(Symbol.variable(state)), own -> pda.states().contains(state));
        StackSymbols.guessIfSignsAreLetters(pda.alphabet(), place, footprint);
        isInterrupted = false;
    }

    /** What a new run that goes on to this configuration keeps of the last one, or nothing if the last one goes on. */
    private Optional<List<Step>> shared(List<Step> run, Configuration next) {
        if (run.isEmpty()) {
            return Optional.of(List.of());
        }
        Configuration last = run.get(run.size() - 1).configuration();
        if (last.successors(pda).contains(next)) {
            return Optional.empty();
        }
        if (next.equals(run.get(0).configuration())
                || (isInterrupted && last.accepts(pda))
                || (next.equals(Configuration.first(pda, next.input()))
                        && (isInterrupted
                                || next.input().length() > last.input().length()))) {
            return Optional.of(List.of());
        }
        for (int i = run.size() - 2; isInterrupted && i >= 0; i--) {
            Configuration earlier = run.get(i).configuration();
            if (earlier.equals(next) || earlier.successors(pda).contains(next)) {
                return Optional.of(run.subList(0, earlier.equals(next) ? i : i + 1));
            }
        }
        return Optional.empty();
    }
}
