package cfgrade.locate;

import cfgrade.base.Lazy;
import cfgrade.document.Block;
import cfgrade.document.Document;
import cfgrade.files.Entry;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A hand-in's lines as islands of formal text, with the places to which its labels and the questions' words point. */
public final class Layout {
    private final List<Line> lines;
    private final Sections sections;
    private final List<Island> islands;
    private final Lazy<Echoes> echoes;
    private final Map<String, Range> ownFiles = new HashMap<>();

    /**
     * Lines that a label or a quotation ties to an exercise.
     *
     * @param isSure whether nothing else is likely to be meant
     * @param style what the labels of one list share
     */
    public record Scope(Range range, boolean isSure, String style) {}

    /** The vocabulary has the terminals of all the exercises. */
    public Layout(List<Document> documents, ExerciseIds ids, Vocabulary vocabulary) {
        List<Block> blocks = new ArrayList<>();
        for (Document document : documents) {
            // A heading with no title keeps one file's sections out of the next.
            blocks.add(new Block(Block.Kind.SECTION, 1, "", List.of(new Line(document.file(), 0, "")), List.of()));
            blocks.addAll(document.blocks());
        }
        Marks marks = new Marks(new Document("", blocks, false), ids);
        lines = marks.lines;
        sections = new Sections(marks, ids);
        islands = Islands.of(lines, sections, vocabulary);
        echoes = new Lazy<>(() -> new Echoes(lines));
        Map<String, Range> files = new HashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            files.merge(
                    lines.get(index).span().file(),
                    new Range(index, index + 1),
                    (first, next) -> new Range(first.from(), next.to()));
        }
        files.forEach((file, range) -> ids.inFileName(Entry.stem(file))
                .filter(id -> documents.stream().noneMatch(whole -> whole.file().equals(file)))
                .ifPresent(id -> ownFiles.put(id, range)));
    }

    public List<Island> islands() {
        return islands;
    }

    /** Those that have any of these lines. */
    public Stream<Island> islandsIn(Range range) {
        return islands.stream().filter(island -> range.overlaps(island.range()));
    }

    private List<Line> lines(Range range) {
        return lines.subList(range.from(), range.to());
    }

    /** The lines without the label that they begin with, or the heading. */
    public Passage passage(Range range) {
        List<Line> own = new ArrayList<>(lines(range));
        sections.markAt(range.from())
                .filter(any -> !own.isEmpty() && !isABareNumber(range.from()))
                .ifPresent(mark -> {
                    boolean isTitle =
                            mark.level() > 0 && !Arrows.occurIn(mark.rest().text());
                    own.set(0, isTitle ? mark.rest().part(0, 0) : mark.rest());
                });
        return new Passage(own.stream().dropWhile(Line::isBlank).toList());
    }

    /** Where some of these lines stand, from the first to the last. */
    public Optional<Range> rangeOf(List<Line> text) {
        BitSet found = indexesOf(text);
        return found.isEmpty() ? Optional.empty() : Optional.of(new Range(found.nextSetBit(0), found.length()));
    }

    /** The lines that have some of this text. One line of a file may be several here. */
    public BitSet indexesOf(List<Line> text) {
        Coverage own = Coverage.of(text);
        BitSet found = new BitSet();
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (line.isBlank()
                    ? own.sharesALineWith(line) && line.span().source().isBlank()
                    : own.touches(line)) {
                found.set(index);
            }
        }
        return found;
    }

    public int size() {
        return lines.size();
    }

    /** The lines on which the copies of a prompt begin. */
    public List<Integer> linesOf(String prompt) {
        return echoes.get().of(prompt).stream().map(Echoes.Echo::first).toList();
    }

    /** What is under the labels that fit an id, or comes from an included file that is named after it. */
    public List<Scope> under(String id) {
        List<Scope> scopes = new ArrayList<>(under(pathOf(id)));
        Optional.ofNullable(ownFiles.get(id)).ifPresent(range -> scopes.add(new Scope(range, true, "")));
        return scopes;
    }

    /** What is under the number of the exercise that an id is a part of. */
    public List<Scope> underTheNumberOf(String id) {
        List<String> path = pathOf(id);
        return under(path.subList(0, Math.max(0, path.size() - 1)));
    }

    /** What follows each copy of a prompt, up to the next label of its list. */
    public List<Scope> after(String prompt) {
        return echoes.get().of(prompt).stream()
                .map(echo -> {
                    int last = isABareNumber(echo.rest()) ? echo.rest() : echo.rest() - 1;
                    int end = Math.max(sections.endFrom(echo.first()), sections.nextMark(last));
                    return new Scope(new Range(echo.rest(), end), echo.fillsItsLines(), "");
                })
                .toList();
    }

    /** With nothing else, a number is an answer and not a label. */
    private boolean isABareNumber(int index) {
        return index < lines.size()
                && !lines.get(index).isBlank()
                && lines.get(index).text().strip().chars().allMatch(Character::isDigit)
                && lines.subList(index + 1, sections.nextMark(index)).stream()
                        .limit(1)
                        .allMatch(Line::isBlank);
    }

    /** The first line after this one with a label or a heading, or the end. */
    public int nextLabel(int index) {
        return sections.nextMark(index);
    }

    private List<Scope> under(List<String> path) {
        return path.isEmpty() ? List.of() : sections.under(path);
    }

    /** The numbers of an id, without a word in front such as the Q of Q1. */
    private static List<String> pathOf(String id) {
        List<String> parts = Label.partsOf(id);
        return parts.size() > 1 && Character.isLetter(parts.get(0).charAt(0)) ? parts.subList(1, parts.size()) : parts;
    }
}
