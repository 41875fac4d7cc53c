package cfgrade.document.source;

import cfgrade.document.source.TexToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/** Runs {@code \if … \else … \fi}. Where the test cannot be decided here, both branches are read, and are in doubt. */
final class TexConditionals {
    private static final String UNDEFINED = "\\undefined";
    private static final Set<String> OF_TEX = Set.of(
            "\\if",
            "\\iftrue",
            "\\iffalse",
            "\\ifx",
            "\\ifnum",
            "\\ifodd",
            "\\ifcase",
            "\\ifdefined",
            "\\ifmmode",
            "\\ifdim",
            "\\ifcat",
            "\\ifcsname",
            "\\ifhmode",
            "\\ifvmode",
            "\\ifinner",
            "\\ifvoid",
            "\\ifeof");

    private final TexInput input;
    private final TexMeanings meanings;
    private final TexCounters counters;
    private final Function<List<TexToken>, String> expanded;

    /** For each open conditional, whether it was decided. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    private int undecided;
    private boolean lacksDefinitions;

    TexConditionals(
            TexInput input, TexMeanings meanings, TexCounters counters, Function<List<TexToken>, String> expanded) {
        this.input = input;
        this.meanings = meanings;
        this.counters = counters;
        this.expanded = expanded;
    }

    /** Whether it is unknown if the text here is printed. */
    boolean isInDoubt() {
        return undecided > 0;
    }

    /** A file of definitions was not handed in, so a command that is not defined here may be defined there. */
    void missDefinitions() {
        lacksDefinitions = true;
    }

    /** For the start of the document, by which all that a package left open is closed. */
    void forgetDoubts() {
        open.removeIf(isDecided -> !isDecided);
        undecided = 0;
    }

    /** Returns whether the command is one of these. */
    boolean run(TexToken command) {
        switch (command.text()) {
            case "\\else", "\\or" -> {
                if (open.isEmpty()) {
                    return false;
                }
                if (open.element() && skipTo(Set.of()).isPresent()) {
                    open.pop();
                }
            }
            case "\\fi" -> undecided -= !open.isEmpty() && !open.pop() ? 1 : 0;
            case "\\unless" ->
                begin(test(meanings.builtInName(input.nextSign())).map(holds -> !holds));
            case "\\ifcase" -> beginCase(counters.number());
            default -> {
                if (!opensOne(command.text())) {
                    return false;
                }
                begin(test(command.text()));
            }
        }
        return true;
    }

    /** A package's flag is told from a command such as {@code \ifthenelse} by the brace that follows that. */
    private boolean opensOne(String name) {
        if (!name.startsWith("\\if") || name.equals("\\iff")) {
            return false;
        }
        if (OF_TEX.contains(name)) {
            return true;
        }
        TexToken next = input.next();
        input.putBack(next);
        return !next.is("{") && meanings.of(name) == null;
    }

    private Optional<Boolean> test(String name) {
        return switch (name) {
            // Both branches of the last print the same.
            case "\\iftrue", "\\ifmmode" -> Optional.of(true);
            case "\\iffalse" -> Optional.of(false);
            case "\\ifnum" -> comparison();
            case "\\ifodd" ->
                counters.number().stream().mapToObj(n -> n % 2 != 0).findFirst();
            case "\\ifdefined" ->
                Optional.of(meanings.of(input.nextSign()) != null).filter(is -> is || !lacksDefinitions);
            case "\\ifx" -> sameMeaning();
            case "\\if" -> sameCharacter();
            default -> Optional.empty();
        };
    }

    Optional<Boolean> comparison() {
        OptionalInt left = counters.number();
        int relation = left.isEmpty() ? -1 : "<=>".indexOf(input.nextSign().text());
        OptionalInt right = relation < 0 ? OptionalInt.empty() : counters.number();
        return right.isEmpty()
                ? Optional.empty()
                : Optional.of(Integer.compare(left.getAsInt(), right.getAsInt()) == relation - 1);
    }

    /** The idiom {@code \if\relax\detokenize{#1}\relax} asks whether an argument is empty. */
    private Optional<Boolean> sameCharacter() {
        TexToken first = input.nextSign();
        if (first.is("\\relax") && input.accept("\\detokenize")) {
            return Optional.of(input.word().isEmpty());
        }
        String one = expanded.apply(List.of(first));
        String other = expanded.apply(List.of(input.nextSign()));
        return one.length() == 1 && other.length() == 1 ? Optional.of(one.equals(other)) : Optional.empty();
    }

    private Optional<Boolean> sameMeaning() {
        String one = meaning(input.nextSign());
        String other = meaning(input.next());
        return lacksDefinitions && one.equals(UNDEFINED) && other.equals(UNDEFINED)
                ? Optional.empty()
                : Optional.of(one.equals(other));
    }

    private String meaning(TexToken token) {
        TexMacro macro = meanings.of(token);
        if (macro != null) {
            input.charge(macro.body().size());
            return TexToken.source(macro.body());
        }
        return token.isCommand() && !token.is("\\relax") ? UNDEFINED : token.text();
    }

    private void begin(Optional<Boolean> holds) {
        if (holds.isEmpty()) {
            doubt();
        } else if (holds.get()) {
            open.push(true);
        } else {
            afterSkipping(skipTo(Set.of("\\else")));
        }
    }

    private void beginCase(OptionalInt number) {
        if (number.isEmpty()) {
            doubt();
            return;
        }
        Optional<String> stop = Optional.of("\\or");
        for (int i = 0; i != number.getAsInt() && stop.equals(Optional.of("\\or")); i++) {
            stop = skipTo(Set.of("\\or", "\\else"));
        }
        afterSkipping(stop);
    }

    private void afterSkipping(Optional<String> stop) {
        if (stop.isEmpty()) {
            doubt();
        } else if (!stop.get().equals("\\fi")) {
            open.push(true);
        }
    }

    private void doubt() {
        open.push(false);
        undecided++;
    }

    /** Skips to this conditional's {@code \fi} or one of the stops, and says which. If there is none, it skips nothing. */
    private Optional<String> skipTo(Set<String> stops) {
        List<TexToken> skipped = new ArrayList<>();
        int depth = 0;
        for (TexToken token = input.next(); !token.isEnd(); token = input.next()) {
            skipped.add(token);
            String name = token.isCommand() ? meanings.builtInName(token) : "";
            if (depth == 0 && (name.equals("\\fi") || stops.contains(name))) {
                skipped.stream()
                        .filter(each -> each.kind() == Kind.NEWLINE)
                        .findFirst()
                        .ifPresent(input::putBack);
                return Optional.of(name);
            }
            depth += opensOne(name) ? 1 : 0;
            depth -= name.equals("\\fi") ? 1 : 0;
        }
        input.putBack(skipped);
        return Optional.empty();
    }
}
