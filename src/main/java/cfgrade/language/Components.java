package cfgrade.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The strongly connected components of a graph (Tarjan), numbered so that no edge leads to a higher number. */
final class Components {
    private final List<Set<Integer>> edges;
    private final List<List<Integer>> members = new ArrayList<>();
    private final List<Integer> open = new ArrayList<>();
    private final int[] component;

    /** A vertex's place in {@link #open} plus one, zero before its visit, or the largest int once it is settled. */
    private final int[] depth;

    Components(List<Set<Integer>> edges) {
        this.edges = edges;
        component = new int[edges.size()];
        depth = new int[edges.size()];
        for (int vertex = 0; vertex < depth.length; vertex++) {
            visit(vertex);
        }
    }

    int count() {
        return members.size();
    }

    int of(int vertex) {
        return component[vertex];
    }

    List<Integer> members(int number) {
        return members.get(number);
    }

    /** Returns the least depth of an open vertex that this one reaches. */
    private int visit(int vertex) {
        if (depth[vertex] > 0) {
            return depth[vertex];
        }
        open.add(vertex);
        int least = open.size();
        depth[vertex] = least;
        for (int next : edges.get(vertex)) {
            least = Math.min(least, visit(next));
        }
        if (least < depth[vertex]) {
            return least;
        }
        List<Integer> settled = open.subList(least - 1, open.size());
        for (int member : settled) {
            component[member] = members.size();
            depth[member] = Integer.MAX_VALUE;
        }
        members.add(List.copyOf(settled));
        settled.clear();
        return Integer.MAX_VALUE;
    }
}
