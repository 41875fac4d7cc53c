package cfgrade.language;

import cfgrade.base.Budget;
import cfgrade.base.Lazy;
import cfgrade.base.Memo;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Word;
import cfgrade.language.Comparison.Verdict;
import cfgrade.proof.Prover;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** The stages of a comparison. The question's slices, fingerprints and long words are each made once, when first needed. */
final class Stages {
    /** Slices are built by recursion, which the stack bounds. */
    private static final int FURTHEST_EXACT = 400;

    private final Language language;
    private final EmptyString emptyString;
    private final Limits limits;
    private final Lazy<Optional<Grammar>> grammar;
    final Lazy<FrozenSlices> shortSlices;
    private final Lazy<FrozenSlices> briefSlices;
    final Lazy<FrozenSlices> allSlices;
    private final Lazy<FrozenSlices> furtherSlices;
    private final Lazy<FrozenSlices> slicesPastConstants;
    private final Memo<Integer, long[]> fingerprints;
    private final Memo<Integer, List<Word>> longWords;

    Stages(Language language, EmptyString emptyString, Limits limits) {
        this.language = language;
        this.emptyString = emptyString;
        this.limits = limits;
        grammar = new Lazy<>(language::grammar);
        shortSlices = new Lazy<>(() -> freeze(language, Limits.SHORT, limits));
        briefSlices = new Lazy<>(() -> freeze(language, limits.bound(), limits.briefly()));
        allSlices = new Lazy<>(() -> freeze(language, limits.bound(), limits));
        furtherSlices = new Lazy<>(() -> freeze(
                grammar.get()
                        .<Language>map(own -> new GrammarLanguage(own, language.alphabet()))
                        .orElse(language),
                Limits.FURTHER.bound(),
                Limits.FURTHER));
        slicesPastConstants = new Lazy<>(() -> freeze(language, pastConstants(), limits));
        fingerprints = new Memo<>(
                2, length -> 1, length -> Fingerprints.of(((GrammarLanguage) language).plan(), length, limits));
        longWords = new Memo<>(32, length -> 1, language::longWords);
    }

    /** What is cheap: the short lengths, a quick search for a proof, and the longer lengths on a small budget. */
    Comparison first(Grammar canonical) {
        if (language instanceof GrammarLanguage own
                && own.canonical().equals(canonical)
                && agreesOnEmptyWord(canonical)) {
            return Comparison.proved(limits.asked());
        }
        GrammarLanguage answer = GrammarLanguage.asWritten(canonical);
        Scan shortWords = scan(shortSlices.get(), answer, limits).upTo(Limits.SHORT);
        if (shortWords.differs()) {
            return shortWords.difference();
        }
        Comparison tried = Comparison.different(
                shortWords.agreesUpTo(),
                limits.isThorough()
                        ? Optional.empty()
                        : LongWordTrial.of(longWords.get(Limits.SHORT), answer).rejected(),
                LongWordTrial.of(answer.wordsThroughRules(Limits.SHORT), language)
                        .rejected());
        if (!tried.witnesses().isEmpty() && !limits.isThorough()) {
            return tried;
        }
        if (tried.witnesses().isEmpty()
                && prove(canonical, Prover::quickly).proof().isPresent()) {
            return Comparison.proved(limits.asked());
        }
        Comparison bounded =
                upToTheBound(answer, shortWords.agreesUpTo(), limits.isThorough() ? limits.briefly() : limits);
        return bounded.witnesses().isEmpty() && !tried.witnesses().isEmpty()
                ? Comparison.different(bounded.checkedUpTo(), tried.missing(), tried.extra())
                : bounded;
    }

    /** If that leaves the matter open: the whole search, the whole budget, and then further. */
    Comparison rest(Grammar canonical, Comparison brief) {

        if (!limits.isThorough() || brief.isProved() || brief.isShortest()) {
            return brief;
        }
        Prover.Attempt attempt =
                brief.witnesses().isEmpty() ? prove(canonical, Prover::thoroughly) : Prover.Attempt.NONE;
        if (attempt.proof().isPresent()) {
            return Comparison.proved(limits.asked());
        }
        GrammarLanguage answer = GrammarLanguage.asWritten(canonical);
        boolean isCutShort = brief.checkedUpTo() < limits.bound() || brief.verdict() == Verdict.DIFFERENT;
        Comparison bounded =
                isCutShort ? upToTheBound(answer, Math.min(Limits.SHORT, brief.checkedUpTo()), limits) : brief;
        if (bounded.verdict() == Verdict.DIFFERENT) {
            return bounded;
        }
        return brief.verdict() == Verdict.DIFFERENT ? brief : further(answer, bounded, attempt.suspects());
    }

    private Prover.Attempt prove(Grammar answer, BiFunction<Grammar, Grammar, Prover.Attempt> search) {
        return limits.isThorough() && grammar.get().isPresent() && agreesOnEmptyWord(answer)
                ? search.apply(grammar.get().get(), answer)
                : Prover.Attempt.NONE;
    }

