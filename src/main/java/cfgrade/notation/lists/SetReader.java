package cfgrade.notation.lists;

import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a set of symbols or of pairs. Where the set is built up in rounds, the last counts. */
public final class SetReader {
    private static final Pattern PAIR = Pattern.compile("[(\\[]([^(),]+),([^(),]+)[)\\]]");
    private static final Pattern BRACED = Pattern.compile("(?<!_)\\{(?:[^{}]|\\{[^{}]*})*+}|∅");

    private SetReader() {}

    /** A symbol comes back as a word of one and a pair as a word of two. */
    public static Reading<Map<Word, Span>> read(Passage passage, Vocabulary vocabulary, boolean pairs) {
        Lists lists = new Lists(vocabulary);
        List<Map<Word, Span>> sets = new ArrayList<>();
        boolean afterBareLine = false;
        for (Line written : lists.lines(passage)) {
            Line line = lists.withoutRemarks(written);
            Optional<Line> members = members(line, lists);
            Map<Word, Span> set = members.map(text -> pairs ? pairs(text, lists) : symbols(text, lists))
                    .orElse(Map.of());
            boolean bare = members.isPresent()
                    && members.get().length() == line.length()
                    && !line.text().startsWith("{");
            if (members.isEmpty()) {
                lists.note("Line " + line.number() + " is not part of the set.");
            } else if (bare && afterBareLine) {
                sets.get(sets.size() - 1).putAll(set);
            } else {
                sets.add(new LinkedHashMap<>(set));
            }
            afterBareLine = members.isPresent() && (bare || line.text().endsWith(","));
        }
        if (sets.isEmpty()) {
            throw new Unreadable(
                    passage.span(),
                    "I find no set here. Write it as " + (pairs ? "`(A, B) (B, C)`" : "`{A, B}`") + " or `none`.");
        }
        List<Rival<Map<Word, Span>>> rivals = new ArrayList<>();
        if (sets.size() > 1) {
            lists.note("Took the last set as your answer.");
            Map<Word, Span> all = new LinkedHashMap<>();
            sets.forEach(all::putAll);
            Stream.concat(sets.stream().limit(16), Stream.of(all))
                    .forEach(other -> rivals.add(new Rival<>(
                            new Reading<>(other, List.of()),
                            Reading.Weight.UNLIKELY,
                            "There are several sets, and it is not clear which is the answer.")));
        }
        Reading<Map<Word, Span>> last = lists.reading(sets.get(sets.size() - 1));
        return new Reading<>(last.value(), last.notes(), rivals);
    }

    /** The last braces, or what follows a label, or the symbols in a sentence such as "A and B are nullable". */
    private static Optional<Line> members(Line line, Lists lists) {
        List<MatchResult> braced = BRACED.matcher(line.text()).results().toList();
        if (!braced.isEmpty()) {
            return Optional.of(line.part(
                    braced.get(braced.size() - 1).start(),
                    braced.get(braced.size() - 1).end()));
        }
        int label = Math.max(
                lists.isTerminal(":") ? -1 : line.text().lastIndexOf(':'),
                lists.isTerminal("=") ? -1 : line.text().lastIndexOf('='));
        Line rest = line.from(label + 1).strip();
        if (Lists.isEmptySet(rest)) {
            return Optional.of(rest);
        }
        if (Arrows.occurIn(line.text()) || line.text().matches("(?i).*\\b(?:not|because|since|but)\\b.*")) {
            return Optional.empty();
        }
        return Optional.of(lists.withoutProse(rest)).filter(text -> text.text().matches(".*[\\p{L}\\p{N}].*"));
    }

    private static Map<Word, Span> symbols(Line text, Lists lists) {
        Map<Word, Span> symbols = new LinkedHashMap<>();
        lists.symbols(text).forEach((symbol, item) -> symbols.put(Word.of(symbol), item.span()));
        return symbols;
    }

    private static Map<Word, Span> pairs(Line text, Lists lists) {
        Map<Word, Span> pairs = new LinkedHashMap<>();
        if (!Lists.isEmptySet(text) && !text.remove(PAIR).text().matches("[\\s,;.{}]*")) {
            throw new Unreadable(text, "I cannot read these as pairs. Write each as `(A, B)`.");
        }
        for (MatchResult match : PAIR.matcher(text.text()).results().toList()) {
            Word first = lists.word(text.part(match.start(1), match.end(1)));
            Word second = lists.word(text.part(match.start(2), match.end(2)));
            Line pair = text.part(match.start(), match.end());
            if (first.length() != 1 || second.length() != 1) {
                throw new Unreadable(pair, "A pair has one variable on each side of its comma.");
            }
            pairs.put(first.then(second), pair.span());
        }
        return pairs;
    }
}
