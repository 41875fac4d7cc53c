package cfgrade.exercise;

import cfgrade.grammar.Grammar;
import cfgrade.notation.symbols.Vocabulary;
import java.util.List;

/** An exercise that has a {@code grammar} key. */
public abstract class AboutAGrammar implements Exercise {
    public final Given given;
    public final Grammar grammar;

    public AboutAGrammar(Keys keys) {
        given = keys.grammar("grammar");
        grammar = given.grammar();
    }

    @Override
    public List<String> remarks() {
        return given.remarks();
    }

    @Override
    public Vocabulary vocabulary() {
        return given.vocabulary();
    }
}
