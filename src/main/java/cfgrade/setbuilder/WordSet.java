package cfgrade.setbuilder;

import cfgrade.base.Budget;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Nodes;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A set of words: one that is described, or one made of others. Its {@code toString} is the standard spelling. */
sealed interface WordSet {
    /** The words of one length, as a node. */
    int slice(int length, Table table);

    boolean contains(Word word, List<Symbol> alphabet, Budget budget);

    /** The described sets that it is made of. */
    Stream<Description> descriptions();

    /** Where slices are built, and those that have been. */
    record Table(Nodes nodes, List<Symbol> alphabet, Map<WordSet, Map<Integer, Integer>> known) {
        int slice(WordSet set, int length) {
            Map<Integer, Integer> slices = known.computeIfAbsent(set, unseen -> new HashMap<>());
            Integer slice = slices.get(length);
            if (slice == null) {
                slice = set.slice(length, this);
                slices.put(length, slice);
            }
            return slice;
        }

        /** Each word of the first set, if it has at least so many letters, followed by each word of the second. */
        int joined(WordSet front, WordSet back, int least, int length) {
            int words = Nodes.EMPTY_SET;
            for (int cut = least; cut <= length; cut++) {
                int first = slice(front, cut);
                int second = first == Nodes.EMPTY_SET ? first : slice(back, length - cut);
                words = second == Nodes.EMPTY_SET ? words : nodes.union(words, nodes.concat(first, second));
            }
            return words;
        }
    }

    /** How two sets are combined, and the sign for it. */
    enum Operator {
        UNION("∪"),
        INTERSECTION("∩"),
        DIFFERENCE("∖"),
        CONCATENATION("·");

        final String sign;

        Operator(String sign) {
            this.sign = sign;
        }
    }

    record Described(Description set) implements WordSet {
        @Override
        public int slice(int length, Table table) {
            int[] words = {Nodes.EMPTY_SET};
            Layouts layouts =
                    new Layouts(set, table.alphabet(), length, table.nodes().budget());
            layouts.any(() -> {
                words[0] = table.nodes().union(words[0], new Filling(layouts, table.nodes(), table.alphabet()).words());
                return false;
            });
            return words[0];
        }

        @Override
        public boolean contains(Word word, List<Symbol> alphabet, Budget budget) {
            return new Layouts(set, alphabet, word.length(), budget).matches(word);
        }

        @Override
        public Stream<Description> descriptions() {
            return Stream.of(set);
        }

        @Override
        public String toString() {
            return set.toString();
        }
    }

    record Combined(WordSet left, Operator operator, WordSet right) implements WordSet {
        @Override
        public int slice(int length, Table table) {
            if (operator == Operator.CONCATENATION) {
                return table.joined(left, right, 0, length);
            }
            int one = table.slice(left, length);
            int other = table.slice(right, length);
            Nodes nodes = table.nodes();
            return operator == Operator.UNION
                    ? nodes.union(one, other)
                    : nodes.difference(one, operator == Operator.DIFFERENCE ? other : nodes.difference(one, other));
        }

        @Override
        public boolean contains(Word word, List<Symbol> alphabet, Budget budget) {
            return switch (operator) {
                case UNION -> left.contains(word, alphabet, budget) || right.contains(word, alphabet, budget);
                case INTERSECTION -> left.contains(word, alphabet, budget) && right.contains(word, alphabet, budget);
                case DIFFERENCE -> left.contains(word, alphabet, budget) && !right.contains(word, alphabet, budget);
                case CONCATENATION ->
                    IntStream.rangeClosed(0, word.length())
                            .anyMatch(cut -> left.contains(word.part(0, cut), alphabet, budget)
                                    && right.contains(word.from(cut), alphabet, budget));
            };
        }

        @Override
        public Stream<Description> descriptions() {
            return Stream.concat(left.descriptions(), right.descriptions());
        }

        @Override
        public String toString() {
            return operand(left) + " " + operator.sign + " " + operand(right);
        }
    }

    record Starred(WordSet base) implements WordSet {
        @Override
        public int slice(int length, Table table) {
            return length == 0 ? Nodes.EMPTY_WORD : table.joined(base, this, 1, length);
        }

        @Override
        public boolean contains(Word word, List<Symbol> alphabet, Budget budget) {
            BitSet ends = new BitSet();
            ends.set(0);
            for (int to = 1; to <= word.length(); to++) {
                int end = to;
                ends.set(to, ends.stream().anyMatch(from -> base.contains(word.part(from, end), alphabet, budget)));
            }
            return ends.get(word.length());
        }

        @Override
        public Stream<Description> descriptions() {
            return base.descriptions();
        }

        @Override
        public String toString() {
            return operand(base) + "*";
        }
    }

    private static String operand(WordSet set) {
        return set instanceof Combined ? "(" + set + ")" : set.toString();
    }
}
