package cfgrade.exercise.judging;

import cfgrade.base.Lazy;
import cfgrade.diagnosis.Mending;
import cfgrade.exercise.HintLevel;
import cfgrade.exercise.Keys;
import cfgrade.exercise.PartialCredit;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.form.Form;
import cfgrade.form.Violation;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Comparison;
import cfgrade.language.Comparison.Verdict;
import cfgrade.language.EmptyString;
import cfgrade.language.Target;
import cfgrade.notation.Reading;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Earley;
import cfgrade.text.Passage;
import cfgrade.transform.Simplification;
import cfgrade.transform.Working;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Judges an answer that is a grammar: its form and its language, separately. */
public final class GrammarJudge {
    public static final String NOTATION = "S -> xSyy | A\nA -> ε";

    private final Target target;
    private final Vocabulary vocabulary;
    private final List<Form> forms;
    private final Optional<Grammar> question;
    private final Function<WrittenGrammar, Check> further;
    private final boolean expectsWorking;
    private final boolean takesEbnf;
    private final boolean creditsWords;
    private final Hints hints;
    private final GrammarCredit credit;
    private final double brokenInQuestion;
    private final Set<Word> brokenShapes;

    /**
     * Makes a judge for a language and some forms.
     *
     * @param question the grammar that the student was given for the language; never a secret one
     * @param further any demand that is not about single rules
     */
    public GrammarJudge(
            Keys keys,
            Target target,
            Vocabulary vocabulary,
            List<Form> forms,
            Optional<Grammar> question,
            Function<WrittenGrammar, Check> further,
            Known known) {
        this.target = target;
        this.vocabulary = vocabulary;
        this.forms = new ArrayList<>(forms);
        if (keys.flag("fresh-start", false)) {
            this.forms.add(Form.FRESH_START);
        }
        this.question = question;
        this.expectsWorking = question.isPresent() || !forms.isEmpty() || keys.has("grammars");
        this.takesEbnf = !expectsWorking && !keys.has("regex");
        this.creditsWords = keys.partialCredit() == PartialCredit.LANGUAGE;
        this.further = further;
        this.hints = new Hints(keys.choice("hints", HintLevel.LOCATE), target, this.forms, question);
        this.credit = new GrammarCredit(new Lazy<>(() -> goal(known)), question, "rule");
        List<Violation> given =
                question.map(grammar -> Form.violations(this.forms, grammar)).orElse(List.of());
        this.brokenShapes = given.stream().map(GrammarJudge::shape).collect(Collectors.toSet());
        this.brokenInQuestion = given.isEmpty() ? 1 : brokenShare(question.orElseThrow(), given);
    }

    private Mending.Goal goal(Known known) {
        UnaryOperator<Grammar> construct = grammar -> {
            Working working = new Working(grammar);
            known.construction().accept(working);
            freshStartIfWanted(working);
            return working.grammar();
        };
        return new Mending.Goal(
                hints.verifier(),
                forms,
                grammar -> further.apply(new WrittenGrammar(grammar, Map.of())).hasNoFault(),
                known.answers().get().stream()
                        .map(construct)
                        .filter(this::accepts)
                        .toList(),
                construct,
                hints.likelyRules());
    }

    public boolean wantsFreshStart() {
        return forms.contains(Form.FRESH_START);
    }

    /** The last step of a worked solution. */
    public void freshStartIfWanted(Working working) {
        if (wantsFreshStart()) {
            Simplification.freshStart(working);
        }
    }

