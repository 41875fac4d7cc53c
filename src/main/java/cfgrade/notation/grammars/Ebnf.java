package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.notation.symbols.Alternatives;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Unreadable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads those rules of one answer that have repetitions, options or groups. */
final class Ebnf {
    /** ISO's {@code "a", S}; and where brackets are terminals, {@code (+ T)*} and {@code (+|-)}. */
    private static final Pattern DISGUISED = Pattern.compile(
            "\\w\",|, [\"']\\w|\\( ?[-+*/,][^()]{1,40}\\) ?[*+] *(?:$|\\|)|\\( ?[-+*/] ?(?:\\| ?[-+*/] ?){1,9}\\)");

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final Alternatives alternatives;
    private final boolean isAllowed;
    private final EbnfSigns signs;
    private final EbnfExpansion expansion = new EbnfExpansion();

    /** Some courses write each right side as a set. */
    private final boolean allAreInBraces;

    /** The plain rules that one statement stands for. */
    record Expanded(List<Draft> drafts, boolean isAGuess) {}

    Ebnf(List<Statement.Rules> all, Vocabulary vocabulary, Splitter splitter, boolean isAllowed) {
        this.vocabulary = vocabulary;
        this.splitter = splitter;
        this.alternatives = new Alternatives(vocabulary, splitter);
        this.isAllowed = isAllowed;
        List<Line> rightSides = all.stream()
                .filter(rules -> rules.standing().isOwn())
                .flatMap(rules -> rules.rightSide().stream())
                .toList();
        signs = new EbnfSigns(rightSides, vocabulary, splitter);
        allAreInBraces = rightSides.size() > 1
                && rightSides.stream().allMatch(side -> alternatives.isInBraces(alternatives.withoutPunctuation(side)));
    }

    /** A quick test that most rules fail. */
    static boolean mayBeIn(Statement.Rules rules) {
        for (Line piece : rules.rightSide()) {
            for (int at = 0; at < piece.length(); at++) {
                char c = piece.text().charAt(at);
                if (c == '*' || c == '+' || c == '?' || c == '(' || c == '[' || c == '{') {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a right side that is read as plain may be meant as EBNF after all. */
    static boolean mayPassForPlain(Line rightSide) {
        String text = rightSide.text();
        return (text.indexOf('(') >= 0 || text.indexOf(',') >= 0)
                && DISGUISED.matcher(text).find();
    }

    /** Nothing if the rules are plain. Throws {@link Unreadable} if they are not, and could pass for plain where they must be. */
    Optional<Expanded> read(Symbol head, Statement.Rules rules, boolean spaced, Collection<String> notes) {
        if (!rules.standing().isOwn()
                || rules.rightSide().stream()
                        .allMatch(side -> signs.in(side.text()).isEmpty())
                || mayRestateTheLanguage(rules)) {
            return Optional.empty();
        }
        Line rightSide = whole(head, rules.rightSide());
        String operators = signs.in(rightSide.text());
        if (!isAllowed && operators.chars().anyMatch(vocabulary::uses)) {
            throw new Unreadable(
                    rightSide, "This exercise is about the form of the rules, so write them without EBNF's signs.");
        }
        if (!isAllowed || operators.isEmpty()) {
            return Optional.empty();
        }
        EbnfParser parser = new EbnfParser(
                rightSide,
                signs,
                alternatives,
                text -> text.isBlank() ? List.of() : splitter.runs(text, spaced, notes));
        return parser.parse().map(parsed -> {
            notes.add("Read the rule for " + Prose.code(head) + " as EBNF.");
            return new Expanded(
                    expansion.of(head, parsed),
                    signs.quotesTerminals() ? hasABareComma(rightSide) : parser.hasOtherMeanings());
        });
    }

    /** It is read as a bar, and may join. */
    private boolean hasABareComma(Line rightSide) {
        return !vocabulary.uses(',') && rightSide.text().contains(",");
    }

    /** As {@code L = a*b*} does. */
    private boolean mayRestateTheLanguage(Statement.Rules rules) {
        return !signs.quotesTerminals() && !Arrows.occurIn(rules.text().get(0).text());
    }

    /** A group may run over several lines. */
    private Line whole(Symbol head, List<Line> pieces) {
        Line whole = pieces.get(0);
        for (Line piece : pieces.subList(1, pieces.size())) {
            whole = whole.joinedTo(piece.after("| "));
        }
        whole = alternatives.withoutPunctuation(whole);
        return isASet(head, whole) ? whole.part(1, whole.length() - 1) : whole;
    }

    /** Nobody repeats ε, or the head itself and nothing else. */
    private boolean isASet(Symbol head, Line rightSide) {
        String text = rightSide.text();
        return !signs.quotesTerminals()
                && alternatives.isInBraces(rightSide)
                && (allAreInBraces || text.contains(",") || text.contains("ε") || text.contains(head.name()));
    }
}
