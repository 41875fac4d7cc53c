package cfgrade.benchmark;

import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A whole {@code grade} process on 300 five-page PDFs, beside {@code pdftotext} on each in turn. Needs pdflatex too. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class PdfClassBenchmark {
    private static final int STUDENTS = 300;

    /** Typesetting is slow, so students share files. Nothing that is read from a file is kept for another. */
    private static final int DIFFERENT = 30;

    private static final String PROSE =
            "Each step keeps the language, since every word that one grammar derives is derived by the other as well. ";

    private Path folder;

    @Setup
    public void typeset() throws Exception {
        folder = Files.createTempDirectory("cfgrade-benchmark");
        Files.createDirectory(folder.resolve("class"));
        Random random = new Random(1);
        for (int student = 0; student < STUDENTS; student++) {
            Path pdf = folder.resolve("answers" + student % DIFFERENT + ".pdf");
            if (student < DIFFERENT) {
                Path source = Fixtures.write(
                        folder.resolve("answers" + student + ".tex"), latex(ClassBenchmark.answers(random)));
                run("pdflatex", "-interaction=batchmode", "-output-directory", folder.toString(), source.toString());
            }
            Files.copy(pdf, folder.resolve("class/student-" + student + ".pdf"));
        }
    }

    private static String latex(String answers) {
        return "\\documentclass{article}\\begin{document}\n"
                + answers.replaceAll("(?m)^(?!#).+", "\\\\[$0\\\\]")
                        .replace("->", "\\to ")
                        .replace("=>", "\\Rightarrow ")
                        .replace("|", "\\mid ")
                        .replace("ε", "\\varepsilon ")
                        .replaceAll("## (\\w+)", "\\\\section*{Problem $1}" + PROSE.repeat(13))
                + "\\end{document}\n";
    }

    @Benchmark
    public void grade() throws Exception {
        run(
                "env",
                "JAVA_TOOL_OPTIONS=-Xmx256m",
                "./cfgrade",
                "grade",
                Fixtures.NORMAL_FORMS.toString(),
                folder + "/class",
                "--out",
                folder + "/results");
    }

    @Benchmark
    public void pdftotext() throws Exception {
        run("sh", "-c", "for file in \"$0\"/class/*; do pdftotext \"$file\" - || exit; done", folder.toString());
    }

    @TearDown
    public void removeClass() throws IOException {
        ClassBenchmark.remove(folder);
    }

    private static void run(String... command) throws Exception {
        ProcessBenchmark.run(List.of(command));
    }
}
