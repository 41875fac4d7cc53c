package cfgrade.document.source;

import cfgrade.document.source.TexToken.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Sections, and the environments that print a heading: theorems, exercises and boxes with a title. */
final class LatexHeadings {
    private static final List<String> SECTIONS =
            List.of("chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph");
    private static final int LEVEL_OF_AN_EXERCISE = 3;
    private static final String END_OF_TITLE = "\\end of title";
    private static final Pattern EXERCISE =
            Pattern.compile("(?i)(?:homework|hw)?(?:prob(?:lem)?|exercise|question|aufgabe|exercice|task)\\*?");
    private static final Pattern OWN_NUMBER = Pattern.compile("\\d[\\w.() ]{0,9}(?<![a-z]{2})");

    private final TexExpander tex;
    private final TexInput input;
    private final LatexPage page;
    private final Map<String, Theorem> theorems = new HashMap<>();

    /** The LaTeX that prints a kind of section's number, where {@code \titleformat} has given it. */
    private final Map<String, String> labels = new HashMap<>();

    /** The counter is empty if it has no number. */
    private record Theorem(String title, String counter) {}

    LatexHeadings(TexExpander tex, LatexPage page) {
        this.tex = tex;
        this.input = tex.input;
        this.page = page;
        for (int i = 0; i < SECTIONS.size(); i++) {
            tex.counters.create(SECTIONS.get(i), i == 0 ? "" : SECTIONS.get(i - 1));
        }
        tex.counters.set("secnumdepth", SECTIONS.indexOf("subsubsection"));
    }

    /** Returns whether the command is one of these. */
    boolean run(TexToken command) {
        switch (command.text()) {
            case END_OF_TITLE -> page.endLine();
            case "\\newtheorem", "\\newmdtheoremenv" -> newTheorem();
            case "\\declaretheorem" -> declareTheorem();
            case "\\newtcolorbox" -> newBox(command);
            case "\\titleformat" -> titleFormat();
            case "\\beginsection" -> title(2, "", restOfLine(), command);
            default -> {
                String name = command.text().substring(1);
                return SECTIONS.contains(name) && section(name, command);
            }
        }
        return true;
    }

    /** Returns whether the environment prints a heading in place of its {@code \begin}. */
    boolean begin(String environment, TexToken command) {
        Theorem theorem = theorems.get(environment);
        if (theorem != null) {
            heading(theorem, input.optionalWord(), command);
        } else if (EXERCISE.matcher(environment).matches()) {
            undefinedExercise(environment, command);
        } else if (environment.equals("tcolorbox") || environment.equals("mdframed")) {
            box(command);
        } else {
            return false;
        }
        return true;
    }

    boolean end(String environment) {
        boolean isOne = theorems.containsKey(environment)
                || EXERCISE.matcher(environment).matches();
        if (isOne) {
            page.endLine();
        }
        return isOne;
    }

    private boolean section(String name, TexToken command) {
        boolean isStarred = input.accept("*");
        input.option();
        Optional<List<TexToken>> title = input.group();
        if (title.isEmpty()) {
            return false;
        }
        int level = SECTIONS.indexOf(name);
        String number = "";
        if (!isStarred && level <= tex.counters.of("secnumdepth")) {
            tex.counters.step(name);
            number = LatexOptions.printed(tex.text(labels.getOrDefault(name, "\\the" + name)));
        }
        title(level + 1, number.replaceFirst("[.:]$", ""), title.get(), command);
        return true;
    }

    private void title(int level, String number, List<TexToken> title, TexToken command) {
        page.beginSection(level, number, command);
        input.putBack(command.as(Kind.BUILT_IN, END_OF_TITLE));
        input.putBack(title);
    }

    private List<TexToken> restOfLine() {
        return input.until(List.of("\n")).orElse(List.of());
    }

    private void titleFormat() {
        boolean isShort = input.accept("*");
        String name = input.word().replace("\\", "");
        input.option();
        input.argument();
        if (!isShort) {
            labels.put(name, input.word().replace("\\thetitle", "\\the" + name));
            input.argument();
            input.argument();
        }
    }

