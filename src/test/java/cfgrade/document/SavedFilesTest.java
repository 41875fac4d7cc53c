package cfgrade.document;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.AssignmentReader;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One sheet of answers, as the real programs save it. The script {@code make} beside the files says how. */
class SavedFilesTest {
    static final Path SHEET = Path.of("src/test/resources/sheet");

    private final Marker marker = new Marker(AssignmentReader.read(SHEET.resolve("assignment.yaml")));

    @TempDir
    Path folder;

    SavedFilesTest() throws IOException {}

    /** The first answer has a subscript beside a terminal 1, the second a struck rule, and the last is drawn. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "typst.pdf",
                "chromium.pdf",
                "libreoffice.pdf",
                "libreoffice-equations.pdf",
                "pandoc.odt",
                "libreoffice.odt",
                "equations.odt",
                "pandoc.rtf",
                "libreoffice.rtf",
                "libreoffice-equations.rtf",
                "pandoc.ipynb",
                "typst.typ"
            })
    void typedAnswersAreGradedAndTheDrawnOneIsQueuedWhateverTheName(String name) throws IOException {
        for (String savedAs : List.of(name, "answers", "answers.txt", "answers.zip", "answers.docx")) {
            List<Result> results = mark(Files.copy(SHEET.resolve(name), folder.resolve(savedAs)));
            assertThat(results)
                    .as(
                            "%s: %s",
                            savedAs, results.stream().map(Result::feedback).toList())
                    .extracting(Result::status)
                    .containsExactly(Status.CORRECT, Status.CORRECT, Status.INCORRECT, Status.UNREADABLE);
            assertThat(results.get(3).feedback()).contains("picture");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"latex.pdf", "latex-columns.pdf", "latex-bitmaps.pdf", "ghostscript.pdf"})
    void aTreeOfLinesAndLabelsIsGradedToo(String name) throws IOException {
        assertThat(mark(SHEET.resolve(name)))
                .extracting(Result::status)
                .containsExactly(Status.CORRECT, Status.CORRECT, Status.INCORRECT, Status.CORRECT);
    }

    @Test
    void aGrammarGoesOnPastAHeadAndAPageNumber() throws IOException {
        List<Result> results = mark(SHEET.resolve("latex.pdf"));
        assertThat(results.get(0).answer().text()).contains("0VP_{1}1").doesNotContain("student-01");
        assertThat(results.get(0).answer().place()).startsWith("page 1, line 1 to page 2, line 1 of ");
        assertThat(results.get(2).feedback()).contains("Page 2, line 5: Look at `S → 0`");
    }

    @Test
    void columnsAreReadOneAfterTheOther() throws IOException {
        assertThat(mark(SHEET.resolve("latex-columns.pdf")).get(0).answer().text())
                .containsSubsequence("S → 0VP", "VP_{1} →");
    }

    @ParameterizedTest
    @CsvSource({
        "scan.pdf, a scan or a drawing on pages 1–2",
        "scan-under-text.pdf, a scan or a drawing on pages 1–2",
        "encrypted.pdf, is an encrypted PDF"
    })
    void whatCannotBeReadSaysWhy(String name, String reason) throws IOException {
        assertThat(mark(SHEET.resolve(name))).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.UNREADABLE);
            assertThat(result.feedback()).contains(reason);
        });
    }

    @Test
    void aScannedPageMayHoldAnyAnswerOrTheRestOfOne() throws IOException {
        List<Result> results = mark(SHEET.resolve("half-scanned.pdf"));
        assertThat(results)
                .extracting(Result::status)
                .containsExactly(Status.REVIEW, Status.UNREADABLE, Status.UNREADABLE, Status.UNREADABLE);
        assertThat(results).allMatch(result -> result.feedback().matches(".*[pP]age 2.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"latex.pdf", "libreoffice.odt", "pandoc.rtf", "pandoc.ipynb"})
    void aFileThatIsCutShortIsNotGraded(String name) throws IOException {
        byte[] whole = Files.readAllBytes(SHEET.resolve(name));
        assertThat(mark(Fixtures.write(folder.resolve(name), Arrays.copyOf(whole, whole.length * 2 / 3))))
                .allMatch(result -> result.status() == Status.UNREADABLE
                        && result.feedback().contains("damaged"));
    }

    /** A packed file has checksums, so it is read as it was written or not at all. */
    @ParameterizedTest
    @ValueSource(strings = {"latex.pdf", "typst.pdf", "libreoffice.odt", "pandoc.rtf", "pandoc.ipynb", "typst.typ"})
    void seededDamageGivesAResultAndNoFault(String name) throws IOException {
        Random random = new Random(name.hashCode());
        for (int round = 0; round < Integer.getInteger("rounds", 40); round++) {
            byte[] bytes = Files.readAllBytes(SHEET.resolve(name));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] = (byte) "0 9/{}\\$[\"\n-".charAt(random.nextInt(12));
            }
            List<Result> results = mark(Fixtures.write(folder.resolve(name), bytes));
            assertThat(results).noneMatch(result -> result.feedback().contains("cfgrade failed"));
            assertThat(results.get(2).status()).isNotEqualTo(Status.CORRECT);
        }
    }

    private List<Result> mark(Path file) throws IOException {
        return marker.mark(Student.at(file, path -> false)).results();
    }
}
