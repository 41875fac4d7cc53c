package cfgrade.feedback;

import cfgrade.base.Lazy;
import cfgrade.grammar.Grammar;
import cfgrade.pushdown.Pda;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An answer as it was read: as text, and itself if it is a grammar or a pushdown automaton.
 *
 * @param otherGrammars what else it can be read as
 */
public record Understood(
        Lazy<String> text, Optional<Grammar> grammar, Optional<Pda> automaton, Supplier<List<Grammar>> otherGrammars) {
    static final Understood NOTHING = new Understood(new Lazy<>(() -> ""), Optional.empty(), Optional.empty());

    Understood(Lazy<String> text, Optional<Grammar> grammar, Optional<Pda> automaton) {
        this(text, grammar, automaton, List::of);
    }
}
