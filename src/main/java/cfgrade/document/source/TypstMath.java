package cfgrade.document.source;

import cfgrade.document.source.TypstCursor.Malformed;
import cfgrade.document.source.TypstScope.Expression;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.document.source.TypstValue.Str;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses Typst's maths. Signs and shorthands such as {@code ->} stay as they are typed, and so does a name that is not known. */
final class TypstMath {
    private static final String SIGNS = "\n\\#$\"&_^(),;/";

    private final TypstCursor cursor;

    private TypstMath(TypstCursor cursor) {
        this.cursor = cursor;
    }

    /** After the opening dollar sign. With spaces inside the signs, it is set on lines of its own. */
    static Expression equation(TypstCursor cursor, int start) {
        boolean opensWide = Character.isWhitespace(cursor.peek());
        Expression math = new TypstMath(cursor).until("$");
        boolean isDisplayed = opensWide && Character.isWhitespace(cursor.peek(-1));
        cursor.expect("$");
        return cursor.placed(
                scope -> {
                    TypstValue content = scope.valueOf(math);
                    return isDisplayed ? new Content(page -> page.block(content)) : content;
                },
                start);
    }

    /** Up to one of these signs outside any brackets, or to the equation's end. */
    private Expression until(String ends) {
        List<Expression> parts = new ArrayList<>();
        int open = 0;
        while (cursor.peek() != '$' && (open > 0 || ends.indexOf(cursor.peek()) < 0)) {
            if (cursor.atEnd()) {
                throw new Malformed();
            }
            open += cursor.peek() == '(' ? 1 : 0;
            open -= cursor.peek() == ')' && open > 0 ? 1 : 0;
            if (!cursor.skipComment()) {
                parts.add(isAtASign() || isAtAName() ? atom() : plain());
            }
        }
        return scope -> TypstBlocks.asContent(parts, scope.inner());
    }

    private boolean isAtASign() {
        return SIGNS.indexOf(cursor.peek()) >= 0;
    }

    private boolean isAtAName() {
        return Character.isLetter(cursor.peek()) && Character.isLetter(cursor.peek(1));
    }

    private Expression plain() {
        int start = cursor.at();
        do {
            cursor.skip();
        } while (!cursor.atEnd() && !isAtASign() && !isAtAName());
        return cursor.typedSince(start);
    }

    private Expression atom() {
        int start = cursor.at();
        if (isAtAName()) {
            return cursor.placed(cursor.nested(this::named), start);
        }
        return switch (cursor.next()) {
            case '\n' -> scope -> new Content(TypstPage::breakLine);
            case '\\' -> TypstMarkup.escape(cursor, start);
            case '#' ->
                cursor.attempt(() -> TypstCode.embedded(cursor, start)).orElseGet(() -> cursor.typedSince(start));
            case '"' -> cursor.text(cursor.string(), start);
            case '&' -> cursor.text(" ", start);
            case '_', '^' -> cursor.placed(cursor.nested(this::script), start);
            default -> cursor.typedSince(start);
        };
    }

    private Expression script() {
        String sign = String.valueOf(cursor.peek(-1));
        cursor.skipSpace(false);
        int start = cursor.at();
        Expression script;
        if (cursor.accept("(")) {
            script = until(")");
            cursor.accept(")");
        } else if (!cursor.take(Character::isDigit).isEmpty()) {
            script = cursor.typedSince(start);
        } else {
            script = cursor.peek() == '$' ? scope -> Name.NONE : atom();
        }
        return scope -> TypstLibrary.script(sign, scope.valueOf(script));
    }

    private Expression named() {
        String first = cursor.take(Character::isLetterOrDigit);
        List<String> fields = new ArrayList<>();
        while (cursor.peek() == '.' && Character.isLetter(cursor.peek(1))) {
            cursor.skip();
            fields.add(cursor.take(Character::isLetterOrDigit));
        }
        Expression name = scope -> {
            TypstValue value = scope.lookUp(first);
            for (String field : fields) {
                value = TypstMethods.field(value, field);
            }
            return value;
        };
        return cursor.accept("(") ? call(name) : scope -> printable(scope.valueOf(name));
    }

    private static TypstValue printable(TypstValue value) {
        return value instanceof Name name && !value.isNone() && !value.equals(Name.UNKNOWN)
                ? new Str(TypstSymbols.of(name.path()).orElse(name.path()))
                : value;
    }

    /** After the opening bracket. What is no function is printed with the brackets, as {@code delta(q, a)} is. */
    private Expression call(Expression name) {
        List<Expression> positional = new ArrayList<>();
        List<String> separators = new ArrayList<>();
        Map<String, Expression> named = new LinkedHashMap<>();
        while (cursor.peek() != ')' && cursor.peek() != '$') {
            String key = key();
            Expression argument = until(",;)");
            String separator = cursor.peek() == ',' || cursor.peek() == ';' ? String.valueOf(cursor.next()) : "";
            if (key.isEmpty()) {
                positional.add(argument);
                separators.add(separator);
            } else {
                named.put(key, argument);
            }
        }
        String close = cursor.accept(")") ? ")" : "";
        return scope -> {
            TypstValue function = scope.valueOf(name);
            List<TypstValue> values = positional.stream().map(scope::valueOf).toList();
            Map<String, TypstValue> settings = new LinkedHashMap<>();
            named.forEach((key, argument) -> settings.put(key, scope.valueOf(argument)));
            Arguments arguments = new Arguments(values, settings, true);
            if (function instanceof Name own && own.path().equals("mat")) {
                return separated(
                        values,
                        separators.stream()
                                .map(sign -> sign.equals(";") ? "\n" : " ")
                                .toList());
            }
            return scope.run
                    .library
                    .callIfKnown(function, arguments)
                    .orElseGet(() -> TypstValue.sequence(
                            List.of(printable(function), new Str("("), separated(values, separators), new Str(close))));
        };
    }

    /** The name of a named argument, or the empty string. */
    private String key() {
        int start = cursor.at();
        cursor.skipSpace(true);
        String key = cursor.name();
        if (!key.isEmpty() && !cursor.sees(":=") && !cursor.sees("::") && cursor.accept(":")) {
            return key;
        }
        cursor.moveTo(start);
        return "";
    }

    private static TypstValue separated(List<TypstValue> values, List<String> separators) {
        List<TypstValue> parts = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            parts.add(values.get(i));
            parts.add(new Str(separators.get(i)));
        }
        return TypstValue.sequence(parts);
    }
}
