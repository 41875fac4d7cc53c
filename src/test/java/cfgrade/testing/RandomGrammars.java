package cfgrade.testing;

import cfgrade.diagnosis.Repair;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded grammars over a and b, rich in ε-rules, unit cycles and useless symbols. */
public final class RandomGrammars {
    private static final List<Symbol> VARIABLES =
            Stream.of("S", "A", "B", "C").map(Symbol::variable).toList();
    private static final List<Symbol> TERMINALS = List.of(Symbol.terminal("a"), Symbol.terminal("b"));

    private RandomGrammars() {}

    /** The start variable always has a rule. */
    public static Grammar next(Random random) {
        List<Symbol> variables = VARIABLES.subList(0, 1 + random.nextInt(VARIABLES.size()));
        List<Rule> rules = new ArrayList<>();
        for (Symbol head : variables) {
            for (int left = random.nextInt(4) + (rules.isEmpty() ? 1 : 0); left > 0; left--) {
                rules.add(new Rule(
                        head,
                        new Word(Stream.generate(() -> symbol(variables, random))
                                .limit(random.nextInt(4))
                                .toList())));
            }
        }
        return new Grammar(variables.get(0), rules);
    }

    /** One rule removed, added or changed by a symbol. */
    public static Repair slip(Grammar grammar, Random random) {
        List<Symbol> variables = List.copyOf(grammar.heads());
        Rule rule =
                List.copyOf(grammar.rules()).get(random.nextInt(grammar.rules().size()));
        Word body = rule.body();
        Word other = Word.of(symbol(variables, random));
        int at = random.nextInt(Math.max(1, body.length()));
        Word changed = switch (body.isEmpty() ? 0 : random.nextInt(3)) {
            case 0 -> body.part(0, at).then(other).then(body.from(at));
            case 1 -> body.rewrite(at, other);
            default -> body.rewrite(at, Word.EMPTY);
        };
        int kind = random.nextInt(4);
        return new Repair(
                kind == 0 ? Optional.empty() : Optional.of(rule),
                kind == 1 ? Optional.empty() : Optional.of(new Rule(rule.head(), changed)));
    }

    private static Symbol symbol(List<Symbol> variables, Random random) {
        return random.nextBoolean()
                ? TERMINALS.get(random.nextInt(2))
                : variables.get(random.nextInt(variables.size()));
    }
}
