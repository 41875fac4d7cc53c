package cfgrade.audit;

import cfgrade.base.Lazy;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.ProseWords;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Unread;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes other readings of an answer by its structure alone. A seam is where formal text is broken: by a sentence, a
 * blank line, a remark or the end of a line. Clean text has none, and so has one reading.
 */
final class Seams {
    private static final int MOST_JOINS = 4;
    private static final int FEW_LINES = 12;

    /** What may stand between formal text and a remark on it. */
    private static final String SEPARATORS = " -,;:.([{=><→⇒";

    private final Passage passage;
    private final Vocabulary vocabulary;
    private final Lazy<Splitter> splitter;
    private final Map<Line, Unread> skimmed = new HashMap<>();

    /** How a proposal differs from the answer as it stands. */
    enum Kind {
        /** It lacks only words, so it may be the reading of a wrong answer too. */
        UNDRESSED,
        /** It lacks labels too, which may say what a list is of. */
        UNLABELLED,
        /** It counts only if it is right. */
        RECUT,
        /** It only raises a doubt, as the order is a part of the answer. */
        REORDERED
    }

    /** Another way to cut the text, and what a person is asked if that is the one that is right. */
    record Proposal(Passage passage, String doubt, Kind kind) {}

    Seams(Passage passage, Vocabulary vocabulary) {
        this.passage = passage;
        this.vocabulary = vocabulary;
        this.splitter = new Lazy<>(() -> new Splitter(vocabulary));
    }

    /** Without the sentences; then without the words at the ends of lines too; then without those in front. */
    List<Proposal> undressed() {
        List<Line> bare = passage.lines().stream()
                .map(line -> isASentence(line) ? line.part(0, 0) : line)
                .toList();
        List<Line> cut = bare.stream().map(this::withoutTail).toList();
        String doubt = "The answer is right without its remarks, but they may be a part of it.";
        return List.of(
                new Proposal(of(bare), doubt, Kind.UNDRESSED),
                new Proposal(of(cut), doubt, Kind.UNDRESSED),
                new Proposal(of(cut.stream().map(this::withoutLabel).toList()), doubt, Kind.UNLABELLED));
    }

    /** With a line joined to the one above, where one of the two is suspect and the second begins nothing new. */
    List<Proposal> joined(Predicate<Line> isSuspect) {
        List<Line> lines = passage.lines();
        List<Integer> wraps = IntStream.range(1, lines.size())
                .filter(i -> mayBeWrapped(lines.get(i - 1), lines.get(i)))
                .boxed()
                .toList();
        List<Integer> suspects = wraps.stream()
                .filter(i -> isSuspect.test(lines.get(i - 1)) || isSuspect.test(lines.get(i)))
                .limit(MOST_JOINS)
                .toList();
        List<Proposal> proposals = new ArrayList<>();
        suspects.forEach(i -> proposals.add(join(List.of(i))));
        if (!suspects.isEmpty() && wraps.size() > 1) {
            proposals.add(join(wraps));
        }
        return proposals;
    }

    /** Each block alone, the blocks up to each seam, and the blocks from each seam on. */
    List<Proposal> blocks() {
        List<Line> lines = passage.lines();
        List<Integer> cuts = cuts();
        List<Proposal> proposals = new ArrayList<>();
        int last = cuts.size() - 1;
        for (int i = last - 1; i >= 0 && last > 1; i--) {
            proposals.add(only(lines.subList(cuts.get(i), cuts.get(i + 1))));
            if (i > 0 && i + 1 < last) {
                proposals.add(only(lines.subList(cuts.get(i), lines.size())));
                proposals.add(only(lines.subList(0, cuts.get(i + 1))));
            }
        }
        return proposals;
    }

    /** With a first or last line that words set apart put in among the others: anywhere if they are few, else at a fault. */
    List<Proposal> reordered(Predicate<Line> isFaulty) {
        List<Line> formal = passage.lines().stream().filter(this::isFormal).toList();
        List<Proposal> proposals = new ArrayList<>();
        for (int from : formal.size() < 2 ? List.<Integer>of() : List.of(0, formal.size() - 1)) {
            List<Line> rest = new ArrayList<>(formal);
            Line line = rest.remove(from);
            Line bare = withoutTail(withoutWordsInFront(line));
            int neighbour = rest.get(from == 0 ? 0 : from - 1).number();
            boolean isSetApart = (beginsWithAWord(line) && !rest.stream().allMatch(this::beginsWithAWord))
                    || passage.lines().stream()
                            .anyMatch(between -> isASentence(between)
                                    && (between.number() < neighbour) != (between.number() < line.number()));
            for (int to = 0; isSetApart && to <= rest.size(); to++) {
                if (rest.size() <= FEW_LINES || (to < rest.size() && isFaulty.test(rest.get(to)))) {
                    List<Line> lines = new ArrayList<>(rest);
                    lines.add(to, bare);
                    proposals.add(new Proposal(
                            of(lines),
                            "The answer is right if " + LineNumbers.name(line.number()) + " belongs in another place.",
                            Kind.REORDERED));
                }
            }
        }
        return proposals;
    }

