package cfgrade.marking;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.AssignmentReader;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The digests here were written by format version 2, which read these files in another way. */
class SeenTest {
    private final Marker marker = new Marker(AssignmentReader.read(
            "hw.yaml",
            "exercises: [{id: 1a, type: design, language: 'x^n y^n'}, {id: 1b, type: design, language: 'x^n z'}]"));

    @TempDir
    Path folder;

    @Test
    void aDigestOfAnAnswerThatWasNotFoundStillMatches() throws IOException {
        holdsUntilTheAnswerChanges("s5b7dcfbc0083c39d", "a.txt", "S -> xSy | xy\n");
    }

    @Test
    void aDigestOfTextThatIsNotPrintedStillMatches() throws IOException {
        holdsUntilTheAnswerChanges(
                "s68a15134a9bf66f6",
                "b.tex",
                "\\begin{document}\n\\section*{1a}\n$S \\to xSy \\mid \\weird$ \\phantom{draft}\n\\end{document}\n");
    }

    private void holdsUntilTheAnswerChanges(String stored, String file, String text) throws IOException {
        Student student = Student.at(Fixtures.write(folder.resolve(file), text), path -> false);
        Result result = marker.mark(student).results().get(0);
        assertThat(Seen.of(student, result)).isNotEqualTo(stored);
        assertThat(Seen.matches(stored, marker, student, result)).isTrue();

        Fixtures.write(folder.resolve(file), text.replace("xSy", "xxSy"));
        assertThat(Seen.matches(
                        stored, marker, student, marker.mark(student).results().get(0)))
                .isFalse();
    }
}
