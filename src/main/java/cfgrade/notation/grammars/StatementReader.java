package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.notation.grammars.Statement.Break;
import cfgrade.notation.grammars.Statement.Rules;
import cfgrade.notation.grammars.Statement.Standing;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.markup.Cleaner.Cleaned;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Arrows.Arrow;
import cfgrade.notation.symbols.Remarks;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the rules in the lines of a grammar answer. What the words around them mean is not asked. */
final class StatementReader {
    private static final Pattern NUMBERING =
            Pattern.compile("^\\s*(?:" + Spellings.NUMBERING + "(?:\\s+[-*•](?= ))?|\\d{1,3}(?= ))\\s*");

    private static final Pattern CELL = Pattern.compile("</?t[dh]\\b[^<>]*>");
    private static final Pattern SET_OPENER = Pattern.compile(
            "(?:(?:\\w{1,12}(?:\\{\\w{1,9}})?'*\\s*(?::=|[=:])\\s*)?(?:\\(.*,\\s*)?\\{|[PRG](?:\\w|_\\{?\\w}?)?'*(?:[\\[(]\\w'*[\\])])?\\s*[=:])?\\s*(?:"
                    + Spellings.NUMBERING + ")?");
    private static final Pattern BETWEEN_RULES =
            Pattern.compile("(?:[,;]\\s*(?:and\\s+)?|\\sand\\s+|\\s)(?:(?<=\\s)" + Spellings.NUMBERING + "\\s*)?$");
    private static final Pattern TUPLE_END = Pattern.compile("}\\s*[,;]\\s*(" + Spellings.NAME + ")\\s*[)>]\\W*$");

    private final Vocabulary vocabulary;
    private final Splitter given;
    private final Remarks remarks;
    private final ArrowlessLines arrowless;
    private final List<Statement> statements = new ArrayList<>();
    private final RightSides rightSides;
    private final Continuations continuations;
    private final Heads heads;
    private final boolean hasTheGivenStart;

    private StatementReader(List<Cleaned> lines, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        heads = new Heads(lines, vocabulary);
        hasTheGivenStart = vocabulary
                .start()
                .filter(start -> heads.names().contains(start.name()))
                .isPresent();
        given = new Splitter(vocabulary);
        remarks = new Remarks(vocabulary, heads.names());
        arrowless = new ArrowlessLines(vocabulary, remarks, heads.names());
        rightSides = new RightSides(vocabulary, remarks);
        continuations = new Continuations(vocabulary, arrowless, rightSides, statements);
    }

    /** An assignment's grammar has no listings, and no rules in its comments. */
    static List<Statement> ofAGivenGrammar(Passage passage, Vocabulary vocabulary) {
        List<Cleaned> lines = cleaned(passage.lines(), vocabulary);
        StatementReader reader = new StatementReader(lines, vocabulary);
        reader.read(lines, false);
        return reader.statements;
    }

    static List<Statement> ofAnAnswer(Passage passage, Vocabulary vocabulary) {
        List<Listing> listings = Listing.in(passage, vocabulary);
        List<List<Cleaned>> between = new ArrayList<>();
        int from = 0;
        for (Listing listing : listings) {
            between.add(cleaned(passage.lines().subList(from, listing.from()), vocabulary));
            from = listing.to();
        }
        between.add(cleaned(passage.lines().subList(from, passage.lines().size()), vocabulary));
        StatementReader reader =
                new StatementReader(between.stream().flatMap(List::stream).toList(), vocabulary);
        reader.read(between.get(0), true);
        for (int i = 0; i < listings.size(); i++) {
            reader.statements.addAll(listings.get(i).statements());
            reader.continuations.close();
            reader.read(between.get(i + 1), true);
        }
        return reader.statements;
    }

    private static List<Cleaned> cleaned(List<Line> lines, Vocabulary vocabulary) {
        return ArrowlessLines.withPairsAsRules(Cleaner.clean(new Passage(lines), vocabulary), vocabulary);
    }

    private void read(List<Cleaned> lines, boolean withComments) {
        for (Cleaned cleaned : lines) {
            Line line = cleaned.line().strip();
            if (cleaned.kind() == Cleaner.Kind.COMMENT || (line.isBlank() && !cleaned.isComment())) {
                statements.add(new Break(line, true));
            } else if (!cleaned.isComment()) {
                read(line);
            }
            if (cleaned.isComment() && withComments) {
                readAside(line);
            }
        }
    }