    /** The answer with these pieces of it, which its reader did not see, on lines of their own after it. */
    Passage with(List<Line> pieces) {
        return of(Stream.concat(passage.lines().stream(), pieces.stream().map(Unread::withoutBrackets))
                .toList());
    }

    /** Where the blocks begin, and the end. Blank lines are no seams for a writer who puts one after every line. */
    private List<Integer> cuts() {
        List<Line> lines = passage.lines();
        List<Boolean> isFormal = lines.stream().map(this::isFormal).toList();
        boolean isDoubleSpaced =
                IntStream.range(1, lines.size()).noneMatch(i -> isFormal.get(i - 1) && isFormal.get(i));
        List<Integer> cuts = new ArrayList<>();
        boolean isAfterASeam = true;
        for (int i = 0; i < lines.size(); i++) {
            if (isFormal.get(i) && (isAfterASeam || beginsWithWords(lines.get(i)))) {
                cuts.add(i);
            }
            isAfterASeam = !isFormal.get(i)
                    && (isAfterASeam || !isDoubleSpaced || !lines.get(i).isBlank());
        }
        cuts.add(lines.size());
        return cuts;
    }

    private boolean isASentence(Line line) {
        Unread text = skim(line);
        return text.has(Unread.Kind.WORD) && !text.isFormal() && !text.has(Unread.Kind.FORMULA);
    }

    private boolean isFormal(Line line) {
        return !Cleaner.isEmpty(new Passage(List.of(line))) && !isASentence(line);
    }

    private boolean beginsWithAWord(Line line) {
        return skim(line).tokens().stream().limit(1).anyMatch(token -> token.kind() == Unread.Kind.WORD);
    }

    /** From after the words that it begins with, and without a full stop. */
    private Line withoutWordsInFront(Line line) {
        int from = 0;
        for (ProseWords.Found word : vocabulary.proseWords(line.text())) {
            from = line.text().substring(from, word.start()).isBlank() ? word.end() : from;
        }
        return from == 0
                ? line
                : line.part(from, Math.max(from, line.length() - (line.text().endsWith(".") ? 1 : 0)))
                        .strip();
    }

    private boolean beginsWithWords(Line line) {
        return skim(line).tokens().stream()
                        .limit(2)
                        .filter(token -> token.kind() == Unread.Kind.WORD)
                        .count()
                == 2;
    }

    private Unread skim(Line written) {
        return skimmed.computeIfAbsent(
                written,
                line -> Unread.of(
                        Characters.wordsApart(Characters.plain(line, vocabulary), vocabulary)
                                .strip(),
                        Unread.Place.AFTER,
                        vocabulary,
                        splitter.get()));
    }

    /** Up to the first word after the last arrow, or after the first symbol, and without the sign that sets it off. */
    private Line withoutTail(Line written) {
        Line line = Characters.plain(written, vocabulary);
        String text = line.text();
        int formal = 0;
        for (ProseWords.Found word : vocabulary.proseWords(text)) {
            boolean isACommand = word.start() > 0 && text.charAt(word.start() - 1) == '\\';
            if (!isACommand
                    && text.substring(formal, word.start()).chars().anyMatch(Character::isLetterOrDigit)
                    && !Arrows.occurIn(text.substring(word.start()))
                    && text.indexOf('|', word.start()) < 0) {
                int end = word.start();
                while (end > 0
                        && SEPARATORS.indexOf(text.charAt(end - 1)) >= 0
                        && (!vocabulary.uses(text.charAt(end - 1))
                                || text.startsWith(" ", end - 2)
                                || end == word.start())) {
                    end--;
                }
                return line.part(0, end);
            }
            formal = word.end();
        }
        return written;
    }

    /** From after a colon that has only words before it. */
    private Line withoutLabel(Line line) {
        int colon = line.text().indexOf(':');
        return colon > 0 && isASentence(line.part(0, colon)) ? line.from(colon + 1) : line;
    }

    private boolean mayBeWrapped(Line above, Line below) {
        String text = below.text().strip();
        List<Arrows.Arrow> arrows = Arrows.in(text, vocabulary);
        boolean beginsAnew = !arrows.isEmpty()
                && (arrows.get(0).from() == 0
                        || (!arrows.get(0).isDouble()
                                && Arrows.lastName(
                                                text.substring(0, arrows.get(0).from()))
                                        >= 0));
        return Arrows.occurIn(above.text()) && !text.isEmpty() && !beginsAnew && !vocabulary.hasProse(text);
    }

    private Proposal join(List<Integer> wraps) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < passage.lines().size(); i++) {
            Line line = passage.lines().get(i);
            lines.add(wraps.contains(i) ? lines.remove(lines.size() - 1).joinedTo(line.strip()) : line);
        }
        return new Proposal(
                of(lines),
                "The answer is right if "
                        + LineNumbers.name(passage.lines().get(wraps.get(0)).number())
                        + " goes on with the line above.",
                Kind.RECUT);
    }

    private Proposal only(List<Line> lines) {
        return new Proposal(
                of(lines), "The answer is right if it is only " + of(lines).place() + ".", Kind.RECUT);
    }

    private Passage of(List<Line> lines) {
        return new Passage(lines, passage.fromJflap());
    }
}
