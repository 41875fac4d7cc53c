package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.base.Lazy;
import cfgrade.base.Memo;
import cfgrade.grammar.Canonical;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Word;
import cfgrade.language.Comparison.Verdict;
import cfgrade.parse.Earley;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The language that an exercise asks for, ready to compare answers with from any number of threads. Its own slices,
 * fingerprints and long words are each made once, when first needed.
 */
public final class Target {
    private static final int REMEMBERED_SYMBOLS = 40_000;

    private final Language language;
    private final EmptyString emptyString;
    private final Limits limits;
    private final Lazy<FrozenSlices> shortSlices;
    private final Lazy<FrozenSlices> allSlices;
    private final Memo<Integer, long[]> fingerprints;
    private final Memo<Integer, List<Word>> longWords;
    private final Memo<Grammar, Comparison> comparisons;

    public Target(Language language, EmptyString emptyString, Limits limits) {
        this.language = language;
        this.emptyString = emptyString;
        this.limits = limits;
        shortSlices = new Lazy<>(() -> freeze(Limits.SHORT));
        allSlices = new Lazy<>(() -> freeze(limits.bound()));
        fingerprints = new Memo<>(
                2, length -> 1, length -> Fingerprints.of(((GrammarLanguage) language).plan(), length, limits));
        longWords = new Memo<>(32, length -> 1, language::longWords);
        comparisons = new Memo<>(REMEMBERED_SYMBOLS, grammar -> 8 + grammar.size(), this::decide);
    }

    /** The language of a grammar as it is, with the default limits. */
    public static Target of(Grammar grammar) {
        return new Target(new GrammarLanguage(grammar), EmptyString.KEEP, Limits.DEFAULT);
    }

    /** The same language under other limits. */
    public Target within(Limits others) {
        return new Target(language, emptyString, others);
    }

    public Language language() {
        return language;
    }

    /** The length up to which this language's own slices can be built within the limits. */
    public int exactReach() {
        return allSlices.get().knownUpTo();
    }

    public Limits limits() {
        return limits;
    }

    /** Throws {@link IllegalStateException} if the parser does not confirm a witness, which is a fault in cfgrade. */
    public Comparison compare(Grammar answer) {
        Comparison comparison = comparisons.get(Canonical.of(answer));
        comparison.missing().ifPresent(word -> confirm(word, answer, true));
        comparison.extra().ifPresent(word -> confirm(word, answer, false));
        return comparison;
    }

    /** The first short word that the answer is wrong about. A quick test, paid from the caller's budget. */
    public Optional<Word> shortDifference(Grammar answer, Budget budget) {
        budget.spend(20L * answer.size());
        return new Scan(shortSlices.get(), new GrammarLanguage(answer), emptyString, budget, limits.nodes())
                .firstDifference(shortSlices.get().knownUpTo());
    }

    /** Whether a right answer may have this word. */
    public boolean wants(Word word) {
        return !(word.isEmpty() && emptyString == EmptyString.DROP) && language.contains(word, Budget.unlimited());
    }

    private void confirm(Word word, Grammar answer, boolean missing) {
        if (wants(word) != missing || new Earley(answer).accepts(word) == missing) {
            throw new IllegalStateException("the parser does not confirm the witness " + word);
        }
    }

    private Comparison decide(Grammar canonical) {
        if (language instanceof GrammarLanguage own
                && emptyString != EmptyString.DROP
                && own.canonical().equals(canonical)) {
            return agreement(limits.bound(), true, 1);
        }
        GrammarLanguage answer = new GrammarLanguage(canonical, new Lazy<>(() -> canonical));
        Scan shortWords = scan(shortSlices.get(), answer, Limits.SHORT);
        double overlap = shortWords.overlap();
        if (shortWords.differs()) {
            return shortWords.difference(overlap);
        }
        int checked = shortWords.agreesUpTo();
        if (checked == Limits.SHORT && checked < limits.bound()) {
            checked = Math.max(checked, agreesByFingerprint(answer));
            if (checked < limits.bound()) {
                Scan all = scan(allSlices.get(), answer, limits.bound());
                if (all.differs()) {
                    return all.difference(overlap);
                }
                checked = Math.max(checked, all.agreesUpTo());
            }
        }
        return tryLongWords(answer, checked, overlap);
    }

    private int agreesByFingerprint(GrammarLanguage answer) {
        if (!(language instanceof GrammarLanguage)) {
            return 0;
        }
        int agrees = agreesByFingerprint(answer, Limits.SHORT);
        return agrees < Limits.SHORT ? agrees : agreesByFingerprint(answer, limits.bound());
    }

    private int agreesByFingerprint(GrammarLanguage answer, int length) {
        return Fingerprints.agreeUpTo(fingerprints.get(length), Fingerprints.of(answer.plan(), length, limits));
    }

    private Comparison tryLongWords(GrammarLanguage answer, int checked, double overlap) {
        LongWordTrial lacking = LongWordTrial.of(longWords.get(Math.max(0, checked)), answer);
        LongWordTrial surplus = LongWordTrial.of(answer.longWords(Math.max(0, checked)), language);
        Comparison found = new Comparison(Verdict.DIFFERENT, checked, lacking.rejected(), surplus.rejected(), overlap);
        if (found.witnesses().isEmpty()) {
            boolean everyRuleTried = surplus.covers(answer, checked) && lacking.covers(language, checked);
            return agreement(Math.min(checked, limits.bound()), everyRuleTried, overlap);
        }
        // The parser's witness may not be the shortest; the automata say, if they get that far.
        int length = Collections.min(found.witnesses()).length();
        Scan further = scan(freeze(length), answer, length);
        if (further.agreesUpTo() >= length) {
            throw new IllegalStateException("the automata and the parser disagree at length " + length);
        }
        return further.differs() ? further.difference(overlap) : found;
    }

    private Comparison agreement(int checked, boolean everyRuleTried, double overlap) {
        boolean enough = checked >= limits.required() && everyRuleTried;
        return new Comparison(
                enough ? Verdict.SAME : Verdict.UNDECIDED,
                checked,
                Optional.empty(),
                Optional.empty(),
                enough ? 1 : overlap);
    }

    private Scan scan(FrozenSlices wanted, Language answer, int length) {
        return new Scan(wanted, answer, emptyString, new Budget(limits.steps()), limits.nodes()).upTo(length);
    }

    private FrozenSlices freeze(int length) {
        return FrozenSlices.of(language, length, limits, limits.nodes() / 8);
    }
}
