package cfgrade.notation.symbols;

import cfgrade.base.Lazy;
import cfgrade.grammar.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Tells ordinary words from strings of symbols: a word is prose if it has two small letters that no symbol accounts for. */
public final class ProseWords {
    private final Vocabulary vocabulary;

    /** The letters of each variable's name and of each longer terminal, the longest first. */
    private final Lazy<List<String>> names;

    public ProseWords(Vocabulary vocabulary, Set<String> heads) {
        this.vocabulary = vocabulary;
        this.names = new Lazy<>(() -> Stream.concat(
                        heads.stream(),
                        Stream.concat(vocabulary.variables().stream(), vocabulary.terminals().stream())
                                .map(Symbol::name))
                .flatMap(name -> Stream.of(name.split("\\P{L}+", -1)))
                .filter(letters -> letters.length() > 1)
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .toList());
    }

    /** A word, from one index up to another. */
    public record Found(int start, int end) {}

    /** Names in angle brackets are never prose. */
    List<Found> in(String text) {
        List<Found> found = new ArrayList<>();
        for (int start = 0; !vocabulary.isOpen() && start < text.length(); ) {
            int end = start;
            while (end < text.length() && Character.isLetter(text.charAt(end))) {
                end++;
            }
            if (end > start
                    && (end - start > 1 ? isProse(text.substring(start, end)) : isAWordByItself(text.charAt(start)))
                    && !isInAngleBrackets(text, start)) {
                found.add(new Found(start, end));
            }
            start = end + 1;
        }
        return found;
    }

    private boolean isAWordByItself(char letter) {
        return letter >= 0x2E80 && !vocabulary.knows(letter);
    }

    private boolean isProse(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        int needed = Spellings.SHORT_WORDS.contains(lower) ? 1 : 2;
        if (foreignLetters(word) < needed
                || Spellings.EPSILON_NAMES.contains(lower)
                || Spellings.EPSILON_STAND_INS.contains(lower)) {
            return false;
        }
        String rest = word;
        for (String name : names.get()) {
            rest = name.equalsIgnoreCase(word) ? "" : rest.replace(name, "");
        }
        return foreignLetters(rest) >= needed;
    }

    private int foreignLetters(String word) {
        int count = 0;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            boolean accounted = Character.isUpperCase(c)
                    || vocabulary.isTerminal(String.valueOf(c))
                    || Spellings.EPSILON_SIGNS.indexOf(c) >= 0;
            count += accounted ? 0 : 1;
        }
        return count;
    }

    private static boolean isInAngleBrackets(String text, int index) {
        String before = text.substring(Math.max(0, index - Lexicon.LONGEST_NAME), index);
        String after = text.substring(index, Math.min(text.length(), index + Lexicon.LONGEST_NAME));
        return before.lastIndexOf('<') > before.lastIndexOf('>') && after.contains(">");
    }
}
