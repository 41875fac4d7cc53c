package cfgrade.exercise.brief;

import cfgrade.base.Budget;
import cfgrade.base.Memo;
import cfgrade.diagnosis.RepairSearch;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.StatedLanguage;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Certainty;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Grammar;
import cfgrade.language.Comparison;
import cfgrade.language.Comparison.Verdict;
import cfgrade.language.EmptyString;
import cfgrade.language.Limits;
import cfgrade.language.Target;
import cfgrade.notation.lists.DescriptionReader;
import cfgrade.notation.lists.DescriptionReader.Described;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.setbuilder.SetLanguage;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Describe the language of a grammar or an automaton. */
public final class Describe implements Exercise {
    private static final int TENTHS_FOR_A_SLIP = 7;
    private static final Map<String, List<String>> SLIPS = Map.of(
            "<=|≤|\\\\leq?",
            List.of("<", ">="),
            ">=|≥|\\\\geq?",
            List.of(">", "<="),
            "<(?!=)",
            List.of("<=", ">"),
            ">(?!=)",
            List.of(">=", "<"),
            "\\*",
            List.of("+"),
            "\\+(?![\\w(])",
            List.of("*"),
            "(?<=[<>=≤≥q ])\\d",
            List.of("0", "1", "2"),
            "}$",
            List.of("} ∪ {ε}", "} - {ε}"));

    private final StatedLanguage source;
    private final Grammar grammar;

    private final Optional<Passage> solution;
    private final Memo<String, Comparison> comparisons;

    public Describe(Keys keys) {
        source = new StatedLanguage(keys.without("solution"), "grammar", "automaton");
        grammar = source.grammars().get(0);

        Limits limits = keys.limits();
        comparisons = new Memo<>(
                64,
                text -> 1,
                text -> new Target(new SetLanguage(text, source.alphabet), EmptyString.KEEP, limits).compare(grammar));
        solution = keys.has("solution") ? Optional.of(keys.passage("solution")) : Optional.empty();
        solution.ifPresent(answer -> keys.checkSolution(() -> judge(answer)));
    }

    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.of(source.alphabet);
    }

    @Override
    public Question question() {
        return new Question(
                "Describe the language in set-builder notation or by a regular expression.",
                source.shown,
                "{x^i y^j | i < 2j}");
    }

    @Override
    public Judgement judge(Passage answer) {
        return DescriptionReader.read(answer, source.alphabet)
                .map(reading -> Verdicts.judge(
                                reading, described -> judge(described).readAs(described.language()::toString))
                        .withLeftovers(Leftovers.OF_A_FORMULA))
                .orElseGet(() -> Judgement.review(
                        "I find no set and no regular expression that I can read, so a person will read this."));
    }

    /** The student's language is the target, so what the grammar lacks is what the answer has too many. */
    private Judgement judge(Described described) {
        Comparison backwards = comparisons.get(described.language().toString());
        Comparison language = new Comparison(
                backwards.verdict(),
                backwards.checkedUpTo(),
                /* missing= */ backwards.extra(),
                /* extra= */ backwards.missing(),
                backwards.isProved());
        List<Finding> faults = new ArrayList<>();
        language.missing()
                .ifPresent(word -> faults.add(Finding.fault(
                                "Lacks the word " + Wording.quoted(word),
                                "Your description leaves out " + Wording.quoted(word) + ", which is in the language"
                                        + source.evidence(word) + ".")
                        .at(described.span())));
        language.extra()
                .ifPresent(word -> faults.add(Finding.fault(
                                "Has the extra word " + Wording.quoted(word),
                                "Your description takes in " + Wording.quoted(word) + ", which is not in the language.")
                        .at(described.span())));
        Judgement judgement = language.verdict() == Verdict.UNDECIDED
                ? Judgement.review(Wording.undecided("the language", language.checkedUpTo(), Limits.SHORT))
                : language.isSame() ? Judgement.correct(Wording.agreement(language)) : wrong(described, faults);
        return judgement.withLanguage(language, Certainty.PROVED);
    }

    private Judgement wrong(Described described, List<Finding> faults) {
        Budget budget = new Budget(Limits.DEFAULT.steps());
        Predicate<SetLanguage> isRight = mended -> Budget.attempt(
                        () -> Optional.of(new Target(mended, EmptyString.KEEP, RepairSearch.VERIFICATION)
                                .shortDifference(grammar, budget)
                                .isEmpty()))
                .orElse(false);
        String text = described.language().toString();
        boolean isASlip = new TreeMap<>(SLIPS)
                .entrySet().stream()
                        .flatMap(slip -> Pattern.compile(slip.getKey())
                                .matcher(text)
                                .results()
                                .limit(4)
                                .flatMap(at -> slip.getValue().stream()
                                        .map(other ->
                                                text.substring(0, at.start()) + other + text.substring(at.end()))))
                        .flatMap(mended -> DescriptionReader.parse(mended, source.alphabet).stream())
                        .anyMatch(isRight);
        return Judgement.incorrect(isASlip ? 1 : 0, faults)
                .withEffort(
                        isASlip
                                ? Effort.because(TENTHS_FOR_A_SLIP, "one sign or bound must still be changed")
                                : Effort.because(0, "no change of one sign or bound mends this"));
    }

    @Override
    public Optional<Solution> solve() {
        return solution.map(Solution::given);
    }

    @Override
    public List<String> remarks() {
        return source.remarks();
    }
}
