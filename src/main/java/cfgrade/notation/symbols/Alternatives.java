package cfgrade.notation.symbols;

import cfgrade.base.Prose;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a right side into its alternatives. */
public final class Alternatives {
    private static final int MOST_CLOSING_SIGNS = 8;

    private final Vocabulary vocabulary;
    private final Splitter splitter;

    public Alternatives(Vocabulary vocabulary, Splitter splitter) {
        this.vocabulary = vocabulary;
        this.splitter = splitter;
    }

    public List<Line> of(Line rightSide, Collection<String> notes) {
        Line line = withoutPunctuation(rightSide);
        line = isInBraces(line) ? line.part(1, line.length() - 1).strip() : line;
        String text = line.text();
        List<Line> bodies = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < text.length(); ) {
            int width = separatorAt(text, i);
            if (width == 0) {
                i = splitter.endOfUnit(text, i);
                continue;
            }
            if (text.charAt(i) == ';' && vocabulary.hasProse(text.substring(i)) && text.indexOf('|', i) < 0) {
                // As in "S -> a ; the base case".
                line = line.part(0, i);
                break;
            }
            if (width > 1 || text.charAt(i) != '|') {
                notes.add("Read " + Prose.code(text.substring(i, i + width).strip()) + " as `|`.");
            }
            bodies.add(line.part(from, i).strip());
            i += width;
            from = i;
        }
        bodies.add(line.from(from).strip());
        expandRanges(bodies, notes);
        if (bodies.removeIf(this::isEmptySet) && !bodies.isEmpty()) {
            notes.add("Read `∅` as no alternative at all, which is not the same as ε.");
        }
        return bodies;
    }

    /** As in "0 | 1 | ... | 9". */
    private void expandRanges(List<Line> bodies, Collection<String> notes) {
        for (int i = bodies.size() - 2; i > 0 && !vocabulary.isOpen(); i--) {
            String from = bodies.get(i - 1).text();
            String to = bodies.get(i + 1).text();
            if (bodies.get(i).text().matches("\\.{2,}")
                    && !vocabulary.isTerminal(bodies.get(i).text())
                    && (from + to).matches("\\d\\d|[a-z][a-z]")
                    && from.compareTo(to) < 0
                    && !from.isEmpty()) {
                Line dots = bodies.remove(i);
                bodies.addAll(
                        i,
                        IntStream.range(from.charAt(0) + 1, to.charAt(0))
                                .mapToObj(c -> dots.withText(Character.toString(c)))
                                .toList());
                notes.add("Read the dots as everything from " + Prose.code(from) + " to " + Prose.code(to) + ".");
            }
        }
    }

    private boolean isEmptySet(Line body) {
        return Spellings.EMPTY_SETS.contains(body.text())
                && (vocabulary.isOpen()
                        ? body.text().equals("∅")
                        : !vocabulary.uses(body.text().charAt(0)));
    }

    /** The length of the separator at this index, or zero. */
    public int separatorAt(String text, int index) {
        char c = text.charAt(index);
        if (c == '|') {
            boolean spaced = index > 0 && text.startsWith(" | ", index - 1);
            return vocabulary.isTerminal("|") ? (spaced ? 1 : 0) : text.startsWith("||", index) ? 2 : 1;
        }
        if (c == ' ') {
            return text.startsWith(" or ", index) && !vocabulary.uses('o') ? 4 : 0;
        }
        // In "a | /" the slash is the empty word.
        boolean alone = c == '/' && endsABody(text, index, -1) && endsABody(text, index, 1);
        return (c == '/' || c == ',' || c == ';') && !vocabulary.uses(c) && !alone ? 1 : 0;
    }

    /** Whether only spaces stand between this index and a bar, or the end, in this direction. */
    private static boolean endsABody(String text, int index, int step) {
        int at = index + step;
        while (at >= 0 && at < text.length() && text.charAt(at) == ' ') {
            at += step;
        }
        return at < 0 || at >= text.length() || text.charAt(at) == '|';
    }

    /** Whether the right side may be a set of alternatives. */
    public boolean isInBraces(Line rightSide) {
        String text = rightSide.text();
        return text.startsWith("{")
                && !vocabulary.uses('}')
                && !isEmptySet(rightSide)
                && CompoundNames.endOfGroup(text, 0) == text.length()
                && splitter.endOfUnit(text, 0) == 1;
    }

    /** Drops a closing full stop or semicolon, and the brace that closes a set of rules. */
    public Line withoutPunctuation(Line rightSide) {
        Line line = rightSide.strip();
        for (int dropped = 0; dropped < MOST_CLOSING_SIGNS && !line.isBlank() && !isEmptySet(line); dropped++) {
            String text = line.text();
            char last = text.charAt(text.length() - 1);
            boolean endsATuple = text.endsWith("}>") && count(text, '}') > count(text, '{');
            if ((".,;:})".indexOf(last) < 0 && !endsATuple) || vocabulary.uses(last)) {
                break;
            }
            boolean closer = last == '}' || last == ')';
            if (closer && count(text, last) <= count(text, last == '}' ? '{' : '(')) {
                break;
            }
            line = line.part(0, text.length() - 1).strip();
        }
        return line;
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }
}
