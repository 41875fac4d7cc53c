package cfgrade.feedback;

import cfgrade.base.Prose;
import cfgrade.diagnosis.Mistake;
import cfgrade.diagnosis.Repair;
import cfgrade.diagnosis.VariableComparison;
import cfgrade.form.Violation;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.language.Comparison;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import java.util.List;
import java.util.Optional;

/** Turns the findings that several exercise types share into sentences. */
public final class Wording {
    private static final int MOST_FORMS_SHOWN = 16;

    private Wording() {}

    /** A word between double quotes, so that a spreadsheet keeps it as text. */
    public static String quoted(Word word) {
        return "\"" + word + "\"";
    }

    public static Finding violation(Violation violation) {
        String rule = Prose.code(violation.rule());
        String culprit = Prose.code(violation.culprit());
        String head = Prose.code(violation.rule().head());
        return switch (violation.reason()) {
            case EPSILON_RULE -> Finding.fault("An ε-rule is left", rule + " is an ε-rule.");
            case EPSILON_WITH_START_ON_RIGHT ->
                Finding.fault(
                        "The start has an ε-rule and is on a right side",
                        rule + " is allowed only while " + head + " is on no right side. Use a new start variable.");
            case UNIT_RULE -> Finding.fault("A unit rule is left", rule + " is a unit rule.");
            case NO_RULES ->
                Finding.fault("A useless symbol is left", rule + " uses " + culprit + ", which has no rules.");
            case NOT_GENERATING ->
                Finding.fault("A useless symbol is left", rule + " uses " + culprit + ", which derives no word.");
            case UNREACHABLE ->
                Finding.fault(
                        "An unreachable variable is left", rule + " is useless: the start cannot reach " + head + ".");
            case BODY_TOO_LONG ->
                Finding.fault(
                        "A body is longer than two symbols",
                        rule + " has " + violation.rule().body().length()
                                + " symbols; a body is two variables or one terminal.");
            case TERMINAL_IN_PAIR ->
                Finding.fault(
                        "A terminal is left in a pair",
                        rule + " has the terminal " + culprit + " in a pair; a pair must be two variables.");
            case STARTS_WITH_VARIABLE ->
                Finding.fault("A body begins with a variable", rule + " begins with a variable, not a terminal.");
            case TERMINAL_AFTER_FIRST ->
                Finding.fault(
                        "A terminal follows the first symbol",
                        rule + " has the terminal " + culprit
                                + " after its first symbol, where only variables may stand.");
            case DIRECT_LEFT_RECURSION -> Finding.fault("Left recursion is left", rule + " is left-recursive.");
            case INDIRECT_LEFT_RECURSION ->
                Finding.fault(
                        "Indirect left recursion is left",
                        rule + " is left-recursive: " + culprit + " derives a form that begins with " + head + ".");
            case HIDDEN_LEFT_RECURSION ->
                Finding.fault(
                        "Left recursion hides behind nullable symbols",
                        rule + " is left-recursive: what stands before " + culprit + " can derive ε, and then " + head
                                + " comes first again.");
            case COMMON_FIRST_SYMBOL ->
                Finding.fault(
                        "Two bodies begin alike",
                        rule + " begins with " + culprit + ", as another body of " + head + " does.");
            case VARIABLE_NOT_LAST ->
                Finding.fault(
                        "A rule is not right-linear",
                        rule + " is not right-linear: " + culprit + " is not its last symbol.");
            case VARIABLE_NOT_FIRST ->
                Finding.fault(
                        "A rule is not left-linear",
                        rule + " is not left-linear: " + culprit + " is not its first symbol.");
            case START_ON_RIGHT ->
                Finding.fault(
                        "The start is on a right side",
                        rule + " has the start variable " + culprit
                                + " on its right side, which this exercise does not allow.");
        };
    }

    public static Finding agreement(Comparison comparison) {
        return Finding.passed(
                comparison.isProved()
                        ? "The language is right: proved for all lengths."
                        : "The language agrees up to length " + comparison.checkedUpTo()
                                + ", on every word; I found no proof for longer ones.");
    }

    public static String undecided(String what, int reached, int required) {
        if (reached >= required) {
            return "All words up to length " + reached
                    + " agree, but some rule or number matters only in words that are too long to try.";
        }
        return "The work budget ran out: " + what
                + (reached < 0 ? " could not be checked at all" : " was checked only up to length " + reached)
                + ", and " + required + " is needed.";
    }

    /** The tree is the question's, where that may be shown. */
    public static Finding missing(Word word, Optional<Tree> tree) {
        return Finding.fault(
                        "Lacks the word " + quoted(word),
                        "Your grammar does not derive " + quoted(word) + ", which is in the language."
                                + tree.map(found -> " The question's grammar derives it: " + derivation(found) + ".")
                                        .orElse(""))
                .showing(tree.stream().toList());
    }

    public static Finding extra(Word word, Optional<Tree> tree) {
        return Finding.slip(
                        "Has the extra word " + quoted(word),
                        "Your grammar derives " + quoted(word) + ", which it should not" + asShownBy(tree) + ".")
                .showing(tree.stream().toList());
    }

    /** A colon and the tree's derivation, to follow a claim that a word is derived; nothing if there is no tree. */
    public static String asShownBy(Optional<Tree> tree) {
        return tree.map(found -> ": " + derivation(found)).orElse("");
    }

    public static Finding ambiguous(Word word, List<Tree> trees) {
        return Finding.slip(
                        "The grammar is ambiguous",
                        "Your grammar is ambiguous: " + quoted(word) + " has two parse trees, "
                                + Prose.list(trees, "and") + ".")
                .showing(trees);
    }

