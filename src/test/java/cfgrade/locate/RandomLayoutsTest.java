package cfgrade.locate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.feedback.Status;
import cfgrade.files.Entry;
import cfgrade.grammar.Grammar;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.roster.HandedIn;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import cfgrade.testing.RandomGrammars;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Right and wrong answers, laid out at random among prose and ungraded parts, get the marks that they get alone. */
class RandomLayoutsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 400);
    private static final List<String> PROSE = List.of(
            "This one took me a while.",
            "Die Sprache bleibt dieselbe.",
            "下面是我的文法。",
            "Здесь всё просто.",
            "I checked the short words by hand:");
    private static final List<String> UNGRADED = List.of("S -> SS | ba", "S => aS => ab", "It holds by induction.");

    /** How a problem's number and a part's letter are written. */
    private static final List<String> PROBLEMS = List.of(
            "## %d",
            "### %d. Grammars",
            "Problem %d",
            "**Exercise %d.**",
            "%d.",
            "%d) Grammars",
            "Aufgabe %d:",
            "# %d",
            "Задача %d");

    private static final List<String> PARTS =
            List.of("(%c)", "%c)", "%c.", "**%c.**", "#### %c.", "(%c) Convert the grammar.", "Part %c:", "  %c)");

    private final Random random = new Random(2026);

    private record Part(String id, String keys, List<String> lines, Status status) {}

    @ParameterizedTest
    @ValueSource(strings = {"txt", "md", "tex", "html"})
    void noVerdictFlips(String format) {
        Map<Status, Integer> seen = new EnumMap<>(Status.class);
        for (int round = 0; round < ROUNDS / 4; round++) {
            List<Part> graded = new ArrayList<>();
            String text = layOut(format, graded);
            if (graded.size() < 2) {
                continue;
            }
            Assignment assignment = AssignmentReader.read(
                    "hw.yaml",
                    graded.stream()
                            .map(part ->
                                    "  - {id: " + part.id() + ", " + part.keys().substring(1) + "\n")
                            .collect(joining("", "exercises:\n", "")));
            Entry file = new Entry("hw." + format, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
            List<Result> results = new Marker(assignment)
                    .mark(new Student("s", Optional.empty(), List.of(new HandedIn(file, file.path(), ""))))
                    .results();
            for (int i = 0; i < results.size(); i++) {
                assertThat(results.get(i).status())
                        .as(
                                "%s%n%s: %s",
                                text, graded.get(i).id(), results.get(i).feedback())
                        .isIn(graded.get(i).status(), Status.REVIEW);
                seen.merge(results.get(i).status(), 1, Integer::sum);
                assertThat(results.get(i).judgement().isCorrect())
                        .as(text)
                        .isEqualTo(graded.get(i).status() == Status.CORRECT);
            }
        }
        // A one-line answer with no credit goes to a person where an ungraded part could be the lines meant.
        assertThat(seen.getOrDefault(Status.REVIEW, 0)).isLessThan(seen.get(Status.INCORRECT) / 10);
    }

    private String layOut(String format, List<Part> graded) {
        boolean counts = format.equals("tex") || format.equals("html");
        String open = format.equals("tex") ? "\\begin{enumerate}\n" : "<ol type=%s>";
        String close = format.equals("tex") ? "\\end{enumerate}\n" : "</ol>";
        String item = format.equals("tex") ? "\\item " : "<li>";
        String problemStyle = any(PROBLEMS);
        String partStyle = any(PARTS);
        StringBuilder text = new StringBuilder(
                paragraph("Homework 4 by student-01", format) + (counts ? open.replace("%s", "1") : ""));
        for (int problem = 1, problems = 2 + random.nextInt(3); problem <= problems; problem++) {
            int parts = random.nextInt(4);
            text.append(counts ? item : "\n" + problemStyle.formatted(problem) + "\n\n")
                    .append(counts && parts > 0 ? open.replace("%s", "a") : "");
            for (char part = 'a'; part < 'a' + Math.max(1, parts); part++) {
                text.append(parts == 0 ? "" : counts ? item : "\n" + partStyle.formatted(part) + "\n\n");
                text.append(random.nextBoolean() ? paragraph(any(PROSE), format) : "");
                List<String> lines = List.of(any(UNGRADED));
                if (random.nextInt(4) > 0) {
                    graded.add(answer(problem + (parts == 0 ? "" : String.valueOf(part))));
                    lines = graded.get(graded.size() - 1).lines();
                }
                boolean numbered = random.nextInt(3) == 0;
                for (int i = 0; i < lines.size(); i++) {
                    text.append(paragraph((numbered ? (i + 1) + ". " : "") + lines.get(i), format));
                }
                text.append(random.nextInt(3) == 0 ? "\n" + paragraph(any(PROSE), format) : "");
            }
            text.append(counts && parts > 0 ? close : "");
        }
        return text + (counts ? close : "");
    }

    /** A worked solution, or one with a slip. */
    private Part answer(String id) {
        Grammar grammar = RandomGrammars.next(random);
        String keys = Fixtures.keys(
                any(List.of("cnf", "remove-unit", "remove-epsilon")), grammar, ", hints: witness, max-length: 6");
        Assignment alone = Fixtures.assignment(keys);
        List<String> lines = new ArrayList<>(
                alone.tasks().get(0).exercise().solve().orElseThrow().answer());
        if (lines.size() > 9 || !lines.get(0).contains("->")) {
            return answer(id);
        }
        lines.set(0, lines.get(0) + (random.nextBoolean() ? "" : " | b b a"));
        return new Part(
                id, keys, lines, Fixtures.mark(alone, String.join("\n", lines)).status());
    }

    private static String paragraph(String text, String format) {
        return switch (format) {
            case "html" -> "<p>" + text.replace(">", "&gt;") + "</p>";
            case "tex" -> text.replace("->", "$\\to$").replace("=>", "$\\Rightarrow$") + " \\\\\n";
            default -> text + "\n";
        };
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
