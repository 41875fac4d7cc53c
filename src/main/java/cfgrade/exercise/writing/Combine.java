package cfgrade.exercise.writing;

import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Check;
import cfgrade.exercise.judging.GrammarJudge;
import cfgrade.exercise.judging.Known;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.language.EmptyString;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Target;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Passage;
import cfgrade.transform.Operation;
import cfgrade.transform.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Write a grammar for the union or concatenation of some grammars' languages, or for the star of one. */
public final class Combine implements Exercise {
    private final Operation operation;
    private final List<Grammar> grammars;
    private final Working working;
    private final GrammarJudge judge;

    public Combine(Keys keys) {
        operation = keys.choice("operation", Operation.class);
        grammars = keys.passages("grammars").stream()
                .map(text -> keys.grammar("grammars", text))
                .toList();
        if (operation == Operation.STAR ? grammars.size() != 1 : grammars.size() < 2) {
            throw keys.error(
                    "grammars",
                    "`" + Prose.label(operation) + "` takes "
                            + (operation == Operation.STAR ? "one grammar." : "two grammars or more."));
        }
        working = operation.apply(grammars);
        Set<Symbol> alphabet = keys.alphabet();
        alphabet.addAll(working.grammar().terminals());
        Target target = new Target(new GrammarLanguage(working.grammar()), EmptyString.KEEP, keys.limits());
        judge = new GrammarJudge(
                keys,
                target,
                Vocabulary.of(alphabet),
                List.of(),
                Optional.empty(),
                answer -> Check.PASSED,
                Known.of(() -> List.of(working.grammar())));
    }

    @Override
    public Vocabulary vocabulary() {
        return judge.vocabulary();
    }

    @Override
    public Question question() {
        List<String> names = IntStream.rangeClosed(1, grammars.size())
                .mapToObj(number -> "L(G" + number + ")")
                .toList();
        List<String> given = new ArrayList<>();
        for (int i = 0; i < grammars.size(); i++) {
            given.add("G" + (i + 1) + ":");
            Printer.lines(grammars.get(i)).forEach(line -> given.add("  " + line));
        }
        String result = String.join(operation == Operation.UNION ? " ∪ " : " · ", names)
                + (operation == Operation.STAR ? "*" : "");
        return new Question("Write a grammar for " + result + ".", given, GrammarJudge.NOTATION);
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
        Working solved = operation.apply(grammars);
        judge.freshStartIfWanted(solved);
        return Optional.of(Solution.of(solved, working.grammar().start()));
    }
}
