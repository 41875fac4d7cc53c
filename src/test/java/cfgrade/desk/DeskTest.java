package cfgrade.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.course.GradingJob;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The desk, by the requests that its page sends. */
class DeskTest {
    static final String ASSIGNMENT = """
            title: Homework
            defaults: {points: 10}
            exercises:
              - {id: 1, type: design, language: x^n y^n}
              - {id: 2, type: manual, prompt: Prove that your grammar is right.}
            """;

    private final HttpClient client = HttpClient.newHttpClient();

    @TempDir
    Path folder;

    private Desk desk;
    private DeskServer server;
    private Path queue;

    @BeforeEach
    void open() throws IOException {
        Fixtures.write(folder.resolve("hw.yaml"), ASSIGNMENT);
        Fixtures.write(folder.resolve("class/s1.txt"), "## 1\nS -> xSy | ε\n## 2\nBy induction <script>.\n");
        Fixtures.write(
                folder.resolve("class/s2.txt"),
                "## 1\nS -> xSy | ε\n\nor\n\nS -> xSy | xy\n## 2\nBy   induction <script>.\n");
        Fixtures.write(
                folder.resolve("class/s3/1.png"), Files.readAllBytes(Path.of("src/test/resources/sheet/tree.png")));
        Fixtures.write(folder.resolve("class/s3/2.html"), "<p>It is plain to see.</p>");
        queue = folder.resolve("out/review.csv");
        desk = new Desk(job(Optional.empty()), (done, total) -> {});
        server = new DeskServer(desk, 0, summary -> {});
    }

    @AfterEach
    void close() throws IOException {
        server.close();
        desk.close();
    }

    @Test
    void answersThatReadTheSameAreMarkedOnceAndCanBeUndone() throws Exception {
        Element view = get("view?exercise=1");
        assertThat(view.select("#names").text()).isEqualTo("s1 s2");
        assertThat(view.select("#left").text()).isEqualTo("5 left");
        assertThat(view.select("script")).isEmpty();
        Element next = Jsoup.parse(
                decide(view, "score", "7,5", "comment", "=see the notes").body());
        assertThat(next.select("#names, #left").text()).isEqualTo("3 left s3");
        assertThat(next.select("#comments option").val()).isEqualTo("=see the notes");
        assertThat(Files.readString(queue)).contains("s1,2,7.5,'=see the notes,,s", "s2,2,7.5,");

        assertThat(Jsoup.parse(post("undo", "").body()).select("#left").text()).isEqualTo("5 left");
        assertThat(Files.readString(queue)).doesNotContain("7.5");
    }

    @Test
    void aPhotoIsRetypedAReadingPickedAndAnyMarkChanged() throws Exception {
        Element hedged = get("view?exercise=0&student=s2");
        assertThat(hedged.select(".reading")).hasSize(2);
        decide(hedged, "score", "", "answer", hedged.select(".reading").last().attr("data-text"));
        Element photo = get("view?exercise=0&student=s3");
        assertThat(send(request(photo.select("img").attr("src").substring(1)))
                        .headers()
                        .firstValue("Content-Type"))
                .hasValue("image/png");
        assertThat(post("try", "exercise=0&student=s3&answer=S->xSy|xy").body())
                .contains("incorrect", "does not derive");
        decide(photo, "score", "", "answer", "S -> xSy\nS -> xy");
        decide(get("view?exercise=0&student=s1&alone=alone"), "score", "9");
        post("regrade", "");
        assertThat(Files.readString(folder.resolve("out/grades.csv"))).contains("s1,9,", "s2,10,", "s3,6,");
    }

    @Test
    void aScoreOutOfRangeIsRefusedAndSoIsOneFromAnOlderTab() throws Exception {
        Element tab = get("view?exercise=1");
        assertThat(decide(tab, "score", "11").statusCode()).isEqualTo(422);
        assertThat(decide(tab, "score", "").statusCode()).isEqualTo(422);
        assertThat(decide(tab, "score", "4").statusCode()).isEqualTo(200);
        assertThat(decide(tab, "score", "6").statusCode()).isEqualTo(409);
        assertThat(Files.readString(queue)).contains("s1,2,4,");
    }

    @Test
    void aSpreadsheetThatSavesAnOlderCopyLosesNothingOnEitherSide() throws Exception {
        decide(get("view?exercise=1"), "score", "4", "comment", "ε");
        Files.writeString(queue, "student;exercise;score;comment;mine\r\ns3;2;1,5;;kept\r\n");
        assertThat(get("view").select("#left").text()).isEqualTo("2 left");
        assertThat(Files.readString(queue)).contains("s3;2;1,5;;kept", "s1;2;4;ε;", "s2;2;4;");
    }

    @Test
    void aDecisionOutlivesTheDeskAndLapsesWhenItsAnswerChanges() throws Exception {
        decide(get("view?exercise=1"), "score", "4");
        assertThat(job(Optional.empty()).run(1, (done, total) -> {})).contains("were kept but not applied");
        Fixtures.write(folder.resolve("class/s1.txt"), "## 1\nS -> xSy\nS -> ε\n## 2\nBy induction <script>.\n");
        Fixtures.write(folder.resolve("class/s2.txt"), "## 1\nS -> xSy | ε\n## 2\nBy another induction.\n");
        job(Optional.of(queue)).run(1, (done, total) -> {});
        assertThat(Files.readString(folder.resolve("out/grades.csv")))
                .contains("s1,10,4,14,20,no", "s2,10,0,10,20,yes");
        assertThat(Files.readString(folder.resolve("out/feedback/s2.csv")))
                .contains("has changed since", "a score of 4");
    }

    @Test
    void itServesOnlyTheStudentsFilesAndOnlyToItsOwnPage() throws Exception {
        HttpResponse<String> page = send(request("file?student=2&index=1"));
        assertThat(page.headers().firstValue("Content-Type")).hasValue("application/octet-stream");
        assertThat(page.headers().firstValue("Content-Disposition")).hasValue("attachment; filename=2.html");
        assertThat(send(request("file?student=2&index=2")).statusCode()).isEqualTo(400);
        assertThat(send(request("hw.yaml")).statusCode()).isEqualTo(404);
        assertThat(send(request("view").header("Origin", "null")).statusCode()).isEqualTo(403);
    }

    private GradingJob job(Optional<Path> overrides) {
        return new GradingJob(
                folder.resolve("hw.yaml"),
                folder.resolve("class"),
                folder.resolve("out"),
                false,
                overrides,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false);
    }

    private HttpResponse<String> decide(Element view, String... changes) throws Exception {
        Map<String, String> fields = new HashMap<>();
        view.select("#decision [name]").forEach(field -> fields.put(field.attr("name"), field.val()));
        for (int i = 0; i < changes.length; i += 2) {
            fields.put(changes[i], changes[i + 1]);
        }
        return post(
                "decide",
                fields.entrySet().stream()
                        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(joining("&")));
    }

    private Element get(String path) throws Exception {
        return Jsoup.parse(send(request(path)).body());
    }

    private HttpResponse<String> post(String path, String form) throws Exception {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(server.address() + path));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
