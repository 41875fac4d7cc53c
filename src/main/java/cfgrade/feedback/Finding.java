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
 * @param isASlip whether it is a fault in what is there, which no text before the answer could remove
 */
public record Finding(
        Kind kind, String topic, String sentence, Optional<Span> span, List<Tree> trees, boolean isASlip) {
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

    /** Something that the answer lacks, or any fault that is not known to be a slip. */
    public static Finding fault(String topic, String sentence) {
        return of(Kind.FAULT, topic, sentence);
    }

    /** Something that the answer has and should not: an extra word, a bad rule or a bad step. */
    public static Finding slip(String topic, String sentence) {
        return fault(topic, sentence).asASlip();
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
        return new Finding(kind, topic, sentence, Optional.empty(), List.of(), false);
    }

    public Finding at(Span place) {
        return at(Optional.of(place));
    }

    public Finding at(Optional<Span> place) {
        return new Finding(kind, topic, sentence, place, trees, isASlip);
    }

    public Finding showing(List<Tree> illustrations) {
        return new Finding(kind, topic, sentence, span, illustrations, isASlip);
    }

    public Finding asASlip() {
        return new Finding(kind, topic, sentence, span, trees, true);
    }

    public Finding asALack() {
        return new Finding(kind, topic, sentence, span, trees, false);
    }

    /** The sentence, after its line and column if it has a place. */
    public String located() {
        return span.map(place -> place.name() + (LineNumbers.page(place.line()) > 0 ? "" : ", column " + place.column())
                                + ": ")
                        .orElse("")
                + sentence;
    }
}
