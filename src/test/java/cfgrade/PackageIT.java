package cfgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.testing.Fixtures;
import cfgrade.text.Line;
import cfgrade.yaml.YamlNode;
import cfgrade.yaml.YamlReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs what {@code mvn package} made, from a folder outside the checkout with a space in its path. */
@DisabledOnOs(OS.WINDOWS)
class PackageIT {
    private static final String JAR = System.getProperty("cfgrade.jar");
    private static final String JAVA_HOME = System.getProperty("java.home");
    private static final String JAVA = JAVA_HOME + "/bin/java";

    @TempDir
    Path temporary;

    private Path folder;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void makeFolder() {
        folder = temporary.resolve("my course");
        Fixtures.write(folder.resolve("hw.yaml"), Fixtures.HOMEWORK);
        environment.put("PATH", JAVA_HOME + "/bin" + File.pathSeparator + System.getenv("PATH"));
        environment.put("JAVA_HOME", JAVA_HOME);
    }

    @Test
    void theJarGradesTwoHundredStudentsInASmallHeap() throws Exception {
        for (int student = 0; student < 200; student++) {
            Path sample = Path.of("assignments/whole-chapter-submissions/student-0" + (1 + student % 2) + ".txt");
            Fixtures.write(folder.resolve("class/student-" + student + ".txt"), Files.readString(sample));
        }
        assertThat(run(
                        0,
                        JAVA,
                        "-Xmx256m",
                        "-jar",
                        JAR,
                        "grade",
                        Fixtures.WHOLE_CHAPTER.toAbsolutePath(),
                        "class",
                        "--out",
                        "results"))
                .contains("200 students", "100 correct, 100 incorrect")
                .doesNotContain("To review");
    }

    @Test
    void theZipsLauncherRunsThroughALinkAndPrintsOnlyResults() throws Exception {
        Map<String, byte[]> files = unpack(Path.of(System.getProperty("cfgrade.zip")), folder);
        assertThat(files.keySet())
                .anyMatch(name -> name.endsWith("cfgrade.cmd"))
                .anyMatch(name -> name.matches(".*licenses/commons-csv/.*LICENSE.*"));
        Path home = folder.resolve(Path.of(files.keySet().iterator().next()).getName(0));
        Files.createSymbolicLink(folder.resolve("link"), home.resolve("cfgrade"));
        environment.put("LC_ALL", "C");
        assertThat(run(
                        0,
                        "./link",
                        "grade",
                        home.resolve(Fixtures.NORMAL_FORMS),
                        home.resolve(Fixtures.SAMPLE_CLASS),
                        "--out",
                        "results"))
                .startsWith("Normal forms: 9 students");
        Files.setLastModifiedTime(home.resolve("cfgrade.jar"), FileTime.fromMillis(0));
        assertThat(run(0, "./link", "solve", "hw.yaml"))
                .startsWith("# Solutions")
                .contains("ε");
        environment.put("JAVA_HOME", folder.toString());
        assertThat(run(2, "./link", "--version")).isEmpty();
        assertThat(folder.resolve("stderr")).content().contains("Java is missing");
    }

    @Test
    void theAutograderWritesItsResults() throws Exception {
        run(0, JAVA, "-jar", JAR, "gradescope", "hw.yaml", "--out", "autograder.zip");
        assertThat(unpack(folder.resolve("autograder.zip"), folder.resolve("root/source")))
                .containsKeys("setup.sh", "cfgrade.jar");
        Fixtures.write(folder.resolve("root/submission/answers.txt"), Fixtures.HALF);
        environment.put("AUTOGRADER_ROOT", folder.resolve("root").toString());
        run(0, "root/source/run_autograder");
        assertThat(folder.resolve("root/results/results.json"))
                .content()
                .containsSubsequence("\"score\" : 10,", "\"passed\"", "\"score\" : 0,", "\"failed\"");
    }

    @ParameterizedTest
    @CsvSource({"github, .github/workflows/cfgrade.yml", "gitlab, .gitlab-ci.yml"})
    void theCommandsOfEachCiJobRun(String service, String file) throws Exception {
        run(0, JAVA, "-jar", JAR, "init", ".", "--ci", service);
        List<String> commands = Pattern.compile("java -jar .*")
                .matcher(Files.readString(folder.resolve(file)))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(YamlReader.read(file, Line.split(file, Files.readString(folder.resolve(file)))))
                .isInstanceOf(YamlNode.Mapping.class);
        assertThat(run(0, "sh", "-c", commands.get(0))).contains("no mistakes found");
        assertThat(run(1, "sh", "-c", commands.get(commands.size() - 1))).contains("missing");
    }

    @Test
    void theApiExampleInTheDocsRuns() throws Exception {
        Fixtures.write(
                folder.resolve("Example.java"),
                Files.readString(Path.of("docs/java-api.md")).replaceFirst("(?s).*?```java\n(.*?)```.*", "$1"));
        assertThat(run(
                        0,
                        JAVA,
                        "-cp",
                        JAR,
                        "Example.java",
                        "hw.yaml",
                        Fixtures.write(folder.resolve("a.txt"), Fixtures.HALF)))
                .contains("1a CORRECT 10", "1b INCORRECT 0");
    }

    /** Keeps the permission to execute, as unzip does. */
    private static Map<String, byte[]> unpack(Path zip, Path into) throws IOException {
        Map<String, byte[]> files = Fixtures.unzip(zip);
        files.keySet().removeIf(name -> name.endsWith("/"));
        try (ZipFile entries = ZipFile.builder().setPath(zip).get()) {
            files.forEach((name, bytes) -> Fixtures.write(into.resolve(name), bytes)
                    .toFile()
                    .setExecutable((entries.getEntry(name).getUnixMode() & 1) != 0));
        }
        return files;
    }

    private String run(int expectedCode, Object... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("stderr")))
                .isEqualTo(expectedCode);
        return out;
    }
}
