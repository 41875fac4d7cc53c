package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.source.TexLexer.Grain;
import cfgrade.document.source.TexToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs a file's macros, definitions, conditionals and counters, and gives the tokens that are left to be printed. */
final class TexExpander {
    /** A macro that calls itself stays as it is typed from here on. */
    private static final int DEEPEST = 24;

    private static final Set<String> SILENT = Set.of(
            "\\relax",
            "\\protect",
            "\\xspace",
            "\\ignorespaces",
            "\\ignorespacesafterend",
            "\\unskip",
            "\\long",
            "\\outer",
            "\\protected",
            "\\makeatletter",
            "\\makeatother",
            "\\leavevmode",
            "\\noexpand",
            "\\empty");

    final TexInput input;
    final TexMeanings meanings = new TexMeanings();
    final TexCounters counters;
    final TexConditionals conditionals;
    private final TexDefinitions definitions;
    private final LatexTests tests;

    /** There braces are mostly a command's argument, which a definition outlasts. */
    private boolean isInPreamble;

    TexExpander(Budget steps) {
        input = new TexInput(steps);
        counters = new TexCounters(input, meanings, this::text, steps);
        conditionals = new TexConditionals(input, meanings, counters, this::text);
        definitions = new TexDefinitions(input, meanings, this::expanded);
        tests = new LatexTests(input, meanings, conditionals, this::text);
    }

    void setInPreamble(boolean isInPreamble) {
        this.isInPreamble = isInPreamble;
    }

    boolean isInPreamble() {
        return isInPreamble;
    }

    /** Text, or a command that is none of those run here. */
    TexToken next() {
        while (true) {
            TexToken token = input.withItsEnvironment(input.next(Grain.RUN));
            if (!token.isCommand()) {
                scope(token);
                return token;
            }
            if (!expand(token) && !run(token)) {
                return token;
            }
        }
    }

    /** What some tokens come to, as source on one line. */
    String text(List<TexToken> tokens) {
        return TexToken.source(expanded(tokens));
    }

    String text(String source) {
        return text(TexLexer.tokens(source));
    }

    private List<TexToken> expanded(List<TexToken> tokens) {
        return input.within(tokens, () -> {
            List<TexToken> result = new ArrayList<>();
            for (TexToken token = next(); !token.isEnd(); token = next()) {
                result.add(token);
                input.expect(result.size());
            }
            return result;
        });
    }

    private void scope(TexToken token) {
        if (!isInPreamble && token.is("{")) {
            meanings.openBraces();
        } else if (!isInPreamble && token.is("}")) {
            meanings.closeBraces();
        }
    }

    /** Returns whether it is a macro. An environment is a group, whoever has defined it. */
    private boolean expand(TexToken command) {
        if (command.text().startsWith("\\begin{")) {
            meanings.openGroup();
        }
        TexMacro macro = command.depth() < DEEPEST ? meanings.of(command) : null;
        if (command.text().startsWith("\\end{")) {
            input.putBack(command.as(Kind.BUILT_IN, "\\endgroup"));
        }
        if (macro != null) {
            macro.expand(command, input);
        }
        return macro != null;
    }

    private boolean run(TexToken command) {
        switch (command.text()) {
            case "\\begingroup" -> meanings.openGroup();
            case "\\endgroup" -> meanings.closeGroup();
            case "\\csname" -> named(command);
            case "\\expandafter" -> expandAfter();
            default -> {
                return SILENT.contains(command.text())
                        || definitions.run(command)
                        || counters.run(command)
                        || tests.run(command)
                        || conditionals.run(command);
            }
        }
        return true;
    }

    private void named(TexToken command) {
        input.until(List.of("\\endcsname"))
                .ifPresent(name ->
                        input.putBack(command.as(Kind.COMMAND, "\\" + text(name).strip())));
    }

    private void expandAfter() {
        TexToken first = input.nextSign();
        TexToken second = input.nextSign();
        if (second.is("\\csname")) {
            named(second);
        } else if (!second.isCommand() || meanings.of(second) == null || !expand(second)) {
            input.putBack(second);
        }
        input.putBack(first);
    }
}
