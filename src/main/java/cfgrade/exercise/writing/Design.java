package cfgrade.exercise.writing;

import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Check;
import cfgrade.exercise.judging.GrammarJudge;
import cfgrade.exercise.judging.Known;
import cfgrade.exercise.judging.StatedLanguage;
import cfgrade.exercise.judging.Unambiguous;
import cfgrade.feedback.Judgement;
import cfgrade.form.Form;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.language.EmptyString;
import cfgrade.language.Target;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Passage;
import cfgrade.transform.LeftFactoring;
import cfgrade.transform.LeftRecursion;
import cfgrade.transform.NormalForms;
import cfgrade.transform.Simplification;
import cfgrade.transform.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Write a grammar for a language, which is given by a secret solution, a set, a regex or an automaton. */
public final class Design implements Exercise {

    private static final double SHARE_FOR_THE_LANGUAGE = 0.5;
    private static final String UNAMBIGUOUS = "unambiguous";
    private static final String AMBIGUOUS = "ambiguous";
    private static final Map<String, List<Form>> FORMS = new TreeMap<>(Map.of(
            "right-linear",
            List.of(Form.RIGHT_LINEAR),
            "left-linear",
            List.of(Form.LEFT_LINEAR),
            "cnf",
            List.of(Form.EPSILON_AT_START_ONLY, Form.CHOMSKY),
            "gnf",
            List.of(Form.EPSILON_AT_START_ONLY, Form.GREIBACH),
            "reduced",
            List.of(Form.REDUCED),
            "no-epsilon",
            List.of(Form.EPSILON_AT_START_ONLY),
            "no-unit",
            List.of(Form.NO_UNIT),
            "no-left-recursion",
            List.of(Form.NO_LEFT_RECURSION),
            "left-factored",
            List.of(Form.LEFT_FACTORED)));

    private final boolean hasSolution;
    private final StatedLanguage source;
    private final List<String> required;
    private final EmptyString emptyString;

    private final GrammarJudge judge;

    public Design(Keys keys) {
        hasSolution = keys.has("solution");
        source = new StatedLanguage(keys, "language", "regex", "automaton", "slices");
        required = keys.texts("require").stream()
                .map(name -> keys.pick(
                        "require",
                        name,
                        Stream.concat(FORMS.keySet().stream(), Stream.of(AMBIGUOUS, UNAMBIGUOUS))
                                .sorted()
                                .toList(),
                        known -> known))
                .toList();
        List<Form> forms = required.stream()
                .flatMap(name -> FORMS.getOrDefault(name, List.of()).stream())
                .toList();
        emptyString = keys.emptyString(forms);
        Target target = new Target(source.language, emptyString, keys.limits());
        if (required.containsAll(List.of(AMBIGUOUS, UNAMBIGUOUS))) {
            throw keys.error("require", "No grammar is both ambiguous and unambiguous.");
        }
        Unambiguous trees = new Unambiguous(keys.limits(), SHARE_FOR_THE_LANGUAGE);
        Function<WrittenGrammar, Check> further = required.contains(UNAMBIGUOUS)
                ? trees::check
                : required.contains(AMBIGUOUS) ? trees::deny : answer -> Check.PASSED;
        judge = new GrammarJudge(
                keys,
                target,
                Vocabulary.of(source.alphabet),
                GrammarJudge.under(emptyString, forms),
                Optional.empty(),
                further,
                new Known(source::grammars, working -> bringIntoForm(working, forms)));
    }

    @Override
    public Vocabulary vocabulary() {
        return judge.vocabulary();
    }

    @Override
    public Question question() {
        String demands = required.isEmpty() ? "" : " It must be " + Prose.list(required, "and") + ".";
        return new Question(
                "Write a grammar over " + Prose.set(source.alphabet) + " for the language." + demands
                        + (emptyString == EmptyString.DROP ? GrammarJudge.aboutEmptyWord(emptyString) : ""),
                source.shown,
                GrammarJudge.NOTATION);
    }

    @Override
    public Judgement judge(Passage answer) {
        return judge.judge(answer);
    }

    private void bringIntoForm(Working working, List<Form> forms) {
        constructions().stream()
                .filter(construction -> {
                    Working trial = new Working(working.grammar());
                    construction.accept(trial);
                    return Form.violations(forms, trial.grammar()).isEmpty();
                })
                .findFirst()
                .ifPresent(construction -> construction.accept(working));
    }

    private List<Consumer<Working>> constructions() {
        boolean keep = emptyString != EmptyString.DROP;
        return List.of(
                working -> {},
                working -> Simplification.simplify(working, keep),
                working -> NormalForms.chomsky(working, keep),
                working -> NormalForms.greibach(working, keep),
                LeftRecursion::remove,
                LeftFactoring::apply);
    }

    /** The instructor's grammar or the regex's, brought into a required form where a construction does that. */
    @Override
    public boolean accepts(Grammar answer) {
        return judge.accepts(answer);
    }

    @Override
    public Optional<Solution> solve() {
        for (Consumer<Working> construction : constructions()) {
            for (Grammar grammar : source.knownGrammars()) {
                Working working = new Working(grammar);
                construction.accept(working);
                judge.freshStartIfWanted(working);
                if (judge.accepts(working.grammar())) {
                    return Optional.of(Solution.of(working, Symbol.variable("")));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Map<String, String> inPlaceOfSecrets() {
        return source.inPlaceOfSecrets();
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(source.remarks());
        if (hasSolution && solve().isEmpty()) {
            remarks.add("The solution does not meet `require`, so `solve` has none to print.");
        }
        return remarks;
    }
}
