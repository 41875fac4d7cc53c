package cfgrade.exercise;

import cfgrade.feedback.Judgement;
import cfgrade.grammar.Grammar;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One exercise, made from its keys. It is shared by all threads, so it must not change after that. */
public interface Exercise {
    Question question();

    /** The symbols by which formal text is told from words. */
    default Vocabulary vocabulary() {
        return Vocabulary.NONE;
    }

    /**
     * Judges the plain reading of an answer that is not empty, or throws {@code Unreadable}. Other readings, and the text
     * that this one leaves out, are the audit's concern.
     */
    Judgement judge(Passage answer);

    /** A worked solution that {@link #judge} finds correct, if there is one to give. */
    Optional<Solution> solve();

    /** Whether the answer is a grammar, and this one is right. */
    default boolean accepts(Grammar answer) {
        return false;
    }

    /** Keys for the students' copy of the assignment, which has no {@code solution}. An empty value takes a key out. */
    default Map<String, String> inPlaceOfSecrets() {
        return Map.of();
    }

    /** What else the instructor should know of how the keys were read. It may give the solution away. */
    default List<String> remarks() {
        return List.of();
    }
}
