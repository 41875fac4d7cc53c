package cfgrade.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Typst is read as it prints. In a source, ⏎ ends a line. */
class TypstTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            $S &-> a S_(12) b bar epsilon \\ A_1 &-> "id" hat(S)$ <g> ==> S -> a S_{12} b | ε ¶ A_1 -> id S_{hat}
            $delta(q, a) =>^* bold(x) arrow.r.long.double \\#$ ==> δ(q, a) =>^* x ⇒ #
            *Part 1* _so_ a_b https://x.org/y // z ==> **Part 1** so a_b https://x.org/y
            a#footnote[b] `c*d` A#sub[1] ==> a\\footnote{b} c*d A_1
            a #rect($b$) #align(center)[c] ==> a ¶ b ¶ c
            5 $ and #( stay ==> 5 $ and #( stay
            """)
    void markupAndMathsBecomeText(String source, String printed) throws IOException {
        assertThat(Printed.of("a.typ", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            a #let e = sym.epsilon; $e e$ $#e$ ==> a e e ε
            a #let rule(h, ..b) = $#h -> #b.pos().join($|$)$;#rule($S$, $a$, $b$) ==> a S -> a|b
            a #let f(x, by: 2) = x * by;#f(3) #f(3, by: 3) #f.with(by: 4)(3) ==> a 6 9 12
            a #for (i, w) in ("x", "y").enumerate() [#i#w ] ==> a 0x 1y
            a #let n = 0;#while true { n += 1; if n > 2 { break }; [#n] } ==> a 12
            a #let f() = { if true { return [b] }; [c] };#f() ==> a b
            """)
    void codeIsWorkedOut(String source, String printed) throws IOException {
        assertThat(Printed.of("a.typ", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            a /* b /* c */⏎d */ e ==> a e
            a #hide[b] #if 1 > 2 [c] else [d] #let unused = [e] ==> a d
            a #strike[b⏎c] $cancel(d)$ ==> a ~~b~~ ¶ ~~c d~~
            a #show strike: none;#strike[b] c ==> a c
            """)
    void hiddenTextIsLeftOut(String source, String printed) throws IOException {
        assertThat(Printed.of("a.typ", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            a #solution[b] ==> a ¶ b
            a #bnf($S$, $b$) ==> a ¶ S ¶ b ¶ ![not shown]()
            a #include "rest.typ" ==> a ![not shown]()
            a #if calc.odd(3) [$S -> b$] ==> a ¶ // S -> b ¶ ![not shown]()
            """)
    void whatCannotBeKnownStaysUnread(String source, String printed) throws IOException {
        assertThat(Printed.of("a.typ", source.replace("⏎", "\n"))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '§', textBlock = """
            #set enum(start: 2, numbering: "1.a)")⏎+ x⏎  + y⏎⏎+ z⏎text⏎+ w§ ==> 2) x ¶ b) y ¶ 3) z ¶ text ¶ 2) w
            7. x⏎+ y⏎#enum(numbering: n => [Q#n])[z] ==> 7. x ¶ 8. y ¶ Q1 z
            §#let t(body) = { set heading(numbering: "1.a"); body }⏎#show: t⏎= A⏎== B⏎#counter(heading).update(4)⏎= C§ ==> 1 A ¶ 1.a B ¶ 5 C
            §#let c = counter("p")⏎#let p(b) = [#c.step()⏎= P#context c.display()⏎#b]⏎#p[x] #p[y]§ ==> P1 ¶ x ¶ P2 ¶ y
            """)
    void numbersAreThePrintedOnes(String source, String printed) throws IOException {
        assertThat(Printed.of("a.typ", source.replace("⏎", "\n"))).isEqualTo(printed);
    }
}
