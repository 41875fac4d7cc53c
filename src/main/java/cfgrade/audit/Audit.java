package cfgrade.audit;

import cfgrade.base.Lazy;
import cfgrade.base.Prose;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Grounds;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
import cfgrade.feedback.Status;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Unread;
import cfgrade.notation.symbols.Unread.Kind;
import cfgrade.notation.symbols.Unread.Place;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Says whether a mark stands. A right answer vouches for its own reading; a wrong one vouches for nothing, as every
 * misreading looks like it. The audit knows no human language, and can only turn a mark into {@code review}, which keeps
 * its score and findings.
 */
public final class Audit {
    /** A wrong answer of so few characters, of which no more than this share is right, may be the wrong lines. */
    private static final int FEW_CHARACTERS = 12;

    private static final double LEAST_SHARE = 0.1;

    /** A correction of a right answer is still about this much right. */
    private static final double NEARLY_THE_SAME = 0.3;

    private static final int LONGEST_QUOTATION = 60;

    private final Source source;
    private final Subject subject;
    private final Judgement judgement;
    private final Footprint footprint;
    private final Leftovers leftovers;
    private final List<Unread> unread;

    /** The text that the answer was judged with as well as without. */
    private final List<Line> tried;

    /** Formal text that is not the question, and that no reading has taken in. */
    private final Lazy<List<Unread>> untried;

    /** Other readings of the source have taken in some text that this one may not. */
    Audit(Source source, Subject subject, Judgement judgement, List<Line> readByOthers) {
        this.source = source;
        this.subject = subject;
        this.judgement = judgement;
        footprint = judgement.grounds().footprint();
        leftovers = judgement.grounds().leftovers();
        unread = source.less(footprint, List.of());
        tried = Stream.concat(leftovers.tried().stream(), readByOthers.stream()).toList();
        untried =
                new Lazy<>(() -> formal(unread.isEmpty() || tried.isEmpty() ? unread : source.less(footprint, tried)));
    }

    /** The mark as it stands or in doubt, with a note on what was not read. */
    Judgement verdict() {
        Judgement shown = judgement
                .on(judgement
                        .grounds()
                        .leaving(unread.stream().map(Unread::text).toList()))
                .withNotes(notes());
        Judgement rivalled = againstRivals(shown);
        return rivalled.status() == judgement.status()
                ? doubt().map(rivalled::inDoubt).orElse(rivalled)
                : rivalled;
    }

    List<Unread> untried() {
        return untried.get();
    }

    /** No mark rests on a guess whose other side is judged differently. */
    public static Judgement againstRivals(Judgement judgement) {
        for (Grounds.Rival rival : judgement.grounds().rivals()) {
            boolean matters = rival.weight() == Weight.UNDECIDABLE || !judgement.isCorrect();
            if (matters && rival.verdict().get().isCorrect() != judgement.isCorrect()) {
                return judgement
                        .inDoubt(rival.doubt())
                        .withRival(rival.verdict().get());
            }
        }
        return judgement;
    }

    /** An answer is missing only if the hand-in has nothing that could be it. Each stray is a sentence that points at some text. */
    public static Judgement ofNoAnswer(Judgement missing, List<String> strays) {
        return strays.isEmpty()
                ? missing
                : Judgement.review("I find no answer under a heading for this exercise, but it may be elsewhere: "
                        + String.join(" ", strays));
    }

    /** A deduction does not stand beside text that no exercise has read, if that is a right answer or this is next to nothing. */
    public static Judgement beside(
            Passage spare, Judgement onSpare, boolean isUnheaded, Subject subject, Judgement judgement) {
        if (judgement.status() != Status.INCORRECT) {
            return judgement;
        }
        if (onSpare.mayBeRight()) {
            return judgement
                    .inDoubt("The answer is right with the text on " + spare.place()
                            + ", which no other exercise reads.")
                    .withRival(onSpare);
        }
        int size = Coverage.of(spare.lines().stream()
                        .filter(line -> Arrows.occurIn(line.text()))
                        .toList())
                .size();
        return isUnheaded
                        && isNextToNothing(
                                judgement, subject, size > 0 ? Math.min(FEW_CHARACTERS, size / 2) : FEW_CHARACTERS)
                ? judgement.inDoubt("These lines are next to nothing, and the answer may be on " + spare.place() + ".")
                : judgement;
    }

    /** A deduction does not stand for a right answer to another exercise, as the label may be the slip. */
    public static Judgement underAnothersLabel(String id, Judgement judgement) {
        return judgement.inDoubt("This is a right answer to " + Prose.code(id) + ", so its label may be wrong.");
    }

