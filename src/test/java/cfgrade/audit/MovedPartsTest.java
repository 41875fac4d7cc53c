package cfgrade.audit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.exercise.CasesTest;
import cfgrade.exercise.Solution;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Status;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Rule;
import cfgrade.marking.Result;
import cfgrade.notation.symbols.Printer;
import cfgrade.testing.BruteForce;
import cfgrade.testing.Fixtures;
import cfgrade.testing.RandomGrammars;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Wherever a student puts a part of an answer, and in whatever words, the mark is never the opposite one. */
class MovedPartsTest {
    private static final int ROUNDS = 60 * Integer.getInteger("scale", 1);
    private static final List<String> CONVERSIONS =
            List.of("reduce", "remove-epsilon", "remove-unit", "cnf", "gnf", "remove-left-recursion");

    private final Random random = new Random(Integer.getInteger("seed", 20));

    /** Where a part can hide. The others stand before it and after it. */
    private enum Hiding {
        COMMENT_LINE,
        END_OF_LINE_COMMENT,
        BRACKET,
        FOOTNOTE,
        SENTENCE_BEFORE,
        SENTENCE_AFTER,
        APPENDIX
    }

    @Test
    void aRightAnswerOfAnyTypeIsNeverIncorrectWithALineMoved() throws IOException {
        Set<String> types = new TreeSet<>();
        for (Assignment assignment : Collections.nCopies(Integer.getInteger("scale", 1), exercises()).stream()
                .flatMap(List::stream)
                .toList()) {
            List<String> right = solution(assignment);
            for (Hiding place : right.size() < 2 || right.size() > 20 ? List.<Hiding>of() : List.of(Hiding.values())) {
                List<String> rest = new ArrayList<>(right);
                int at = random.nextInt(rest.size());
                assertNever(Status.INCORRECT, assignment, hide(rest.remove(at), rest, at, place));
                types.add(assignment.tasks().get(0).type());
            }
        }
        assertThat(types).hasSizeGreaterThan(20);
    }

    @Test
    void aRightGrammarIsNeverIncorrectWithARuleMoved() {
        for (int round = 0; round < ROUNDS; round++) {
            Assignment assignment = conversion();
            Grammar right = assignment
                    .tasks()
                    .get(0)
                    .exercise()
                    .solve()
                    .orElseThrow()
                    .grammar()
                    .orElseThrow();
            List<Rule> rules = List.copyOf(right.rules());
            for (Hiding place : rules.size() < 2 || rules.size() > 30 || isEmpty(right)
                    ? List.<Hiding>of()
                    : List.of(Hiding.values())) {
                Rule moved = rules.get(random.nextInt(rules.size()));
                List<String> rest = Printer.lines(right.without(moved));
                assertNever(
                        Status.INCORRECT, assignment, hide(text(moved), rest, random.nextInt(rest.size() + 1), place));
            }
        }
    }

