package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.notation.grammars.Statement.Gap;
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
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of a grammar answer into rules, signposts and prose. */
final class StatementReader {
    private static final Pattern NUMBERING =
            Pattern.compile("^\\s*(?:" + Spellings.NUMBERING + "(?:\\s+[-*•](?= ))?|\\d{1,3}(?=  ))\\s*");

    /** What belongs to a parser that is built from the grammar: its sets, and the cells of its table. */
    private static final Pattern OF_A_PARSER = Pattern.compile(
            "(?i)[^→>]{0,20}\\b(?:first|follow|select|predict)\\s*\\(.*|\\w\\s*\\[[^\\]]*,[^\\]]*]\\s*=.*|</?t(?:able|head|body|r|d|h)\\b[^→]*");

    private static final Pattern CELL = Pattern.compile("</?t[dh]\\b[^<>]*>");
    private static final Pattern SET_OPENER = Pattern.compile(
            "(?:(?:\\w{1,12}(?:\\{\\w{1,9}})?'*\\s*[=:]\\s*)?(?:\\(.*,\\s*)?\\{|[PRG](?:\\w|_\\{?\\w}?)?'*(?:[\\[(]\\w'*[\\])])?\\s*[=:]|(?i:rules|productions):)?\\s*(?:"
                    + Spellings.NUMBERING + ")?");
    private static final Pattern BETWEEN_RULES =
            Pattern.compile("(?:[,;]\\s*(?:and\\s+)?|\\sand\\s+|\\s)(?:(?<=\\s)" + Spellings.NUMBERING + "\\s*)?$");
    private static final Pattern TUPLE_END = Pattern.compile("}\\s*,\\s*(" + Spellings.NAME + ")\\s*[)>]\\W*$");

