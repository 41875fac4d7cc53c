package cfgrade.exercise.predictive;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Check;
import cfgrade.exercise.judging.GrammarJudge;
import cfgrade.exercise.judging.Known;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.language.EmptyString;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Target;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.text.Passage;
import cfgrade.transform.LeftFactoring;
import cfgrade.transform.LeftRecursion;
import cfgrade.transform.Working;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Write a grammar for the same language without an LL(1) conflict. */
public final class MakeLl1 extends AboutAGrammar {
    private static final int LARGEST = 4_000;

    private final Optional<Grammar> solution;
    private final GrammarJudge judge;

    public MakeLl1(Keys keys) {
        super(keys);
        solution = keys.has("solution")
                ? Optional.of(keys.grammar("solution", keys.passage("solution")))
                : Optional.empty();
        judge = new GrammarJudge(
                keys,
                new Target(new GrammarLanguage(grammar), EmptyString.KEEP, keys.limits()),
                given.vocabulary(),
                List.of(),
                Optional.of(grammar),
                MakeLl1::check,
                new Known(
                        () -> Stream.concat(solution.stream(), Stream.of(grammar))
                                .toList(),
                        MakeLl1::construct));
        if (solution.isPresent() && !judge.accepts(solution.get())) {
            throw keys.error(
                    "solution",
                    "This solution is not a right answer. Put it in an answer file and `check` it to see why.");
        }
    }

    /** A rule that takes no part in any word cannot mislead a parser. */
    private static Check check(WrittenGrammar written) {
        Grammar answer = Analysis.reduced(written.grammar());
        if (answer.size() > LARGEST) {
            return Check.unsure("The grammar is too large to look for LL(1) conflicts in.");
        }
        List<Finding> faults = new ArrayList<>();
        Set<List<Rule>> told = new HashSet<>();
        Predictive.table(answer).forEach((cell, rules) -> {
            if (rules.size() > 1 && told.add(rules) && faults.size() < 8) {
                faults.add(Finding.slip(
                                "An LL(1) conflict is left",
                                "On " + Prose.code(cell.next()) + " a parser cannot choose between "
                                        + rules.stream()
                                                .limit(2)
                                                .map(rule -> Prose.code(rule) + " ("
                                                        + Predictive.whyTaken(answer, rule, cell.next()) + ")")
                                                .collect(joining(" and "))
                                        + ".")
                        .at(written.spanOf(rules.get(1))));
            }
        });
        return faults.isEmpty() ? Check.PASSED : new Check(0.5 / told.size(), faults, Optional.empty());
    }

    private static void construct(Working working) {
        LeftRecursion.remove(working);
        LeftFactoring.alsoBehindVariables(working);
    }

    @Override
    public Question question() {
        return given.ask("Write an LL(1) grammar for the same language.", GrammarJudge.NOTATION);
    }

    @Override
    public Judgement judge(Passage answer) {
        return judge.judge(answer);
    }

    @Override
    public boolean accepts(Grammar answer) {
        return judge.accepts(answer);
    }

    @Override
    public Optional<Solution> solve() {
        Working working = new Working(solution.orElse(grammar));
        construct(working);
        judge.freshStartIfWanted(working);
        return Optional.of(working)
                .filter(done -> judge.accepts(done.grammar()))
                .map(done -> Solution.of(done, grammar.start()));
    }
}
