package cfgrade.exercise.analysis;

import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.form.ChomskyClass;
import cfgrade.form.ChomskyClass.Production;
import cfgrade.notation.grammars.GivenGrammar;
import cfgrade.notation.lists.ClassReader;
import cfgrade.notation.symbols.Printer;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.List;
import java.util.Optional;

/** Name the tightest Chomsky class of a grammar. */
public final class Classify implements Exercise {
    private final List<Production> productions;
    private final ChomskyClass tightest;

    public Classify(Keys keys) {
        productions = keys.read("grammar", () -> GivenGrammar.productions(keys.passage("grammar"), keys.alphabet()));
        tightest = ChomskyClass.tightest(productions);
    }

    @Override
    public Question question() {
        return new Question(
                "Name the tightest Chomsky class that this grammar is in, by its name or as `type 2`.",
                productions.stream()
                        .map(production ->
                                Printer.spaced(production.left()) + " -> " + Printer.spaced(production.right()))
                        .toList(),
                "type N");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.ofAChain(
                ClassReader.read(answer),
                named -> judge(named.claimed(), named.span()).readAs(() -> name(named.claimed())));
    }

    private Judgement judge(ChomskyClass claimed, Span span) {
        if (claimed == tightest) {
            return Judgement.correct(Finding.passed("The grammar is " + name(tightest) + "." + whyNoTighter()));
        }
        if (claimed.type() > tightest.type()) {
            return Judgement.incorrect(
                    0, Finding.fault("The class is too tight", whyNot(claimed)).at(span));
        }
        return Judgement.incorrect(
                claimed.type() == tightest.type() - 1 ? 0.25 : 0,
                Finding.fault(
                                "The class is too loose",
                                "No rule keeps the grammar out of a tighter class than " + name(claimed) + ".")
                        .at(span));
    }

    private String whyNoTighter() {
        return tightest == ChomskyClass.REGULAR ? "" : " " + whyNot(ChomskyClass.ofType(tightest.type() + 1));
    }

    private String whyNot(ChomskyClass excluded) {
        List<Production> reasons = excluded.ruledOutBy(productions);
        String first = Prose.code(reasons.get(0));
        String reason = switch (excluded) {
            case REGULAR ->
                reasons.size() == 1
                        ? first + " is neither right-linear nor left-linear"
                        : first + " is not right-linear and " + Prose.code(reasons.get(1)) + " is not left-linear";
            case CONTEXT_FREE -> first + " has more than one symbol on its left side";
            default -> first + " makes a form shorter";
        };
        return "It is not " + name(excluded) + ": " + reason + ".";
    }

    private static String name(ChomskyClass named) {
        return Prose.label(named) + " (type " + named.type() + ")";
    }

    @Override
    public Optional<Solution> solve() {
        return Solution.of(whyNoTighter().strip().lines().toList(), name(tightest));
    }
}
