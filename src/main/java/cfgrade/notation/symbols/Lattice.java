package cfgrade.notation.symbols;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** All the ways to split one run into symbols. The ways that assume least are kept. */
final class Lattice {
    private static final int MOST_SPLITS = 8;

    // What each assumption costs.
    private static final int LEFT_OVER_VARIABLE = 1;
    private static final int UNDEFINED_VARIABLE = 2;
    private static final int EPSILON_STAND_IN = 3;
    private static final int STRAY_TERMINAL = 4;
    private static final int UNDEFINED_WORD = 5;

    private final Unscripted run;
    private final String text;
    private final Lexicon lexicon;
    private final Vocabulary vocabulary;
    private final List<List<Edge>> best;
    private final int[] cost;
    private final List<Word> splits = new ArrayList<>();
    private final Set<String> epsilonSigns = new LinkedHashSet<>();

    private int walks;

    private record Edge(int end, Word symbols, int cost) {}

    Lattice(String written, Lexicon lexicon, Vocabulary vocabulary) {
        this.run = new Unscripted(written, lexicon.hasSubscripts());
        this.text = run.text();
        this.lexicon = lexicon;
        this.vocabulary = vocabulary;
        cost = new int[text.length() + 1];
        best = new ArrayList<>(Collections.nCopies(text.length(), List.of()));
        for (int i = text.length() - 1; i >= 0; i--) {
            List<Edge> edges = edges(i);
            int least = Integer.MAX_VALUE;
            for (Edge edge : edges) {
                least = Math.min(least, edge.cost() + cost[edge.end()]);
            }
            cost[i] = least;
            int wanted = least;
            edges.removeIf(edge -> edge.cost() + cost[edge.end()] > wanted);
            best.set(i, edges);
        }
        walk(0, new ArrayList<>());
    }

    /** The one with the longest names comes first. */
    List<Word> splits() {
        return splits;
    }

    boolean isKnown() {
        return cost[0] == 0;
    }

    Set<String> epsilonSigns() {
        return epsilonSigns;
    }

    /** Only a choice is a call, so that a long run needs no deep stack. */
    private void walk(int from, List<Symbol> front) {
        int index = from;
        while (index < text.length() && best.get(index).size() == 1) {
            index = follow(best.get(index).get(0), index, front);
        }
        if (index == text.length()) {
            Word word = new Word(front);
            if (!splits.contains(word)) {
                splits.add(word);
            }
            walks++;
            return;
        }
        int length = front.size();
        for (Edge edge : best.get(index)) {
            if (walks < MOST_SPLITS) {
                walk(follow(edge, index, front), front);
                front.subList(length, front.size()).clear();
            }
        }
    }

    private int follow(Edge edge, int index, List<Symbol> front) {
        if (edge.symbols().isEmpty()) {
            epsilonSigns.add(text.substring(index, edge.end()));
        }
        front.addAll(edge.symbols().symbols());
        return edge.end();
    }

    private List<Edge> edges(int index) {
        List<Edge> edges = new ArrayList<>();
        for (int end = Math.min(text.length(), index + lexicon.longestKey()); end > index; end--) {
            Symbol known = run.isLowered(end) ? null : lexicon.withKey(text.substring(index, end));
            if (known != null) {
                edges.add(new Edge(end, Word.of(known), lexicon.isLeftOver(known) ? LEFT_OVER_VARIABLE : 0));
            }
        }
        int c = text.codePointAt(index);
        int next = index + Character.charCount(c);
        boolean isKnown = lexicon.withKey(text.substring(index, next)) != null;
        if (!isKnown && (vocabulary.isOpen() ? "ελΛ" : Spellings.EPSILON_SIGNS).indexOf(c) >= 0) {
            edges.add(new Edge(next, Word.EMPTY, 0));
        } else if (!isKnown && !vocabulary.isOpen() && (c == 'e' || c == '^') && !vocabulary.hasProse(text)) {
            edges.add(new Edge(next, Word.EMPTY, EPSILON_STAND_IN));
        } else if (Character.isUpperCase(c)) {
            addUndefinedVariables(index, next, isKnown, edges);
        } else if (!isKnown) {
            addBracketed(index, edges);
        }
        int end = skip(next, run::isLowered);
        edges.add(new Edge(end, Word.of(terminal(run.written(index, end))), STRAY_TERMINAL * (end - index)));
        return edges;
    }

    private void addUndefinedVariables(int index, int next, boolean isKnown, List<Edge> edges) {
        IntPredicate stray = i -> !vocabulary.uses(text.charAt(i));
        IntPredicate decoration = i -> run.isLowered(i)
                || (text.charAt(i) == '\'' && !vocabulary.isTerminal("'"))
                || (Character.isDigit(text.charAt(i)) && stray.test(i));
        int end = skip(next, decoration);
        if (end > next || !isKnown) {
            edges.add(new Edge(end, Word.of(lexicon.undefined(run.written(index, end))), UNDEFINED_VARIABLE));
        }
        int wordEnd = skip(skip(next, i -> Character.isLowerCase(text.charAt(i))), decoration);
        if (wordEnd > end && !vocabulary.isOpen()) {
            edges.add(new Edge(wordEnd, Word.of(lexicon.undefined(run.written(index, wordEnd))), UNDEFINED_WORD));
        }
    }

    /** A name in angle brackets that has no rules, or terminals in quotes. */
    private void addBracketed(int index, List<Edge> edges) {
        char opener = text.charAt(index);
        int end = lexicon.endOfCompound(text, index);
        if (end > 0 && lexicon.withKey(text.substring(index, end)) == null) {
            lexicon.list(run.written(index, end))
                    .ifPresent(list -> edges.add(new Edge(end, Word.of(list), UNDEFINED_VARIABLE)));
            return;
        }
        int close = "<'\"".indexOf(opener) < 0 ? -1 : text.indexOf(opener == '<' ? '>' : opener, index + 1);
        if (close < 0 || close - index > Lexicon.LONGEST_NAME) {
            return;
        }
        String inside = text.substring(index + 1, close);
        if (opener == '<') {
            if (inside.matches("\\p{L}[\\p{L}\\p{N}-]*") && (!vocabulary.isOpen() || inside.length() > 1)) {
                edges.add(new Edge(
                        close + 1, Word.of(lexicon.undefined(run.written(index, close + 1))), UNDEFINED_VARIABLE));
            }
        } else if (vocabulary.isOpen()) {
            if (opener == '"' || index == 0) {
                edges.add(new Edge(close + 1, inside.isEmpty() ? Word.EMPTY : Word.of(terminal(inside)), 0));
            }
        } else if (!inside.isEmpty() || opener == '"') {
            Lattice quoted = new Lattice(inside, lexicon, vocabulary);
            quoted.splits().stream()
                    .filter(word -> quoted.isKnown() && word.isAllTerminals())
                    .limit(1)
                    .forEach(word -> edges.add(new Edge(close + 1, word, 0)));
        }
    }

    /** A multiplication sign stands for the one that the exercise uses. */
    private Symbol terminal(String name) {
        if ((name.equals("×") || name.equals("·")) && vocabulary.isTerminal("*")) {
            return Symbol.terminal("*");
        }
        return Symbol.terminal(name.equals("×") && vocabulary.isTerminal("x") ? "x" : name);
    }

    private int skip(int from, IntPredicate belongs) {
        int index = from;
        while (index < text.length() && belongs.test(index)) {
            index++;
        }
        return index;
    }
}
