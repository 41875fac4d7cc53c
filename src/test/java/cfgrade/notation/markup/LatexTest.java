package cfgrade.notation.markup;

import static org.assertj.core.api.Assertions.assertThat;

import cfgrade.assignment.Assignment;
import cfgrade.feedback.Status;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.testing.Fixtures;
import cfgrade.text.Passage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatexTest {
    private static final Assignment DESIGN = Fixtures.assignment("{type: design, language: 'x^n z y^n'}");

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "S$\\to$xS @ S→xS",
                "S\\rightarrowxS\\midT @ S→xS|T",
                "S \\to\\color{red}x @ S →x",
                "{\\bf S} \\to {\\Large\\tt x} @ S → x",
                "\\multicolumn{1}{|l|}{S \\to {[}S{]}} @ S → [S]",
                "\\multirow[t]{2}*{\\textbf{\\emph{\\mathop{\\star}}}} @ *",
                "\\begin{tabularx}{\\linewidth}{*{3}{>{\\centering}X}} S @ S",
                "\\synt{list} ::= \\verb|x| \\alt \\lit{y} @ <list> ::= x | y",
                "S \\hskip 1.5em \\xrightarrow[a]{b} x\\footnote{or y} @ S → x",
                "\\{x, {y}\\} @ {x, {y}}",
                "\\bar{S} \\frac{x}{y} \\mine{} @ \\bar{S} \\frac{x}{y} \\mine"
            })
    void printsWhatLatexWould(String source, String printed) {
        String text = new Passage(Cleaner.lines(Passage.of("", source), Vocabulary.NONE)).text();
        assertThat(text.strip().replaceAll(" +", " ")).isEqualTo(printed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\eqalign{S &\\to xSy \\cr\nS &\\to z \\cr}",
                "\\resizebox{\\textwidth}{!}{\nS \\to xSy \\mid z\n}",
                "{\\small\nS -> xSy\nS -> z}",
                "S \\to \\letter{x}S\\letter{y} \\mid \\letter{z}"
            })
    void confirmsARightAnswer(String answer) {
        assertThat(Fixtures.mark(DESIGN, answer).status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void neverDeductsByAGuessAtACommand() {
        assertThat(Fixtures.mark(DESIGN, "S \\to \\texttt{x}S \\mid z").status())
                .isEqualTo(Status.INCORRECT);
        assertThat(Fixtures.mark(DESIGN, "S \\to \\wrap{S} \\mid z").status()).isEqualTo(Status.REVIEW);
        assertThat(Fixtures.mark(DESIGN, "S \\to xS \\mid T\nT \\to \\mine{z}").status())
                .isEqualTo(Status.REVIEW);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "derive, word: xzy @ S \\Rightarrow \\mine{x}S \\Rightarrow xzy",
                "parse-tree, word: xzy @ [S \\mine{x} [S z]]",
                "first-follow, find: first @ FIRST(S) = \\{\\mine{x}\\}",
                "ll1-table @ M[S, x] = S \\to \\mine{x}S",
                "symbols, find: generating @ \\mine{x}"
            })
    void norInAnyOtherType(String type, String answer) {
        Assignment assignment = Fixtures.assignment("{grammar: S -> xSy | z, type: " + type + "}");
        assertThat(Fixtures.mark(assignment, answer).status()).isEqualTo(Status.REVIEW);
    }
}
