package cfgrade.document.source;

import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.files.Refused;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lists of LaTeX, {@code enumitem}, the exam class and plain TeX, and the labels that their items print. */
final class LatexLists {
    private static final int DEEPEST = 20;
    private static final Pattern SAMPLE = Pattern.compile("\\\\[A-Za-z]+|\\{\\p{L}{2,}[^{}]*}|[1aAiI]");
    private static final Pattern STARRED = Pattern.compile("(\\\\(?:arabic|[aA]lph|[rR]oman|asbuk))\\s*\\*");
    private static final Map<String, String> COMMANDS =
            Map.of("1", "arabic", "a", "alph", "A", "Alph", "i", "roman", "I", "Roman");
    private static final Set<String> ENUMERATE =
            Set.of("enumerate", "enumerate*", "compactenum", "inparaenum", "asparaenum");
    private static final Map<String, Open> NAMED = Map.of(
            "questions", new Open("question", "Question \\thequestion."),
            "parts", new Open("partno", "\\partlabel"),
            "subparts", new Open("subpart", "\\subpartlabel"),
            "tasks", new Open("task", "\\alph{task})"));
    private static final Open BULLETS = new Open("", "");

    private final TexExpander tex;
    private final TexInput input;
    private final LatexPage page;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<String> ownNumbered = new HashSet<>();
    private final Set<String> bulleted =
            new HashSet<>(Set.of("itemize", "itemize*", "description", "compactitem", "compactdesc", "trivlist"));

    /** By a list's name, alone or with a depth after it. */
    private final Map<String, LatexOptions> settings = new HashMap<>();

    /** The latest label of each counter, which {@code resume*} takes up. */
    private final Map<String, String> labels = new HashMap<>();

    /** A list's counter, and the LaTeX that prints its label. */
    private record Open(String counter, String label) {}

    LatexLists(TexExpander tex, LatexPage page) {
        this.tex = tex;
        this.input = tex.input;
        this.page = page;
    }

    /** Returns whether the environment is a list. */
    boolean begin(String environment) {
        if (!isList(environment)) {
            return false;
        }
        if (open.size() > DEEPEST) {
            throw Refused.unchecked("is past the limit of 20 lists inside each other");
        }
        page.endLine();
        open.push(
                environment.equals("list") ? general() : standard(environment, LatexOptions.of(input.optionalWord())));
        return true;
    }

    boolean end(String environment) {
        if (isList(environment)) {
            page.endLine();
            open.poll();
        }
        return isList(environment);
    }

