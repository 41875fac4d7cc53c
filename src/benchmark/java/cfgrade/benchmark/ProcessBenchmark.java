package cfgrade.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
import org.openjdk.jmh.annotations.Warmup;

/** A whole {@code check} process on a sample student, with and without the launcher's flags, beside an empty program. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 20)
public class ProcessBenchmark {
    private static final String CHECK = " check assignments/normal-forms.yaml submissions-sample/student-01.txt";
    private static final String JAR = " -jar target/launcher/cfgrade.jar";

    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    @Setup
    public void build() throws Exception {
        run("./cfgrade --version");
    }

    @Benchmark
    public void emptyJava() throws Exception {
        run("java -cp target/benchmark/test-classes " + Empty.class.getName());
    }

    @Benchmark
    public void plainJar() throws Exception {
        run("java" + JAR + CHECK);
    }

    @Benchmark
    public void withArchive() throws Exception {
        run("java -XX:SharedArchiveFile=target/launcher/cfgrade.jsa" + JAR + CHECK);
    }

    @Benchmark
    public void launcher() throws Exception {
        run("./cfgrade" + CHECK);
    }

    private static void run(String command) throws Exception {
        run(List.of(command.split(" ", -1)));
    }

    static void run(List<String> command) throws Exception {
        assertThat(new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
    }
}
