package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** LaTeX as {@link cfgrade.document.Edition#VERSION_2} has it. What it gives never changes; {@link LatexFile} is graded. */
public final class Version2Latex {
    private static final List<String> SECTIONS =
            List.of("chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)((?:\\\\\\\\){0,9})%.*");
    private static final Pattern STRUCTURE = Pattern.compile(
            "\\\\(?:(?<edge>begin|end)\\{(?<environment>[A-Za-z*]{1,40})}|(?<section>" + String.join("|", SECTIONS)
                    + ")(?<star>\\*?)\\s*(?=\\{)"
                    + "|(?<item>item|question|titledquestion|part|subpart|task)(?![A-Za-z])"
                    + "|(?<change>set|addto)counter\\{(?<counter>\\w+)}\\{(?<value>-?\\d{1,6})})(?:\\s*\\[(?<option>[^\\]]{0,200})])?");
    private static final Pattern LIST_SETTING = Pattern.compile("\\\\setlist\\[enumerate([^\\]]{0,9})]\\{(.*)}");
    private static final Pattern THEOREM =
            Pattern.compile("\\\\newtheorem\\*?\\{(\\w+)}(?:\\[\\w+])?\\{([^{}]{1,30})}");
    private static final Pattern STYLING = Pattern.compile("\\\\[A-Za-z]+\\s*|[{}$]");
    private static final Pattern EXERCISE =
            Pattern.compile("(?i)(?:homework|hw)?(?:prob(?:lem)?|exercise|question|aufgabe|exercice|task)\\*?");
    private static final Pattern VERBATIM = Pattern.compile("[vV]erbatim|lstlisting|minted|alltt");

    private final DocumentBuilder document;
    private final Version2LatexMacros macros = new Version2LatexMacros();
    private final Version2LatexLists lists = new Version2LatexLists(macros);
    private final Set<String> exerciseEnvironments = new HashSet<>();

    private Version2Latex(String file) {
        document = new DocumentBuilder(file);
        SECTIONS.forEach(counter -> macros.counters.put(counter, 0));
    }

    public static Document read(String file, List<Line> source) {
        Version2Latex latex = new Version2Latex(file);
        List<Line> lines = latex.withoutDefinitions(withoutComments(source));
        int begin = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).text().contains("\\begin{document}"))
                .findFirst()
                .orElse(0);
        latex.macros.reach(begin);
        lines.subList(0, begin).forEach(latex::readPreamble);
        String verbatimEnd = "";
        for (int i = begin; i < lines.size(); i++) {
            Line line = lines.get(i);
            latex.macros.reach(i);
            if (!verbatimEnd.isEmpty() && !line.text().contains(verbatimEnd)) {
                latex.document.add(Kind.VERBATIM, source.get(i));
                continue;
            }
            latex.read(line.text().indexOf('\\') < 0 ? line : latex.macros.expand(line));
            Matcher verbatim = VERBATIM.matcher(line.text());
            verbatimEnd = verbatim.find()
                            && line.text().contains("\\begin{" + verbatim.group())
                            && !line.text().contains("\\end{")
                    ? "\\end{" + verbatim.group()
                    : "";
            if (line.text().contains("\\end{document}")) {
                break;
            }
        }
        return latex.document.finish();
    }

    /** In a file that prints no numbers, a comment on a line of its own may be the only heading there is. */
    private static List<Line> withoutComments(List<Line> source) {
        boolean numbered =
                source.stream().anyMatch(line -> line.text().matches("\\s*\\\\(?:(?:sub)*section|item|question)\\b.*"));
        List<Line> lines = new ArrayList<>();
        boolean hidden = false;
        for (Line line : source) {
            String text = line.text().strip();
            hidden |= text.startsWith("\\iffalse") || text.startsWith("\\begin{comment}");
            boolean kept = !numbered && text.startsWith("%") && !text.contains("\\");
            lines.add(hidden ? line.part(0, 0) : kept ? line : line.replace(COMMENT, comment -> comment.group(1)));
            hidden &= !text.endsWith("\\fi") && !text.contains("\\end{comment}");
        }
        return lines;
    }

    private List<Line> withoutDefinitions(List<Line> lines) {
        String[] rest = macros.learn(new Passage(lines).text()).split("\n", -1);
        List<Line> kept = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            kept.add(rest[i].equals(line.text()) ? line : line.withText(rest[i]));
        }
        return kept;
    }

    private void readPreamble(Line line) {
        LIST_SETTING
                .matcher(line.text())
                .results()
                .forEach(setting -> lists.configure(setting.group(1), setting.group(2)));
        THEOREM.matcher(line.text())
                .results()
                .filter(theorem -> EXERCISE.matcher(theorem.group(2)).matches())
                .forEach(theorem -> exerciseEnvironments.add(theorem.group(1)));
        STRUCTURE
                .matcher(line.text())
                .results()
                .map(found -> STRUCTURE.matcher(found.group()))
                .filter(Matcher::matches)
                .forEach(this::changeCounter);
        macros.expand(line);
    }

    /** Cuts the line at each command that gives the document its structure. */
    private void read(Line line) {
        Matcher command = STRUCTURE.matcher(line.text());
        String label = "";
        int from = 0;
        for (int next = 0; next < line.length() && command.find(next); next = Math.max(from, command.end())) {
            String environment = Objects.requireNonNullElse(command.group("environment"), "");
            boolean isExercise = exerciseEnvironments.contains(environment)
                    || EXERCISE.matcher(environment).matches();
            if (!environment.isEmpty()
                    && !isExercise
                    && !Version2LatexLists.isList(environment)
                    && !environment.equals("document")) {
                continue;
            }
            write(label, line.part(from, command.start()), false);
            label = command.group("item") == null ? "" : label(command);
            from = command.end();
            if (command.group("section") != null
                    || "titledquestion".equals(command.group("item"))
                    || (isExercise && command.group("edge").equals("begin"))) {
                int end = Version2LatexMacros.groupEnd(line.text(), from);
                Line title = end < 0 ? line.part(from, from) : line.part(from + 1, end - 1);
                label = command.group("item") == null
                        ? heading(command, title, line.part(command.start(), from))
                        : label;
                from = Math.max(from, end);
            } else if (Version2LatexLists.isList(environment)
                    && command.group("edge").equals("begin")) {
                lists.begin(environment, option(command));
            } else if (Version2LatexLists.isList(environment)) {
                lists.end();
            }
            changeCounter(command);
        }
        write(label, line.from(from), from == 0);
    }

    /** The exam class has points in the brackets, where a list has a label. */
    private String label(Matcher item) {
        return printed(item.group("item").equals("item") && item.group("option") != null ? option(item) : lists.next())
                + " ";
    }

    /** Returns the label that waits for the text after the command, which a section does not have. */
    private String heading(Matcher command, Line title, Line place) {
        String name = command.group("section");
        if (name == null) {
            int count = macros.counters.merge(command.group("environment"), 1, Integer::sum);
            String own = Stream.of(title.text(), option(command))
                    .filter(text -> text.matches("\\d[\\w.() ]{0,9}(?<![a-z]{2})"))
                    .findFirst()
                    .orElse(String.valueOf(count));
            document.section(SECTIONS.indexOf("subsubsection"), "", place.withText("Problem " + own));
            return "";
        }
        int level = SECTIONS.indexOf(name);
        boolean numbered = command.group("star").isEmpty() && !name.endsWith("paragraph");
        if (numbered) {
            macros.counters.merge(name, 1, Integer::sum);
            SECTIONS.subList(level + 1, SECTIONS.size()).forEach(lower -> macros.counters.put(lower, 0));
        }
        document.section(level + 1, numbered ? printed(macros.expand("\\the" + name)) : "", title);
        return "";
    }

    private void changeCounter(Matcher command) {
        if (command.group("change") != null) {
            boolean adds = command.group("change").equals("addto");
            macros.counters.merge(
                    command.group("counter"),
                    Integer.parseInt(command.group("value")),
                    (old, given) -> adds ? old + given : given);
        }
    }

    private void write(String label, Line text, boolean evenIfBlank) {
        if (!label.isBlank()) {
            document.item(lists.depth(), text.strip().after(label));
        } else if (evenIfBlank || !text.isBlank()) {
            // An outline's depth is its indentation.
            document.add(Kind.PARAGRAPH, label.isEmpty() ? text : text.strip().after("  ".repeat(lists.depth())));
        }
    }

    private static String option(Matcher command) {
        return Objects.requireNonNullElse(command.group("option"), "");
    }

    private static String printed(String label) {
        return STYLING.matcher(label).replaceAll("").strip();
    }
}
