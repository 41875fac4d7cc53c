package cfgrade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import cfgrade.assignment.Assignment;
import cfgrade.base.BadInput;
import cfgrade.base.Resources;
import cfgrade.base.Workers;
import cfgrade.marking.Marker;
import cfgrade.marking.Submission;
import cfgrade.report.StudentPage;
import cfgrade.text.Passage;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.ExecutorService;

/** Serves the page, checks answers as they are typed, and makes the file to hand in. */
public final class SelfCheckServer implements Closeable {
    private static final int MOST_REQUEST_BYTES = 1 << 20;
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; connect-src 'self'; img-src data:; form-action 'self'; frame-ancestors 'none'";

    private final Assignment assignment;
    private final Marker marker;
    private final HttpServer server;
    private final ExecutorService threads = Workers.pool(Math.max(2, Workers.count()));

    private record Response(int status, String type, String body) {
        static Response error(int status, String message) {
            return new Response(status, "text/plain", message);
        }
    }

    /** Port 0 takes any free one. */
    public SelfCheckServer(Assignment assignment, int port) throws IOException {
        this.assignment = assignment;
        this.marker = new Marker(assignment);
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException | IllegalArgumentException e) {
            throw new BadInput("Port " + port + " cannot be used. Choose another with --port.");
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = respond(exchange);
            byte[] body = response.body().getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", response.type() + "; charset=utf-8");
            exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            boolean head = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(response.status(), head ? -1 : body.length);
            exchange.getResponseBody().write(head ? new byte[0] : body);
        }
    }

    private Response respond(HttpExchange exchange) throws IOException {
        if (!isLocal(exchange)) {
            return Response.error(403, "This page is only for " + address());
        }
        byte[] body = exchange.getRequestBody().readNBytes(MOST_REQUEST_BYTES + 1);
        if (body.length > MOST_REQUEST_BYTES) {
            return Response.error(413, "The answers are larger than the limit of 1 MB.");
        }
        try {
            return switch (exchange.getRequestMethod() + " "
                    + exchange.getRequestURI().getPath()) {
                case "GET /", "HEAD /" -> new Response(200, "text/html", StudentPage.selfCheck(assignment));
                case "GET /self-check.js" ->
                    new Response(200, "text/javascript", Resources.text("pages/self-check.js"));
                case "POST /check" -> check(new AnswerForm(new String(body, UTF_8), assignment));
                case "POST /answers.txt" -> {
                    exchange.getResponseHeaders().set("Content-Disposition", "attachment; filename=answers.txt");
                    yield new Response(
                            200,
                            "text/plain",
                            new Passage(new AnswerForm(new String(body, UTF_8), assignment).lines()).text() + "\n");
                }
                default -> Response.error(404, "There is no such page.");
            };
        } catch (IllegalArgumentException e) {
            return Response.error(400, "The request is not one that the page sends.");
        }
    }

    /** Judges the very file that would be downloaded, so that {@code check} cannot grade it differently. */
    private Response check(AnswerForm form) {
        Submission submission = marker.read("answers.txt", form.lines());
        return new Response(200, "text/html", StudentPage.fragment(marker.mark(form.task(), submission)));
    }

    /** Another site could reach this port through the student's browser, by a form or by renaming itself to this address. */
    private boolean isLocal(HttpExchange exchange) {
        String local = "(?:127\\.0\\.0\\.1|localhost):" + server.getAddress().getPort();
        List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
        List<String> origins = exchange.getRequestHeaders().getOrDefault("Origin", List.of());
        return hosts.size() == 1
                && hosts.get(0).matches(local)
                && origins.stream().allMatch(origin -> origin.matches("http://" + local));
    }
}