    private boolean agreesOnEmptyWord(Grammar answer) {
        boolean isWanted = emptyString != EmptyString.DROP && language.contains(Word.EMPTY, Budget.unlimited());
        return Analysis.nullable(answer).contains(answer.start())
                ? isWanted
                : !isWanted || emptyString == EmptyString.EITHER;
    }

    private Comparison upToTheBound(GrammarLanguage answer, int known, Limits within) {
        int checked = known;
        if (checked == Limits.SHORT && checked < limits.bound()) {
            checked = Math.max(checked, agreesByFingerprint(answer));
            Lazy<FrozenSlices> slices = within.equals(limits) ? allSlices : briefSlices;
            if (checked < limits.bound() && checked < slices.get().knownUpTo()) {
                Scan all = scan(slices.get(), answer, within).upTo(limits.bound());
                if (all.differs()) {
                    return all.difference();
                }
                checked = Math.max(checked, all.agreesUpTo());
            }
        }
        int from = Math.max(0, checked);
        LongWordTrial lacking = LongWordTrial.of(longWords.get(from), answer);
        LongWordTrial surplus = LongWordTrial.of(answer.longWords(from), language);
        boolean isEnough =
                checked >= limits.required() && surplus.covers(answer, checked) && lacking.covers(language, checked);
        return shown(answer, checked, lacking, surplus, within.isThorough() && checked >= limits.bound())
                .orElse(Comparison.bounded(Math.min(checked, limits.bound()), isEnough));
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

    /** Without a proof: every length while that is cheap, the search's suspects, and words past the question's constants. */
    private Comparison further(GrammarLanguage answer, Comparison bounded, List<Word> suspects) {
        Scan scan = scan(furtherSlices.get(), answer, Limits.FURTHER).upTo(Limits.FURTHER.bound());
        if (scan.differs()) {
            return scan.difference();
        }
        int constant = language.largestConstant();
        int reached = Math.max(bounded.checkedUpTo(), scan.agreesUpTo());
        if (constant > Limits.SHORT && constant < pastConstants() && reached < pastConstants()) {
            // A word that the set leaves out may be one of a kind, which no sample would meet.
            Scan exact = scan(slicesPastConstants.get(), answer, limits).upTo(pastConstants());
            if (exact.differs()) {
                return exact.difference();
            }
            reached = Math.max(reached, exact.agreesUpTo());
        }
        int checked = reached;
        Set<Word> wanted = new TreeSet<>();
        Set<Word> given = new TreeSet<>();
        Budget budget = new Budget(limits.steps());
        for (Word word :
                suspects.stream().filter(word -> word.length() > checked).toList()) {
            Budget.attempt(() -> answer.contains(word, budget)
                            ? Optional.of(given)
                            : Optional.of(wanted).filter(any -> language.contains(word, budget)))
                    .ifPresent(words -> words.add(word));
        }
        for (int times = 1; times <= 3 && times * constant <= GrammarLanguage.LONGEST_WORD_THROUGH_A_RULE; times++) {
            if (times * (constant + 1) > checked) {
                wanted.addAll(longWords.get(Math.max(0, times * constant - 1)));
                given.addAll(answer.longWords(Math.max(0, times * constant - 1)));
            }
        }
        boolean isPastConstants = constant < checked;
        return shown(
                        answer,
                        checked,
                        LongWordTrial.of(List.copyOf(wanted), answer),
                        LongWordTrial.of(List.copyOf(given), language),
                        true)
                .orElse(Comparison.bounded(bounded.checkedUpTo(), bounded.isSame() && isPastConstants));
    }

    /** A constant may count each of several letters. */
    private int pastConstants() {
        return Math.min(FURTHEST_EXACT, 3 * (language.largestConstant() + 1) + Limits.SHORT);
    }

    /** The parser's witness may not be the shortest; the automata say, if they get that far. */
    private Optional<Comparison> shown(
            GrammarLanguage answer, int checked, LongWordTrial lacking, LongWordTrial surplus, boolean shortens) {
        Comparison found = Comparison.different(checked, lacking.rejected(), surplus.rejected());
        if (found.witnesses().isEmpty() || !shortens) {
            return Optional.of(found).filter(any -> !found.witnesses().isEmpty());
        }
        int length = Collections.min(found.witnesses()).length();
        Scan exact = scan(freeze(language, length, limits), answer, limits).upTo(length);
        if (exact.agreesUpTo() >= length) {
            throw new IllegalStateException("the automata and the parser disagree at length " + length);
        }
        return Optional.of(exact.differs() ? exact.difference() : found);
    }

    Scan scan(FrozenSlices wanted, Language answer, Limits within) {
        return new Scan(wanted, answer, emptyString, new Budget(within.steps()), within.nodes());
    }

    private static FrozenSlices freeze(Language source, int length, Limits within) {
        return FrozenSlices.of(source, length, within, within.nodes() / 8);
    }
}
