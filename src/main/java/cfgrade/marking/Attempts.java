package cfgrade.marking;

import static java.util.Objects.requireNonNull;

import cfgrade.assignment.Assignment;
import cfgrade.assignment.Task;
import cfgrade.base.Lazy;
import cfgrade.exercise.Question;
import cfgrade.locate.Substance;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Characters;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells a student's attempt from prose, and from the question that they left standing above it. */
final class Attempts implements Substance {
    private static final int LEAST_OF_A_SENTENCE = 12;
    private static final int LONGEST_TEMPLATE = 4_000;
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)[\\W_]{0,9}(?:(?:(?:write|type|put|insert) )?(?:your )?(?:answer|solution)s? (?:goes )?here|todo)[\\W_]{0,9}");

    /** One word that leads up to an answer, in any language. Where answers are short, it may be the answer. */
    private static final Pattern LEAD_IN = Pattern.compile("[\\s*_]*\\p{Lu}\\p{Ll}{3,20}[*_ ]*:[\\s*_]*");

    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+|epsilon|eps|[ελ]");
    private static final Pattern TREE_OR_TABLE = Pattern.compile(
            "\\[\\.?\\p{Lu}|\\p{Lu}\\(|\\{\\p{Lu}|^\\s*\\|.*\\||\\\\node|(?i:first|follow)\\s*\\([^()]+\\)\\W{0,3}=|\\([^(),]+,[^(),]+,[^(),]+\\)\\W{0,4}(?:[=⊢(]|\\\\vdash)");

    /** The letters and digits of each question, which are the same in any notation. */
    private final Map<String, Lazy<String>> questions = new HashMap<>();

    Attempts(Assignment assignment) {
        for (Task task : assignment.tasks()) {
            questions.put(task.id(), new Lazy<>(() -> {
                Question question = task.exercise().question();
                return letters(String.join("", question.given())
                        + question.task()
                        + task.prompt().orElse(""));
            }));
        }
    }

    @Override
    public boolean isIn(String id, Passage passage) {
        String question = requireNonNull(questions.get(id)).get();
        return Cleaner.hasPicture(passage)
                || passage.lines().stream()
                        .anyMatch(line -> isFormal(line) && !question.contains(letters(formula(line))));
    }

    /** Whether the template is left as it was: the prompt or a placeholder, with all of the question's rules or none. */
    boolean isOnlyTheQuestion(Task task, Passage passage) {
        if (task.prompt().isEmpty()
                && passage.lines().stream()
                        .allMatch(line -> line.isBlank() || line.text().contains("->"))) {
            return false;
        }
        String text = passage.text().toLowerCase(Locale.ROOT);
        if (text.length() > LONGEST_TEMPLATE
                || (task.prompt().isEmpty() && !text.contains("here") && !text.contains("todo") && !text.contains(":"))
                || Cleaner.hasPicture(passage)) {
            return false;
        }
        String prompt = letters(task.prompt().orElse(""));
        List<String> rules = new ArrayList<>();
        boolean isTemplate = false;
        for (Line line : Cleaner.lines(passage, Vocabulary.NONE)) {
            String own = letters(line.text());
            if (PLACEHOLDER.matcher(line.text()).matches()
                    || (!task.hasAShortAnswer() && LEAD_IN.matcher(line.text()).matches())) {
                isTemplate = true;
            } else if (Arrows.occurIn(line.text())) {
                rules.add(line.text());
            } else if (!line.isBlank() && (own.length() < 4 || !prompt.contains(own))) {
                return false;
            } else {
                isTemplate |= own.length() >= LEAST_OF_A_SENTENCE;
            }
        }
        // A grammar that needs no change is its own answer.
        return isTemplate
                && (rules.isEmpty()
                        || (signs(rules).equals(signs(task.exercise().question().given()))
                                && !Marker.judge(task, passage).isCorrect()));
    }

    private static String signs(List<String> rules) {
        return Spellings.ARROW.matcher(String.join("", rules)).replaceAll("").replaceAll("\\s", "");
    }

    static boolean isFormal(Line line) {
        return (Arrows.occurIn(line.text())
                        || TREE_OR_TABLE.matcher(line.text()).find())
                && !Cleaner.isEmpty(new Passage(List.of(line)));
    }

    /** The line without its LaTeX commands, and without the words around a rule that a sentence quotes. */
    private static String formula(Line line) {
        String text = Characters.plain(line.part(0, Math.min(line.length(), 1_000)))
                .text()
                .replaceAll("\\\\[A-Za-z]+", " ");
        return text.replaceFirst("^.*?\\p{L}{3}[:,]? +(?=\\S{1,3} *(?:-+>|→))", "")
                .replaceFirst("(?<=\\S) +(?:with|and|for|where) .*", "");
    }

    private static String letters(String text) {
        return NO_LETTER.matcher(text).replaceAll("");
    }
}