    /** No mark stands while later text that names the exercise, and that nothing has read, may correct the answer. */
    public static Judgement beforeACorrection(Passage later, Judgement onLater, Subject subject, Judgement judgement) {
        boolean changesIt = judgement.isCorrect()
                ? !onLater.mayBeRight()
                        && onLater.grounds().footprint().foreign().isEmpty()
                        && onLater.share() >= NEARLY_THE_SAME
                : judgement.status() == Status.INCORRECT
                        && new Source(later, subject.vocabulary())
                                .less(new Footprint(), List.of()).stream()
                                        .limit(1)
                                        .anyMatch(text -> text.isFormal()
                                                && text.strings().size() > 1);
        return changesIt
                ? judgement.inDoubt("The text on " + later.place() + " names this exercise, and may be a correction.")
                : judgement;
    }

    /** A deduction does not stand while the answer that it builds on is in doubt. */
    public static Judgement after(Judgement earlier, String id, Judgement judgement) {
        boolean isInDoubt = earlier.status() == Status.REVIEW || earlier.status() == Status.UNREADABLE;
        return isInDoubt && judgement.status() == Status.INCORRECT
                ? judgement.inDoubt("The mark depends on how your answer to " + Prose.code(id) + " is read.")
                : judgement;
    }

    private Optional<Finding> doubt() {
        return switch (judgement.status()) {
            case CORRECT -> anyDoubt().or(this::secondAnswer).or(this::addition);
            case INCORRECT ->
                picture()
                        .or(this::anyDoubt)
                        .or(this::guess)
                        .or(this::endMarkerLeftOut)
                        .or(this::nextToNothing)
                        .or(this::remedy)
                        .or(this::laterWords);
            default -> Optional.empty();
        };
    }

    private Optional<Finding> anyDoubt() {
        return unknownSign()
                .or(() -> first(footprint.contradictions().stream(), "", " does not agree with what stands before it."))
                .or(this::halfReadSentence)
                .or(this::foreignSymbol);
    }