    public static Finding undefined(Symbol variable) {
        return Finding.hint(
                "A variable has no rules",
                Prose.code(variable) + " has no rules, so nothing that uses it derives a word.");
    }

    /** Says where a repair is, and what it is if that may be told. */
    public static Finding repair(Repair repair, boolean tellFix) {
        Optional<String> removed = repair.removed().map(Prose::code);
        Optional<String> added = repair.added().map(Prose::code);
        if (removed.isEmpty()) {
            String head = Prose.code(repair.added().orElseThrow().head());
            return Finding.hint(
                    "",
                    tellFix
                            ? "Adding " + added.orElseThrow() + " makes the languages agree."
                            : "Look at " + head + ": with one more rule for it, the languages agree.");
        }
        if (!tellFix) {
            return Finding.hint("", "Look at " + removed.get() + ": this one rule keeps the languages from agreeing.");
        }
        return Finding.hint(
                "",
                added.map(rule -> "Changing " + removed.get() + " to " + rule).orElse("Removing " + removed.get())
                        + " makes the languages agree.");
    }

    public static Finding difference(VariableComparison.Difference difference) {
        String variable = Prose.code(difference.variable());
        return Finding.hint(
                "",
                "Look at " + variable + ": it derives " + quoted(difference.word())
                        + (difference.missing()
                                ? " in the question's grammar but not in yours."
                                : " in your grammar but not in the question's."));
    }

    public static Finding mistake(Mistake mistake) {
        String variable = Prose.code(mistake.variable());
        return switch (mistake.kind()) {
            case PASSES_IN_WRONG_ORDER ->
                Finding.hint(
                        "Unreachable symbols removed before non-generating ones",
                        "Remove the non-generating symbols first and the unreachable ones second: " + variable
                                + " becomes unreachable only once the non-generating ones are gone.");
            case NULLABLE_MISSED ->
                Finding.hint(
                        "A nullable variable missed",
                        variable
                                + " is nullable too. Your language is what comes out if it is never left out of a body.");
            case COMBINATION_FORGOTTEN ->
                Finding.hint(
                        "A combination of nullable symbols forgotten",
                        "A body of " + variable
                                + " needs a copy for every combination of nullable symbols left out, and one combination is missing.");
            case UNIT_CHAIN_CUT_SHORT ->
                Finding.hint(
                        "A unit chain followed only one step",
                        "You followed the unit rules for one step only. " + variable
                                + " needs the bodies of every variable along its chain.");
            case HELPER_REUSED ->
                Finding.hint(
                        "A helper variable used for two bodies",
                        "The helper " + variable
                                + " stands for two different bodies, so each can turn up in the other's place. Give each its own variable.");
            case ENDING_FORGOTTEN ->
                Finding.hint(
                        "The ending forgotten when removing left recursion",
                        "The repetition by " + variable
                                + " lacks its ending: it must be able to stop, at once or after any round.");
            case EMPTY_WORD_LOST ->
                Finding.hint("ε lost", "Only the empty word is lost; the other short words are right.");
            case EMPTY_WORD_GAINED ->
                Finding.hint("ε gained", "Only the empty word is too many; the other short words are right.");
        };
    }

    /** Why a form does not follow from the one before it, and what could have. */
    public static Finding badStep(Grammar grammar, Derivation derivation, int index, Order order) {
        Word after = derivation.forms().get(index);
        if (index == 0) {
            return Finding.fault(
                    "Does not begin at the start variable",
                    "A derivation begins with the start variable " + Prose.code(grammar.start()) + ", not with "
                            + Prose.code(after) + ".");
        }
        Word before = derivation.forms().get(index - 1);
        boolean spaced = grammar.rules().stream().anyMatch(rule -> rule.body().needsSpaces());
        String step =
                "Step " + index + ", " + Prose.code(before.toString(spaced) + " ⇒ " + after.toString(spaced)) + ", ";
        List<Word> options = Derivation.successors(grammar, before, order);
        String instead = options.isEmpty()
                ? " Nothing can follow " + Prose.code(before) + "."
                : " It could have gone to "
                        + Prose.list(
                                options.stream()
                                        .limit(8)
                                        .map(form -> form.toString(spaced))
                                        .toList(),
                                "or") + (options.size() > 8 ? ", among others." : ".");
        if (!Derivation.steps(grammar, before, after, Order.ANY).isEmpty()) {
            return Finding.slip(
                    "A step is out of order",
                    step + "does not rewrite the " + Prose.label(order) + " variable." + instead);
        }
        boolean twoAtOnce = options.stream()
                .limit(200)
                .anyMatch(middle ->
                        !Derivation.steps(grammar, middle, after, Order.ANY).isEmpty());
        return twoAtOnce
                ? Finding.slip(
                        "Two rewrites in one step", step + "makes two rewrites at once; write one a step." + instead)
                : Finding.slip("A step follows no rule", step + "does not rewrite one variable by one rule." + instead);
    }

    /** The leftmost derivation, with its middle left out if it is long. */
    private static String derivation(Tree tree) {
        if (tree.rules().size() > 20 * MOST_FORMS_SHOWN) {
            return tree.symbol() + " ⇒ … ⇒ " + tree.word();
        }
        List<Word> forms = Derivation.of(tree, Order.LEFTMOST).forms();
        return forms.size() <= MOST_FORMS_SHOWN
                ? new Derivation(forms).toString()
                : new Derivation(forms.subList(0, MOST_FORMS_SHOWN - 4)) + " ⇒ … ⇒ "
                        + new Derivation(forms.subList(forms.size() - 3, forms.size()));
    }
}
