package cfgrade.exercise;

import cfgrade.base.Prose;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** The grammar of a question, and the symbols that answers to it are read with. */
public record Given(Grammar grammar, Vocabulary vocabulary) {
    /** A question about this grammar. */
    public Question ask(String task, String notation) {
        return new Question(task, Printer.lines(grammar), notation);
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>(
                List.of("Start " + grammar.start() + ", terminals " + Prose.set(vocabulary.terminals()) + "."));
        List<Symbol> undefined = grammar.variables().stream()
                .filter(variable -> !grammar.heads().contains(variable))
                .toList();
        if (!undefined.isEmpty()) {
            remarks.add("Variables without rules: " + Prose.set(undefined) + ".");
        }
        if (!Analysis.generating(grammar).contains(grammar.start())) {
            remarks.add("The language is empty.");
        }
        return remarks;
    }
}
