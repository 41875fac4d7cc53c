package cfgrade.exercise.parsing;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.notation.lists.InferenceReader;
import cfgrade.notation.lists.InferenceReader.Inference;
import cfgrade.notation.symbols.Printer;
import cfgrade.parse.Earley;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Show by body-to-head inference that a word is in the language: each line from one rule and earlier lines. */
public final class Infer extends AboutAGrammar {
    private final Tree goal;

    public Infer(Keys keys) {
        super(keys);
        goal = keys.tree(given);
    }

    @Override
    public Question question() {
        return given.ask(
                "Infer, from body to head, that " + Prose.code(grammar.start()) + " derives "
                        + Wording.quoted(goal.word()) + ". Each line must follow from one rule and earlier lines.",
                "S: ε\nS: ab");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.ofAChain(
                InferenceReader.read(answer, given.vocabulary()),
                claims -> judge(claims)
                        .readAs(() -> claims.stream()
                                .map(claim -> claim.variable() + ": " + claim.word())
                                .collect(joining("\n"))));
    }

    /** A line counts if it is about a part of the word, and follows from the lines above it as they stand. */
    private Effort effort(List<Inference> claims) {
        Map<Symbol, Set<Word>> claimed = new HashMap<>();
        int useful = 0;
        int wrong = 0;
        for (Inference claim : claims) {
            boolean follows =
                    grammar.bodiesOf(claim.variable()).stream().anyMatch(body -> spells(body, claim.word(), claimed));
            boolean isNew = claimed.computeIfAbsent(claim.variable(), variable -> new HashSet<>())
                    .add(claim.word());
            useful += follows
                            && isNew
                            && Collections.indexOfSubList(
                                            goal.word().symbols(), claim.word().symbols())
                                    >= 0
                    ? 1
                    : 0;
            wrong += follows ? 0 : 1;
        }
        int job = inferences().size();
        return Effort.left(Math.max(Math.max(1, wrong), job - useful), job, "line");
    }

    private Judgement judge(List<Inference> claims) {
        Map<Symbol, Set<Word>> known = new HashMap<>();
        double needed = Math.max(claims.size(), inferences().size());
        for (int i = 0; i < claims.size(); i++) {
            Inference claim = claims.get(i);
            if (grammar.bodiesOf(claim.variable()).stream().noneMatch(body -> spells(body, claim.word(), known))) {
                return Judgement.incorrect(i / needed, fault(claim).at(claim.span()))
                        .withEffort(() -> effort(claims));
            }
            known.computeIfAbsent(claim.variable(), variable -> new HashSet<>()).add(claim.word());
        }
        String conclusion = Prose.code(grammar.start() + ": " + goal.word());
        if (!known.getOrDefault(grammar.start(), Set.of()).contains(goal.word())) {
            long useful = known.values().stream()
                    .flatMap(Set::stream)
                    .filter(word -> Collections.indexOfSubList(goal.word().symbols(), word.symbols()) >= 0)
                    .count();
            return Judgement.incorrect(
                            useful / Math.max(needed, useful + 1.0),
                            Finding.fault(
                                            "The inference stops early",
                                            "Each line is right, but none says " + conclusion + ".")
                                    .at(claims.get(claims.size() - 1).span()))
                    .withEffort(() -> effort(claims));
        }
        return Judgement.correct(
                Finding.passed("Each line follows from one rule and earlier lines, up to " + conclusion + "."));
    }

    private Finding fault(Inference claim) {
        String variable = Prose.code(claim.variable());
        if (!claim.word().isAllTerminals() || !new Earley(grammar.withStart(claim.variable())).accepts(claim.word())) {
            return Finding.slip(
                    "A line is false", variable + " does not derive the word " + Wording.quoted(claim.word()) + ".");
        }
        return Finding.fault(
                "A line skips a step",
                variable + " does derive " + Wording.quoted(claim.word())
                        + ", but not by one rule from the lines above. Its bodies are "
                        + Prose.list(grammar.bodiesOf(claim.variable()), "and")
                        + ", and each variable in one needs an earlier line.");
    }

    /** Whether the body gives the word when each of its variables is replaced by a word known for it. */
    private static boolean spells(Word body, Word word, Map<Symbol, Set<Word>> known) {
        Set<Integer> ends = Set.of(0);
        for (Symbol symbol : body.symbols()) {
            Set<Word> parts = symbol.isTerminal() ? Set.of(Word.of(symbol)) : known.getOrDefault(symbol, Set.of());
            ends = ends.stream()
                    .flatMap(at -> parts.stream()
                            .filter(part -> at + part.length() <= word.length()
                                    && word.part(at, at + part.length()).equals(part))
                            .map(part -> at + part.length()))
                    .collect(Collectors.toSet());
        }
        return ends.contains(word.length());
    }

    private List<String> inferences() {
        List<Tree> nodes = new ArrayList<>(goal.nodes());
        Collections.reverse(nodes);
        return nodes.stream()
                .filter(node -> node.symbol().isVariable())
                .map(node -> node.symbol() + ": " + Printer.spaced(node.word()))
                .distinct()
                .toList();
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(List.of("Read the parse tree " + goal + " from the leaves up."), inferences()));
    }
}
