package cfgrade.notation.markup;

import cfgrade.notation.markup.Commands.Command;
import cfgrade.notation.markup.Commands.Kind;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Replaces the commands of one line by what they print. Other braces stay, as people type them for sets.
 *
 * <p>An unknown command is guessed to print its one argument. Its name is set apart as text that nothing has read, so the
 * audit lets the guess confirm an answer and never deduct from one.
 */
final class Typesetter {
    /** On the stack of open groups, a brace that is printed. */
    private static final String BRACE = "}";

    private static final String ESCAPED = "|_{}#$%&*<>+.-!";

    private final Line line;
    private final Vocabulary vocabulary;
    private final TexCursor in;
    private final Line.Editor printed;
    private final Deque<String> closers;
    private final List<Line> asides = new ArrayList<>();
    private final List<Line> guessed = new ArrayList<>();

    /**
     * What a line prints.
     *
     * @param asides its footnotes and captions, as written
     * @param guessed the commands whose meaning is a guess
     */
    record Printed(Line text, List<Line> asides, List<Line> guessed) {}

    private Typesetter(Line line, Vocabulary vocabulary, Deque<String> closers) {
        this.line = line;
        this.vocabulary = vocabulary;
        this.closers = closers;
        in = new TexCursor(line.text(), 0);
        printed = line.edit();
    }

    /** The closers are what the groups that earlier lines left open will print at their ends, the innermost first. */
    static Printed print(Line line, Vocabulary vocabulary, Deque<String> closers) {
        Typesetter typesetter = new Typesetter(line, vocabulary, closers);
        while (!typesetter.in.atEnd()) {
            typesetter.next();
        }
        while (!closers.isEmpty() && closers.getLast().equals(BRACE)) {
            closers.removeLast();
        }
        return new Printed(typesetter.printed.finish(), typesetter.asides, typesetter.guessed);
    }

    private void next() {
        int from = in.index();
        if (in.peek() == '\\') {
            command(from, in.command());
        } else if (in.take("{")) {
            open(from);
        } else if (in.take("}")) {
            close(from);
        } else {
            in.moveTo(from + 1);
        }
    }

    /** Braces only group where they hide a bracket, as in <code>{[}</code>, or bound a style. */
    private void open(int from) {
        String text = line.text();
        TexCursor ahead = new TexCursor(text, in.index());
        ahead.skipSpaces();
        boolean isStyled = ahead.peek() == '\\'
                && Commands.named(ahead.command())
                        .filter(command -> command.kind() == Kind.DECLARATION)
                        .isPresent();
        boolean hidesABracket = !vocabulary.uses('{') && (text.startsWith("{[}", from) || text.startsWith("{]}", from));
        boolean isAScript = text.startsWith("_", from - 1) || text.startsWith("^", from - 1);
        if ((isStyled || hidesABracket) && !isAScript) {
            print(from, "");
            closers.push("");
        } else {
            closers.push(BRACE);
        }
    }

    private void close(int from) {
        if (!closers.isEmpty()) {
            print(from, closers.pop());
        }
    }

    private void command(int from, String name) {
        if (vocabulary.isTerminal("\\" + name)) {
            return;
        }
        if (name.isEmpty() || !Character.isLetter(name.charAt(0))) {
            escape(name).ifPresent(sign -> print(from, sign));
        } else if (!irregular(from, name)) {
            Commands.named(name).ifPresentOrElse(command -> known(from, command), () -> unknown(from, name));
        }
    }

    private Optional<String> escape(String sign) {
        if (" ,;:".contains(sign) || (sign.equals("!") && !vocabulary.uses('!'))) {
            return Optional.of(" ");
        }
        if ("[]()".contains(sign)) {
            return Optional.of("");
        }
        return Optional.of(sign).filter(ESCAPED::contains);
    }

    /** The commands with a syntax of their own. */
    private boolean irregular(int from, String name) {
        switch (name) {
            case "begin" -> in.environment();
            case "end" -> in.group();
            case "right" -> in.take(".");
            case "left" -> skipBigBrace();
            case "verb", "lstinline" -> {
                return verbatim(from);
            }
            default -> {
                return false;
            }
        }
        print(from, "");
        return true;
    }

    /** The brace that holds a grammar's rules together. */
    private void skipBigBrace() {
        int start = in.index();
        if (!in.take(".") && in.take("\\{")) {
            in.skipSpaces();
            in.moveTo(in.atEnd() || line.text().startsWith("\\begin", in.index()) ? in.index() : start);
        }
    }

    private boolean verbatim(int from) {
        int start = in.index() + 1;
        int end = line.text().indexOf(in.peek() == '{' ? '}' : in.peek(), start);
        if (end >= 0) {
            in.moveTo(end + 1);
            print(from, line.text().substring(start, end));
        }
        return end >= 0;
    }

    private void known(int from, Command command) {
        if (command.kind() == Kind.OPAQUE) {
            return;
        }
        if (command.hasArguments()) {
            in.moveTo(in.index() + (line.text().startsWith("*{", in.index()) ? 1 : 0));
            in.skipSettings(command.settings());
        } else {
            in.take("{}");
        }
        switch (command.kind()) {
            case SKIP -> in.skipLength();
            case WRAPPER -> enter(command.after());
            case ASIDE -> aside();
            default -> {}
        }
        print(from, command.before());
    }

    /** Without braces the argument is the next sign, which prints itself. */
    private void enter(String closer) {
        int start = in.index();
        in.skipOptions();
        in.skipSpaces();
        if (in.take("{")) {
            closers.push(closer);
        } else {
            in.moveTo(start);
        }
    }

    private void aside() {
        in.skipOptions();
        int start = in.index();
        if (in.group()) {
            asides.add(line.part(line.text().indexOf('{', start) + 1, in.index() - 1));
        } else {
            enter("");
        }
    }

    private void unknown(int from, String name) {
        Optional<String> glued = Commands.gluedIn(name);
        int start = in.index();
        if (glued.isPresent()) {
            in.moveTo(from + 1 + glued.get().length());
            command(from, glued.get());
        } else if (in.take("{}")) {
            print(start, "");
        } else if (hasOneArgument() && !vocabulary.uses('{')) {
            in.take("{");
            closers.push("");
            guessed.add(line.part(from, in.index()).withText("\\" + name + "{}"));
            print(from, "");
        }
    }

    private boolean hasOneArgument() {
        TexCursor ahead = new TexCursor(line.text(), in.index());
        return ahead.peek() == '{' && ahead.group() && ahead.peek() != '{';
    }

    /** In place of the source from there to the cursor. */
    private void print(int from, String text) {
        printed.replace(from, in.index(), text);
    }
}
