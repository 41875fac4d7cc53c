package cfgrade.desk;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.course.GradingJob;
import cfgrade.testing.Chromium;
import cfgrade.testing.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Marks a small class in Chromium by keyboard alone. It leaves a screenshot of each step in {@code target}. */
class DeskBrowserTest {
    @TempDir
    Path folder;

    private ChromeDriver browser;

    @Test
    void aMarkerFinishesTheClassAndTheGradebookHasTheTotals() throws Exception {
        Fixtures.write(folder.resolve("class/student01_11_1_hw.txt"), "## 1\nS -> xSy | ε\n## 2\nBy induction on n.\n");
        Fixtures.write(
                folder.resolve("class/student02_LATE_12_2_hw.txt"),
                "## 1\nS -> xSy | ε\n\nor\n\nS -> xSy | xy\n## 2\nBy induction on n.\n");
        Fixtures.write(
                folder.resolve("class/student03_13_3_1.jpg"),
                Files.readAllBytes(Path.of("src/test/resources/sheet/photo.jpg")));
        Fixtures.write(folder.resolve("class/student03_13_4_2.txt"), "It is plain to see.");
        GradingJob job = new GradingJob(
                Fixtures.write(folder.resolve("hw.yaml"), DeskTest.ASSIGNMENT),
                folder.resolve("class"),
                folder.resolve("out"),
                true,
                Optional.empty(),
                Optional.of(Fixtures.write(
                        folder.resolve("canvas.csv"),
                        "Student,ID,Homework (1)\nStudent 01,11,\nStudent 02,12,\nStudent 03,13,\n")),
                Optional.empty(),
                Optional.empty(),
                false);
        browser = Chromium.start(folder, 1280, 800);
        try (Desk desk = new Desk(job, (done, total) -> {});
                DeskServer server = new DeskServer(desk, 0, summary -> {})) {
            browser.get(server.address());
            await("names", "student02_12 late");
            type("pp");
            await("verdict", "proved for all lengths");
            photograph("readings");
            type(Keys.ENTER);

            await("names", "student03_13");
            type("r", "S -> xSy | xy");
            await("verdict", "does not derive \"ε\"");
            photograph("photo");
            type(Keys.ESCAPE, Keys.ENTER);

            await("left", "3 left");
            type("12", Keys.ENTER);
            await("refusal", "from 0 to 10");
            photograph("refusal");
            type("2", Keys.ENTER);
            await("left", "1 left");
            type("u");
            await("left", "3 left");
            type("8c", "The base case is missing.", Keys.ENTER);
            await("left", "1 left");
            type("0", Keys.ENTER);
            await("view", "Nothing is left");

            type("/student01", Keys.ENTER);
            await("view", "Looked up");
            type("9", Keys.ENTER);
            await("verdict", "set the score to 9");
            type("F");
            await("view", "up to date");
            server.await();
        } finally {
            browser.quit();
        }
        assertThat(Files.readAllLines(folder.resolve("out/gradebook.csv")))
                .endsWith("Student 01,11,19", "Student 02,12,18", "Student 03,13,6");
    }

    private void type(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private void await(String id, String text) {
        new WebDriverWait(browser, Duration.ofSeconds(60))
                .until(ExpectedConditions.textToBePresentInElementLocated(By.id(id), text));
    }

    private void photograph(String step) {
        Fixtures.write(Path.of("target/screenshots/desk-" + step + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
