package cfgrade.notation.symbols;

import cfgrade.grammar.Word;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stretch of text that no reader made part of the answer, as someone sees it who knows the symbols and no language.
 *
 * @param tokens where symbols stand in a row, they are one token
 */
public record Unread(Line text, Place place, List<Token> tokens) {
    private static final int MOST_WORDS_OF_A_REMARK = 8;
    private static final int NEAR_THE_FRONT = 3;
    private static final String STOPS = ",;:.!?()[]\"=`*-/";
    private static final Pattern ARROW = Pattern.compile(Spellings.ARROW.pattern() + "|⊢|\\|-");
    private static final Pattern GUTTER = Pattern.compile("\\t+| {3,}");
    private static final Pattern BRACKETS = Pattern.compile("[()\\[\\],]");
    /** As in "ε-rules". */
    private static final Pattern IN_A_COMPOUND = Pattern.compile("(?<!\\S)[ελ]-(?=\\p{L}\\p{Ll}{2})");

    private static final Pattern NUMBERING =
            Pattern.compile("^" + Spellings.NUMBERING + "(?!\\S)|[(\\[]\\d{1,2}[)\\]]$");

    /** Where it stands, from the first line that was read. */
    public enum Place {
        BEFORE,
        /** On a line that was read in part. */
        BESIDE,
        AFTER
    }

    /** What a token looks like. */
    public enum Kind {
        /** The exercise's or the answer's, or a name for ε. */
        SYMBOLS,
        /** A lone terminal before a word, which is likelier an article or a dash. */
        LETTER,
        WORD,
        /** Letters or digits that are neither, as in {@code a^n}. */
        FORMULA,
        ARROW,
        BAR,
        BRACE,
        STOP
    }

    /** Only a token of symbols has any. */
    public record Token(Kind kind, Word symbols) {}

    /** The splitter knows the answer's own names. */
    public static Unread of(Line text, Place place, Vocabulary vocabulary, Splitter splitter) {
        Line line = withoutBrackets(text.replace(
                        NUMBERING,
                        number -> splitter.isAVariable(
                                        number.group().replace("(", "").replace(")", ""))
                                ? number.group()
                                : "")
                .remove(IN_A_COMPOUND)
                .strip());
        String chars = line.text();
        Matcher arrow = ARROW.matcher(chars);
        List<Token> tokens = new ArrayList<>();
        int from = 0;
        for (int at = 0; at <= chars.length(); ) {
            boolean isArrow = at < chars.length()
                    && "-→:=⇒~⊢|".indexOf(chars.charAt(at)) >= 0
                    && arrow.region(at, chars.length()).lookingAt()
                    && !vocabulary.isTerminal(arrow.group());
            char c = at < chars.length() ? chars.charAt(at) : ' ';
            Optional<Kind> sign = isArrow ? Optional.of(Kind.ARROW) : sign(c, vocabulary);
            if (sign.isEmpty() && c != ' ') {
                at = splitter.endOfUnit(chars, at);
                continue;
            }
            if (at > from) {
                addRun(line.part(from, at), splitter, tokens);
            }
            sign.ifPresent(kind -> tokens.add(new Token(kind, Word.EMPTY)));
            at = isArrow ? arrow.end() : at + 1;
            from = at;
        }
        return new Unread(text, place, tokens);
    }

    /** The brackets around a whole rule or step are no terminals. */
    public static Line withoutBrackets(Line piece) {
        String text = piece.text();
        boolean isBracketed =
                (text.startsWith("(") && text.endsWith(")")) || (text.startsWith("[") && text.endsWith("]"));
        return isBracketed && Arrows.occurIn(text) ? piece.part(1, text.length() - 1) : piece;
    }

    private static Optional<Kind> sign(char c, Vocabulary vocabulary) {
        if (vocabulary.uses(c)) {
            return Optional.empty();
        }
        if (c == '|') {
            return Optional.of(Kind.BAR);
        }
        return c == '{' || c == '}'
                ? Optional.of(Kind.BRACE)
                : Optional.of(Kind.STOP).filter(any -> STOPS.indexOf(c) >= 0);
    }

    /** Where brackets or commas are terminals, they may still only stand around a symbol, as in {@code FIRST(S)}. */
    private static void addRun(Line run, Splitter splitter, List<Token> tokens) {
        Token whole = token(run, splitter);
        add(whole, tokens);
        if (whole.kind() != Kind.SYMBOLS) {
            List<Line> parts = run.split(BRACKETS);
            parts.stream()
                    .filter(part -> parts.size() > 1 && !part.isBlank())
                    .map(part -> token(part, splitter))
                    .filter(part -> !part.symbols().isAllTerminals())
                    .forEach(tokens::add);
        }
    }

