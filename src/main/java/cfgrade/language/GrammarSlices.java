package cfgrade.language;

import java.util.Arrays;

/** Builds a grammar's slices on demand, so a part is built only at lengths that some context can use. */
final class GrammarSlices implements Slices {
    private final Plan plan;
    private final Nodes nodes;
    private final Lengths lengths;
    private final int[][] built;

    GrammarSlices(Plan plan, Nodes nodes) {
        this.plan = plan;
        this.nodes = nodes;
        lengths = new Lengths(plan, nodes.budget());
        built = new int[plan.parts.length][0];
    }

    @Override
    public int at(int length) {
        if (length == 0) {
            return plan.parts[plan.start].emptyTrees > 0 ? Nodes.EMPTY_WORD : Nodes.EMPTY_SET;
        }
        return lengths.hasWord(length) ? slice(plan.start, length) : Nodes.EMPTY_SET;
    }

    /** Only asked for slices that have words, so an empty entry means "not built yet". */
    private int slice(int part, int length) {
        if (length >= built[part].length) {
            built[part] = Arrays.copyOf(built[part], Math.max(16, 2 * length));
        }
        if (built[part][length] == Nodes.EMPTY_SET) {
            int slice = build(plan.parts[part], length);
            built[part][length] = slice;
        }
        return built[part][length];
    }

    private int build(Plan.Part part, int length) {
        if (part.letter != null) {
            return nodes.node(nodes.letters().indexOf(part.letter), Nodes.EMPTY_WORD, Nodes.EMPTY_SET);
        }
        int words = Nodes.EMPTY_SET;
        for (int unit : part.units) {
            if (lengths.has(unit, length)) {
                words = nodes.union(words, slice(unit, length));
            }
        }
        for (int pair = 0; pair < part.lefts.length; pair++) {
            for (int i = lengths.nextSplit(part, pair, length, 0);
                    i < length;
                    i = lengths.nextSplit(part, pair, length, i)) {
                nodes.budget().spend(1);
                words = nodes.union(
                        words, nodes.concat(slice(part.lefts[pair], i), slice(part.rights[pair], length - i)));
            }
        }
        return words;
    }
}
