package cfgrade.exercise.analysis;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Rule;
import cfgrade.grammar.ShortestWords;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.lists.SetReader;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Find the nullable, generating, reachable or useless symbols, or the unit pairs. */
public final class Symbols extends AboutAGrammar {
    private final Find find;

    /** Symbols as words of one, and pairs as words of two. Terminals and pairs (A, A) are in it, but optional. */
    private final Set<Word> wanted = new LinkedHashSet<>();

    enum Find {
        NULLABLE,
        GENERATING,
        REACHABLE,
        USELESS,
        UNIT_PAIRS
    }

    public Symbols(Keys keys) {
        super(keys);
        find = keys.choice("find", Find.class);
        Set<Symbol> terminals = given.vocabulary().terminals();
        Set<Symbol> useful = Analysis.generating(grammar).contains(grammar.start())
                ? Analysis.reachable(Analysis.reduced(grammar))
                : Set.of();
        Stream<Word> members = switch (find) {
            case NULLABLE -> Analysis.nullable(grammar).stream().map(Word::of);
            case GENERATING ->
                Stream.concat(Analysis.generating(grammar).stream(), terminals.stream())
                        .map(Word::of);
            case REACHABLE -> Analysis.reachable(grammar).stream().map(Word::of);
            case USELESS ->
                Stream.concat(grammar.variables().stream(), terminals.stream())
                        .filter(symbol -> !useful.contains(symbol))
                        .map(Word::of);
            case UNIT_PAIRS ->
                grammar.variables().stream()
                        .flatMap(head ->
                                Analysis.unitClosure(grammar, head).stream().map(other -> Word.of(head, other)));
        };
        members.forEach(wanted::add);
    }

    @Override
    public Question question() {
        return find == Find.UNIT_PAIRS
                ? given.ask("List the unit pairs, or write `none`.", "(A, B) (B, C)")
                : given.ask("List the " + Prose.label(find) + " variables, or write `none`.", "{A, B}");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.judge(
                SetReader.read(answer, given.vocabulary(), Prose.label(find), find == Find.UNIT_PAIRS),
                listed -> judge(listed, answer.span())
                        .readAs(() -> Prose.set(
                                listed.keySet().stream().map(Symbols::show).toList())));
    }

    private Judgement judge(Map<Word, Span> listed, Optional<Span> start) {
        List<Finding> faults = new ArrayList<>();
        listed.forEach((member, span) -> {
            if (!wanted.contains(member)) {
                faults.add(Finding.slip(
                                show(member) + " is listed wrongly",
                                Prose.code(show(member)) + " does not belong: " + whyNot(member) + ".")
                        .at(span));
            }
        });
        List<Word> required = wanted.stream().filter(Symbols::isRequired).toList();
        required.stream()
                .filter(member -> !listed.containsKey(member))
                .forEach(member -> faults.add(Finding.fault(
                                show(member) + " is left out",
                                Prose.code(show(member)) + " is missing: " + why(member) + ".")
                        .at(start)));
        long right = required.stream().filter(listed::containsKey).count();
        return faults.isEmpty()
                ? Judgement.correct(Finding.passed("The set is right."))
                : Judgement.incorrect((double) right / (right + faults.size()), faults)
                        .withEffort(Effort.left(faults.size(), Math.max(1, required.size()), "member"));
    }

    private String why(Word member) {
        Symbol last = member.at(member.length() - 1);
        Set<Symbol> sources =
                find == Find.REACHABLE ? Analysis.reachable(grammar) : Analysis.unitClosure(grammar, member.at(0));
        Supplier<String> use = () -> sources.stream()
                .flatMap(head -> grammar.rulesOf(head).stream())
                .filter(rule -> rule.body().contains(last) && (find == Find.REACHABLE || rule.isUnit()))
                .findFirst()
                .map(Prose::code)
                .orElseThrow();
        return switch (find) {
            case NULLABLE -> "everything in " + Prose.code(new ShortestWords(grammar).bestRule(last)) + " can vanish";
            case GENERATING -> "it derives a word, beginning with " + Prose.code(shortestRule(last));
            case REACHABLE ->
                last.equals(grammar.start()) ? "it is the start variable" : "the start reaches it through " + use.get();
            case USELESS ->
                Analysis.generating(grammar).contains(last)
                        ? "once the non-generating symbols are gone, the start cannot reach it"
                        : "it derives no word";
            case UNIT_PAIRS -> "a chain of unit rules leads there, ending with " + use.get();
        };
    }

    private Rule shortestRule(Symbol variable) {
        Set<Symbol> generating = Analysis.generating(grammar);
        ShortestWords shortest = new ShortestWords(grammar);
        return grammar.rulesOf(variable).stream()
                .filter(rule -> rule.usesOnly(generating))
                .min(Comparator.comparing(rule -> shortest.length(rule.body())))
                .orElseThrow();
    }

    private String whyNot(Word member) {
        if (!member.symbols().stream()
                .allMatch(symbol -> grammar.variables().contains(symbol)
                        || given.vocabulary().terminals().contains(symbol))) {
            return "the grammar has no such symbol";
        }
        return switch (find) {
            case NULLABLE -> "it cannot derive ε";
            case GENERATING -> "no derivation from it ends in a word";
            case REACHABLE -> "no form derived from the start has it";
            case USELESS -> "it takes part in deriving a word";
            case UNIT_PAIRS -> "no chain of unit rules leads from the first to the second";
        };
    }

    private static boolean isRequired(Word member) {
        return member.length() == 1 ? member.at(0).isVariable() : !member.at(0).equals(member.at(1));
    }

    private static String show(Word member) {
        return member.length() == 1 ? member.toString() : "(" + member.at(0) + ", " + member.at(1) + ")";
    }

    @Override
    public Optional<Solution> solve() {
        List<Word> required = wanted.stream().filter(Symbols::isRequired).toList();
        return Solution.of(
                required.stream()
                        .map(member -> show(member) + ": " + why(member) + ".")
                        .toList(),
                required.isEmpty()
                        ? "none"
                        : Prose.set(required.stream().map(Symbols::show).toList()));
    }
}
