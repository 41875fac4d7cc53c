package cfgrade.benchmark;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.marking.Marker;
import cfgrade.marking.StudentResult;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Marks one file with no labels, in which every island has the shape and the symbols of an answer. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@Warmup(iterations = 10, time = 4)
@Measurement(iterations = 10, time = 3)
public class IslandBenchmark {
    private static final Assignment SHEET = AssignmentReader.read("hw.yaml", """
            exercises:
              - {id: 1a, type: design, language: "x^n y^n"}
              - {id: 1b, type: cnf, grammar: S -> xSx | ySy | x}
              - {id: 2a, type: derive, grammar: S -> xS | y, word: xxy}
            """);

    @Param({"40", "400"})
    public int islands;

    private final Marker marker = new Marker(SHEET);
    private Path file;

    @Setup
    public void writeFile() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("S -> xSy | ε\n");
        for (int i = 1; i < islands; i++) {
            text.append("\nHere is one more grammar.\nS -> %sT | y\nT -> %sS | x\n"
                    .formatted("x".repeat(1 + random.nextInt(6)), "y".repeat(1 + random.nextInt(6))));
        }
        file = Fixtures.write(Files.createTempFile("cfgrade-benchmark", ".txt"), text.toString());
    }

    @Benchmark
    public StudentResult mark() throws IOException {
        return marker.mark(Student.at(file, path -> false));
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }
}