    private Optional<Finding> unknownSign() {
        for (Line line : source.lines()) {
            int at = Characters.unknownSign(line);
            if (at >= 0 && (Coverage.of(footprint.text()).touches(line) || Arrows.occurIn(line.text()))) {
                return Optional.of(Finding.doubt("The file does not say which sign this is.")
                        .at(line.part(at, at + 1).span()));
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> halfReadSentence() {
        if (footprint.sentences().isEmpty()) {
            return Optional.empty();
        }
        Coverage read = Coverage.of(footprint.text());
        Predicate<Line> saysMore =
                rest -> rest.text().chars().anyMatch(c -> Character.isLetterOrDigit(c) || "<>≤≥≠∪∩*+".indexOf(c) >= 0);
        return first(
                footprint.sentences().stream()
                        .filter(clause -> read.outside(clause).stream().anyMatch(saysMore)),
                "I understand only a part of ",
                ".");
    }

    private Optional<Finding> secondAnswer() {
        if (unread.isEmpty() || tried.isEmpty()) {
            return Optional.empty();
        }
        Coverage readable = Coverage.of(tried);
        return first(
                source.less(footprint, leftovers.explained()).stream()
                        .filter(text -> readable.touches(text.text()) && !subject.isQuotedIn(text))
                        .map(Unread::text),
                "The answer is right without ",
                ", which may be a part of it or a second answer.");
    }

    private Optional<Finding> addition() {
        return notRead(
                untried().stream().filter(text -> leftovers.couldAdd(text, source.stringsRead(footprint, text))),
                "add to");
    }

    private Optional<Finding> picture() {
        return source.lines().stream()
                .filter(Cleaner::isPicture)
                .findFirst()
                .map(line -> Finding.doubt("Part of the answer is not text. " + Cleaner.whyUnseen(line))
                        .at(line.strip().span()));
    }

    private Optional<Finding> foreignSymbol() {
        return footprint.foreign().stream()
                .findFirst()
                .map(foreign -> Finding.doubt(Prose.code(foreign.symbol())
                                + " is not a symbol of this exercise, so I may have misread this.")
                        .at(foreign.text().span()));
    }

    private Optional<Finding> guess() {
        return first(footprint.guesses().stream(), "I had to guess how to read ", ", so the fault may be mine.");
    }

    /** Some books end the start's rules with the end of the input, and then leave it out of their trees. */
    private Optional<Finding> endMarkerLeftOut() {
        Symbol marker = Symbol.terminal("$");
        boolean endsEveryWord = subject.vocabulary()
                .given()
                .filter(given -> given.bodiesOf(given.start()).stream()
                        .allMatch(body -> body.reversed().startsWith(marker)))
                .isPresent();
        return Optional.of(Finding.doubt("The answer has no `$`, which may only mark the end of the input."))
                .filter(any -> endsEveryWord
                        && judgement.readAs().grammar().isEmpty()
                        && !judgement.readAs().text().get().contains("$"));
    }

    private Optional<Finding> nextToNothing() {
        List<Unread> others = untried().stream()
                .filter(text -> text.has(Kind.ARROW) || text.hasAName())
                .filter(text -> !leftovers.isWorking(text))
                .toList();
        int size = others.stream()
                .flatMap(text -> text.strings().stream())
                .mapToInt(Word::length)
                .sum();
        return others.isEmpty() || !isNextToNothing(judgement, subject, size)
                ? Optional.empty()
                : notRead(others.stream(), "be");
    }

    /** Whether what was read is only the question, or has no more than so many characters and next to no credit. */
    private static boolean isNextToNothing(Judgement judgement, Subject subject, int size) {
        Footprint footprint = judgement.grounds().footprint();
        return (Coverage.of(footprint.text()).size() <= size && judgement.share() <= LEAST_SHARE)
                || subject.isTheQuestion(judgement);
    }

    /** A slip could be undone only on its own line or later. What is lacking could stand anywhere. */
    private Optional<Finding> remedy() {
        boolean hasASlip = judgement.findings().stream().anyMatch(Finding::isASlip);
        return notRead(
                untried().stream()
                        .filter(text -> !leftovers.isWorking(text))
                        .filter(text -> text.place() == Place.BEFORE
                                ? !hasASlip && isMaterial(text)
                                : !hasASlip
                                        || text.has(Kind.ARROW)
                                        || text.hasAName()
                                        || (text.isTerse() && (text.place() == Place.BESIDE || text.has(Kind.SYMBOLS))))
                        .filter(leftovers::couldMend),
                "mend");
    }

    /** A sentence with nothing but terminals restates the question, unless the answer is made of such words too. */
    private boolean isMaterial(Unread text) {
        return text.has(Kind.ARROW)
                || text.hasAName()
                || text.hasTheEmptySet()
                || text.isInColumns()
                || (!text.has(Kind.WORD) && !text.has(Kind.FORMULA) && !text.has(Kind.BRACE))
                || isMadeOfWords(text);
    }

    private boolean isMadeOfWords(Unread beside) {
        return source.stringsRead(footprint, beside).stream().allMatch(Word::isAllTerminals);
    }

    /** Where words are the answer, more words may change it, unless they run on from what was read, as a reason does. */
    private Optional<Finding> laterWords() {
        return footprint.sentences().isEmpty()
                ? Optional.empty()
                : notRead(
                        unread.stream()
                                .filter(text ->
                                        text.place() != Place.BEFORE && !subject.isQuotedIn(text) && !isAReason(text)),
                        "mend");
    }

    private static boolean isAReason(Unread text) {
        return text.place() == Place.BESIDE
                && List.of(Kind.WORD, Kind.LETTER).contains(text.tokens().get(0).kind())
                && !text.text().text().contains(". ");
    }

    private List<Unread> formal(List<Unread> texts) {
        return texts.stream()
                .filter(text -> (text.isFormal()
                                || (text.has(Kind.LETTER)
                                        && footprint.sentences().isEmpty()
                                        && isMadeOfWords(text)))
                        && !subject.isQuotedIn(text))
                .toList();
    }

    private static Optional<Finding> notRead(Stream<Unread> texts, String effect) {
        return first(texts.map(Unread::text), "I did not read ", ", and it may " + effect + " the answer.");
    }

    private static Optional<Finding> first(Stream<Line> texts, String before, String after) {
        return texts.findFirst().map(Line::strip).map(line -> {
            String text =
                    line.length() > LONGEST_QUOTATION ? line.text().substring(0, LONGEST_QUOTATION) + "…" : line.text();
            boolean isDrawn = text.startsWith("graph {") || text.startsWith("digraph {");
            return Finding.doubt(before + (isDrawn ? "the drawing" : Prose.code(text)) + after)
                    .at(line.span());
        });
    }

    private List<String> notes() {
        if (unread.isEmpty() || footprint.text().isEmpty()) {
            return List.of();
        }
        Coverage explained = Coverage.of(leftovers.explained());
        SortedSet<Integer> written = new TreeSet<>();
        footprint.text().forEach(text -> written.add(text.number()));
        Map<String, SortedSet<Integer>> lines = new LinkedHashMap<>();
        for (Unread text : unread) {
            written.add(text.text().number());
            String note = text.place() == Place.BESIDE ? "Did not read all of %s." : "Did not read %s.";
            lines.computeIfAbsent(
                            explained.touches(text.text()) ? "Took %s as working." : note, unseen -> new TreeSet<>())
                    .add(text.text().number());
        }
        List<String> notes = new ArrayList<>();
        lines.forEach((note, numbers) -> notes.add(note.replace("%s", LineNumbers.name(numbers, written))));
        return notes;
    }
}
