package cfgrade.document.source;

import cfgrade.document.source.TexToken.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each command means here. A definition ends with the group or the environment that it is in. */
final class TexMeanings {
    private final Map<String, TexMacro> macros = new HashMap<>();
    private final Deque<Replaced> replaced = new ArrayDeque<>();
    private final Deque<Scope> scopes = new ArrayDeque<>();

    private record Replaced(String name, @Nullable TexMacro before) {}

    private record Scope(boolean isBraces, int replacedBefore) {}

    @Nullable
    TexMacro of(TexToken command) {
        return command.kind() == Kind.COMMAND ? macros.get(command.text()) : null;
    }

    @Nullable
    TexMacro of(String name) {
        return macros.get(name);
    }

    /** The name of the built-in command that this one has been {@code \let} to, or its own. */
    String builtInName(TexToken command) {
        TexMacro macro = of(command);
        boolean isAlias =
                macro != null && macro.body().size() == 1 && macro.body().get(0).kind() == Kind.BUILT_IN;
        return macro != null && isAlias ? macro.body().get(0).text() : command.text();
    }

    void define(String name, TexMacro macro) {
        TexMacro before = macros.put(name, macro);
        if (!scopes.isEmpty()) {
            replaced.push(new Replaced(name, before));
        }
    }

    void defineGlobally(String name, TexMacro macro) {
        macros.put(name, macro);
    }

    void openBraces() {
        scopes.push(new Scope(true, replaced.size()));
    }

    /** A brace too many ends no environment. */
    void closeBraces() {
        if (!scopes.isEmpty() && scopes.element().isBraces()) {
            leave(scopes.pop());
        }
    }

    void openGroup() {
        scopes.push(new Scope(false, replaced.size()));
    }

    void closeGroup() {
        while (!scopes.isEmpty()) {
            Scope scope = scopes.pop();
            leave(scope);
            if (!scope.isBraces()) {
                return;
            }
        }
    }

    private void leave(Scope scope) {
        while (replaced.size() > scope.replacedBefore()) {
            Replaced old = replaced.pop();
            macros.compute(old.name(), (name, local) -> old.before());
        }
    }
}
