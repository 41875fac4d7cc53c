package cfgrade.notation.derivations;

import cfgrade.parse.Derivation;
import cfgrade.text.Span;
import java.util.List;

/**
 * A derivation, and where each form was written.
 *
 * @param label the words before it, such as "Leftmost:"
 */
public record WrittenDerivation(Derivation derivation, List<Span> spans, String label) {}
