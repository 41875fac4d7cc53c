package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.source.TexLexer.Grain;
import cfgrade.document.source.TexToken.Kind;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A cursor over the tokens that are still to be read: what macros have produced, then the open files. A method that does
 * not find what it looks for leaves the cursor where it was, so a brace that is never closed swallows nothing.
 */
final class TexInput {
    private static final int STEPS_OF_A_TOKEN = 10;
    private static final int DEEPEST = 40;
    private static final int MOST_WAITING = 1 << 20;

    private final Deque<Source> sources = new ArrayDeque<>();
    private final Budget steps;
    private int room = 4 << 20;
    private TexToken last = TexToken.END;

    /** A file, or some tokens that are read by themselves and have no name. */
    private record Source(String file, TexLexer lexer, Deque<TexToken> waiting) {}

    TexInput(Budget steps) {
        this.steps = steps;
    }

    void open(String file, List<Line> lines) {
        if (sources.size() > DEEPEST) {
            throw Refused.unchecked("is past the limit of 40 files or commands inside each other");
        }
        lines.forEach(line -> grow(line.length() + 1));
        sources.push(new Source(file, new TexLexer(lines), new ArrayDeque<>()));
    }

    boolean isOpen(String file) {
        return sources.stream().anyMatch(source -> source.file().equals(file));
    }

    void endFileAfterThisLine() {
        sources.element().lexer().endAfterThisLine();
    }

    /** Does the work on these tokens alone. */
    <T> T within(List<TexToken> tokens, Supplier<T> work) {
        int outer = sources.size();
        open("", List.of());
        insert(tokens);
        T result = work.get();
        while (sources.size() > outer) {
            sources.pop();
        }
        return result;
    }

    TexToken next() {
        return next(Grain.TOKEN);
    }

    TexToken next(Grain grain) {
        while (true) {
            Source source = sources.element();
            last = source.waiting().isEmpty()
                    ? source.lexer().next(grain)
                    : source.waiting().pop();
            steps.spend(STEPS_OF_A_TOKEN);
            if (!last.isEnd() || sources.size() == 1 || source.file().isEmpty()) {
                return last;
            }
            sources.pop();
        }
    }

    /** The token that was read last. */
    TexToken last() {
        return last;
    }

    void putBack(TexToken token) {
        if (!token.isEnd()) {
            sources.element().waiting().push(token);
        }
    }

