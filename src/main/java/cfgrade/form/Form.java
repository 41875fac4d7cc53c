package cfgrade.form;

import cfgrade.form.Violation.Reason;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.LeftCorners;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** One demand on the rules of a grammar. A normal form is a list of them. */
public enum Form {
    /** Every symbol is generating and reachable. */
    REDUCED,
    /** No ε-rule, except start → ε with the start variable on no right side. */
    EPSILON_AT_START_ONLY,
    /** No ε-rule at all. */
    NO_EPSILON,
    NO_UNIT,
    /** Each body other than ε is two variables or one terminal. */
    CHOMSKY,
    /** Each body other than ε is a terminal followed by variables. */
    GREIBACH,
    NO_LEFT_RECURSION,
    LEFT_FACTORED,
    RIGHT_LINEAR,
    LEFT_LINEAR,
    /** The start variable is on no right side. */
    FRESH_START;

    /** Each rule that breaks one of the forms, once, with the first reason. */
    public static List<Violation> violations(List<Form> forms, Grammar grammar) {
        List<Function<Rule, Optional<Violation>>> checks = new ArrayList<>();
        forms.forEach(form -> checks.add(form.checkFor(grammar)));
        List<Violation> violations = new ArrayList<>();
        for (Rule rule : grammar.rules()) {
            Optional<Violation> violation = Optional.empty();
            for (int i = 0; violation.isEmpty() && i < checks.size(); i++) {
                violation = checks.get(i).apply(rule);
            }
            violation.ifPresent(violations::add);
        }
        return violations;
    }

    public List<Violation> violations(Grammar grammar) {
        return violations(List.of(this), grammar);
    }

    public boolean holds(Grammar grammar) {
        return violations(grammar).isEmpty();
    }

    private Function<Rule, Optional<Violation>> checkFor(Grammar grammar) {
        return switch (this) {
            case REDUCED -> uselessSymbols(grammar);
            case EPSILON_AT_START_ONLY -> rule -> epsilonAwayFromStart(rule, grammar);
            case NO_EPSILON -> rule -> when(rule.isEpsilon(), rule, Reason.EPSILON_RULE, rule.head());
            case NO_UNIT -> Form::unit;
            case CHOMSKY -> Form::chomsky;
            case GREIBACH -> Form::greibach;
            case NO_LEFT_RECURSION -> leftRecursion(new LeftCorners(grammar));
            case LEFT_FACTORED -> rule -> commonFirstSymbol(rule, grammar);
            case RIGHT_LINEAR ->
                rule -> first(rule, 0, rule.body().length() - 1, Symbol::isVariable, Reason.VARIABLE_NOT_LAST);
            case LEFT_LINEAR ->
                rule -> first(rule, 1, rule.body().length(), Symbol::isVariable, Reason.VARIABLE_NOT_FIRST);
            case FRESH_START ->
                rule -> when(rule.body().contains(grammar.start()), rule, Reason.START_ON_RIGHT, grammar.start());
        };
    }

    private static Function<Rule, Optional<Violation>> uselessSymbols(Grammar grammar) {
        Set<Symbol> generating = Analysis.generating(grammar);
        Set<Symbol> reachable = Analysis.reachable(grammar);
        Predicate<Symbol> undefined =
                symbol -> symbol.isVariable() && !grammar.heads().contains(symbol);
        Predicate<Symbol> barren = symbol -> symbol.isVariable() && !generating.contains(symbol);
        return rule -> first(rule, 0, rule.body().length(), undefined, Reason.NO_RULES)
                .or(() -> first(rule, 0, rule.body().length(), barren, Reason.NOT_GENERATING))
                .or(() -> when(!reachable.contains(rule.head()), rule, Reason.UNREACHABLE, rule.head()));
    }

    private static Optional<Violation> epsilonAwayFromStart(Rule rule, Grammar grammar) {
        if (rule.isEpsilon() && rule.head().equals(grammar.start())) {
            return when(grammar.isOnARightSide(rule.head()), rule, Reason.EPSILON_WITH_START_ON_RIGHT, rule.head());
        }
        return when(rule.isEpsilon(), rule, Reason.EPSILON_RULE, rule.head());
    }

    private static Optional<Violation> unit(Rule rule) {
        return rule.isUnit() ? when(true, rule, Reason.UNIT_RULE, rule.body().at(0)) : Optional.empty();
    }

    private static Optional<Violation> chomsky(Rule rule) {
        return switch (rule.body().length()) {
            case 0, 1 -> unit(rule);
            case 2 -> first(rule, 0, 2, Symbol::isTerminal, Reason.TERMINAL_IN_PAIR);
            default -> when(true, rule, Reason.BODY_TOO_LONG, rule.head());
        };
    }

    private static Optional<Violation> greibach(Rule rule) {
        int length = rule.body().length();
        return first(rule, 0, Math.min(1, length), Symbol::isVariable, Reason.STARTS_WITH_VARIABLE)
                .or(() -> first(rule, 1, length, Symbol::isTerminal, Reason.TERMINAL_AFTER_FIRST));
    }

    private static Function<Rule, Optional<Violation>> leftRecursion(LeftCorners corners) {
        return rule -> corners.leadingBack(rule).map(corner -> {
            Reason atFront = corner.equals(rule.head()) ? Reason.DIRECT_LEFT_RECURSION : Reason.INDIRECT_LEFT_RECURSION;
            return new Violation(rule, rule.body().startsWith(corner) ? atFront : Reason.HIDDEN_LEFT_RECURSION, corner);
        });
    }

    private static Optional<Violation> commonFirstSymbol(Rule rule, Grammar grammar) {
        Predicate<Symbol> shared = symbol -> grammar.rulesOf(rule.head()).stream()
                .anyMatch(other -> other.body().startsWith(symbol) && !other.equals(rule));
        return first(rule, 0, Math.min(1, rule.body().length()), shared, Reason.COMMON_FIRST_SYMBOL);
    }

    /** Blames the first offending symbol in a stretch of the body. */
    private static Optional<Violation> first(Rule rule, int from, int to, Predicate<Symbol> offends, Reason reason) {
        for (int i = from; i < to; i++) {
            if (offends.test(rule.body().at(i))) {
                return when(true, rule, reason, rule.body().at(i));
            }
        }
        return Optional.empty();
    }

    private static Optional<Violation> when(boolean broken, Rule rule, Reason reason, Symbol culprit) {
        return broken ? Optional.of(new Violation(rule, reason, culprit)) : Optional.empty();
    }
}
