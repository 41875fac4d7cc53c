package cfgrade.exercise.analysis;

import cfgrade.base.BadInput;
import cfgrade.base.Budget;
import cfgrade.base.Memo;
import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Words;
import cfgrade.notation.lists.Lists;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.setbuilder.PumpingSearch;
import cfgrade.setbuilder.SetLanguage;
import cfgrade.setbuilder.WordFamily;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Choose a word in terms of p that no split can pump. This checks the choice for several p; it is not a proof. */
public final class Pumping implements Exercise {
    private static final List<Integer> PUMPING_LENGTHS = List.of(3, 4, 5, 6, 7);
    private static final int LONGEST_WORD = 800;
    private static final long STEPS_FOR_EACH_P = 60_000_000;
    private static final String NOT_A_PROOF =
            "This checks your choice of word for a few values of p; it does not check a proof.";
    private static final Pattern LEAD_IN =
            Pattern.compile("^[^^,]*(?:\\b[a-z]\\s*=|:|\\b(?i:choose|pick|take|consider|use|word|string|be|is)\\b)");
    private static final Pattern TAIL = Pattern.compile(
            "\\s*(?:[,;∈]|\\.(?:\\s|$)|\\s\\p{L}{2,}\\s(?<=\\s(?:in|where|which|for|with|and|so|then|is|as)\\s)).*");

    private final String statement;
    private final SetLanguage language;
    private final Set<Symbol> alphabet;
    private final Optional<Passage> solution;
    private final Memo<String, Judgement> verdicts;

    public Pumping(Keys keys) {
        statement = keys.text("language");
        language = keys.read("language", () -> new SetLanguage(statement, keys.alphabet()));
        alphabet = new TreeSet<>(language.alphabet());
        verdicts = new Memo<>(256, text -> 1, text -> examine(new WordFamily(text, alphabet)));
        solution = keys.has("solution") ? Optional.of(keys.passage("solution")) : Optional.empty();
        solution.map(answer -> keys.read("solution", () -> judge(answer)))
                .filter(judgement -> !judgement.isCorrect())
                .ifPresent(wrong -> {
                    throw keys.error(
                            "solution",
                            "This solution is not a right answer. "
                                    + wrong.findings().get(0).sentence());
                });
    }

    @Override
    public Question question() {
        return new Question(
                "For the pumping lemma for context-free languages, choose a word in terms of p that no split can pump.",
                List.of(statement),
                "x^p y^(p+1) (xy)^(2p)");
    }

    /** The first line that is a word in terms of p counts; a proof around it is not read. */
    @Override
    public Judgement judge(Passage answer) {
        List<Line> lines = new Lists(Vocabulary.of(alphabet)).lines(answer);
        List<Line> raised =
                lines.stream().filter(line -> line.text().contains("^")).toList();
        Optional<Unreadable> complaint = Optional.empty();
        for (Line line : raised.isEmpty() ? lines : raised) {
            Line word = line.remove(LEAD_IN).remove(TAIL).strip();
            try {
                if (word.isBlank() || word.length() > 200) {
                    throw new BadInput("Write the word on a line of its own.");
                }
                Judgement verdict = verdicts.get(word.text());
                List<Finding> placed = verdict.findings().stream()
                        .map(finding -> finding.kind() == Finding.Kind.FAULT ? finding.at(word.span()) : finding)
                        .toList();
                return Judgement.correct()
                        .withMark(verdict.status(), verdict.credit())
                        .plus(placed)
                        .readAs(word::text)
                        .withNotes(
                                lines.size() > 1
                                        ? List.of(
                                                "Took " + Prose.code(word.text()) + " on line " + word.number()
                                                        + " as your word.",
                                                NOT_A_PROOF)
                                        : List.of(NOT_A_PROOF));
            } catch (BadInput e) {
                complaint = complaint.or(() -> Optional.of(
                        new Unreadable(word, "I cannot read this as a word such as `a^p b^p`. " + e.getMessage())));
            }
        }
        throw complaint.orElseGet(() -> new Unreadable(answer.span(), "I find no word here."));
    }

    /** A word that fails for just one p goes to review, since the lemma is about large p. */
    private Judgement examine(WordFamily family) {
        if (!family.dependsOnP()) {
            return Judgement.incorrect(
                    0,
                    Finding.fault(
                            "The word does not depend on p",
                            "The word must depend on p, since it has to be at least p letters long for any p."));
        }
        Map<Integer, Optional<Finding>> tried = new TreeMap<>();
        for (int p : PUMPING_LENGTHS) {
            try {
                family.at(p, LONGEST_WORD).ifPresent(word -> tried.put(p, fault(word, p)));
            } catch (Budget.Exhausted e) {
                break;
            }
        }
        if (tried.size() < 2) {
            return Judgement.review("The word is too long to try for small values of p.");
        }
        List<Finding> faults = tried.values().stream().flatMap(Optional::stream).toList();
        if (faults.isEmpty()) {
            return Judgement.correct(Finding.passed("For p in " + Prose.set(tried.keySet())
                    + " the word is in the language and every split can be pumped out of it."));
        }
        Judgement wrong = Judgement.incorrect(
                faults.stream().allMatch(fault -> fault.topic().equals("The word can be pumped")) ? 0.25 : 0,
                faults.get(0));
        return faults.size() > 1 ? wrong : wrong.inDoubt("The word works for some values of p and not for others.");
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
        return List.of("Shortest words: " + Prose.set(Words.inside(language, 8)) + ".");
    }
}