    void putBack(List<TexToken> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            putBack(tokens.get(i));
        }
    }

    /** Puts new tokens before the rest. */
    void insert(List<TexToken> tokens) {
        tokens.forEach(token -> grow(token.text().length()));
        expect(tokens.size());
        putBack(tokens);
    }

    /** Puts before the rest some TeX that stands for a call. */
    void insert(String source, TexToken call) {
        insert(TexLexer.tokens(source).stream().map(token -> token.from(call)).toList());
    }

    /** Refuses the file if there is no room for so many more tokens. */
    void expect(long tokens) {
        if (sources.element().waiting().size() + tokens > MOST_WAITING) {
            throw tooLarge();
        }
    }

    /** Counts work on so many tokens that are not read from here. */
    void charge(int tokens) {
        steps.spend((long) STEPS_OF_A_TOKEN * tokens);
    }

    /** Counts so many characters towards the limit of the expanded text. */
    void grow(int characters) {
        steps.spend(characters);
        room -= characters;
        if (room < 0) {
            throw tooLarge();
        }
    }

    private static RuntimeException tooLarge() {
        return Refused.unchecked("has commands that expand past the limit of 4 MB");
    }

    /** The next token that is not blank. It is {@link TexToken#END} at the end of a paragraph. */
    TexToken nextSign() {
        List<TexToken> read = throughNextSign();
        if (last.isEnd() || last.isBlank()) {
            putBack(read);
            return TexToken.END;
        }
        return last;
    }

    /** Takes this sign if it is the next that is not blank. */
    boolean accept(String sign) {
        TexToken before = last;
        List<TexToken> read = throughNextSign();
        if (last.is(sign)) {
            return true;
        }
        putBack(read);
        last = before;
        return false;
    }

    private List<TexToken> throughNextSign() {
        List<TexToken> read = new ArrayList<>();
        do {
            read.add(next());
        } while (last.isBlank() && !(last.kind() == Kind.NEWLINE && last.line().isBlank()));
        return read;
    }

    /** A group without its braces, or else one token. It is empty if neither follows. */
    List<TexToken> argument() {
        return group().orElseGet(() -> {
            TexToken token = nextSign();
            if (token.isEnd() || token.is("{") || token.is("}")) {
                putBack(token);
                return List.of();
            }
            return List.of(token);
        });
    }

    /** An argument as it is typed. */
    String word() {
        return TexToken.source(argument()).strip();
    }

    Optional<List<TexToken>> group() {
        return between("{", "}");
    }

    Optional<List<TexToken>> option() {
        return between("[", "]");
    }

    /** An option as it is typed, or the empty string. */
    String optionalWord() {
        return option().map(tokens -> TexToken.source(tokens).strip()).orElse("");
    }

    Optional<List<TexToken>> between(String open, String close) {
        if (!accept(open)) {
            return Optional.empty();
        }
        TexToken opening = last;
        Optional<List<TexToken>> inside = until(List.of(close));
        if (inside.isEmpty()) {
            putBack(opening);
        }
        return inside;
    }

    /** The tokens before the first place, outside any braces, where these follow. Those are taken too. */
    Optional<List<TexToken>> until(List<String> delimiter) {
        List<TexToken> read = new ArrayList<>();
        int depth = 0;
        while (depth >= 0 && !next().isEnd()) {
            read.add(last);
            if (depth == 0 && endsWith(read, delimiter)) {
                return Optional.of(read.subList(0, read.size() - delimiter.size()));
            }
            depth += last.is("{") ? 1 : 0;
            depth -= last.is("}") ? 1 : 0;
        }
        putBack(read);
        return Optional.empty();
    }

    /** The tokens before the {@code \end} of an environment that has begun, which is left to be read. */
    Optional<List<TexToken>> bodyOf(String environment) {
        List<TexToken> read = new ArrayList<>();
        int depth = 1;
        while (!next().isEnd()) {
            TexToken token = withItsEnvironment(last);
            depth += token.is("\\begin{" + environment + "}") ? 1 : 0;
            depth -= token.is("\\end{" + environment + "}") ? 1 : 0;
            if (depth == 0) {
                putBack(token);
                return Optional.of(read);
            }
            read.add(token);
        }
        putBack(read);
        return Optional.empty();
    }

    /** Makes one command of a {@code \begin} or an {@code \end} and the name that follows. */
    TexToken withItsEnvironment(TexToken token) {
        if (!token.is("\\begin") && !token.is("\\end")) {
            return token;
        }
        return group().map(name -> {
                    TexToken whole = token.through(last);
                    String text = token.text() + "{" + TexToken.source(name).strip() + "}";
                    return new TexToken(Kind.COMMAND, text, whole.line(), whole.from(), whole.to(), whole.depth());
                })
                .orElse(token);
    }

    /** The characters before this text, which is taken too, with no regard for commands or comments. */
    Optional<List<TexToken>> verbatimUntil(String end) {
        List<TexToken> read = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (!next(Grain.VERBATIM).isEnd()) {
            read.add(last);
            text.append(last.text());
            int start = text.length() - end.length();
            if (start >= 0 && end.endsWith(last.text()) && text.indexOf(end, start) == start) {
                for (int left = end.length(); left > 0; ) {
                    left -= read.remove(read.size() - 1).text().length();
                }
                return Optional.of(read);
            }
        }
        putBack(read);
        return Optional.empty();
    }

    private boolean endsWith(List<TexToken> tokens, List<String> texts) {
        int start = tokens.size() - texts.size();
        for (int i = 0; start >= 0 && i < texts.size(); i++) {
            steps.spend(1);
            if (!tokens.get(start + i).is(texts.get(i))) {
                return false;
            }
        }
        return start >= 0;
    }
}
