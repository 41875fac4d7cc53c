package cfgrade.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print a completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(cfgrade completion)"})
final class CompletionCommand extends Subcommand {
    CompletionCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        return done(AutoComplete.bash("cfgrade", Main.commandLine(terminal)));
    }
}
