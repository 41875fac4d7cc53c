package cfgrade.document.source;

import cfgrade.document.source.TypstCode.Variable;
import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Bool;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.document.source.TypstValue.Dict;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.files.Entry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Parses the parts of Typst's code that begin with a keyword. */
final class TypstStatements {
    private final TypstCursor cursor;
    private final TypstCode code;

    TypstStatements(TypstCursor cursor, TypstCode code) {
        this.cursor = cursor;
        this.code = code;
    }

    /** Nothing if the word is no keyword. */
    Optional<Expression> after(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "let" -> let();
                    case "set" -> set();
                    case "show" -> show();
                    case "if" -> cursor.nested(this::conditional);
                    case "for" -> forLoop();
                    case "while" -> TypstBlocks.whileLoop(code.expression(), body());
                    case "context" -> inContext(code.expression());
                    case "include" -> include(cursor.file, code.expression());
                    case "import" -> importing(cursor.file, code.expression());
                    case "return" ->
                        TypstBlocks.jump(word, isAtItsEnd() ? Optional.empty() : Optional.of(code.expression()));
                    case "break", "continue" -> TypstBlocks.jump(word, Optional.empty());
                    default -> null;
                });
    }

    private boolean isAtItsEnd() {
        return code.isAt("\n") || code.isAt("}") || code.isAt(";") || code.isAt("]");
    }

    private Expression names() {
        cursor.skipSpace(false);
        return cursor.accept("(") ? TypstList.parse(cursor) : new Variable(cursor.name());
    }

    private Expression body() {
        cursor.skipSpace(false);
        return code.primary();
    }

    private Expression let() {
        Expression names = names();
        Optional<TypstList> parameters = cursor.accept("(") ? Optional.of(TypstList.parse(cursor)) : Optional.empty();
        Expression right = code.accept("=") ? code.expression() : scope -> Name.NONE;
        Expression value = parameters.isPresent() && names instanceof Variable own
                ? TypstBlocks.function(own.name(), parameters.get(), right)
                : right;
        return scope -> {
            TypstList.bind(names, scope.valueOf(value), scope);
            return Name.NONE;
        };
    }

    private Expression set() {
        cursor.skipSpace(false);
        String element = cursor.take(c -> TypstCursor.isInAName(c) || c == '.');
        Expression arguments = code.arguments();
        Expression condition = code.accept("if") ? code.expression() : scope -> new Bool(true);
        return scope -> {
            Arguments settings = (Arguments) scope.valueOf(arguments);
            return scope.valueOf(condition).equals(new Bool(true))
                    ? new Content(page -> page.set(element, settings.named()))
                    : Name.NONE;
        };
    }

    /** A rule for all that follows is run. Of those for some elements, only one that hides them is. */
    private Expression show() {
        if (code.accept(":")) {
            return new TypstBlocks.ShowRule(code.expression());
        }
        Expression selector = code.expression();
        code.accept(":");
        Expression rule = code.expression();
        return scope -> {
            boolean hides =
                    rule instanceof Variable own && List.of("none", "hide").contains(own.name());
            return hides && scope.valueOf(selector) instanceof Name element
                    ? new Content(page -> page.set(element.path(), Map.of("hidden", new Bool(true))))
                    : Name.NONE;
        };
    }

    private Expression conditional() {
        Expression condition = code.expression();
        Expression yes = body();
        Expression no = new TypstCode(cursor, true).accept("else") ? body() : scope -> Name.NONE;
        return scope -> {
            if (scope.valueOf(condition) instanceof Bool test) {
                return scope.valueOf(test.holds() ? yes : no);
            }
            return TypstBlocks.inDoubt(List.of(yes, no), scope);
        };
    }

    private Expression forLoop() {
        Expression names = names();
        code.accept("in");
        return TypstBlocks.forLoop(names, code.expression(), body());
    }

    /** It is worked out when it is printed, where the counters are known. */
    private static Expression inContext(Expression expression) {
        return scope -> {
            TypstScope here = scope.inner();
            return new Content(page -> page.print(TypstBlocks.untilReturn(expression, here.inner())));
        };
    }

    private static Expression include(String from, Expression path) {
        return scope -> scope.run
                .module(from, scope.valueOf(path).asText())
                .<TypstValue>map(module -> new Content(page -> page.printFile(module.content())))
                .orElse(Name.UNKNOWN);
    }

    /** The names of a file that is not in the hand-in, such as a package, stay undefined. */
    private Expression importing(String from, Expression source) {
        String alias = code.accept("as") ? word() : "";
        boolean takesNames = code.accept(":");
        boolean takesAll = takesNames && code.accept("*");
        Map<String, String> wanted = takesNames && !takesAll ? importedNames() : Map.of();
        return scope -> {
            TypstValue path = scope.valueOf(source);
            TypstValue module = scope.run
                    .module(from, path.asText())
                    .<TypstValue>map(found -> new Dict(found.names()))
                    .orElse(path);
            if (module instanceof Dict names) {
                scope.run.steps.spend(takesAll ? 50L * names.entries().size() : 0);
                names.entries().forEach(takesAll ? scope::define : (name, value) -> {});
                scope.define(alias.isEmpty() ? Entry.stem(path.asText()) : alias, names);
            }
            if (module instanceof Dict || module instanceof Name) {
                wanted.forEach((name, original) -> scope.define(name, TypstMethods.field(module, original)));
            }
            return Name.NONE;
        };
    }

    private Map<String, String> importedNames() {
        boolean isInBrackets = code.accept("(");
        TypstCode list = new TypstCode(cursor, isInBrackets);
        Map<String, String> names = new LinkedHashMap<>();
        do {
            cursor.skipSpace(isInBrackets);
            String original = cursor.take(c -> TypstCursor.isInAName(c) || c == '.');
            names.put(list.accept("as") ? word() : original, original);
        } while (list.accept(","));
        if (isInBrackets) {
            list.accept(")");
        }
        return names;
    }

    private String word() {
        cursor.skipSpace(false);
        return cursor.name();
    }
}
