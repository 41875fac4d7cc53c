package cfgrade.setbuilder;

import java.util.List;
import java.util.regex.Pattern;

/** The closed list of English phrases, each with the formula that it stands for. To accept another, add a row. */
final class Phrases {
    private static final String WORD = "(?<![A-Za-z])([A-Za-z](?:\\^R)?)";
    private static final String LETTER = "(\\S)'?s?";
    private static final String HAS = " (?:has|contains) ";
    private static final String VERB = "(?:starts|begins|ends|contains|has|does not|is) ";
    private static final List<String> NUMERALS = List.of("zero", "one", "two", "three", "four", "five", "six");

    private record Row(Pattern phrase, String formula) {
        Row(String phrase, String formula) {
            this(Pattern.compile(phrase), formula);
        }
    }

    private static final List<Row> ROWS = List.of(
            new Row("\\bbegin(s?) with", "start$1 with"),
            new Row("\\bOR\\b", "or"),
            new Row("\\bAND\\b", "and"),
            new Row("\\bbut\\b", "and"),
            new Row("\\bdoesn't\\b", "does not"),
            new Row(WORD + " (" + VERB + "[^,]*?) (and|or) (?=" + VERB + ")", "$1 $2 $3 $1 "),
            new Row("\\b(?:there (?:is|exists?)(?: an?| some)?(?: number| integer)?) ", "∃"),
            new Row("∃ ?[a-z](?: ?, ?[a-z])* ?(?:[.:]|such that|s\\.t\\.|with|, ?(?![a-z]\\b ?[.:,∈]))", ""),
            new Row("∃ ?([^.:]*?) ?(?:[.:]|such that|with)", "$1 and "),
            new Row(",? for some [a-z](?: ?, ?[a-z])*(?= ?(?:$|[,)]|or |and ))", ""),
            new Row(
                    ",? (?:for some|where|with(?! \\S+(?: |$|,)(?![<>=!∈]|in )))(?<!(?:start|starts|end|ends) with) ",
                    ", "),
            new Row(
                    "\\b(?:in )?(?:every|each) prefix of ([a-z]) (has [^,]*?)(?=$|,| and [a-z]\\b| or )",
                    "Z $2 for every prefix Z of $1"),
            new Row(
                    "\\b(?:for|in) (?:every|each|all) prefix(?:es)? ([a-z]) of ([a-z]) ?[,:] ?([^,]*)",
                    "($3) for every prefix $1 of $2"),
            new Row("\\bfor (?:each|all) prefix(?:es)?\\b", "for every prefix"),
            new Row(WORD + " is not a palindrome", "$1 != $1^R"),
            new Row(WORD + " is a palindrome", "$1 = $1^R"),
            new Row(WORD + " (?:has|is of) (?:an )?(even|odd) length", "|$1| is $2"),
            new Row("\\bthe length of " + WORD, "|$1|"),
            new Row("\\bthe number of " + LETTER + " in " + WORD, "#$1($2)"),
            new Row(WORD + HAS + "an (even|odd) number of " + LETTER, "#$3($1) is $2"),
            new Row(WORD + HAS + "at least as many " + LETTER + " as " + LETTER, "#$2($1) >= #$3($1)"),
            new Row(WORD + HAS + "twice as many " + LETTER + " as " + LETTER, "#$2($1) = 2 #$3($1)"),
            new Row(
                    WORD + HAS + "(?:as many|(?:the same|an equal) number of|equally many|equal numbers of) " + LETTER
                            + " (?:as|and) " + LETTER,
                    "#$2($1) = #$3($1)"),
            new Row(WORD + HAS + "more " + LETTER + " than " + LETTER, "#$2($1) > #$3($1)"),
            new Row(WORD + HAS + "fewer " + LETTER + " than " + LETTER, "#$2($1) < #$3($1)"),
            new Row(WORD + HAS + "at least (\\d+) " + LETTER + "(?= |$|,)", "#$3($1) >= $2"),
            new Row(WORD + HAS + "at most (\\d+) " + LETTER + "(?= |$|,)", "#$3($1) <= $2"),
            new Row(WORD + HAS + "exactly (\\d+) " + LETTER + "(?= |$|,)", "#$3($1) = $2"),
            new Row("(contains?) the substring\\b", "$1"),
            new Row("(contains? \\S+) as a substring", "$1"),
            new Row(WORD + " does not (start|end|contain)\\b", "not $1 $2s"),
            new Row(WORD + " is not a (substring|prefix|suffix) of", "not $1 is a $2 of"),
            new Row(WORD + " is a substring of " + WORD, "$2 contains $1"),
            new Row(WORD + " is a prefix of " + WORD, "$2 starts with $1"),
            new Row(WORD + " is a suffix of " + WORD, "$2 ends with $1"),
            new Row("\\b(?:is|are) (not )?(?:a multiple of|multiples of|divisible by)\\b", "is $1a multiple of"),
            new Row("\\bis (not )?(?:a )?prime(?: number)?\\b", "is $1prime"),
            new Row("\\bare (?=even|odd|prime)", "is "));

    private Phrases() {}

    static String asFormulas(String conditions) {
        String text = conditions;
        for (int i = 0; i < NUMERALS.size(); i++) {
            text = text.replaceAll("\\b" + NUMERALS.get(i) + "\\b", String.valueOf(i));
        }
        for (Row row : ROWS) {
            text = row.phrase().matcher(text).replaceAll(row.formula());
        }
        return text;
    }
}
