package cfgrade.notation.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The tables of ways to write things. To accept a new spelling, add it here. */
public final class Spellings {
    /** Characters that are typed or pasted for others. The private-use ones come from Word's symbol fonts. */
    static final Map<Integer, String> LOOK_ALIKES = characters(
            new Row("→", "⟶➔➝➞➙➛➜➡⭢⇾↦⇢⮕🡒🡪🠒🠆￫®\uF0AE\uF0E0"),
            new Row("⇒", "⟹⇨⮞Þ\uF0DE\uF0E8\uF0F0"),
            new Row("ε", "ϵɛєԑℇℰƐЄ\uF065"),
            new Row("λ", "\uF06C"),
            new Row("Λ", "\uF04C"),
            new Row("∈", "∊\uF0CE"),
            new Row("∅", "Ø⌀\uF0C6"),
            new Row("|", "∣∥‖│┃¦ǀ⏐\uF07C\uF0BD\uF0EF\uF0F4"),
            new Row("'", "′’‘ʹʼ´\uF0A2"),
            new Row("''", "″"),
            new Row("\"", "“”„«»"),
            new Row("-", "−–—‐‑"),
            new Row("*", "∗⋆"),
            new Row(".", "。"),
            new Row("<", "⟨〈‹"),
            new Row(">", "⟩〉›"),
            new Row("::=", "⩴"),
            new Row(":=", "≔"),
            new Row("•", "◦▪‣\uF0B7\uF0A7"),
            new Row(" ", "\t\f\u00A0\u1680\uF020"));

    /** Cyrillic and Greek letters, and at the same places the Latin letters that they look like. */
    static final String FOREIGN_LETTERS = "АВСЕНКМОРТХЅасеорхуѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";

    static final String LATIN_LETTERS = "ABCEHKMOPTXSaceopxysABEZHIKMNOPTYXo";

    /** These mean ε wherever they stand, unless they are terminals. */
    public static final String EPSILON_SIGNS = "ελΛ∧∈€";

    /** These mean ε as a word of their own, even in an assignment with no alphabet. */
    static final Set<String> EPSILON_NAMES = Set.of("eps", "epsilon", "lambda", "\"\"", "''");

    /** These mean ε when they are a whole body and are not symbols of the exercise. */
    static final Set<String> EPSILON_STAND_INS = Set.of(
            "e",
            "^",
            "&",
            "$",
            "!",
            "~",
            "_",
            "/",
            "#",
            "@",
            "%empty",
            "empty",
            "empty string",
            "empty word",
            "null",
            "nil",
            "vazio",
            "vacío",
            "vide",
            "leer",
            "lamda",
            "epsilion",
            "<empty>",
            "<epsilon>",
            "<eps>",
            "<ε>",
            "ep",
            "(empty)");

    /** Words that are prose even where most of their letters are terminals. */
    static final Set<String> SHORT_WORDS = Set.of(
            "by", "via", "we", "so", "is", "in", "as", "be", "an", "at", "to", "of", "and", "add", "let", "use", "has",
            "can");

    public static final Set<String> EMPTY_SETS = Set.of("∅", "{}", "{ }", "ø", "φ", "ϕ", "Φ");

