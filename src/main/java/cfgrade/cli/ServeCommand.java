package cfgrade.cli;

import cfgrade.web.SelfCheckServer;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Serve the self-check page on this computer.",
        footer = {"%nExample:", "  cfgrade serve hw.yaml"})
final class ServeCommand extends AssignmentCommand {
    // The browser keeps drafts by address, so the usual port is a fixed one.
    @Option(names = "--port", paramLabel = "N", description = "By default ${DEFAULT-VALUE}; 0 takes any free port.")
    int port = 8417;

    ServeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (SelfCheckServer server = new SelfCheckServer(assignment(), port)) {
            terminal.out().println("Open " + server.address() + " in your browser. Ctrl+C stops it.");
            terminal.out().flush();
            new CountDownLatch(1).await();
        }
        return DONE;
    }
}
