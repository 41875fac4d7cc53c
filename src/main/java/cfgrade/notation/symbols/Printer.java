package cfgrade.notation.symbols;

import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes grammars so that the readers read the same back. */
public final class Printer {
    private Printer() {}

    /** A line for each variable, the start's first. The start is named unless it is the one expected. */
    public static List<String> lines(Grammar grammar, Symbol expectedStart) {
        if (grammar.rulesOf(grammar.start()).isEmpty()) {
            return List.of("∅");
        }
        List<String> lines = new ArrayList<>(
                grammar.start().equals(expectedStart) ? List.of() : List.of("start: " + grammar.start()));
        lines.addAll(lines(grammar));
        return lines;
    }

    public static List<String> lines(Grammar grammar) {
        List<String> lines = new ArrayList<>();
        for (Symbol head : grammar.variables()) {
            StringJoiner line = new StringJoiner(" | ", head + " -> ", "").setEmptyValue("");
            for (Word body : grammar.bodiesOf(head)) {
                if (line.length() > 100) {
                    lines.add(line.toString());
                    line = new StringJoiner(" | ", head + " -> ", "");
                }
                line.add(spaced(body));
            }
            if (line.length() > 0) {
                lines.add(line.toString());
            }
        }
        return lines.isEmpty() ? List.of("∅") : lines;
    }

    public static String spaced(Word word) {
        return word.isEmpty()
                ? "ε"
                : word.symbols().stream()
                        .map(symbol -> symbol.name().equals("|") ? "\"|\"" : symbol.name())
                        .collect(joining(" "));
    }
}
