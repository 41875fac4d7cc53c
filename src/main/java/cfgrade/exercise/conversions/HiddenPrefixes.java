package cfgrade.exercise.conversions;

import cfgrade.base.Lazy;
import cfgrade.base.Prose;
import cfgrade.exercise.judging.Check;
import cfgrade.feedback.Finding;
import cfgrade.form.Form;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Closure;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Words;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.transform.LeftFactoring;
import cfgrade.transform.Working;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The demand that bodies which begin alike are factored, and not just put behind variables of the student's own. */
final class HiddenPrefixes {
    private static final int WORDS_COMPARED = 8;
    private static final int MOST_VARIABLES = 60;
    private static final double SHARE_IF_HIDDEN = 0.25;

    /** The first words of each of the question's variables, which show it under any name. */
    private final Lazy<Set<List<Word>>> given;

    /** The terminals on which the question's bodies still clash once it is factored. Those are not the student's doing. */
    private final Lazy<Set<Symbol>> clashing;

    private record Clash(Rule one, Rule other, Symbol front) {}

    HiddenPrefixes(Grammar question) {
        given = new Lazy<>(() -> question.heads().stream()
                .map(variable -> firstWords(question, variable))
                .collect(Collectors.toSet()));
        clashing = new Lazy<>(() -> {
            Working factored = new Working(question);
            LeftFactoring.apply(factored);
            return clashes(factored.grammar(), variable -> true).stream()
                    .map(Clash::front)
                    .collect(Collectors.toSet());
        });
    }

    Check check(WrittenGrammar written) {
        Grammar answer = Analysis.reduced(written.grammar());
        if (!Form.LEFT_FACTORED.holds(answer)
                || clashes(answer, variable -> true).isEmpty()) {
            return Check.PASSED;
        }
        if (answer.heads().size() > MOST_VARIABLES) {
            return Check.unsure(
                    "Some bodies begin alike behind their variables, and there are too many variables to tell whether the question's do.");
        }
        Set<Symbol> own = new HashSet<>(answer.heads());
        own.removeIf(variable -> given.get().contains(firstWords(answer, variable)));
        List<Clash> clashes = clashes(answer, own::contains);
        Optional<Clash> made = clashes.stream()
                .filter(clash -> clash.front().isVariable()
                        ? !own.contains(clash.front()) && clashing.get().isEmpty()
                        : !clashing.get().contains(clash.front()))
                .findFirst();
        if (made.isPresent()) {
            return Check.failed(
                    SHARE_IF_HIDDEN,
                    Finding.fault(
                                    "A common prefix is hidden behind a new variable",
                                    describe(made.get())
                                            + ". A new variable in front only hides that; write the common part once, and put the new variable after it.")
                            .at(written.spanOf(made.get().other())));
        }
        return clashes.isEmpty()
                ? Check.PASSED
                : Check.unsure(describe(clashes.get(0)) + ", but the question hides such a prefix too.");
    }

    private static String describe(Clash clash) {
        return Prose.code(clash.one()) + " and " + Prose.code(clash.other()) + " both lead to a form that begins with "
                + Prose.code(clash.front());
    }

    /** The bodies of one variable that begin alike once the opened variables are written out. */
    private static List<Clash> clashes(Grammar grammar, Predicate<Symbol> opened) {
        Set<Symbol> nullable = Analysis.nullable(grammar);
        Function<Word, List<Symbol>> leading = body -> body.symbols().subList(0, (int) Math.min(
                body.length(),
                1
                        + body.symbols().stream()
                                .takeWhile(symbol -> nullable.contains(symbol) && opened.test(symbol))
                                .count()));
        List<Clash> clashes = new ArrayList<>();
        for (Symbol head : grammar.heads()) {
            Map<Symbol, Rule> seen = new HashMap<>();
            for (Rule rule : grammar.rulesOf(head)) {
                Set<Symbol> fronts = Closure.reach(
                        leading.apply(rule.body()),
                        symbol -> symbol.isVariable() && opened.test(symbol)
                                ? grammar.bodiesOf(symbol).stream()
                                        .flatMap(body -> leading.apply(body).stream())
                                        .toList()
                                : List.of());
                for (Symbol front : fronts) {
                    Rule earlier = seen.putIfAbsent(front, rule);
                    if (earlier != null && clashes.size() < 1_000) {
                        clashes.add(new Clash(earlier, rule, front));
                    }
                }
            }
        }
        return clashes;
    }

    private static List<Word> firstWords(Grammar grammar, Symbol variable) {
        return Words.inside(new GrammarLanguage(grammar.withStart(variable)), WORDS_COMPARED);
    }
}
