package cfgrade.document.pdf;

import static cfgrade.document.pdf.Sample.stream;
import static cfgrade.document.pdf.Sample.text;
import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.document.Document;
import cfgrade.document.Edition;
import cfgrade.files.Refused;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read is what a viewer shows. */
class VisibilityTest {
    private static final String RULE = "S -> xS | y";
    private static final String FIRST = text(70, 700, RULE);
    private static final String SECOND = text(70, 680, "T -> z");

    /** The second rule goes in place of the #. */
    private static Sample around(String commands) {
        return new Sample(FIRST + commands.replace("#", SECOND))
                .objects(
                        "<</Type/OCG/Name(a)>>",
                        "<</Type/OCG/Name(a)>>",
                        stream("/Subtype/Form/BBox[0 0 600 600]", SECOND),
                        stream("/Subtype/Form/BBox[0 0 600 800]/OC 4 0 R", SECOND),
                        stream("/Subtype/Form/BBox[0 0 600 800]/Group<</S/Transparency>>", "/Solid gs" + SECOND))
                .catalog("/OCProperties<</OCGs[4 0 R 5 0 R]/D<</OFF[4 0 R]>>>>")
                .resources("/XObject<</Cropped 6 0 R/Layered 7 0 R/Group 8 0 R>>"
                        + "/Properties<</Off 4 0 R/On 5 0 R/Both<</Type/OCMD/P/AllOn/OCGs[4 0 R 5 0 R]>>"
                        + "/Not<</Type/OCMD/VE[/Not 4 0 R]>>>>"
                        + "/ColorSpace<</Palette[/Indexed/DeviceGray 0<ff>]>>"
                        + "/ExtGState<</Clear<</ca 0>>/Half<</ca 0.5>>/Solid<</ca 1>>/Marker<</BM/Multiply>>>>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 690 600 100 re W n #",
                "0 0 600 800 re 60 670 100 25 re W* n #",
                "0 800 m 600 800 l 600 600 l W n #",
                "/Cropped Do",
                "/Layered Do",
                "/OC /Off BDC /P BMC EMC # EMC",
                "/OC /Both BDC # EMC",
                "/Clear gs #",
                "/Clear gs /Group Do",
                "7 Tr #",
                "0 Tz #",
                "1 g #",
                "0 0 0 0 k #",
                "60 675 100 18 re f #",
                "# 1 1 1 rg 60 675 100 18 re f",
                "# /Palette cs 0 sc 60 675 100 18 re f",
                "# 1 G 14 w 60 683 m 160 683 l S",
                "1 0 0 1 600 0 cm #"
            })
    void unseenTextIsNotRead(String commands) throws Refused {
        assertThat(around(commands).read()).containsExactly(RULE);
        assertThat(String.join("", Sample.read(around(commands).source(), Edition.VERSION_2)))
                .contains("z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "q 0 0 1 1 re W n Q #",
                "/OC /On BDC # EMC",
                "/OC /Not BDC # EMC",
                "/OC /Off BDC EMC #",
                "/Half gs #",
                "/Group Do",
                "60 675 100 18 re f 1 g #",
                "1 1 0 rg 60 675 100 18 re f 0 g #",
                "# /Half gs 1 1 0 rg 60 675 100 18 re f",
                "# /Marker gs 1 1 0 rg 60 675 100 18 re f",
                "# 60 670 100 25 re 62 672 96 21 re f*"
            })
    void seenTextIsRead(String commands) throws Refused {
        assertThat(around(commands).read()).containsExactly(RULE, "T -> z");
    }

    @Test
    void aLineThatIsCutOffSaysSo() throws Refused {
        assertThat(new Sample("0 0 104 800 re W n" + FIRST).read()).containsExactly("S -> xS " + Glyph.UNKNOWN);
    }

    @Test
    void aCroppedImageHidesOnlyWhatIsUnderItsRest() throws Refused {
        String image = "q 0 400 300 200 re W n 300 0 0 350 0 400 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";
        assertThat(new Sample(FIRST + image).read()).containsExactly(RULE, Document.PICTURE);
    }

    @Test
    void textThatIsDrawnTwiceIsReadOnceAndIsBold() throws Refused {
        String page = text(70, 720, "Part a") + FIRST;
        assertThat(new Sample(page + "1 0 0 1 0.4 0.2 cm" + page).read()).containsExactly("**Part a**", RULE);
        assertThat(new Sample(text(70, 700, "S -> ll || ii")).read()).containsExactly("S -> ll || ii");
    }

    @Test
    void aSpanMaySayWhatItsGlyphsStandFor() throws Refused {
        String page = "BT /F 10 Tf 70 700 Td (S ) Tj /Span /Arrow BDC (a) Tj EMC ( x) Tj ET";
        assertThat(new Sample(page)
                        .resources("/Properties<</Arrow<</ActualText<FEFF2192>>>>>")
                        .read())
                .containsExactly("S → x");
    }

    @ParameterizedTest
    @CsvSource({
        "Cambria, 0009 000d 0020 00a0, x y",
        "Cambria, 002d 00ad 2010, x-y",
        "Cambria, 003b 037e, x;y",
        "Cambria, 0066 0066, xffy",
        "CambriaMath, d835 dc46 d835 dc46, x𝑆y",
        "Wingdings, 00e0 f0e0, \uF078\uF0E0\uF079",
        "SymbolMT, f0ae, ξ→ψ"
    })
    void aGlyphIsOneCharacterWhateverItsMapLists(String font, String listed, String read) throws Refused {
        String map = "1 begincodespacerange <00> <ff> endcodespacerange 3 beginbfchar <01> <0078> <02> <" + listed
                + "> <03> <0079> endbfchar";
        assertThat(new Sample(text(70, 700, "\\001\\002\\003"))
                        .font("/BaseFont/" + font + "/FirstChar 1/Widths[500 400 500]/ToUnicode 4 0 R")
                        .objects(stream("", map))
                        .read())
                .containsExactly(read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/Text", "/Polygon", "/FileAttachment", "/FreeText", "/Highlight/Contents(add T)"})
    void aNoteIsAPicture(String kind) throws Refused {
        assertThat(new Sample(FIRST)
                        .annotation("/Rect[70 660 90 680]/Subtype" + kind)
                        .read())
                .containsExactly(RULE, Document.PICTURE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/Link", "/Highlight", "/Text/F 2"})
    void anAnnotationThatSaysNothingIsLeftOut(String kind) throws Refused {
        assertThat(new Sample(FIRST)
                        .annotation("/Rect[70 695 90 710]/Subtype" + kind)
                        .read())
                .containsExactly(RULE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/StrikeOut", "/Caret", "/Square/IC[1]", "/Redact"})
    void textThatAnAnnotationChangesIsNotKnown(String kind) throws Refused {
        assertThat(new Sample(FIRST)
                        .annotation("/Rect[108 695 125 710]/Subtype" + kind)
                        .read()
                        .get(0))
                .startsWith("S -> x")
                .endsWith(Glyph.UNKNOWN);
    }

    @Test
    void aTextBoxIsReadInItsPlace() throws Refused {
        assertThat(new Sample(FIRST + text(70, 600, "The end"))
                        .annotation("/Subtype/FreeText/Rect[70 660 170 680]/AP<</N 4 0 R>>")
                        .objects(stream("/BBox[0 0 100 20]/Resources<</Font<</F 3 0 R>>>>", text(2, 5, "T -> z")))
                        .read())
                .containsExactly(RULE, "T -> z", "The end");
    }
}
