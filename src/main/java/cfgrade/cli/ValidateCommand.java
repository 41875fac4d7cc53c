package cfgrade.cli;

import cfgrade.report.Sheets;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        description = "Find mistakes in an assignment, and show how it was read.",
        footer = {"%nExample:", "  cfgrade validate hw.yaml"})
final class ValidateCommand extends AssignmentCommand {
    ValidateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        return done(Sheets.asRead(assignment()));
    }
}