    /** Returns whether the command is one of a list's. */
    boolean run(TexToken command) {
        switch (command.text()) {
            case "\\item" -> item(command);
            case "\\itemitem" -> page.beginItem(2, label(input.argument()), command);
            case "\\question", "\\bonusquestion", "\\part", "\\bonuspart", "\\subpart", "\\task" -> {
                // The brackets hold points.
                input.option();
                page.beginItem(open.size(), nextLabel(), command);
            }
            case "\\titledquestion" -> {
                List<TexToken> title = input.argument();
                input.option();
                page.beginItem(open.size(), nextLabel(), command);
                input.putBack(title);
            }
            case "\\setlist" -> configure();
            case "\\setenumerate" -> settings.put("enumerate" + input.optionalWord(), LatexOptions.of(input.word()));
            case "\\newlist" -> {
                String name = input.word();
                (input.word().startsWith("enumerate") ? ownNumbered : bulleted).add(name);
                input.argument();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean isList(String name) {
        return isNumbered(name) || NAMED.containsKey(name) || bulleted.contains(name) || name.equals("list");
    }

    private boolean isNumbered(String name) {
        return ENUMERATE.contains(name) || ownNumbered.contains(name);
    }

    private void configure() {
        input.accept("*");
        String which = input.optionalWord().replaceAll("[\\s,]", "");
        LatexOptions options = LatexOptions.of(input.word());
        String key = which.isEmpty() || Character.isDigit(which.charAt(0)) ? "enumerate" + which : which;
        if (options.value("label").or(() -> options.value("label*")).isPresent() || !settings.containsKey(key)) {
            settings.put(key, options);
        }
    }

    /** LaTeX's {@code list}, whose arguments are its label and the settings that name its counter. */
    private Open general() {
        String label = input.word();
        String counter = input.within(
                input.argument(), () -> input.until(List.of("\\usecounter")).isPresent() ? input.word() : "");
        tex.counters.set(counter, 0);
        return new Open(counter, label);
    }

    private Open standard(String environment, LatexOptions own) {
        if (!isNumbered(environment)) {
            Open list = NAMED.getOrDefault(environment, BULLETS);
            if (environment.equals("tasks")) {
                input.between("(", ")");
            }
            start(list.counter(), own);
            return new Open(
                    list.counter(),
                    list.counter().isEmpty() ? "" : label(own, list.counter()).orElse(list.label()));
        }
        String name = ENUMERATE.contains(environment) ? "enumerate" : environment;
        String stem = ENUMERATE.contains(environment) ? "enum" : environment;
        int depth = 1
                + (int) open.stream()
                        .filter(list -> list.counter().startsWith(stem))
                        .count();
        String counter = stem + Numerals.ROMAN.of(Math.min(4, depth));
        List<LatexOptions> all = List.of(
                own,
                settings.getOrDefault(name + depth, LatexOptions.NONE),
                settings.getOrDefault(name, LatexOptions.NONE));
        String label = all.stream()
                .flatMap(options -> label(options, counter).stream())
                .findFirst()
                .orElse(stem.equals("enum") ? "\\label" + counter : "\\arabic{" + counter + "}.");
        start(
                counter,
                all.stream().filter(LatexLists::saysWhereToStart).findFirst().orElse(own));
        labels.put(counter, label);
        return new Open(counter, label);
    }

    private static boolean saysWhereToStart(LatexOptions options) {
        return Stream.of("start", "resume", "resume*")
                .anyMatch(key -> options.value(key).isPresent());
    }

    private void start(String counter, LatexOptions options) {
        Optional<String> start = options.value("start");
        if (start.isPresent()) {
            tex.counters.set(counter, TexCounters.sum(tex.text(start.get())).orElse(1) - 1);
        } else if (!saysWhereToStart(options)) {
            tex.counters.set(counter, 0);
        }
    }

    /** From {@code label=(\alph*)}, or from a sample such as {@code (a)}. */
    private Optional<String> label(LatexOptions options, String counter) {
        String outer = open.isEmpty() ? "" : open.element().label();
        return options.value("label")
                .or(() -> options.value("label*").map(own -> outer + own))
                .map(label -> STARRED.matcher(label).replaceAll("$1" + Matcher.quoteReplacement("{" + counter + "}")))
                .or(() -> options.value("resume*").map(resumed -> labels.get(counter)))
                .or(() -> options.all().stream()
                        .limit(1)
                        .filter(first -> !first.contains("=") && !first.matches("[a-z*]{2,}"))
                        .map(sample -> ofSample(sample, counter))
                        .findFirst());
    }

    private static String ofSample(String sample, String counter) {
        return SAMPLE.matcher(sample)
                .replaceAll(sign -> Matcher.quoteReplacement(
                        COMMANDS.containsKey(sign.group())
                                ? "\\" + COMMANDS.get(sign.group()) + "{" + counter + "}"
                                : sign.group()));
    }

    /** Outside any list it is plain TeX's, whose label is its argument. */
    private void item(TexToken command) {
        Optional<List<TexToken>> own = input.option().or(() -> open.isEmpty() ? input.group() : Optional.empty());
        page.beginItem(Math.max(1, open.size()), own.map(this::label).orElseGet(this::nextLabel), command);
    }

    /** A rule's head may be typed as its item's label. */
    private String label(List<TexToken> tokens) {
        String text = tex.text(tokens);
        return DocumentBuilder.hasArrow(text) ? text.strip() : LatexOptions.printed(text);
    }

    /** Counts an item. The label is empty for a bullet. */
    private String nextLabel() {
        Open list = open.isEmpty() ? BULLETS : open.element();
        if (!list.counter().isEmpty()) {
            tex.counters.step(list.counter());
        }
        return list.label().isEmpty() ? "" : LatexOptions.printed(tex.text(list.label()));
    }
}
