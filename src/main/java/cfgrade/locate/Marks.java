package cfgrade.locate;

import cfgrade.document.Block;
import cfgrade.document.Document;
import cfgrade.files.Refused;
import cfgrade.locate.Mark.Kind;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A document in reading order: its lines, and every place where an answer may begin or end. */
final class Marks {
    /** Past this many, a typed number is taken to count a rule or a step. */
    private static final int MOST_TYPED = 2_000;

    private static final int MOST_LABELS = 4_000;
    private static final Pattern ONE = Pattern.compile("(?<!\\w)1[.):]");
    private static final Pattern UNFINISHED_SENTENCE = Pattern.compile("\\p{Ll}{3} \\p{Ll}{2,12} {0,2}$");

    final List<Line> lines = new ArrayList<>();
    final List<Mark> all = new ArrayList<>();

    /** The lines that say "Answers" and no more. */
    final BitSet answerHeadings = new BitSet();

    private final ExerciseIds ids;
    private final TypedLabels typed;

    /** The line after a heading and the comments right under it, where a handout states the question. */
    private int preambleEnd = -1;

    /** That of the first heading with a label. If it is deeper than 1, a single {@code #} begins a comment. */
    private int outermostLevel;
    /** In a TikZ picture, {@code (q1)} begins an edge. */
    private boolean isInAPicture;

    Marks(Document document, ExerciseIds ids) {
        this.ids = ids;
        this.typed = new TypedLabels(ids);
        document.blocks().forEach(this::read);
        if (all.stream().anyMatch(mark -> mark.kind() != Kind.HEADED)) {
            dropEchoes();
        }
        findNumbersOutOfTurn();
    }

    /** Rules are numbered from 1. A "2." before a rule, with no rule 1 above it, labels something else. */
    private void findNumbersOutOfTurn() {
        int searched = 0;
        for (int i = 0; i < all.size(); i++) {
            Mark mark = all.get(i);
            if (mark.labels().stream().anyMatch(label -> label.isPlain() && label.numbering() == Label.Numbering.DIGITS)
                    && mark.labelsARule()) {
                if (mark.labels().get(0).count() <= 1
                        || lines.subList(searched, mark.index()).stream().anyMatch(Marks::hasARuleOne)) {
                    return;
                }
                searched = mark.index();
                all.set(i, mark.asOutOfTurn());
            }
        }
    }

    /** It need not begin its line: "P = {1. S → a". */
    private static boolean hasARuleOne(Line line) {
        return ONE.matcher(line.text())
                .results()
                .anyMatch(one -> TypedLabels.beginsWithARule(
                        line.text().substring(one.end(), Math.min(line.length(), one.end() + 60))));
    }

    private void read(Block block) {
        for (Line line : block.lines()) {
            int index = lines.size();
            lines.add(line);
            switch (block.kind()) {
                case SECTION -> section(block, line, index);
                case ITEM -> item(block, line, index);
                case ENTRY -> entry(block, line, index);
                case PARAGRAPH, VERBATIM -> paragraph(block, line, index);
                case TABLE -> {}
            }
            isInAPicture = (line.text().contains("\\begin{tikzpicture}")
                            || (isInAPicture && block.kind() != Block.Kind.SECTION && block.kind() != Block.Kind.ITEM))
                    && !line.text().contains("\\end{tikzpicture}");
            if (all.size() > MOST_LABELS) {
                throw Refused.unchecked("has more than the limit of 4,000 headings and labels");
            }
        }
        block.children().forEach(this::read);
    }

    private void paragraph(Block block, Line line, int index) {
        boolean hasRoom = all.size() < MOST_TYPED;
        for (Mark mark : typed.in(line, index, false)) {
            boolean isAnEdge = isInAPicture
                    && (!mark.isStrong() || line.text().stripLeading().startsWith("("));
            if ((mark.isStrong() || hasRoom) && !isAnEdge) {
                all.add(
                        block.kind() == Block.Kind.VERBATIM
                                ? mark.as(mark.kind(), mark.style(), 0, mark.indent())
                                : mark);
            }
        }
        answerHeadings.set(index, !all.isEmpty() && !Arrows.occurIn(line.text()) && Keywords.opensAnswers(line.text()));
    }

