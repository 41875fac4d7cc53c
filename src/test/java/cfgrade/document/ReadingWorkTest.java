package cfgrade.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cfgrade.base.Budget;
import cfgrade.document.formats.Documents;
import cfgrade.files.Entry;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading costs steps in proportion to a file, and ends with a document or a refusal whatever the file holds. */
class ReadingWorkTest {
    private static final List<String> OF_LATEX =
            List.of(("\\def\\a #1 \\a { } [ ] \\begin{enumerate} \\end{enumerate} \\item \\iffalse \\ifnum \\else \\fi "
                            + "\\section \\let \\newcommand \\newenvironment{e} \\begin{e} \\end{e} \\begin{verbatim} \\end{verbatim} \\verb \\sout "
                            + "\\footnote \\csname \\endcsname \\setcounter \\input \\begin \\ % \n \n 1 x $ \\to \\begin{problem} \\expandafter")
                    .split(" ", -1));
    private static final List<String> OF_TYPST =
            List.of(("#let~f(x)=~ #f( #f[ #a #if~ else #for~x~in~ ( ) [ ] { } $ $ \" ` * _ ^ , : .. \\ "
                            + "\n \n+~ \n=~ #table( #strike[ #show:~ #set~enum( #context~ counter(1) .step() => 1 x ab # /* <l> @r return #import~")
                    .split(" ", -1));

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", textBlock = """
            a.tex ==> \\def\\r#1{$S \\to #1$}\\iffalse a\\fi\\r{aSb}
            a.typ ==> $S -> a S b | epsilon$ #strike[a]
            a.html ==> <table><tr><td>a<td style='display: none'>b</table>
            a.md ==> 1. a <!-- S -> b -->
            """)
    void tenTimesTheTextCostsTenTimesTheSteps(String name, String line) throws IOException {
        assertThat(steps(name, (line + "\n").repeat(5_000))).isLessThan(11 * steps(name, (line + "\n").repeat(500)));
    }

    @Test
    void aHandInThatHasUsedItsStepsIsRefused() {
        ReadingContext context = new ReadingContext(Edition.PRINTED, path -> Optional.empty(), new Budget(100));
        assertThatThrownBy(() -> Documents.read("a.txt", "S -> a\n".repeat(50).getBytes(UTF_8), "txt", context))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("steps of reading");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", textBlock = """
            a.tex ==> \\def\\a#1{#1#1}\\a\\a
            a.tex ==> \\def\\a#1{\\a{#1#1}}\\a x
            a.typ ==> a #let f(x) = f(x);#f(1)
            a.typ ==> a #let s = "x";#while true { s += s }
            a.typ ==> a #let c = [];#for i in range(60) { c = [#c#c] }#c
            """)
    void definitionsThatNeverEndAreRefused(String name, String source) {
        assertThatThrownBy(() -> Printed.of(name, source))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tex", "a.typ"})
    void seededJumblesGiveNoFault(String name) throws IOException {
        List<String> pieces = name.endsWith("tex") ? OF_LATEX : OF_TYPST;
        Random random = new Random(name.hashCode());
        for (int round = 0; round < Integer.getInteger("rounds", 3_000); round++) {
            StringBuilder source = new StringBuilder();
            random.ints(1 + random.nextInt(25), 0, pieces.size())
                    .forEach(i -> source.append(pieces.get(i).replace('~', ' ')));
            try {
                for (Line line : Printed.document(name, source.toString().getBytes(UTF_8), Edition.PRINTED)
                        .passage()
                        .lines()) {
                    assertThat(line.span().from())
                            .as("%s", source)
                            .isBetween(0, line.span().source().length());
                }
            } catch (Refused e) {
                assertThat(e).hasMessageContaining("limit");
            } catch (RuntimeException e) {
                throw new AssertionError(source.toString(), e);
            }
        }
    }

    private static long steps(String name, String source) throws IOException {
        ReadingContext context = ReadingContext.alone(Edition.PRINTED);
        Documents.read(name, source.getBytes(UTF_8), Entry.extension(name), context);
        return ReadingContext.STEPS_OF_A_HAND_IN - context.steps().left();
    }
}
