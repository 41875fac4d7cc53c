package cfgrade.document;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.AssignmentReader;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.roster.Student;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file takes in others of its own hand-in, and none from elsewhere. */
class HandInFilesTest {
    private static final String SHEET = "title: T\nexercises:\n  - {id: 1, type: design, language: a^n b^n}\n";
    private static final String MAIN =
            "\\documentclass{article}%s\n\\begin{document}\n\\section*{Problem 1}\n%s\n\\end{document}";

    @TempDir
    Path folder;

    @Test
    void latexFollowsPackagesAndInputsAndGradesThemOnce() throws IOException {
        write("s/main.tex", MAIN.formatted("\\usepackage{amsmath,own}", "$S \\to \\e$\n\\input{parts/1}"));
        write("s/own.sty", "\\newcommand{\\e}{\\epsilon}\\endinput\n\\renewcommand{\\e}{a}");
        write("s/parts/1.tex", "$S \\to aSb$\\input{main}");
        assertThat(mark().status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void typstFollowsImportsAndIncludes() throws IOException {
        write("s/main.typ", "= Problem 1\n#include \"parts/1.typ\"");
        write("s/lib.typ", "#let rule(body) = $S -> #body$");
        write("s/parts/1.typ", "#import \"../lib.typ\": rule\n#rule($a S b | epsilon$)");
        assertThat(mark().status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void aFileOutsideTheHandInIsNotRead() throws IOException {
        Path outside = write("rest.tex", "$S \\to \\epsilon$");
        write("s/main.tex", MAIN.formatted("", "$S \\to aSb \\mid a$\n\\input{../rest}\n\\input{" + outside + "}"));
        Result result = mark();
        assertThat(result.status()).isEqualTo(Status.REVIEW);
        assertThat(result.answer().text()).doesNotContain("epsilon");
    }

    @ParameterizedTest
    @CsvSource({"\\epsilon, CORRECT", "a, REVIEW"})
    void aGuessAtAnUndefinedCommandTakesNoPoints(String last, Status status) throws IOException {
        write("s/main.tex", MAIN.formatted("\\input{macros}", "$S \\to \\tm{a}S\\tm{b} \\mid " + last + "$"));
        assertThat(mark().status()).isEqualTo(status);
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }

    private Result mark() throws IOException {
        return new Marker(AssignmentReader.read("hw.yaml", SHEET))
                .mark(Student.at(folder.resolve("s"), path -> false))
                .results()
                .get(0);
    }
}
