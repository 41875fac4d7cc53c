package cfgrade.transform;

import cfgrade.base.Prose;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Removes useless symbols, ε-rules and unit rules. */
public final class Simplification {
    /** A body with more nullable symbols than this is cut first, as each one doubles the rules. */
    private static final int MOST_NULLABLE_IN_A_BODY = 4;

    private Simplification() {}

    public static void simplify(Working working, boolean keepEmptyWord) {
        removeEpsilon(working, keepEmptyWord);
        removeUnits(working);
        reduce(working);
    }

    public static void reduce(Working working) {
        Grammar grammar = working.grammar();
        working.record(
                "Remove the rules that use a variable which derives no word",
                List.of("Generating: " + Prose.set(Analysis.generating(grammar))),
                Analysis.withoutNonGenerating(grammar));
        working.record(
                "Remove the variables that the start cannot reach",
                List.of("Reachable: " + Prose.set(Analysis.reachable(working.grammar()))),
                Analysis.withoutUnreachable(working.grammar()));
    }

    /** If the empty word is kept, it is by start → ε with the start variable on no right side. */
    public static void removeEpsilon(Working working, boolean keepEmptyWord) {
        Set<Symbol> given = Analysis.nullable(working.grammar());
        if (explodes(working.grammar(), given)) {
            LongBodies.cut(
                    working, body -> explodes(body, given), "Cut the bodies with many nullable symbols into pairs");
        }
        Grammar grammar = working.grammar();
        Set<Symbol> nullable = Analysis.nullable(grammar);
        working.record(
                "Add each way to leave out nullable variables, and remove the ε-rules",
                List.of("Nullable: " + Prose.set(nullable)),
                withoutEpsilon(grammar, nullable));
        if (keepEmptyWord && nullable.contains(grammar.start())) {
            freshStart(working);
            keepEmptyWord(working);
        }
    }

    /** The result of removing ε-rules for someone who takes just these variables to be nullable. */
    public static Grammar withoutEpsilon(Grammar grammar, Set<Symbol> nullable) {
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : grammar.rules()) {
            for (Word body : omissions(rule.body(), nullable)) {
                if (!body.isEmpty() && !body.equals(Word.of(rule.head()))) {
                    rules.add(new Rule(rule.head(), body));
                }
            }
        }
        return grammar.withRules(rules);
    }

    /** Whether leaving out nullable symbols gives some body too many variants to write down. */
    public static boolean explodes(Grammar grammar, Set<Symbol> nullable) {
        return grammar.rules().stream().anyMatch(rule -> explodes(rule.body(), nullable));
    }

    private static boolean explodes(Word body, Set<Symbol> nullable) {
        return body.symbols().stream().filter(nullable::contains).count() > MOST_NULLABLE_IN_A_BODY;
    }

    public static void removeUnits(Working working) {
        Grammar grammar = working.grammar();
        List<String> pairs = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        for (Symbol head : grammar.heads()) {
            for (Symbol other : Analysis.unitClosure(grammar, head)) {
                if (!other.equals(head)) {
                    pairs.add("(" + head + ", " + other + ")");
                }
                grammar.rulesOf(other).stream()
                        .filter(rule -> !rule.isUnit())
                        .forEach(rule -> rules.add(new Rule(head, rule.body())));
            }
        }
        working.record(
                "For each unit pair (A, B) give A the other bodies of B, and remove the unit rules",
                List.of("Unit pairs besides (A, A): " + Prose.set(pairs)),
                grammar.withRules(rules));
    }

    /** Gives the start's bodies to a new start variable, if the old one is on a right side. No form is lost. */
    public static void freshStart(Working working) {
        Grammar grammar = working.grammar();
        if (grammar.isOnARightSide(grammar.start())) {
            Symbol start = working.fresh("S_0");
            List<Rule> copies = grammar.bodiesOf(grammar.start()).stream()
                    .map(body -> new Rule(start, body))
                    .toList();
            working.record(
                    "Add the start variable " + start + ", which is on no right side",
                    List.of(),
                    new Grammar(start, copies).plus(grammar.rules()));
        }
    }

    static void keepEmptyWord(Working working) {
        Grammar grammar = working.grammar();
        working.record("Keep the empty word", List.of(), grammar.plus(List.of(new Rule(grammar.start(), Word.EMPTY))));
    }

    private static Set<Word> omissions(Word body, Set<Symbol> nullable) {
        Set<Word> variants = Set.of(Word.EMPTY);
        for (Symbol symbol : body.symbols()) {
            Set<Word> longer = new LinkedHashSet<>();
            for (Word variant : variants) {
                longer.add(variant.then(symbol));
                if (nullable.contains(symbol)) {
                    longer.add(variant);
                }
            }
            variants = longer;
        }
        return variants;
    }
}