    /** What its title says counts before the number that the format gives it. */
    private void section(Block block, Line title, int index) {
        boolean mayBeAComment = block.level() == 1 && title.text().startsWith("#");
        if (mayBeAComment && index == preambleEnd) {
            preambleEnd++;
            return;
        }
        List<Mark> marks = typed.in(title, index, true);
        if (!marks.isEmpty()) {
            Mark own = marks.get(0);
            preambleEnd = block.level() == 2 && own.rest().isBlank() ? index + 1 : -1;
            outermostLevel = outermostLevel == 0 ? block.level() : outermostLevel;
            Kind kind = own.kind() == Kind.TYPED || (mayBeAComment && own.kind() == Kind.ASIDE && outermostLevel == 1)
                    ? Kind.HEADED
                    : own.kind();
            all.add(own.as(kind, own.style(), block.level(), 0));
            all.addAll(marks.subList(1, marks.size()));
        } else if (Keywords.opensAnswers(title.text())) {
            answerHeadings.set(index);
        } else if (!Label.partsOf(block.number()).isEmpty()) {
            String number = block.number().replaceFirst("^\\p{L}{2,}\\s+(?=\\w)", "");
            all.add(new Mark(index, title, Label.readings(number), Kind.ASIDE, "number", block.level(), 0, title));
        } else if (!mayBeAComment) {
            all.add(new Mark(index, title, List.of(), Kind.HEADED, "", block.level(), 0, title));
        }
    }

    private void item(Block block, Line line, int index) {
        List<Mark> marks = typed.in(line, index, true);
        // In "1. Problem 4" the list only lays out the page.
        int own = marks.size() > 1 && marks.get(1).kind() == Kind.EXERCISE ? 1 : 0;
        for (int i = own; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            boolean counted = i == 0 && mark.kind().compareTo(Kind.ANSWER) < 0;
            all.add(mark.as(
                    counted ? Kind.ITEM : mark.kind(),
                    counted ? "item" + block.level() : mark.style(),
                    0,
                    4 * (block.level() - 1)));
        }
    }

    private void entry(Block block, Line key, int index) {
        String written = ids.inFileName(block.number()).orElse(block.number());
        List<Label> labels = Label.readings(Label.partsOf(written).isEmpty() ? "none" : written);
        all.add(new Mark(index, key, labels, Kind.HEADED, "key" + block.level(), block.level(), 0, key.part(0, 0)));
    }

    /** Drops the labels that only repeat a surer one: a state {@code q1:} or a comment {@code # 1a} under real headings. */
    private void dropEchoes() {
        Set<List<String>> headed = new HashSet<>();
        Set<List<String>> answered = new HashSet<>();
        for (Mark mark : all) {
            if (mark.isStrong() && !mark.labels().isEmpty()) {
                (mark.kind() == Kind.ANSWER ? answered : headed)
                        .add(ids.withItsLetters(mark.labels().get(0).parts()));
            }
        }
        // "Solution 2" under a heading is a second try, unless each heading has such a solution.
        boolean solutionsAreTries = !answered.containsAll(headed.stream()
                .filter(parts -> parts.size() == 1 && ids.leadsToAnId(parts))
                .toList());
        boolean hasHeadings = all.stream().anyMatch(mark -> mark.kind() == Kind.EXERCISE && mark.level() > 0);
        all.removeIf(mark -> hasHeadings && endsASentence(mark));
        all.removeIf(mark -> {
            if (mark.labels().isEmpty()) {
                return false;
            }
            Label label = mark.labels().get(0);
            return mark.kind() == Kind.ANSWER
                    ? solutionsAreTries && label.isPlain()
                    : !mark.isStrong() && !label.isPlain() && headed.contains(label.parts());
        });
    }

    /** A line may break just before a reference, as in "the language of ⏎ Exercise 2." */
    private boolean endsASentence(Mark mark) {
        return mark.kind() == Kind.EXERCISE
                && mark.level() == 0
                && mark.index() > 0
                && Character.isLetter(mark.line().text().strip().charAt(0))
                && UNFINISHED_SENTENCE
                        .matcher(lines.get(mark.index() - 1).text())
                        .find();
    }

    /** The lines from a label up to an index. A heading's title is no part of the answer, unless it is all there is. */
    Passage passage(Mark mark, int end) {
        if (end <= mark.index()) {
            return new Passage(List.of());
        }
        List<Line> body = lines.subList(mark.index() + 1, end);
        boolean isTitle =
                mark.level() > 0 && !Arrows.occurIn(mark.rest().text()) && !Cleaner.isEmpty(new Passage(body));
        if (mark.rest().isBlank() || isTitle) {
            return new Passage(body);
        }
        return new Passage(Stream.concat(Stream.of(mark.rest()), body.stream()).toList());
    }
}
