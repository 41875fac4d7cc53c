package cfgrade.assignment;

import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.analysis.Classify;
import cfgrade.exercise.analysis.Pumping;
import cfgrade.exercise.analysis.Symbols;
import cfgrade.exercise.analysis.ToAutomaton;
import cfgrade.exercise.automata.PdaRun;
import cfgrade.exercise.automata.Pushdown;
import cfgrade.exercise.brief.Accepts;
import cfgrade.exercise.brief.Choice;
import cfgrade.exercise.brief.ContextFree;
import cfgrade.exercise.brief.Describe;
import cfgrade.exercise.brief.HowMany;
import cfgrade.exercise.brief.ListWords;
import cfgrade.exercise.conversions.Cnf;
import cfgrade.exercise.conversions.Gnf;
import cfgrade.exercise.conversions.LeftFactor;
import cfgrade.exercise.conversions.Reduce;
import cfgrade.exercise.conversions.RemoveEpsilon;
import cfgrade.exercise.conversions.RemoveLeftRecursion;
import cfgrade.exercise.conversions.RemoveUnit;
import cfgrade.exercise.conversions.Simplify;
import cfgrade.exercise.parsing.Cyk;
import cfgrade.exercise.parsing.Derive;
import cfgrade.exercise.parsing.Infer;
import cfgrade.exercise.parsing.Membership;
import cfgrade.exercise.parsing.ParseTree;
import cfgrade.exercise.parsing.PumpingSplit;
import cfgrade.exercise.parsing.ShowAmbiguity;
import cfgrade.exercise.predictive.FillTable;
import cfgrade.exercise.predictive.FindSets;
import cfgrade.exercise.predictive.MakeLl1;
import cfgrade.exercise.predictive.TraceParser;
import cfgrade.exercise.writing.Combine;
import cfgrade.exercise.writing.Design;
import cfgrade.exercise.writing.Disambiguate;
import cfgrade.exercise.writing.Manual;
import java.util.List;
import java.util.function.Function;

/** The register of exercise types. */
public final class Types {
    /** The keys that every type takes. */
    public static final List<String> COMMON_KEYS = List.of(
            "id",
            "type",
            "points",
            "prompt",
            "partial-credit",
            "alphabet",
            "start",
            "fresh-start",
            "max-length",
            "hints");

    public static final List<Type> ALL = List.of(
            grammar("reduce", Reduce::new, "grammar"),
            grammar("remove-epsilon", RemoveEpsilon::new, "grammar", "empty-string"),
            grammar("remove-unit", RemoveUnit::new, "grammar"),
            grammar("simplify", Simplify::new, "grammar", "empty-string"),
            grammar("cnf", Cnf::new, "grammar", "empty-string"),
            grammar("gnf", Gnf::new, "grammar", "empty-string"),
            grammar("remove-left-recursion", RemoveLeftRecursion::new, "grammar"),
            grammar("left-factor", LeftFactor::new, "grammar"),
            grammar(
                    "design",
                    Design::new,
                    "solution",
                    "language",
                    "regex",
                    "automaton",
                    "accept",
                    "slices",
                    "secret",
                    "require",
                    "empty-string"),
            grammar("combine", Combine::new, "grammars", "operation"),
            grammar("disambiguate", Disambiguate::new, "grammar", "precedence", "solution"),
            type("derive", Derive::of, "grammar", "word", "order", "count"),
            type("parse-tree", ParseTree::of, "grammar", "word", "count"),
            type("ambiguity", ShowAmbiguity::new, "grammar", "word"),
            type("infer", Infer::new, "grammar", "word"),
            type("cyk", Cyk::new, "grammar", "word"),
            brief("membership", Membership::new, "grammar", "in", "out", "min-length"),
            brief("symbols", Symbols::new, "grammar", "find"),
            brief("classify", Classify::new, "grammar"),
            type("to-automaton", ToAutomaton::new, "grammar"),
            brief("pumping", Pumping::new, "language", "solution"),
            brief("pumping-split", PumpingSplit::new, "grammar", "word"),
            type(
                    "pda",
                    Pushdown::new,
                    "solution",
                    "language",
                    "regex",
                    "grammar",
                    "slices",
                    "secret",
                    "accept",
                    "require"),
            type("pda-run", PdaRun::new, "automaton", "automaton-from", "accept", "word", "outcome"),
            type("first-follow", FindSets::of, "grammar", "find", "of"),
            type("ll1-table", FillTable::new, "grammar"),
            type("ll1-run", TraceParser::new, "grammar", "word"),
            grammar("make-ll1", MakeLl1::new, "grammar", "solution"),
            brief("accepts", Accepts::new, "grammar", "language", "regex", "automaton", "accept", "words"),
            brief(
                    "list-words",
                    ListWords::new,
                    "grammar",
                    "language",
                    "regex",
                    "automaton",
                    "accept",
                    "shortest",
                    "up-to",
                    "steps"),
            brief("choice", Choice::new, "options", "answer", "withheld"),
            brief("number", HowMany::new, "answer", "withheld"),
            brief("describe", Describe::new, "grammar", "automaton", "accept", "solution"),
            brief("context-free", ContextFree::new, "language", "solution"),
            brief("manual", Manual::new));

    /** What a type's answer looks like. */
    public enum Answer {
        /** A later exercise can take it {@code from} there. */
        GRAMMAR,
        /** Such as a derivation or a table. It is never right by luck, so it is found with no label. */
        FORMAL,
        /** Such as a choice or a word. It is found only under its label or its prompt. */
        SHORT
    }

    /** A type's name in YAML, its constructor, and the keys that it takes besides the common ones. */
    public record Type(String name, Function<Keys, Exercise> constructor, List<String> keys, Answer answer) {
        public boolean takes(String key) {
            return keys.contains(key) || (key.equals("from") && keys.contains("grammar")) || COMMON_KEYS.contains(key);
        }
    }

    private Types() {}

    private static Type type(String name, Function<Keys, Exercise> constructor, String... keys) {
        return new Type(name, constructor, List.of(keys), Answer.FORMAL);
    }

    private static Type brief(String name, Function<Keys, Exercise> constructor, String... keys) {
        return new Type(name, constructor, List.of(keys), Answer.SHORT);
    }

    private static Type grammar(String name, Function<Keys, Exercise> constructor, String... keys) {
        return new Type(name, constructor, List.of(keys), Answer.GRAMMAR);
    }
}
