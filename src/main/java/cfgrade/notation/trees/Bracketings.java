package cfgrade.notation.trees;

import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.parse.Earley;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads two trees that are shown only by how they group a word, as {@code (n-n)-n} and {@code n-(n-n)} are. */
public final class Bracketings {
    private static final int LONGEST = 200;
    private static final Symbol OPEN = Symbol.terminal("(");
    private static final Symbol CLOSE = Symbol.terminal(")");
    private static final Pattern AROUND = Pattern.compile("[\"`]|^\\s*(?:-+>|=+>|[→⇒])|\\.\\s*$");

    /** A tree that has each of the groups, which are pairs of places in its word. */
    private record Grouped(Tree tree, Set<List<Integer>> groups, Line text) {
        boolean rulesOut(Grouped other) {
            Set<List<Integer>> spans = new HashSet<>();
            addSpans(other.tree, 0, spans);
            return !spans.containsAll(groups);
        }
    }

    private Bracketings() {}

    /** Nothing unless there are just two, each of which rules the other's tree out, and no derivation or other tree. */
    public static Optional<Reading<List<WrittenTree>>> read(Passage passage, Grammar grammar, Vocabulary vocabulary) {
        if (vocabulary.uses('(') || vocabulary.uses(')') || !passage.text().contains("(")) {
            return Optional.empty();
        }
        Splitter splitter = new Splitter(vocabulary);
        List<Line> pieces = Cleaner.lines(passage, vocabulary).stream()
                .flatMap(line -> line.split(AROUND).stream())
                .map(Line::strip)
                .toList();
        Predicate<Line> isAString = piece -> piece.length() < LONGEST
                && splitter.knows(piece.text().replace('(', ' ').replace(')', ' '));
        List<Line> bracketed = pieces.stream()
                .filter(piece -> piece.text().contains("("))
                .filter(isAString)
                .toList();
        boolean hasMore = pieces.stream()
                .anyMatch(piece -> (Arrows.occurIn(piece.text()) && !isAString.test(piece))
                        || piece.text().contains("["));
        if (bracketed.size() != 2 || hasMore) {
            return Optional.empty();
        }
        List<Grouped> both = bracketed.stream()
                .flatMap(text -> parse(text, splitter.word(text, new ArrayList<>()), grammar).stream())
                .toList();
        if (both.size() != 2
                || !both.get(0).rulesOut(both.get(1))
                || !both.get(1).rulesOut(both.get(0))) {
            return Optional.empty();
        }
        Footprint footprint = new Footprint();
        bracketed.forEach(footprint::guess);
        footprint.notes().add("Took the brackets to show the trees.");
        return Optional.of(footprint.reading(both.stream()
                .map(each -> written(each.tree(), each.text().span()))
                .toList()));
    }

    /** By the grammar in which any variable may stand in brackets. */
    private static Optional<Grouped> parse(Line text, Word word, Grammar grammar) {
        if (!word.isAllTerminals()) {
            return Optional.empty();
        }
        List<Rule> rules = new ArrayList<>(grammar.rules());
        grammar.heads().forEach(head -> rules.add(new Rule(head, new Word(List.of(OPEN, head, CLOSE)))));
        return new Earley(new Grammar(grammar.start(), rules))
                .twoTrees(word).stream()
                        .findFirst()
                        .map(tree -> new Grouped(withoutBrackets(tree), groups(word), text));
    }

    private static Set<List<Integer>> groups(Word balanced) {
        Set<List<Integer>> groups = new HashSet<>();
        Deque<Integer> starts = new ArrayDeque<>();
        int place = 0;
        for (Symbol symbol : balanced.symbols()) {
            if (symbol.equals(OPEN)) {
                starts.push(place);
            } else if (symbol.equals(CLOSE)) {
                groups.add(List.of(starts.pop(), place));
            } else {
                place++;
            }
        }
        return groups;
    }

    /** Returns the place after the tree's last letter. */
    private static int addSpans(Tree tree, int from, Set<List<Integer>> spans) {
        int to = tree.symbol().isTerminal() ? from + 1 : from;
        for (Tree child : tree.children()) {
            to = addSpans(child, to, spans);
        }
        spans.add(List.of(from, to));
        return to;
    }

    private static Tree withoutBrackets(Tree tree) {
        List<Tree> children = tree.children();
        return !children.isEmpty() && children.get(0).symbol().equals(OPEN)
                ? withoutBrackets(children.get(1))
                : new Tree(
                        tree.symbol(),
                        children.stream().map(Bracketings::withoutBrackets).toList());
    }

    private static WrittenTree written(Tree tree, Span span) {
        return new WrittenTree(
                tree.symbol(),
                span,
                tree.children().stream().map(child -> written(child, span)).toList(),
                tree.symbol().isVariable());
    }
}
