package cfgrade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.AssignmentReader;
import cfgrade.assignment.Types;
import cfgrade.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class CommandsTest {
    private static final String MIXED =
            "## 1a\nS -> xS | T   # 100%\nT -> y | ##[error]\n## 1b\nS -> zR\nR -> xR | ?\n";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private boolean interactive;

    private record Run(int code, String out, String err) {}

    @Test
    void theReadmeShowsRealOutput() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        Run graded = run("grade", Fixtures.NORMAL_FORMS, Fixtures.SAMPLE_CLASS, "--out", folder.resolve("results"));
        assertThat(readme).contains(graded.out().replace(folder + File.separator, ""));
        String shown = readme.replaceFirst("(?s).*?student-06.yaml\n(?:…\n)?(.*?)(?:…\n)?```.*", "$1");
        for (String excerpt : shown.split("…\n", -1)) {
            assertThat(run("check", Fixtures.NORMAL_FORMS, Fixtures.SAMPLE_CLASS.resolve("student-06.yaml"))
                            .out())
                    .contains(excerpt);
        }
    }

    @Test
    void checkExitsByItsWorstStatus() {
        assertThat(check(Fixtures.RIGHT).code()).isZero();
        assertThat(check(MIXED).code()).isEqualTo(1);
        assertThat(check("## 1a\n" + Fixtures.FIRST).code()).isEqualTo(1);
        assertThat(check(Fixtures.RIGHT.replace("ε", "?")).code()).isEqualTo(3);
    }

    @Test
    void colourIsOnlyForATerminal() {
        assertThat(check(Fixtures.HALF).out()).doesNotContain("\u001B");
        interactive = true;
        assertThat(check(Fixtures.HALF).out()).contains("\u001B[1;31m1b");
        environment.put("NO_COLOR", "1");
        assertThat(check(Fixtures.HALF).out()).doesNotContain("\u001B");
    }

    @ParameterizedTest
    @CsvSource({
        "check nowhere.yaml x, nowhere.yaml: no such file",
        "validate src, this is a folder",
        "grade, Missing required",
        "chekc, Did you mean",
        "compare pom.xml pom.xml, pom.xml:1:"
    })
    void aBadCallIsExplainedWithoutAStackTrace(String call, String message) {
        Run run = run((Object[]) call.split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void compareHasThreeOutcomes() {
        Path mirror = Fixtures.write(folder.resolve("a.txt"), "S -> aSa | bSb | c");
        Path twice = Fixtures.write(folder.resolve("b.txt"), "S -> aSa | bSb | c | aca");
        Path other = Fixtures.write(folder.resolve("c.txt"), "S -> aSa | bSb | c | ab");
        assertThat(run("compare", mirror, twice, "--max-length", 20))
                .isEqualTo(new Run(0, "same: This is proved for all lengths.\n", ""));
        assertThat(run("compare", mirror, twice, "--proof").out())
                .contains("1. S¹ ⊆ S²   by the bodies of S¹", "1. S² ⊆ S¹");
        // The balanced words, in two ways that the search cannot relate.
        Path balanced = Fixtures.write(folder.resolve("d.txt"), "S -> xSx | ySy | E\nE -> aEbE | bEaE | ε");
        Path byEnds =
                Fixtures.write(folder.resolve("e.txt"), "S -> xSx | ySy | E\nE -> aEb | bEa | aEbEbEa | bEaEaEb | ε");
        assertThat(run("compare", balanced, byEnds, "--max-length", 20))
                .isEqualTo(new Run(0, "same: They agree on every word up to length 20.\n", ""));
        assertThat(run("compare", mirror, other))
                .satisfies(
                        run -> assertThat(run.out()).contains("c.txt derives \"ab\""),
                        run -> assertThat(run.code()).isEqualTo(1));
        assertThat(run("compare", balanced, byEnds, "--max-length", 500))
                .satisfies(
                        run -> assertThat(run.out()).startsWith("undecided"),
                        run -> assertThat(run.code()).isEqualTo(3));
    }

    @Test
    void jsonHasTheFieldsOfItsSchema() throws IOException {
        Set<String> written = Pattern.compile("\"(\\w+)\" :")
                .matcher(check(MIXED, "--format", "json").out())
                .results()
                .map(field -> field.group(1))
                .collect(Collectors.toSet());
        Set<String> required = Pattern.compile("\"required\": \\[([^]]*)]")
                .matcher(Files.readString(Path.of("docs/result.schema.json")))
                .results()
                .flatMap(list ->
                        Stream.of(list.group(1).replaceAll("[\\s\"]", "").split(",", -1)))
                .collect(Collectors.toSet());
        // Results of release 1 have neither of these, and still fit the schema.
        assertThat(written).containsAll(required).contains("page", "proved").hasSize(required.size() + 2);
    }

    @Test
    void eachCiFormatKeepsReviewApartFromIncorrect() throws Exception {
        Document junit = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        check(MIXED, "--format", "junit").out().getBytes(UTF_8)));
        assertThat(Stream.of("testcase", "failure", "skipped")
                        .map(name -> junit.getElementsByTagName(name).getLength()))
                .containsExactly(2, 1, 1);
        assertThat(check(MIXED, "--format", "gradescope").out())
                .contains("needs review")
                .containsOnlyOnce("\"failed\"");
        assertThat(check(MIXED, "--format", "json").out())
                .contains("\"status\" : \"review\"", "\"status\" : \"incorrect\"");
    }

    @Test
    void githubAnnotatesLinesAndStudentsTextIsNoCommand() {
        environment.put("GITHUB_STEP_SUMMARY", folder.resolve("summary.md").toString());
        List<String> lines = check(
                        MIXED.replace("| ##[error]", "| y").replace("| ?", "| z%##[error]x::%0A"), "--format", "github")
                .out()
                .lines()
                .toList();
        assertThat(lines.get(0)).startsWith("::error file=").contains("answers.txt,line=2,col=11,");
        assertThat(lines.get(1)).startsWith("::warning ").contains("`%25`");
        assertThat(lines).allMatch(line -> line.matches("::(error|warning) .*|Total: .*") && !line.contains("##["));
        assertThat(folder.resolve("summary.md")).content().contains("| 1b (remove-left-recursion) | review |");
    }

    @Test
    void theSamplesUseEveryTypeAndTheirHandoutsGradeAlike() throws IOException {
        List<String> used = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("assignments"), "*.yaml")) {
            for (Path file : files) {
                AssignmentReader.read(file).tasks().forEach(task -> used.add(task.type()));
            }
        }
        assertThat(used).containsAll(Types.ALL.stream().map(Types.Type::name).toList());
        run("handout", Fixtures.WHOLE_CHAPTER, "--out", folder);
        Path copy = folder.resolve("assignment.yaml");
        assertThat(Fixtures.contents(folder).values())
                .noneMatch(text -> text.contains("Nest") || text.contains("c^(p+2)"));
        assertThat(run("check", copy, folder.resolve("answers.txt"))
                        .out()
                        .lines()
                        .filter(line -> line.contains("): ")))
                .hasSize(15)
                .allMatch(line -> line.contains("missing"));
        assertThat(run("check", copy, "assignments/whole-chapter-submissions/student-01.txt")
                        .code())
                .isZero();
        assertThat(run("check", copy, "assignments/whole-chapter-submissions/student-02.txt")
                        .out())
                .doesNotContain(": correct")
                .endsWith(run("check", Fixtures.WHOLE_CHAPTER, "assignments/whole-chapter-submissions/student-02.txt")
                        .out()
                        .replaceFirst("(?s).*Total", "Total"));
    }

    @Test
    void aHandoutOfTheFirstFormatStillOpens() {
        Run run = run(
                "check",
                "src/test/resources/stored/handout-v1.yaml",
                Fixtures.write(folder.resolve("a.txt"), "S -> xSy | xy | ε"));
        assertThat(run.out()).contains("does not derive \"xyxy\"");
    }

    @Test
    void initNeverOverwrites() {
        Fixtures.write(folder.resolve("answers.txt"), "mine");
        assertThat(run("init", folder).out()).contains("Kept your");
        assertThat(folder.resolve("answers.txt")).hasContent("mine");
        assertThat(run("validate", folder.resolve("assignment.yaml")).code()).isZero();
    }

    @Test
    void helpHasExamplesAndCompletionKnowsTheOptions() {
        assertThat(run("grade", "--help").out()).contains("Examples:", "--no-html");
        assertThat(run("completion").out()).contains("--gradebook", "gradescope");
    }

    private Run check(String answers, String... options) {
        Path assignment = Fixtures.write(folder.resolve("hw.yaml"), Fixtures.HOMEWORK);
        return run(Stream.concat(
                        Stream.of("check", assignment, Fixtures.write(folder.resolve("answers.txt"), answers)),
                        Stream.of(options))
                .toArray());
    }

    private Run run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err), interactive, environment),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }
}
