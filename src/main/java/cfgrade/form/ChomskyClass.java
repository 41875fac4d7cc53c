package cfgrade.form;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The Chomsky hierarchy, from the loosest class to the tightest. It classes grammars, not their languages. */
public enum ChomskyClass {
    UNRESTRICTED(0),
    CONTEXT_SENSITIVE(1),
    CONTEXT_FREE(2),
    REGULAR(3);

    private final int type;

    /** A rule whose left side may be any string. */
    public record Production(Word left, Word right) {
        @Override
        public String toString() {
            return left + " → " + right;
        }
    }

    ChomskyClass(int type) {
        this.type = type;
    }

    public static ChomskyClass ofType(int type) {
        return values()[type];
    }

    public int type() {
        return type;
    }

    public static ChomskyClass tightest(List<Production> productions) {
        return Stream.of(REGULAR, CONTEXT_FREE, CONTEXT_SENSITIVE)
                .filter(candidate -> candidate.ruledOutBy(productions).isEmpty())
                .findFirst()
                .orElse(UNRESTRICTED);
    }

    /**
     * What keeps a grammar out of this class: nothing, one production, or for the regular class a production that is
     * not right-linear and another that is not left-linear. The first left side is the start.
     */
    public List<Production> ruledOutBy(List<Production> productions) {
        return switch (this) {
            case UNRESTRICTED -> List.of();
            case CONTEXT_SENSITIVE -> first(productions, production -> shrinks(production, productions));
            case CONTEXT_FREE ->
                first(productions, production -> production.left().length() > 1);
            case REGULAR -> {
                List<Production> neither =
                        first(productions, p -> breaks(p, Form.RIGHT_LINEAR) && breaks(p, Form.LEFT_LINEAR));
                List<Production> notRight = first(productions, p -> breaks(p, Form.RIGHT_LINEAR));
                List<Production> notLeft = first(productions, p -> breaks(p, Form.LEFT_LINEAR));
                boolean mixed = neither.isEmpty() && !notRight.isEmpty() && !notLeft.isEmpty();
                yield mixed ? List.of(notRight.get(0), notLeft.get(0)) : neither;
            }
        };
    }

    private static boolean shrinks(Production production, List<Production> all) {
        Word start = all.get(0).left();
        boolean addsOnlyEmptyWord = start.length() == 1
                && production.left().equals(start)
                && all.stream().noneMatch(other -> other.right().contains(start.at(0)));
        return production.right().length() < production.left().length() && !addsOnlyEmptyWord;
    }

    private static boolean breaks(Production production, Form form) {
        Symbol head = production.left().at(0);
        return production.left().length() > 1
                || !form.holds(new Grammar(head, List.of(new Rule(head, production.right()))));
    }

    private static List<Production> first(List<Production> productions, Predicate<Production> offends) {
        return productions.stream().filter(offends).limit(1).toList();
    }
}
