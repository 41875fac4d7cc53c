package cfgrade.document.source;

import cfgrade.document.source.TypstCursor.Malformed;
import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Array;
import cfgrade.document.source.TypstValue.Bool;
import cfgrade.document.source.TypstValue.Int;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.document.source.TypstValue.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Parses the expressions of Typst's code. {@link TypstStatements} has those that begin with a keyword. */
final class TypstCode {
    /** From the loosest to the tightest. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("or"),
            List.of("and"),
            List.of("==", "!=", "<=", ">=", "<", ">", "in", "not in"),
            List.of("+", "-"),
            List.of("*", "/"));

    private static final int COMPARISON = 2;

    private final TypstCursor cursor;

    /** In round brackets a line's end ends nothing. */
    private final boolean acrossLines;

    /** In markup a full stop on the next line is text. */
    private boolean isEmbedded;

    /** What may stand before the colon of a named argument. */
    interface Key extends Expression {
        String name();
    }

    private record Quoted(String name) implements Key {
        @Override
        public TypstValue evaluate(TypstScope scope) {
            return new Str(name);
        }
    }

    record Variable(String name) implements Key {
        @Override
        public TypstValue evaluate(TypstScope scope) {
            return scope.lookUp(name);
        }
    }

    TypstCode(TypstCursor cursor, boolean acrossLines) {
        this.cursor = cursor;
        this.acrossLines = acrossLines;
    }

    /** After a {@code #} in markup or maths, where operators are text. */
    static Expression embedded(TypstCursor cursor, int start) {
        TypstCode code = new TypstCode(cursor, false);
        code.isEmbedded = true;
        Expression expression = code.chain(code.primary());
        cursor.accept(";");
        return expression instanceof TypstBlocks.ShowRule ? expression : cursor.placed(expression, start);
    }

    Expression expression() {
        return cursor.nested(() -> {
            Expression left = binary(0);
            if (accept("=>")) {
                return TypstBlocks.function("", TypstList.of(left), expression());
            }
            for (String operator : List.of("=", "+=", "-=", "*=")) {
                if (accept(operator)) {
                    return assignment(left, operator.replace("=", ""), expression());
                }
            }
            return left;
        });
    }

    private static Expression assignment(Expression target, String operator, Expression right) {
        return scope -> {
            TypstValue value = scope.valueOf(right);
            if (target instanceof Variable variable) {
                scope.assign(
                        variable.name(),
                        operator.isEmpty()
                                ? value
                                : TypstOperators.apply(operator, scope.valueOf(target), value, scope.run.steps));
            }
            return Name.NONE;
        };
    }

    /** Takes this sign or word if it is the next thing in the expression. */
    boolean accept(String sign) {
        int start = cursor.at();
        cursor.skipSpace(acrossLines);
        if (Character.isLetter(sign.charAt(0)) ? cursor.acceptWord(sign) : cursor.accept(sign)) {
            return true;
        }
        cursor.moveTo(start);
        return false;
    }

    boolean isAt(String sign) {
        int start = cursor.at();
        boolean isThere = accept(sign);
        cursor.moveTo(start);
        return isThere;
    }

    private Expression binary(int level) {
        if (level == OPERATORS.size()) {
            return unary();
        }
        Expression result = binary(level + 1);
        for (Optional<String> found = operator(level); found.isPresent(); found = operator(level)) {
            result = TypstOperators.of(found.get(), result, binary(level + 1));
        }
        return result;
    }

    private Optional<String> operator(int level) {
        int start = cursor.at();
        for (String operator : OPERATORS.get(level)) {
            if (accept(operator) && (level <= COMPARISON || cursor.peek() != '=')) {
                return Optional.of(operator);
            }
            cursor.moveTo(start);
        }
        return Optional.empty();
    }

    private Expression unary() {
        if (accept("not")) {
            return TypstOperators.of("==", cursor.nested(() -> binary(COMPARISON)), scope -> new Bool(false));
        }
        if (accept("-") || accept("+")) {
            return TypstOperators.of(String.valueOf(cursor.peek(-1)), scope -> new Int(0), cursor.nested(this::unary));
        }
        cursor.skipSpace(acrossLines);
        return chain(primary());
    }