    private void newTheorem() {
        boolean isUnnumbered = input.accept("*");
        input.option();
        String name = input.word();
        String shared = input.optionalWord();
        String title = input.word();
        define(name, title, isUnnumbered, shared, input.optionalWord());
    }

    private void declareTheorem() {
        String before = input.optionalWord();
        String name = input.word();
        LatexOptions options = LatexOptions.of(before + "," + input.optionalWord());
        define(
                name,
                options.value("name").or(() -> options.value("title")).orElse(capitalised(name)),
                options.name("numbered").equals("no"),
                options.name("sibling") + options.name("numberlike") + options.name("sharenumber"),
                options.name("numberwithin") + options.name("within") + options.name("parent"));
    }

    private static String capitalised(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private void define(String name, String title, boolean isUnnumbered, String shared, String outer) {
        String counter = shared.isEmpty() ? name : shared;
        if (shared.isEmpty()) {
            tex.counters.create(name, "");
        }
        if (!outer.isEmpty()) {
            tex.counters.numberWithin(name, outer);
        }
        theorems.put(name, new Theorem(title, isUnnumbered ? "" : counter));
    }

    /** A note that is a number, as in {@code \begin{exercise}[2.4]}, is the sheet's and counts before LaTeX's own. */
    private void heading(Theorem theorem, String writtenNote, TexToken command) {
        String title = LatexOptions.printed(tex.text(theorem.title()));
        String note = tex.text(writtenNote).strip();
        String number = "";
        if (!theorem.counter().isEmpty()) {
            tex.counters.step(theorem.counter());
            number = LatexOptions.printed(tex.text("\\the" + theorem.counter()));
        }
        boolean isExercise = EXERCISE.matcher(title).matches();
        if ((isExercise || number.isEmpty()) && OWN_NUMBER.matcher(note).matches()) {
            number = note;
            note = "";
        }
        String heading = (title + " " + number).strip() + (note.isEmpty() ? "" : " (" + note + ")");
        if (isExercise) {
            page.beginSection(LEVEL_OF_AN_EXERCISE, "", command);
            page.write(command.as(Kind.TEXT, heading));
            page.endLine();
        } else {
            page.print(heading + ".", command);
        }
    }

    /** Its definition is in a class that was not handed in, so its name is all there is to go by. */
    private void undefinedExercise(String environment, TexToken command) {
        String option = input.optionalWord();
        String note = option.contains("=") ? "" : option;
        TexToken next = input.next();
        input.putBack(next);
        Optional<List<TexToken>> argument = next.is("{") ? input.group() : Optional.empty();
        String given = TexToken.source(argument.orElse(List.of()));
        if (OWN_NUMBER.matcher(given).matches()) {
            note = given;
        } else {
            argument.ifPresent(input::putBack);
        }
        String counter = environment.replace("*", "");
        tex.counters.set(counter, tex.counters.of(counter));
        heading(new Theorem("Problem", counter), note, command);
    }

    private void newBox(TexToken command) {
        LatexOptions numbering = LatexOptions.of(input.optionalWord());
        String name = input.word();
        String parameters = "[" + input.optionalWord() + "]"
                + input.option().map(own -> "[" + TexToken.source(own) + "]").orElse("");
        String counter = numbering.value("use counter").orElse("tcb" + name);
        tex.counters.set(counter, tex.counters.of(counter));
        numbering.value("number within").ifPresent(outer -> tex.counters.numberWithin(counter, outer));
        String options = input.word().replace("\\thetcbcounter", "\\csname the" + counter + "\\endcsname");
        input.insert(
                "\\newenvironment{" + name + "}" + parameters + "{\\stepcounter{" + counter + "}\\begin{tcolorbox}["
                        + options + "]}{\\end{tcolorbox}}",
                command);
    }

    private void box(TexToken command) {
        LatexOptions options = LatexOptions.of(input.optionalWord());
        page.endLine();
        options.value("title")
                .or(() -> options.value("frametitle"))
                .map(title ->
                        tex.text(title).strip().replaceFirst("^\\{(.*)}$", "$1").replace('~', ' '))
                .ifPresent(title -> page.print(title, command));
    }
}
