package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.notation.grammars.Statement.Break;
import cfgrade.notation.grammars.Statement.Rules;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.markup.Cleaner.Cleaned;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Arrows.Arrow;
import cfgrade.notation.symbols.ProseWords;
import cfgrade.notation.symbols.Remarks;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the rules in the lines of a grammar answer. What the words around them mean is not asked. */
final class StatementReader {
    private static final Pattern NUMBERING =
            Pattern.compile("^\\s*(?:" + Spellings.NUMBERING + "(?:\\s+[-*•](?= ))?|\\d{1,3}(?= ))\\s*");

    private static final Pattern CELL = Pattern.compile("</?t[dh]\\b[^<>]*>");
    private static final Pattern SET_OPENER = Pattern.compile(
            "(?:(?:\\w{1,12}(?:\\{\\w{1,9}})?'*\\s*[=:]\\s*)?(?:\\(.*,\\s*)?\\{|[PRG](?:\\w|_\\{?\\w}?)?'*(?:[\\[(]\\w'*[\\])])?\\s*[=:])?\\s*(?:"
                    + Spellings.NUMBERING + ")?");
    private static final Pattern BETWEEN_RULES =
            Pattern.compile("(?:[,;]\\s*(?:and\\s+)?|\\sand\\s+|\\s)(?:(?<=\\s)" + Spellings.NUMBERING + "\\s*)?$");
    private static final Pattern TUPLE_END = Pattern.compile("}\\s*[,;]\\s*(" + Spellings.NAME + ")\\s*[)>]\\W*$");

    /** What sets a remark off from a rule. */
    private static final String SEPARATORS = "-,;:.([{<=>→⇒/";

    private final Vocabulary vocabulary;
    private final Splitter given;
    private final Remarks remarks;
    private final ArrowlessLines arrowless;
    private final List<Statement> statements = new ArrayList<>();
    private final boolean hasWordsForSymbols;
    private final StringBuilder rightSides = new StringBuilder();
    private final boolean hasTheGivenStart;
    private boolean usesSingleArrows;

    /** The rule that a continuation line would add to. */
    private @Nullable Rules open;

    private StatementReader(List<Cleaned> lines, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        Set<String> heads = new HashSet<>();
        for (Cleaned cleaned : lines) {
            String text = cleaned.line().text();
            int from = 0;
            for (Arrow arrow : cleaned.isComment() ? List.<Arrow>of() : Arrows.in(text, vocabulary)) {
                String left = text.substring(from, arrow.from());
                int name = Arrows.lastName(left);
                if (name >= 0 && (from == 0 || left.contains(",") || left.contains(";"))) {
                    heads.add(left.substring(name).strip());
                    usesSingleArrows |= !arrow.isDouble();
                }
                from = arrow.to();
            }
            rightSides.append(text, from == 0 ? text.length() : from, text.length());
        }
        hasTheGivenStart =
                vocabulary.start().filter(start -> heads.contains(start.name())).isPresent();
        given = new Splitter(vocabulary);
        remarks = new Remarks(vocabulary, heads);
        arrowless = new ArrowlessLines(vocabulary, remarks, heads);
        hasWordsForSymbols = vocabulary.terminals().stream().anyMatch(terminal -> !terminal.isOneCharacter());
    }

    /** The rules in comments are left out unless they are asked for. */
    static List<Statement> read(Passage passage, Vocabulary vocabulary, boolean withComments) {
        List<Cleaned> lines = ArrowlessLines.withPairsAsRules(Cleaner.clean(passage, vocabulary), vocabulary);
        StatementReader reader = new StatementReader(lines, vocabulary);
        for (Cleaned cleaned : lines) {
            Line line = cleaned.line().strip();
            if (cleaned.kind() == Cleaner.Kind.COMMENT || (line.isBlank() && !cleaned.isComment())) {
                reader.statements.add(new Break(line, true));
            } else if (!cleaned.isComment()) {
                reader.read(line);
            }
            if (cleaned.isComment() && withComments) {
                reader.readAside(line);
            }
        }
        return reader.statements;
    }

