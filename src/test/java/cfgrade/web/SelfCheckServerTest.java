package cfgrade.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.base.BadInput;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SelfCheckServerTest {
    private static final String SECRET = "{type: design, solution: Secret -> x Secret y | z, hints: repair}";

    private SelfCheckServer server;
    private int port;

    @BeforeEach
    void start() throws IOException {
        server = new SelfCheckServer(Fixtures.assignment(SECRET), 0);
        port = URI.create(server.address()).getPort();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void checksAnAnswerAndNeverSendsTheSolution() throws IOException {
        assertThat(send("GET /", local(), "")).contains("200 OK", "<textarea").doesNotContain("Secret");
        assertThat(send("POST /check", local(), form("S -> xSy | <i>")))
                .contains("incorrect", "&quot;z&quot;", "&lt;i&gt;")
                .doesNotContain("Secret", "<i>");
        assertThat(send("POST /answers.txt", local(), form("S -> z"))).contains("attachment", "## q\nS -> z\n");
    }

    @Test
    void refusesOtherHostsAndOrigins() throws IOException {
        assertThat(send("GET /", "Host: elsewhere.invalid:" + port, "")).startsWith("HTTP/1.1 403");
        assertThat(send("POST /check", local() + "\r\nOrigin: http://elsewhere.invalid", form("S -> z")))
                .startsWith("HTTP/1.1 403");
        assertThat(send("POST /check", local() + "\r\nOrigin: http://localhost:" + port, form("S -> z")))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void refusesBadRequests() throws IOException {
        assertThat(send("POST /check", local(), "x".repeat((1 << 20) + 1))).startsWith("HTTP/1.1 413");
        assertThat(send("POST /check", local(), "exercise=7")).startsWith("HTTP/1.1 400");
        assertThat(send("GET /assignment.yaml", local(), "")).startsWith("HTTP/1.1 404");
    }

    @Test
    void aPortInUseIsExplained() {
        assertThatThrownBy(() -> new SelfCheckServer(Fixtures.assignment(SECRET), port).close())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("--port");
    }

    private String local() {
        return "Host: 127.0.0.1:" + port;
    }

    private static String form(String answer) {
        return "exercise=0&answer0=" + URLEncoder.encode(answer, UTF_8);
    }

    /** By hand, since an HTTP client does not let its Host header be set. */
    private String send(String request, String headers, String body) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
