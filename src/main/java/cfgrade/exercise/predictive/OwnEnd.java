package cfgrade.exercise.predictive;

import cfgrade.exercise.Given;
import cfgrade.exercise.Keys;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;

/** Some books end the input in the grammar itself, as {@code S -> E $} does. Nothing then follows the start. */
final class OwnEnd {
    private static final Symbol DOLLAR = Symbol.terminal("$");

    private OwnEnd() {}

    /** Refuses a dollar anywhere else, which could not be told from the end of the input. */
    static void check(Keys keys, Given given) {
        Grammar grammar = given.grammar();
        if (given.vocabulary().isTerminal("$")
                && !grammar.rules().stream().allMatch(rule -> isInPlace(rule, grammar))) {
            throw keys.error(
                    "grammar",
                    "`$` ends the input here. A grammar may have it only at the end of every body of its start, which is then on no right side.");
        }
    }

    private static boolean isInPlace(Rule rule, Grammar grammar) {
        Word rest = leftOut(rule.body());
        return rule.head().equals(grammar.start())
                        == (rest.length() < rule.body().length())
                && !rest.contains(DOLLAR)
                && !rest.contains(grammar.start());
    }

    /** The grammar whose parser takes the same steps, with the usual end of the input. */
    static Grammar leftOut(Keys keys, Given given) {
        check(keys, given);
        Grammar grammar = given.grammar();
        return new Grammar(
                grammar.start(),
                grammar.rules().stream()
                        .map(rule -> new Rule(rule.head(), leftOut(rule.body())))
                        .toList());
    }

    static Word leftOut(Word word) {
        return !word.isEmpty() && word.at(word.length() - 1).equals(DOLLAR) ? word.part(0, word.length() - 1) : word;
    }
}
