package cfgrade.notation.automata;

import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the lines around a pushdown automaton's moves declare: by name, in a tuple, or in a sentence. */
final class PdaHeader {
    private static final String VALUE =
            "\\s*(?:[:=]|\\b(?:is|are)\\b)\\s*(?:the )?(?<value>\\{[^{}]*}|\\([^()]*\\)|[^\\s,;]+(?:\\s*(?:,|\\band\\b)\\s*[\\w']+(?![\\w']*\\s*(?:[:=]|\\s+\\w)))*)";
    private static final Pattern STACK = declaration(
            "(?i:(?:initial|start(?:ing)?) stack(?: symbol)?|stack(?: bottom)?|bottom(?: of (?:the )?stack)?(?: symbol| marker)?)|Z0(?=\\s*=)");
    private static final Pattern START = declaration("(?i:start(?:ing)?|initial)(?i: state)?|(?:s|q0)(?=\\s*=)");
    private static final Pattern ACCEPT = declaration("(?i:accept(?:ing|s)?|finals?)(?i: states?)?|[FE](?=\\s*[=:])");
    private static final Pattern GAMMA = declaration("[Γγ]|(?i:stack alphabet|gamma)");

    Optional<String> start = Optional.empty();
    Optional<Set<String>> accepting = Optional.empty();
    Optional<String> stack = Optional.empty();
    final List<String> stackAlphabet = new ArrayList<>();

    private Optional<Tuple> tuple = Optional.empty();

    private static Pattern declaration(String name) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])(?:" + name + ")" + VALUE);
    }

    /** The parts of the line that declare something. A value that is no state of the automaton is a figure of speech. */
    List<Line> read(Line written, Set<String> states) {
        String line = written.text();
        Optional<List<String>> first = value(START, line)
                .filter(names -> names.size() == 1 && (states.containsAll(names) || line.matches("start: \\S+")));
        Optional<List<String>> last = value(ACCEPT, line)
                .filter(names -> names.isEmpty() || !Collections.disjoint(names, states) || line.matches("accept: .*"));
        Optional<List<String>> bottom = value(STACK, line)
                .filter(names -> line.matches("(?i)stack:.*")
                        || (names.size() == 1 && names.get(0).length() < 3));
        Optional<List<String>> gamma = value(GAMMA, line);
        first.ifPresent(names -> start = start.or(() -> Optional.of(names.get(0))));
        last.ifPresent(this::accept);
        bottom.ifPresent(names -> stack = Optional.of(
                line.matches("(?i)stack:[^,]*") && isAPlainList(line)
                        ? line.substring(6).strip()
                        : String.join(" ", names)));
        gamma.ifPresent(stackAlphabet::addAll);
        Optional<Tuple> own = Tuple.in(written);
        tuple = own.or(() -> tuple);
        if (own.isPresent() || line.matches("[KQZΣΔδ]\\s*[=:][^(]*(?:\\([^()]*\\))?")) {
            return List.of(written);
        }
        if (isAPlainList(line)) {
            return List.of(written);
        }
        List<Line> read = new ArrayList<>();
        first.ifPresent(any -> read.add(place(START, written)));
        last.ifPresent(any -> read.add(place(ACCEPT, written)));
        bottom.ifPresent(any -> read.add(place(STACK, written)));
        gamma.ifPresent(any -> read.add(place(GAMMA, written)));
        return read;
    }

    /** What a drawing shows. */
    void mark(Set<String> starts, Set<String> marked) {
        start = start.or(() -> starts.stream().findFirst());
        accept(marked);
    }

    private void accept(Collection<String> names) {
        accepting = Optional.of(Stream.concat(accepting.orElse(Set.of()).stream(), names.stream())
                .collect(Collectors.toSet()));
    }

    /** A line of the assignment's own notation, with no remark in brackets. */
    private static boolean isAPlainList(String line) {
        return line.matches("(?i)(?:accept|stack):(?:(?! \\(\\p{L}{2})[^:])*");
    }

    private static Line place(Pattern declaration, Line line) {
        MatchResult match =
                declaration.matcher(line.text()).results().findFirst().orElseThrow();
        return line.part(match.start(), match.end());
    }

    /** Takes from the tuple what nothing else has declared. */
    void complete(Set<String> states, Collection<String> popped) {
        start = start.or(() -> tuple.flatMap(parts -> parts.start(states)));
        stack = stack.or(() -> tuple.flatMap(parts -> parts.bottom(states, popped)));
        accepting = accepting.or(() -> tuple.flatMap(parts -> parts.accepting(states)));
        tuple.ifPresent(parts -> stackAlphabet.addAll(parts.stackAlphabet()));
    }

    private static Optional<List<String>> value(Pattern declaration, String line) {
        Matcher match = declaration.matcher(line);
        return match.find()
                ? Optional.of(Tuple.names(
                        line.startsWith("accept:") && isAPlainList(line) ? line.substring(7) : match.group("value")))
                : Optional.empty();
    }
}
