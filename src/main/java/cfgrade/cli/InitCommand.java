package cfgrade.cli;

import cfgrade.course.OwnJar;
import cfgrade.course.Starter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Start a course repository. No file is ever overwritten.",
        footer = {"%nExample:", "  cfgrade init homework-4 --ci github"})
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder for the files.")
    Path folder = Path.of("");

    @Option(
            names = "--ci",
            paramLabel = "SERVICE",
            description = "Add a CI job for github or gitlab, with cfgrade's jar.")
    Optional<Starter.Service> service = Optional.empty();

    InitCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        return done(String.join("\n", Starter.write(folder, service, OwnJar::find)) + "\n");
    }
}
