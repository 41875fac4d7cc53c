package cfgrade.document.source;

import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Bool;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.document.source.TypstValue.Function;
import cfgrade.document.source.TypstValue.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs Typst's blocks, loops and functions. */
final class TypstBlocks {
    /** As in Typst. */
    private static final int MOST_ROUNDS = 10_000;

    /** {@code show: template}, which hands all that follows it to a function. */
    record ShowRule(Expression template) implements Expression {
        @Override
        public TypstValue evaluate(TypstScope scope) {
            return Name.NONE;
        }
    }

    /** Unwinds to a loop or a function, with what the blocks on the way have produced, or with a result of its own. */
    private static final class Jump extends RuntimeException {
        private static final long serialVersionUID = 1;

        final String keyword;
        final boolean hasAResult;
        final transient List<TypstValue> produced = new ArrayList<>();

        Jump(String keyword, Optional<TypstValue> result) {
            super(keyword, null, false, false);
            this.keyword = keyword;
            hasAResult = result.isPresent();
            result.ifPresent(produced::add);
        }

        Jump after(List<TypstValue> earlier) {
            produced.addAll(0, hasAResult ? List.of() : earlier);
            return this;
        }
    }

    private TypstBlocks() {}

    static TypstValue asContent(List<Expression> parts, TypstScope scope) {
        return TypstValue.sequence(values(parts, scope));
    }

    static TypstValue joined(List<Expression> statements, TypstScope scope) {
        return TypstOperators.join(values(statements, scope), scope.run.steps);
    }

    private static List<TypstValue> values(List<Expression> parts, TypstScope scope) {
        List<TypstValue> values = new ArrayList<>();
        try {
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i) instanceof ShowRule rule) {
                    values.add(shown(rule, parts.subList(i + 1, parts.size()), scope));
                    break;
                }
                values.add(scope.valueOf(parts.get(i)));
            }
        } catch (Jump jump) {
            throw jump.after(values);
        }
        return values;
    }

    /** A package's template is taken to print the rest as it is. */
    private static TypstValue shown(ShowRule rule, List<Expression> rest, TypstScope scope) {
        TypstValue template = scope.valueOf(rule.template());
        TypstValue body = scope.valueOf(same -> asContent(rest, same));
        return template instanceof Function own ? own.body().apply(new Arguments(List.of(body), Map.of(), true)) : body;
    }

    /** @param name by which it calls itself, or the empty string */
    static Expression function(String name, TypstList parameters, Expression body) {
        return scope -> {
            TypstScope captured = scope.inner();
            Function function = new Function(arguments -> {
                TypstScope own = captured.inner();
                parameters.bind(arguments, own);
                return untilReturn(body, own);
            });
            captured.define(name, function);
            return function;
        };
    }

    static TypstValue untilReturn(Expression body, TypstScope scope) {
        try {
            return scope.valueOf(body);
        } catch (Jump jump) {
            return TypstOperators.join(jump.produced, scope.run.steps);
        }
    }

    static Expression jump(String keyword, Optional<Expression> result) {
        return scope -> {
            throw new Jump(keyword, result.map(scope::valueOf));
        };
    }

    static Expression forLoop(Expression names, Expression collection, Expression body) {
        return scope -> {
            Optional<List<TypstValue>> items = TypstMethods.itemsOf(scope.valueOf(collection), scope.run.steps);
            List<TypstValue> values = new ArrayList<>();
            for (TypstValue item : items.orElse(List.of())) {
                TypstScope round = scope.inner();
                TypstList.bind(names, item, round);
                if (!goesOn(body, round, values)) {
                    break;
                }
            }
            return items.isPresent() ? TypstOperators.join(values, scope.run.steps) : Name.UNKNOWN;
        };
    }

    static Expression whileLoop(Expression condition, Expression body) {
        return scope -> {
            List<TypstValue> values = new ArrayList<>();
            for (int round = 0; round < MOST_ROUNDS && scope.valueOf(condition) instanceof Bool test; round++) {
                if (!test.holds() || !goesOn(body, scope, values)) {
                    return TypstOperators.join(values, scope.run.steps);
                }
            }
            return Name.UNKNOWN;
        };
    }

    private static boolean goesOn(Expression body, TypstScope scope, List<TypstValue> values) {
        try {
            values.add(scope.valueOf(body));
            return true;
        } catch (Jump jump) {
            if (jump.keyword.equals("return")) {
                throw jump.after(values);
            }
            values.addAll(jump.produced);
            return jump.keyword.equals("continue");
        }
    }

    /** The branches of a test that cannot be decided here. */
    static TypstValue inDoubt(List<Expression> branches, TypstScope scope) {
        List<TypstValue> values = branches.stream()
                .map(branch -> untilReturn(branch, scope))
                .filter(value -> !value.isNone())
                .toList();
        if (values.isEmpty()) {
            return Name.NONE;
        }
        return values.stream().anyMatch(Content.class::isInstance)
                ? new Content(page -> page.inDoubt(TypstValue.sequence(values)))
                : Name.UNKNOWN;
    }
}
