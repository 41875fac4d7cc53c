package cfgrade.notation.grammars;

import cfgrade.grammar.Symbol;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Remarks;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides what a line without an arrow is: a start line, a rule in a rarer notation, a broken rule or prose. */
final class ArrowlessLines {
    private static final String NAME = "(" + Spellings.NAME + ")";
    private static final String KIND = "(?:\\s+(?:variable|symbol|state|non-?terminal))?";
    private static final Pattern START = Pattern.compile("(?i:(?:the\\s+|with\\s+)?(?:new\\s+)?start(?:ing)?" + KIND
            + "\\s*(?::|=|\\sis\\s|(?<=[le])\\s))\\s*" + NAME + "[.;,]?" + "|(?i:(?:where\\s+)?)" + NAME
            + "(?i:\\s+is\\s+(?:the|my|our)\\s+(?:new\\s+)?start(?:ing)?" + KIND + ")\\.?");
    private static final Pattern TABLE_ROW = Pattern.compile("\\|\\s*" + NAME + "\\s*\\|(.*[^|\\s].*)\\|");
    private static final Pattern BARE_TABLE_ROW = Pattern.compile(NAME + "\\s+\\|\\s(.*\\S.*)");
    private static final Pattern DEFINITION =
            Pattern.compile("(?:" + Spellings.NUMBERING + "\\s*)?" + NAME + "\\s*(=|:|\\sà\\s)(.*)");
    /** Such as {@code V = {S, A}}, or the language restated as {@code L(G) = {a^n | n > 0}}. */
    private static final Pattern SET = Pattern.compile("(?:\\S{1,8}\\s*=\\s*)?\\{.*[,^|:].*}[.,;]?");

    /** Such as {@code V = {S, A}} or {@code G = (V, T, P, S)}: names and lists of single symbols, and no bar. */
    private static final Pattern TUPLE = Pattern.compile("(?:[^\\s=|(]{1,8} ?= ?[({][^=|^]*[)}][,;.]? *)+");

    private static final Pattern LAST_OF_FOUR = Pattern.compile("\\(.*,.*,.*[,;] *" + NAME + " *\\)");
    private static final Pattern EMPTY_LANGUAGE = Pattern.compile(
            "(?i)^\\W*(?:empty|none|nothing)\\W*$|\\b(?:empty (?:language|grammar)|(?:language|grammar|L\\(G\\)) is empty"
                    + "|no (?:rules|productions)(?: (?:are )?(?:left|remain\\w*))?\\W*$)|^(?:(?:.*\\W)?(?:L\\(G'?\\)|L|P'?|G'?) ?= ?|\\p{L}+: ?)?(?:∅|ø|\\{ ?})\\.?$");
    private static final Pattern DENIAL =
            Pattern.compile("(?i)\\b(?:not|non|isn't)\\W+(?:\\w+ )?empty|\\b(?:if|whether)\\b");

    private static final Pattern PAIR = Pattern.compile("\\(\\s*(\\p{Lu}[\\w{}']{0,9})\\s*,\\s*([^(),]{1,80})\\)");

    private static final Pattern RULE_LIKE = Pattern.compile(
            "(?:" + Spellings.NUMBERING + "\\s*)?" + NAME + "(\\s*[-<>?\uFFFD\\p{Co}\\p{Sm}\\p{So}&&[^|]]|\\s+\\S).*");

    private final Vocabulary vocabulary;
    private final Remarks remarks;
    private final Set<String> heads;
    private final boolean anyArrow;

    ArrowlessLines(Vocabulary vocabulary, Remarks remarks, Set<String> heads) {
        this.vocabulary = vocabulary;
        this.remarks = remarks;
        this.heads = heads;
        this.anyArrow = !heads.isEmpty();
    }

    /** Some courses write a rule as the pair {@code (S, aSb)}. */
    static List<Cleaner.Cleaned> withPairsAsRules(List<Cleaner.Cleaned> lines, Vocabulary vocabulary) {
        if (vocabulary.uses('(')
                || vocabulary.uses(',')
                || lines.stream()
                        .anyMatch(cleaned -> Arrows.occurIn(cleaned.line().text()))) {
            return lines;
        }
        return lines.stream()
                .map(cleaned -> new Cleaner.Cleaned(
                        cleaned.line().replace(PAIR, pair -> pair.group(1) + " → " + pair.group(2)), cleaned.kind()))
                .toList();
    }

