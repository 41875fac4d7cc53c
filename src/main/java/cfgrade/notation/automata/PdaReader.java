package cfgrade.notation.automata;

import cfgrade.base.Prose;
import cfgrade.grammar.Closure;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.automata.PdaMoves.Draft;
import cfgrade.notation.graphs.Drawings;
import cfgrade.notation.graphs.Drawings.Drawing;
import cfgrade.notation.markup.Signs;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.notation.tables.Row;
import cfgrade.notation.tables.Tables;
import cfgrade.pushdown.Pda;
import cfgrade.pushdown.Pda.Acceptance;
import cfgrade.pushdown.Pda.Move;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a pushdown automaton. Where books differ it takes the usual convention, and the others are rivals. */
public final class PdaReader {
    private static final int MOST_MOVES = 300;
    private static final int MOST_LINES = 2_000;
    private static final int LONGEST_PUSH = 40;
    private static final Pattern NUMBERING = Pattern.compile("^(?:" + Spellings.NUMBERING + "\\s+|[-*•]\\s+)");
    /** The number of a move, at the end of its line. */
    private static final Pattern TAG = Pattern.compile("(?<=[,;)}])\\s+\\(\\p{L}?\\d{1,3}\\)\\.?\\s*$");

    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L})_\\{?(\\w+?)(?:}|(?<=_\\w))");

    private final Passage passage;
    private final Set<Symbol> alphabet;
    private final Signs signs;
    private final Footprint footprint = new Footprint();
    private final StackSymbols stackSymbols;
    private final Schemas schemas;
    private final PdaHeader header = new PdaHeader();
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Line> others = new ArrayList<>();

    /** The moves that read a foreign letter, or have a word for what they do to the stack. */
    private final List<Line> unclear = new ArrayList<>();

    private final Map<Move, Span> spans = new LinkedHashMap<>();
    private final Map<Draft, List<Move>> read = new HashMap<>();

    /** The moves of the text, and those of each drawing. */
    private final List<List<Draft>> versions = new ArrayList<>();

    /** An automaton, and where each move was written. */
    public record WrittenPda(Pda pda, Map<Move, Span> spans) {}

    private PdaReader(Passage passage, Set<Symbol> alphabet) {
        this.passage = passage;
        this.alphabet = alphabet;
        this.signs = new Signs(alphabet);
        this.schemas = new Schemas(alphabet, footprint);
        this.stackSymbols = new StackSymbols(alphabet);
    }

    public static Reading<WrittenPda> read(Passage passage, Set<Symbol> alphabet, Acceptance acceptance) {
        PdaReader reader = new PdaReader(passage, alphabet);
        reader.findMoves();
        return reader.automaton(acceptance).map(pda -> new WrittenPda(pda, reader.spans));
    }

    /** An assignment's own automaton, in which nothing is guessed at. Without {@code accept:} it accepts by empty stack. */
    public static Pda given(Passage passage, Set<Symbol> alphabet, Optional<Acceptance> acceptance) {
        PdaReader reader = new PdaReader(passage, alphabet);
        reader.findMoves();
        Set<String> states = reader.states();
        for (Line line : reader.others) {
            if (reader.header.read(line, states).isEmpty()
                    && !Schemas.without(line).isBlank()) {
                throw new Unreadable(
                        line, "This line is no move. Write moves as `p, a, Z -> q, AZ`, and begin a comment with `#`.");
            }
        }
        Acceptance mode = acceptance.orElse(
                reader.header.accepting.isPresent() ? Acceptance.FINAL_STATE : Acceptance.EMPTY_STACK);
        if (reader.header.start.filter(states::contains).isEmpty()
                || (mode != Acceptance.EMPTY_STACK
                        && reader.header.accepting.filter(states::containsAll).isEmpty())) {
            throw new Unreadable(
                    passage.span(),
                    "The automaton needs `start:` and, unless it accepts by empty stack, `accept:`, with states that its moves have.");
        }
        Reading<Pda> reading = reader.automaton(mode);
        for (Line line : reader.unclear) {
            throw new Unreadable(
                    line, "This move reads or pushes something that is not clear. Check it against `alphabet`.");
        }
        return reading.value();
    }

    /** Whether the text has a move of a pushdown automaton, and so is no grammar. */
    public static boolean isIn(Passage passage) {
        try {
            new PdaReader(passage, Set.of()).findMoves();
            return true;
        } catch (Unreadable e) {
            return false;
        }
    }

    private void findMoves() {
        if (passage.lines().size() > MOST_LINES) {
            throw new Unreadable(passage.span(), "The automaton is longer than the limit of 2,000 lines.");
        }
        PdaMoves moves = new PdaMoves(alphabet.isEmpty() || alphabet.contains(Symbol.terminal(")")));
        Drawings.Found parts = Drawings.in(passage, DrawnAutomaton::mayBe);
        PdaTable table = new PdaTable(moves, alphabet, footprint);
        Tables.rows(parts.text(), signs).forEach(row -> readRow(row, table, moves));
        List<Draft> listed = drafts.stream()
                .limit(MOST_MOVES + 1L)
                .flatMap(draft -> schemas.inEachState(draft).stream())
                .toList();
        drafts.clear();
        drafts.addAll(listed);
        versions.add(listed);
        parts.drawings().forEach(drawing -> readDrawing(drawing, moves));
        if (drafts.isEmpty()) {
            throw new Unreadable(
                    passage.span(),
                    "I find no move here. Write each as `p, a, Z -> q, AZ`: state, letter and top of the stack, then the new state and what is pushed.");
        }
        if (drafts.size() > MOST_MOVES) {
            throw new Unreadable(drafts.get(MOST_MOVES).line(), "The automaton is larger than the limit of 300 moves.");
        }
    }

    private void readRow(Row row, PdaTable table, PdaMoves moves) {
        if (passage.fromJflap()) {
            // Its lines have no markup, and any sign may be a symbol.
            readLine(Characters.plain(row.line(), Vocabulary.of(alphabet)), moves);
            return;
        }
        Optional<List<Draft>> found = table.in(row);
        if (found.isPresent()) {
            drafts.addAll(found.get());
            footprint.read(row.line());
            row.cells().forEach(this::unscripted);
            return;
        }
        for (Line piece : signs.clean(row.line())) {
            readLine(unscripted(piece).remove(NUMBERING).remove(TAG).strip(), moves);
        }
    }

    private void readLine(Line written, PdaMoves moves) {
        Line line = Schemas.without(written);
        Optional<List<Draft>> found = line.text().matches(".*(?:⊢|\\|-).*") ? Optional.empty() : moves.in(line);
        if (found.isPresent()) {
            drafts.addAll(found.get());
            footprint.read(upToARemark(line));
        }
        schemas.read(written, found.isPresent());
        if (found.isEmpty() || Tuple.in(line).isPresent()) {
            others.add(written);
        }
    }

    private void readDrawing(Drawing drawing, PdaMoves moves) {
        drawing.enterIn(footprint);
        DrawnAutomaton drawn = DrawnAutomaton.of(drawing.graph(), signs);
        if (drawn.starts().size() > 1) {
            throw new Unreadable(drawing.lines().get(0), "The drawing has more than one start state.");
        }
        header.mark(drawn.starts(), drawn.accepting());
        int first = drafts.size();
        for (DrawnAutomaton.Arrow arrow : drawn.arrows()) {
            Line written = unscripted(arrow.label());
            Line label = Schemas.without(written);
            schemas.read(written, true);
            if (label.isBlank()) {
                continue;
            }
            drafts.addAll(moves.on(arrow.from(), arrow.to(), label)
                    .orElseThrow(() ->
                            new Unreadable(arrow.label(), "I cannot read this label. Write it as `a, Z -> AZ`.")));
        }
        versions.add(List.copyOf(drafts.subList(first, drafts.size())));
    }

    /** A name with a subscript is one symbol. */
    private Line unscripted(Line line) {
        SUBSCRIPTED.matcher(line.text()).results().forEach(name -> stackSymbols.declare(name.group(1) + name.group(2)));
        return Signs.unscripted(line);
    }

    private Set<String> states() {
        Set<String> states = new LinkedHashSet<>();
        drafts.forEach(draft -> Collections.addAll(states, draft.from(), draft.to()));
        return states;
    }

    private Reading<Pda> automaton(Acceptance acceptance) {
        Set<String> states = states();
        states.forEach(footprint::define);
        others.forEach(line -> header.read(line, states).forEach(footprint::read));
        List<String> popped = drafts.stream().map(draft -> draft.pops().strip()).toList();
        header.complete(states, popped);
        header.stackAlphabet.forEach(stackSymbols::declare);
        schemas.names().stream()
                .filter(name -> !StackSymbols.maySpellNothing(name))
                .forEach(stackSymbols::declare);
        if (passage.fromJflap()) {
            drafts.forEach(draft -> Stream.of(draft.pops(), draft.pushes())
                    .filter(field -> field.length() == 1 || field.contains(" "))
                    .forEach(stackSymbols::declareEachCharacter));
        }
        stackSymbols.learnFrom(popped);
        String start = header.start.orElseGet(() -> assumedStart(states));
        Set<String> reached = Closure.reach(
                List.of(start),
                state -> drafts.stream()
                        .filter(draft -> draft.from().equals(state))
                        .map(Draft::to)
                        .toList());
        drafts.forEach(draft -> add(draft, reached.contains(draft.from())));
        Pda bare = new Pda(start, accepting(states, acceptance), Word.EMPTY, List.copyOf(spans.keySet()), acceptance);
        Conventions conventions = new Conventions(footprint.notes());
        Pda pda = bare.withStack(header.stack.map(stackSymbols::split).orElseGet(() -> conventions.firstStack(bare)));
        conventions.doubtAll(pda);
        if (passage.fromJflap()) {
            conventions.doubtThoseOfJflap(pda, alphabet);
        }
        doubtRepetition(pda, conventions);
        StackSymbols.guessIfSignsAreLetters(alphabet, drafts.get(0).line(), footprint);
        return footprint.reading(pda).withRivals(conventions.rivals());
    }

    /** What follows the last bracket of a move is no part of it. */
    private static Line upToARemark(Line line) {
        int end = Math.max(line.text().lastIndexOf(')'), line.text().lastIndexOf('}')) + 1;
        return end > 0 && line.text().substring(0, end).contains("=") ? line.part(0, end) : line;
    }

    private void add(Draft draft, boolean isReached) {
        Move move = new Move(
                draft.from(),
                new StackSymbols(alphabet).split(draft.reads()),
                stackSymbols.split(draft.pops()),
                draft.to(),
                stackSymbols.split(draft.pushes()));
        if (move.pops().length() + move.pushes().length() > LONGEST_PUSH) {
            throw new Unreadable(draft.line(), "This move pops and pushes more than the limit of 40 symbols.");
        }
        List<Move> instances = schemas.instances(move, draft.line(), this::membersOf);
        instances.forEach(each -> spans.putIfAbsent(each, draft.line().span()));
        if (spans.size() > MOST_MOVES) {
            throw new Unreadable(draft.line(), "The automaton is larger than the limit of 300 moves.");
        }
        read.put(draft, instances);
        Word reads = new Word(instances.stream()
                .flatMap(each -> each.reads().symbols().stream())
                .toList());
        if (isReached
                && draft.reads().matches("[$⊣]")
                && !alphabet.isEmpty()
                && !alphabet.containsAll(reads.symbols())) {
            footprint
                    .notes()
                    .add("If " + Prose.code(reads)
                            + " marks the end of the input, as in some books, a person must judge this.");
        }
        boolean hasWords =
                (draft.pops() + " " + draft.pushes()).matches("(?i).*\\b(?:push|pop|any|top|no.?op|same)\\b.*");
        if (isReached && (hasWords || (!alphabet.isEmpty() && !alphabet.containsAll(reads.symbols())))) {
            unclear.add(draft.line());
            footprint.read(draft.line(), reads.symbols(), alphabet::contains);
        }
        if (isReached && hasWords) {
            footprint.contradiction(draft.line());
        }
    }

    /** Of Σ, or of Γ, which unless it is declared has what the moves show. */
    private Collection<String> membersOf(String name) {
        if (name.equals("Σ")) {
            return alphabet.stream().map(Symbol::name).toList();
        }
        Set<String> members = new LinkedHashSet<>(header.stackAlphabet);
        if (members.isEmpty()) {
            Stream.concat(
                            header.stack.stream(),
                            drafts.stream().flatMap(draft -> Stream.of(draft.pops(), draft.pushes())))
                    .flatMap(string -> stackSymbols.split(string).symbols().stream())
                    .filter(symbol -> !schemas.binds(symbol))
                    .forEach(symbol -> members.add(symbol.name()));
        }
        return members;
    }

    private String assumedStart(Set<String> states) {
        String start = Stream.of("qstart", "qs", "s", "q0")
                .filter(states::contains)
                .findFirst()
                .orElse(drafts.get(0).from());
        footprint.notes().add("Took " + Prose.code(start) + " as the start state.");
        return start;
    }

    private Set<String> accepting(Set<String> states, Acceptance acceptance) {
        if (header.accepting.isPresent() || acceptance == Acceptance.EMPTY_STACK) {
            return header.accepting.orElse(Set.of());
        }
        Set<String> named = states.stream()
                .filter(state -> state.matches("(?i)q?(?:f|final|acc|accept)"))
                .collect(Collectors.toSet());
        if (named.isEmpty()) {
            throw new Unreadable(
                    passage.span(), "The automaton does not say which states accept. Add a line such as `accept: q1`.");
        }
        footprint.notes().add("Took " + Prose.list(new TreeSet<>(named), "and") + " as accepting.");
        return named;
    }

    /** A picture and a list may add to each other, or give the same automaton twice with a slip in one. */
    private void doubtRepetition(Pda pda, Conventions conventions) {
        for (List<Draft> version : versions.stream().limit(6).toList()) {
            Set<Move> moves = new LinkedHashSet<>(version.stream()
                    .flatMap(draft -> read.getOrDefault(draft, List.of()).stream())
                    .toList());
            List<Line> part = version.stream().map(Draft::line).toList();
            if (!moves.isEmpty() && moves.size() < pda.moves().size()) {
                conventions.doubt(
                        pda.withMoves(List.copyOf(moves)), "only the moves on " + new Passage(part).place() + " count");
            }
        }
    }
}
