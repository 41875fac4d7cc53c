package cfgrade.locate;

import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Finds where a hand-in copies a question's words. Only letters and digits count, as they are the same in any markup. */
public final class Echoes {
    private static final int LEAST_OF_A_PROMPT = 12;
    private static final int MOST = 8;

    private final StringBuilder letters = new StringBuilder();

    /** For the place in the letters where a line's begin, that line. */
    private final TreeMap<Integer, Integer> lineAt = new TreeMap<>();

    /**
     * One copy.
     *
     * @param rest the line on which the text after it begins
     * @param fillsItsLines if not, it may be the beginning of another question
     */
    record Echo(int first, int rest, boolean fillsItsLines) {}

    Echoes(List<Line> lines) {
        for (int index = 0; index < lines.size(); index++) {
            lineAt.put(letters.length(), index);
            letters.append(lettersOf(lines.get(index)));
        }
        lineAt.put(letters.length(), lines.size());
    }

    /** Without ε, which each markup spells in its own way. */
    public static String lettersOf(String text) {
        StringBuilder kept = new StringBuilder();
        Line.split("", text).forEach(line -> kept.append(lettersOf(line)));
        return kept.toString();
    }

    private static String lettersOf(Line line) {
        StringBuilder kept = new StringBuilder();
        Islands.plain(line)
                .codePoints()
                .filter(c -> Character.isLetterOrDigit(c) && "εϵλΣ".indexOf(c) < 0)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    List<Echo> of(String prompt) {
        String wanted = lettersOf(prompt);
        List<Echo> found = new ArrayList<>();
        int at = wanted.length() < LEAST_OF_A_PROMPT ? -1 : letters.indexOf(wanted);
        for (; at >= 0 && found.size() < MOST; at = letters.indexOf(wanted, at + wanted.length())) {
            int end = at + wanted.length();
            boolean fills = lineAt.containsKey(end);
            found.add(new Echo(lineOf(at), lineOf(end - 1) + (fills ? 1 : 0), fills));
        }
        return found;
    }

    private int lineOf(int letter) {
        return lineAt.floorEntry(letter).getValue();
    }
}