    public static final Map<String, String> LATEX_COMMANDS = words(
            new Row("→", "rightarrow to longrightarrow mapsto longmapsto textrightarrow ra rarr arrow"),
            new Row("⇒", "Rightarrow Longrightarrow implies Ra derives yields"),
            new Row("ε", "epsilon varepsilon eps textepsilon emptystring"),
            new Row("λ", "lambda"),
            new Row("Λ", "Lambda"),
            new Row("∅", "emptyset varnothing"),
            new Row("∈", "in"),
            new Row("|", "mid vert textbar lvert rvert"),
            new Row("'", "prime"),
            new Row("<", "langle textless lt"),
            new Row(">", "rangle textgreater gt"),
            new Row("{", "lbrace"),
            new Row("}", "rbrace"),
            new Row("×", "times"),
            new Row("·", "cdot"),
            new Row("*", "ast star"),
            new Row("::=", "Coloneqq"),
            new Row("...", "dots ldots cdots dotsc"),
            new Row("δ", "delta"),
            new Row("Σ", "Sigma"),
            new Row("α", "alpha"),
            new Row("β", "beta"),
            new Row("γ", "gamma"),
            new Row("≥", "ge geq geqslant"),
            new Row("≤", "le leq leqslant"),
            new Row("≠", "ne neq"),
            new Row("∉", "notin"),
            new Row("∪", "cup"),
            new Row("   ", "quad qquad hfill"),
            new Row(
                    "",
                    "item noindent displaystyle nonumber notag left right big Big centering par hline tt bf it rm Tree medskip bigskip smallskip maketitle newpage bigl bigr toprule midrule bottomrule small footnotesize large indent limits textstyle"));

    public static final Map<String, String> HTML_ENTITIES = words(
            new Row("→", "rarr rightarrow"),
            new Row("⇒", "rArr Rightarrow"),
            new Row("ε", "epsilon epsi varepsilon"),
            new Row("λ", "lambda"),
            new Row("∅", "empty"),
            new Row("|", "vert mid"),
            new Row("<", "lt"),
            new Row(">", "gt"),
            new Row("&", "amp"),
            new Row("\"", "quot"),
            new Row("'", "prime apos"),
            new Row(" ", "nbsp emsp ensp thinsp"));

    /** Words for "answer". Labels are read with them too, so stored digests depend on them. */
    public static final String ANSWER_WORDS =
            "answers?|ans|solutions?|sol|lösung(?:en)?|antwort(?:en)?|réponses?|soluci[oó]n?|respuestas?"
                    + "|respostas?|solução|soluzione|risposta|rozwiązanie|решение|ответы?|תשובה|פתרון|解答|答案|回答|答|解|풀이";

    public static final String SINGLE_ARROW = "(?:-{1,3} ?>|→|::=|:=|~>)";
    public static final String DOUBLE_ARROW = "(?:={1,3}>|⇒)";
    public static final Pattern ARROW = Pattern.compile(SINGLE_ARROW + "|" + DOUBLE_ARROW);

    /** A variable's name: in angle brackets, a triple in square ones, or a letter with subscripts and primes. */
    public static final String NAME = "(?:<[^<>|]{1,60}>|\\[[^\\[\\],|]{1,20}(?:,[^\\[\\],|]{1,20}){0,3}]"
            + "|\\p{L}(?:[\\p{L}\\p{N}']|_\\{[^{}]{1,20}}|_[^\\s{]|-(?=\\p{L}{2})){0,60}+)";

    /** Such as "1.", "(iv)", "b)" or "Rule 3:". */
    public static final String NUMBERING =
            "(?:\\(\\d{1,3}\\)|\\d{1,3} -(?= )|\\[\\d{1,3}](?= \\S)|\\d{1,3}[.):](?!\\d)|\\(?[ivx]{1,5}[.)](?= )|\\(?[a-z]\\)(?= )|[RP]\\d{1,3}[:.)](?= )|(?i:rule) ?\\d{1,3}[:.)]?)";

    /** What is meant, and its spellings: single characters, or words between spaces. */
    private record Row(String meaning, String spellings) {}

    private Spellings() {}

    private static Map<Integer, String> characters(Row... rows) {
        Map<Integer, String> table = new HashMap<>();
        for (Row row : rows) {
            row.spellings().codePoints().forEach(c -> table.put(c, row.meaning()));
        }
        return table;
    }

    private static Map<String, String> words(Row... rows) {
        Map<String, String> table = new HashMap<>();
        for (Row row : rows) {
            List.of(row.spellings().split(" ", -1)).forEach(word -> table.put(word, row.meaning()));
        }
        return table;
    }
}
