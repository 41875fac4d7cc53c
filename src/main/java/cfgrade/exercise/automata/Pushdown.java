package cfgrade.exercise.automata;

import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.PdaJudge;
import cfgrade.exercise.judging.StatedLanguage;
import cfgrade.feedback.Judgement;
import cfgrade.notation.automata.PdaReader.WrittenPda;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.pushdown.Pda;
import cfgrade.pushdown.Pda.Acceptance;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Give a pushdown automaton for a language. */
public final class Pushdown implements Exercise {
    private final StatedLanguage source;
    private final Acceptance acceptance;
    private final boolean isDeterministic;
    private final PdaJudge judge;

    public Pushdown(Keys keys) {
        source = new StatedLanguage(keys, "language", "regex", "grammar", "slices");
        acceptance = keys.choice("accept", Acceptance.FINAL_STATE);
        keys.texts("require").forEach(name -> keys.pick("require", name, List.of("deterministic"), known -> known));
        isDeterministic = keys.has("require");
        judge = new PdaJudge(keys, source.language, source.alphabet, acceptance, isDeterministic);
    }

    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.of(source.alphabet);
    }

    @Override
    public Question question() {
        return new Question(
                "Give a " + (isDeterministic ? "deterministic " : "") + "pushdown automaton over "
                        + Prose.set(source.alphabet) + " that accepts the language by " + acceptance.phrase()
                        + ". The leftmost symbol pushed is the new top.",
                source.shown,
                "start: p\n" + (acceptance == Acceptance.EMPTY_STACK ? "" : "accept: q\n")
                        + "stack: Z\np, x, Z -> p, AZ\np, ε, A -> q, ε");
    }

    @Override
    public Judgement judge(Passage answer) {
        return judge.judge(answer);
    }

    /** The instructor's automaton, or the textbook's for a grammar of the language. */
    @Override
    public Optional<Solution> solve() {
        return Stream.concat(
                        source.automaton.stream(),
                        source.knownGrammars().stream().map(grammar -> Pda.of(grammar, acceptance)))
                .filter(pda -> judge.judge(new WrittenPda(pda, Map.of())).isCorrect())
                .findFirst()
                .map(pda -> new Solution(
                        List.of(
                                source.automaton.isPresent()
                                        ? "The instructor's solution."
                                        : "The stack holds a leftmost derivation: a variable on top is rewritten, and a terminal is matched with the input."),
                        pda.lines()));
    }

    @Override
    public Map<String, String> inPlaceOfSecrets() {
        return source.inPlaceOfSecrets();
    }

    @Override
    public List<String> remarks() {
        return source.remarks();
    }
}
