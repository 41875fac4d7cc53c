package cfgrade.document;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.feedback.Status;
import cfgrade.marking.Marker;
import cfgrade.marking.Result;
import cfgrade.roster.Student;
import cfgrade.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text files that are not Unicode. */
class CodePagesTest {
    private final Assignment assignment = Fixtures.assignment("{type: design, language: x^n y^n}");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ISO-8859-7; Η γραμματική παράγει όλες τις λέξεις της γλώσσας και καμία άλλη λέξη.; S -> xSy | ε
            windows-1251; Эта грамматика порождает все слова языка и никаких других слов.; S -> xSy | е
            GB18030; 这个文法产生该语言的所有句子，并且不产生其他任何句子，所以它是正确的。; S → xSy | ε
            Shift_JIS; この文法は言語のすべての語を生成し、それ以外の語は生成しません。; S → xSy | ε
            EUC-KR; 이 문법은 언어의 모든 문자열을 생성하고 다른 문자열은 생성하지 않습니다.; S → xSy | ε
            Big5; 這個文法產生該語言的所有句子，並且不產生其他任何句子，所以它是正確的。; S → xSy | ε
            windows-1252; Voilà ma réponse.; S ® xSy | eps
            """)
    void proseShowsTheCodePageAndTheFeedbackNamesIt(String codePage, String prose, String rule) throws IOException {
        Result right = mark(prose + "\n" + rule, codePage);
        assertThat(right.status()).as(right.feedback()).isEqualTo(Status.CORRECT);
        assertThat(right.feedback()).contains("I took it to be in " + codePage);
        assertThat(mark(prose + "\n" + rule.replace("xSy", "xS"), codePage).status())
                .isEqualTo(Status.INCORRECT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GB18030", "Shift_JIS", "EUC-KR", "Big5", "EUC-JP"})
    void arrowsAloneShowIt(String codePage) throws IOException {
        assertThat(mark("S → xSy\nS → ε", codePage).status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void whereOneByteDecidesAPersonLooks() throws IOException {
        Result result = mark("S -> xSy | ε", "windows-1253");
        assertThat(result.status()).isEqualTo(Status.REVIEW);
        assertThat(result.feedback()).contains("windows-1253 or windows-1252");
        assertThat(result.score()).isEqualTo("1");
    }

    private Result mark(String text, String codePage) throws IOException {
        Path file = Fixtures.write(folder.resolve("q.txt"), text.getBytes(Charset.forName(codePage)));
        return new Marker(assignment)
                .mark(Student.at(file, path -> false))
                .results()
                .get(0);
    }
}
