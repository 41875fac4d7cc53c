package cfgrade.notation.derivations;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Word;
import cfgrade.parse.Derivation;
import cfgrade.text.Span;
import java.util.List;
import java.util.stream.Stream;

/**
 * A derivation, and where each form was written.
 *
 * @param label the words before it, such as "Leftmost:"
 */
public record WrittenDerivation(Derivation derivation, List<Span> spans, String label) {
    /** With the start variable in front, if that is all that its first form lacks. */
    public WrittenDerivation fromTheStart(Grammar grammar) {
        Word start = Word.of(grammar.start());
        Word first = derivation.forms().get(0);
        if (first.equals(start) || !grammar.bodiesOf(grammar.start()).contains(first)) {
            return this;
        }
        return new WrittenDerivation(
                new Derivation(Stream.concat(Stream.of(start), derivation.forms().stream())
                        .toList()),
                Stream.concat(Stream.of(spans.get(0)), spans.stream()).toList(),
                label);
    }
}
