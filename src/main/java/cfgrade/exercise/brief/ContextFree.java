package cfgrade.exercise.brief;

import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Shortest;
import cfgrade.exercise.Solution;
import cfgrade.exercise.analysis.Pumping;
import cfgrade.exercise.judging.Check;
import cfgrade.exercise.judging.GrammarJudge;
import cfgrade.exercise.judging.Known;
import cfgrade.exercise.judging.PdaJudge;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.language.EmptyString;
import cfgrade.language.Target;
import cfgrade.notation.Reading;
import cfgrade.notation.automata.PdaReader;
import cfgrade.notation.choices.ClaimReader;
import cfgrade.notation.lists.DescriptionReader;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.pushdown.Pda;
import cfgrade.setbuilder.SetLanguage;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decide whether a language is context-free. The evidence is what is judged: a grammar, an automaton or a word to pump. */
public final class ContextFree implements Exercise {
    private static final int WORDS_OF_AN_ARGUMENT = 12;
    private static final Pattern RULE = Pattern.compile("\\p{Lu}\\S{0,6}\\s*" + Spellings.SINGLE_ARROW);
    private static final Pattern BY_PUMPING = Pattern.compile("(?i)pump|\\bu ?v ?[wx]|\\buv\\^");
    private static final Pattern EXPRESSION =
            Pattern.compile("(?i)\\breg(?:ular expression|exp?)\\b(?: is)?:?\\s*(.+?)(?:[.,;](?:\\s.*)?)?$");
    private static final Pattern BY_CLOSURE =
            Pattern.compile("(?i)\\bclos(?:ed|ure)\\b|intersect|∩|\\\\cap|homomorph|Ogden|Parikh");

    private final String statement;
    private final SetLanguage language;
    private final Optional<Grammar> known;
    private final GrammarJudge grammars;
    private final PdaJudge automata;
    private final Pumping pumping;
    private final Optional<Passage> solution;

    public ContextFree(Keys keys) {
        statement = keys.text("language");
        language = keys.read("language", () -> new SetLanguage(statement, keys.alphabet()));
        known = language.grammar();
        Set<Symbol> alphabet = new TreeSet<>(language.alphabet());
        grammars = new GrammarJudge(
                keys,
                new Target(language, EmptyString.KEEP, keys.limits()),
                Vocabulary.of(alphabet),
                List.of(),
                Optional.empty(),
                answer -> Check.PASSED,
                Known.of(() -> known.stream().toList()));
        automata = new PdaJudge(keys, language, alphabet, Pda.Acceptance.FINAL_STATE, false);
        pumping = new Pumping(keys.without("solution"));
        solution = keys.has("solution") ? Optional.of(keys.passage("solution")) : Optional.empty();
        solution.ifPresent(answer -> keys.checkSolution(() -> judge(answer)));
    }

    @Override
    public Vocabulary vocabulary() {
        return grammars.vocabulary();
    }

    @Override
    public Question question() {
        return new Question(
                "Is the language context-free? If so, give a grammar. If not, give a word in terms of p that no split can pump.",
                List.of(statement),
                "Yes: S -> xSy | ε\nor\nNo: x^p y^p z^p");
    }

    @Override
    public Judgement judge(Passage answer) {
        answer.limitTo(50);
        String text = new Passage(Cleaner.lines(answer, vocabulary())).text();
        Reading<List<Boolean>> claims = ClaimReader.read(answer, vocabulary());
        Optional<Boolean> claim = claims.value().stream().reduce((earlier, later) -> later);
        Optional<Judgement> yes = forIt(answer, text);
        // With no verdict, a word says no only if it stands alone or is pumped.
        boolean hasAWord = text.contains("^")
                && (claim.isPresent()
                        || isShort(text)
                        || BY_PUMPING.matcher(text).find());
        if (yes.filter(own -> own.isCorrect() || claim.orElse(true) || !hasAWord)
                .isPresent()) {
            return weighed(yes.get(), true, claim, text);
        }
        if (hasAWord && (known.isEmpty() || !claim.orElse(false))) {
            Judgement word = pumping.judge(answer);
            return weighed(
                    known.isPresent() && word.status() == Status.INCORRECT ? refuted(word, answer) : word,
                    false,
                    claim,
                    text);
        }
        return Verdicts.ofAChain(claims, all -> withoutEvidence(claim, text, answer));
    }

    /** The verdict on an automaton, a grammar or a right regular expression, if the answer has one. */
    private Optional<Judgement> forIt(Passage answer, String text) {
        if (PdaReader.isIn(answer)) {
            return Optional.of(automata.judge(answer));
        }
        if (RULE.matcher(text).find()) {
            try {
                return Optional.of(grammars.judge(answer));
            } catch (Unreadable e) {
                // An argument has arrows too.
            }
        }
        return Optional.of(Judgement.correct(
                        Finding.passed("The regular expression has this language, so it is context-free.")))
                .filter(any -> hasARightExpression(answer));
    }

    /** The evidence decides. Words that go against it, or that argue in another way, are for a person. */
    private Judgement weighed(Judgement evidence, boolean showsYes, Optional<Boolean> claim, String text) {
        if (claim.filter(said -> said != showsYes).isPresent()) {
            return evidence.inDoubt("The answer's conclusion does not go with its "
                    + (showsYes ? "grammar or automaton." : "word to pump."));
        }
        return evidence.status() == Status.INCORRECT
                        && (showsYes || known.isEmpty())
                        && BY_CLOSURE.matcher(text).find()
                ? evidence.inDoubt("The answer argues by closure properties, which a person must follow.")
                : evidence;
    }

    private static Judgement refuted(Judgement word, Passage answer) {
        return word.withMark(Status.INCORRECT, 0)
                .withFindings(Stream.concat(Stream.of(denial(answer).asASlip()), word.findings().stream())
                        .toList());
    }

    private Judgement withoutEvidence(Optional<Boolean> claim, String text, Passage answer) {
        if (known.isPresent() && !claim.orElse(true)) {
            return Judgement.incorrect(0, denial(answer));
        }
        return claim.isPresent() && isShort(text)
                ? Judgement.incorrect(
                        0,
                        Finding.fault(
                                "There is no evidence",
                                "A verdict alone earns nothing. Give a grammar, or a word that no split can pump."))
                : Judgement.review("I find no grammar and no word to pump, so a person will read the argument.");
    }

    private static Finding denial(Passage answer) {
        return Finding.fault("Says that it is not context-free", "The language is context-free.")
                .at(answer.span());
    }

    private boolean hasARightExpression(Passage answer) {
        return answer.lines().stream()
                .flatMap(line -> EXPRESSION.matcher(line.text()).results())
                .limit(4)
                .flatMap(
                        found -> DescriptionReader.expression(found.group(1), Set.copyOf(language.alphabet())).stream())
                .anyMatch(grammars::accepts);
    }

    private static boolean isShort(String text) {
        return text.split("\\s+", -1).length < WORDS_OF_AN_ARGUMENT;
    }

    @Override
    public Optional<Solution> solve() {
        return solution.map(Solution::given)
                .or(() -> known.map(grammar -> new Solution(List.of("It is context-free."), Printer.lines(grammar))));
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(Shortest.remarks(language, language.alphabet()));
        remarks.add(
                known.isPresent()
                        ? "It is context-free: I can make a grammar for it."
                        : "I do not know whether it is context-free; each answer's evidence decides.");
        return remarks;
    }
}
