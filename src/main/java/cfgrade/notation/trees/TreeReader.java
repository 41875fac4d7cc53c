package cfgrade.notation.trees;

import cfgrade.base.Prose;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.graphs.Drawings;
import cfgrade.notation.graphs.Drawings.Drawing;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads parse trees: {@code [S a [S a b] b]}, {@code S(a S(a b) b)}, {@code (S a (S a b) b)} or an outline. */
public final class TreeReader {
    private static final int MOST_NODES = 3_000;
    private static final Pattern NUMBERING = Pattern.compile("^\\s*\\d{1,2}[.)]\\s+(?=\\[|\\p{Lu}\\S*\\()");
    private static final Pattern BRANCHES = Pattern.compile("^(?:[\\s|└├─╰╭┌┬]|[+`\\\\]?--+|(?<=[|+`])-(?= ))*+");
    private static final Pattern DASHES = Pattern.compile("[-\\s]++");
    static final String HOW =
            " Write it as `[S a [S a b] b]`, as `S(a S(a b) b)`, or a node a line with children indented.";

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final Footprint footprint = new Footprint();
    private final List<WrittenTree> trees = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private int nodes;
    private boolean sawRoot;

    /** A symbol, ε if there is none, or a bracket that may or may not be a terminal. */
    private record Token(Optional<Symbol> symbol, char bracket, Line text) {
        boolean isVariable() {
            return symbol.isPresent() && symbol.get().isVariable();
        }
    }

    /** A node whose children are still being read. Its depth is its indentation, in an outline. */
    private static final class Open {
        final Symbol symbol;
        final Line text;
        final int depth;
        final List<WrittenTree> children = new ArrayList<>();
        boolean expanded;
        int unclosedTerminals;

        /** Brackets without a label, which only keep its children together. */
        int unclosedGroups;

        Open(Symbol symbol, Line text, int depth) {
            this.symbol = symbol;
            this.text = text;
            this.depth = depth;
        }
    }