    private void read(Line written) {
        if (written.text().startsWith("<t") && CELL.matcher(written.text()).find()) {
            open = null;
            statements.add(new Break(written));
            written.split(CELL).forEach(cell -> readAside(cell.strip()));
            return;
        }
        Line line = remarks.withoutBracketed(written).strip();
        List<Arrow> arrows = Arrows.in(line.text(), vocabulary);
        int first = statements.size();
        if (!continues(line, arrows)) {
            open = null;
            if (arrows.isEmpty()) {
                add(arrowless.read(line.isBlank() ? written : line));
            } else {
                readRules(line, arrows);
            }
        }
        if (line.length() < written.length()) {
            lower(first, Standing.REMARKED);
            Coverage.of(List.of(line)).outside(written).stream()
                    .filter(remark -> remark.length() > 2)
                    .forEach(remark ->
                            readAside(remark.part(1, remark.length() - 1).strip()));
        }
    }

    /** Takes the rules from a comment, a bracket or a cell. Whatever else it has stays unread. */
    private void readAside(Line text) {
        List<Arrow> arrows = Arrows.in(text.text(), vocabulary);
        if (!arrows.isEmpty()) {
            Rules above = open;
            int first = statements.size();
            readRules(text, arrows);
            statements.subList(first, statements.size()).removeIf(found -> !(found instanceof Rules));
            lower(first, Standing.ASIDE);
            open = above;
        }
    }

    /** Gives the rules from this statement on a standing no better than this. */
    private void lower(int first, Standing standing) {
        for (int i = first; i < statements.size(); i++) {
            if (statements.get(i) instanceof Rules rules && rules.standing().compareTo(standing) < 0) {
                statements.set(i, rules.as(standing));
            }
        }
    }

    private boolean continues(Line line, List<Arrow> arrows) {
        if (open == null || line.isBlank() || ArrowlessLines.isTableRow(line.text())) {
            return false;
        }
        List<Line> pieces = open.rightSide();
        Line last = pieces.get(pieces.size() - 1).strip();
        boolean leadingArrow = arrows.size() == 1 && arrows.get(0).from() == 0;
        if (leadingArrow && arrows.get(0).isDouble()) {
            // That was the first step of a derivation, not a rule.
            statements.replaceAll(found ->
                    found instanceof Rules rules && rules.rightSide() == pieces ? new Break(rules.head()) : found);
            return false;
        }
        boolean leadingBar = arrows.isEmpty() && isBar(line.text().charAt(0));
        boolean trailingBar = !last.isBlank() && isBar(last.text().charAt(last.length() - 1));
        boolean hanging = arrows.isEmpty()
                && (trailingBar || last.isBlank())
                && last.number() + 1 >= line.number()
                && arrowless.isOnlySymbols(line.text());
        if (!leadingArrow && !leadingBar && !hanging) {
            return false;
        }
        if (last.isBlank() && pieces.size() == 1 && !leadingArrow) {
            pieces.clear();
        } else if (trailingBar && !leadingArrow) {
            pieces.set(pieces.size() - 1, last.part(0, last.length() - 1));
        }
        int from = leadingArrow ? arrows.get(0).to() : leadingBar ? 1 : 0;
        int end = from + endOfRules(line.from(from).text(), false);
        pieces.add(line.part(from, end));
        open.text().add(line.part(0, end));
        return true;
    }

    private boolean isBar(char c) {
        return c == '|' || (c == '/' && !vocabulary.uses(c));
    }

    private void readRules(Line line, List<Arrow> arrows) {
        Line left = line.part(0, arrows.get(0).from());
        int name = Arrows.lastName(left.text());
        Line head = left.from(Math.max(0, name)).strip();
        String label =
                name <= 0 ? "" : left.part(0, name).remove(NUMBERING).text().strip();
        boolean opensASet = label.isEmpty() || SET_OPENER.matcher(label).matches();
        boolean hasWords = !remarks.proseWords(name < 0 ? left.text() : label).isEmpty();
        boolean isALabel = label.endsWith(":") || label.endsWith("{") || (label.endsWith(".") && !label.contains(" "));
        boolean oddArrow = arrows.get(0).isDouble() && usesSingleArrows;
        if (isHead(head.text()) && (opensASet || isALabel || hasWords)) {
            if (!opensASet) {
                add(new Break(left.part(0, name).strip()));
            } else if (!label.isEmpty()) {
                add(new Statement.Declaration(left.part(0, name).strip(), Optional.empty()));
            }
            splitRules(
                    line,
                    arrows,
                    name,
                    !oddArrow && (opensASet || isALabel) && !isATopic(head.text()) ? Standing.ALONE : Standing.ASIDE);
        } else if (left.isBlank() || hasWords || oddArrow || isAChain(line, arrows) || label.contains("|")) {
            add(new Break(line));
        } else {
            String reason = "The left side of a rule must be one variable, and "
                    + Prose.code(left.strip().text()) + " is not.";
            add(new Statement.Broken(left.strip(), reason));
        }
    }

