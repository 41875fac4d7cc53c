package cfgrade.notation.grammars;

import cfgrade.notation.grammars.Statement.Break;
import cfgrade.notation.grammars.Statement.Rules;
import cfgrade.notation.symbols.Arrows.Arrow;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds to a rule the bodies that follow on lines of their own. */
final class Continuations {
    private static final Pattern NUMBER_BEFORE_A_BAR = Pattern.compile("^\\(?\\d{1,3}[.):]? +(?=\\|)");

    private final Vocabulary vocabulary;
    private final ArrowlessLines arrowless;
    private final RightSides rightSides;
    private final List<Statement> statements;

    /** The rule that a line would add to. */
    private @Nullable Rules open;

    Continuations(Vocabulary vocabulary, ArrowlessLines arrowless, RightSides rightSides, List<Statement> statements) {
        this.vocabulary = vocabulary;
        this.arrowless = arrowless;
        this.rightSides = rightSides;
        this.statements = statements;
    }

    void open(Rules rules) {
        open = rules;
    }

    void close() {
        open = null;
    }

    Optional<Rules> last() {
        return Optional.ofNullable(open);
    }

    /** Whether the line goes on with the open rule, which then has it. */
    boolean takes(Line line, List<Arrow> arrows) {
        return continues(line, arrows) || isStacked(line, arrows);
    }

    /** Symbols right under a body are another body, unless they only wrap. */
    private boolean isStacked(Line line, List<Arrow> arrows) {
        if (open == null || vocabulary.isOpen() || !arrows.isEmpty() || line.isBlank()) {
            return false;
        }
        Line last = open.rightSide().get(open.rightSide().size() - 1).strip();
        if (last.number() + 1 != line.number()
                || last.span().from() != line.span().from()
                || !line.span().source().substring(0, line.span().from()).isBlank()
                || !arrowless.isOnlySymbols(line.text())) {
            return false;
        }
        open.rightSide().add(line);
        open.text().add(line);
        statements.add(new Statement.Guess(line));
        return true;
    }

    private boolean continues(Line written, List<Arrow> arrows) {
        if (open == null || written.isBlank() || ArrowlessLines.isTableRow(written.text())) {
            return false;
        }
        Line line = arrows.isEmpty() && isNumbered(open) ? written.remove(NUMBER_BEFORE_A_BAR) : written;
        List<Line> pieces = open.rightSide();
        Line last = pieces.get(pieces.size() - 1).strip();
        boolean leadingArrow = arrows.size() == 1 && arrows.get(0).from() == 0;
        if (leadingArrow && arrows.get(0).isDouble()) {
            // That was the first step of a derivation, not a rule.
            statements.replaceAll(found ->
                    found instanceof Rules rules && rules.rightSide() == pieces ? new Break(rules.head()) : found);
            return false;
        }
        boolean leadingBar = arrows.isEmpty() && isBar(line.text().charAt(0));
        boolean trailingBar = !last.isBlank() && isBar(last.text().charAt(last.length() - 1));
        boolean hanging = arrows.isEmpty()
                && (trailingBar || last.isBlank())
                && last.number() + 1 >= line.number()
                && arrowless.isOnlySymbols(line.text());
        if (!leadingArrow && !leadingBar && !hanging) {
            return false;
        }
        if (last.isBlank() && pieces.size() == 1 && !leadingArrow) {
            pieces.clear();
        } else if (trailingBar && !leadingArrow) {
            pieces.set(pieces.size() - 1, last.part(0, last.length() - 1));
        }
        int from = leadingArrow ? arrows.get(0).to() : leadingBar ? 1 : 0;
        int end = from + rightSides.end(line.from(from).text(), false);
        pieces.add(line.part(from, end));
        open.text().add(written.part(0, written.length() - line.length() + end));
        return true;
    }

    private static boolean isNumbered(Rules rules) {
        String source = rules.head().span().source();
        return source.substring(0, rules.head().span().from()).chars().anyMatch(Character::isDigit);
    }

    private boolean isBar(char c) {
        return c == '|' || (c == '/' && !vocabulary.uses(c));
    }
}
