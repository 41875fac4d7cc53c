package cfgrade.document.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs the tests of {@code ifthen}, {@code etoolbox} and {@code xparse}, whose branches are arguments. */
final class LatexTests {
    private final TexInput input;
    private final TexMeanings meanings;
    private final TexConditionals conditionals;
    private final Function<List<TexToken>, String> expanded;

    LatexTests(
            TexInput input,
            TexMeanings meanings,
            TexConditionals conditionals,
            Function<List<TexToken>, String> expanded) {
        this.input = input;
        this.meanings = meanings;
        this.conditionals = conditionals;
        this.expanded = expanded;
    }

    /** Returns whether the command is one of these. */
    boolean run(TexToken command) {
        String name = command.text();
        switch (name) {
            case "\\newboolean", "\\provideboolean", "\\newbool", "\\newtoggle", "\\providetoggle" ->
                input.insert("\\newif\\if" + input.word(), command);
            case "\\setboolean", "\\setbool", "\\settoggle" ->
                input.insert("\\" + input.word() + input.word(), command);
            case "\\booltrue", "\\toggletrue" -> input.insert("\\" + input.word() + "true", command);
            case "\\boolfalse", "\\togglefalse" -> input.insert("\\" + input.word() + "false", command);
            case "\\ifthenelse" -> choose(input.within(input.argument(), this::wholeTest), "TF", command);
            case "\\ifbool", "\\iftoggle" -> choose(flag(input.word()), "TF", command);
            case "\\notbool", "\\nottoggle" -> choose(flag(input.word()).map(holds -> !holds), "TF", command);
            case "\\ifstrempty", "\\ifblank" -> choose(Optional.of(input.word().isEmpty()), "TF", command);
            case "\\ifstrequal" -> choose(Optional.of(input.word().equals(input.word())), "TF", command);
            case "\\IfNoValueTF", "\\IfNoValueT", "\\IfNoValueF" -> chooseBy(TexMacro.NO_VALUE, true, command);
            case "\\IfValueTF", "\\IfValueT", "\\IfValueF" -> chooseBy(TexMacro.NO_VALUE, false, command);
            case "\\IfBooleanTF", "\\IfBooleanT", "\\IfBooleanF" -> chooseBy(TexMacro.TRUE, true, command);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void chooseBy(String argument, boolean isWanted, TexToken command) {
        String name = command.text();
        String branches = name.substring(name.length() - (name.endsWith("TF") ? 2 : 1));
        choose(Optional.of(input.word().equals(argument) == isWanted), branches, command);
    }

    /** @param branches which follow: "T", "F" or "TF" */
    private void choose(Optional<Boolean> holds, String branches, TexToken command) {
        List<TexToken> yes = branches.contains("T") ? input.argument() : List.of();
        List<TexToken> no = branches.contains("F") ? input.argument() : List.of();
        if (holds.isPresent()) {
            input.insert(holds.get() ? yes : no);
            return;
        }
        input.insert("\\fi", command);
        input.insert(no);
        input.insert(yes);
        input.insert("\\ifundecided ", command);
    }

    private Optional<Boolean> wholeTest() {
        Optional<Boolean> holds = test();
        return input.nextSign().isEnd() ? holds : Optional.empty();
    }

    private Optional<Boolean> test() {
        boolean isDenied = input.accept("\\not") || input.accept("\\NOT");
        return simpleTest().map(holds -> holds != isDenied);
    }

    private Optional<Boolean> simpleTest() {
        if (input.accept("\\boolean")) {
            return flag(input.word());
        }
        if (input.accept("\\isempty")) {
            return Optional.of(input.word().isEmpty());
        }
        if (input.accept("\\equal")) {
            return Optional.of(expanded.apply(input.argument()).equals(expanded.apply(input.argument())));
        }
        return conditionals.comparison();
    }

    private Optional<Boolean> flag(String name) {
        if (name.equals("true") || name.equals("false")) {
            return Optional.of(name.equals("true"));
        }
        return Optional.ofNullable(meanings.of("\\if" + name))
                .map(meaning -> TexToken.source(meaning.body()).equals("\\iftrue"));
    }
}
