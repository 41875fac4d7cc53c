package cfgrade.document.pdf;

import static cfgrade.document.pdf.Sample.stream;
import static cfgrade.document.pdf.Sample.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.base.Budget;
import cfgrade.document.Document;
import cfgrade.document.Edition;
import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A PDF that is all there is read, and one with a part lost is not. */
class RecoveryTest {
    private static final String WHOLE = new Sample(text(70, 700, "S -> xT"), text(70, 500, "T -> y")).source();

    static List<String> wholeFiles() {
        return List.of(
                "Content-Type: application/pdf\r\n\r\n" + WHOLE,
                WHOLE + "<html>".repeat(1_000),
                WHOLE.replace("%%EOF", ""),
                WHOLE.replace("\n", "\r\n"),
                WHOLE.replaceFirst("startxref\n\\d+", "startxref\n7"),
                WHOLE.replaceFirst("(?s)xref.*trailer", "trailer").replaceFirst("(?s)startxref.*", ""),
                WHOLE.replaceAll("/Length \\d+", ""));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("wholeFiles")
    void aWrongIndexOrStrayBytesDoNoHarm(String source) throws Refused {
        assertThat(Sample.read(source, Edition.PRINTED)).containsExactly("S -> xT", "T -> y");
    }

    static List<String> filesWithAPartLost() {
        return List.of(
                WHOLE.substring(0, WHOLE.indexOf("T -> y")),
                WHOLE.substring(0, WHOLE.indexOf("6 0 obj")),
                WHOLE.replaceFirst("/Contents \\d+ 0 R", ""),
                WHOLE.replaceFirst("(?s)7 0 obj.*endobj", ""),
                WHOLE.replaceFirst("(?s)6 0 obj.*?endobj", ""));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("filesWithAPartLost")
    void halfAnAnswerIsNotRead(String source) {
        assertThatThrownBy(() -> Sample.read(source, Edition.PRINTED)).hasMessageContaining("damaged");
    }

    @Test
    void aLostResourceCostsOnlyWhatItDraws() throws Refused {
        String page = text(70, 700, "S -> x") + "BT /Lost 10 Tf 70 680 Td (T) Tj ET 99 0 0 99 70 400 cm /Lost Do";
        assertThat(new Sample(page).read()).containsExactly("S -> x", Glyph.UNKNOWN, Document.PICTURE);
    }

    @Test
    void sloppyCommandsAreFollowedAsAViewerWould() throws Refused {
        assertThat(new Sample("Q 1 re l /G gs 70 700 Td (S -> x) Tj")
                        .resources("/ExtGState<</G<</Font[3 0 R 10]>>>>")
                        .read())
                .containsExactly("S -> x");
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 128, 256})
    void onlyAPasswordForOpeningKeepsItShut(int bits) throws IOException {
        assertThat(Sample.read(locked("", bits), Edition.PRINTED)).containsExactly("S -> xT", "T -> y");
        assertThatThrownBy(() -> Sample.read(locked("secret", bits), Edition.PRINTED))
                .hasMessageContaining("without a password");
    }

    @Test
    void aCertificateKeepsItShut() {
        String source = new Sample(text(70, 700, "S -> x"))
                .objects("<</Filter/Adobe.PubSec/V 2>>")
                .source()
                .replace("trailer<<", "trailer<</Encrypt 4 0 R");
        assertThatThrownBy(() -> Sample.read(source, Edition.PRINTED)).hasMessageContaining("encrypted");
    }

    @Test
    void recoveryKeepsToTheLimits() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new byte[20 << 20]);
        }
        String source = new Sample(text(70, 700, "S -> x"))
                .objects(stream("/Type /ObjStm/N 1/First 4/Filter/FlateDecode", packed.toString(ISO_8859_1)))
                .source()
                .replaceFirst("(?s)xref\n0.*trailer", "trailer");
        assertThatThrownBy(() -> Sample.read(source, Edition.PRINTED)).hasMessageContaining("limit of 16 MB");
    }

    @Test
    void theWorkComesOutOfTheStepsOfTheHandIn() {
        ReadingContext context = new ReadingContext(Edition.PRINTED, path -> Optional.empty(), new Budget(50));
        assertThatThrownBy(() -> PdfFile.read("a.pdf", WHOLE.getBytes(ISO_8859_1), context))
                .isInstanceOf(Budget.Exhausted.class);
    }

    private static byte[] locked(String password, int bits) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(WHOLE.getBytes(ISO_8859_1))) {
            StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", password, new AccessPermission(0));
            policy.setEncryptionKeyLength(bits);
            pdf.protect(policy);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }
}
