package cfgrade.notation;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The tables of ways to write things. To accept a new spelling, add it here. */
final class Spellings {
    /** Characters that are typed or pasted for others. The private-use ones come from Word's symbol fonts. */
    static final Map<Integer, String> LOOK_ALIKES = characters(
            "→", "⟶➔➝➞➙➛➜➡⭢⇾↦⇢⮕🡒🡪🠒🠆￫®\uF0AE\uF0E0",
            "⇒", "⟹⇨⮞Þ\uF0DE\uF0E8\uF0F0",
            "ε", "ϵɛєԑℇℰƐЄ\uF065",
            "λ", "\uF06C",
            "Λ", "\uF04C",
            "∈", "∊\uF0CE",
            "∅", "Ø⌀\uF0C6",
            "|", "∣│┃¦ǀ⏐\uF07C\uF0BD\uF0EF\uF0F4",
            "'", "′’‘ʹʼ´\uF0A2",
            "''", "″",
            "\"", "“”„«»",
            "-", "−–—‐‑",
            "*", "∗⋆",
            "<", "⟨〈‹",
            ">", "⟩〉›",
            "::=", "⩴",
            ":=", "≔",
            "•", "◦▪‣\uF0B7\uF0A7",
            " ", "\t\f\u00A0\u1680\uF020");

    /** Cyrillic and Greek letters, and at the same places the Latin letters that they look like. */
    static final String FOREIGN_LETTERS = "АВСЕНКМОРТХЅасеорхуѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";

    static final String LATIN_LETTERS = "ABCEHKMOPTXSaceopxysABEZHIKMNOPTYXo";

    /** These mean ε wherever they stand, unless they are terminals. */
    static final String EPSILON_SIGNS = "ελΛ∧∈€";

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
            "(empty)");

    /** Words that are prose even where most of their letters are terminals. */
    static final Set<String> SHORT_WORDS = Set.of(
            "by", "via", "we", "so", "is", "in", "as", "be", "an", "at", "to", "of", "and", "add", "let", "use", "has",
            "can");

    static final Set<String> EMPTY_SETS = Set.of("∅", "{}", "{ }", "ø", "φ", "ϕ", "Φ");

    static final Map<String, String> LATEX_COMMANDS = words(
            "→", "rightarrow to longrightarrow mapsto longmapsto textrightarrow ra rarr arrow",
            "⇒", "Rightarrow Longrightarrow implies Ra derives yields",
            "ε", "epsilon varepsilon eps textepsilon emptystring",
            "λ", "lambda",
            "Λ", "Lambda",
            "∅", "emptyset varnothing",
            "∈", "in",
            "|", "mid vert textbar",
            "'", "prime",
            "<", "langle textless lt",
            ">", "rangle textgreater gt",
            "{", "lbrace",
            "}", "rbrace",
            "×", "times",
            "·", "cdot",
            "*", "ast star",
            "::=", "Coloneqq",
            "...", "dots ldots cdots",
            "   ", "quad qquad hfill",
            "",
                    "item noindent displaystyle nonumber notag left right big Big centering par hline tt bf it rm Tree medskip bigskip smallskip maketitle newpage");

    static final Map<String, String> HTML_ENTITIES = words(
            "→", "rarr rightarrow",
            "⇒", "rArr Rightarrow",
            "ε", "epsilon epsi varepsilon",
            "λ", "lambda",
            "∅", "empty",
            "|", "vert mid",
            "<", "lt",
            ">", "gt",
            "&", "amp",
            "\"", "quot",
            "'", "prime apos",
            " ", "nbsp emsp ensp thinsp");

    static final String SINGLE_ARROW = "(?:-{1,3} ?>|→|::=|:=|~>)";
    static final String DOUBLE_ARROW = "(?:={1,3}>|⇒)";
    static final Pattern ARROW = Pattern.compile(SINGLE_ARROW + "|" + DOUBLE_ARROW);

    /** A variable's name: in angle brackets, a triple in square ones, or a letter with subscripts and primes. */
    static final String NAME = "(?:<[^<>|]{1,60}>|\\[[^\\[\\],|]{1,20}(?:,[^\\[\\],|]{1,20}){1,3}]"
            + "|\\p{L}(?:[\\p{L}\\p{N}']|_\\{[^{}]{1,20}}|_[^\\s{]|-(?=\\p{L}{2})){0,60}+)";

    /** Such as "1.", "(iv)", "b)" or "Rule 3:". */
    static final String NUMBERING =
            "(?:\\(\\d{1,3}\\)|\\d{1,3}[.):](?!\\d)|\\(?[ivx]{1,5}[.)](?= )|\\(?[a-z]\\)(?= )|[RP]\\d{1,3}[:.)](?= )|(?i:rule) ?\\d{1,3}[:.)]?)";

    private Spellings() {}

    private static Map<Integer, String> characters(String... pairs) {
        Map<Integer, String> table = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            for (int c : pairs[i + 1].codePoints().toArray()) {
                table.put(c, pairs[i]);
            }
        }
        return table;
    }

    private static Map<String, String> words(String... pairs) {
        Map<String, String> table = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            for (String word : pairs[i + 1].split(" ", -1)) {
                table.put(word, pairs[i]);
            }
        }
        return table;
    }
}
