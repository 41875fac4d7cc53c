package cfgrade.notation.derivations;

import cfgrade.grammar.Symbol;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts derivations that stand beside each other, in columns or in one sentence, one under the other. */
final class SideBySide {
    private static final String ARROW = "(?:" + Spellings.ARROW.pattern() + ")";
    private static final Pattern TWO_STEPS = Pattern.compile("\\s*" + ARROW + "[^→⇒>]+\\s{2}" + ARROW + "[^→⇒>]+");
    private static final Pattern BEFORE_AN_ARROW = Pattern.compile("(?<=\\S)\\s{2,}+(?=" + ARROW + ")");

    private final Pattern columnHeads;
    private final Pattern anotherInTheSentence;
    private final Vocabulary vocabulary;

    SideBySide(Symbol start, Vocabulary vocabulary) {
        String begins = Pattern.quote(start.name()) + "\\s*" + ARROW;
        this.vocabulary = vocabulary;
        this.columnHeads = Pattern.compile("(?<=\\S)\\s{2,}+(?=" + begins + ")");
        this.anotherInTheSentence = Pattern.compile("(?<=\\S)(?:[,;.]?\\s+\\p{L}{1,9}:?|[,;.])\\s+(?=" + begins + ")");
    }

    List<Line> apart(List<Line> lines) {
        List<Line> apart = new ArrayList<>();
        List<Line> right = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            List<Line> heads = line.split(columnHeads);
            boolean isStep = Spellings.ARROW.matcher(line.text().strip()).lookingAt();
            if (!isStep) {
                apart.addAll(right);
                right.clear();
            }
            if (heads.size() == 2
                    && i + 1 < lines.size()
                    && lines.get(i + 1).length() < 500
                    && TWO_STEPS.matcher(lines.get(i + 1).text()).matches()) {
                apart.add(heads.get(0));
                right.add(heads.get(1));
            } else if (!right.isEmpty()) {
                List<Line> steps = line.split(BEFORE_AN_ARROW);
                // A lone step belongs to the column that is not finished.
                (steps.size() == 1 && hasNoVariable(apart.get(apart.size() - 1).text()) ? right : apart)
                        .add(steps.get(0));
                right.addAll(steps.subList(1, steps.size()));
            } else {
                inSentence(line, apart);
            }
        }
        apart.addAll(right);
        return apart;
    }

    /** After a word and "and" comes a second derivation; after a form and "by", the rule that was used. */
    private void inSentence(Line line, List<Line> apart) {
        int from = 0;
        for (Matcher gap = anotherInTheSentence.matcher(line.text()); gap.find(); ) {
            String before = line.text().substring(from, gap.start());
            String joint = gap.group().strip();
            List<Arrows.Arrow> following =
                    Arrows.in(line.text().substring(gap.end(), Math.min(line.length(), gap.end() + 500)), vocabulary);
            boolean isJoint = joint.equalsIgnoreCase("or")
                    || vocabulary.hasProse(joint)
                    || (joint.length() == 1 && ",;.".contains(joint) && !vocabulary.isTerminal(joint));
            boolean isChain = !following.isEmpty()
                    && (following.size() > 1 || following.get(0).isDouble());
            boolean endsOne =
                    Arrows.occurIn(before) || (!apart.isEmpty() && endsInAnArrow(apart.get(apart.size() - 1)));
            if (isJoint && isChain && endsOne && hasNoVariable(before)) {
                apart.add(line.part(from, gap.start()));
                from = gap.end();
            }
        }
        apart.add(line.from(from));
    }

    private static boolean endsInAnArrow(Line line) {
        return line.text().strip().matches(".*[→⇒>]");
    }

    /** Of the last form in the text. */
    private boolean hasNoVariable(String text) {
        String form = text.substring(
                Math.max(text.lastIndexOf('>'), Math.max(text.lastIndexOf('→'), text.lastIndexOf('⇒'))) + 1);
        return vocabulary.variables().stream().noneMatch(variable -> form.contains(variable.name()));
    }
}
