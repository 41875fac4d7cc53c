package cfgrade.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cfgrade.assignment.AssignmentReader;
import cfgrade.base.Prose;
import cfgrade.base.Resources;
import cfgrade.files.WholeFile;
import cfgrade.report.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The first files of a course repository. A file that is already there is never touched. */
public final class Starter {
    /** A CI service, and where it looks for its job. */
    public enum Service {
        GITHUB(".github/workflows/cfgrade.yml"),
        GITLAB(".gitlab-ci.yml");

        private final String file;

        Service(String file) {
            this.file = file;
        }
    }

    private Starter() {}

    /** Returns a line for each file. The jar goes in with a CI job, so that the job downloads nothing. */
    public static List<String> write(Path folder, Optional<Service> service, Supplier<Path> jar) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        String assignment = Resources.text("course/assignment.yaml");
        files.put("assignment.yaml", assignment.getBytes(UTF_8));
        files.put(
                "answers.txt",
                Sheets.blankAnswers(AssignmentReader.read("assignment.yaml", assignment))
                        .getBytes(UTF_8));
        if (service.isPresent()) {
            files.put(
                    service.get().file,
                    Resources.text("course/" + Prose.label(service.get()) + ".yml")
                            .getBytes(UTF_8));
            files.put(".cfgrade/cfgrade.jar", Files.readAllBytes(jar.get()));
        }
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            boolean exists = Files.exists(path, LinkOption.NOFOLLOW_LINKS);
            if (!exists) {
                Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
                WholeFile.write(path, file.getValue());
            }
            lines.add((exists ? "Kept your " : "Wrote ") + path);
        }
        return lines;
    }
}
