package cfgrade.exercise;

import cfgrade.grammar.Grammar;
import java.util.List;

/** An exercise that has a {@code grammar} key. */
abstract class AboutAGrammar implements Exercise {
    final Given given;
    final Grammar grammar;

    AboutAGrammar(Keys keys) {
        given = keys.grammar("grammar");
        grammar = given.grammar();
    }

    @Override
    public List<String> remarks() {
        return given.remarks();
    }
}
