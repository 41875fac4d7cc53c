package cfgrade.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.assignment.AssignmentReader;
import cfgrade.document.formats.Documents;
import cfgrade.files.Entry;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.marking.StudentResult;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format's class works out: the labels that a reader would see, and the text with its marks. */
class FormatsTest {
    static final Path SAMPLES = Path.of("src/test/resources/documents");

    /** All were made from source.md: by pandoc, and by LibreOffice from pandoc's. */
    @ParameterizedTest
    @ValueSource(strings = {"source.md", "pandoc.docx", "libreoffice.docx", "pandoc.html", "pandoc.tex"})
    void whatRealProgramsWriteIsGraded(String name) throws IOException {
        StudentResult result = new Marker(AssignmentReader.read("hw.yaml", Fixtures.HOMEWORK))
                .mark(Student.at(SAMPLES.resolve(name), path -> false));
        assertThat(result.total())
                .as("%s", result.results().stream().map(Result::feedback).toList())
                .isEqualTo("20");
        assertThat(result.unplaced()).singleElement().asString().contains("fits no exercise");
    }

    @Test
    void latexCountsItsListsAndSections() throws IOException {
        String source = """
                \\documentclass{article}
                \\newcounter{pr}\\newcommand{\\problem}[1]{\\stepcounter{pr}\\section*{Problem \\thepr: #1}}
                \\renewcommand{\\thesubsection}{\\thesection\\alph{subsection}}
                \\begin{document}
                \\problem{One} \\problem{Two}
                \\setcounter{section}{3}\\section{Four}\\subsection{Part}
                \\begin{enumerate}[label=(\\roman*), start=2] \\item x % \\item hidden
                \\begin{itemize}\\item bullet\\end{itemize}
                \\item[own] y \\item z
                \\begin{enumerate}\\renewcommand{\\labelenumii}{\\Alph{enumii}:}\\item inner\\end{enumerate}
                \\end{enumerate}
                \\begin{enumerate}[a)]\\addtocounter{enumi}{2}\\item w\\end{enumerate}
                \\begin{problem}{7b} \\end{problem}
                \\end{document}
                \\item after
                """;
        assertThat(outline(read("a.tex", source.replace("\\begin{enumerate}\\renew", "\\begin{enumerate}\n\\renew"))))
                .containsExactly(
                        "Problem 1: One",
                        "Problem 2: Two",
                        "4 Four",
                        "4a Part",
                        "(ii) x",
                        "own y",
                        "(iii) z",
                        "A: inner",
                        "c) w",
                        "Problem 7b");
    }

    @Test
    void theExamClassCountsQuestionsAndParts() throws IOException {
        assertThat(
                        outline(
                                read(
                                        "a.tex",
                                        "\\begin{questions}\\question[5] q \\question r \\begin{parts}\\part[2] s \\part t\\end{parts}\\end{questions}")))
                .containsExactly("Question 1. q", "Question 2. r", "(a) s", "(b) t");
    }

    @Test
    void commandsThatExpandWithoutEndAreRefused() {
        assertThatThrownBy(() -> read("a.tex", "\\def\\a{" + "\\a".repeat(30) + "}\n\\a"))
                .hasMessageContaining("limit of 4 MB");
    }

    @Test
    void htmlListsStartWhereTheySayAndStrikeOutsStay() throws IOException {
        Document page = read(
                "a.html",
                "<ol start=3><li><p>x</p><ol style='list-style-type: lower-alpha'><li value=2>y<span style='text-decoration: line-through'>z</span></ol><li>w</ol>");
        assertThat(outline(page)).containsExactly("3. x", "b. y~~z~~", "4. w");
        assertThat(page.blocks().get(0).children()).hasSize(1);
    }

    @Test
    void markdownCountsAListOfOnesAndKnowsCodeFromHeadings() throws IOException {
        assertThat(outline(read("a.md", "Title\n===\n1. x\n1. y\n\n```\n## code\n```\n<!--\n## hidden\n-->\n")))
                .containsExactly("Title", "1. x", "2. y");
    }

