package cfgrade.notation.grammars;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.grammars.EbnfItem.Group;
import cfgrade.notation.grammars.EbnfItem.Sequence;
import cfgrade.notation.grammars.EbnfItem.Symbols;
import cfgrade.notation.grammars.EbnfItem.Times;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Splitter.Run;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Parses one right side in EBNF. */
final class EbnfParser {
    private static final int DEEPEST = 12;

    private final Line line;
    private final String text;
    private final EbnfSigns signs;
    private final Alternatives separators;
    private final Function<Line, List<Run>> splitter;
    private int at;
    private boolean isBroken;
    private boolean hasOtherMeanings;

    EbnfParser(Line line, EbnfSigns signs, Alternatives separators, Function<Line, List<Run>> splitter) {
        this.line = line;
        this.text = line.text();
        this.signs = signs;
        this.separators = separators;
        this.splitter = splitter;
    }

    /** Nothing if a bracket has no partner, or an operator nothing to repeat. */
    Optional<List<Sequence>> parse() {
        List<Sequence> alternatives = alternatives(0);
        return isBroken || at < text.length() ? Optional.empty() : Optional.of(alternatives);
    }

    /** Whether a sign could as well be a union, a set, a remark or a mark of emphasis. */
    boolean hasOtherMeanings() {
        return hasOtherMeanings;
    }

    private List<Sequence> alternatives(int depth) {
        List<Sequence> alternatives = new ArrayList<>(List.of(sequence(depth)));
        while (!isBroken && separator() > 0) {
            at += separator();
            alternatives.add(sequence(depth));
        }
        return alternatives;
    }

    private Sequence sequence(int depth) {
        int from = at;
        List<EbnfItem> items = new ArrayList<>();
        while (!isBroken && at < text.length() && separator() == 0 && !sees(")]}")) {
            if (sees("([{")) {
                items.add(group(depth + 1));
            } else if (suffix() > 0) {
                repeatLast(items);
            } else {
                splitter.apply(symbols()).forEach(run -> items.add(new Symbols(run)));
            }
        }
        return new Sequence(items, line.part(from, at).strip());
    }

    /** A quotation, or the text up to the next sign. */
    private Line symbols() {
        int from = at;
        boolean isQuoted = signs.endOfQuotation(text, at) > 0;
        do {
            at = signs.endOfUnit(text, at);
        } while (!isQuoted
                && at < text.length()
                && separator() == 0
                && suffix() == 0
                && !sees("([{}])")
                && signs.endOfQuotation(text, at) < 0);
        return line.part(from, at);
    }

    private Group group(int depth) {
        int open = at++;
        char opener = text.charAt(open);
        if (isARange(open)) {
            at = open + "[0-9]".length();
            return range(line.part(open, at));
        }
        isBroken |= depth > DEEPEST || text.startsWith("^", open - 1);
        List<Sequence> inside = isBroken ? List.of() : alternatives(depth);
        isBroken |= !sees(String.valueOf(")]}".charAt("([{".indexOf(opener))));
        at = Math.min(at + 1, text.length());
        boolean isRepeated = at < text.length() && suffix() > 0;
        hasOtherMeanings |= opener != '(' || (inside.size() == 1 && !isRepeated);
        boolean isASet = inside.size() > 1 && text.substring(open, at).contains(",") && !signs.quotesTerminals();
        if (opener == '(' || isRepeated || isASet) {
            return new Group(inside, Times.ONCE);
        }
        return new Group(inside, opener == '[' ? Times.AT_MOST_ONCE : Times.ANY);
    }

    private boolean isARange(int open) {
        return text.startsWith("-", open + 2)
                && text.substring(open, Math.min(text.length(), open + 5)).matches("\\[(?:\\d-\\d|[a-z]-[a-z])]");
    }

    private Group range(Line range) {
        List<Sequence> letters = IntStream.rangeClosed(
                        range.text().charAt(1), range.text().charAt(3))
                .mapToObj(c -> new Sequence(List.of(symbol(Symbol.terminal(Character.toString(c)))), range))
                .toList();
        return new Group(letters, Times.ONCE);
    }

    /** In {@code ab*} only the last symbol is repeated, and in {@code "ab"*} the whole quotation. */
    private void repeatLast(List<EbnfItem> items) {
        int from = at;
        at += suffix();
        isBroken |= items.isEmpty();
        if (isBroken) {
            return;
        }
        Line sign = line.part(from, at);
        EbnfItem last = items.remove(items.size() - 1);
        if (last instanceof Group group && group.times() == Times.ONCE) {
            hasOtherMeanings |= times(sign) != Times.ANY && !endsAnAlternative();
            items.add(new Group(group.alternatives(), times(sign)));
            return;
        }
        hasOtherMeanings |= !isALoneStar(from);
        if (last instanceof Symbols symbols && !isQuoted(symbols.run())) {
            Word word = symbols.run().splits().get(0);
            isBroken |= word.isEmpty();
            word.symbols().forEach(symbol -> items.add(symbol(symbol)));
            last = isBroken ? last : items.remove(items.size() - 1);
        }
        items.add(new Group(List.of(new Sequence(List.of(last), sign)), times(sign)));
    }

    /** Two stars may set a symbol in italics, and one between symbols may join them. */
    private boolean isALoneStar(int sign) {
        int star = text.indexOf('*');
        return star >= sign
                && star < at
                && star == text.lastIndexOf('*')
                && Character.isLetterOrDigit(text.charAt(sign - 1))
                && endsAnAlternative();
    }

    private boolean endsAnAlternative() {
        String rest = text.substring(at).stripLeading();
        return rest.isEmpty() || rest.startsWith("|");
    }

    private static boolean isQuoted(Run run) {
        return run.text().startsWith("\"") || run.text().startsWith("'");
    }

    private static Times times(Line sign) {
        if (sign.text().contains("*")) {
            return Times.ANY;
        }
        return sign.text().contains("+") ? Times.AT_LEAST_ONCE : Times.AT_MOST_ONCE;
    }

    private static Symbols symbol(Symbol symbol) {
        return new Symbols(new Run(symbol.name(), List.of(Word.of(symbol))));
    }

    /** The length of the sign of repetition here, which may be raised, or zero. */
    private int suffix() {
        if (sees("*+?")) {
            return 1;
        }
        for (String raised : text.charAt(at) == '^' ? List.of("^*", "^+", "^{*}", "^{+}") : List.<String>of()) {
            if (text.startsWith(raised, at)) {
                return raised.length();
            }
        }
        return 0;
    }

    private int separator() {
        return at < text.length() ? separators.separatorAt(text, at) : 0;
    }

    private boolean sees(String operators) {
        return at < text.length()
                && operators.indexOf(text.charAt(at)) >= 0
                && signs.isOperator(text.charAt(at))
                && signs.endOfUnit(text, at) == at + 1;
    }
}
