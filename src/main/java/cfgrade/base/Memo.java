package cfgrade.base;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Remembers the latest results of a pure function, up to a total weight, so memory does not grow with the class. */
public final class Memo<K, V> {
    private final Map<K, V> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Function<K, V> function;
    private final ToIntFunction<K> weight;
    private int room;

    public Memo(int capacity, ToIntFunction<K> weight, Function<K, V> function) {
        this.room = capacity;
        this.weight = weight;
        this.function = function;
    }

    public V get(K key) {
        V value = lookUp(key);
        if (value == null) {
            value = function.apply(key);
            store(key, value);
        }
        return value;
    }

    private synchronized @Nullable V lookUp(K key) {
        return recent.get(key);
    }

    private synchronized void store(K key, V value) {
        if (recent.put(key, value) == null) {
            room -= weight.applyAsInt(key);
        }
        for (Iterator<K> oldest = recent.keySet().iterator(); room < 0; oldest.remove()) {
            room += weight.applyAsInt(oldest.next());
        }
    }
}
