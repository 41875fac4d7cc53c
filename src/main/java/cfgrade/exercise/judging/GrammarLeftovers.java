package cfgrade.exercise.judging;

import cfgrade.base.Lazy;
import cfgrade.feedback.Leftovers;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.grammars.OtherRules;
import cfgrade.notation.grammars.WrittenGrammar;
import cfgrade.notation.symbols.Unread;
import cfgrade.notation.symbols.Unread.Kind;
import cfgrade.notation.symbols.Unread.Place;
import cfgrade.notation.symbols.Unread.Token;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Forms;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a grammar makes of the text around it. */
final class GrammarLeftovers implements Leftovers {
    /** A rule in words has a head and a body or two. More strings than that are a table or an argument. */
    private static final int MOST_STRINGS_OF_A_RULE = 3;

    /** A rule in words stands within so many lines of the others. */
    private static final int NEAR = 4;

    private static final int MOST_WORDS_OF_AN_AFTERTHOUGHT = 16;

    private static final int FEW_WORDS = 3;

    private final WrittenGrammar answer;

    private final OtherRules others;
    private final boolean isRight;
    private final boolean expectsWorking;
    private final Predicate<Unread> mayMend;
    private final Lazy<List<Line>> explained;
    private final Lazy<List<Forms>> forms;

    /** There is an engine only if the answer is right, as nothing explains a wrong one. */
    GrammarLeftovers(
            WrittenGrammar answer,
            Vocabulary vocabulary,
            OtherRules others,
            Optional<OtherRules.Engine> engine,
            boolean expectsWorking,
            Predicate<Unread> mayMend) {
        this.mayMend = mayMend;
        this.answer = answer;

        this.others = others;
        this.isRight = engine.isPresent();
        this.expectsWorking = expectsWorking;
        explained = new Lazy<>(
                () -> engine.map(own -> others.explained(answer.grammar(), own)).orElseGet(others::working));
        forms = new Lazy<>(() -> Stream.concat(Stream.of(answer.grammar()), vocabulary.given().stream())
                .map(Forms::new)
                .toList());
    }

    /** As in "T can also be TT", "and also SS", or a body alone on a line. */
    @Override
    public boolean couldAdd(Unread text, Set<Word> read) {
        List<Word> strings = outsideBraces(text);
        if (isAnAfterthought(text, strings)) {
            return true;
        }
        if (text.place() == Place.BEFORE
                || !text.isTerse()
                || !isNear(text)
                || strings.isEmpty()
                || strings.stream().allMatch(GrammarLeftovers::isOnlyBrackets)
                || strings.size() > MOST_STRINGS_OF_A_RULE) {
            return false;
        }

        boolean namesAHead = isAVariable(strings.get(0));
        if (namesAHead && strings.size() == 1) {
            // It may say that the grammar starts there: in a few words, or in more if that is where its rules begin.
            Symbol named = strings.get(0).at(0);
            boolean isFirst = answer.grammar().heads().stream().limit(1).anyMatch(named::equals);
            boolean isBrief = text.place() == Place.AFTER
                    && text.has(Kind.WORD)
                    && text.words() <= FEW_WORDS
                    && !text.isALegend();
            return !named.equals(answer.grammar().start()) && (isFirst || isBrief);
        }
        List<Symbol> heads =
                namesAHead ? strings.get(0).symbols() : List.of(answer.grammar().start(), headAbove(text.text()));
        return strings.stream()
                .anyMatch(string -> !isAVariable(string) && heads.stream().noneMatch(head -> derives(head, string)));
    }

    /** A derivation in the answer, or a remark that leads up to the last of several steps. */
    @Override
    public boolean isWorking(Unread text) {
        if (isAnExample(text)) {
            return true;
        }
        if (text.has(Kind.ARROW)) {
            return !text.has(Kind.BAR)
                    && !text.has(Kind.FORMULA)
                    && text.strings().size() > 1
                    && text.strings().stream()
                            .allMatch(form ->
                                    forms.get().get(0).derives(answer.grammar().start(), form));
        }
        boolean areAllDefined = text.strings().stream()
                .flatMap(string -> string.symbols().stream())
                .noneMatch(symbol -> symbol.isVariable()
                        && answer.grammar().isOnARightSide(symbol)
                        && !answer.grammar().heads().contains(symbol));
        return areAllDefined
                && (isADeclaration(text)
                        || (expectsWorking
                                && text.text().number() < others.firstLine()
                                && !others.working().isEmpty()));
    }

