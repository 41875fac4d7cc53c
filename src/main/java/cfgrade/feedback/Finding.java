package cfgrade.feedback;

import cfgrade.grammar.Tree;
import cfgrade.text.LineNumbers;
import cfgrade.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * One thing to tell the student.
 *
 * @param topic a few words under which the class report counts the same mistake; empty if it is none
 * @param trees parse trees that illustrate it
 */
public record Finding(Kind kind, String topic, String sentence, Optional<Span> span, List<Tree> trees) {
    /** What a finding is for. */
    public enum Kind {
        /** What was checked and found right. */
        PASSED,
        FAULT,
        /** Helps to understand or mend a fault. */
        HINT,
        /** Why a person must look. */
        DOUBT,
        /** How the answer was read, or where it came from. */
        NOTE
    }

    public static Finding passed(String sentence) {
        return of(Kind.PASSED, "", sentence);
    }

    public static Finding fault(String topic, String sentence) {
        return of(Kind.FAULT, topic, sentence);
    }

    public static Finding hint(String topic, String sentence) {
        return of(Kind.HINT, topic, sentence);
    }

    public static Finding doubt(String sentence) {
        return of(Kind.DOUBT, "", sentence);
    }

    public static Finding note(String sentence) {
        return of(Kind.NOTE, "", sentence);
    }

    private static Finding of(Kind kind, String topic, String sentence) {
        return new Finding(kind, topic, sentence, Optional.empty(), List.of());
    }

    public Finding at(Span place) {
        return at(Optional.of(place));
    }

    public Finding at(Optional<Span> place) {
        return new Finding(kind, topic, sentence, place, trees);
    }

    public Finding showing(List<Tree> illustrations) {
        return new Finding(kind, topic, sentence, span, illustrations);
    }

    /** The sentence, after its line and column if it has a place. */
    public String located() {
        return span.map(place -> place.name() + (LineNumbers.page(place.line()) > 0 ? "" : ", column " + place.column())
                                + ": ")
                        .orElse("")
                + sentence;
    }
}
