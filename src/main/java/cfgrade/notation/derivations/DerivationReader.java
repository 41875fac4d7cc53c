package cfgrade.notation.derivations;

import cfgrade.base.Prose;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads derivations: in a chain or a step a line, with any arrow or none, among labels and remarks. */
public final class DerivationReader {
    private static final int MOST_STEPS = 1_000;
    private static final int FEW_STEPS = 4;
    private static final Pattern TAB = Pattern.compile("\t");
    private static final Pattern LEADING_LABEL = Pattern.compile("^\\s*[(\\[][^()\\[\\]]{1,12}[)\\]]\\s+(?=\\S)");

    /** Dots in place of the part of a form that has not changed. */
    private static final Pattern ELIDED_FRONT = Pattern.compile("[>→⇒] *\\.{3,}+ *+[\\p{L}\\p{N}]");

    private final Grammar grammar;
    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final StepText steps;
    private final Footprint footprint = new Footprint();
    private final Collection<String> notes = footprint.notes();
    private final List<WrittenDerivation> found = new ArrayList<>();
    private final List<Word> forms = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private String label = "";
    private boolean afterArrow;

    /** The words that stand between the last form and the next, if any do. */
    private @Nullable Line interruption;

    /** The interruptions after which a form does not follow. */
    private final List<Line> wordsForSteps = new ArrayList<>();

    private int stepsAfterWords;

    private DerivationReader(Grammar grammar, Vocabulary vocabulary) {
        this.grammar = grammar;
        this.vocabulary = vocabulary;
        this.splitter = new Splitter(vocabulary);
        this.steps = new StepText(vocabulary, splitter);
    }

