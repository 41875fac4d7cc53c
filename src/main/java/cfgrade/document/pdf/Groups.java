package cfgrade.document.pdf;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Things that are joined, directly or through others: union-find, by identity. */
final class Groups<T> {
    private final IdentityHashMap<T, T> above = new IdentityHashMap<>();

    void join(T one, T other) {
        above.put(leader(one), leader(other));
    }

    /** The parts, by the group of what each belongs to, in the order given. */
    <P> List<List<P>> sort(List<P> parts, Function<P, T> owner) {
        IdentityHashMap<T, List<P>> byLeader = new IdentityHashMap<>();
        List<List<P>> groups = new ArrayList<>();
        for (P part : parts) {
            List<P> group = byLeader.computeIfAbsent(leader(owner.apply(part)), leader -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(part);
        }
        return groups;
    }

    @SuppressWarnings("ReferenceEquality") // Equal things in two places are two things.
    private T leader(T thing) {
        T at = thing;
        for (T next = above.getOrDefault(at, at); next != at; next = above.getOrDefault(at, at)) {
            T further = above.getOrDefault(next, next);
            above.put(at, further);
            at = further;
        }
        return at;
    }
}
