package cfgrade.cli;

import cfgrade.report.Sheets;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        description = "Print worked solutions, as an answer file.",
        footer = {"%nExample:", "  cfgrade solve hw.yaml > solutions.txt"})
final class SolveCommand extends AssignmentCommand {
    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        return done(Sheets.solutions(assignment()));
    }
}