    static boolean isTableRow(String text) {
        return text.startsWith("|")
                && text.endsWith("|")
                && TABLE_ROW.matcher(text).matches();
    }

    boolean isOnlySymbols(String text) {
        return remarks.proseWords(text).isEmpty()
                && !DEFINITION.matcher(text).matches()
                && !text.matches("[})\\].,;]+");
    }

    Statement read(Line line) {
        String text = line.text();
        Matcher start = START.matcher(text);
        if (start.matches()) {
            return new Statement.Declaration(line, Optional.of(group(line, start, start.group(1) != null ? 1 : 2)));
        }
        if (text.length() < 300
                && EMPTY_LANGUAGE.matcher(text).find()
                && !DENIAL.matcher(text).find()) {
            return new Statement.NoRules(line);
        }
        if (text.length() < 300
                && TUPLE.matcher(text).matches()
                && !heads.contains(text.substring(0, text.indexOf('=')).strip())) {
            Matcher last = LAST_OF_FOUR.matcher(text);
            return new Statement.Declaration(
                    line,
                    Optional.of(last)
                            .filter(Matcher::find)
                            .map(found -> group(line, found, 1))
                            .filter(name -> heads.contains(name.text())));
        }
        if (SET.matcher(text).matches()) {
            return new Statement.Break(line);
        }
        Matcher row = (anyArrow || text.startsWith("|") ? TABLE_ROW : BARE_TABLE_ROW).matcher(text);
        if (row.matches() && remarks.proseWords(text).isEmpty()) {
            return rules(line, row, 2);
        }
        Matcher definition = DEFINITION.matcher(text);
        if (definition.matches() && isVariable(definition.group(1))) {
            String right = definition.group(3).strip();
            boolean opensASet = right.isEmpty()
                    || right.equals("{")
                    || ("{(".indexOf(right.charAt(0)) >= 0 && !vocabulary.uses(right.charAt(0)));
            // Among rules with arrows, "M: |w| > 2" says what M is for.
            boolean isAFormula = anyArrow
                    && right.length() > 3
                    && right.chars().anyMatch(c -> "<>≤≥≠=#^".indexOf(c) >= 0 && !vocabulary.uses(c));
            if (right.equals("{") && !vocabulary.uses('{') && !vocabulary.isOpen()) {
                return new Statement.Declaration(line, Optional.empty());
            }
            if (opensASet || isAFormula) {
                return new Statement.Break(line);
            }
            if (remarks.proseWords(right).isEmpty()) {
                return rules(line, definition, 3);
            }
        }
        if (looksLikeARule(text)) {
            return new Statement.Broken(
                    line, "This line looks like a rule, but I find no arrow in it. Write it as `A -> body | body`.");
        }
        return new Statement.Break(line);
    }

    private boolean looksLikeARule(String text) {
        if (!remarks.proseWords(text).isEmpty()) {
            return false;
        }
        Matcher ruleLike = RULE_LIKE.matcher(text);
        boolean shouted = text.matches("(?:\\p{Lu}{3,}[\\s:\\d]*)+");
        boolean isMaths = text.chars().anyMatch(c -> "≤≥≠∈^".indexOf(c) >= 0 && !vocabulary.uses(c))
                && text.matches(".*\\|\\w+\\|.*|.*\\{.*}.*");
        return !isMaths
                && ((text.contains("|") && text.matches(".*\\p{L}.*"))
                        || (!shouted && ruleLike.matches() && isVariable(ruleLike.group(1))));
    }

    private boolean isVariable(String name) {
        boolean shortCapital = (name.matches("\\p{Lu}(?:[\\d_{}'].*)?")
                        || (name.matches("\\p{Lu}.") && vocabulary.isTerminal(name.substring(1))))
                && !vocabulary.isTerminal(name);
        return shortCapital
                || name.startsWith("<")
                || heads.contains(name)
                || vocabulary.variables().contains(Symbol.variable(name));
    }

    /** Among rules with arrows, one without is only an aside, and `∈` in it is no ε. */
    private Statement rules(Line line, Matcher match, int rightSide) {
        Line right = group(line, match, rightSide);
        if (anyArrow && right.text().contains("∈")) {
            return new Statement.Break(line);
        }
        return new Statement.Rules(line, group(line, match, 1), right, anyArrow ? Standing.ASIDE : Standing.ALONE);
    }

    private static Line group(Line line, Matcher match, int group) {
        return line.part(match.start(group), match.end(group));
    }
}
