package cfgrade.document.source;

import cfgrade.document.source.TexToken.Kind;
import java.util.ArrayList;
import java.util.List;

/** What a command has been defined as. */
record TexMacro(List<Parameter> parameters, List<TexToken> body) {
    /** What {@code xparse} passes for an option that is not given, and for a star that is and is not there. */
    static final String NO_VALUE = "-NoValue-";

    static final String TRUE = "\\BooleanTrue";
    static final String FALSE = "\\BooleanFalse";

    /** Reads one argument of a call. */
    interface Parameter {
        List<TexToken> read(TexInput input, TexToken call);
    }

    static final Parameter MANDATORY = (input, call) -> input.argument();

    static Parameter optional(String open, String close, List<TexToken> byDefault) {
        return (input, call) -> input.between(open, close).orElseGet(() -> producedBy(call, byDefault));
    }

    static Parameter flag(String sign) {
        return (input, call) -> List.of(call.as(Kind.COMMAND, input.accept(sign) ? TRUE : FALSE));
    }

    /** As in {@code \def\rule(#1,#2)}, with the signs that come before the argument and after it. */
    static Parameter delimited(List<String> before, List<String> after) {
        return (input, call) -> {
            before.forEach(input::accept);
            return after.isEmpty() ? input.argument() : input.until(after).orElse(List.of());
        };
    }

    static Parameter bodyOf(String environment) {
        return (input, call) -> input.bodyOf(environment).orElse(List.of());
    }

    /** The body's line breaks are spaces, as they are in print. */
    static TexMacro of(List<Parameter> parameters, List<TexToken> written) {
        List<TexToken> body = new ArrayList<>();
        boolean isAfterABreak = false;
        for (int i = 0; i < written.size(); i++) {
            TexToken token = written.get(i);
            boolean endsAComment = i > 0 && written.get(i - 1).kind() == Kind.COMMENT;
            if (token.kind() == Kind.NEWLINE && !endsAComment) {
                body.add(token.line().isBlank() ? token.as(Kind.BUILT_IN, "\\par") : token.as(Kind.TEXT, " "));
            } else if (!token.isBlank() || (token.kind() == Kind.TEXT && !isAfterABreak)) {
                body.add(token);
            }
            isAfterABreak = token.kind() == Kind.NEWLINE || (isAfterABreak && token.isBlank());
        }
        return new TexMacro(parameters, body);
    }

    static TexMacro of(String source) {
        return new TexMacro(List.of(), TexLexer.tokens(source));
    }

    /** Reads the arguments that follow the command, and puts what it stands for in their place. */
    void expand(TexToken command, TexInput input) {
        List<List<TexToken>> arguments = new ArrayList<>();
        TexToken call = command;
        for (Parameter parameter : parameters) {
            arguments.add(parameter.read(input, command));
            call = call.through(input.last());
        }
        input.charge(body.size());
        List<TexToken> result = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            String number =
                    body.get(i).is("#") && i + 1 < body.size() ? body.get(i + 1).text() : "";
            int index = number.length() == 1 ? number.charAt(0) - '1' : -1;
            if (index >= 0 && index < arguments.size()) {
                input.expect((long) result.size() + arguments.get(index).size());
                result.addAll(arguments.get(index));
                call = placeAfter(arguments.get(index), call);
            } else {
                result.add(body.get(i).from(call));
            }
            i += number.equals("#") || (index >= 0 && index < arguments.size()) ? 1 : 0;
        }
        input.insert(result);
    }

    /** What the body has after an argument of several lines belongs to the last of them. */
    private static TexToken placeAfter(List<TexToken> argument, TexToken call) {
        TexToken last = argument.isEmpty() ? call : argument.get(argument.size() - 1);
        if (last.isBeside(call)) {
            return call;
        }
        int to = Math.min(last.line().length(), last.to() + 1);
        return new TexToken(call.kind(), call.text(), last.line(), Math.max(0, to - 1), to, call.depth());
    }

    private static List<TexToken> producedBy(TexToken call, List<TexToken> tokens) {
        return tokens.stream().map(token -> token.from(call)).toList();
    }
}
