package cfgrade.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.text.Line;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LaTeX is read as it prints. In a source, ⏎ ends a line. */
class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            \\let\\e\\epsilon \\renewcommand\\epsilon{\\e\\e}\\epsilon ==> \\epsilon\\epsilon
            \\newcommand{\\r}[2][S]{#1 to #2}\\r⏎{a} \\r[T]b ==> S to a T to b
            \\newcommand{\\x}{a}\\providecommand{\\x}{b}\\providecommand{\\y}{c}\\x\\y ==> ac
            \\def\\p(#1,#2){#2#1}\\p(a,bc) ==> bca
            \\NewDocumentCommand\\r{s o m}{\\IfBooleanT{#1}{!}\\IfValueTF{#2}{#2}{-}#3}\\r*[a]{b} \\r{c} ==> !ab -c
            \\def\\x{a}\\begingroup\\def\\x{b}\\gdef\\y{c}\\x\\endgroup\\x\\y ==> bac
            \\def\\x{a}\\edef\\y{\\x}\\def\\x{b}\\y ==> a
            \\def\\t{\\to}\\t a \\t{}b ==> \\to a \\to{}b
            \\newenvironment{e}[1]{<#1}{>}\\begin {e}{a}b\\end{e} ==> <ab>
            \\NewEnviron{two}{\\BODY\\BODY}\\begin{two}a\\end{two} ==> aa
            \\def\\Rule{\\@ifnextchar[ab}\\Rule x ==> \\Rule x
            \\def\\x#1{#1}\\x{a⏎b ==> {a ¶ b
            """)
    void definitionsAreFollowed(String source, String printed) throws IOException {
        assertThat(Printed.of("a.tex", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            a \\iffalse b⏎c \\fi d % e ==> a ¶ d
            \\iffalse \\ifx\\a\\b x\\else y\\fi z\\else w\\fi ==> w
            \\iffalse $a \\iff b$ \\ifthenelse{a}{b}{c}\\fi d ==> d
            \\newif\\ifold \\ifold a\\else b\\fi \\oldtrue\\ifold c\\fi ==> b c
            \\newtoggle{t}\\iftoggle{t}{a}{b}\\ifthenelse{\\equal{x}{x}}{c}{d} ==> bc
            \\ifcase 1 a\\or b\\or c\\else d\\fi ==> b
            \\newcommand{\\old}[1]{}\\old{a⏎b}c \\phantom{d} ==> c
            \\excludecomment{draft}\\begin{draft}a\\end{draft}\\begin{comment}5% b\\end{comment}c ==> c
            \\documentclass{article}a\\begin{document}b\\end{document}c ==> b
            \\sout{a⏎b} c ==> \\sout{a} ¶ \\sout{b} c
            \\verb|a%b| c⏎\\begin{verbatim}⏎\\d % e⏎\\end{verbatim} ==> a%b c ¶ \\d % e
            """)
    void hiddenTextIsLeftOut(String source, String printed) throws IOException {
        assertThat(Printed.of("a.tex", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            \\ifpdf S \\to a \\fi ==> % S \\to a ¶ ![not shown]()
            a⏎\\iffalse b⏎c ==> a ¶ b ¶ c
            a⏎\\input{rest} ==> a ¶ ![not shown]()
            \\begin{document}\\input{all} ==> ![not shown]()
            \\input{macros}\\ifdefined\\mine S \\to a \\fi ==> % S \\to a ¶ ![not shown]()
            \\unknown{a}{b} ==> \\unknown{a}{b}
            """)
    void whatCannotBeKnownStaysUnread(String source, String printed) throws IOException {
        assertThat(Printed.of("a.tex", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            \\newtheorem{e}{Exercise}[section]\\newtheorem{l}[e]{Lemma}\\section{A}\\begin{l}\\end{l}\\begin{e}x\\end{e} ==> 1 A ¶ Lemma 1.1. ¶ Exercise 1.2 ¶ x
            \\newcounter{p}\\newenvironment{hw}[1][0]{\\ifnum#1>0 \\setcounter{p}{#1}\\fi\\section*{P\\thep}}{\\stepcounter{p}}\\begin{hw}[4]\\end{hw}\\begin{hw}\\end{hw} ==> P4 ¶ P5
            \\newcounter{a}\\newcounter{b}[a]\\stepcounter{b}\\stepcounter{a}\\stepcounter{b}\\thea\\alph{b} ==> 1a
            \\newcount\\n \\n=4 \\advance\\n by 2 \\the\\n ==> 6
            \\setcounter{secnumdepth}{1}\\section{A⏎B}\\subsection{C}\\appendix\\section{D} ==> 1 A B ¶ C ¶ A D
            \\newlist{q}{enumerate}{2}\\setlist[q,1]{label=Q\\arabic*}\\setlist[q,2]{label*=\\alph*}\\begin{q}\\item\\begin{q}\\item x\\end{q}\\end{q} ==> Q1 ¶ Q1a x
            \\begin{enumerate}[label={(\\roman*)},start=3]\\item x\\end{enumerate}\\begin{enumerate}[resume*]\\item y\\end{enumerate} ==> (iii) x ¶ (iv) y
            \\begin{trivlist}\\item[\\hskip\\labelsep{\\bfseries Task}\\hskip \\labelsep{\\bfseries 3.}] x\\end{trivlist} ==> Task 3. x
            \\item{1.} x⏎\\itemitem{a)} y⏎\\bye z ==> 1. x ¶ a) y
            """)
    void numbersAreThePrintedOnes(String source, String printed) throws IOException {
        assertThat(Printed.of("a.tex", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @Test
    void anArgumentPointsAtWhereItIsTyped() throws IOException {
        byte[] source = "\\def\\r#1#2{#1 \\to #2}\nso \\r{S}{ab}".getBytes(UTF_8);
        Line line = Printed.document("a.tex", source, Edition.PRINTED)
                .passage()
                .lines()
                .get(0);
        assertThat(line.text()).isEqualTo("so S \\to ab");
        assertThat(line.from(line.length() - 2).span())
                .returns(2, span -> span.line())
                .returns(10, span -> span.column());
    }
}
