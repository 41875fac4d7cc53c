package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a text that is being parsed. */
final class Cursor {
    private final String text;
    private int index;

    Cursor(String text) {
        this.text = text;
    }

    /** What is left, spaces included. */
    String rest() {
        return text.substring(index);
    }

    boolean atEnd() {
        return rest().isBlank();
    }

    boolean sees(String regex) {
        return match(regex).isPresent();
    }

    /** Consumes spaces and what matches after them, if it does. */
    Optional<String> take(String regex) {
        Optional<MatchResult> match = match(regex);
        match.ifPresent(found -> index += found.end());
        return match.map(found -> found.group().strip());
    }

    boolean skip(String regex) {
        return take(regex).isPresent();
    }

    String need(String regex, String expected) {
        return take(regex).orElseThrow(() -> error("Expected " + expected));
    }

    int mark() {
        return index;
    }

    void reset(int mark) {
        index = mark;
    }

    BadInput error(String what) {
        return new BadInput(what + (atEnd() ? " at the end." : " at " + Prose.code(rest().strip()) + "."));
    }

    private Optional<MatchResult> match(String regex) {
        Matcher matcher = Pattern.compile("\\s*(?:" + regex + ")").matcher(rest());
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }
}
