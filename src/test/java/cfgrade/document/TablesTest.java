package cfgrade.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table model serves every format. */
class TablesTest {
    private static final String PARSE_TABLE = "| Non-terminal | Input | | ¶ | | a | b | ¶ | S | S → a, S → a \\| b | |";

    @Test
    void word() throws IOException {
        String rows = "<tr><tc><tcPr><vMerge val='restart'/></tcPr>[Non-][terminal]</tc>"
                + "<tc><tcPr><gridSpan val='2'/></tcPr>[Input]</tc></tr>"
                + "<tr><tc><tcPr><vMerge/></tcPr>[]</tc><tc>[a]</tc><sdt><sdtContent><tc>[b]</tc></sdtContent></sdt></tr>"
                + "<tr><tc>[S]</tc><tc>[S → a][S → a | b]</tc><tc>[]</tc></tr>";
        String body = rows.replace("[", "<p><r><t>").replace("]", "</t></r></p>");
        assertThat(Printed.of("a.docx", OfficeTest.docx("<tbl>" + body + "</tbl>")))
                .isEqualTo(PARSE_TABLE);
    }

    @Test
    void openDocument() throws IOException {
        String rows = "<tr><td number-rows-spanned='2'>[Non-][terminal]</td>"
                + "<td number-columns-spanned='2'>[Input]</td><covered-table-cell/></tr>"
                + "<tr><covered-table-cell/><td>[a]</td><td>[b]</td></tr>"
                + "<tr><td>[S]</td><td>[S → a][S → a | b]</td><td/></tr>";
        String body = rows.replace("[", "<p>")
                .replace("]", "</p>")
                .replace("tr>", "table-row>")
                .replace("td", "table-cell");
        assertThat(Printed.of("a.odt", OfficeTest.odt("<table>" + body + "</table>")))
                .isEqualTo(PARSE_TABLE);
    }

    @Test
    void rtf() throws IOException {
        String three = "\\trowd\\cellx1\\cellx2\\cellx3\\intbl ";
        String source = "{\\rtf1\\trowd\\cellx1\\cellx3\\intbl Non-\\par terminal\\cell Input\\cell\\row"
                + three + "\\cell a\\cell b\\cell\\row"
                + three + "S\\cell S \\u8594? a\\par S \\u8594? a | b\\cell\\cell\\row\\pard}";
        assertThat(Printed.of("a.rtf", source)).isEqualTo(PARSE_TABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.html", "a.md"})
    void html(String name) throws IOException {
        String source = """
                <table><tr><th rowspan=2>Non-<br>terminal<th colspan=2>Input
                <tr><td>a<td>b
                <tr><td>S<td><p>S → a<p>S → a | b</table>
                """;
        assertThat(Printed.of(name, source)).isEqualTo(PARSE_TABLE);
    }

    @Test
    void typst() throws IOException {
        String source = """
                #table(columns: 3, table.cell(rowspan: 2)[Non- \\ terminal], table.cell(colspan: 2)[Input],
                  [a], [b], table.hline(), [S], [$S arrow a$ \\ $S arrow a | b$])
                """;
        assertThat(Printed.of("a.typ", source)).isEqualTo(PARSE_TABLE);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            <table><tr><td>S → aA<br>A → b</table> ==> S → aA ¶ A → b
            <table><tr><td>S<td>→<td>a<tr><td><td>|<td>b</table> ==> S → a ¶ | b
            <table><tr><td>1a<td>S → a<tr><td>Problem 2<td>yes</table> ==> 1a ¶ S → a ¶ Problem 2 ¶ yes
            <table><tr><td>Old<td>New<td>Why<tr><td>S → a<br>A → b<td>S → c<td>so</table> ==> | Old | New | Why | ¶ S → a ¶ A → b ¶ S → c ¶ so
            """)
    void aTableForLayoutIsText(String source, String printed) throws IOException {
        assertThat(Printed.of("a.html", source.replace("⏎", "\n"))).isEqualTo(printed);
    }
}
