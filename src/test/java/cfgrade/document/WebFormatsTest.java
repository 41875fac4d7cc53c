package cfgrade.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HTML and Markdown are read as a browser shows them. In a source, ⏎ ends a line. */
class WebFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            <style>/* x */ .a, p > i {display: none} @media print {b {display: none}}</style><p class=a>x<p><i>y</i><b>z</b> ==> z
            <style>#k {display: block} .a {display: none}</style><p id=k class=a>x<p class=a style='display: block'>y ==> x ¶ y
            <style>.s {text-decoration-line: line-through} .d {vertical-align: sub}</style>A<span class=d>1</span><span class=s>b</span> ==> A_{1}~~b~~
            <p style='visibility: hidden'>x<p style='white-space: pre-wrap'>y⏎z ==> y ¶ z
            <style>ol {list-style-type: upper-alpha}</style><ol reversed><li>x<li>y</ol> ==> B. x ¶ A. y
            <math><msub><mi>A</mi><mn>1</mn></msub><mphantom><mi>b</mi></mphantom></math> ==> A_{1}
            """)
    void stylesOfAPageCount(String source, String printed) throws IOException {
        assertThat(Printed.of("a.html", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            a <!-- b⏎⏎## c⏎d --> e ==> a ¶ e
            a <!-- S -> b --> `<!-- T -> c -->` ==> a `<!-- T -> c -->`
            [//]: # (S -> a)⏎b ==> b
            <!-- a⏎⏎b ==> <!-- a ¶ b
            <div hidden>⏎a⏎</div>⏎⏎b ==> b
            2. a⏎2. b⏎3. c ==> 2. a ¶ 3. b ¶ 4. c
            1. a⏎3. b ==> 1. a ¶ 3. b
            1. a) x⏎1. b) y ==> 1. a) x ¶ 1. b) y
            """)
    void markdownHidesCommentsAndCountsLists(String source, String printed) throws IOException {
        assertThat(Printed.of("a.md", source.replace("⏎", "\n"))).isEqualTo(printed);
    }
}
