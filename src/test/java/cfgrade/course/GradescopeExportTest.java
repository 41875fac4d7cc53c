package cfgrade.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gradescope's export, in which only a list says whose each file is. */
class GradescopeExportTest {
    private static final String LIST = """
            ---
            101.txt:
              :submitters:
              - :name: Student 01
                :sid: '7'
                :email: s01@example.edu
              - :name: Student 02
                :sid:
                :email: s02@example.edu
              :created_at: !ruby/object:ActiveSupport::TimeWithZone
                utc: &1 2026-03-01 10:00:00.000000000 Z
                time: *1
              :original_filename: 1a.txt
            submission_102:
              :submitters:
              - :name: Student 03
                :sid: 9
              :created_at: 2026-03-01 10:00:00.123456000 Z
              :history:
              - :submitters:
                - :name: Student 99
              :score: 0.0
            103.pdf:
              :submitters:
              - :name: Student 04
                :sid: 10
            """;

    @TempDir
    Path folder;

    @Test
    void eachMemberOfAGroupGetsItsMarkAndALostFileIsQueued() throws IOException {
        grade(LIST, Optional.empty(), Optional.empty());
        assertThat(lines("grades.csv"))
                .containsExactly(
                        "104,10,10,20,20,no",
                        "Student 01_7,10,10,20,20,no",
                        "Student 02_s02@example.edu,10,10,20,20,no",
                        "Student 03_9,10,0,10,20,no",
                        "Student 04_10,0,0,0,20,yes");
    }

    @Test
    void anOverrideThatNamesTheFileReachesTheWholeGroup() throws IOException {
        grade(
                LIST,
                Optional.of(Fixtures.write(folder.resolve("mine.csv"), "student,exercise,score,comment\n101,1a,3,\n")),
                Optional.empty());
        assertThat(lines("grades.csv"))
                .filteredOn(line -> line.contains(",3,10,13,"))
                .hasSize(2);
    }

    @Test
    void canvasIsMatchedByTheSchoolsIdAndNotByItsOwn() throws IOException {
        Path gradebook = Fixtures.write(
                folder.resolve("canvas.csv"),
                "Student,ID,SIS User ID,Homework (1)\nStudent 01,9,7,\nStudent 03,7,9,\n");
        grade(LIST, Optional.empty(), Optional.of(gradebook));
        assertThat(lines("gradebook.csv")).containsExactly("Student 01,9,7,20", "Student 03,7,9,10");
    }

    @Test
    void aBrokenListIsAnErrorWithItsLine() {
        assertThatThrownBy(() -> grade(
                        LIST.replace(":name: Student 04", ":nom: Student 04"), Optional.empty(), Optional.empty()))
                .hasMessageContaining("submission_metadata.yml:25");
    }

    private void grade(String list, Optional<Path> overrides, Optional<Path> gradebook) throws IOException {
        Path export = Fixtures.write(
                folder.resolve("export.zip"),
                Fixtures.zip(
                        "assignment_1_export/submission_metadata.yml", list,
                        "assignment_1_export/101.txt", Fixtures.RIGHT,
                        "assignment_1_export/submission_102/1a.txt", Fixtures.FIRST,
                        "assignment_1_export/104.txt", Fixtures.RIGHT));
        new GradingJob(
                        Fixtures.write(folder.resolve("hw.yaml"), Fixtures.HOMEWORK),
                        export,
                        folder.resolve("out"),
                        false,
                        overrides,
                        gradebook,
                        Optional.empty(),
                        Optional.empty(),
                        false)
                .run(2, (done, total) -> {});
    }

    private List<String> lines(String result) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(result)).stream()
                .skip(1)
                .toList();
    }
}
