package cfgrade.document.source;

import cfgrade.document.Numerals;
import cfgrade.document.source.TexMacro.Parameter;
import cfgrade.document.source.TexToken.Kind;
import cfgrade.notation.symbols.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Runs the commands that define commands and environments. */
final class TexDefinitions {
    private static final int MOST_PARAMETERS = 9;

    /** TeX's machinery, which is not run here. */
    private static final Set<String> MACHINERY =
            Set.of("\\futurelet", "\\setbox", "\\catcode", "\\afterassignment", "\\lowercase", "\\obeyspaces");

    /** Their names say how a rule is written, which is all that a definition could say. */
    private static final Set<String> KEPT = Set.of("\\begin", "\\end", "\\par", "\\\\", "\\Tree");

    private final TexInput input;
    private final TexMeanings meanings;
    private final UnaryOperator<List<TexToken>> expanded;
    private boolean isGlobal;

    TexDefinitions(TexInput input, TexMeanings meanings, UnaryOperator<List<TexToken>> expanded) {
        this.input = input;
        this.meanings = meanings;
        this.expanded = expanded;
    }

    /** Returns whether the command is one of these. */
    boolean run(TexToken command) {
        switch (command.text()) {
            case "\\global" -> {
                isGlobal = true;
                return true;
            }
            case "\\newcommand", "\\renewcommand", "\\DeclareRobustCommand", "\\newrobustcmd", "\\renewrobustcmd" ->
                define(name(), TexMacro.of(parameters(), input.argument()));
            case "\\providecommand" -> provide(name(), TexMacro.of(parameters(), input.argument()));
            case "\\DeclareMathOperator" -> define(name(), TexMacro.of(List.of(), input.argument()));
            case "\\DeclarePairedDelimiter" -> pairedDelimiter();
            case "\\NewDocumentCommand",
                    "\\RenewDocumentCommand",
                    "\\DeclareDocumentCommand",
                    "\\NewExpandableDocumentCommand" -> define(name(), TexMacro.of(specified(""), input.argument()));
            case "\\ProvideDocumentCommand" -> provide(name(), TexMacro.of(specified(""), input.argument()));
            case "\\def", "\\gdef", "\\edef", "\\xdef" -> def(command);
            case "\\let", "\\NewCommandCopy", "\\LetLtxMacro" -> let();
            case "\\newif" -> newIf(name());
            case "\\newenvironment", "\\renewenvironment" ->
                environment(name(), parameters(), input.argument(), input.argument());
            case "\\NewDocumentEnvironment", "\\RenewDocumentEnvironment", "\\DeclareDocumentEnvironment" -> {
                String name = name();
                environment(name, specified(name), input.argument(), input.argument());
            }
            case "\\NewEnviron", "\\RenewEnviron" -> environ(name());
            case "\\excludecomment" -> {
                String name = name();
                environment(name, List.of(TexMacro.bodyOf(name)), List.of(), List.of());
            }
            case "\\includecomment" -> environment(name(), List.of(), List.of(), List.of());
            default -> {
                isGlobal = false;
                return false;
            }
        }
        isGlobal = false;
        return true;
    }

    private String name() {
        input.accept("*");
        return input.word();
    }

    /** A command that needs TeX's machinery stays as it is typed, so that a package in the hand-in does no harm. */
    private void define(String name, TexMacro macro) {
        if (KEPT.contains(name) || needsMachinery(macro.body())) {
            return;
        }
        if (isGlobal) {
            meanings.defineGlobally(name, macro);
        } else {
            meanings.define(name, macro);
        }
    }

    private boolean needsMachinery(List<TexToken> body) {
        return body.stream()
                .anyMatch(token -> token.isCommand()
                        && (MACHINERY.contains(token.text())
                                || (token.text().indexOf('@') > 0
                                        && token.text().length() > 2
                                        && meanings.of(token) == null)));
    }

    private void provide(String name, TexMacro macro) {
        boolean isLatexOwn = name.matches("\\\\(?:to|mid|(?:var)?epsilon|lambda|(?:long)?rightarrow|Rightarrow)");
        if (meanings.of(name) == null && !isLatexOwn) {
            define(name, macro);
        }
    }

    /** From {@code [2][default]}. */
    private List<Parameter> parameters() {
        int count = Math.min(MOST_PARAMETERS, Numerals.parse(input.optionalWord(), 0));
        List<Parameter> parameters = new ArrayList<>();
        input.option().ifPresent(byDefault -> parameters.add(TexMacro.optional("[", "]", byDefault)));
        while (parameters.size() < count) {
            parameters.add(TexMacro.MANDATORY);
        }
        return parameters;
    }

