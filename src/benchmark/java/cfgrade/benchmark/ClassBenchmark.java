package cfgrade.benchmark;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Workers;
import cfgrade.course.GradingJob;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** Grades a class on the sample assignment in a cold JVM with a 256 MB heap. One answer in five has a seeded slip. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 3, jvmArgs = "-Xmx256m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class ClassBenchmark {
    @Param({"1000", "10000"})
    public int students;

    private Path folder;

    @Setup
    public void writeClass() throws IOException {
        folder = Files.createTempDirectory("cfgrade-benchmark");
        Random random = new Random(1);
        for (int student = 0; student < students; student++) {
            Fixtures.write(folder.resolve("class/student-" + student + ".txt"), answers(random));
        }
    }

    static String answers(Random random) throws IOException {
        return Stream.of(Files.readString(Fixtures.SAMPLE_CLASS.resolve("student-01.txt"))
                        .split("(?=## )", -1))
                .map(answer -> random.nextInt(5) == 0 ? slip(answer, random) : answer)
                .collect(joining());
    }

    /** Puts one of the answer's symbols in the place of another. */
    private static String slip(String answer, Random random) {
        int[] places = IntStream.range(answer.indexOf('>'), answer.length())
                .filter(at -> Character.isLetterOrDigit(answer.charAt(at)))
                .toArray();
        StringBuilder changed = new StringBuilder(answer);
        changed.setCharAt(places[random.nextInt(places.length)], answer.charAt(places[random.nextInt(places.length)]));
        return changed.toString();
    }

    @Benchmark
    public String grade() throws IOException {
        return new GradingJob(
                        Fixtures.NORMAL_FORMS,
                        folder.resolve("class"),
                        folder.resolve("results"),
                        false,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        false)
                .run(Workers.count(), (done, total) -> {});
    }

    @TearDown
    public void removeClass() throws IOException {
        remove(folder);
    }

    static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
