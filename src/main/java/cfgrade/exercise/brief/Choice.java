package cfgrade.exercise.brief;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.base.Spelling;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Leftovers;
import cfgrade.grammar.Symbol;
import cfgrade.notation.Reading;
import cfgrade.notation.choices.ChoiceReader;
import cfgrade.notation.choices.Options;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Choose the options that are right. */
public final class Choice implements Exercise {
    private static final int MOST_OPTIONS = 26;

    private final String prompt;
    private final List<String> options;

    /** A handout does not know it. */
    private final Optional<Set<Integer>> right;

    public Choice(Keys keys) {
        prompt = keys.text("prompt");
        options = keys.passages("options").stream()
                .map(option -> option.text().strip())
                .toList();
        if (options.size() < 2
                || options.size() > MOST_OPTIONS
                || Set.copyOf(options).size() < options.size()) {
            throw keys.error("options", "`options` must be a list of 2 to 26 different texts.");
        }
        right = keys.flag("withheld", false)
                ? Optional.empty()
                : Optional.of(keys.passages("answer").stream()
                        .map(text -> index(text.text().strip(), keys))
                        .collect(Collectors.toSet()));
    }

    private int index(String text, Keys keys) {
        return options.contains(text)
                ? options.indexOf(text)
                : new Options(options)
                        .one(text)
                        .orElseThrow(() -> keys.error(
                                "answer",
                                Prose.code(text) + " is none of the options." + Spelling.suggestion(text, options)));
    }

    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.of(List.of(Symbol.terminal("a"), Symbol.terminal("A")));
    }

    @Override
    public Question question() {
        return new Question(
                "Choose every option that is right.",
                IntStream.range(0, options.size()).mapToObj(this::name).toList(),
                "(x), (z)");
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<Map<Integer, Span>> reading = ChoiceReader.read(answer, options, prompt);
        Options names = new Options(options);
        names.all().forEach(reading.footprint()::define);
        Leftovers namesAnother = (text, read) -> text.isTerse()
                && text.strings().stream()
                        .flatMap(string -> string.symbols().stream())
                        .flatMap(name -> names.one(name.name()).stream())
                        .anyMatch(index -> !reading.value().containsKey(index));
        return Verdicts.judge(
                        reading,
                        chosen -> right.map(wanted -> judge(chosen, wanted))
                                .orElseGet(Withheld::verdict)
                                .readAs(() -> chosen.isEmpty()
                                        ? "none"
                                        : chosen.keySet().stream()
                                                .map(this::name)
                                                .collect(joining("\n"))))
                .withLeftovers(namesAnother);
    }

    private Judgement judge(Map<Integer, Span> chosen, Set<Integer> wanted) {
        List<Finding> faults = new ArrayList<>();
        chosen.forEach((index, span) -> {
            if (!wanted.contains(index)) {
                faults.add(Finding.fault("Chooses " + name(index), Prose.code(name(index)) + " is not right.")
                        .at(span));
            }
        });
        int falseAlarms = faults.size();
        wanted.stream()
                .sorted()
                .filter(index -> !chosen.containsKey(index))
                .forEach(index -> faults.add(Finding.fault(
                        "Leaves out " + name(index),
                        Prose.code(name(index)) + " is right, and you did not choose it.")));
        if (faults.isEmpty()) {
            return Judgement.correct(Finding.passed("The choice is right."));
        }
        // Where one option is right, a second tick is a second guess.
        return Ticks.incorrect(
                wanted.size() == 1 ? 0 : chosen.size() - falseAlarms,
                wanted.size(),
                falseAlarms,
                options.size() - wanted.size(),
                faults);
    }

    private String name(int index) {
        return "(" + (char) ('a' + index) + ") " + options.get(index);
    }

    @Override
    public Optional<Solution> solve() {
        return right.map(wanted -> new Solution(
                List.of(),
                wanted.isEmpty()
                        ? List.of("none")
                        : wanted.stream().sorted().map(this::name).toList()));
    }

    @Override
    public Map<String, String> inPlaceOfSecrets() {
        return Withheld.keys();
    }
}
