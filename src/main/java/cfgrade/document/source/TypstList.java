package cfgrade.document.source;

import cfgrade.document.source.TypstCode.Variable;
import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Array;
import cfgrade.document.source.TypstValue.Dict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What Typst's code has in round brackets: an expression, an array, a dictionary, arguments, or the names that take them. */
record TypstList(List<Item> items, boolean hasAComma) implements Expression {
    static final TypstList EMPTY = new TypstList(List.of(), true);

    private static final String SPREAD = "..";
    private static final int STEPS_OF_AN_ITEM = 10;

    /** The key is a name, {@code ..} or empty. */
    record Item(String key, Expression value) {}

    /** After the opening bracket. */
    static TypstList parse(TypstCursor cursor) {
        TypstCode code = new TypstCode(cursor, true);
        List<Item> items = new ArrayList<>();
        boolean hasAComma = code.accept(":");
        while (!code.accept(")")) {
            items.add(item(code));
            if (code.accept(",")) {
                hasAComma = true;
            } else {
                cursor.skipSpace(true);
                cursor.expect(")");
                break;
            }
        }
        return new TypstList(items, hasAComma);
    }

    private static Item item(TypstCode code) {
        if (code.accept(SPREAD)) {
            return new Item(SPREAD, code.isAt(",") || code.isAt(")") ? new Variable("_") : code.expression());
        }
        Expression first = code.expression();
        if (!code.accept(":")) {
            return new Item("", first);
        }
        return new Item(first instanceof TypstCode.Key key ? key.name() : "?", code.expression());
    }

    /** The names that an expression lists. */
    static TypstList of(Expression names) {
        return names instanceof TypstList list ? list : new TypstList(List.of(new Item("", names)), false);
    }

    @Override
    public TypstValue evaluate(TypstScope scope) {
        if (!hasAComma && items.size() == 1 && items.get(0).key().isEmpty()) {
            return scope.valueOf(items.get(0).value());
        }
        Arguments all = arguments(scope);
        return all.named().isEmpty() ? new Array(all.positional()) : new Dict(all.named());
    }

    Arguments arguments(TypstScope scope) {
        List<TypstValue> positional = new ArrayList<>();
        Map<String, TypstValue> named = new LinkedHashMap<>();
        for (Item item : items) {
            TypstValue value = scope.valueOf(item.value());
            if (item.key().isEmpty()) {
                positional.add(value);
            } else if (item.key().equals(SPREAD)) {
                Arguments spread = spread(value);
                scope.run.steps.spend((long) STEPS_OF_AN_ITEM
                        * (spread.positional().size() + spread.named().size()));
                positional.addAll(spread.positional());
                named.putAll(spread.named());
            } else {
                named.put(item.key(), value);
            }
        }
        return new Arguments(positional, named, false);
    }

    private static Arguments spread(TypstValue value) {
        if (value instanceof Arguments arguments) {
            return arguments;
        }
        if (value instanceof Dict dictionary) {
            return new Arguments(List.of(), dictionary.entries(), false);
        }
        return Arguments.of(value instanceof Array array ? array.items() : List.of(value));
    }

    /** Defines these names as a function's parameters take their arguments. */
    void bind(Arguments given, TypstScope scope) {
        scope.run.steps.spend((long) STEPS_OF_AN_ITEM
                * (items.size() + given.positional().size() + given.named().size()));
        long wanted = items.stream().filter(item -> item.key().isEmpty()).count();
        int spare = (int) Math.max(0, given.positional().size() - wanted);
        Map<String, TypstValue> named = new LinkedHashMap<>(given.named());
        int next = 0;
        for (Item item : items) {
            if (item.key().isEmpty()) {
                bind(item.value(), given.at(next++), scope);
            } else if (item.key().equals(SPREAD)) {
                int size = given.positional().size();
                List<TypstValue> rest = given.positional().subList(Math.min(next, size), Math.min(next + spare, size));
                bind(item.value(), new Arguments(rest, named, false), scope);
                next += spare;
            } else {
                TypstValue value = named.remove(item.key());
                scope.define(item.key(), value != null ? value : scope.valueOf(item.value()));
            }
        }
    }

    /** Gives the value to a name, or its parts to a list of names. */
    static void bind(Expression names, TypstValue value, TypstScope scope) {
        if (names instanceof Variable variable) {
            scope.define(variable.name(), value);
        } else if (names instanceof TypstList list) {
            list.bind(spread(value), scope);
        }
    }
}
