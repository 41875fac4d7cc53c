package cfgrade.exercise.analysis;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Budget;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.GrammarCredit;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Certainty;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.language.Comparison;
import cfgrade.language.Target;
import cfgrade.notation.Reading;
import cfgrade.notation.automata.AutomatonReader;
import cfgrade.notation.automata.AutomatonReader.WrittenAutomaton;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Earley;
import cfgrade.regular.Automata;
import cfgrade.regular.Nfa;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turn a regular grammar into a finite automaton, deterministic or not. The comparison is exact. */
public final class ToAutomaton extends AboutAGrammar {
    private final Nfa wanted;
    private final Target target;
    private final GrammarCredit credit;

    public ToAutomaton(Keys keys) {
        super(keys);
        wanted = Nfa.of(grammar)
                .orElseThrow(() -> keys.error("grammar", "The grammar must be right-linear or left-linear."));
        target = Target.of(grammar);
        credit = GrammarCredit.ofMoves(target, wanted::rightLinear);
    }

    /** The answer has states of its own, which may be named as the variables are. */
    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.of(given.vocabulary().terminals());
    }

    @Override
    public Question question() {
        return given.ask(
                "Give a finite automaton for the language, as text or as a JFLAP file.",
                "start: q0\naccept: q1\nq0 a q1\nq1 ε q0");
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<WrittenAutomaton> reading =
                AutomatonReader.read(answer, given.vocabulary().terminals());
        return Verdicts.judge(
                        reading,
                        written -> Budget.attempt(() -> Optional.of(judge(written)))
                                .orElseGet(() -> Judgement.review(
                                        "The deterministic automaton would have more than 5,000 states."))
                                .readAs(() -> String.join("\n", lines(written.nfa()))))
                .withLeftovers(Leftovers.ofAnAutomaton(reading.value().nfa().accepting()));
    }

    private Judgement judge(WrittenAutomaton written) {
        Nfa answer = written.nfa();
        Automata automata = new Automata(Stream.concat(wanted.alphabet().stream(), answer.alphabet().stream())
                .toList());
        Optional<Word> missing = automata.firstOnlyIn(wanted, answer);
        Optional<Word> extra = automata.firstOnlyIn(answer, wanted);
        if (missing.isEmpty() && extra.isEmpty()) {
            return Judgement.correct(Finding.passed("The automaton accepts exactly the grammar's language."))
                    .withLanguage(Comparison.proved(Comparison.EVERY_LENGTH), Certainty.PROVED);
        }
        List<Finding> faults = new ArrayList<>();
        missing.ifPresent(word -> {
            Optional<Tree> tree = new Earley(grammar).tree(word);
            faults.add(Finding.fault(
                            "Rejects " + Wording.quoted(word),
                            "Your automaton rejects " + Wording.quoted(word) + ", which the grammar derives"
                                    + Wording.asShownBy(tree) + ".")
                    .showing(tree.stream().toList()));
        });
        extra.ifPresent(word -> {
            List<Nfa.Move> run = answer.run(word);
            String path = run.stream()
                    .map(move -> " -" + move.reads() + "→ " + move.to())
                    .collect(joining());
            faults.add(Finding.slip(
                            "Accepts " + Wording.quoted(word),
                            "Your automaton accepts " + Wording.quoted(word) + ", which the grammar does not derive"
                                    + (run.isEmpty() ? "." : ": " + run.get(0).from() + path + "."))
                    .at(
                            run.isEmpty()
                                    ? Optional.empty()
                                    : Optional.ofNullable(written.spans().get(run.get(run.size() - 1)))));
        });
        double overlap = target.overlap(answer.rightLinear());
        int shortest = Stream.concat(missing.stream(), extra.stream())
                .mapToInt(Word::length)
                .min()
                .orElseThrow();
        Comparison comparison = Comparison.different(shortest - 1, missing, extra);
        return Judgement.incorrect(overlap, faults)
                .withLanguage(comparison, Certainty.NONE)
                .withEffort(() -> credit.of(answer.rightLinear(), comparison, Optional.empty()));
    }

    private static List<String> lines(Nfa nfa) {
        List<String> lines = new ArrayList<>(List.of(
                "start: " + String.join(", ", nfa.starts()),
                "accept: " + (nfa.accepting().isEmpty() ? "none" : String.join(", ", nfa.accepting()))));
        nfa.moves().forEach(move -> lines.add(move.from() + " " + Printer.spaced(move.reads()) + " " + move.to()));
        return lines;
    }

    @Override
    public Optional<Solution> solve() {
        return Budget.attempt(() -> Optional.of(new Solution(
                List.of(
                        "Make each variable a state and each rule a move; then make the automaton deterministic and minimal."),
                lines(new Automata(wanted.alphabet()).minimal(wanted)))));
    }
}
