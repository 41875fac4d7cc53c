package cfgrade.locate;

import cfgrade.locate.Mark.Kind;
import cfgrade.notation.symbols.Arrows;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What may be a label by its place alone, in any language. It is too unsure to cut a file by, but it is evidence. */
final class LooseLabels {
    static final String STYLE = "loose";

    private static final String AFTER_A_WORD = "after a word";
    private static final int LONGEST_TITLE = 60;
    private static final int MOST = 2_000;
    private static final Pattern LONE_LETTER = Pattern.compile("(\\s*)[-*+•] +(\\p{Ll})\\s*");
    private static final Pattern FIRST_WORD = Pattern.compile("[\\s*_]*\\p{L}{1,14}[*_]*[.:：][*_]*\\s+");
    private static final Pattern LAST_NUMBER = Pattern.compile(
            "[\\s#*_=]*(?:\\p{L}{2,}[ _.:#(-]*){1,5}?((?<= )[IVX]{1,4}|\\d{1,3}(?:\\.\\d{1,3}){0,4}(?:[ .(]?\\p{Ll}(?!\\p{L}))?)[\\s#*_=.:)]*");

    private LooseLabels() {}

    static List<Mark> addedTo(Marks marks, ExerciseIds ids) {
        TypedLabels typed = new TypedLabels(ids);
        List<Mark> all = new ArrayList<>(marks.all);
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            places.putIfAbsent(all.get(i).index(), i);
        }
        for (int index = 0; index < marks.lines.size() && all.size() < marks.all.size() + MOST; index++) {
            Line line = marks.lines.get(index);
            Integer place = places.get(index);
            if (place == null) {
                all.addAll(in(line, index, typed));
            } else if (all.get(place).labels().isEmpty() || all.get(place).kind() == Kind.ASIDE) {
                numbered(line, index, all.get(place).level()).ifPresent(mark -> all.set(place, mark));
            }
        }
        all.sort(Comparator.comparingInt(Mark::index));
        return all;
    }

    /** Its indent and its punctuation say nothing of its siblings'. */
    static boolean followsAWord(Mark mark) {
        return mark.style().equals(AFTER_A_WORD);
    }

    private static List<Mark> in(Line line, int index, TypedLabels typed) {
        Matcher letter = LONE_LETTER.matcher(line.text());
        if (letter.matches()) {
            return List.of(new Mark(
                    index,
                    line,
                    Label.readings(letter.group(2)),
                    Kind.TYPED,
                    STYLE,
                    0,
                    letter.end(1),
                    line.part(0, 0)));
        }
        Matcher word = FIRST_WORD.matcher(line.text());
        if (word.lookingAt()) {
            List<Mark> after = typed.in(line.from(word.end()), index, false);
            if (!after.isEmpty() && !after.get(0).rest().isBlank()) {
                return List.of(after.get(0).as(Kind.TYPED, AFTER_A_WORD, 0, word.end()));
            }
        }
        return numbered(line, index, 0).stream().toList();
    }

    /** A few words and then a number, as in "Vraag 3" or "Grammars (5.2)". */
    private static Optional<Mark> numbered(Line line, int index, int level) {
        String text = line.text();
        if (text.length() > LONGEST_TITLE || Arrows.occurIn(text)) {
            return Optional.empty();
        }
        Matcher title = LAST_NUMBER.matcher(text);
        List<String> words = Label.partsOf(text);
        if (!title.matches()
                || (level == 0 && (words.get(0).length() < 3 || Keywords.countsSomethingElse(words.get(0))))) {
            return Optional.empty();
        }
        return Optional.of(new Mark(
                index,
                line,
                Label.readings(title.group(1)),
                level > 0 ? Kind.HEADED : Kind.TYPED,
                words.get(0),
                level,
                0,
                line.part(0, 0)));
    }
}
