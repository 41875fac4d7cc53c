package cfgrade.notation.symbols;

import cfgrade.grammar.Symbol;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds arrows, and the names that stand before them. */
public final class Arrows {
    private static final Pattern NAME = Pattern.compile(Spellings.NAME);
    private static final Pattern LAST_NAME = Pattern.compile("(?<![^\\s,;:{(=.)])(" + Spellings.NAME + ")\\s*$");

    /** An arrow from one index up to another. */
    public record Arrow(int from, int to, boolean isDouble) {}

    private Arrows() {}

    public static boolean occurIn(String text) {
        return text.contains("->")
                || Spellings.ARROW.matcher(text).find()
                || text.contains("\\to")
                || text.contains("ightarrow");
    }

    /** After the first, an arrow that is spelled with terminals is not one. A doubled arrow counts once. */
    public static List<Arrow> in(String text, Vocabulary vocabulary) {
        List<Arrow> arrows = new ArrayList<>();
        if (text.indexOf('>') < 0 && text.indexOf('→') < 0 && text.indexOf('=') < 0 && text.indexOf('⇒') < 0) {
            return arrows;
        }
        int first = candidate(text, 0);
        if (text.startsWith(" -> ", first - 1) && candidate(text, first + 2) == text.length()) {
            return List.of(new Arrow(first, first + 2, false));
        }
        Matcher match = Spellings.ARROW.matcher(text);
        for (int from = 0; (from = candidate(text, from)) < text.length(); from++) {
            if (!match.region(from, text.length()).lookingAt()) {
                continue;
            }
            if (isInsideATerminal(text, from, match.group(), vocabulary)) {
                from = match.end() - 1;
                continue;
            }
            Arrow last = arrows.isEmpty() ? null : arrows.get(arrows.size() - 1);
            boolean isDouble = text.charAt(from) == '=' || text.charAt(from) == '⇒';
            if (last != null && isSpelledWithTerminals(match.group(), text.substring(0, last.to()), vocabulary)) {
                continue;
            }
            if (last != null && text.substring(last.to(), from).isBlank()) {
                arrows.set(arrows.size() - 1, new Arrow(last.from(), match.end(), last.isDouble()));
            } else {
                arrows.add(new Arrow(from, match.end(), isDouble));
            }
            from = match.end() - 1;
        }
        return arrows;
    }

    /** Whether it has one that is no terminal. */
    public static boolean occurIn(Line line, Vocabulary vocabulary) {
        return occurIn(line.text())
                && (!Spellings.ARROW.matcher(line.text()).find()
                        || split(line, vocabulary).size() > 1);
    }

    /** The pieces between the arrows. One that is a terminal, as {@code :=} often is, does not cut. */
    public static List<Line> split(Line line, Vocabulary vocabulary) {
        List<Line> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher arrow = Spellings.ARROW.matcher(line.text()); arrow.find(); ) {
            if (!vocabulary.isTerminal(arrow.group())) {
                pieces.add(line.part(from, arrow.start()));
                from = arrow.end();
            }
        }
        pieces.add(line.from(from));
        return pieces;
    }

    public static boolean isName(String text) {
        boolean isShort = text.length() == 1 || (text.length() == 2 && text.charAt(1) >= '0' && text.charAt(1) <= '9');
        return (isShort && Character.isLetter(text.charAt(0)))
                || NAME.matcher(text).matches();
    }

    /** Where the name at the end of the text begins, or -1. */
    public static int lastName(String text) {
        if (isName(text.strip())) {
            return text.length() - text.stripLeading().length();
        }
        Matcher name =
                LAST_NAME.matcher(text).region(Math.max(0, text.length() - 2 * Lexicon.LONGEST_NAME), text.length());
        return name.useTransparentBounds(true).find() ? name.start(1) : -1;
    }

    private static int candidate(String text, int from) {
        int index = from;
        while (index < text.length() && !mayBeginOne(text.charAt(index))) {
            index++;
        }
        return index;
    }

    static boolean mayBeginOne(char c) {
        return c == '-' || c == '→' || c == ':' || c == '=' || c == '⇒' || c == '~';
    }

    /** As in the terminal {@code a:=1}. */
    private static boolean isInsideATerminal(String text, int from, String arrow, Vocabulary vocabulary) {
        return vocabulary.knows(arrow.charAt(0))
                && vocabulary.terminals().stream()
                        .map(Symbol::name)
                        .filter(name -> name.length() > arrow.length() && name.contains(arrow))
                        .anyMatch(name -> text.startsWith(name, from - name.indexOf(arrow)));
    }

    private static boolean isSpelledWithTerminals(String arrow, String before, Vocabulary vocabulary) {
        return vocabulary.isOpen()
                ? !before.endsWith(arrow)
                : arrow.replace(" ", "").chars().allMatch(vocabulary::uses);
    }
}
