package cfgrade.notation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.testing.Fixtures;
import cfgrade.testing.RandomGrammars;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundTripTest {
    private static final List<List<String>> NAMES = List.of(
            List.of("S", "A", "B", "C"),
            List.of("S", "X1", "X2", "X10"),
            List.of("S", "C_a", "C_b", "D_{12}"),
            List.of("S", "A'", "A''", "A'_2"),
            List.of("S", "<left part>", "<rest>", "<número>"),
            List.of("S", "Open", "Close", "NP"));

    @Test
    void readsBackRandomGrammarsInRandomNotations() {
        Random random = new Random(9);
        for (int round = 0; round < 3_000; round++) {
            Grammar plain = Analysis.withoutNonGenerating(RandomGrammars.next(random));
            List<String> names = pick(NAMES, random);
            UnaryOperator<Symbol> rename =
                    symbol -> symbol.isVariable() ? Symbol.variable(names.get("SABC".indexOf(symbol.name()))) : symbol;
            Grammar grammar = plain.withRules(
                    plain.rules().stream().map(rule -> rule.map(rename)).toList());
            if (grammar.heads().contains(grammar.start())) {
                String text = print(grammar, random);
                WrittenGrammar read =
                        Fixtures.read(Passage.of("", text), Vocabulary.of(Fixtures.grammar("S -> ab"), List.of()));
                assertThat(read.grammar()).as(text).isEqualTo(grammar);
            }
        }
    }

    @Test
    void positionsSurviveTheCleaning() {
        String line = "- $S \\rightarrow \\texttt{a}S_{1} \\mid \\mathbf{b}\u200B b$ # why";
        WrittenGrammar read = Fixtures.read(
                Passage.of("", "Here:\n" + line),
                Vocabulary.of(Fixtures.word("ab").symbols()));
        assertThat(read.spans().values()).extracting(Span::marked).containsExactly("a}S_{1}", "b}\u200B b");
        assertThat(read.spans().values()).extracting(Span::line).containsOnly(2);
    }

    @ParameterizedTest
    @CsvSource({
        "2001, 1, '2,000 rules'",
        "1, 1001, '1,000 symbols'",
        "1, 20001, '20,000 characters'",
        "10001, 1, '10,000 lines'"
    })
    void aLimitIsNamed(int rules, int length, String limit) {
        String text = ("S -> " + "a".repeat(length) + "\n").repeat(rules);
        assertThatThrownBy(() -> Fixtures.read(
                        Passage.of("", text), Vocabulary.of(Fixtures.word("a").symbols())))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("limit of " + limit);
    }

    private static String print(Grammar grammar, Random random) {
        String arrow = pick(
                List.of("->", " -> ", " → ", " --> ", " ::= ", " \\to ", " &\\rightarrow ", " &rarr; ", "\u00A0⟶\t"),
                random);
        String bar = pick(List.of("|", " | ", " / ", ", ", " \\mid ", "\n  | ", " ∣ "), random);
        String epsilon =
                pick(List.of("ε", "λ", "eps", "epsilon", "\\varepsilon", "e", "ϵ", "∈", "^", "\"\"", "!"), random);
        String gap = pick(List.of("", " ", "\u00A0"), random);
        String before = pick(List.of("", "- ", "* ", "%d. ", "(%d) ", "  "), random);
        String after = pick(
                List.of("", ";", ".", "   # a remark | with a bar", " // note", " \\\\", "  (new variable)", "\n"),
                random);
        StringBuilder text = new StringBuilder(pick(List.of("", "My answer:\n", "```\n", "\\begin{align*}\n"), random));
        int number = 1;
        for (Symbol head : grammar.heads()) {
            String bodies = grammar.bodiesOf(head).stream()
                    .map(body -> body.isEmpty()
                            ? epsilon
                            : body.symbols().stream().map(Symbol::name).collect(joining(gap)))
                    .collect(joining(bar));
            text.append(before.replace("%d", String.valueOf(number++))
                    + head
                    + arrow
                    + bodies
                    + after
                    + pick(List.of("\n", "\r\n"), random));
        }
        return text.toString();
    }

    private static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
