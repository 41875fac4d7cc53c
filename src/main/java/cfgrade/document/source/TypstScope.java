package cfgrade.document.source;

import cfgrade.document.source.TypstValue.Name;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that are defined at a place in Typst's code. */
final class TypstScope {
    private static final int STEPS_OF_A_NAME = 2;

    final TypstFile run;
    private @Nullable Binding latest;

    /** A piece of parsed source. */
    interface Expression {
        TypstValue evaluate(TypstScope scope);
    }

    /** Each definition is a new link, so a function keeps seeing those that were made before it. */
    private static final class Binding {
        final String name;
        final @Nullable Binding earlier;
        TypstValue value;

        Binding(String name, TypstValue value, @Nullable Binding earlier) {
            this.name = name;
            this.value = value;
            this.earlier = earlier;
        }
    }

    TypstScope(TypstFile run) {
        this.run = run;
    }

    TypstScope inner() {
        TypstScope inner = new TypstScope(run);
        inner.latest = latest;
        return inner;
    }

    TypstValue valueOf(Expression expression) {
        return run.nested(() -> expression.evaluate(this));
    }

    void define(String name, TypstValue value) {
        latest = new Binding(name, value, latest);
    }

    void assign(String name, TypstValue value) {
        Binding binding = find(name);
        if (binding != null) {
            binding.value = value;
        }
    }

    TypstValue lookUp(String name) {
        Binding binding = find(name);
        return binding == null ? new Name(name) : binding.value;
    }

    Map<String, TypstValue> all() {
        Map<String, TypstValue> all = new LinkedHashMap<>();
        for (Binding binding = latest; binding != null; binding = binding.earlier) {
            all.putIfAbsent(binding.name, binding.value);
        }
        return all;
    }

    private @Nullable Binding find(String name) {
        Binding binding = latest;
        while (binding != null && !binding.name.equals(name)) {
            run.steps.spend(STEPS_OF_A_NAME);
            binding = binding.earlier;
        }
        return binding;
    }
}