    /** As in "Nullable -> A, B": a word that no rule uses, beside the question's own start. */
    private boolean isATopic(String head) {
        return hasTheGivenStart && head.length() > 5 && vocabulary.hasProse(head) && rightSides.indexOf(head) < 0;
    }

    /** A derivation, however it begins: {@code S = aSb -> aaSbb -> aabb}. */
    private boolean isAChain(Line line, List<Arrow> arrows) {
        return arrows.size() > 1 && !vocabulary.isOpen() && !line.text().contains("|");
    }

    /** One line may hold several rules, or be a derivation that only looks like them. */
    private void splitRules(Line line, List<Arrow> arrows, int firstName, Standing usual) {
        List<Statement> found = new ArrayList<>();
        int from = firstName;
        Standing standing = usual;
        for (int i = 0; i + 1 < arrows.size(); i++) {
            Line between = line.part(arrows.get(i).to(), arrows.get(i + 1).from());
            int name = Arrows.lastName(between.text());
            Matcher separator = BETWEEN_RULES.matcher(between.text().substring(0, Math.max(0, name)));
            if (!separator.find()
                    || between.part(0, name).isBlank()
                    || !isHead(between.from(name).text().strip())) {
                add(
                        isAChain(line, arrows) || (standing == Standing.ASIDE && !vocabulary.isOpen())
                                ? new Break(line)
                                : new Statement.Broken(
                                        line.part(
                                                arrows.get(i + 1).from(),
                                                arrows.get(i + 1).to()),
                                        "This arrow has no variable of its own before it. Put each rule on a line of its own."));
                return;
            }
            Rules rules = rules(line.part(0, arrows.get(i).to() + separator.start()), from, arrows.get(i), standing);
            found.add(rules);
            standing = rules.standing() == Standing.ALONE ? standing : Standing.ASIDE;
            from = arrows.get(i).to() + name;
        }
        Arrow last = arrows.get(arrows.size() - 1);
        Matcher tuple = TUPLE_END.matcher(line.text());
        boolean endsTuple = !vocabulary.uses('}') && line.text().indexOf('}') >= 0 && tuple.find(last.to());
        found.add(rules(endsTuple ? line.part(0, tuple.start()) : line, from, last, standing));
        if (endsTuple) {
            found.add(new Statement.Declaration(
                    line.from(tuple.start()), Optional.of(line.part(tuple.start(1), tuple.end(1)))));
        }
        found.forEach(this::add);
    }

    /** The rule that begins at this index and ends the line, but for any words after it. */
    private Rules rules(Line line, int from, Arrow arrow, Standing standing) {
        String right = line.text().substring(arrow.to());
        int end = endOfRules(right, standing == Standing.ASIDE);
        String tail = right.substring(end);
        Standing own = tail.isBlank() ? Standing.ALONE : standingBefore(tail);
        return new Rules(
                line.part(from, arrow.to() + end),
                line.part(from, arrow.from()).strip(),
                line.part(arrow.to(), arrow.to() + end),
                own.compareTo(standing) > 0 ? own : standing);
    }

    private static Standing standingBefore(String remark) {
        boolean isSetOff = remark.startsWith("  ")
                || !Character.isLetter(remark.stripLeading().charAt(0));
        return isSetOff ? Standing.REMARKED : Standing.LEADING;
    }

    /** Where a right side ends and a remark begins. One word that is not set off may be a symbol, where others are words too. */
    private int endOfRules(String text, boolean isInASentence) {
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

    /** A name, but not a string of the exercise's symbols that begins with a terminal, as {@code aB} is. */
    private boolean isHead(String text) {
        if (!Arrows.isName(text) || vocabulary.isTerminal(text) || Spellings.EPSILON_SIGNS.contains(text)) {
            return false;
        }
        return !vocabulary.isTerminal(text.substring(0, 1)) || !given.knows(text.replaceAll("\\p{Lu}", ""));
    }

    private void add(Statement statement) {
        statements.add(statement);
        if (statement instanceof Rules rules) {
            open = rules;
        }
    }
}