    @Override
    public boolean couldMend(Unread text) {
        return !isAnEquationOfSets(text) && mayMend.test(text);
    }

    /** A function of a variable or a grammar, such as {@code FIRST(A) = {a}} or {@code L(G) = {…}}, changes no rule. */
    private static boolean isAnEquationOfSets(Unread text) {
        String written = text.text().text().replace(" ", "");
        return !text.has(Kind.ARROW) && written.contains(")={");
    }

    @Override
    public List<Line> tried() {
        return isRight ? others.text() : others.tried();
    }

    @Override
    public List<Line> explained() {
        return explained.get();
    }

    /** Lists of single symbols, as in {@code G = (V, T, P, S) with V = {S, A}}, or the language restated above its grammar. */
    private static boolean isADeclaration(Unread text) {
        boolean isATuple = !text.has(Kind.BAR)
                && text.strings().size() > 1
                && text.strings().stream().allMatch(string -> string.length() == 1);
        return text.has(Kind.BRACE) && (isATuple || (text.place() == Place.BEFORE && text.has(Kind.FORMULA)));
    }

    private static List<Word> outsideBraces(Unread text) {
        List<Word> strings = new ArrayList<>();
        boolean isInside = false;
        for (Token token : text.tokens()) {
            isInside ^= token.kind() == Kind.BRACE;
            if (token.kind() == Kind.SYMBOLS && !isInside) {
                strings.add(token.symbols());
            }
        }
        return strings;
    }

    /** A sentence right below the last rule that names a variable and another symbol may change that variable's rules. */
    private boolean isAnAfterthought(Unread text, List<Word> strings) {
        boolean isBelow = answer.spans().values().stream()
                .allMatch(span -> span.line() < text.text().number());
        boolean isAtOnce =
                answer.spans().values().stream().anyMatch(span -> text.text().number() - span.line() <= 2);
        return isBelow
                && isAtOnce
                && text.words() > 1
                && text.words() <= MOST_WORDS_OF_AN_AFTERTHOUGHT
                && !text.has(Kind.BRACE)
                && text.text().text().chars().noneMatch(c -> c == '=' || c == '^')
                && !text.has(Kind.ARROW)
                && !text.isALegend()
                && strings.stream().anyMatch(GrammarLeftovers::isAVariable)
                && strings.size() + (text.has(Kind.LETTER) ? 1 : 0) > 1;
    }

    /** Words that the answer derives. */
    private boolean isAnExample(Unread text) {
        return text.has(Kind.WORD)
                && !text.has(Kind.FORMULA)
                && !text.strings().isEmpty()
                && text.strings().stream()
                        .allMatch(word -> word.length() > 1
                                && word.isAllTerminals()
                                && forms.get().get(0).derives(answer.grammar().start(), word));
    }

    private boolean isNear(Unread text) {
        return answer.spans().values().stream()
                .anyMatch(span -> Math.abs(span.line() - text.text().number()) <= NEAR);
    }

    private static boolean isOnlyBrackets(Word string) {
        return string.length() == 1 && "()[]".contains(string.at(0).name());
    }

    private static boolean isAVariable(Word string) {
        return string.length() == 1 && string.at(0).isVariable();
    }

    private boolean derives(Symbol head, Word string) {
        return forms.get().stream().anyMatch(own -> own.derives(head, string));
    }

    private Symbol headAbove(Line text) {
        return answer.spans().entrySet().stream()
                .filter(rule -> rule.getValue().line() <= text.number())
                .reduce((earlier, later) -> later)
                .map(rule -> rule.getKey().head())
                .orElse(answer.grammar().start());
    }
}