    @Test
    void wordSharesCountsBetweenListsAndTakesThemFromStyles() throws IOException {
        String item = "<w:p><w:pPr><w:numPr><w:numId w:val='%d'/></w:numPr></w:pPr><w:r><w:t>%s</w:t></w:r></w:p>";
        String body = item.formatted(1, "x") + item.formatted(2, "y")
                + "<w:p><w:pPr><w:pStyle w:val='Task'/></w:pPr><w:r><w:t>z</w:t></w:r></w:p>"
                + "<w:p><w:pPr><w:numPr><w:numId w:val='1'/></w:numPr><w:rPr><w:del/></w:rPr></w:pPr><w:del><w:r><w:delText>gone</w:delText></w:r></w:del></w:p>"
                + item.formatted(3, "w");
        String list = "<w:num w:numId='%d'><w:abstractNumId w:val='0'/>%s</w:num>";
        byte[] file = Fixtures.zip(
                "_rels/.rels",
                "<R><Relationship Type='x/officeDocument' Target='/word/other.xml'/></R>",
                "word/other.xml",
                "<w:document xmlns:w='w'>" + body + "</w:document>",
                "word/styles.xml",
                "<w:styles xmlns:w='w'><w:style w:styleId='Task'><w:pPr><w:numPr><w:numId w:val='1'/></w:numPr></w:pPr></w:style></w:styles>",
                "word/numbering.xml",
                "<w:numbering xmlns:w='w'><w:abstractNum w:abstractNumId='0'><w:lvl><w:lvlText w:val='%1)'/></w:lvl></w:abstractNum>"
                        + list.formatted(1, "") + list.formatted(2, "")
                        + list.formatted(3, "<w:lvlOverride w:ilvl='0'><w:startOverride w:val='9'/></w:lvlOverride>")
                        + "</w:numbering>");
        assertThat(outline(read("a.docx", file))).containsExactly("1) x", "2) y", "3) z", "9) w");
    }

    @Test
    void wordEquationsKeepAccentsArrowsAndInsertions() throws IOException {
        String equation =
                "<m:acc><m:e><m:r><m:t>S</m:t></m:r></m:e></m:acc><m:groupChr><m:groupChrPr><m:chr m:val='→'/></m:groupChrPr><m:e/></m:groupChr>"
                        + "<m:r><w:ins><m:t>x</m:t></w:ins></m:r><m:r><w:del><m:t>y</m:t></w:del></m:r>";
        assertThat(read(
                                "a.docx",
                                Fixtures.zip(
                                        "word/document.xml", "<w:p xmlns:w='w' xmlns:m='m'>" + equation + "</w:p>"))
                        .passage()
                        .text())
                .isEqualTo("S_{hat}→x");
    }

    @Test
    void jsonMayHaveTabsAndYamlParts() throws IOException {
        assertThat(read("a.json", "{\n\t\"1a\":\t\"S -> x\"\n}").blocks())
                .extracting(Block::number)
                .containsExactly("1a");
        assertThat(read("a.yaml", "1:\n  a: S -> x\n  b: S -> y\n")
                        .blocks()
                        .get(0)
                        .children())
                .extracting(Block::number)
                .containsExactly("a", "b");
    }

    private static Document read(String name, String text) throws IOException {
        return read(name, text.getBytes(UTF_8));
    }

    private static Document read(String name, byte[] bytes) throws IOException {
        return Documents.read(name, bytes, Entry.extension(name)).value();
    }

    private static List<String> outline(Document document) {
        return labelled(document.blocks()).toList();
    }

    private static Stream<String> labelled(List<Block> blocks) {
        return blocks.stream()
                .flatMap(block -> Stream.concat(
                        Stream.of(block)
                                .filter(own -> own.kind() == Block.Kind.SECTION || own.kind() == Block.Kind.ITEM)
                                .map(own ->
                                        (own.number() + " " + own.lines().get(0).text()).strip()),
                        labelled(block.children())));
    }
}