    /** From {@code xparse}'s letters, such as {@code s O{x} m}. */
    private List<Parameter> specified(String environment) {
        return input.within(input.argument(), () -> {
            List<Parameter> parameters = new ArrayList<>();
            while (parameters.size() < MOST_PARAMETERS && !input.nextSign().isEnd()) {
                parameter(input.last().text(), environment).ifPresent(parameters::add);
            }
            return parameters;
        });
    }

    private Optional<Parameter> parameter(String letter, String environment) {
        List<TexToken> noValue = TexLexer.tokens(TexMacro.NO_VALUE);
        return Optional.ofNullable(
                switch (letter) {
                    case "m" -> TexMacro.MANDATORY;
                    case "o" -> TexMacro.optional("[", "]", noValue);
                    case "O" -> TexMacro.optional("[", "]", input.argument());
                    case "g" -> TexMacro.optional("{", "}", noValue);
                    case "G" -> TexMacro.optional("{", "}", input.argument());
                    case "d", "r" -> TexMacro.optional(input.word(), input.word(), noValue);
                    case "D", "R" -> TexMacro.optional(input.word(), input.word(), input.argument());
                    case "s" -> TexMacro.flag("*");
                    case "t" -> TexMacro.flag(input.word());
                    case "b" -> TexMacro.bodyOf(environment);
                    case ">" -> {
                        input.argument();
                        yield null;
                    }
                    default -> null;
                });
    }

    private void def(TexToken command) {
        isGlobal |= command.is("\\gdef") || command.is("\\xdef");
        boolean global = isGlobal;
        TexToken name = input.nextSign();
        Optional<List<TexToken>> pattern = input.until(List.of("{"));
        if (pattern.isEmpty()) {
            return;
        }
        input.putBack(input.last());
        List<TexToken> body = input.argument();
        if (command.is("\\edef") || command.is("\\xdef")) {
            body = expanded.apply(body);
        }
        isGlobal = global;
        define(name.text(), TexMacro.of(delimited(pattern.get()), body));
    }

    /** From a pattern such as {@code (#1,#2)}. */
    private static List<Parameter> delimited(List<TexToken> pattern) {
        List<List<String>> gaps = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < pattern.size() && gaps.size() <= MOST_PARAMETERS + 1; i++) {
            if (pattern.get(i).is("#")) {
                gaps.add(new ArrayList<>());
                i++;
            } else if (!pattern.get(i).isBlank()) {
                gaps.get(gaps.size() - 1).add(pattern.get(i).text());
            }
        }
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 1; i < gaps.size(); i++) {
            parameters.add(TexMacro.delimited(i == 1 ? gaps.get(0) : List.of(), gaps.get(i)));
        }
        return parameters;
    }

    private void let() {
        String name = input.word();
        input.accept("=");
        List<TexToken> other = input.argument();
        TexMacro meaning = other.size() == 1 ? meanings.of(other.get(0)) : null;
        boolean forgets = TexToken.source(other).matches("\\\\(?:relax|@?undefined)");
        // Such a command is about to be defined afresh, perhaps by a package that is not in the hand-in.
        if (forgets && Spellings.LATEX_COMMANDS.containsKey(name.substring(Math.min(1, name.length())))) {
            return;
        }
        define(
                name,
                meaning != null
                        ? meaning
                        : new TexMacro(
                                List.of(),
                                other.stream().map(TexToken::asBuiltIn).toList()));
    }

    private void newIf(String name) {
        if (name.startsWith("\\if")) {
            String flag = "\\" + name.substring("\\if".length());
            meanings.defineGlobally(flag + "true", TexMacro.of("\\let" + name + "\\iftrue"));
            meanings.defineGlobally(flag + "false", TexMacro.of("\\let" + name + "\\iffalse"));
            meanings.defineGlobally(
                    name, new TexMacro(List.of(), List.of(input.last().as(Kind.BUILT_IN, "\\iffalse"))));
        }
    }

    private void pairedDelimiter() {
        String name = name();
        String body = input.word() + " #2" + input.word();
        define(name, TexMacro.of(List.of(TexMacro.flag("*"), TexMacro.MANDATORY), TexLexer.tokens(body)));
    }

    private void environment(String name, List<Parameter> parameters, List<TexToken> begin, List<TexToken> end) {
        if (!needsMachinery(begin) && !needsMachinery(end) && !name.equals("document")) {
            define("\\begin{" + name + "}", TexMacro.of(parameters, begin));
            define("\\end{" + name + "}", TexMacro.of(List.of(), end));
        }
    }

    /** The {@code environ} package's, whose definition has the content as {@code \BODY}. */
    private void environ(String name) {
        List<Parameter> parameters = parameters();
        parameters.add(TexMacro.bodyOf(name));
        List<TexToken> body = new ArrayList<>();
        for (TexToken token : input.argument()) {
            body.addAll(token.is("\\BODY") ? TexLexer.tokens("#" + parameters.size()) : List.of(token));
        }
        environment(name, parameters, body, input.option().orElse(List.of()));
    }
}