    Expression primary() {
        int start = cursor.at();
        String name = cursor.name();
        if (!name.isEmpty()) {
            return new TypstStatements(cursor, this).after(name).orElseGet(() -> word(name));
        }
        if (Character.isDigit(cursor.peek()) || (cursor.peek() == '.' && Character.isDigit(cursor.peek(1)))) {
            return number();
        }
        return switch (cursor.next()) {
            case '"' -> new Quoted(cursor.string());
            case '[' -> TypstMarkup.inBrackets(cursor);
            case '$' -> TypstMath.equation(cursor, start);
            case '`' -> TypstMarkup.raw(cursor);
            case '{' -> block();
            case '(' -> TypstList.parse(cursor);
            case '<' -> label();
            default -> throw new Malformed();
        };
    }

    private static Expression word(String name) {
        return name.equals("true") || name.equals("false")
                ? constant(new Bool(name.equals("true")))
                : new Variable(name);
    }

    /** A fraction or a length matters to nothing that is read. */
    private Expression number() {
        int start = cursor.at();
        cursor.take(Character::isDigit);
        if (cursor.peek() == '.' && Character.isDigit(cursor.peek(1))) {
            cursor.skip();
        }
        cursor.take(c -> Character.isLetterOrDigit(c) || c == '%');
        String number = cursor.since(start);
        return constant(number.matches("\\d{1,9}") ? new Int(Integer.parseInt(number)) : Name.UNKNOWN);
    }

    private Expression label() {
        String name = cursor.take(c -> TypstCursor.isInAName(c) || c == ':' || c == '.');
        cursor.expect(">");
        return constant(new Name(name));
    }

    private static Expression constant(TypstValue value) {
        return scope -> value;
    }

    /** After the opening brace. */
    private Expression block() {
        TypstCode inner = new TypstCode(cursor, false);
        List<Expression> statements = new ArrayList<>();
        for (cursor.skipSpace(true); !cursor.accept("}"); cursor.skipSpace(true)) {
            if (!cursor.accept(";")) {
                statements.add(inner.expression());
            }
        }
        return scope -> TypstBlocks.joined(statements, scope.inner());
    }

    /** The fields and calls that follow a value directly. */
    private Expression chain(Expression first) {
        Expression result = first;
        while (!(first instanceof TypstBlocks.ShowRule)) {
            Expression target = result;
            if (cursor.peek() == '(' || cursor.peek() == '[') {
                Expression arguments = arguments();
                result = scope -> scope.run.library.call(scope.valueOf(target), (Arguments) scope.valueOf(arguments));
            } else if (acceptDot()) {
                result = member(target, cursor.name());
            } else {
                break;
            }
        }
        return result;
    }

    private boolean acceptDot() {
        int start = cursor.at();
        if (!isEmbedded) {
            cursor.skipSpace(true);
        }
        if (cursor.accept(".") && Character.isLetter(cursor.peek())) {
            return true;
        }
        cursor.moveTo(start);
        return false;
    }

    private Expression member(Expression target, String name) {
        if (cursor.peek() != '(' && cursor.peek() != '[') {
            return scope -> TypstMethods.field(scope.valueOf(target), name);
        }
        Expression arguments = arguments();
        return scope -> {
            TypstValue value = scope.valueOf(target);
            Arguments given = (Arguments) scope.valueOf(arguments);
            if (name.equals("push") && target instanceof Variable variable) {
                scope.assign(
                        variable.name(),
                        TypstOperators.apply("+", value, new Array(given.positional()), scope.run.steps));
                return Name.NONE;
            }
            return new TypstMethods(scope.run, given).call(value, name);
        };
    }

    /** Its value is {@link Arguments}. */
    Expression arguments() {
        TypstList list = cursor.accept("(") ? TypstList.parse(cursor) : TypstList.EMPTY;
        List<Expression> blocks = new ArrayList<>();
        while (cursor.accept("[")) {
            blocks.add(TypstMarkup.inBrackets(cursor));
        }
        return scope -> list.arguments(scope)
                .then(new Arguments(blocks.stream().map(scope::valueOf).toList(), Map.of(), !blocks.isEmpty()));
    }
}