    /** Every derivation in the passage; there is at least one. */
    public static Reading<List<WrittenDerivation>> read(Passage passage, Grammar grammar, Vocabulary vocabulary) {
        DerivationReader reader = new DerivationReader(grammar, vocabulary);
        List<Line> written = reader.unfolded(passage);
        List<Line> lines = new SideBySide(grammar.start(), vocabulary)
                .apart(written).stream().map(reader.steps::withoutRemarks).toList();
        boolean arrows = lines.stream()
                .anyMatch(line -> Spellings.ARROW.matcher(line.text()).find());
        boolean labelled = !arrows
                && !vocabulary.uses('(')
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> LEADING_LABEL.matcher(line.text()).find());
        for (Line line : lines) {
            reader.readLine(labelled ? line.remove(LEADING_LABEL) : line, arrows);
        }
        reader.finish();
        written.stream()
                .filter(line -> !vocabulary.uses('.')
                        && ELIDED_FRONT.matcher(line.text()).find())
                .forEach(reader.footprint::guess);
        reader.rejoinBranches();
        if (reader.found.stream().anyMatch(found -> !reader.isOnlyARule(found))) {
            reader.found.removeIf(reader::isOnlyARule);
        }
        if (reader.found.isEmpty()) {
            throw new Unreadable(passage.span(), "I find no derivation here. Write it as `S => aSb => ab`.");
        }
        return reader.footprint.reading(reader.found);
    }

    /** The lines that are not blank, with no tables and no rules between the steps. */
    private List<Line> unfolded(Passage passage) {
        List<Line> lines = new StepTables(vocabulary, splitter, steps, footprint)
                .unfolded(passage)
                .orElseGet(() -> Cleaner.lines(withWideTabs(passage), vocabulary));
        return new QuotedRules(grammar, vocabulary, splitter, footprint)
                .without(lines.stream().filter(line -> !line.isBlank()).toList());
    }

    /** A tab sets columns apart as several spaces do, and would be cleaned to one. */
    private static Passage withWideTabs(Passage passage) {
        return new Passage(passage.lines().stream()
                .map(line -> line.text().indexOf('\t') < 0 ? line : line.replace(TAB, tab -> "  "))
                .toList());
    }

    /** The question's first rule, copied above the answer, looks like the beginning of a derivation. */
    private boolean isOnlyARule(WrittenDerivation written) {
        List<Word> own = written.derivation().forms();
        return own.size() == 2
                && !own.get(1).isAllTerminals()
                && own.get(0).length() == 1
                && grammar.rules().contains(new Rule(own.get(0).at(0), own.get(1)));
    }

    private void readLine(Line line, boolean arrows) {
        List<Line> pieces = steps.pieces(line, arrows);
        Line first = steps.withoutLabel(pieces.get(0));
        if (pieces.size() == 1) {
            readAlone(
                    first.isBlank() ? line : first,
                    !first.isBlank() && !vocabulary.hasProse(line.text().replaceFirst("^.*:", "")),
                    arrows);
            return;
        }
        if (isCopiedRule(first, pieces.get(1))
                && (pieces.size() == 2 || pieces.get(1).text().contains("|"))) {

            return;
        }
        first = atStart(first);
        if (isRemark(pieces, first)) {
            return;
        }

        boolean fromStart = splitter.word(first, notes).equals(Word.of(grammar.start()));
        boolean labelled = first.length() < pieces.get(0).strip().length();
        boolean beginsAgain = fromStart
                ? !forms.isEmpty()
                        && (last().isAllTerminals() || ((pieces.size() > 2 || labelled) && !follows(pieces.get(1))))
                : leavesOutTheStart(first.isBlank() ? pieces.get(1) : first);
        if (beginsAgain && !afterArrow) {
            finish();
        }
        if (forms.isEmpty()) {
            label += " " + pieces.get(0).text();
        }
        if (fromStart) {
            footprint.read(first);
        }
        // "S =>" may be repeated on each line, standing for the whole chain so far.
        if (!first.isBlank() && (!fromStart || forms.isEmpty())) {
            add(first, true);
        } else if (forms.isEmpty()) {
            forms.add(Word.of(grammar.start()));
            spans.add(line.strip().span());
            footprint.guess(pieces.get(1));
            notes.add("Took the derivation to begin at " + Prose.code(grammar.start()) + ".");
        }
        for (int i = 1; i < pieces.size(); i++) {
            add(pieces.get(i), i == 1 && fromStart);
        }
        afterArrow = pieces.get(pieces.size() - 1).isBlank();
    }

    /** In "aab YES S" the derivation begins at the last word. */
    private Line atStart(Line first) {
        String start = " " + grammar.start().name();
        boolean isLabelled = first.text().endsWith(start) && !splitter.knows(first.text());
        return isLabelled ? first.from(first.length() - start.length() + 1) : first;
    }

    /** A sentence may have arrows: "two trees => ambiguous", or "beware of rules like S -> SS". */
    private boolean isRemark(List<Line> pieces, Line first) {
        boolean isOpen = !forms.isEmpty() && !last().isAllTerminals();
        boolean afterWords = vocabulary.hasProse(pieces.get(0).text());
        if (pieces.stream().skip(1).allMatch(piece -> steps.isOnlyWords(piece) || piece.isBlank())
                && pieces.stream().skip(1).anyMatch(steps::isOnlyWords)) {
            return true;
        }
        boolean fromStart = first.text().equals(grammar.start().name())
                || (first.length() > 2
                        && first.text().equalsIgnoreCase(grammar.start().name()));
        if (!isOpen && pieces.get(pieces.size() - 1).isBlank() && isSourceText(pieces.get(0))) {
            return true;
        }
        if (!isOpen
                && !fromStart
                && !first.isBlank()
                && pieces.stream()
                                        .filter(piece ->
                                                splitter.knows(steps.form(piece).text()))
                                        .count()
                                * 2
                        < pieces.size()) {
            // Such as the names of the rules that are used.
            return true;
        }
        if (!forms.isEmpty()
                && !isOpen
                && !fromStart
                && !first.isBlank()
                && !splitter.knows(pieces.get(0).text())
                && !leavesOutTheStart(first)
                && !split(first).equals(last())) {
            // Nothing can follow a word of terminals.
            return true;
        }
        boolean isLabel = pieces.get(0).text().contains(":");
        boolean listsRules = pieces.size() == 2
                || (!vocabulary.uses(',') && pieces.get(1).text().contains(","));
        return afterWords
                && !isOpen
                && listsRules
                && (fromStart ? !isLabel && !(forms.isEmpty() && found.isEmpty()) : !first.isBlank());
    }

    /** A line without an arrow is a form only where one is expected. */
    private void readAlone(Line line, boolean symbols, boolean arrows) {
        if (!symbols || line.isBlank() || (line.text().strip().matches("OR|AND") && !splitter.knows(line.text()))) {
            if (!forms.isEmpty() && last().isAllTerminals()) {
                finish();
            }
            label = forms.isEmpty() ? line.text() : label;
            interruption = forms.isEmpty() || line.isBlank() ? interruption : line;
            return;
        }
        boolean isStart = splitter.word(steps.form(line), notes).equals(Word.of(grammar.start()));
        if ((isStart && !forms.isEmpty() && last().isAllTerminals()) || (!arrows && leavesOutTheStart(line))) {
            finish();
        }
        boolean expected = !arrows
                ? !forms.isEmpty() || splitter.knows(line.text())
                : afterArrow || (!forms.isEmpty() && follows(line));
        if (expected || (isStart && forms.isEmpty())) {
            add(line, true);
        }
        afterArrow = false;
    }

    private boolean isCopiedRule(Line head, Line body) {
        Word left = splitter.word(head, new ArrayList<>());
        if (left.length() != 1 || left.at(0).isTerminal()) {
            return false;
        }
        boolean inStep = left.at(0).equals(grammar.start()) || (!forms.isEmpty() && last().equals(left));
        return (body.text().contains("|") && !vocabulary.uses('|'))
                || (!inStep && grammar.rules().contains(new Rule(left.at(0), splitter.word(body, new ArrayList<>()))));
    }

    /** Whether one derivation is complete, and this is the second form of another. */
    private boolean leavesOutTheStart(Line piece) {
        if (forms.isEmpty() || !last().isAllTerminals()) {
            return false;
        }
        Word form = splitter.word(steps.form(piece), new ArrayList<>());
        return !form.isAllTerminals() && grammar.bodiesOf(grammar.start()).contains(form);
    }

    private boolean follows(Line piece) {
        return !Derivation.steps(grammar, last(), split(steps.form(piece)), Order.ANY)
                .isEmpty();
    }

    /** Where a form splits in several ways, the one that follows from the form before. */
    private Word split(Line form) {
        if (form.isBlank()) {
            return Word.EMPTY;
        }
        List<Word> splits = splitter.words(form, notes).stream()
                .map(split -> split.map(this::inItsCase))
                .toList();
        return splits.stream()
                .filter(split -> !forms.isEmpty()
                        && !Derivation.steps(grammar, last(), split, Order.ANY).isEmpty())
                .findFirst()
                .orElse(splits.get(0));
    }

    /** A derivation has no symbols of its own, so a foreign {@code s} can only be the variable {@code S}. */
    private Symbol inItsCase(Symbol symbol) {
        Symbol meant = Symbol.variable(symbol.name().toUpperCase(Locale.ROOT));
        if (!vocabulary.isStray(symbol) || !vocabulary.variables().contains(meant)) {
            return symbol;
        }
        notes.add("Read " + Prose.code(symbol) + " as " + Prose.code(meant) + ".");
        return meant;
    }

    /** A form may repeat the one before at the front of a line, or to drop an ε that was left standing. */
    private void add(Line piece, boolean mayRepeat) {
        Line text = steps.form(piece);
        if (text.isBlank()
                || (!forms.isEmpty() && last().isAllTerminals() && (steps.isOnlyWords(piece) || isSourceText(piece)))) {
            return;
        }
        Word form = split(text);
        footprint.read(text, form.symbols(), vocabulary::has);
        if (!forms.isEmpty() && last().equals(form)) {
            if (!mayRepeat) {
                notes.add("Took the form that is repeated on " + LineNumbers.name(text.number()) + " once.");
            }
            return;
        }
        if (forms.size() > MOST_STEPS || form.length() > MOST_STEPS) {
            throw new Unreadable(text, "The derivation is beyond the limit of 1,000 steps, or 1,000 symbols a form.");
        }
        stepsAfterWords += interruption == null ? 0 : 1;
        if (interruption != null
                && !forms.isEmpty()
                && Derivation.steps(grammar, last(), form, Order.ANY).isEmpty()) {
            branchTo(form, interruption);
        }
        interruption = null;
        forms.add(form);
        spans.add(text.span());
    }

    /** Where the terminals are a lexer's tokens, the text that they stand for may be written at either end. */
    private boolean isSourceText(Line piece) {
        if (vocabulary.terminals().stream().anyMatch(Symbol::isOneCharacter)) {
            return false;
        }
        Word symbols = splitter.word(piece, new ArrayList<>());
        return symbols.isAllTerminals() && symbols.symbols().stream().anyMatch(vocabulary::isStray);
    }

    /** After some words a derivation may go back to an earlier form, to show another way on. Or the words may stand for steps. */
    private void branchTo(Word form, Line words) {
        if (form.equals(Word.of(grammar.start()))) {
            finish();
            return;
        }
        for (int at = forms.size() - 2; at >= 0; at--) {
            if (!Derivation.steps(grammar, forms.get(at), form, Order.ANY).isEmpty()) {
                List<Word> sharedForms = List.copyOf(forms.subList(0, at + 1));
                List<Span> sharedSpans = List.copyOf(spans.subList(0, at + 1));
                finish();
                forms.addAll(sharedForms);
                spans.addAll(sharedSpans);
                return;
            }
        }
        wordsForSteps.add(words);
    }

    /** A branch that ends in a form of the next one goes on as that does. */
    private void rejoinBranches() {
        for (int i = found.size() - 2; i >= 0; i--) {
            WrittenDerivation own = found.get(i);
            List<Word> next = found.get(i + 1).derivation().forms();
            int at = own.derivation().forms().size() > 2
                            && own.spans()
                                    .get(0)
                                    .equals(found.get(i + 1).spans().get(0))
                    ? next.indexOf(own.derivation().last())
                    : -1;
            if (at >= 0) {
                found.set(
                        i,
                        new WrittenDerivation(
                                new Derivation(Stream.concat(
                                                own.derivation().forms().stream(),
                                                next.stream().skip(at + 1))
                                        .toList()),
                                Stream.concat(
                                                own.spans().stream(),
                                                found.get(i + 1).spans().stream()
                                                        .skip(at + 1))
                                        .toList(),
                                own.label()));
            }
        }
    }

    private Word last() {
        return forms.get(forms.size() - 1);
    }

    private void finish() {
        // Words before every step name its rule.
        if (stepsAfterWords < Math.max(FEW_STEPS, forms.size() - 1)) {
            wordsForSteps.forEach(footprint::guess);
        }
        wordsForSteps.clear();
        stepsAfterWords = 0;
        if (forms.size() > 1 || (forms.size() == 1 && found.isEmpty())) {
            found.add(new WrittenDerivation(new Derivation(List.copyOf(forms)), List.copyOf(spans), label));
        }
        forms.clear();
        spans.clear();
        label = "";
        interruption = null;
    }
}
