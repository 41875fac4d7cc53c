package cfgrade.document;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.testing.Fixtures;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Word and LibreOffice show of a document, and what version 2 read of it. */
class OfficeTest {
    private static final String HIDING_STYLE = "<style styleId='H'><rPr><vanish/></rPr></style>";

    static byte[] docx(String body) throws IOException {
        return Fixtures.zip(
                "word/document.xml",
                "<document>" + body + "</document>",
                "word/styles.xml",
                "<styles>" + HIDING_STYLE + "</styles>");
    }

    static byte[] odt(String body) throws IOException {
        return Fixtures.zip(
                "META-INF/manifest.xml",
                "<manifest/>",
                "content.xml",
                "<document-content><body>" + body + "</body></document-content>");
    }

    /** In a paragraph, {@code [x]} is a run. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            <pPr><pStyle val='H'/></pPr>[a]<r><rPr><vanish val='0'/></rPr><t>b</t></r> ==> b ==> ab
            <f><num>[a]</num><den>[b]</den></f> ==> a/b ==> ab
            <borderBox><borderBoxPr><strikeBLTR/></borderBoxPr><e>[a]</e></borderBox> ==> ~~a~~ ==> a
            [a]<phant><phantPr><show val='0'/></phantPr><e>[b]</e></phant> ==> a ==> ab
            <eqArr><e>[a&amp;b#]<d><e>[1]</e></d></e></eqArr> ==> ab ==> a&b#(1)
            [a]<r><sym font='Arial' char='03B5'/></r> ==> aε ==> a\uF3B5
            [a]<fldSimple instr='SYMBOL 174 \\f "Symbol"'/> ==> a\uF0AE ==> a
            [A]<r><rPr><position val='-4'/><sz val='16'/></rPr><t>1</t></r> ==> A_{1} ==> A1
            """)
    void word(String paragraph, String printed, String inVersion2) throws IOException {
        byte[] file = docx("<p>" + paragraph.replace("[", "<r><t>").replace("]", "</t></r>") + "</p>");
        assertThat(Printed.of("a.docx", file)).isEqualTo(printed);
        assertThat(Printed.of(Printed.document("a.docx", file, Edition.VERSION_2)))
                .isEqualTo(inVersion2);
    }

    @Test
    void hiddenSectionsAndParagraphsOfOpenDocumentAreLeftOut() throws IOException {
        String body = "<section display='none'><p>a</p></section><p>b<hidden-paragraph is-hidden='true'/></p>"
                + "<p>c<hidden-text is-hidden='true'>d</hidden-text></p>";
        assertThat(Printed.of("a.odt", odt(body))).isEqualTo("c");
    }

    @Test
    void aBoxInABoxIsReadOnce() throws IOException {
        String body = "<p><frame><text-box>".repeat(40) + "<p>a</p>" + "</text-box></frame></p>".repeat(40);
        assertThat(Printed.of("a.odt", odt(body))).isEqualTo("a");
    }

    @Test
    void aSymbolFieldOfRtfPrintsItsSignOnce() throws IOException {
        String field = "{\\field{\\*\\fldinst SYMBOL 8594 \\\\f \"Arial\"}%s}";
        assertThat(Printed.of("a.rtf", "{\\rtf1 a" + field.formatted("{\\fldrslt ?}") + field.formatted("") + "b}"))
                .isEqualTo("a→→b");
    }
}
