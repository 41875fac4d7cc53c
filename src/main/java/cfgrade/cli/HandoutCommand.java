package cfgrade.cli;

import cfgrade.course.Handout;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Write the students' copy of an assignment, and an answer file.",
        footer = {"%nExample:", "  cfgrade handout hw.yaml --out handout"})
final class HandoutCommand extends AssignmentCommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for assignment.yaml and answers.txt.")
    Path out = Path.of("");

    HandoutCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Handout.write(assignment(), out);
        return done("Wrote assignment.yaml and answers.txt in " + out + "\n");
    }
}
