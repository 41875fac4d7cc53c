package cfgrade.cli;

import cfgrade.course.Autograder;
import cfgrade.course.OwnJar;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Write a Gradescope autograder, with cfgrade inside.",
        footer = {"%nExample:", "  cfgrade gradescope hw.yaml --out autograder.zip"})
final class GradescopeCommand extends AssignmentCommand {
    @Option(names = "--out", required = true, paramLabel = "ZIP", description = "The zip to upload.")
    Path out = Path.of("");

    GradescopeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Autograder.write(assignmentFile, OwnJar.find(), out);
        return done("Wrote " + out + "\n");
    }
}
