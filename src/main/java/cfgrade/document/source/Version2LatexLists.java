package cfgrade.document.source;

import cfgrade.files.Refused;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lists that are open in a LaTeX file, and the labels that they print. */
final class Version2LatexLists {
    private static final List<String> COUNTERS = List.of("enumi", "enumii", "enumiii", "enumiv");
    private static final Pattern KEYED_LABEL = Pattern.compile("label\\s*=\\s*((?:\\{[^{}]*}|[^,{}])*+)");
    private static final Pattern START = Pattern.compile("start\\s*=\\s*(\\d{1,4})");
    private static final Pattern SAMPLE = Pattern.compile("\\\\[A-Za-z]+|\\{\\p{L}{2,}[^{}]*}|[1aAiI]");
    private static final Map<String, String> COMMANDS =
            Map.of("1", "arabic", "a", "alph", "A", "Alph", "i", "roman", "I", "Roman");

    /** The lists of the exam class, and the tasks package's. */
    private static final Map<String, Open> NAMED = Map.of(
            "questions", new Open("question", "Question \\arabic{question}."),
            "parts", new Open("partno", "(\\alph{partno})"),
            "subparts", new Open("subpart", "\\roman{subpart}."),
            "tasks", new Open("task", "\\alph{task})"));

    private static final Open BULLETS = new Open("", "");

    private final Version2LatexMacros macros;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Deque<Integer> scopes = new ArrayDeque<>();
    private final Map<String, String> settings = new HashMap<>();

    /** A list's counter, and the LaTeX that prints its label. */
    private record Open(String counter, String label) {}

    Version2LatexLists(Version2LatexMacros macros) {
        this.macros = macros;
        COUNTERS.forEach(counter -> macros.counters.put(counter, 0));
    }

    static boolean isList(String environment) {
        return NAMED.containsKey(environment)
                || environment.matches("(?:enumerate|itemize|description|compactenum|compactitem)\\*?");
    }

    /** As {@code \setlist[enumerate,1]} does. */
    void configure(String which, String options) {
        settings.put(which.replaceAll("\\D", ""), options);
    }

    void begin(String environment, String ownOptions) {
        if (open.size() > 20) {
            throw new UncheckedIOException(new Refused("is past the limit of 20 lists inside each other"));
        }
        int depth = Math.min(3, (int)
                open.stream().filter(list -> COUNTERS.contains(list.counter())).count());
        Open list = NAMED.getOrDefault(environment, BULLETS);
        String options = ownOptions;
        if (environment.contains("enum")) {
            options = ownOptions.isEmpty()
                    ? settings.getOrDefault(String.valueOf(depth + 1), settings.getOrDefault("", ""))
                    : ownOptions;
            list = new Open(COUNTERS.get(depth), label(options, COUNTERS.get(depth)));
        }
        Matcher start = START.matcher(options);
        if (!options.contains("resume")) {
            macros.counters.put(list.counter(), start.find() ? Integer.parseInt(start.group(1)) - 1 : 0);
        }
        open.push(list);
        scopes.push(macros.scope());
    }

    void end() {
        if (open.poll() != null) {
            macros.leave(scopes.pop());
        }
    }

    int depth() {
        return open.size();
    }

    /** Counts an item. The label is empty for a bullet. */
    String next() {
        Open list = open.isEmpty() ? BULLETS : open.element();
        macros.counters.merge(list.counter(), 1, Integer::sum);
        return macros.expand(list.label());
    }

    /** From {@code label=(\alph*)}, or from a sample such as {@code (a)}. */
    private static String label(String options, String counter) {
        Matcher keyed = KEYED_LABEL.matcher(options);
        if (keyed.find()) {
            return keyed.group(1).replace("*", "{" + counter + "}");
        }
        String sample = options.replaceFirst(",.*", "");
        if (sample.contains("=") || sample.matches("[a-z*]{2,}|")) {
            return "\\label" + counter;
        }
        return SAMPLE.matcher(sample)
                .replaceAll(sign -> Matcher.quoteReplacement(
                        COMMANDS.containsKey(sign.group())
                                ? "\\" + COMMANDS.get(sign.group()) + "{" + counter + "}"
                                : sign.group()));
    }
}