    private TreeReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.splitter = new Splitter(vocabulary);
    }

    /** Every tree in the passage; there is at least one. */
    public static Reading<List<WrittenTree>> read(Passage passage, Vocabulary vocabulary) {
        Drawings.Found found = Drawings.in(passage, GraphTrees::mayBe);
        if (found.drawings().isEmpty()) {
            return readText(passage, vocabulary);
        }
        try {
            return readDrawings(found.drawings(), vocabulary);
        } catch (Unreadable drawn) {
            return besideUnread(found, vocabulary).orElseThrow(() -> drawn);
        }
    }

    /** As beside a picture, a tree in the text counts, but is not marked down. */
    private static Optional<Reading<List<WrittenTree>>> besideUnread(Drawings.Found found, Vocabulary vocabulary) {
        try {
            Reading<List<WrittenTree>> trees = readText(found.text(), vocabulary);
            found.drawings()
                    .forEach(drawing -> trees.footprint().guess(drawing.lines().get(0)));
            return Optional.of(trees);
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }

    private static Reading<List<WrittenTree>> readText(Passage passage, Vocabulary vocabulary) {
        if (isDrawn(passage)) {
            return DrawnTrees.read(passage, vocabulary);
        }
        TreeReader reader = new TreeReader(vocabulary);
        List<Line> lines = Cleaner.lines(TikzTrees.simplified(passage, reader.footprint), vocabulary).stream()
                .map(reader::withoutProse)
                .filter(line -> !line.isBlank())
                .dropWhile(line -> reader.namesAWord(line))
                .toList();
        lines.forEach(reader.footprint::read);
        List<Token> first = lines.isEmpty() ? List.of() : reader.tokens(lines.get(0));
        if (first.size() == 1 && first.get(0).isVariable()) {
            lines.forEach(reader::readOutline);
            reader.closeDownTo(0);
        } else if (first.size() > 1) {
            reader.readBrackets(
                    lines.stream().flatMap(line -> reader.tokens(line).stream()).toList());
        }
        if (reader.trees.isEmpty()) {
            throw new Unreadable(passage.span(), "I find no tree here." + HOW);
        }
        return reader.footprint.reading(reader.trees);
    }

    private static Reading<List<WrittenTree>> readDrawings(List<Drawing> drawings, Vocabulary vocabulary) {
        Footprint footprint = new Footprint();
        List<WrittenTree> trees = new ArrayList<>();
        for (Drawing drawing : drawings) {
            drawing.enterIn(footprint);
            trees.addAll(GraphTrees.of(drawing.graph(), vocabulary, footprint));
        }
        return footprint.reading(trees);
    }

    /** The passage without the source of its drawn trees, whose arrows are no steps. */
    public static Passage withoutDrawings(Passage passage) {
        return Drawings.in(passage, GraphTrees::mayBe).text();
    }

    public static boolean isDrawn(Passage passage) {
        return DrawnTrees.areIn(passage);
    }

    /** Such as "w = aabb" above the tree. */
    private boolean namesAWord(Line line) {
        return !line.text().strip().matches("[\\[(]") && tokens(line).stream().noneMatch(Token::isVariable);
    }

    private Line withoutProse(Line written) {
        Line line = written.remove(NUMBERING);
        int colon = vocabulary.uses(':') ? -1 : line.text().indexOf(':');
        Line rest = colon < 0 ? line : line.from(colon + 1).strip();
        boolean prose = vocabulary.hasProse(rest.text()) && !rest.text().strip().matches("\\[.*|\\S{1,3}\\(.*|\\S+");
        if (written.isBlank()) {
            return written;
        }
        if (prose || rest.text().strip().matches("(?i)and|or|[{}]")) {

            return line.part(0, 0);
        }

        // An outline may end in a rule, as "A -> a" does. At the margin, that is the grammar or a derivation.
        boolean isLeafRule = sawRoot
                && rest.text().startsWith(" ")
                && Arrows.in(rest.text(), vocabulary).size() == 1
                && !rest.text().contains("|");
        sawRoot |= rest.text().strip().matches("\\p{Lu}\\S{0,9}") && !Arrows.occurIn(rest.text());
        return Arrows.occurIn(rest, vocabulary) && !isLeafRule ? line.part(0, 0) : rest;
    }

    private void readOutline(Line line) {
        Matcher branches =
                (line.text().startsWith("-") && !vocabulary.uses('-') ? DASHES : BRANCHES).matcher(line.text());
        int depth = branches.lookingAt() && branches.end() < line.length()
                ? branches.end()
                : line.length() - line.text().stripLeading().length();
        List<Line> sides = Arrows.split(line.from(depth), vocabulary);
        List<Token> tokens = tokens(sides.get(0));
        closeDownTo(depth);
        if (line.text().matches("[\\s/\\\\|]+")
                && !vocabulary.isTerminal(line.text().strip())) {
            throw new Unreadable(line.strip(), "I cannot read a drawn tree." + HOW);
        }
        if (open.isEmpty() && (tokens.size() != 1 || !tokens.get(0).isVariable())) {
            throw new Unreadable(line.strip(), "This is not indented under any variable." + HOW);
        }
        if (tokens.size() == 1 && tokens.get(0).symbol().isPresent()) {
            push(tokens.get(0), depth);
        } else {
            tokens.forEach(this::leaf);
        }
        sides.stream().skip(1).flatMap(body -> tokens(body).stream()).forEach(this::leaf);
    }

    private void readBrackets(List<Token> tokens) {
        boolean labelFirst = tokens.get(0).isVariable();
        char opener = tokens.get(labelFirst ? 1 : 0).bracket();
        char closer = opener == '[' ? ']' : ')';
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
            Token label = labelFirst ? token : next;
            Open parent = open.peek();
            if ((opener == '[' || opener == '(')
                    && label.isVariable()
                    && (labelFirst ? next : token).bracket() == opener) {
                push(label, 0).expanded = true;
                i++;
            } else if (parent == null) {
                throw new Unreadable(token.text(), Prose.code(token.text().text()) + " stands outside the tree." + HOW);
            } else if (token.bracket() == '['
                    && !vocabulary.uses('[')
                    && next.bracket() != '['
                    && next.bracket() != ']') {
                i = readClump(tokens, i + 1);
            } else if (token.bracket() == '[' && !vocabulary.uses('[') && next.bracket() == '[') {
                parent.unclosedGroups++;
            } else if (token.bracket() == ']' && parent.unclosedGroups > 0) {
                parent.unclosedGroups--;
            } else if (token.bracket() == closer && parent.unclosedTerminals == 0) {
                close();
            } else {
                parent.unclosedTerminals += token.bracket() == opener ? 1 : token.bracket() == closer ? -1 : 0;
                leaf(token);
            }
        }
        if (!open.isEmpty()) {
            throw new Unreadable(
                    open.element().text,
                    "The bracket of this " + Prose.code(open.element().symbol) + " is never closed.");
        }
    }

    /**
     * In forest and qtree a leaf has brackets too, and so may a whole body, as in {@code [aA [ε]]}. What is under a body
     * is under its last variable. Returns the index of the last token taken.
     */
    private int readClump(List<Token> tokens, int from) {
        int end = from;
        while (end < tokens.size()
                && tokens.get(end).bracket() != '['
                && tokens.get(end).bracket() != ']') {
            end++;
        }
        boolean hasChildren = end < tokens.size()
                && tokens.get(end).bracket() == '['
                && tokens.get(end - 1).isVariable();
        tokens.subList(from, hasChildren ? end - 1 : end).forEach(this::leaf);
        if (hasChildren) {
            push(tokens.get(end - 1), 0).expanded = true;
        } else if (end == tokens.size() || tokens.get(end).bracket() == '[') {
            throw new Unreadable(tokens.get(from).text(), "A variable should go with this bracket." + HOW);
        }
        return hasChildren ? end - 1 : end;
    }

    private Open push(Token token, int depth) {
        footprint.read(token.text(), List.of(token.symbol().orElseThrow()), vocabulary::has);
        if (++nodes > MOST_NODES) {
            throw new Unreadable(token.text(), "The tree is larger than the limit of 3,000 nodes.");
        }
        open.push(new Open(token.symbol().orElseThrow(), token.text(), depth));
        return open.element();
    }

    private void leaf(Token token) {
        if (token.bracket() != 0 && !vocabulary.uses(token.bracket())) {
            throw new Unreadable(token.text(), "A variable should go with this bracket." + HOW);
        }
        open.element().expanded = true;
        if (token.symbol().isPresent()) {
            push(token, 0);
            close();
        }
    }

    private void closeDownTo(int depth) {
        while (!open.isEmpty() && open.element().depth >= depth) {
            close();
        }
    }

    private void close() {
        Open node = open.pop();
        WrittenTree tree = new WrittenTree(
                node.symbol, node.text.span(), node.children, node.expanded || !node.children.isEmpty());
        (open.isEmpty() ? trees : open.element().children).add(tree);
    }

    private List<Token> tokens(Line line) {
        List<Token> tokens = new ArrayList<>();
        String text = line.text();
        int from = 0;
        for (int i = 0; i <= text.length(); i = i < text.length() ? splitter.endOfUnit(text, i) : i + 1) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            boolean bracket = "()[]".indexOf(c) >= 0 && splitter.endOfUnit(text, i) == i + 1;
            // qtree writes [.S, and a comma may stand between children.
            boolean gap = c == ' '
                    || (c == '.' && text.startsWith("[.", i - 1))
                    || (".,;{}".indexOf(c) >= 0 && !vocabulary.uses(c) && splitter.endOfUnit(text, i) == i + 1);
            if (bracket || gap) {
                addSymbols(line.part(from, i), tokens);
                from = i + 1;
            }
            if (bracket) {
                tokens.add(new Token(Optional.of(Symbol.terminal(String.valueOf(c))), c, line.part(i, i + 1)));
            }
        }
        return tokens;
    }

    private void addSymbols(Line run, List<Token> tokens) {
        if (!run.isBlank()) {
            Word word = splitter.word(run, footprint.notes());
            word.symbols().forEach(symbol -> tokens.add(new Token(Optional.of(symbol), '\0', run)));
            tokens.addAll(word.isEmpty() ? List.of(new Token(Optional.empty(), '\0', run)) : List.of());
        }
    }
}
