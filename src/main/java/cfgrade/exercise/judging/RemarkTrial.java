package cfgrade.exercise.judging;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Comparison;
import cfgrade.notation.symbols.Unread;
import cfgrade.notation.symbols.Unread.Kind;
import cfgrade.parse.Forms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Tries a remark beside a wrong grammar without knowing what its words mean. At most it adds rules made of the symbols
 * that it names, drops rules that have them, or names the start. A fault that outlives all that stands.
 *
 * @param broken the rules that break the form
 */
record RemarkTrial(
        Grammar answer, Comparison language, List<Rule> broken, Set<Symbol> terminals, Predicate<Grammar> isRight) {
    private static final int MOST_STRINGS = 12;
    private static final int LONGEST_WITNESS = 24;

    boolean mayMend(Unread remark) {
        Set<Symbol> named = remark.strings().stream()
                .flatMap(string -> string.symbols().stream())
                .collect(Collectors.toSet());
        Set<Symbol> variables = named.stream().filter(Symbol::isVariable).collect(Collectors.toSet());
        boolean mayBeARule = remark.has(Kind.ARROW)
                || remark.has(Kind.BAR)
                || remark.place() == Unread.Place.BESIDE
                || remark.hasTheEmptySet()
                || (!variables.isEmpty() && remark.has(Kind.FORMULA) && remark.isTerse());
        if (mayBeARule || remark.strings().size() > MOST_STRINGS) {
            return true;
        }
        Predicate<Rule> isNamed = rule -> variables.isEmpty()
                ? rule.isEpsilon()
                        || rule.body().symbols().stream().anyMatch(named::contains)
                        || remark.has(Kind.LETTER)
                : variables.contains(rule.head())
                        || rule.body().symbols().stream().anyMatch(variables::contains);
        boolean outlivesIt = !broken.stream().allMatch(isNamed)
                || language.missing()
                        .filter(word ->
                                isShort(word) && !derives(answer.plus(allThatItMayAdd(remark, variables)), word))
                        .isPresent()
                || language.extra()
                        .filter(word -> isShort(word) && derives(answer.keep(isNamed.negate()), word))
                        .isPresent();
        return !outlivesIt || variables.stream().map(answer::withStart).anyMatch(isRight);
    }

    /** Words may stand for ε, and may join strings: "a, then S". */
    private List<Rule> allThatItMayAdd(Unread remark, Set<Symbol> variables) {
        List<Word> strings = remark.strings();
        Set<Word> bodies = new HashSet<>(List.of(Word.EMPTY));
        for (int from = 0; from < strings.size(); from++) {
            Word body = Word.EMPTY;
            for (Word next : strings.subList(from, Math.min(strings.size(), from + 3))) {
                body = body.then(next);
                bodies.add(body);
            }
        }
        if (remark.has(Kind.LETTER)) {
            terminals.stream().map(Word::of).forEach(bodies::add);
        }
        boolean namesAHead = !strings.isEmpty()
                && strings.get(0).length() == 1
                && variables.contains(strings.get(0).at(0));
        Set<Symbol> heads = new HashSet<>(variables);
        heads.addAll(namesAHead || !remark.isTerse() ? List.of() : answer.variables());
        heads.addAll(variables.isEmpty() ? List.of(answer.start()) : List.of());
        List<Rule> rules = new ArrayList<>();
        heads.forEach(head -> bodies.forEach(body -> rules.add(new Rule(head, body))));
        return rules;
    }

    private static boolean isShort(Word word) {
        return word.length() <= LONGEST_WITNESS;
    }

    private static boolean derives(Grammar grammar, Word word) {
        return new Forms(grammar).derives(grammar.start(), word);
    }
}
