package cfgrade.exercise.analysis;

import cfgrade.base.Budget;
import cfgrade.base.Memo;
import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Shortest;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.lists.PumpedWordReader;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.setbuilder.PumpingLengths;
import cfgrade.setbuilder.PumpingSearch;
import cfgrade.setbuilder.SetLanguage;
import cfgrade.setbuilder.WordFamily;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/** Choose a word in terms of p that no split can pump. This checks the choice for several p; it is not a proof. */
public final class Pumping implements Exercise {

    private static final int LONGEST_WORD = 800;
    private static final long STEPS_FOR_EACH_P = 60_000_000;
    private static final String NOT_A_PROOF =
            "This checks your choice of word for a few values of p; it does not check a proof.";

    private final String statement;
    private final SetLanguage language;
    private final Set<Symbol> alphabet;
    private final Optional<Passage> solution;
    private final Memo<List<String>, Judgement> verdicts;

    public Pumping(Keys keys) {
        statement = keys.text("language");
        language = keys.read("language", () -> new SetLanguage(statement, keys.alphabet()));
        alphabet = new TreeSet<>(language.alphabet());
        verdicts = new Memo<>(256, text -> 1, text -> examine(new WordFamily(text.get(0), alphabet), text.get(1)));
        solution = keys.has("solution") ? Optional.of(keys.passage("solution")) : Optional.empty();
        solution.ifPresent(answer -> keys.checkSolution(() -> judge(answer)));
    }

    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.of(alphabet);
    }

    @Override
    public Question question() {
        return new Question(
                "For the pumping lemma for context-free languages, choose a word in terms of p that no split can pump.",
                List.of(statement),
                "x^p y^(p+1) (xy)^(2p)");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.ofAChain(PumpedWordReader.read(answer, Vocabulary.of(alphabet), statement), this::judge)
                .withNotes(List.of(NOT_A_PROOF));
    }

    private Judgement judge(PumpedWordReader.Chosen word) {
        Judgement verdict = verdicts.get(List.of(word.text().text(), word.clause()));
        List<Finding> placed = verdict.findings().stream()
                .map(finding -> finding.kind() == Finding.Kind.FAULT
                        ? finding.asASlip().at(word.text().span())
                        : finding)
                .toList();
        Judgement judgement = Judgement.correct()
                .withMark(verdict.status(), verdict.credit())
                .plus(placed)
                .readAs(word.text()::text);
        return word.restates(statement) && !word.isNamed()
                ? judgement.inDoubt(
                        "This is spelled as the question's language is, so it may be a copy of that and not a word.")
                : judgement;
    }

    /** A word that fails for just one p goes to review, since the lemma is about large p. */
    private Judgement examine(WordFamily family, String clause) {
        if (!family.dependsOnP()) {
            return Judgement.incorrect(
                    0,
                    Finding.fault(
                            "The word does not depend on p",
                            "The word must depend on p, since it has to be at least p letters long for any p."));
        }
        Optional<IntUnaryOperator> variable = PumpingLengths.variable(family, clause);
        if (variable.isEmpty()) {
            return Judgement.review("I do not understand what " + Prose.code(clause) + " says of "
                    + Prose.code(family.variable()) + ".");
        }
        Map<Integer, Optional<Finding>> tried = new TreeMap<>();
        for (int p : PumpingLengths.beyond(family, language)) {
            try {
                family.at(variable.get().applyAsInt(p), LONGEST_WORD).ifPresent(word -> tried.put(p, fault(word, p)));
            } catch (Budget.Exhausted e) {
                break;
            }
        }
        if (tried.size() < 2) {
            return Judgement.review("The word is too long to try for large enough values of p.");
        }
        List<Finding> faults = tried.values().stream().flatMap(Optional::stream).toList();
        if (faults.isEmpty()) {
            return Judgement.correct(Finding.passed("For p in " + Prose.set(tried.keySet())
                    + " the word is in the language and every split can be pumped out of it."));
        }
        Judgement wrong = Judgement.incorrect(
                faults.stream().allMatch(fault -> fault.topic().equals("The word can be pumped")) ? 0.25 : 0,
                faults.get(0));
        // The word's letter may stand for a number that the proof has chosen, such as a prime or an even one.
        boolean isSometimesIn = faults.size() < tried.size()
                && faults.stream().allMatch(fault -> fault.topic().equals("The word is not in the language"));
        return faults.size() > 1 && (!isSometimesIn || (family.variable().equals("p") && clause.isEmpty()))
                ? wrong
                : wrong.inDoubt("The word works for some values of " + family.variable() + " and not for others.");
    }

    private Optional<Finding> fault(Word word, int p) {
        Budget budget = new Budget(STEPS_FOR_EACH_P);
        String subject = "For p = " + p + " the word is " + Prose.code(word);
        if (!language.contains(word, budget)) {
            return Optional.of(
                    Finding.fault("The word is not in the language", subject + ", which is not in the language."));
        }
        if (word.length() < p) {
            return Optional.of(Finding.fault("The word is shorter than p", subject + ", which is shorter than p."));
        }
        return PumpingSearch.find(language, word, p, budget)
                .map(split -> Finding.fault(
                        "The word can be pumped",
                        subject + ", and it pumps: with u = " + Prose.code(split.u())
                                + ", v = " + Prose.code(split.v()) + ", x = " + Prose.code(split.x()) + ", y = "
                                + Prose.code(split.y()) + " and z = " + Prose.code(split.z())
                                + ", uvⁱxyⁱz is in the language for each i that I tried, from 0 to "
                                + PumpingSearch.rounds(word) + "."));
    }

    @Override
    public Optional<Solution> solve() {
        return solution.map(Solution::given);
    }

    @Override
    public List<String> remarks() {
        return Shortest.remarks(language, alphabet);
    }
}
