package cfgrade.notation.grammars;

import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.BitSet;
import java.util.List;

/** Tells which of EBNF's signs are operators in one answer: those that are no terminals, and those that it quotes when they are. */
final class EbnfSigns {
    private static final String SIGNS = "*+?()[]{}";

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final BitSet quoted = new BitSet();

    EbnfSigns(List<Line> rightSides, Vocabulary vocabulary, Splitter splitter) {
        this.vocabulary = vocabulary;
        this.splitter = splitter;
        for (Line rightSide : rightSides) {
            String text = rightSide.text();
            for (int at = 0; at < text.length(); at = endOfUnit(text, at)) {
                if (endOfQuotation(text, at) > 0) {
                    text.substring(at, endOfUnit(text, at)).chars().forEach(quoted::set);
                }
            }
        }
    }

    /** Someone who quotes terminals follows a manual, where each sign has one meaning. */
    boolean quotesTerminals() {
        return !quoted.isEmpty();
    }

    boolean isOperator(char c) {
        return SIGNS.indexOf(c) >= 0 && (!vocabulary.uses(c) || quoted.get(c));
    }

    /** The operators that the text has, in their order. */
    String in(String text) {
        StringBuilder operators = new StringBuilder();
        for (int at = 0; at < text.length(); at = endOfUnit(text, at)) {
            if (isOperator(text.charAt(at)) && endOfUnit(text, at) == at + 1) {
                operators.append(text.charAt(at));
            }
        }
        return operators.toString();
    }

    /** The index after the quotation or the bracketed name that begins here, or else after this character. */
    int endOfUnit(String text, int at) {
        return Math.max(endOfQuotation(text, at), splitter.endOfUnit(text, at));
    }

    /** The index after the terminals in quotes that begin here, or -1. */
    int endOfQuotation(String text, int at) {
        char c = text.charAt(at);
        if ((c != '"' && c != '\'') || vocabulary.uses(c)) {
            return -1;
        }
        int close = text.indexOf(c, at + 1);
        boolean isAPrime = c == '\'' && at > 0 && Character.isUpperCase(text.charAt(at - 1));
        boolean holdsTerminals =
                close > at + 1 && text.substring(at + 1, close).chars().allMatch(vocabulary::uses);
        return holdsTerminals && !isAPrime ? close + 1 : -1;
    }
}
