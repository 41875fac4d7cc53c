package cfgrade.form;

import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;

/**
 * A rule that breaks a form.
 *
 * @param culprit the symbol that the reason is about
 */
public record Violation(Rule rule, Reason reason, Symbol culprit) {
    /** Why a rule breaks a form. */
    public enum Reason {
        EPSILON_RULE,
        EPSILON_WITH_START_ON_RIGHT,
        UNIT_RULE,
        NO_RULES,
        NOT_GENERATING,
        UNREACHABLE,
        BODY_TOO_LONG,
        TERMINAL_IN_PAIR,
        STARTS_WITH_VARIABLE,
        TERMINAL_AFTER_FIRST,
        DIRECT_LEFT_RECURSION,
        INDIRECT_LEFT_RECURSION,
        HIDDEN_LEFT_RECURSION,
        COMMON_FIRST_SYMBOL,
        VARIABLE_NOT_LAST,
        VARIABLE_NOT_FIRST,
        START_ON_RIGHT
    }
}
