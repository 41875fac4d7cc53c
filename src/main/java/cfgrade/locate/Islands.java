package cfgrade.locate;

import cfgrade.locate.Island.Gap;
import cfgrade.locate.Island.Shape;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts lines into islands of formal text. It knows the assignment's symbols, and no human language. */
final class Islands {
    private static final int LONGEST_LOOK = 2_000;
    private static final int LONGEST_KEY = 20;
    private static final Pattern COMMAND =
            Pattern.compile("\\\\(?:begin|end|[hv]space|label)\\*?(?:\\{[^{}]*\\}|\\[[^\\]]*\\])+|\\\\[A-Za-z]+");
    private static final Pattern DRAWING_BEGINS = Pattern.compile(
            "\\\\(?:begin ?\\{)?(?:tikzpicture|forest)|^\\s*(?:(?:flowchart|graph) +[TLBR]|stateDiagram|(?:di)?graph[ \\w]*\\{)");

    private final Vocabulary vocabulary;
    private final List<Island> found = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** Where the open island begins, or -1. */
    private int from = -1;

    private Gap before = Gap.HEADING;
    private Shape shape = Shape.BARE;

    /** What has come since the last formal line. */
    private @Nullable Gap since = Gap.HEADING;

    /** A line since then that leads into the next island: it begins an environment, or ends with a colon. */
    private int opener = -1;

    /** The shape of every line up to the end of a drawing or of a LaTeX table. */
    private @Nullable Shape enclosing;

    private Islands(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static List<Island> of(List<Line> lines, Sections sections, Vocabulary vocabulary) {
        Islands islands = new Islands(vocabulary);
        for (int i = 0; i < lines.size(); i++) {
            Optional<Mark> mark = sections.markAt(i);
            if (i > 0
                    && !lines.get(i)
                            .span()
                            .file()
                            .equals(lines.get(i - 1).span().file())) {
                islands.close(i);
                islands.widen(Gap.SENTENCE);
                islands.opener = -1;
            }
            if (mark.isPresent() && (islands.enclosing == null || mark.get().isStrong())) {
                islands.label(mark.get(), i);
            } else {
                islands.read(lines.get(i), i);
            }
        }
        islands.close(lines.size());
        return islands.found;
    }

    /** The text without LaTeX's commands, other than those for a sign. */
    static String plain(Line line) {
        return Characters.plain(line.part(0, Math.min(line.length(), LONGEST_LOOK)))
                .replace(COMMAND, command -> " ")
                .text()
                .strip();
    }

    private void label(Mark mark, int index) {
        String rest = plain(mark.rest());
        boolean runsOn =
                since == null && (Arrows.occurIn(mark.rest().text()) || (!rest.isEmpty() && !isASentence(rest)));
        close(index);
        widen(mark.isStrong() ? Gap.HEADING : runsOn ? Gap.NUMBER : Gap.LABEL);
        enclosing = null;
        opener = -1;
        if (mark.level() == 0 || Arrows.occurIn(mark.rest().text())) {
            read(mark.rest(), index);
        }
    }

    private void read(Line line, int index) {
        String written = line.text();
        String plain = plain(line);
        if (enclosing == null && DRAWING_BEGINS.matcher(written).find()) {
            enclosing = Shape.DRAWING;
        } else if (enclosing == null && written.contains("\\begin{tabular")) {
            enclosing = Shape.TABLE;
        }
        if (enclosing != null) {
            add(enclosing, plain, index);
            enclosing = endsAnEnvironment(written) ? null : enclosing;
        } else if (Cleaner.isEmpty(new Passage(List.of(line))) || isOnlyMarkup(plain)) {
            markup(written, index);
        } else if (Cleaner.isPicture(line) || (shapeOf(written, plain) == Shape.BARE && isASentence(plain))) {
            widen(Gap.SENTENCE);
            opener = plain.endsWith(":") ? index : -1;
        } else {
            if (shapeOf(written, plain) != Shape.TABLE && beginsWithWords(plain)) {
                widen(Gap.SENTENCE);
            } else if (Stream.of("$$", "\\[").anyMatch(written.stripLeading()::startsWith) || isAWholeChain(plain)) {
                widen(Gap.SPACE);
            }
            add(shapeOf(written, plain), plain, index);
        }
    }

    private void markup(String written, int index) {
        if (written.isBlank() || Stream.of("\\end", "$$", "\\]", "```").anyMatch(written::contains)) {
            widen(Gap.SPACE);
        }
        if (opener < 0 && written.contains("\\begin")) {
            opener = index;
        }
    }

    private void add(Shape own, String plain, int index) {
        if (own != Shape.BARE && shape != Shape.BARE && own != shape && since == null) {
            widen(Gap.SPACE);
        }
        if (since != null) {
            int start = opener >= 0 ? opener : index;
            close(start);
            from = start;
            before = since;
            shape = own;
        }
        shape = shape == Shape.BARE ? own : shape;
        text.append(plain).append('\n');
        since = null;
        opener = -1;
    }

    private void close(int end) {
        if (from >= 0) {
            found.add(new Island(new Range(from, end), before, shape, text.toString()));
        }
        text.setLength(0);
        from = -1;
    }

    private void widen(Gap gap) {
        since = since != null && (since.isAtLeast(gap) || (since == Gap.NUMBER && !gap.hasALabel())) ? since : gap;
    }

    private static boolean endsAnEnvironment(String written) {
        return Stream.of("end{tikzpicture", "endtikzpicture", "end{forest", "end{tabular", "```")
                        .anyMatch(written::contains)
                || (written.contains("graph {") && written.stripTrailing().endsWith("}"));
    }

    private static boolean isOnlyMarkup(String plain) {
        return plain.chars().allMatch(c -> " $\\{}[]`*_".indexOf(c) >= 0);
    }

    /** A declaration such as "start: q0" is none. */
    private boolean isASentence(String plain) {
        int colon = Math.max(plain.indexOf(':'), plain.indexOf('='));
        boolean declares = colon > 0 && colon < LONGEST_KEY && !isOnlyMarkup(plain.substring(colon + 1));
        return !plain.startsWith("|") && vocabulary.hasProse(declares ? plain.substring(colon + 1) : plain);
    }

    /** A second derivation on the next line begins as the first did. */
    private boolean isAWholeChain(String plain) {
        List<Arrows.Arrow> arrows = Arrows.in(plain, vocabulary);
        return arrows.size() > 2
                && arrows.get(0).from() > 0
                && text.indexOf(plain.substring(0, arrows.get(0).to())) == 0;
    }

    private boolean beginsWithWords(String plain) {
        int colon = plain.indexOf(':');
        int arrow = Arrows.in(plain, vocabulary).stream()
                .mapToInt(Arrows.Arrow::from)
                .findFirst()
                .orElse(0);
        return vocabulary.proseWords(plain.substring(0, arrow)).size() > (colon > 0 && colon < arrow ? 0 : 1);
    }

    private static Shape shapeOf(String written, String plain) {
        if (plain.length() > 2 && "|│".indexOf(plain.charAt(0)) >= 0 && plain.endsWith(plain.substring(0, 1))) {
            return Shape.TABLE;
        }
        if (Arrows.occurIn(written)) {
            return Stream.of("⇒", "=>", "Rightarrow").anyMatch(written::contains) ? Shape.STEPS : Shape.RULES;
        }
        int bracket = plain.indexOf(')');
        boolean isAnEquation = bracket > 0
                && bracket < 40
                && plain.substring(bracket + 1).replace("&", "").stripLeading().startsWith("=");
        return isAnEquation ? Shape.SETS : Shape.BARE;
    }
}
