package cfgrade.cli;

import cfgrade.course.GradingJob;
import cfgrade.roster.Platform;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that grades a class. */
abstract class ClassCommand extends AssignmentCommand {
    @Parameters(
            index = "1",
            paramLabel = "SUBMISSIONS",
            description =
                    "A folder or zip with a file or folder for each student, or a download from Canvas, Moodle, Blackboard, Brightspace or Gradescope.")
    Path submissions = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path out = Path.of("");

    @Option(names = "--no-html", description = "Write only the CSV files.")
    boolean noHtml;

    @Option(
            names = "--overrides",
            paramLabel = "FILE",
            description = "Your own decisions: CSV in the shape of review.csv.")
    Optional<Path> overrides = Optional.empty();

    @Option(
            names = "--gradebook",
            paramLabel = "FILE",
            description = "A Canvas export or Moodle worksheet to write a filled copy of.")
    Optional<Path> gradebook = Optional.empty();

    @Option(
            names = "--gradebook-column",
            paramLabel = "NAME",
            description = "Its column for the totals, if the title does not tell.")
    Optional<String> column = Optional.empty();

    @Option(
            names = "--platform",
            paramLabel = "NAME",
            description = "Whose download it is, if the names leave a doubt: ${COMPLETION-CANDIDATES}.")
    Optional<Platform> platform = Optional.empty();

    @Option(
            names = "--confirm-deductions",
            description = "Queue each incorrect answer for a person too. Recommended for a course's first sheet.")
    boolean confirmsDeductions;

    ClassCommand(Terminal terminal) {
        super(terminal);
    }

    final GradingJob job() {
        return new GradingJob(
                assignmentFile, submissions, out, !noHtml, overrides, gradebook, column, platform, confirmsDeductions);
    }

    /** A log gets a line for each 500 students and the last; a terminal gets one line that moves. */
    final void progress(int done, int total) {
        if (terminal.interactive() || done == total || done % 500 == 0) {
            terminal.err()
                    .print((terminal.interactive() ? "\r" : "") + "Graded " + done + " of " + total
                            + (terminal.interactive() && done < total ? "" : "\n"));
            terminal.err().flush();
        }
    }
}
