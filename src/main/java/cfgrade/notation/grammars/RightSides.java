package cfgrade.notation.grammars;

import cfgrade.notation.symbols.ProseWords;
import cfgrade.notation.symbols.Remarks;
import cfgrade.notation.symbols.Vocabulary;
import java.util.List;

/** Tells a rule's right side from the words that follow it. */
final class RightSides {
    /** What sets a remark off from a rule. */
    private static final String SEPARATORS = "-,;:.([{<=>→⇒/";

    private final Vocabulary vocabulary;
    private final Remarks remarks;
    private final boolean hasWordsForSymbols;

    RightSides(Vocabulary vocabulary, Remarks remarks) {
        this.vocabulary = vocabulary;
        this.remarks = remarks;
        hasWordsForSymbols = vocabulary.terminals().stream().anyMatch(terminal -> !terminal.isOneCharacter());
    }

    /** Where a right side ends and a remark begins. One word that is not set off may be a symbol, where others are words too. */
    int end(String text, boolean isInASentence) {
        List<ProseWords.Found> prose = remarks.proseWords(text);
        int first = 0;
        while (first < prose.size()
                && !isInASentence
                && text.indexOf('|', prose.get(first).start()) >= 0) {
            first++;
        }
        if (first == prose.size()) {
            return text.length();
        }
        int word = prose.get(first).start();
        int end = word;
        while (end > 0 && (text.charAt(end - 1) == ' ' || isASeparator(text, end - 1, word))) {
            end--;
        }
        boolean isABody = end == 0 || text.charAt(end - 1) == '|' || end == word;
        boolean mayBeASymbol = hasWordsForSymbols && !isInASentence && word - end == 1 && first + 1 == prose.size();
        return isABody || mayBeASymbol ? text.length() : end;
    }

    /** A sign that is a terminal sets a remark off only if it is the last thing before it. */
    private boolean isASeparator(String text, int index, int word) {
        char c = text.charAt(index);
        boolean closesAName = c == '>' && text.lastIndexOf('<', index) > text.lastIndexOf(' ', index);
        return SEPARATORS.indexOf(c) >= 0
                && !closesAName
                && (!vocabulary.uses(c) || text.substring(index + 1, word).isBlank());
    }
}
