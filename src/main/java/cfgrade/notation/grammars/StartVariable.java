package cfgrade.notation.grammars;

import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.symbols.Vocabulary;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the start variable of an answer that has no {@code start:} line. */
final class StartVariable {
    private static final Symbol CONVENTIONAL = Symbol.variable("S");
    private static final Pattern NEW_START = Pattern.compile("(?:0|'+|o|(?i:new|start))?");
    private static final Pattern DECORATION = Pattern.compile("[_{}<>]");

    private StartVariable() {}

    /** The question's start stays the start while it has rules, unless a new variable plainly takes its place. */
    static Symbol of(List<Rule> rules, Vocabulary vocabulary) {
        if (rules.isEmpty()) {
            return vocabulary.start().orElse(CONVENTIONAL);
        }
        return fresh(rules, vocabulary)
                .or(() -> vocabulary
                        .start()
                        .filter(start ->
                                rules.stream().anyMatch(rule -> rule.head().equals(start))))
                .orElseGet(() -> firstHead(rules, vocabulary));
    }

    /** The new variables on no right side that are named like S0 or S', or come first. */
    static List<Symbol> unused(Collection<Rule> rules, Vocabulary vocabulary) {
        Set<Symbol> unused = new LinkedHashSet<>();
        rules.forEach(rule -> unused.add(rule.head()));
        Optional<Symbol> first = unused.stream().findFirst();
        vocabulary.variables().forEach(unused::remove);
        for (Rule rule : rules) {
            for (int at = 0; at < rule.body().length(); at++) {
                unused.remove(rule.body().at(at));
            }
            if (unused.isEmpty()) {
                return List.of();
            }
        }
        return Stream.concat(
                        unused.stream().filter(head -> isNamedLikeAStart(head, vocabulary)),
                        first.filter(unused::contains).stream())
                .distinct()
                .toList();
    }

    /** Such a variable, if it leads to the question's start or shares most of its bodies. A slip can leave any other unused. */
    static Optional<Symbol> fresh(Collection<Rule> rules, Vocabulary vocabulary) {
        List<Symbol> unused = unused(rules, vocabulary);
        if (unused.isEmpty()) {
            return Optional.empty();
        }
        Grammar grammar = new Grammar(vocabulary.start().orElse(CONVENTIONAL), rules);
        List<Word> old = vocabulary.start().map(grammar::bodiesOf).orElse(List.of());
        return unused.stream()
                .filter(head -> {
                    List<Word> bodies = grammar.bodiesOf(head).stream()
                            .filter(body -> !body.isEmpty())
                            .toList();
                    long shared = bodies.stream().filter(old::contains).count();
                    return old.isEmpty()
                            || bodies.contains(Word.of(grammar.start()))
                            || (shared > 0 && 2 * shared >= bodies.size() && 2 * shared + 1 >= old.size());
                })
                .findFirst();
    }

    /** With no given grammar, helpers written above S do not take its place. */
    private static Symbol firstHead(List<Rule> rules, Vocabulary vocabulary) {
        Grammar grammar = new Grammar(rules.get(0).head(), rules);
        boolean isHelper = vocabulary.start().isEmpty()
                && Analysis.reachable(grammar, CONVENTIONAL).contains(grammar.start())
                && !Analysis.reachable(grammar).contains(CONVENTIONAL);
        Symbol first = isHelper ? CONVENTIONAL : grammar.start();
        return otherRoot(grammar.withStart(first))
                .filter(root -> isNamedLikeAStart(root, vocabulary)
                        || (vocabulary.start().isPresent()
                                && !vocabulary.variables().contains(root)))
                .orElse(first);
    }

    /** The first variable that reaches every head, if the start does not. */
    static Optional<Symbol> otherRoot(Grammar grammar) {
        Set<Symbol> reached = Analysis.reachable(grammar);
        return grammar.heads().stream()
                .filter(head -> !reached.contains(head))
                .limit(20)
                .filter(head -> Analysis.reachable(grammar, head).containsAll(grammar.heads()))
                .findFirst();
    }

    private static boolean isNamedLikeAStart(Symbol variable, Vocabulary vocabulary) {
        String name = bare(variable);
        return name.equalsIgnoreCase("start")
                || Stream.of("S", bare(vocabulary.start().orElse(CONVENTIONAL)))
                        .anyMatch(stem -> name.startsWith(stem)
                                && NEW_START
                                        .matcher(name.substring(stem.length()))
                                        .matches());
    }

    private static String bare(Symbol variable) {
        return variable.isOneCharacter()
                ? variable.name()
                : DECORATION.matcher(variable.name()).replaceAll("");
    }
}