    private final Vocabulary vocabulary;
    private final Splitter given;
    private final Remarks remarks;
    private final ArrowlessLines arrowless;
    private final List<Statement> statements = new ArrayList<>();
    private final StringBuilder rightSides = new StringBuilder();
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
                if (name >= 0 && (from == 0 || left.matches(".*[,;].*"))) {
                    heads.add(left.substring(name).strip());
                    usesSingleArrows |= !arrow.isDouble();
                }
                from = arrow.to();
            }
            rightSides.append(text, from == 0 ? text.length() : from, text.length());
        }
        given = new Splitter(vocabulary);
        remarks = new Remarks(vocabulary, heads);
        arrowless = new ArrowlessLines(vocabulary, remarks, heads);
    }

    static List<Statement> read(Passage passage, Vocabulary vocabulary) {
        List<Cleaned> lines = ArrowlessLines.withPairsAsRules(Cleaner.clean(passage, vocabulary), vocabulary);
        StatementReader reader = new StatementReader(lines, vocabulary);
        for (Cleaned cleaned : lines) {
            Line line = cleaned.line().strip();
            if (cleaned.isComment() || line.isBlank()) {
                Gap gap = line.isBlank() || vocabulary.isOpen() ? Gap.BLANK : Signposts.commentGap(line.text());
                reader.statements.add(new Statement.Break(gap, line.part(0, 0), line.text()));
            } else {
                reader.read(line);
            }
        }
        reader.joinLabelledRules();
        return reader.statements;
    }

    /** A rule after any words and a colon is the first of the rules that follow it directly. */
    private void joinLabelledRules() {
        for (int i = 1; i + 1 < statements.size(); i++) {
            if (statements.get(i - 1) instanceof Statement.Break label
                    && statements.get(i) instanceof Rules first
                    && first.standing() == Standing.MENTION
                    && label.line().number() == first.head().number()
                    && label.words().strip().endsWith(":")
                    && !Signposts.announcesASample(label.words())) {
                int next = i + 1;
                while (next + 1 < statements.size()
                        && statements.get(next) instanceof Statement.Break blank
                        && blank.words().isBlank()) {
                    next++;
                }
                if (statements.get(next) instanceof Rules second && second.standing() == Standing.RULE) {
                    statements.set(i, new Rules(first.head(), first.rightSide(), Standing.RULE));
                }
            }
        }
    }

    private void read(Line written) {
        if (isOfAParser(written.text()) && !(written.text().startsWith("<t") && Arrows.occurIn(written.text()))) {
            open = null;
            add(new Statement.Break(Gap.PROSE, written, ""));
            return;
        }
        if (written.text().startsWith("<t")) {
            int first = statements.size();
            written.split(CELL).stream()
                    .map(Line::strip)
                    .filter(cell -> Arrows.occurIn(cell.text()) && !cell.text().startsWith("<t"))
                    .forEach(this::read);
            lower(first, Standing.QUOTED);
            return;
        }
        Line line = remarks.withoutBracketed(written).strip();
        if (line.length() < written.length()) {
            add(new Statement.Remarked(written));
        }
        List<Arrow> arrows = Arrows.in(line.text(), vocabulary);
        if (continues(line, arrows)) {
            return;
        }
        Rules above = open;
        open = null;
        if (arrows.isEmpty()) {
            readArrowless(line.isBlank() ? written : line, above);
        } else {
            int first = statements.size();
            readRules(line, arrows);
            if (line.length() < written.length() && Signposts.marksAsRemoved(written.text())) {
                lower(first, Standing.REMOVED);
            }
        }
    }

    private static boolean isOfAParser(String text) {
        boolean hasBracket = text.indexOf('(') >= 0 || text.indexOf('[') >= 0 || text.startsWith("<");
        return hasBracket && OF_A_PARSER.matcher(text).matches();
    }

    /** Gives the rules from this statement on a lesser standing. */
    private void lower(int first, Standing standing) {
        for (int i = first; i < statements.size(); i++) {
            if (statements.get(i) instanceof Rules rules) {
                statements.set(i, new Rules(rules.head(), rules.rightSide(), standing));
            }
        }
        open = null;
    }

    /** A body alone under a rule may be an alternative without its bar. */
    private void readArrowless(Line line, @Nullable Rules above) {
        Statement statement = arrowless.read(line);
        if (above != null
                && above.head().number() + 1 == line.number()
                && statement instanceof Statement.Break
                && arrowless.isABody(line.text())) {
            add(new Rules(above.head(), new ArrayList<>(List.of(line)), Standing.MENTION));
        } else {
            add(statement);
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
            statements.set(statements.lastIndexOf(open), new Statement.Break(Gap.PROSE, open.head()));
            open = null;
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
        pieces.add(line.from(leadingArrow ? arrows.get(0).to() : leadingBar ? 1 : 0));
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
        boolean labelled = !label.isEmpty() && !SET_OPENER.matcher(label).matches();
        boolean prose = labelled
                ? label.endsWith(":") || !remarks.proseWords(label).isEmpty()
                : name < 0 && !remarks.proseWords(left.text()).isEmpty();
        boolean oddArrow = arrows.get(0).isDouble() && usesSingleArrows;
        if (left.isBlank() || (prose && !isHead(head.text())) || isTopic(head.text())) {
            add(new Statement.Break(Signposts.gap(line.text(), Gap.PROSE), line));
        } else if (isHead(head.text()) && (prose || !labelled)) {
            Standing standing = oddArrow ? Standing.MENTION : Standing.RULE;
            if (labelled) {
                add(new Statement.Break(Signposts.gap(line.text().contains("?") ? "" : label, Gap.PROSE), left, label));
            }
            splitRules(line, arrows, head, labelled ? standingAfter(label, standing) : standing);
        } else if (oddArrow
                || label.equals(head.text())
                || label.matches("\\|?\\s*" + Pattern.quote(head.text()) + "[\\s|]+")) {
            // A variable before its own rules heads a row of a parsing table.
            add(new Statement.Break(Gap.PROSE, line));
        } else if (isADerivation(line, arrows)) {
            add(new Statement.Break(Gap.PROSE, line));
        } else {
            String reason = "The left side of a rule must be one variable, and "
                    + Prose.code(left.strip().text()) + " is not.";
            add(new Statement.Broken(left.strip(), reason));
        }
    }

    /** A chain of arrows without a bar, however it begins: {@code S = aSb -> aaSbb -> aabb}. */
    private boolean isADerivation(Line line, List<Arrow> arrows) {
        return arrows.size() > 1 && !vocabulary.isOpen() && !line.text().matches(".*[|,;].*");
    }

    /** After "Step 2:" or "Final:" a rule is a rule; after other words it is only spoken of. */
    private static Standing standingAfter(String label, Standing usual) {
        Gap gap = Signposts.gap(label, Gap.PROSE);
        boolean isASignpost = label.matches(".*[:={]") || label.split(" ", -1).length < 7;
        if ((gap.compareTo(Gap.STEP) > 0 && isASignpost && !label.matches("(?i)\\W*(?:would|what|if)\\b[^:]*"))
                || (gap == Gap.STEP && label.matches(".*:\\s*(?:\\w+\\s*=\\s*)?\\{?"))) {
            return usual;
        }
        return Signposts.isAboutRemoval(label) ? Standing.REMOVED : Standing.MENTION;
    }

    /** As in "Nullable -> A, B", unless the word is used as a variable. */
    private boolean isTopic(String head) {
        return Signposts.isTopic(head) && !vocabulary.isOpen() && !given.knows(head) && rightSides.indexOf(head) < 0;
    }

    /** One line may hold several rules, or be a derivation that only looks like them. */
    private void splitRules(Line line, List<Arrow> arrows, Line firstHead, Standing standing) {
        List<Statement> found = new ArrayList<>();
        Line head = firstHead;
        for (int i = 0; i + 1 < arrows.size(); i++) {
            Line between = line.part(arrows.get(i).to(), arrows.get(i + 1).from());
            int name = Arrows.lastName(between.text());
            Matcher separator = BETWEEN_RULES.matcher(between.text().substring(0, Math.max(0, name)));
            if (!separator.find()
                    || between.part(0, name).isBlank()
                    || !isHead(between.from(name).text().strip())) {
                boolean derivation = (!line.text().contains("|") || standing != Standing.RULE) && !vocabulary.isOpen();
                add(
                        derivation
                                ? new Statement.Break(Gap.PROSE, line)
                                : new Statement.Broken(
                                        line.part(
                                                arrows.get(i + 1).from(),
                                                arrows.get(i + 1).to()),
                                        "This arrow has no variable of its own before it. Put each rule on a line of its own."));
                return;
            }
            found.add(rules(head, between.part(0, separator.start()), standing));
            head = between.from(name).strip();
        }
        Line rest = line.from(arrows.get(arrows.size() - 1).to());
        Matcher tuple = TUPLE_END.matcher(rest.text());
        boolean endsTuple = !vocabulary.uses('}') && rest.text().indexOf('}') >= 0 && tuple.find();
        found.add(rules(head, endsTuple ? rest.part(0, tuple.start()) : rest, standing));
        if (endsTuple) {
            found.add(new Statement.Start(rest.part(tuple.start(1), tuple.end(1))));
        }
        found.forEach(this::add);
    }

    /** A right side that runs on into a sentence is cut there, and then is only a mention. */
    private Statement rules(Line head, Line rightSide, Standing standing) {
        String text = rightSide.text();
        List<ProseWords.Found> prose = remarks.proseWords(text);
        int cut = prose.isEmpty() ? -1 : prose.get(0).start();
        boolean sentence = cut > 0
                && (prose.size() > 1 || standing != Standing.RULE)
                && text.indexOf('|', cut) < 0
                && !text.substring(0, cut).isBlank();
        if (!sentence) {
            return new Rules(head, new ArrayList<>(List.of(rightSide)), standing);
        }
        statements.add(new Statement.Tail(rightSide.from(cut)));
        boolean removed = standing == Standing.REMOVED || Signposts.isAboutRemoval(text);
        return new Rules(
                head, new ArrayList<>(List.of(rightSide.part(0, cut))), removed ? Standing.REMOVED : Standing.MENTION);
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
