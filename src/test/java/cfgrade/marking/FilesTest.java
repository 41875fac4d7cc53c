package cfgrade.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.feedback.Status;
import cfgrade.grading.Grader;
import cfgrade.grading.Mark;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One student's files: encodings, headings and formats. */
class FilesTest {
    private static final String FIRST = Fixtures.FIRST;
    private static final String SECOND = Fixtures.SECOND;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, CR",
        "UTF-16LE, false, LF",
        "UTF-8, false, CR"
    })
    void theSamplesGetTheSameMarksHoweverTheyAreSaved(String charset, boolean marked, String ending)
            throws IOException {
        Function<String, byte[]> save = text -> ((marked ? "\uFEFF" : "")
                        + text.replace("\n", ending.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(Charset.forName(charset));
        Grader grader = Grader.load(
                Fixtures.write(folder.resolve("hw.yaml"), save.apply(Files.readString(Fixtures.NORMAL_FORMS))));
        Grader usual = Grader.load(Fixtures.NORMAL_FORMS);
        for (String name : List.of(
                "student-01.txt",
                "student-02.md",
                "student-04.txt",
                "student-05.txt",
                "student-06.yaml",
                "student-07.txt")) {
            Path sample = Fixtures.SAMPLE_CLASS.resolve(name);
            String shouted = Pattern.compile("(?m)^(?:#+ (?:Problem )?)?\\d[a-d]")
                    .matcher(Files.readString(sample))
                    .replaceAll(heading -> heading.group().toUpperCase(Locale.ROOT));
            assertThat(grader.check(Fixtures.write(folder.resolve(name), save.apply(shouted)))
                            .marks())
                    .extracting(Mark::score)
                    .isEqualTo(usual.check(sample).marks().stream()
                            .map(Mark::score)
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "## 1%s\n",
                "[1%s]\n",
                "1%s) ",
                "(1%s) ",
                "1%s. ",
                "1%s:\n",
                "1%s\n",
                "Problem 1%s:\n",
                "**Exercise 1(%s)**\n",
                "Q1%s. ",
                "=== 1.%s ===\n",
                "# Question 1%s - recursion\n",
                "\\section*{Problem 1%s}\n",
                "\\item[1%s] ",
                "Aufgabe 1 %s) (10 points)\n",
                "Answer 1%s: ",
                "Problem 1\n(%s) ",
                "// 1%s\n",
                "\u00A0１%s）\n"
            })
    void headingsInAnyStyle(String style) {
        assertThat(mark(
                                "a.txt",
                                "Homework 4\nName: student-01\n" + style.replace("%s", "a") + FIRST
                                        + style.replace("Problem 1\n", "").replace("%s", "B") + SECOND)
                        .total())
                .isEqualTo("20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"## %d\n", "%d.\n", "%d)\n", "Problem %d\n", "[%d]\n", "Q%d\n"})
    void numberedRulesAreNotHeadings(String style) {
        String answers = style.replace("%d", "1") + "1. S -> xS\n2. S -> y\n" + style.replace("%d", "2")
                + "### 1. The new variable\n1. S -> zR\n2. R -> xR\n3. R -> ε\n";
        Assignment numbered = AssignmentReader.read(
                "hw.yaml", Fixtures.HOMEWORK.replace("1a", "1").replace("1b", "2"));
        assertThat(mark(numbered, Fixtures.write(folder.resolve("a.txt"), answers))
                        .total())
                .isEqualTo("20");
        assertThat(mark(
                                numbered,
                                Fixtures.write(folder.resolve("one/1.txt"), "1. S -> xS\n2. S -> y\n")
                                        .getParent())
                        .total())
                .isEqualTo("10");
    }

    @Test
    void windows1252() {
        assertThat(mark(
                                "a.txt",
                                ("Lösung\n" + Fixtures.RIGHT.replace("ε", "€").replace("->", "®"))
                                        .getBytes(Charset.forName("windows-1252")))
                        .total())
                .isEqualTo("20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1a: S -> xS | y\n1b: |\n  S -> zR\n  R -> xR | ε\n",
                "name: student-01\nanswers:\n  1A: [S -> xS, S -> y]\n  1b:\n    - S -> zR\n    - R -> xR | ε\n",
                "1a:\n  S -> xS\n  S -> y\n1b: >\n  S -> zR\n  R -> xR | ε\n",
                "{\"1a\": \"S -> xS | y\", \"1b\": \"S -> zR\\nR -> xR | \\u03b5\"}",
                "1a: |\n  S -> xS | y\n1b: Final: S -> zR\nR -> xR | ε\n"
            })
    void yamlOfAnyStyleEvenInvalid(String yaml) {
        assertThat(mark("a.yaml", yaml).total()).isEqualTo("20");
    }

    @Test
    void feedbackPointsIntoTheStudentsOwnFile() {
        assertThat(mark("a.yaml", "1a: |\n  S -> xS | T\n  T -> y\n")
                        .results()
                        .get(0)
                        .feedback())
                .startsWith("Line 2, column 13: `S → T` is a unit rule.");
    }

    @Test
    void html() {
        String page = "<h1>Homework: student-01</h1><h3>1a</h3><p>S &rarr; xS | y | <del>T</del></p>"
                + "<p><b>Problem 1b</b></p><ul><li><p>S → zR<sub>1</sub></p></li><li>R<sub>1</sub>&nbsp;→ xR1<br>| <img data-equation-content='\\epsilon'></li></ul>";
        assertThat(mark("a.html", page).total()).isEqualTo("20");
    }

    @Test
    void latex() {
        String source = """
                \\documentclass{article}
                \\newcommand{\\ra}{\\rightarrow}
                \\begin{document}
                \\section*{1a}
                $S \\ra xS \\mid y$
                \\subsection*{Exercise 1b}
                \\begin{align*}
                S &\\to zR\\\\
                R &\\to xR \\mid \\varepsilon % done
                \\end{align*}
                \\end{document}
                """;
        StudentResult result = mark("a.tex", source);
        assertThat(result.total()).isEqualTo("20");
        assertThat(result.unplaced()).isEmpty();
    }

    @Test
    void wordWithSubscriptsSymbolsEquationsAndAutomaticNumbers() throws IOException {
        String item = "<w:pPr><w:numPr><w:ilvl w:val='%d'/><w:numId w:val='7'/></w:numPr></w:pPr>";
        String lowered = "<w:r><w:rPr><w:vertAlign w:val='subscript'/></w:rPr><w:t>%s</w:t></w:r>";
        String name = "<m:sSub><m:e><m:r><m:t>R</m:t></m:r></m:e><m:sub><m:r><m:t>12</m:t></m:r></m:sub></m:sSub>";
        String document = "<w:document xmlns:w='w' xmlns:m='m'><w:body><w:p>" + item.formatted(0) + "</w:p>"
                + "<w:p>" + item.formatted(1)
                + "<w:r><w:t>S </w:t><w:sym w:font='Wingdings' w:char='F0E0'/><w:t> xS | y</w:t></w:r><w:del><w:r><w:t> | T</w:t></w:r></w:del></w:p>"
                + "<w:p>" + item.formatted(1) + "<w:r><w:t>S → zR</w:t></w:r>" + lowered.formatted("1")
                + lowered.formatted("2") + "</w:p>"
                + "<w:p><m:oMath>" + name + "<m:r><m:t>→x</m:t></m:r>" + name
                + "<m:r><m:t>|</m:t></m:r></m:oMath><w:r><w:rPr><w:rFonts w:ascii='Symbol'/></w:rPr><w:t>e</w:t></w:r></w:p>"
                + "</w:body></w:document>";
        String numbering =
                "<w:numbering xmlns:w='w'><w:abstractNum w:abstractNumId='0'><w:lvl><w:numFmt w:val='decimal'/><w:lvlText w:val='%1.'/></w:lvl>"
                        + "<w:lvl><w:numFmt w:val='lowerLetter'/><w:lvlText w:val='%2)'/></w:lvl></w:abstractNum><w:num w:numId='7'><w:abstractNumId w:val='0'/></w:num></w:numbering>";
        StudentResult result =
                mark("a.docx", Fixtures.zip("word/document.xml", document, "word/numbering.xml", numbering));
        assertThat(result.total()).as(result.results().get(1).feedback()).isEqualTo("20");
    }

    @Test
    void jflapGrammarsStartAtTheirFirstRule() {
        String rules =
                "<production><left>R</left><right>xR|λ</right></production><production><left>S</left><right>zR</right></production>";
        Result result = mark("1b.jff", "<structure><type>grammar</type>" + rules + "</structure>")
                .results()
                .get(1);
        assertThat(result.status()).isEqualTo(Status.REVIEW);
        assertThat(result.feedback()).contains("whether `R` or `S` is the start", "JFLAP itself");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {"[0-1] ~ CORRECT", "0,1 ~ REVIEW", "0 ~ INCORRECT"})
    void jflapAutomata(String label, Status status) {
        String file =
                "<structure><type>fa</type><automaton><state id='0' name='q 0'><initial/></state><state id='1' name='q1'><final/></state>"
                        + "<transition><from>0</from><to>0</to><read>" + label
                        + "</read></transition><transition><from>0</from><to>1</to><read/></transition></automaton></structure>";
        Assignment assignment = Fixtures.assignment("{type: to-automaton, grammar: S -> 0S | 1S | ε}");
        assertThat(mark(assignment, Fixtures.write(folder.resolve("q.jff"), file))
                        .results()
                        .get(0)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void jflap8() {
        String state = "<name>n</name><id>4</id>";
        String file = "<structure type='editor_panel'><structure type='fsa'><structure type='start_state'><state>"
                + state + "</state></structure><structure type='final_states'><state>" + state
                + "</state></structure><fsa_trans><input>a</input><from>" + state + "</from><to>" + state
                + "</to></fsa_trans></structure></structure>";
        assertThat(mark(
                                Fixtures.assignment("{type: to-automaton, grammar: S -> aS | ε}"),
                                Fixtures.write(folder.resolve("q.jflap"), file))
                        .total())
                .isEqualTo("1");
    }

    @Test
    void xmlEntitiesAreNotRead() {
        Path key = Fixtures.write(folder.resolve("key.txt"), "xS|y");
        String file = "<!DOCTYPE s [<!ENTITY k SYSTEM '" + key.toUri()
                + "'>]><structure><type>grammar</type><production><left>S</left><right>&k;</right></production></structure>";
        assertThat(mark("1a.jff", file).results().get(0).feedback()).contains("document type declaration");
    }

    @Test
    void whatFitsNothingIsReportedAndFlagged() {
        StudentResult result = mark("a.txt", "## 1a\n" + FIRST + "## 1c\nE -> E + n | n\n");
        assertThat(result.results()).extracting(Result::status).containsExactly(Status.CORRECT, Status.REVIEW);
        assertThat(result.unplaced())
                .singleElement()
                .asString()
                .contains("a.txt:3: the heading `## 1c` fits no exercise");
        assertThat(result.needsReview()).isTrue();
    }

    @Test
    void aBrokenAnswerSpoilsOnlyItself() {
        assertThat(mark("a.txt", "## 1a\nS xS | y\n## 1b\n" + SECOND).results())
                .extracting(Result::status)
                .containsExactly(Status.UNREADABLE, Status.CORRECT);
    }

    @Test
    void damagedBytesAlwaysGiveAResult() throws IOException {
        Marker marker = new Marker(AssignmentReader.read(Fixtures.NORMAL_FORMS));
        Random random = new Random(10);
        for (String name : List.of("student-02.md", "student-05.txt", "student-06.yaml", "student-03/2a.jff")) {
            for (int round = 0; round < 50; round++) {
                byte[] bytes = Files.readAllBytes(Fixtures.SAMPLE_CLASS.resolve(name));
                for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
                    bytes[random.nextInt(bytes.length)] =
                            round % 2 == 0 ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
                }
                for (Result result : marker.mark(Student.at(Fixtures.write(folder.resolve(name), bytes), path -> false))
                        .results()) {
                    assertThat(result.feedback()).isNotBlank().doesNotContain("cfgrade failed");
                    if (result.status() == Status.UNREADABLE) {
                        assertThat(result.feedback()).containsAnyOf("Line ", name);
                    }
                }
            }
        }
    }

    private StudentResult mark(String name, String text) {
        return mark(name, text.getBytes(UTF_8));
    }

    private StudentResult mark(String name, byte[] bytes) {
        return mark(AssignmentReader.read("hw.yaml", Fixtures.HOMEWORK), Fixtures.write(folder.resolve(name), bytes));
    }

    private static StudentResult mark(Assignment assignment, Path submission) {
        try {
            return new Marker(assignment).mark(Student.at(submission, path -> false));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