    private static Token token(Line run, Splitter splitter) {
        String text = run.text();
        long letters = text.chars().filter(Character::isLetter).count();
        if (letters > 0 && splitter.isEpsilon(text, letters > 1)) {
            return new Token(Kind.SYMBOLS, Word.EMPTY);
        }
        // The signs that some books print for ε mean "in" and "and" in a sentence.
        if (text.length() < Lexicon.LONGEST_NAME * 4
                && !text.equals("∈")
                && !text.equals("∧")
                && splitter.knows(text)) {
            return new Token(Kind.SYMBOLS, splitter.word(run, new ArrayList<>()));
        }
        if (text.chars().noneMatch(c -> Character.isLetterOrDigit(c) || "<>≤≥≠∪∩".indexOf(c) >= 0)) {
            return new Token(Kind.STOP, Word.EMPTY);
        }
        boolean isWord = text.chars().noneMatch(c -> Character.isDigit(c) || c == '^' || c == '_' || c == '\\')
                && (text.chars().anyMatch(Character::isLowerCase)
                        ? letters > 1
                        : letters > 2 || (letters > 0 && text.charAt(0) > 0x500));
        return new Token(isWord ? Kind.WORD : Kind.FORMULA, Word.EMPTY);
    }

    private static void add(Token token, List<Token> tokens) {
        int last = tokens.size() - 1;
        Token before = last < 0 ? new Token(Kind.STOP, Word.EMPTY) : tokens.get(last);
        if (before.kind() == Kind.SYMBOLS && token.kind() == Kind.SYMBOLS) {
            tokens.set(last, new Token(Kind.SYMBOLS, before.symbols().then(token.symbols())));
            return;
        }
        boolean isABody = last > 0
                && (tokens.get(last - 1).kind() == Kind.ARROW
                        || tokens.get(last - 1).kind() == Kind.BAR);
        if (token.kind() == Kind.WORD
                && before.symbols().length() == 1
                && before.symbols().isAllTerminals()
                && !isABody) {
            tokens.set(
                    last,
                    new Token(
                            Character.isLetterOrDigit(
                                            before.symbols().at(0).name().charAt(0))
                                    ? Kind.LETTER
                                    : Kind.STOP,
                            Word.EMPTY));
        }
        tokens.add(token);
    }

    public boolean has(Kind kind) {
        return tokens.stream().anyMatch(token -> token.kind() == kind);
    }

    /** Whether it has symbols or the empty set, or a formula with an arrow, a bar or a brace, or a name before an arrow. */
    public boolean isFormal() {
        return has(Kind.SYMBOLS)
                || (has(Kind.LETTER) && isInColumns())
                || hasTheEmptySet()
                || (has(Kind.FORMULA) && (has(Kind.ARROW) || has(Kind.BAR) || has(Kind.BRACE)))
                || (tokens.size() > 2
                        && tokens.get(0).kind() == Kind.WORD
                        && tokens.get(1).kind() == Kind.ARROW);
    }

    public boolean hasTheEmptySet() {
        return text.text().contains("{}") || text.text().contains("∅");
    }

    /** As a row of a table is, and a sentence is not. */
    public boolean isInColumns() {
        return GUTTER.split(text.span().source().strip(), -1).length > 2;
    }

    /** The strings of symbols in it. */
    public List<Word> strings() {
        return tokens.stream()
                .filter(token -> token.kind() == Kind.SYMBOLS)
                .map(Token::symbols)
                .toList();
    }

    /** Whether it names a variable or a state. */
    public boolean hasAName() {
        return strings().stream().anyMatch(string -> !string.isAllTerminals());
    }

    public int words() {
        return (int) tokens.stream().filter(token -> token.kind() == Kind.WORD).count();
    }

    /** As "q: reads the second half" is. */
    public boolean isALegend() {
        int colon = text.text().indexOf(':');
        return colon > 0 && colon < 8 && tokens.get(0).kind() == Kind.SYMBOLS;
    }

    /** Whether it is short enough to be an afterthought, and not an explanation. */
    public boolean isTerse() {
        return words() <= MOST_WORDS_OF_A_REMARK
                || (place == Place.BESIDE
                        && tokens.stream()
                                .filter(token -> token.kind() != Kind.STOP)
                                .limit(NEAR_THE_FRONT)
                                .anyMatch(token -> token.kind() == Kind.SYMBOLS));
    }
}
