package cfgrade.document.pdf;

import static cfgrade.document.pdf.Sample.line;
import static cfgrade.document.pdf.Sample.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.document.Document;
import cfgrade.document.Edition;
import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and drawings. The named cases are in figures.tex. */
class FiguresTest {
    private static final Path FIGURES = Path.of("src/test/resources/pdf/figures.pdf");
    private static final String CASE = "This is the case ";

    @Test
    void aTableKeepsItsEmptyCellsItsBarsAndTheLinesOfACell() throws IOException {
        assertThat(read("ruled"))
                .containsExactly(
                        "|  | a | b | c |", "| S | S → a, S → aS_{1} |  | S → c |", "| A |  | A → b \\| c |  |");
        assertThat(read("booktabs")).containsExactly("|  | a | b |", "| S | S → aSb, S → a |  |", "| A |  | A → b |");
    }

    @Test
    void columnsNeedNoLines() throws IOException {
        assertThat(read("aligned"))
                .containsExactly("| Stack | Input | Action |", "| S | ab | S → ab |", "| ab | ab | match |");
        assertThat(read("spans"))
                .containsExactly(
                        "|  | Action |  | Goto |", "|  | a | b | S |", "| 0 | s2 |  | 1 |", "| 1 |  | acc |  |");
    }

    @Test
    void headsMayStandOutsideTheLines() throws IOException {
        assertThat(read("staircase")).containsExactly("| 2 | S,A |  |", "| 1 | A | B |", "|  | a | b |");
    }

    @Test
    void aGrammarInColumnsIsNoTable() throws IOException {
        assertThat(read("grammar")).containsExactly("S → aSb", "| c", "A → b");
    }

    @Test
    void cellsThatAreLaidLikeBricksHaveNoColumns() throws Refused {
        String bricks = "q 1 0 0 1 30 0 cm" + row(520, "S", "T") + "Q" + row(500, "A", "B", "C");
        assertThat(new Sample(bricks).read()).noneMatch(line -> line.contains("|"));
    }

    @Test
    void aTableGoesOnOverThePageWithItsHeadOrWithout() throws Refused {
        String first = row(120, "Stack", "Input", "Action") + row(100, "S", "x", "S -> T");
        List<String> whole = List.of("| Stack | Input | Action |", "| S | x | S -> T |", "| T | x | T -> x |");
        String rest = row(700, "T", "x", "T -> x");
        assertThat(new Sample(first, rest).read()).isEqualTo(whole);
        assertThat(new Sample(first, row(720, "Stack", "Input", "Action") + rest).read())
                .isEqualTo(whole);
    }

    @Test
    void boxesAndUnderlinesAreNoPicturesAndADrawnArrowIsAnArrow() throws IOException {
        assertThat(read("boxes")).containsExactly("S → a", "S → b", "S → c", "S → d", "S -> e");
    }

    @Test
    void treesSideBySideComeFromTheLeft() throws IOException {
        assertThat(read("trees"))
                .map(graph -> graph.replaceAll("label=|, pos=\"\\d+,\\d+\"|\"", ""))
                .containsExactly(
                        "graph { n1 [E]; n2 [T_{1}]; n3 [+]; n4 [E′]; n5 [id]; n1 -- n2; n2 -- n5; n1 -- n3; n1 -- n4; }",
                        "graph { n1 [S]; n2 [a]; n3 [b]; n1 -- n2; n1 -- n3; }",
                        "graph { n1 [S]; n2 [c]; n3 [d]; n1 -- n2; n1 -- n3; }");
    }

    @Test
    void aNodeHasItsPlaceFromTheFootOfThePage() throws Refused {
        assertThat(new Sample(tree(100, 700)).read())
                .containsExactly("graph { n1 [label=\"S\", pos=\"103,700\"]; n2 [label=\"a\", pos=\"88,670\"];"
                        + " n3 [label=\"\\\"\", pos=\"117,670\"]; n1 -- n2; n1 -- n3; }");
    }

    @Test
    void anAutomatonHasItsStartItsAcceptingStatesAndEachLabel() throws IOException {
        assertThat(read("automaton"))
                .containsExactly("digraph { s [shape=point]; n1 [label=\"p\"]; n2 [label=\"q\"];"
                        + " n3 [label=\"r\", shape=doublecircle]; s -> n1; n1 -> n1 [label=\"a, Z/AZ\\na, A/AA\"];"
                        + " n1 -> n2 [label=\"b, A/A\"]; n1 -> n3 [label=\"d, Z/Z\"]; n2 -> n1 [label=\"c, A/A\"]; }");
    }

    @ParameterizedTest
    @ValueSource(strings = {"startless", "unlabelled", "headless", "dangling", "loose", "shared"})
    void aDrawingThatIsNotClearIsAPicture(String name) throws IOException {
        assertThat(read(name)).contains(Document.PICTURE).noneMatch(line -> line.contains("graph {"));
    }

    @Test
    void formatVersion2HadNeitherTablesNorGraphs() throws IOException {
        assertThat(Sample.read(Files.readAllBytes(FIGURES), Edition.VERSION_2))
                .noneMatch(line -> line.contains("graph {") || line.endsWith(" |"));
    }

    @Test
    void tenTimesThePagesCostTenTimesTheSteps() throws Refused {
        String page = tree(100, 500) + row(400, "a", "b", "c") + row(380, "d", "e", "f");
        assertThat(steps(Collections.nCopies(50, page))).isLessThan(11 * steps(Collections.nCopies(5, page)));
    }

    private static long steps(List<String> pages) throws Refused {
        ReadingContext context = ReadingContext.alone(Edition.PRINTED);
        PdfFile.read("a.pdf", new Sample(pages.toArray(String[]::new)).source().getBytes(ISO_8859_1), context);
        return ReadingContext.STEPS_OF_A_HAND_IN - context.steps().left();
    }

    private static String tree(int x, int y) {
        return text(x, y, "S")
                + text(x - 15, y - 30, "a")
                + text(x + 15, y - 30, "\"")
                + line(x + 3, y - 4, x - 12, y - 20)
                + line(x + 3, y - 4, x + 17, y - 20);
    }

    /** Each cell has its own border, as a word processor draws it. */
    private static String row(int y, String... cells) {
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            row.append(" " + (70 + 60 * i) + " " + y + " 60 20 re S").append(text(75 + 60 * i, y + 6, cells[i]));
        }
        return row.toString();
    }

    private static List<String> read(String name) throws IOException {
        return Sample.read(Files.readAllBytes(FIGURES), Edition.PRINTED).stream()
                .dropWhile(line -> !line.equals(CASE + name))
                .skip(1)
                .takeWhile(line -> !line.startsWith(CASE))
                .map(line -> line.endsWith(" |") ? line : line.replaceAll(" +", " "))
                .toList();
    }
}