    public Judgement judge(Passage answer) {
        return new GrammarReadings(this, answer).verdict();
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    boolean expectsWorking() {
        return expectsWorking;
    }

    /** Not where the form of the rules is asked for, nor where the question's expression would be its own answer. */
    boolean takesEbnf() {
        return takesEbnf;
    }

    /** Whether nothing is found wrong with it. The cheap tests come first, as most readings fail them. */
    boolean mayAccept(Grammar grammar) {
        return Form.violations(forms, grammar).isEmpty()
                && vocabulary.terminals().containsAll(Analysis.reduced(grammar).terminals())
                && judge(grammar).credit() >= 1;
    }

    RemarkTrial trialOfRemarks(Judgement verdict) {
        Grammar answer = verdict.readAs().grammar().orElseThrow();
        return new RemarkTrial(
                answer,
                verdict.language().orElseThrow(),
                Form.violations(forms, answer).stream().map(Violation::rule).toList(),
                vocabulary.terminals(),
                this::mayAccept);
    }

    /** The verdict on these parts of a grammar, less those that break the form. */
    Judgement judgeWhatHasTheForm(Symbol start, List<List<Rule>> parts) {
        Grammar all = new Grammar(start, parts.stream().flatMap(List::stream).toList());
        Set<Rule> broken =
                Form.violations(forms, all).stream().map(Violation::rule).collect(Collectors.toSet());
        List<Rule> kept = parts.stream()
                .filter(part -> Collections.disjoint(part, broken))
                .flatMap(List::stream)
                .toList();
        return judge(all.withRules(kept));
    }

    /** Whether it has the form asked, and its language is wrong about more than ε. */
    boolean isAWrongResult(Grammar grammar) {
        return Form.violations(forms, grammar).isEmpty()
                && further.apply(new WrittenGrammar(grammar, Map.of())).hasNoFault()
                && target.compare(grammar).witnesses().stream().anyMatch(word -> !word.isEmpty());
    }

    Judgement judge(Reading<WrittenGrammar> reading) {
        boolean weighsWords =
                creditsWords || reading.rivals().stream().anyMatch(rival -> rival.weight() == Reading.Weight.EQUAL);
        IdentityHashMap<WrittenGrammar, Judgement> judged = new IdentityHashMap<>();
        Function<WrittenGrammar, Judgement> once =
                written -> judged.computeIfAbsent(written, unseen -> judge(written, weighsWords));
        return Verdicts.judge(
                reading,
                once,
                written -> hints.about(written, once.apply(written).language().orElseThrow()));
    }

    public boolean accepts(Grammar grammar) {
        return judge(grammar).isCorrect();
    }

    Judgement judge(Grammar grammar) {
        return judge(new WrittenGrammar(grammar, Map.of()), false);
    }

    /** The share of right words is costly. It is needed only for credit by it, and to choose among readings. */
    private Judgement judge(WrittenGrammar written, boolean weighsWords) {
        Grammar answer = written.grammar();
        Check form = form(written).and(further.apply(written));
        Comparison language = form.hasNoFault() ? target.compare(answer) : target.compareBriefly(answer);
        return verdict(answer, form, language, language.isSame() ? 1 : weighsWords ? target.overlap(answer) : 0)
                .withForm(form.hasNoFault())
                .withLanguage(language, form.unambiguity())
                .withEffort(() -> credit.of(answer, language, hints.repair(answer, language)))
                .readAs(answer);
    }

    private Judgement verdict(Grammar answer, Check form, Comparison language, double overlap) {
        List<Finding> findings = new ArrayList<>(form.findings());
        if (language.isSame()) {
            findings.add(Wording.agreement(language));
        }
        language.missing()
                .ifPresent(word ->
                        findings.add(Wording.missing(word, question.flatMap(given -> new Earley(given).tree(word)))));
        language.extra().ifPresent(word -> findings.add(Wording.extra(word, new Earley(answer).tree(word))));
        if (language.verdict() == Verdict.DIFFERENT && !language.isShortest()) {
            findings.add(Finding.note("All words up to length " + language.checkedUpTo()
                    + " agree; there may be a shorter word than the one shown."));
        }
        Judgement judgement = form.hasNoFault() && language.verdict() != Verdict.DIFFERENT
                ? Judgement.correct().plus(findings)
                : Judgement.incorrect(form.share() * overlap, findings);
        if (language.verdict() == Verdict.UNDECIDED) {
            return judgement.inDoubt(Wording.undecided(
                    "the language", language.checkedUpTo(), target.limits().required()));
        }
        return judgement.isCorrect() ? form.doubt().map(judgement::inDoubt).orElse(judgement) : judgement;
    }

    /** Credit is the part of the way from the question's share of broken rules to none. */
    private Check form(WrittenGrammar written) {
        List<Violation> violations = Form.violations(forms, written.grammar());
        if (violations.isEmpty()) {
            return Check.PASSED;
        }
        return new Check(
                Math.max(0, 1 - brokenShare(written.grammar(), violations) / brokenInQuestion),
                violations.stream()
                        .map(violation -> Wording.violation(violation).asASlip().at(written.spanOf(violation.rule())))
                        .toList(),
                Optional.empty());
    }

    /**
     * A fault of the student's own making counts half as much as one left over from the question. Useless rules that
     * keep the form do not count, so padding an answer earns nothing.
     */
    private double brokenShare(Grammar grammar, List<Violation> violations) {
        Set<Rule> counted = new HashSet<>(Analysis.reduced(grammar).rules());
        double broken = 0;
        for (Violation violation : violations) {
            counted.add(violation.rule());
            broken += brokenShapes.isEmpty() || brokenShapes.contains(shape(violation)) ? 1 : 0.5;
        }
        return broken / counted.size();
    }

    /** The body with its variables' names left out, since renaming mends nothing. */
    private static Word shape(Violation violation) {
        return violation.rule().body().shape();
    }

    public static List<Form> under(EmptyString emptyString, List<Form> forms) {
        return forms.stream()
                .map(form ->
                        form == Form.EPSILON_AT_START_ONLY && emptyString == EmptyString.DROP ? Form.NO_EPSILON : form)
                .toList();
    }

    public static String aboutEmptyWord(EmptyString emptyString) {
        return switch (emptyString) {
            case KEEP -> " Keep the empty word, by one rule start → ε with the start variable on no right side.";
            case DROP -> " Leave the empty word out.";
            case EITHER ->
                " Leave the empty word out, or keep it by one rule start → ε with the start variable on no right side.";
        };
    }
}
