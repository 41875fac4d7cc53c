package cfgrade.notation.symbols;

import cfgrade.text.Line;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts off what students write after a rule or a step: "(new variable)", "...(1)", "by rule 2". */
public final class Remarks {
    private static final Pattern DOTS_AND_NUMBER = Pattern.compile("(?<![.-])[.-]{2,}+\\s*[(\\[]?\\w{1,4}[)\\]]?\\s*$");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}(?:, ?\\d{1,3}){0,9}|[ivx]{1,4}|[CG]NF");

    private final Vocabulary vocabulary;
    private final Set<String> heads;
    private final ProseWords prose;

    public Remarks(Vocabulary vocabulary, Set<String> heads) {
        this.vocabulary = vocabulary;
        this.heads = heads;
        this.prose = new ProseWords(vocabulary, heads);
    }

    public List<ProseWords.Found> proseWords(String text) {
        return prose.in(text);
    }

    /** Without the remarks in brackets. Brackets that may be part of the answer stay. */
    public Line withoutBracketed(Line written) {
        String text = written.text();
        if (vocabulary.isOpen()
                || (text.indexOf('(') < 0 && text.indexOf('[') < 0 && !text.contains("..") && !text.contains("---"))) {
            return written;
        }
        Line line = written.replace(
                DOTS_AND_NUMBER,
                number -> vocabulary.uses(number.group().strip().charAt(0))
                                || !number.group().matches(".*\\(.*")
                        ? number.group()
                        : "");
        text = line.text();
        Line.Editor editor = line.edit();
        Map<Integer, Integer> closers = closers(text);
        for (int i = 1; i < text.length(); i++) {
            Integer close = closers.get(i);
            if (close != null && close - i < 300 && isRemark(text, i, close)) {
                editor.replace(i, close + 1, isAnEmptyBody(text, i, close) ? "ε" : " ");
                i = close;
            }
        }
        return editor.finish();
    }

    private boolean isRemark(String text, int open, int close) {
        String inside = text.substring(open + 1, close);
        if (heads.contains(text.substring(open, close + 1))
                || text.substring(0, open).strip().endsWith("=")
                || inside.equals("empty")) {
            return false;
        }
        boolean terminal = vocabulary.uses(text.charAt(open));
        String before = text.substring(0, open).stripTrailing();
        if (terminal
                && Spellings.ARROW.matcher(inside).find()
                && (before.endsWith(">") || before.endsWith("→") || before.endsWith("|"))) {
            // As in "L -> (, R -> )".
            return false;
        }
        boolean apart = text.charAt(open - 1) == ' ';
        boolean number =
                NUMBER.matcher(inside).matches() && !(terminal && inside.chars().allMatch(vocabulary::uses));
        return Spellings.ARROW.matcher(inside).find()
                || ((apart || !terminal) && !proseWords(inside).isEmpty())
                || (apart && number && text.substring(close + 1).isBlank());
    }

    /** As in "a | (empty string)". */
    private static boolean isAnEmptyBody(String text, int open, int close) {
        return Spellings.EPSILON_STAND_INS.contains(text.substring(open + 1, close))
                && text.substring(0, open).matches(".*[|>→] *");
    }

    private static Map<Integer, Integer> closers(String text) {
        Map<Integer, Integer> closers = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '(' || text.charAt(i) == '[') {
                open.push(i);
            } else if ((text.charAt(i) == ')' || text.charAt(i) == ']') && !open.isEmpty()) {
                closers.put(open.pop(), i);
            }
        }
        return closers;
    }
}
