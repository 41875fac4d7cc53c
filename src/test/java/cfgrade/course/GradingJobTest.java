package cfgrade.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;

import cfgrade.base.BadInput;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;

class GradingJobTest {
    @TempDir
    Path folder;

    private Path out;
    private Optional<Path> overrides = Optional.empty();
    private Optional<Path> gradebook = Optional.empty();

    @BeforeEach
    void writeAssignment() {
        Fixtures.write(folder.resolve("hw.yaml"), Fixtures.HOMEWORK);
        out = folder.resolve("out");
    }

    @Test
    void theSameBytesOnAnyNumberOfThreads() throws IOException {
        for (int threads : List.of(1, 5)) {
            new GradingJob(
                            Fixtures.NORMAL_FORMS,
                            Fixtures.SAMPLE_CLASS,
                            folder.resolve("on" + threads),
                            true,
                            overrides,
                            gradebook,
                            Optional.empty(),
                            Optional.empty(),
                            false)
                    .run(threads, (done, total) -> {});
        }
        assertThat(Fixtures.contents(folder.resolve("on1")))
                .hasSize(22)
                .isEqualTo(Fixtures.contents(folder.resolve("on5")));
    }

    @Test
    void aRerunRemovesStaleStudentsAndTouchesNothingElse() throws IOException {
        handIn("s1.txt", Fixtures.RIGHT, "s2.txt", Fixtures.HALF);
        run();
        Fixtures.write(out.resolve("feedback/notes.csv"), "mine");
        Files.delete(folder.resolve("class/s2.txt"));
        run();
        assertThat(Fixtures.contents(out))
                .containsOnlyKeys(
                        ".cfgrade-grade",
                        "grades.csv",
                        "review.csv",
                        "index.html",
                        "feedback/s1.csv",
                        "feedback/s1.html",
                        "feedback/notes.csv");
        assertThat(out.resolve("grades.csv"))
                .hasContent("\uFEFFstudent,1a,1b,total,max_total,needs_review\r\ns1,10,10,20,20,no");
    }

    @Test
    void someoneElsesFileIsNotReplaced() throws IOException {
        handIn("s1.txt", Fixtures.RIGHT);
        Fixtures.write(out.resolve("index.html"), "mine");
        assertThatThrownBy(this::run).isInstanceOf(BadInput.class).hasMessageContaining("index.html");
        assertThat(Fixtures.contents(out)).isEqualTo(Map.of("index.html", "mine"));
    }

    @Test
    void progressIsToldInOrderAndAStoppedRunIsCleanedUpByTheNext() throws IOException {
        handIn("s1.txt", Fixtures.RIGHT, "s2.txt", Fixtures.HALF);
        GradingJob.Progress progress = mock(GradingJob.Progress.class);
        doThrow(new IllegalStateException("stopped")).when(progress).graded(2, 2);
        assertThatThrownBy(() -> job().run(2, progress)).hasMessage("stopped");
        InOrder order = inOrder(progress);
        order.verify(progress).graded(1, 2);
        order.verify(progress).graded(2, 2);
        Files.delete(folder.resolve("class/s2.txt"));
        run();
        assertThat(Fixtures.contents(out).keySet()).noneMatch(name -> name.contains("s2") || name.endsWith(".tmp"));
    }

    @Test
    void studentsTextStaysText() throws IOException {
        handIn("=cmd|x.txt", "## 1a\nS -> <b>\u001B[2J<script>\n", "S1.txt", Fixtures.RIGHT, "s1.md", Fixtures.HALF);
        run();
        Map<String, String> files = Fixtures.contents(out);
        assertThat(files).containsKeys("feedback/=cmd_x.csv", "feedback/S1.csv", "feedback/s1-2.csv");
        assertThat(files.get("grades.csv")).contains("\n'=cmd|x,");
        assertThat(files.values()).noneMatch(text -> text.contains("\u001B"));
        assertThat(files.get("feedback/=cmd_x.html")).contains("&lt;script&gt;").doesNotContain("<script>", "<b>");
    }

