package cfgrade.notation.grammars;

import cfgrade.notation.grammars.Statement.Gap;
import java.util.regex.Pattern;

/** The words by which students mark the parts of their working. */
final class Signposts {
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern FINAL =
            Pattern.compile("\\b(?:final|endergebnis|finale|resultado final|end result)\\b", FLAGS);
    private static final Pattern OTHER_ANSWER = Pattern.compile(
            "^\\W*(?:or|oder|ou|aliter)\\W*$|^\\W*or\\b|\\b(?:alternative(?:ly| answer| solution)|another (?:way|answer|solution|grammar)"
                    + "|(?:method|option|solution|answer|version) (?:2|3|b|ii|two)|second (?:way|method|answer|solution|option)|(?:grammar|rules) (?:2|3|ii|two)"
                    + "|if (?:that|this|it)(?: is|'s)? (?:wrong|not|incorrect|does ?n|fails)\\w*|if not|otherwise|maybe|perhaps|possibly|not sure|also possible"
                    + "|alternativ|alternativamente|oppure|или|либо)\\b|^\\W*(?:或者?|או)\\W*$",
            FLAGS);
    private static final Pattern STEP = Pattern.compile(
            "\\b(?:step|stage|try|attempt|schritt|étape|paso|passo|after|then|now|next|finally|result\\w*|answer|solution|ergebnis|lösung"
                    + "|gives?|get|becomes?|so|thus|hence|therefore|cnf|gnf|correct\\w*|grammar)\\b|^\\W*\\d+[.)]",
            FLAGS);
    private static final Pattern HEADING = Pattern.compile(
            "\\W*(?:step|stage|try|attempt|schritt|after|final(?: answer| grammar| result|\\W*$)|result|answer|solution|or\\W*$|method|option|version|alternative|another|second|(?:grammar|rules) \\d)",
            FLAGS);
    private static final Pattern REMOVAL =
            Pattern.compile("\\b(?:remov|elimin|delet|drop|useless|unreachable|replac|substitut|split)", FLAGS);

    /** Words that students put before an arrow without meaning a rule. */
    private static final Pattern TOPIC = Pattern.compile(
            "nullables?|(?:non-?)?generating|(?:un)?reachable|useless|useful|step\\d*|answer|note|final|result|solution|removed?|variables|terminals",
            FLAGS);

    private static final Pattern EMPTY_LANGUAGE = Pattern.compile(
            "^\\W*(?:empty|none|nothing)\\W*$|\\b(?:empty (?:language|grammar|set)|(?:language|grammar|L\\(G\\)) is empty"
                    + "|no (?:rules|productions)(?: (?:are )?(?:left|remain\\w*))?\\W*$)|^(?:.*(?:^|\\W)(?:L\\(G'?\\)|L|P'?|G'?|answer|final|result) ?[:=] ?)?(?:∅|ø|\\{ ?})\\.?$",
            FLAGS);
    private static final Pattern NEGATION =
            Pattern.compile("\\b(?:not|non|isn't)\\W+(?:\\w+ )?empty|\\b(?:if|whether)\\b", FLAGS);

    private static final Pattern REVISION = Pattern.compile(
            "\\b(?:step|schritt|after|now|finally|so|thus|hence|therefore|gives?|get|becomes?|result\\w*|answer|correct\\w*|actually|instead|oops|wait|wrong|fix\\w*"
                    + "|simplif\\w+|combin\\w+|together|(?:try|attempt) \\d|second (?:try|attempt))\\b",
            FLAGS);
    private static final String GONE =
            "(?:useless|removed|deleted|dropped|eliminated|discarded|unreachable|non-?generating)";
    private static final Pattern LIST_OF_REMOVED =
            Pattern.compile("\\W*(?:the )?" + GONE + "(?: (?:productions?|rules?))?(?: are| were)?\\W*", FLAGS);
    private static final Pattern MARKED_AS_REMOVED = Pattern.compile("[^|]*\\(" + GONE + "\\)\\W*", FLAGS);
    private static final Pattern ADDITIONS = Pattern.compile(
            "\\W*(?:(?:and|then|also|we) ){0,3}(?:add|plus)(?: these| this| the following)?(?: rules?| productions?)?\\W*",
            FLAGS);
    private static final Pattern UNCHANGED = Pattern.compile(
            "\\b(?:unchanged|(?:stays?|remains?|is|are) (?:the same|as (?:it is|they are|given|before))|as is|no change|unverändert|inchangée?s?|sin cambios)\\b|不变|без изменений",
            FLAGS);
    private static final Pattern SAMPLE =
            Pattern.compile("deriv|example|e\\.g\\.|ableit|beispiel|exemplo|ejemplo|вывод|пример|推导", FLAGS);

    private Signposts() {}

    /** Whether what follows replaces the grammar before it, and is not offered beside it. */
    static boolean announcesARevision(String label) {
        return REVISION.matcher(label).find();
    }

    static boolean announcesRemovedRules(String label) {
        return LIST_OF_REMOVED.matcher(label).matches();
    }

    static boolean announcesAdditions(String label) {
        return ADDITIONS.matcher(label).matches();
    }

    static boolean announcesASample(String label) {
        return SAMPLE.matcher(label).find();
    }

    static boolean marksAsRemoved(String rule) {
        return MARKED_AS_REMOVED.matcher(rule).matches();
    }

    static boolean saysUnchanged(String text) {
        return UNCHANGED.matcher(text).find();
    }

    static Gap gap(String text, Gap otherwise) {
        if (FINAL.matcher(text).find() && !text.contains("?")) {
            return Gap.FINAL;
        }
        if (OTHER_ANSWER.matcher(text).find()) {
            return Gap.OTHER_ANSWER;
        }
        return STEP.matcher(text).find() ? Gap.STEP : otherwise;
    }

    /** A comment divides two grammars only if it is a heading such as "# Step 2", not if it describes the next rule. */
    static Gap commentGap(String comment) {
        return HEADING.matcher(comment).lookingAt() ? gap(comment, Gap.BLANK) : Gap.BLANK;
    }

    static boolean isAboutRemoval(String text) {
        return REMOVAL.matcher(text).find();
    }

    static boolean isAboutAdding(String text) {
        return text.matches("(?i).*\\b(?:also|add|plus|additionally|as well|auch|aussi|también|também)\\b.*");
    }

    static boolean isTopic(String word) {
        return word.length() > 3 && TOPIC.matcher(word).matches();
    }

    static boolean saysEmpty(String text) {
        return text.length() < 300
                && EMPTY_LANGUAGE.matcher(text).find()
                && !NEGATION.matcher(text).find();
    }
}