    private void read(Line written) {
        if (written.text().startsWith("<t") && CELL.matcher(written.text()).find()) {
            continuations.close();
            statements.add(new Break(written));
            written.split(CELL).forEach(cell -> readAside(cell.strip()));
            return;
        }
        Line line = remarks.withoutBracketed(written).strip();
        List<Arrow> arrows = Arrows.in(line.text(), vocabulary);
        int first = statements.size();
        if (!continuations.takes(line, arrows)) {
            continuations.close();
            if (arrows.isEmpty()) {
                add(arrowless.read(line.isBlank() ? written : line));
            } else if (definesTheSet(line, arrows)) {
                readRules(line, arrows.subList(1, arrows.size()));
            } else if (replacesARule(line, arrows)) {
                readAside(line.part(0, arrows.get(1).from()).strip());
                read(line.from(arrows.get(1).to()).strip());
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
            Optional<Rules> above = continuations.last();
            int first = statements.size();
            readRules(text, arrows);
            statements.subList(first, statements.size()).removeIf(found -> !(found instanceof Rules));
            lower(first, Standing.ASIDE);
            continuations.close();
            above.ifPresent(continuations::open);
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

    /** As the first arrow of "P := { S := aSb }" does. */
    private boolean definesTheSet(Line line, List<Arrow> arrows) {
        if (arrows.size() < 2 || vocabulary.uses('{')) {
            return false;
        }
        String between =
                line.text().substring(arrows.get(0).to(), arrows.get(1).from()).strip();
        return between.startsWith("{") && isHead(between.substring(1).strip());
    }

    /** As in "S -> aSb ⇒ S -> AX". */
    private boolean replacesARule(Line line, List<Arrow> arrows) {
        return !vocabulary.isOpen()
                && arrows.size() > 2
                && arrows.stream().filter(Arrow::isDouble).toList().equals(List.of(arrows.get(1)))
                && isHead(line.text()
                        .substring(arrows.get(1).to(), arrows.get(2).from())
                        .strip());
    }

    private void readRules(Line line, List<Arrow> arrows) {
        Line left = line.part(0, arrows.get(0).from());
        int name = heads.last(left.text());
        Line head = left.from(Math.max(0, name)).strip();
        String label =
                name <= 0 ? "" : left.part(0, name).remove(NUMBERING).text().strip();
        boolean opensASet = label.isEmpty() || SET_OPENER.matcher(label).matches();
        boolean hasWords = !remarks.proseWords(name < 0 ? left.text() : label).isEmpty();
        boolean isALabel = label.endsWith(":") || label.endsWith("{") || (label.endsWith(".") && !label.contains(" "));
        boolean oddArrow = arrows.get(0).isDouble() && heads.usesSingleArrows();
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
        return hasTheGivenStart && head.length() > 5 && vocabulary.hasProse(head) && !heads.isOnARightSide(head);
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
            int name = heads.last(between.text());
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
        Matcher tuple = vocabulary.uses('}') || line.text().indexOf('}') < 0 ? null : TUPLE_END.matcher(line.text());
        if (tuple == null || !tuple.find(last.to())) {
            found.add(rules(line, from, last, standing));
        } else {
            found.add(rules(line.part(0, tuple.start()), from, last, standing));
            found.add(new Statement.Declaration(
                    line.from(tuple.start()), Optional.of(line.part(tuple.start(1), tuple.end(1)))));
        }
        found.forEach(this::add);
    }

    /** The rule that begins at this index and ends the line, but for any words after it. */
    private Rules rules(Line line, int from, Arrow arrow, Standing standing) {
        String right = line.text().substring(arrow.to());
        int end = rightSides.end(right, standing == Standing.ASIDE);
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

    /** A name, but not a string of the exercise's symbols that begins with a terminal, as {@code aB} is. */
    private boolean isHead(String text) {
        if (!heads.isName(text) || vocabulary.isTerminal(text) || Spellings.EPSILON_SIGNS.contains(text)) {
            return false;
        }
        return !vocabulary.isTerminal(text.substring(0, 1)) || !given.knows(text.replaceAll("\\p{Lu}", ""));
    }

    private void add(Statement statement) {
        statements.add(statement);
        if (statement instanceof Rules rules) {
            continuations.open(rules);
        }
    }
}