    @Test
    void theReviewQueueFilledInSettlesMarksAndSurvives() throws IOException {
        handIn("007/1a.txt", Fixtures.FIRST, "007/1b.pdf", "%PDF-");
        run();
        assertThat(out.resolve("review.csv"))
                .content()
                .matches("\uFEFFstudent,exercise,score,comment,answer,seen\r\n007,1b,,,,s\\w{16}\r\n");
        byte[] filled = "Student;Exercise;Score;Comment\r\n7;1B;7,5;\"Schön; aber knapp\"\r\n;;;\r\n"
                .getBytes(Charset.forName("windows-1252"));
        overrides = Optional.of(Fixtures.write(out.resolve("review.csv"), filled));
        run();
        run();
        assertThat(out.resolve("review.csv")).hasBinaryContent(filled);
        assertThat(out.resolve("grades.csv")).content().contains("007,10,7.5,17.5,20,no");
        assertThat(out.resolve("feedback/007.csv")).content().contains("Schön; aber knapp");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "s2,1a,1, ~ There is no student `s2`. Did you mean `s1`?", "s1,9,1, ~ There is no exercise `9`",
                        "s1,1a,11, ~ The score must be a number from 0 to 10",
                "s1,1a,full, ~ The score must be", "s1,1a,7,5,good ~ It has more cells",
                        "s1,1b,2, ~ There is already a row"
            })
    void aBadOverrideNamesItsRowAndNothingIsWritten(String row, String message) {
        handIn("s1.txt", Fixtures.RIGHT);
        overrides = Optional.of(
                Fixtures.write(folder.resolve("mine.csv"), "student,exercise,score,comment\ns1,1b,3,\n" + row));
        assertThatThrownBy(this::run).hasMessageContaining("mine.csv:3: Row 3: " + message);
        assertThat(out).doesNotExist();
    }

    @Test
    void aCanvasExportIsFilledAndOtherwiseKept() throws IOException {
        handIn(
                "one_11_91_hw.txt",
                Fixtures.RIGHT,
                "two_12_92_hw.pdf",
                "",
                "three_13_93_hw.txt",
                Fixtures.HALF,
                "four_14_94_hw.txt",
                Fixtures.HALF);
        String export = """
                \uFEFFStudent;ID;Section;Quiz (5);Homework (6);Final Score
                    Points Possible;;;4,00;5,00;(read only)
                "01; Student";11;Ä;3,50;%s;80
                02, Student;12;A;EX;1,00;
                03, Student;13;A;;%s;
                05, Student;15;A;;;
                """.replace("\n", "\r\n");
        gradebook = Optional.of(Fixtures.write(folder.resolve("export.csv"), export.replace("%s", "")));
        assertThat(run())
                .contains(
                        "Left out until reviewed: two_12",
                        "No submission for 05, Student (15)",
                        "Not in the gradebook: four_14",
                        "scaled to the gradebook's maximum of 5");
        assertThat(out.resolve("gradebook.csv"))
                .hasBinaryContent(
                        export.replaceFirst("%s", "5").replaceFirst("%s", "2,5").getBytes(UTF_8));
    }

    @Test
    void aMoodleWorksheetIsFilledAndGetsAFeedbackZip() throws IOException {
        handIn("Student 01_5_assignsubmission_file/hw.txt", Fixtures.HALF);
        String worksheet =
                "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Feedback als Kommentar\nTeilnehmer/in5,Student 01,abgegeben,%s,\"20,00\",bleibt\n";
        gradebook = Optional.of(Fixtures.write(
                folder.resolve("sheet.csv"), worksheet.replace("%s", "").getBytes(StandardCharsets.UTF_16)));
        run();
        assertThat(out.resolve("gradebook.csv"))
                .hasBinaryContent(worksheet.replace("%s", "10").getBytes(StandardCharsets.UTF_16));
        assertThat(Fixtures.unzip(out.resolve("moodle-feedback.zip")))
                .containsOnlyKeys(
                        "Student 01_5_assignsubmission_file_/feedback.csv",
                        "Student 01_5_assignsubmission_file_/feedback.html");
    }

    @Test
    void aMoodleGroupsMarkReachesItsMembersAndNobodyElse() throws IOException {
        handIn(
                "Group A_5_assignsubmission_file/hw.txt",
                Fixtures.RIGHT,
                "Group B_6_assignsubmission_file/hw.txt",
                Fixtures.HALF);
        String worksheet = """
                Identifier,Full name,Status,Group,Grade,Maximum Grade
                Participant 5,Student 01,,Group B,%s,20
                Participant 6,Student 02,,Group A,%s,20
                Participant 7,Student 03,,Group A,%s,20
                Participant 8,Student 04,,Group C,,20
                """;
        gradebook = Optional.of(Fixtures.write(folder.resolve("sheet.csv"), worksheet.replace("%s", "")));
        run();
        assertThat(out.resolve("gradebook.csv")).hasContent(worksheet.formatted(10, 20, 20));
        assertThat(new String(
                        Fixtures.unzip(out.resolve("moodle-feedback.zip"))
                                .get("Student 01_5_assignsubmission_file_/feedback.csv"),
                        UTF_8))
                .contains("Group B_6");

        Fixtures.write(
                folder.resolve("sheet.csv"),
                "Identifier,Full name,Status,Grade,Maximum Grade\nParticipant 5,Student 01,,,20\n");
        assertThat(run()).contains("No submission for Student 01", "Not in the gradebook: Group A_5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Identifier,Full name,Status,Grade,Scale|Participant 5,Student 01,,,Pass ~ on a scale",
                "Student,ID,Homework (6),Section|Student 01,5,,A ~ `Section` column stands behind"
            })
    void aGradebookThatThePlatformWouldNotTakeIsRefused(String rows, String message) {
        handIn("s1.txt", Fixtures.RIGHT);
        gradebook = Optional.of(Fixtures.write(folder.resolve("sheet.csv"), rows.replace('|', '\n')));
        assertThatThrownBy(this::run).hasMessageContaining("sheet.csv:1").hasMessageContaining(message);
        assertThat(out).doesNotExist();
    }

    @Test
    void aSecondRunIntoOneFolderIsRefusedUntilTheFirstEnds() throws IOException {
        handIn("s1.txt", Fixtures.RIGHT);
        OutputFolder first = new OutputFolder(out, "grade", List.of());
        assertThatThrownBy(this::run).hasMessageContaining("another run of cfgrade");
        first.close();
        assertThat(run()).contains("1 student");
        assertThat(Fixtures.contents(out).keySet()).noneMatch(name -> name.endsWith(".lock"));
    }

    private void handIn(String... namesAndTexts) {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Fixtures.write(folder.resolve("class").resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
        }
    }

    private GradingJob job() {
        return new GradingJob(
                folder.resolve("hw.yaml"),
                folder.resolve("class"),
                out,
                true,
                overrides,
                gradebook,
                Optional.empty(),
                Optional.empty(),
                false);
    }

    private String run() throws IOException {
        return job().run(2, (done, total) -> {});
    }
}
