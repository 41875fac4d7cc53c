package cfgrade.locate;

import cfgrade.notation.symbols.Spellings;
import java.util.regex.Pattern;

/** The words that stand before a label, in the languages that courses are taught in. Stored digests depend on them. */
final class Keywords {
    static final String EXERCISE =
            "problem[ae]?|prob|exercise|ex|question|q|task|number|no|nr|aufgabe|hausaufgabe|übung|frage"
                    + "|exercice|exo|ejercicio|pregunta|exercici|exercício|questão|esercizio|domanda|opgave|oppgave|uppgift|tehtävä"
                    + "|zadanie|úloha|příklad|feladat|soru|bài|câu|soal|задача|задание|упражнение|завдання|άσκηση|שאלה|תרגיל|سؤال|تمرین"
                    + "|习题|练习|问题|题目|作业题|題|题|第|問題|問|문제";

    static final String ANSWER = Spellings.ANSWER_WORDS;

    static final String PART = "part|teil|partie|parte|item|סעיף|пункт";

    /** Words whose number is no exercise's: they count the steps of an answer, or name the whole sheet. */
    private static final String OTHER =
            "step|stage|phase|round|pass|iteration|rule|case|figure|fig|table|page|tree|derivation|grammar"
                    + "|method|option|version|attempt|try|way|example|lemma|theorem|type|row|level|length|homework|hw|assignment|sheet"
                    + "|chapter|lab|week|day|quiz|schritt|fall|blatt|étape|cas|paso|passo|etapa|caso|krok|stap|шаг|этап|случай|שלב"
                    + "|步骤|步|文法|方法|图|表";

    private static final Pattern NO_EXERCISE = Pattern.compile("(?iu)" + OTHER);
    private static final Pattern ANSWERS_FOLLOW =
            Pattern.compile("(?iu)[\\s#*_]*(?:my |\\\\begin\\{)?(?:" + ANSWER + ")[\\s*_:：.}]*");
    private static final Pattern WITHIN_AN_ANSWER = Pattern.compile("(?iu)(?<!\\p{L})(?:" + ANSWER + "|" + OTHER
            + "|final\\w*|result\\w*|proof|alternative\\w*|another|or|correct\\w*|remov\\w+|elimin\\w+)(?!\\p{L})");

    private Keywords() {}

    static boolean countsSomethingElse(String word) {
        return NO_EXERCISE.matcher(word).matches();
    }

    /** Such as a line "Answers" between the list of questions and the list of answers. */
    static boolean opensAnswers(String line) {
        return line.length() < 30 && ANSWERS_FOLLOW.matcher(line).matches();
    }

    static boolean headsAPartOfAnAnswer(String title) {
        return WITHIN_AN_ANSWER.matcher(title).find();
    }
}
