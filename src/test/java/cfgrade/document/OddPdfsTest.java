package cfgrade.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.assignment.Assignment;
import cfgrade.document.formats.Documents;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PDFs that no word processor would save, written command by command. */
class OddPdfsTest {
    private static final String RULE = "BT /F 10 Tf 70 700 Td (S -> xS | %s) Tj ET ";

    private final Assignment assignment = Fixtures.assignment("{type: design, regex: x*}");

    @TempDir
    Path folder;

    @Test
    void aGlyphWithoutAMeaningIsNeitherDroppedNorGuessed() throws IOException {
        assertThat(mark(pdf(1, RULE.formatted("eps"))).status()).isEqualTo(Status.CORRECT);
        Result unknown = mark(pdf(1, RULE.formatted("\\001")));
        assertThat(unknown.status()).isEqualTo(Status.REVIEW);
        assertThat(unknown.feedback()).contains("Page 1, line 1: The file does not say which sign");
    }

    @Test
    void invisibleTextIsNotAnAnswer() throws IOException {
        assertThat(mark(pdf(1, RULE.formatted("x") + "BT 3 Tr /F 10 Tf 70 688 Td (S -> eps) Tj ET"))
                        .status())
                .isEqualTo(Status.INCORRECT);
    }

    @Test
    void aWrappedDerivationIsOneLine() throws IOException {
        String full = "S => " + "xS => ".repeat(17) + "xx";
        String commands = "BT /F 10 Tf 70 700 Td (%s) Tj 0 -12 Td (%s) Tj ET";
        assertThat(read(pdf(1, commands.formatted(full, "xxS => x")))).isEqualTo(full + " xxS => x");
        assertThat(read(pdf(1, commands.formatted(full, "S => x")))).isEqualTo(full + "\nS => x");
    }

    @Test
    void pastALimitTheRefusalNamesIt() {
        assertThatThrownBy(() -> read(pdf(3_000, RULE))).hasMessageContaining("limit of 100 pages");
        assertThatThrownBy(() -> read(pdf(1, " ".repeat(4 << 20)))).hasMessageContaining("3 MB a page");
        assertThatThrownBy(() -> read(pdf(1, "[]".repeat(700_000)))).hasMessageContaining("600,000 parts");
        assertThatThrownBy(() -> read(pdf(100, " ".repeat(1 << 20)))).hasMessageContaining("limit of 2 million steps");
        assertThatThrownBy(() -> read(pdf(1, "/Itself Do /Itself Do")))
                .hasMessageContaining("limit of 2 million steps");
        assertThatThrownBy(() -> read(pdf(1, RULE.formatted("y").repeat(4_000))))
                .hasMessageContaining("20,000 on a page");
        assertThatThrownBy(() -> read(pdf(1, ""))).hasMessageContaining("nothing on its pages");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("is empty");
    }

    private Result mark(byte[] pdf) throws IOException {
        return new Marker(assignment)
                .mark(Student.at(Fixtures.write(folder.resolve("q.pdf"), pdf), path -> false))
                .results()
                .get(0);
    }

    private static String read(byte[] pdf) throws IOException {
        return Documents.read("a.pdf", pdf, "pdf").value().passage().text();
    }

    /** The font is /F, in which code 1 has a name that means nothing. /Itself draws the page again. */
    private static byte[] pdf(int pages, String commands) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            COSStream content = pdf.getDocument().createCOSStream();
            try (OutputStream out = content.createOutputStream(COSName.FLATE_DECODE)) {
                out.write(commands.getBytes(UTF_8));
            }
            content.setItem(COSName.SUBTYPE, COSName.FORM);
            content.setItem(COSName.BBOX, PDRectangle.LETTER);
            COSDictionary font = holding(
                    "Encoding",
                    holding("Differences", new COSArray(List.of(COSInteger.ONE, COSName.getPDFName("g7")))));
            font.setName(COSName.BASE_FONT, "Helvetica");
            COSDictionary resources = holding("Font", holding("F", font));
            resources.setItem(COSName.XOBJECT, holding("Itself", content));
            for (int i = 0; i < pages; i++) {
                PDPage page = new PDPage();
                page.setResources(new PDResources(resources));
                page.setContents(new PDStream(content));
                pdf.addPage(page);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }

    private static COSDictionary holding(String key, COSBase value) {
        COSDictionary dictionary = new COSDictionary();
        dictionary.setItem(key, value);
        return dictionary;
    }
}
