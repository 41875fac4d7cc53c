package cfgrade.notation.choices;

import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The question's options copied into the answer, of which some may be ticked, crossed or stressed. */
final class CopiedOptions {
    private static final Pattern FRONT = Pattern.compile(
            "^[-*\\s]*(?:\\[\\s?]|\\(\\s\\)|[☐○◯]|(?<ticked>\\[\\s?[xX✓*]\\s?]|[☑☒✓✔✅●]|[-=]*>|[→⇒]))\\s*");
    private static final Pattern BACK = Pattern.compile(
            "(?i)\\s*(?:(?<ticked>[✓✔✅☑]|[(\\[](?:correct|right|answer)[^)\\]]{0,12}[)\\]])|(?<=\\s)\\(?[x✗✘❌]\\)?)\\s*$");
    private static final Pattern REMARK = Pattern.compile(" \\((?:[^()]|\\([^()]*\\)){1,300}+\\)\\.?$| -+ \\p{L}.*");
    private static final Pattern STRESS = Pattern.compile(
            ".*(?:\\*\\*|__|==|<(?:b|u|strong|mark)>|\\\\(?:textbf|mathbf|underline|boxed|fbox|checkmark|CorrectChoice)\\b|\\s(?:<-+|←)).*");

    /** What sets an option apart. A cross may choose it or strike it out. */
    enum Sign {
        NONE,
        EMPTY_BOX,
        TICK,
        STRESS,
        CROSS
    }

    /** One option as it was copied. */
    record Copy(int index, Sign sign, Line line) {}

    private CopiedOptions() {}

    /** The lines that have a box, or all the options if all are there with their text. */
    static List<Copy> in(List<Line> lines, Options options) {
        List<Copy> copies = new ArrayList<>();
        lines.forEach(line -> copy(line, options).ifPresent(copies::add));
        boolean isWhole = copies.stream().map(Copy::index).distinct().count() == options.size();
        return isWhole || copies.stream().anyMatch(copy -> copy.sign() == Sign.EMPTY_BOX || copy.sign() == Sign.TICK)
                ? copies
                : List.of();
    }

    /** A word or two may overrule the box, in any language. More are taken for a reason. */
    private static Optional<String> beforeARemark(String text) {
        Matcher remark = REMARK.matcher(text);
        return remark.find()
                        && remark.group().replaceAll("[^\\p{L} ]", "").strip().split(" +", -1).length > 2
                ? Optional.of(text.substring(0, remark.start()))
                : Optional.empty();
    }

    private static Optional<Copy> copy(Line line, Options options) {
        Matcher front = FRONT.matcher(line.text());
        if (front.lookingAt() && options.byText(line.text()).isEmpty()) {
            String text = line.text().substring(front.end());
            return options.one(text)
                    .or(() -> beforeARemark(text).flatMap(options::one))
                    .map(index -> new Copy(index, front.group("ticked") == null ? Sign.EMPTY_BOX : Sign.TICK, line));
        }
        Sign stress = STRESS.matcher(line.span()
                                .source()
                                .replaceFirst("^\\W*(?:\\*\\*|\\\\textbf\\{)\\(?\\w{1,3}[.)]+(?:\\*\\*|})", ""))
                        .matches()
                ? Sign.STRESS
                : Sign.NONE;
        Matcher back = BACK.matcher(line.text());
        return options.byText(line.text())
                .map(index -> new Copy(index, stress, line))
                .or(() -> back.find()
                        ? options.byText(line.text().substring(0, back.start()))
                                .map(index ->
                                        new Copy(index, back.group("ticked") == null ? Sign.CROSS : Sign.TICK, line))
                        : Optional.empty());
    }
}
