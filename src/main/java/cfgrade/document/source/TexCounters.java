package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.Numerals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/** LaTeX's counters and TeX's registers, and the commands that change and print them. */
final class TexCounters {
    private static final int MOST_DIGITS = 6;
    private static final int STEPS_OF_A_RESET = 20;
    private static final Map<String, Numerals> NUMERALS = Map.of(
            "\\arabic", Numerals.ARABIC,
            "\\value", Numerals.ARABIC,
            "\\alph", Numerals.LETTERS,
            "\\asbuk", Numerals.LETTERS,
            "\\Alph", Numerals.CAPITALS,
            "\\roman", Numerals.ROMAN,
            "\\Roman", Numerals.CAPITAL_ROMAN);

    private final TexInput input;
    private final TexMeanings meanings;
    private final Function<List<TexToken>, String> expanded;
    private final Budget steps;

    /** A register's name begins with its backslash. */
    private final Map<String, Integer> counts = new HashMap<>();

    /** The counters that begin afresh when one is stepped. */
    private final Map<String, Set<String>> inner = new HashMap<>();

    TexCounters(TexInput input, TexMeanings meanings, Function<List<TexToken>, String> expanded, Budget steps) {
        this.input = input;
        this.meanings = meanings;
        this.expanded = expanded;
        this.steps = steps;
    }

    int of(String counter) {
        return counts.getOrDefault(counter, 0);
    }

    void set(String counter, int count) {
        counts.put(counter, count);
    }

    /** @param outer the counter that restarts it, or the empty string */
    void create(String counter, String outer) {
        set(counter, 0);
        restartWith(outer, counter);
    }

    /** As "2.1" is numbered within 2. */
    void numberWithin(String counter, String outer) {
        restartWith(outer, counter);
        meanings.defineGlobally("\\the" + counter, TexMacro.of("\\the" + outer + ".\\arabic{" + counter + "}"));
    }

    private void restartWith(String outer, String counter) {
        inner.computeIfAbsent(outer, unseen -> new HashSet<>()).add(counter);
    }

    void step(String counter) {
        set(counter, of(counter) + 1);
        Set<String> seen = new HashSet<>(Set.of(counter));
        for (Deque<String> outers = new ArrayDeque<>(seen); !outers.isEmpty(); ) {
            for (String each : inner.getOrDefault(outers.remove(), Set.of())) {
                steps.spend(STEPS_OF_A_RESET);
                if (seen.add(each)) {
                    set(each, 0);
                    outers.add(each);
                }
            }
        }
    }

    /** Returns whether the command is one of these. */
    boolean run(TexToken command) {
        switch (command.text()) {
            case "\\newcounter" -> create(name(), input.optionalWord());
            case "\\newcount" -> set(input.word(), 0);
            case "\\stepcounter", "\\refstepcounter" -> step(name());
            case "\\setcounter" -> change(name(), false);
            case "\\addtocounter" -> change(name(), true);
            case "\\counterwithin", "\\numberwithin" -> within();
            case "\\counterwithout" -> without();
            case "\\@addtoreset" -> {
                String counter = name();
                restartWith(name(), counter);
            }
            case "\\advance" -> advance();
            case "\\the", "\\number" -> {
                return print(number(), Numerals.ARABIC, command);
            }
            case "\\romannumeral" -> {
                return print(number(), Numerals.ROMAN, command);
            }
            default -> {
                return runOnACounter(command);
            }
        }
        return true;
    }

    private boolean runOnACounter(TexToken command) {
        Numerals numerals = NUMERALS.get(command.text());
        if (numerals != null) {
            return print(OptionalInt.of(of(name())), numerals, command);
        }
        if (command.text().startsWith("\\the")
                && counts.containsKey(command.text().substring(4))) {
            return print(OptionalInt.of(of(command.text().substring(4))), Numerals.ARABIC, command);
        }
        if (counts.containsKey(command.text())) {
            input.accept("=");
            number().ifPresent(count -> set(command.text(), count));
            return true;
        }
        return false;
    }

    private boolean print(OptionalInt count, Numerals numerals, TexToken command) {
        count.ifPresent(own -> input.insert(numerals.of(own), command.through(input.last())));
        return count.isPresent();
    }

    private String name() {
        return expanded.apply(input.argument()).strip();
    }

    private void change(String counter, boolean adds) {
        sum(expanded.apply(input.argument())).ifPresent(given -> set(counter, adds ? of(counter) + given : given));
    }

    /** Of a text such as {@code \numexpr 4-1}. */
    static OptionalInt sum(String text) {
        String terms = text.replace("\\numexpr", "").replaceAll("[\\s{}]", "");
        if (terms.length() > 40 || !terms.matches("[-+]?\\d{1,6}(?:[-+]\\d{1,6})*")) {
            return OptionalInt.empty();
        }
        int sum = 0;
        for (String term : terms.split("(?<=\\d)(?=[-+])", -1)) {
            sum += Integer.parseInt(term);
        }
        return OptionalInt.of(sum);
    }

    private void within() {
        boolean onlyRestarts = input.accept("*");
        String counter = name();
        if (onlyRestarts) {
            restartWith(name(), counter);
        } else {
            numberWithin(counter, name());
        }
    }

    private void without() {
        input.accept("*");
        String counter = name();
        inner.getOrDefault(name(), new HashSet<>()).remove(counter);
        meanings.defineGlobally("\\the" + counter, TexMacro.of("\\arabic{" + counter + "}"));
    }

    private void advance() {
        String register = input.word();
        if (input.accept("b")) {
            input.accept("y");
        }
        number().ifPresent(count -> counts.computeIfPresent(register, (name, old) -> old + count));
    }

    /** Reads a number as {@code \ifnum} does: digits, a counter, a register or a command that prints one. */
    OptionalInt number() {
        int sign = input.accept("-") ? -1 : 1;
        TexToken first = input.nextSign();
        OptionalInt size = first.isCommand() ? numberOf(first) : digitsFrom(first);
        if (size.isEmpty()) {
            input.putBack(first);
            return size;
        }
        return OptionalInt.of(sign * size.getAsInt());
    }

    private OptionalInt numberOf(TexToken command) {
        if (command.is("\\value") || command.is("\\arabic")) {
            return OptionalInt.of(of(name()));
        }
        String counter = command.text().replace("\\c@", "");
        if (counts.containsKey(counter)) {
            return OptionalInt.of(of(counter));
        }
        boolean mayPrintOne = meanings.of(command) != null || command.text().startsWith("\\the");
        return mayPrintOne ? sum(expanded.apply(List.of(command))) : OptionalInt.empty();
    }

    private OptionalInt digitsFrom(TexToken first) {
        StringBuilder digits = new StringBuilder();
        TexToken token = first;
        while (digits.length() < MOST_DIGITS && token.text().matches("\\d")) {
            digits.append(token.text());
            token = input.next();
        }
        if (digits.isEmpty()) {
            return OptionalInt.empty();
        }
        input.putBack(token);
        return OptionalInt.of(Integer.parseInt(digits.toString()));
    }
}
