package cfgrade.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cfgrade.assignment.AssignmentReader;
import cfgrade.base.BadInput;
import cfgrade.base.Resources;
import cfgrade.files.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The zip that Gradescope builds an autograder from. */
public final class Autograder {
    private Autograder() {}

    public static void write(Path assignment, Path jar, Path out) throws IOException {
        AssignmentReader.read(assignment);
        if (!out.toString().endsWith(".zip")) {
            throw new BadInput(out + ": --out must name a .zip file.");
        }
        byte[] zip = new Zips()
                .add("setup.sh", Resources.text("course/setup.sh").getBytes(UTF_8), true)
                .add("run_autograder", Resources.text("course/run_autograder").getBytes(UTF_8), true)
                .add("assignment.yaml", Files.readAllBytes(assignment), false)
                .add("cfgrade.jar", Files.readAllBytes(jar), false)
                .finish();
        Files.createDirectories(requireNonNull(out.toAbsolutePath().getParent()));
        WholeFile.write(out, zip);
    }
}
