package cfgrade.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.AssignmentReader;
import cfgrade.base.BadInput;
import cfgrade.document.formats.Documents;
import cfgrade.files.Entry;
import cfgrade.files.Refused;
import cfgrade.locate.ExerciseIds;
import cfgrade.locate.Located;
import cfgrade.locate.Locator;
import cfgrade.marking.Marker;
import cfgrade.setbuilder.SetLanguage;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to the samples. Whatever comes of it is a result, and never a fault in a reader. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final List<String> SCRAPS = List.of(
            "\n",
            "{",
            "}",
            "[",
            "]",
            "\\",
            "$",
            "#",
            "## ",
            "1.",
            "(a)",
            "i.",
            "\\item",
            "\\end{enumerate}",
            "\\section{",
            "\\def\\x",
            "<ol>",
            "</li>",
            "<td>",
            "```",
            "\t",
            "→",
            "**",
            "Problem ",
            "Answer\n",
            "一、",
            "\u202E",
            "₁",
            ": ",
            "- ",
            "99999999999",
            "\"");

    private final Assignment assignment = AssignmentReader.read("hw.yaml", Fixtures.HOMEWORK);
    private final Locator locator = new Locator(
            new ExerciseIds(assignment.ids()), (id, passage) -> passage.text().contains("→"));

    @ParameterizedTest
    @ValueSource(strings = {"source.md", "pandoc.html", "pandoc.tex", "pandoc.docx"})
    void noDamageBreaksAReader(String name) throws IOException {
        Random random = new Random(name.hashCode());
        Path sample = FormatsTest.SAMPLES.resolve(name);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = name.endsWith(".docx")
                    ? damagedWord(sample, random)
                    : damaged(Files.readString(sample), random).getBytes(UTF_8);
            for (String extension :
                    name.endsWith(".docx") ? List.of("docx") : List.of(Entry.extension(name), "txt", "yaml")) {
                try {
                    Document document = Documents.read(name, bytes, extension).value();
                    for (Located.Answer answer :
                            locator.locate(document, Optional.empty()).answers()) {
                        assertThat(Marker.judge(
                                                assignment.tasks().get(0),
                                                answer.passage().value())
                                        .findings())
                                .noneMatch(finding -> finding.sentence().contains("cfgrade failed"));
                    }
                } catch (Refused e) {
                    assertThat(e.getMessage()).containsAnyOf("is damaged", "limit", "is not");
                }
            }
        }
    }

    @Test
    void noDamageBreaksTheReaderOfLanguages() {
        Random random = new Random(3);
        List<String> samples = List.of(
                "$L = \\{a^{2n} w \\mid w \\in \\{a,b\\}^*, |w| \\le n\\}$",
                "{a,b}* \\ {a^i b^j | ∃k. i = j + 2k}*",
                "w in {0,1}* : #0(v) >= #1(v) for every prefix v of w or w contains 11");
        int refused = 0;
        for (int round = 0; round < 10 * ROUNDS; round++) {
            try {
                assertThat(new SetLanguage(damaged(samples.get(round % samples.size()), random), Set.of()).toString())
                        .contains("{");
            } catch (BadInput e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 10 * ROUNDS - 1);
    }

    /** Damage to the markup would only try the XML parser, so this changes values and moves whole elements. */
    private static byte[] damagedWord(Path sample, Random random) throws IOException {
        List<Object> parts = new ArrayList<>();
        Fixtures.unzip(sample)
                .forEach((path, bytes) -> Collections.addAll(
                        parts,
                        path,
                        Pattern.compile("(?<=val=\")[^\"]*|<w:\\w+ [^<>]*/>")
                                .matcher(new String(bytes, UTF_8))
                                .replaceAll(found -> random.nextInt(12) > 0
                                        ? "$0"
                                        : found.group().startsWith("<")
                                                ? ""
                                                : List.of("", "-1", "0", "9", "%1%2", "x", "99999999999")
                                                        .get(random.nextInt(7)))));
        return Fixtures.zip(parts.toArray());
    }

    private static String damaged(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(
                    at,
                    at + random.nextInt(4),
                    SCRAPS.get(random.nextInt(SCRAPS.size())).repeat(random.nextInt(3)));
        }
        return damaged.toString();
    }
}
