package cfgrade.diagnosis;

import cfgrade.grammar.Symbol;

/**
 * A classic mistake that the engine has confirmed.
 *
 * @param variable the variable that it is about
 */
public record Mistake(Kind kind, Symbol variable) {
    /** The mistakes that every course sees. */
    public enum Kind {
        PASSES_IN_WRONG_ORDER,
        NULLABLE_MISSED,
        COMBINATION_FORGOTTEN,
        UNIT_CHAIN_CUT_SHORT,
        HELPER_REUSED,
        ENDING_FORGOTTEN,
        EMPTY_WORD_LOST,
        EMPTY_WORD_GAINED
    }
}
