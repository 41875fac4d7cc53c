package cfgrade.cli;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command whose first argument is an assignment. */
abstract class AssignmentCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
    Path assignmentFile = Path.of("");

    AssignmentCommand(Terminal terminal) {
        super(terminal);
    }

    Assignment assignment() throws IOException {
        return AssignmentReader.read(assignmentFile);
    }
}