    @Test
    void aRuleThatChangesTheLanguageIsNeverPassedOver() {
        int tried = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Grammar right = Analysis.reduced(RandomGrammars.next(random));
            Optional<Rule> added = right.rules().isEmpty()
                    ? Optional.empty()
                    : RandomGrammars.slip(right, random).added();
            if (added.isEmpty()
                    || BruteForce.words(right, 6).equals(BruteForce.words(right.plus(List.of(added.get())), 6))) {
                continue;
            }
            Assignment assignment =
                    Fixtures.assignment(Fixtures.keys("design", right, "").replace("grammar:", "solution:"));
            List<String> lines = Printer.lines(right);
            for (Hiding place : Hiding.values()) {
                assertNever(
                        Status.CORRECT,
                        assignment,
                        hide(text(added.get()), lines, 1 + random.nextInt(lines.size()), place));
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(ROUNDS);
    }

    @Test
    void aWrongPartOfAnotherTypeIsNeverPassedOver() {
        String grammar = "grammar: [S -> PQ | xS, P -> x | ε, Q -> y]";
        Map<String, String> wrongParts = new TreeMap<>(Map.of(
                "{type: symbols, find: nullable, " + grammar + "}",
                "Q",
                "{type: membership, in: 2, out: 0, " + grammar + "}",
                "yyx",
                "{type: list-words, shortest: 2, " + grammar + "}",
                "yx",
                "{type: first-follow, " + grammar + "}",
                "FOLLOW(Q) = {x, y, $}",
                "{type: ll1-table, " + grammar + "}",
                "M[Q, x] = Q -> y",
                "{type: accepts, words: [xy, yx], " + grammar + "}",
                "yx: yes",
                "{type: choice, prompt: Which, options: [one, two, three], answer: [a]}",
                "(c)",
                "{type: to-automaton, grammar: S -> xS | y}",
                "q1 x q0",
                "{type: pda, grammar: S -> xSy | ε}",
                "q, y, ε -> q, ε"));
        wrongParts.forEach((keys, part) -> {
            Assignment assignment = Fixtures.assignment(keys);
            List<String> right = solution(assignment);
            assertThat(Fixtures.mark(assignment, String.join("\n", right)).status())
                    .as(keys)
                    .isEqualTo(Status.CORRECT);
            assertNever(Status.CORRECT, assignment, String.join("\n", right) + "\n" + part);
            for (Hiding place : EnumSet.complementOf(EnumSet.of(Hiding.SENTENCE_BEFORE))) {
                assertNever(Status.CORRECT, assignment, hide(part, right, right.size(), place));
            }
        });
    }

    @Test
    void wordsAroundAnAnswerKeepItsVerdictAndItsWitness() {
        for (int round = 0; round < ROUNDS; round++) {
            Assignment assignment = conversion();
            Grammar right = assignment
                    .tasks()
                    .get(0)
                    .exercise()
                    .solve()
                    .orElseThrow()
                    .grammar()
                    .orElseThrow();
            if (isEmpty(right) || right.rules().size() > 30) {
                continue;
            }
            Grammar answer = round % 2 == 0
                    ? right
                    : right.plus(
                            RandomGrammars.slip(right, random).added().stream().toList());
            List<String> lines = Printer.lines(answer);
            String joint = pick(" - ", "   ", "; ", " // ");
            String dressed = words() + ":\n"
                    + lines.stream().map(line -> line + joint + words()).collect(joining("\n"))
                    + "\n" + words() + ".";
            Judgement clean =
                    Fixtures.mark(assignment, String.join("\n", lines)).judgement();
            Judgement own = Fixtures.mark(assignment, dressed).judgement();
            assertThat(own.status())
                    .as("%s%n%s", dressed, own.findings().get(0))
                    .isEqualTo(clean.status());
            assertThat(own.language()).as(dressed).isEqualTo(clean.language());
        }
    }

    @Test
    void pastTheBoundOnReadingsAWrongAnswerIsForAPerson() {
        Assignment assignment = Fixtures.assignment("{type: cnf, grammar: S -> xSy | z}");
        String steps = IntStream.range(1, 5 * Examiner.MOST_READINGS)
                .mapToObj(i -> "Vaihe numero " + i + "\nS -> " + "x".repeat(i) + "y | z")
                .collect(joining("\n"));
        Result result = Fixtures.mark(assignment, steps);
        assertThat(result.status()).isEqualTo(Status.REVIEW);
        assertThat(result.feedback()).contains("the limit is " + 4 * Examiner.MOST_READINGS);
    }

    private String hide(String part, List<String> others, int at, Hiding place) {
        List<String> lines = new ArrayList<>(others);
        int above = Math.max(0, Math.min(at, lines.size()) - 1);
        switch (place) {
            case COMMENT_LINE -> lines.add(Math.min(at, lines.size()), pick("# ", "// ", "% ") + part);
            case END_OF_LINE_COMMENT ->
                lines.set(above, lines.get(above) + pick("   # ", " // ") + pick("", words() + " ") + part);
            case BRACKET -> lines.set(above, lines.get(above) + "  (" + words() + " " + part + ")");
            case FOOTNOTE -> lines.set(above, lines.get(above) + "\\footnote{" + part + "}");
            case SENTENCE_BEFORE -> lines.add(0, words() + " " + part + " " + words() + ".");
            case SENTENCE_AFTER -> lines.add(words() + " " + part + ".");
            case APPENDIX -> lines.addAll(List.of("", words() + ":", part));
        }
        return String.join("\n", lines);
    }

    private static void assertNever(Status status, Assignment assignment, String answer) {
        Result result = Fixtures.mark(assignment, answer);
        assertThat(result.status())
                .as("%s%n%s%n%s", assignment.tasks().get(0).exercise().question(), answer, result.feedback())
                .isNotEqualTo(status);
        assertThat(result.feedback()).as(answer).doesNotContain("cfgrade failed");
    }

    private Assignment conversion() {
        return Fixtures.assignment(
                Fixtures.keys(CONVERSIONS.get(random.nextInt(CONVERSIONS.size())), RandomGrammars.next(random), ""));
    }

    private static List<Assignment> exercises() throws IOException {
        return CasesTest.exercises().stream()
                .map(text -> text.lines().findFirst().orElseThrow())
                .filter(keys -> !keys.contains("max-length"))
                .map(Fixtures::assignment)
                .toList();
    }

    private static List<String> solution(Assignment assignment) {
        return assignment
                .tasks()
                .get(0)
                .exercise()
                .solve()
                .map(Solution::answer)
                .orElse(List.of());
    }

    private static boolean isEmpty(Grammar grammar) {
        return Analysis.reduced(grammar).rules().isEmpty();
    }

    private static String text(Rule rule) {
        return rule.head() + " -> " + Printer.spaced(rule.body());
    }

    /** One to three words that no language has. */
    private String words() {
        String[] letters = random.nextBoolean() ? new String[] {"klmnrstv", "iou"} : new String[] {"бгджлмнп", "иыюя"};
        return Stream.generate(() -> IntStream.range(0, 4 + 2 * random.nextInt(2))
                        .mapToObj(i -> String.valueOf(letters[i % 2].charAt(random.nextInt(letters[i % 2].length()))))
                        .collect(joining()))
                .limit(1 + random.nextInt(3))
                .collect(joining(" "));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
